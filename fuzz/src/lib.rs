//! Feeds arbitrary bytes to everything that reads a user's input. A panic or a hang is a fault.

mod mutate;
mod seeds;
mod targets;

pub use mutate::mutate;
pub use seeds::files_in;

pub struct Target {
    pub name: &'static str,
    pub check: fn(&[u8]),
    /// Valid inputs to start from, made of the project's own files.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub const TARGETS: [Target; 5] = [
    Target { name: "program", check: targets::program, seeds: seeds::programs },
    Target { name: "design", check: targets::design, seeds: seeds::designs },
    Target { name: "commands", check: targets::commands, seeds: seeds::commands },
    Target { name: "preview", check: targets::preview, seeds: seeds::outputs },
    Target { name: "link", check: targets::link, seeds: seeds::links },
];
