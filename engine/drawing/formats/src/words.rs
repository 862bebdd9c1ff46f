//! Letters followed by numbers, of which Gerber, Excellon and G-code are made.

/// Each letter, in capitals, with the number after it as written. The number may be empty.
pub(crate) fn words(text: &str) -> impl Iterator<Item = (char, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let start = rest.find(|letter: char| letter.is_ascii_alphabetic())?;
        let letter = char::from(rest.as_bytes()[start].to_ascii_uppercase());
        let after = rest[start + 1..].trim_start();
        let length = after.bytes().take_while(|byte| b"0123456789+-.".contains(byte)).count();
        let number;
        (number, rest) = after.split_at(length);
        Some((letter, number))
    })
}

pub(crate) fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|value: &f64| value.is_finite())
}

/// Where the decimal point is in coordinates that have none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Digits {
    pub whole: i32,
    pub decimals: i32,
    pub omits_trailing_zeros: bool,
}

impl Digits {
    pub fn read(self, text: &str) -> Option<f64> {
        let written = text.bytes().filter(u8::is_ascii_digit).take(99).count() as i32;
        let decimals = match self.omits_trailing_zeros {
            _ if text.contains('.') => 0,
            true => written - self.whole,
            false => self.decimals,
        };
        Some(number(text)? / 10_f64.powi(decimals))
    }
}
