//! JSON laid out for reading. Programs write it by hand, so it need not be valid.

/// Deeper levels are not indented further, which keeps the result in proportion to the input.
const MAX_INDENT: usize = 16;

/// Puts each member on a line of its own. Strings and numbers stay exactly as they are.
pub fn indent_json(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    let (mut depth, mut in_string, mut escaped, mut wants_break) = (0_usize, false, false, false);
    let mut after_blank = false;
    for letter in text.chars() {
        if in_string {
            in_string = escaped || letter != '"';
            escaped = !escaped && letter == '\\';
            result.push(letter);
            continue;
        }
        if letter.is_whitespace() {
            after_blank = true;
            continue;
        }
        if matches!(letter, '}' | ']') {
            depth = depth.saturating_sub(1);
            wants_break = !result.ends_with(['{', '[']);
        }
        if wants_break {
            result.push('\n');
            result.extend(std::iter::repeat_n("  ", depth.min(MAX_INDENT)));
        } else if result.ends_with(':') || after_blank && !"{}[],:".contains(letter) {
            result.push(' ');
        }
        result.push(letter);
        depth += usize::from(matches!(letter, '{' | '['));
        (in_string, wants_break, after_blank) = (letter == '"', "{[,".contains(letter), false);
    }
    result
}
