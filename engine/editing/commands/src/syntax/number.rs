//! Numbers with units, orientations, and what stands between the brackets of a point.

use super::Click;

/// A number as typed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Number {
    pub value: f64,
    /// Editor units in one of the number's own unit, if it has a suffix.
    pub scale: Option<f64>,
    /// A sign is what tells a curve from a width.
    pub is_signed: bool,
}

const SUFFIXES: [(&str, f64); 5] = [
    ("mm", 320_000.0),
    ("mic", 320.0),
    ("mil", 8128.0),
    ("inch", 8_128_000.0),
    ("in", 8_128_000.0),
];

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        Self::take(text).and_then(|(number, rest)| rest.is_empty().then_some(number))
    }

    /// The number at the start of the text, and the rest.
    fn take(text: &str) -> Option<(Self, &str)> {
        let bytes = text.as_bytes();
        let digits = |from: usize| {
            from + bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count()
        };
        let sign = |at: usize| usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
        let mut end = digits(sign(0));
        let has_comma = bytes.get(end) == Some(&b',') && digits(end + 1) > end + 1;
        if has_comma || bytes.get(end) == Some(&b'.') {
            end = digits(end + 1);
        }
        if matches!(bytes.get(end), Some(b'e' | b'E')) && sign(end + 1) == 1 {
            end = digits(end + 2);
        }
        let (written, rest) = text.split_at(end);
        let value = if has_comma { written.replace(',', ".").parse() } else { written.parse() };
        let value = value.ok().filter(|value: &f64| value.is_finite())?;
        let unit = rest.trim_start_matches(' ');
        let suffix = SUFFIXES.iter().find(|(name, _)| {
            unit.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name))
        });
        let number = Self { value, scale: suffix.map(|found| found.1), is_signed: sign(0) == 1 };
        Some((number, suffix.map_or(rest, |(name, _)| &unit[name.len()..])))
    }
}

/// The letters after a point's opening bracket.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Keys {
    pub relative: bool,
    pub polar: bool,
    /// A right click, which means the group.
    pub right: bool,
    pub ctrl: bool,
    pub shift: bool,
}

/// Reads what stands between a point's brackets.
pub(super) fn parse_click(inside: &str) -> Option<Click> {
    let mut keys = Keys::default();
    let rest = inside.trim_start_matches(|letter: char| {
        match letter.to_ascii_uppercase() {
            'R' => keys.relative = true,
            'P' => keys.polar = true,
            '>' => keys.right = true,
            'C' => keys.ctrl = true,
            'S' => keys.shift = true,
            other => return other == 'A' || other.is_whitespace(),
        }
        true
    });
    if rest.trim_end() == "@" {
        return Some(Click { keys, position: None });
    }
    let is_gap = |letter: char| letter.is_whitespace() || letter == ',' || letter == '\\';
    let (x, rest) = Number::take(rest)?;
    if rest.starts_with('.') {
        return None;
    }
    let (y, rest) = Number::take(rest.trim_start_matches(is_gap))?;
    rest.chars().all(is_gap).then_some(Click { keys, position: Some((x, y)) })
}

/// An orientation as typed: `[=][S][M]R<angle>`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Turn {
    pub is_absolute: bool,
    pub spin: bool,
    pub mirror: bool,
    /// From 0 up to 360.
    pub degrees: f64,
}

impl Turn {
    pub fn parse(text: &str) -> Option<Self> {
        let (flags, angle) = text.split_once(['R', 'r'])?;
        let angle = Number::parse(angle).filter(|angle| angle.scale.is_none())?;
        let degrees = ((angle.value % 360.0 * 1000.0).round() / 1000.0).rem_euclid(360.0) + 0.0;
        let mut turn = Self { degrees, ..Self::default() };
        for flag in flags.chars() {
            let seen = match flag.to_ascii_uppercase() {
                '=' => &mut turn.is_absolute,
                'S' => &mut turn.spin,
                'M' => &mut turn.mirror,
                _ => return None,
            };
            if std::mem::replace(seen, true) {
                return None;
            }
        }
        Some(turn)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_numbers() {
        let read = |text| Number::parse(text).map(|n| (n.value, n.scale, n.is_signed));
        assert_eq!(read("1.5"), Some((1.5, None, false)));
        assert_eq!(read("-.5MM"), Some((-0.5, Some(320_000.0), true)));
        assert_eq!(read("+2,25inch"), Some((2.25, Some(8_128_000.0), true)));
        assert_eq!(read("1e-03"), Some((0.001, None, false)));
        for text in ["", "-", ".", "1k", "3V3", "1E3", "nan", "inf", "1e+999", "1-16", "µ"] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn reads_points() {
        let read = |text| parse_click(text)?.position.map(|(x, y)| (x.value, y.value));
        for text in ["1 -2", " 1.0,-2 ", "1, -2", "r 1-2", "C>1mm -2 mil"] {
            assert_eq!(read(text), Some((1.0, -2.0)), "{text}");
        }
        for text in ["", "1", "1 2 3", "x 1 2", "1.2.3", "ICP"] {
            assert_eq!(parse_click(text), None, "{text}");
        }
        let keys = Keys { right: true, shift: true, ..Keys::default() };
        assert_eq!(parse_click("s>@"), Some(Click { keys, position: None }));
    }

    #[test]
    fn reads_orientations() {
        let all = Turn { is_absolute: true, spin: true, mirror: true, degrees: 270.0 };
        assert_eq!(Turn::parse("=msr-90"), Some(all));
        assert_eq!(Turn::parse("R720.5").map(|turn| turn.degrees), Some(0.5));
        for text in ["R", "MMR0", "VR1", "R1A", "R5mm"] {
            assert_eq!(Turn::parse(text), None, "{text}");
        }
    }
}
