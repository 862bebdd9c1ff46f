//! Small values in local storage, kept across visits whatever the project.
//!
//! They are bare texts, so gloo's `get` and `set`, which speak JSON, cannot be used on them.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo_storage::{LocalStorage, Storage};

/// It holds the version of the values' format.
const PREFIX: &str = "eyrie.1.";

thread_local! {
    /// What the browser refused to store.
    static UNSTORED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

/// Where the user has blocked storage, gloo throws.
fn is_allowed() -> bool {
    matches!(leptos::prelude::window().local_storage(), Ok(Some(_)))
}

fn key(name: &str) -> String {
    format!("{PREFIX}{name}")
}

pub fn preference(name: &str) -> Option<String> {
    let unstored = UNSTORED.with_borrow(|unstored| unstored.get(name).cloned());
    unstored.or_else(|| is_allowed().then(LocalStorage::raw)?.get_item(&key(name)).ok()?)
}

/// Where the browser refuses to store it, the value lasts for this visit.
pub fn set_preference(name: &str, value: &str) {
    let is_stored = is_allowed() && LocalStorage::raw().set_item(&key(name), value).is_ok();
    UNSTORED.with_borrow_mut(|unstored| match is_stored {
        true => unstored.remove(name),
        false => unstored.insert(name.to_owned(), value.to_owned()),
    });
}

pub fn remove_preference(name: &str) {
    UNSTORED.with_borrow_mut(|unstored| unstored.remove(name));
    if is_allowed() {
        LocalStorage::delete(key(name));
    }
}

/// The names that begin with `start`.
pub fn preference_names(start: &str) -> Vec<String> {
    let mut names: Vec<_> = UNSTORED.with_borrow(|unstored| unstored.keys().cloned().collect());
    let refused = names.len();
    for index in 0..if is_allowed() { LocalStorage::length() } else { 0 } {
        if let Ok(Some(key)) = LocalStorage::raw().key(index)
            && let Some(name) = key.strip_prefix(PREFIX)
            && !names[..refused].iter().any(|known| known == name)
        {
            names.push(name.to_owned());
        }
    }
    names.retain(|name| name.starts_with(start));
    names
}
