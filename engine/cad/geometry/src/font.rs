//! NewStroke's glyphs, fitted into the cells of EAGLE's vector font.

include!(concat!(env!("OUT_DIR"), "/glyphs.rs"));

/// The height of a capital in the glyph table.
const CAPITAL: f64 = 21.0;
/// How far the middle of an overbar is above the capitals, as a share of the size.
const BAR_RISE: f64 = 0.2;
/// Drawn for a character that the font lacks.
const BOX: [(u8, i8); 5] = [(0, 0), (1, 21), (29, 21), (29, 0), (1, 0)];

/// EAGLE has had two vector fonts, which differ in the widths of their characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Metrics {
    #[default]
    Old,
    /// Since version 8.3, after ISO 3098.
    New,
}

/// How to set a text. Lengths are in any one unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StrokeFont {
    /// The height of a capital, with its stroke.
    pub size: f64,
    pub stroke: f64,
    /// From one baseline to the next.
    pub pitch: f64,
    /// Where the anchor is in the block of lines: 0 is left or bottom, 1 is right or top.
    pub anchor: (f64, f64),
    /// Whether `!` starts and ends a bar.
    pub overbars: bool,
    pub metrics: Metrics,
}

impl StrokeFont {
    /// EAGLE's default stroke and pitch, anchored at the bottom left, with `!` as itself.
    pub fn plain(size: f64) -> Self {
        Self {
            size,
            stroke: size * 0.08,
            pitch: size * 1.5,
            anchor: (0.0, 0.0),
            overbars: false,
            metrics: Metrics::Old,
        }
    }

    /// The width of the longest line and the height of all lines.
    pub fn extent(&self, text: &str) -> (f64, f64) {
        let width = text.split('\n').map(|line| self.width(line)).fold(0.0, f64::max);
        (width, self.size + self.pitch * text.matches('\n').count() as f64)
    }

    /// Calls `draw` with the ends of each stroke, relative to the anchor.
    pub fn strokes(&self, text: &str, draw: &mut dyn FnMut((f64, f64), (f64, f64))) {
        let height = self.size + self.pitch * text.matches('\n').count() as f64;
        let mut baseline = height * (1.0 - self.anchor.1) - self.size;
        for line in text.split('\n') {
            self.draw_line(line, (-self.anchor.0 * self.width(line), baseline), draw);
            baseline -= self.pitch;
        }
    }

    /// The old font counts the gap after the last character, and the new one does not.
    fn width(&self, line: &str) -> f64 {
        let advances: f64 = self.letters(line).map(|(letter, _)| self.cell(letter).1).sum();
        match self.metrics {
            Metrics::Old => advances,
            Metrics::New => (advances - self.new_gap() + self.stroke).max(0.0),
        }
    }

    /// From the centre line of one character to that of the next. EAGLE kerns; this is its mean.
    fn new_gap(&self) -> f64 {
        0.343 * self.size + 0.3 * self.stroke
    }

    /// The width that a character's centre lines may take, and the distance to the next one.
    fn cell(&self, letter: char) -> (f64, f64) {
        let height = self.size - self.stroke;
        match self.metrics {
            Metrics::Old => {
                let sixths = old_width(letter);
                (height * sixths / 6.0, self.size * (0.921 + (sixths - 4.0) / 6.0))
            }
            Metrics::New if letter.is_whitespace() => (0.0, 0.487 * self.size),
            Metrics::New => {
                let width = height * new_width(letter) / 9.0;
                (width, width + self.new_gap())
            }
        }
    }

    fn draw_line(
        &self,
        line: &str,
        (left, baseline): (f64, f64),
        draw: &mut dyn FnMut((f64, f64), (f64, f64)),
    ) {
        let scale = (self.size - self.stroke) / CAPITAL;
        let bar_y = baseline + self.size * (1.0 + BAR_RISE);
        let (mut x, y) = (left + self.stroke / 2.0, baseline + self.stroke / 2.0);
        let mut bar: Option<(f64, f64)> = None;
        for (letter, barred) in self.letters(line) {
            let ((cell, advance), points) = (self.cell(letter), glyph(letter));
            let ink = ink_width(points) * scale;
            // Wide glyphs are squeezed into their cell; narrow ones are centred in it.
            let squeeze = if ink > 0.0 { (cell.max(2.0 * scale) / ink).min(1.15) } else { 1.0 };
            let start = x + (cell - ink * squeeze) / 2.0;
            let place = |(across, up): (u8, i8)| {
                (start + f64::from(across / 2) * squeeze * scale, y + f64::from(up) * scale)
            };
            for pair in points.windows(2).filter(|pair| pair[1].0 % 2 == 1) {
                draw(place(pair[0]), place(pair[1]));
            }
            if barred {
                bar = Some((bar.map_or(x, |(from, _)| from), x + cell));
            } else if let Some((from, to)) = bar.take() {
                draw((from, bar_y), (to, bar_y));
            }
            x += advance;
        }
        if let Some((from, to)) = bar {
            draw((from, bar_y), (to, bar_y));
        }
    }

