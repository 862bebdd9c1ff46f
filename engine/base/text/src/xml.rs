//! Text inside XML and HTML: writing it with references such as `&amp;`, and reading those back.

use std::borrow::Cow;
use std::fmt::Write;

const NAMED: [(&str, char); 5] =
    [("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"'), ("apos", '\'')];

/// Writes `&`, `<` and the characters that `also` picks as references, by name where XML has one.
pub fn escape(text: &str, also: impl Fn(char) -> bool) -> Cow<'_, str> {
    let is_picked = |character| matches!(character, '&' | '<') || also(character);
    if !text.contains(is_picked) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 16);
    for character in text.chars() {
        if !is_picked(character) {
            escaped.push(character);
        } else if let Some((name, _)) = NAMED.iter().find(|(_, named)| *named == character) {
            escaped.extend(["&", name, ";"]);
        } else {
            let _ = write!(escaped, "&#{};", u32::from(character));
        }
    }
    escaped.into()
}

/// Replaces each reference that `resolve` has a character for. Any other `&` stays as it is.
pub fn unescape(text: &str, resolve: fn(&str) -> Option<char>) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else { return text.into() };
    let mut plain = String::with_capacity(text.len());
    plain += first;
    for piece in rest.split('&') {
        let known = piece.split_once(';').and_then(|(name, tail)| Some((resolve(name)?, tail)));
        let (character, tail) = known.unwrap_or(('&', piece));
        plain.push(character);
        plain += tail;
    }
    plain.into()
}

/// The code that a reference stands for, given what is between its `&` and its `;`.
pub fn code_of(name: &str) -> Option<u32> {
    match (name.strip_prefix("#x"), name.strip_prefix('#')) {
        (Some(digits), _) => u32::from_str_radix(digits, 16).ok(),
        (_, Some(digits)) => digits.parse().ok(),
        _ => NAMED.iter().find(|(known, _)| *known == name).map(|(_, named)| u32::from(*named)),
    }
}

/// Like [`code_of`], as a character. It may be one that XML forbids, as in EAGLE's files.
pub fn character_of(name: &str) -> Option<char> {
    char::from_u32(code_of(name)?)
}

/// Whether XML permits the character in a document.
pub fn is_permitted(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_picked_gets_its_name_or_else_its_number() {
        let text = "a&b <\"µ'>\n";
        assert_eq!(escape(text, |_| false), "a&amp;b &lt;\"µ'>\n");
        let all = escape(text, |character| !character.is_ascii_alphabetic());
        assert_eq!(all, "a&amp;b&#32;&lt;&quot;&#181;&apos;&gt;&#10;");
        assert_eq!(unescape(&all, character_of), text);
    }

    #[test]
    fn what_is_no_reference_stays() {
        let text = "R&D &nbsp; &#xD800; &#; &amp";
        assert_eq!(unescape(text, character_of), text);
        assert_eq!(unescape("&amp;lt;&#xB5;", character_of), "&lt;µ");
    }
}
