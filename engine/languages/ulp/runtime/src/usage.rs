//! The text of `#usage`, which a program may give in several languages.

use eyrie_text::Locale;

/// The text that starts with the user's language, as in `de: …`, or else the first one.
pub fn usage<'a>(texts: &'a [String], locale: &Locale) -> &'a str {
    let split = |text: &'a String| match text.split_once(':') {
        Some((code, rest)) if code.len() == 2 && code.bytes().all(|b| b.is_ascii_lowercase()) => {
            (code, rest.trim_start_matches(' '))
        }
        _ => ("", text.as_str()),
    };
    let own = texts.iter().map(split).find(|(code, _)| *code == locale.language);
    own.or(texts.first().map(split)).map_or("", |(_, text)| text)
}
