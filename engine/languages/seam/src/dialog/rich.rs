//! Text that may hold HTML tags.

const TAGS: &str = "a address author b big blockquote body br center cite code dd dfn div dl dt em \
    font h1 h2 h3 h4 h5 h6 head hr html i img kbd li meta nobr ol p pre qt s samp small span \
    strong style sub sup table tbody td tfoot th thead title tr tt u ul var";
const BLOCKS: &str = "blockquote center dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre table tr ul";
/// Their contents are no part of the text.
const UNSHOWN: &str = "script style title";
/// Those that HTML has beyond XML's.
const ENTITIES: &[(&str, char)] = &[
    ("nbsp", ' '),
    ("auml", 'ä'),
    ("ouml", 'ö'),
    ("uuml", 'ü'),
    ("Auml", 'Ä'),
    ("Ouml", 'Ö'),
    ("Uuml", 'Ü'),
    ("szlig", 'ß'),
    ("copy", '©'),
    ("deg", '°'),
    ("micro", 'µ'),
    ("plusmn", '±'),
    ("reg", '®'),
    ("trade", '™'),
    ("euro", '€'),
    ("times", '×'),
    ("Omega", 'Ω'),
];

/// As in Qt, text is rich when the first tag on its first line is a known one.
pub fn is_rich(text: &str) -> bool {
    let line = text.trim_start().lines().next().unwrap_or("");
    let (before, tag) = line.split_once('<').unwrap_or((line, ""));
    let is_declaration = tag.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("!doc"));
    before.contains("&lt;") || is_declaration || (text.contains('>') && is_among(TAGS, tag))
}

/// The words of a text, rich or not, for a terminal or a comparison.
pub fn plain_text(text: &str) -> String {
    if !is_rich(text) {
        return text.to_owned();
    }
    let (mut plain, mut rest, mut keeps_spaces) = (String::new(), text, false);
    while let Some(first) = rest.chars().next() {
        rest = &rest[first.len_utf8()..];
        let is_at_line_start = plain.is_empty() || plain.ends_with('\n');
        if first == '<' && rest.starts_with(|c: char| c.is_ascii_alphabetic() || "/!".contains(c)) {
            let tag;
            let end = if rest.starts_with("!--") { "-->" } else { ">" };
            (tag, rest) = rest.split_once(end).unwrap_or((rest, ""));
            if is_among(UNSHOWN, tag) {
                rest = rest.find("</").map_or("", |at| &rest[at..]);
            }
            let name = tag.trim_start_matches('/');
            if is_among("br", name) || (is_among(BLOCKS, name) && !is_at_line_start) {
                plain.truncate(plain.trim_end_matches(' ').len());
                plain.push('\n');
            } else if is_among("td th", tag) && !is_at_line_start {
                plain.push_str("  ");
            }
            if is_among("pre", name) {
                keeps_spaces = name == tag;
            }
        } else if first == '&'
            && let Some((character, after)) = entity(rest)
        {
            plain.push(character);
            rest = after;
        } else if keeps_spaces || !first.is_ascii_whitespace() {
            plain.push(first);
        } else if !is_at_line_start && !plain.ends_with(' ') {
            plain.push(' ');
        }
    }
    plain.trim_end().to_owned()
}

/// Whether the tag, given from its name on, is in the list.
fn is_among(names: &str, tag: &str) -> bool {
    let name = tag.split([' ', '\t', '\n', '/', '>']).next().unwrap_or("");
    names.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}

fn entity(text: &str) -> Option<(char, &str)> {
    let end = text.bytes().take(9).position(|byte| byte == b';')?;
    let name = &text[..end];
    let named = || Some(ENTITIES.iter().find(|(known, _)| *known == name)?.1);
    let character = eyrie_text::xml::character_of(name).or_else(named)?;
    Some((character, &text[end + 1..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_known_tag_on_the_first_line_makes_text_rich() {
        for text in ["<B>x</B>", "\n a<br/>b", "<font color=red>x", "a &lt; b"] {
            assert!(is_rich(text), "{text}");
        }
        for text in ["a < b > c", "RUN x <name>", "first\n<b>second</b>", ""] {
            assert!(!is_rich(text), "{text}");
        }
    }

    #[test]
    fn plain_text_keeps_words_and_lines() {
        let rich = "<h1>R &amp; C</h1>10  &micro;F\n&#177;5 < 6<br>x<pre>a  b</pre><tr><td>1<td>2";
        assert_eq!(plain_text(rich), "R & C\n10 µF ±5 < 6\nx\na  b\n1  2");
        let page = "<html><title>T</title><style>p > b { }</style><!-- a > b -->1 k&Omega;</html>";
        assert_eq!(plain_text(page), "1 kΩ");
        assert_eq!(plain_text("a  <c>\n"), "a  <c>\n");
    }
}
