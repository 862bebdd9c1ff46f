//! The values of constants.

/// The value of an integer token, or `None` if it needs more than 64 bits.
pub(crate) fn integer(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        // Programs that come with EAGLE write `008` and `009` for eight and nine.
        [b'0', rest @ ..] if rest.iter().all(|&digit| digit < b'8') => (text, 8),
        _ => (text, 10),
    };
    u64::from_str_radix(digits, radix).ok()
}

/// Appends the characters that a string or character token stands for.
pub(crate) fn unquote(token: &str, closed: bool, value: &mut String) {
    let mut rest = &token[1..token.len() - usize::from(closed)];
    while let Some((plain, escape)) = rest.split_once('\\') {
        value.push_str(plain);
        let (character, length) = unescape(escape);
        value.extend(character);
        rest = &escape[length..];
    }
    value.push_str(rest);
}

/// The character that the text after a backslash stands for, and how many bytes say so.
fn unescape(text: &str) -> (Option<char>, usize) {
    let Some(first) = text.chars().next() else { return (None, 0) };
    let character = match first {
        '\r' if text.starts_with("\r\n") => return (None, 2),
        '\n' | '\r' => return (None, 1),
        '0'..='7' => return code(text, 8, 3),
        'x' if text[1..].starts_with(|digit: char| digit.is_ascii_hexdigit()) => {
            let (character, length) = code(&text[1..], 16, 2);
            return (character, length + 1);
        }
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0B',
        other => other,
    };
    (Some(character), first.len_utf8())
}

fn code(text: &str, radix: u32, most: usize) -> (Option<char>, usize) {
    let digits = text.chars().take(most).map_while(|digit| digit.to_digit(radix));
    let (value, length) =
        digits.fold((0, 0), |(value, length), digit| (value * radix + digit, length + 1));
    (Some(char::from(value as u8)), length)
}
