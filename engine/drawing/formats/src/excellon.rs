//! Excellon drill files, with slots and routed paths.

use std::collections::HashMap;

use eyrie_shapes::Vector;

use crate::plot::{BLUE, Path, Sheet, Unit, round_stroke, sweep, sweep_at_radius};
use crate::words::{Digits, number, words};

/// Header lines that do not change the picture.
const HARMLESS: [&str; 8] = ["FMAT", "VER", "DETECT", "ATC", "TCST", "AFS", "BLKD", "SBK"];
/// In millimetres, for a tool whose size is in a separate rack file.
const UNKNOWN_DIAMETER: f64 = 0.3;

pub(crate) fn draw(text: &str, sheet: &mut Sheet) {
    sheet.layer("Drills", BLUE);
    let mut reader = Reader { five_decimals: has_five_decimals(text), ..Reader::default() };
    for line in text.lines() {
        let (code, comment) = line.split_once(';').unwrap_or((line, ""));
        if let Some((whole, decimals)) =
            comment.strip_prefix("FILE_FORMAT=").and_then(|form| form.trim().split_once(':'))
        {
            let digits = |text: &str| text.parse::<u8>().ok().map(i32::from);
            reader.form = digits(whole).zip(digits(decimals));
        }
        if reader.line(code.trim(), sheet).is_none() {
            sheet.skip(code.trim());
        }
        if sheet.is_full() {
            return;
        }
    }
}

/// EAGLE 7 went from four decimals of an inch to five without saying so in the file. Both put a `%`
/// before the header, so only the size of the numbers tells them apart.
fn has_five_decimals(text: &str) -> bool {
    if !text.trim_start().starts_with('%') {
        return false;
    }
    let positions = text.lines().filter(|line| line.starts_with('X')).flat_map(words);
    let reach =
        positions.filter_map(|(_, text)| number(text)).fold(0.0, |most, v| v.abs().max(most));
    // Read with four decimals, the board would be more than 15 inches across.
    reach > 150_000.0
}

#[derive(Default)]
struct Reader {
    scale: Option<f64>,
    /// Digits before and after the point.
    form: Option<(i32, i32)>,
    five_decimals: bool,
    omits_trailing_zeros: bool,
    incremental: bool,
    diameters: HashMap<u32, f64>,
    tool: u32,
    at: Vector,
    /// The G code of the motion while routing: 0 to 3. `None` while drilling.
    routing: Option<u32>,
    tool_is_down: bool,
}

impl Reader {
    fn line(&mut self, line: &str, sheet: &mut Sheet) -> Option<()> {
        let mut fields = line.split(',').map(str::trim);
        match fields.next()? {
            unit @ ("METRIC" | "INCH") => {
                self.scale = Some(if unit == "INCH" { 25.4 } else { 1.0 });
                for field in fields {
                    self.omits_trailing_zeros |= field == "LZ";
                    if let Some((whole, decimals)) = field.split_once('.') {
                        self.form = Some((whole.len().min(9) as i32, decimals.len().min(9) as i32));
                    }
                }
            }
            "ICI" => self.incremental = fields.next() != Some("OFF"),
            word if HARMLESS.contains(&word) || word == "M47" => {}
            _ if line.starts_with('T') => {
                self.tool = words(line).next()?.1.parse().ok()?;
                if let Some((_, diameter)) = words(line).find(|(letter, _)| *letter == 'C') {
                    self.diameters.insert(self.tool, number(diameter)? * self.scale(sheet));
                }
            }
            _ => return self.motion(line, sheet),
        }
        Some(())
    }

    fn scale(&self, sheet: &mut Sheet) -> f64 {
        self.scale.unwrap_or_else(|| sheet.assume(Unit::Inch))
    }

    fn length(&self, text: &str, sheet: &mut Sheet) -> Option<f64> {
        let scale = self.scale(sheet);
        let usual = if scale == 1.0 { (3, 3) } else { (2, 4 + i32::from(self.five_decimals)) };
        let (whole, decimals) = self.form.unwrap_or(usual);
        if self.form.is_none() && !text.contains('.') {
            sheet.note(match decimals {
                3 => "The file states no number format; three decimals are assumed.",
                4 => "The file states no number format; four decimals are assumed.",
                _ => "The file states no number format; five decimals are assumed.",
            });
        }
        let digits = Digits { whole, decimals, omits_trailing_zeros: self.omits_trailing_zeros };
        Some(digits.read(text)? * scale)
    }

    fn motion(&mut self, line: &str, sheet: &mut Sheet) -> Option<()> {
        let (mut from, mut moves, mut is_slot) = (self.at, false, false);
        let (mut offset, mut radius, mut repeats) = (Vector::default(), None, None);
        for (letter, text) in words(line) {
            match (letter, text.parse::<u32>().ok()) {
                ('G', Some(code @ 0..=3)) => self.routing = Some(code),
                ('G', Some(5 | 81)) => self.routing = None,
                ('G', Some(85)) => (from, is_slot) = (self.at, true),
                ('G', Some(code @ (90 | 91))) => self.incremental = code == 91,
                ('M', Some(71)) => self.scale = Some(1.0),
                ('M', Some(72)) => self.scale = Some(25.4),
                ('M', Some(code @ 14..=17)) => self.tool_is_down = code < 16,
                ('M', Some(0 | 30 | 48 | 95)) | ('G', Some(40)) | ('F' | 'S', _) => {}
                ('R', Some(count)) => repeats = Some(count),
                ('X' | 'Y', _) => {
                    let value = self.length(text, sheet)?;
                    let axis = if letter == 'X' { &mut self.at.x } else { &mut self.at.y };
                    *axis =
                        if self.incremental || repeats.is_some() { *axis + value } else { value };
                    moves = true;
                }
                ('I', _) => offset.x = self.length(text, sheet)?,
                ('J', _) => offset.y = self.length(text, sheet)?,
                ('A', _) => radius = Some(self.length(text, sheet)?),
                _ => return None,
            }
        }
        let to = self.at;
        let mut path = Path::through([from]);
        match self.routing {
            _ if !moves => return Some(()),
            None if is_slot => path.line(to),
            None => {
                for count in 1..=repeats.unwrap_or(1) {
                    self.at = from + (to - from) * f64::from(count);
                    self.cut(&Path::through([self.at, self.at]), sheet);
                    if sheet.is_full() {
                        break;
                    }
                }
                return Some(());
            }
            Some(code) if code == 0 || !self.tool_is_down => return Some(()),
            Some(1) => path.line(to),
            Some(code) => match radius {
                Some(radius) => path.curve(to, sweep_at_radius(from, to, radius, code == 2)),
                None => path.arc(from + offset, to, sweep(from + offset, from, to, code == 2)),
            },
        }
        self.cut(&path, sheet);
        Some(())
    }

    fn cut(&self, path: &Path, sheet: &mut Sheet) {
        let diameter = self.diameters.get(&self.tool).copied().unwrap_or_else(|| {
            sheet.note("Some tools have no size in the file, and are drawn 0.3 mm wide.");
            UNKNOWN_DIAMETER
        });
        sheet.draw(round_stroke(diameter), false, path);
    }
}
