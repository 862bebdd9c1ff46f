//! Each target on its seeds, on mutations of them, and on every input that once broke it.

#![cfg(test)]

use eyrie_fuzz::{TARGETS, files_in, mutate};

fn survives(name: &str, mutations: u64) {
    let target = TARGETS.iter().find(|target| target.name == name).unwrap();
    let seeds = (target.seeds)();
    assert!(!seeds.is_empty());
    let mutated = (0..mutations).map(|seed| mutate(&seeds[seed as usize % seeds.len()], seed));
    let finds = files_in(&format!("fuzz/finds/{name}"), "");
    for (number, input) in finds.into_iter().chain(seeds.clone()).chain(mutated).enumerate() {
        let outcome = std::panic::catch_unwind(|| (target.check)(&input));
        assert!(outcome.is_ok(), "input {number} of {name} caused a panic");
    }
}

#[test]
fn programs() {
    survives("program", 600);
}

#[test]
fn designs() {
    survives("design", 30);
}

#[test]
fn commands() {
    survives("commands", 100);
}

#[test]
fn previews() {
    survives("preview", 500);
}

#[test]
fn links() {
    survives("link", 200);
}
