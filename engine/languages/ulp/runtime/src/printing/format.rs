//! The syntax of `printf` formats.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Text(&'a str),
    Specifier(Specifier),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Specifier {
    /// Its bytes in the format.
    pub range: Range<usize>,
    pub left: bool,
    pub plus: bool,
    pub space: bool,
    pub zeros: bool,
    pub alternate: bool,
    pub width: Count,
    pub precision: Count,
    pub conversion: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Count {
    #[default]
    Absent,
    Given(u32),
    /// `*`: an int argument gives it.
    Argument,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// Or a char.
    Int,
    Real,
    String,
}

impl Specifier {
    /// The type of the value that it lays out.
    pub fn wanted(&self) -> Wanted {
        match self.conversion {
            b's' => Wanted::String,
            b'e' | b'E' | b'f' | b'g' | b'G' => Wanted::Real,
            _ => Wanted::Int,
        }
    }

    /// The types of all the arguments that it uses, in order.
    pub fn arguments(&self) -> impl Iterator<Item = Wanted> + use<> {
        let stars = [self.width, self.precision].into_iter().filter(|it| *it == Count::Argument);
        stars.map(|_| Wanted::Int).chain([self.wanted()])
    }
}

/// A `%` that starts no specifier is plain text.
pub fn pieces(format: &str) -> impl Iterator<Item = Piece<'_>> {
    let (bytes, mut at) = (format.as_bytes(), 0);
    std::iter::from_fn(move || {
        let start = at;
        if *bytes.get(at)? != b'%' {
            at += bytes[at..].iter().take_while(|byte| **byte != b'%').count();
            return Some(Piece::Text(&format[start..at]));
        }
        let specifier = specifier(bytes, start);
        at = specifier.as_ref().map_or(start + 1, |specifier| specifier.range.end);
        Some(
            specifier.filter(|it| it.conversion != b'%').map_or(Piece::Text("%"), Piece::Specifier),
        )
    })
}

#[inline]
fn specifier(bytes: &[u8], start: usize) -> Option<Specifier> {
    let (mut specifier, mut at) = (Specifier::default(), start + 1);
    loop {
        match bytes.get(at)? {
            b'-' => specifier.left = true,
            b'+' => specifier.plus = true,
            b' ' => specifier.space = true,
            b'0' => specifier.zeros = true,
            b'#' => specifier.alternate = true,
            _ => break,
        }
        at += 1;
    }
    specifier.width = count(bytes, &mut at).unwrap_or_default();
    if bytes.get(at) == Some(&b'.') {
        at += 1;
        // EAGLE takes a dot without digits for no precision, where C takes it for 0.
        specifier.precision = count(bytes, &mut at).unwrap_or_default();
    }
    at += usize::from(bytes.get(at) == Some(&b'l'));
    specifier.conversion = *bytes.get(at).filter(|letter| b"diouxXeEfgGcs%".contains(letter))?;
    specifier.range = start..at + 1;
    Some(specifier)
}

fn count(bytes: &[u8], at: &mut usize) -> Option<Count> {
    if bytes.get(*at) == Some(&b'*') {
        *at += 1;
        return Some(Count::Argument);
    }
    let mut number = None;
    while let Some(digit) = bytes.get(*at).filter(|byte| byte.is_ascii_digit()) {
        number =
            Some(number.unwrap_or(0u32).saturating_mul(10).saturating_add((digit - b'0').into()));
        *at += 1;
    }
    number.map(Count::Given)
}