    /// The visible characters of a line, and whether each has a bar.
    fn letters(&self, line: &str) -> impl Iterator<Item = (char, bool)> {
        let mut rest = line.chars().filter(|letter| *letter != '\r').peekable();
        let (overbars, mut barred) = (self.overbars, false);
        std::iter::from_fn(move || {
            loop {
                match (rest.next()?, rest.peek()) {
                    (letter, _) if !overbars => return Some((letter, false)),
                    ('\\', Some('!' | '\\')) => return Some((rest.next()?, barred)),
                    ('\\', Some(',')) if barred => return Some((rest.next()?, barred)),
                    ('!', _) if barred => barred = false,
                    ('!', Some(next)) if !" !\"')]}".contains(*next) => barred = true,
                    (letter, _) => {
                        barred &= letter != ',';
                        return Some((letter, barred));
                    }
                }
            }
        })
    }
}

fn glyph(letter: char) -> &'static [(u8, i8)] {
    if letter.is_whitespace() || letter.is_control() {
        return &[];
    }
    let Ok(found) = INDEX.binary_search_by_key(&u32::from(letter), |(code, _)| u32::from(*code))
    else {
        return &BOX;
    };
    let start = found.checked_sub(1).map_or(0, |before| INDEX[before].1);
    &POINTS[usize::from(start)..usize::from(INDEX[found].1)]
}

fn ink_width(points: &[(u8, i8)]) -> f64 {
    f64::from(points.iter().map(|(x, _)| x / 2).max().unwrap_or(0))
}

/// In sixths of the height of a capital.
fn old_width(letter: char) -> f64 {
    match letter {
        '!' | '|' => 0.0,
        '\'' | '.' | ':' | '`' => 1.0,
        '(' | ')' | ',' | ';' | 'I' | '[' | ']' | 'f' | 'i' | 'j' | 'l' | 't' => 2.0,
        '"' | 'k' | 'r' | '{' | '}' => 3.0,
        '%' => 5.0,
        _ if letter.is_ascii() || letter.is_whitespace() => 4.0,
        _ => match ink_width(glyph(letter)) as u8 {
            0..=8 => 2.0,
            9..=20 => 4.0,
            _ => 5.0,
        },
    }
}

/// In ninths of the height of a capital.
fn new_width(letter: char) -> f64 {
    match letter {
        '!' | '|' | '\'' | '.' | ':' | 'i' => 0.5,
        ',' | ';' | '`' => 0.8,
        'l' | 'j' => 1.5,
        'I' | '(' | ')' | '[' | ']' | '"' => 2.0,
        'J' | 'f' | 'r' | 't' | '{' | '}' => 3.0,
        'c' => 3.5,
        'A' | 'M' | 'V' | 'X' | 'Y' | 'm' | 'w' => 6.0,
        'W' => 8.0,
        'C' | 'E' | 'F' | 'L' | '?' | '_' | 'a'..='z' => 4.0,
        'A'..='Z' | '0'..='9' => 5.0,
        _ => (ink_width(glyph(letter)) * 0.36).min(7.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> String {
        let font = StrokeFont { overbars: true, ..StrokeFont::plain(1.0) };
        let mark = |(letter, barred): (char, bool)| {
            if barred { format!("_{letter}") } else { letter.to_string() }
        };
        font.letters(text).map(mark).collect()
    }

    #[test]
    fn a_bar_runs_from_its_mark_to_the_next_mark_or_comma() {
        assert_eq!(shown("!RD!/WR"), "_R_D/WR");
        assert_eq!(shown("!A,B"), "_A,B");
        assert_eq!(shown("!A\\,B"), "_A_,_B");
    }

    #[test]
    fn an_exclamation_mark_that_ends_a_sentence_is_itself() {
        for text in ["Hot!", "Hot! Yes", "(Hot!)", "Hot!!"] {
            assert_eq!(shown(text), text);
        }
        assert_eq!(shown("\\!A"), "!A");
    }

    #[test]
    fn latin_greek_and_cyrillic_letters_have_glyphs() {
        let alphabets = ('!'..='~').chain('À'..='ž').chain('Ά'..='ώ').chain('Ѐ'..='џ');
        let missing: String =
            alphabets.filter(|letter| letter.is_alphabetic() && glyph(*letter) == BOX).collect();
        assert_eq!(missing, "");
        assert_eq!(glyph('電'), BOX);
    }
}
