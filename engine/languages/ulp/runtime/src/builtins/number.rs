//! Numbers at the start of a text, as C's `strtol` and `strtod` read them.

fn sign(text: &[u8]) -> (bool, &[u8]) {
    let spaces = text.iter().take_while(|byte| matches!(byte, b'\t'..=b'\r' | b' ')).count();
    match &text[spaces..] {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    }
}

/// `0x` starts a hexadecimal number and `0` an octal one. Like C with a 64-bit `long`, it
/// saturates there and keeps the low 32 bits, so `0xFFFFFFFF` is -1.
pub fn leading_int(text: &[u8]) -> i32 {
    let (is_negative, text) = sign(text);
    let (radix, digits) = match text {
        [b'0', b'x' | b'X', rest @ ..] => (16, rest),
        [b'0', rest @ ..] => (8, rest),
        _ => (10, text),
    };
    let digits = digits.iter().map_while(|byte| char::from(*byte).to_digit(radix)).map(i64::from);
    let add = |sum: i64, digit: i64| {
        sum.saturating_mul(radix.into()).saturating_add(if is_negative { -digit } else { digit })
    };
    digits.fold(0, add) as i32
}

/// Zero when there is no number, or when it is too large for a `real`.
pub fn leading_real(text: &[u8]) -> f64 {
    let (is_negative, text) = sign(text);
    let digits_end =
        |from: usize| from + text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits_end(0);
    if text.get(end) == Some(&b'.') {
        end = digits_end(end + 1);
    }
    match text[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] => end = digits_end(end + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => end = digits_end(end + 2),
        _ => {}
    }
    let value = str::from_utf8(&text[..end]).ok().and_then(|number| number.parse::<f64>().ok());
    value.filter(|value| value.is_finite()).map_or(0.0, |x| if is_negative { -x } else { x })
}
