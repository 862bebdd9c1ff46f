//! Patterns with `*`, `?` and `[a-z]`, as in file names and editor commands.

pub fn has_wildcards(pattern: &str) -> bool {
    pattern.contains(['*', '?', '['])
}

/// Whether all of `text` fits `pattern`, whatever the letter case. `[^a]` excludes.
pub fn wildcard_match(pattern: &str, text: &str) -> bool {
    let (mut pattern, mut text) = (pattern, text);
    // Only the last star ever has to take more, so the time is at most the product of the lengths.
    let mut last_star = None;
    loop {
        if let Some(rest) = pattern.strip_prefix('*') {
            pattern = rest;
            last_star = Some((pattern, text));
            continue;
        }
        let Some((character, rest)) = split_first(text) else { return pattern.is_empty() };
        if let Some(after) = match_one(pattern, character) {
            (pattern, text) = (after, rest);
        } else if let Some((after_star, (_, shorter))) =
            last_star.and_then(|(pattern, text)| Some((pattern, split_first(text)?)))
        {
            (pattern, text) = (after_star, shorter);
            last_star = Some((pattern, text));
        } else {
            return false;
        }
    }
}

fn split_first(text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    characters.next().map(|first| (first, characters.as_str()))
}

/// The rest of the pattern, if its first item fits the character.
fn match_one(pattern: &str, character: char) -> Option<&str> {
    let (first, rest) = split_first(pattern)?;
    if first == '['
        && let Some((set, after)) = rest.split_once(']')
    {
        let included = set.strip_prefix('^');
        return (is_in_set(included.unwrap_or(set), character) != included.is_some())
            .then_some(after);
    }
    (first == '?' || first.to_lowercase().eq(character.to_lowercase())).then_some(rest)
}

fn is_in_set(mut set: &str, character: char) -> bool {
    while let Some((low, rest)) = split_first(set) {
        let (high, rest) = rest.strip_prefix('-').and_then(split_first).unwrap_or((low, rest));
        let mut cases = character.to_lowercase().chain(character.to_uppercase());
        if cases.any(|case| (low..=high).contains(&case)) {
            return true;
        }
        set = rest;
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_stars_marks_and_sets() {
        for (pattern, text) in [
            ("*", ""),
            ("*.LBR", "a.b.lbr"),
            ("r?", "Rµ"),
            ("D[0-7x]*", "d5a"),
            ("[^a]", "b"),
            ("a[", "a["),
        ] {
            assert!(wildcard_match(pattern, text), "{pattern} should fit {text}");
        }
        for (pattern, text) in [("?", ""), ("*a", "ab"), ("D[0-7]", "D8"), ("[^a]", "A"), ("", "a")]
        {
            assert!(!wildcard_match(pattern, text), "{pattern} should not fit {text}");
        }
    }
}
