//! The rules of XML that the tokeniser leaves unchecked, as designs break them. A program's XML
//! must keep them. A function named after a rule takes that from the start of its input, and
//! gives what is left.

use eyrie_text::xml;
use quick_xml::events::attributes::Attributes;

pub(super) const BLANKS: [char; 4] = [' ', '\t', '\n', '\r'];

pub(super) fn is_permitted(text: &str) -> bool {
    text.chars().all(xml::is_permitted)
}

/// A name with at most one prefix. An empty prefix is dropped.
pub(super) fn qualified(text: &str) -> Option<&str> {
    let (prefix, local) = text.split_once(':').unwrap_or(("", text));
    let is_name = |part| name(part) == Some("");
    let is_sound = is_name(local) && !local.contains(':') && (prefix.is_empty() || is_name(prefix));
    is_sound.then_some(if prefix.is_empty() { local } else { text })
}

/// The names and the values as written, given what follows the name of a tag.
pub(super) fn attributes(text: &str) -> Option<Vec<(&str, &str)>> {
    let (mut found, mut rest) = (Vec::new(), text);
    for attribute in Attributes::new(text, 0).with_checks(false) {
        let key = attribute.ok()?.key.0;
        let value;
        (value, rest) = literal(trimmed(trimmed(blanks(rest)?.strip_prefix(key)?).get(1..)?))?;
        found.push((qualified(key)?, Some(value).filter(|value| !value.contains('<'))?));
    }
    Some(found)
}

/// Takes what is between `<?xml` and `?>`.
pub(super) fn is_declaration(text: &str) -> bool {
    let mut order = ["version", "encoding", "standalone"].into_iter();
    let is_sound = |(key, value): &(&str, &str)| {
        let is_all = |text: &str, is: fn(u8) -> bool| text.bytes().all(is);
        order.any(|next| next == *key)
            && match *key {
                "version" => {
                    value.strip_prefix("1.").is_some_and(|it| is_all(it, |c| c.is_ascii_digit()))
                }
                "encoding" => is_all(value, |c| c.is_ascii_alphanumeric() || b".-_".contains(&c)),
                _ => matches!(*value, "yes" | "no"),
            }
    };
    trimmed(text).starts_with("version")
        && !text.contains(':')
        && attributes(text).is_some_and(|found| found.iter().all(is_sound))
}

/// A comment or a processing instruction.
pub(super) fn remark(text: &str) -> Option<&str> {
    let (content, rest) = match text.strip_prefix("<!--") {
        Some(inside) => inside
            .split_once("--")
            .and_then(|(content, end)| Some((content, end.strip_prefix('>')?)))?,
        None if text.starts_with("<?xml ") => return None,
        None => name(text.strip_prefix("<?")?)?.split_once("?>")?,
    };
    is_permitted(content).then_some(rest)
}

/// The comments in a document type declaration, which is all that counts of it.
pub(super) fn comments_of_doctype(text: &str) -> Option<Vec<&str>> {
    let mut rest = trimmed(name(blanks(text.strip_prefix("<!DOCTYPE")?)?)?);
    rest = external(rest).map_or(rest, trimmed);
    let mut comments = Vec::new();
    if let Some(subset) = rest.strip_prefix('[') {
        rest = trimmed(subset);
        while let Some(after) = remark(rest).or_else(|| definition(rest)) {
            comments.extend(rest.strip_prefix("<!--").and_then(|inside| inside.split("--").next()));
            rest = trimmed(after);
        }
        rest = trimmed(rest.strip_prefix(']')?);
    }
    (rest == ">").then_some(comments)
}

fn definition(text: &str) -> Option<&str> {
    if ["<!ELEMENT", "<!ATTLIST", "<!NOTATION"].iter().any(|start| text.starts_with(start)) {
        return Some(text.split_once('>')?.1);
    }
    let rest = blanks(text.strip_prefix("<!ENTITY")?)?;
    let parameter = rest.strip_prefix('%').and_then(blanks);
    let value = blanks(name(parameter.unwrap_or(rest))?)?;
    let rest = match external(value).map(trimmed) {
        Some(rest) if parameter.is_none() && rest.starts_with("NDATA") => {
            name(blanks(&rest["NDATA".len()..])?)?
        }
        Some(rest) => rest,
        None => literal(value)?.1,
    };
    trimmed(rest).strip_prefix('>')
}

fn external(text: &str) -> Option<&str> {
    let address = |text| Some(literal(blanks(text)?)?.1);
    address(text.strip_prefix("SYSTEM").or_else(|| address(text.strip_prefix("PUBLIC")?))?)
}

/// Also gives what is between the quotes.
fn literal(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    text[1..].split_once(quote)
}

fn name(text: &str) -> Option<&str> {
    let starts = |c| {
        matches!(c, ':' | 'A'..='Z' | '_' | 'a'..='z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='\u{2FF}'
            | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}'
            | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}'
            | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}' | '\u{10000}'..='\u{EFFFF}')
    };
    let follows = |c| matches!(c, '-' | '.' | '0'..='9' | '·' | '\u{300}'..='\u{36F}' | '\u{203F}' | '\u{2040}');
    Some(text.strip_prefix(starts)?.trim_start_matches(|c| starts(c) || follows(c)))
}

fn blanks(text: &str) -> Option<&str> {
    text.strip_prefix(BLANKS).map(trimmed)
}

fn trimmed(text: &str) -> &str {
    text.trim_start_matches(BLANKS)
}
