//! Finding names, and making new ones.

use crate::fault::Outcome;

/// The position of a name: an exact match, or else one in another letter case.
pub(crate) fn position<T>(items: &[T], name: &str, name_of: fn(&T) -> &str) -> Option<usize> {
    let exact = items.iter().position(|item| name_of(item) == name);
    exact.or_else(|| items.iter().position(|item| name_of(item).eq_ignore_ascii_case(name)))
}

/// A name without the number at its end, and that number.
pub(crate) fn split(name: &str) -> (&str, Option<u64>) {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    (stem, name[stem.len()..].parse().ok())
}

/// The name for the next object of one command: D0, D1; A, B. `None` if it cannot count on.
pub(crate) fn successor(name: &str) -> Option<String> {
    match (split(name), name.as_bytes()) {
        ((stem, Some(number)), _) => Some(format!("{stem}{}", number.checked_add(1)?)),
        (_, [letter @ b'A'..=b'Y']) => Some(char::from(letter + 1).to_string()),
        _ => None,
    }
}

/// Refuses what no object may be called.
pub(crate) fn check(name: &str) -> Outcome {
    if name.is_empty() {
        Err("a name cannot be empty".into())
    } else if name.contains(|letter: char| letter.is_whitespace() || letter == ';') {
        Err(fault!("'{name}' is not a valid name: it holds a blank or a semicolon"))
    } else {
        Ok(())
    }
}
