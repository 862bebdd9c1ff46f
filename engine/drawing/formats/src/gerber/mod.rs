//! Gerber (RS-274X), with the deprecated forms that older programs write.

mod aperture;
mod formula;

use std::collections::HashMap;

use eyrie_shapes::{Style, Vector};

use crate::plot::{ORANGE, Path, Sheet, Unit, round_stroke, sweep};
use crate::words::{Digits, number, words};
use aperture::{Aperture, Mark};

/// Attributes, names and image settings that do not change the picture.
const HARMLESS: [&str; 13] =
    ["TF", "TA", "TO", "TD", "IN", "LN", "IPPOS", "ASAXBY", "MIA0B0", "IR0", "ICAS", "LMN", "G04"];

pub(crate) fn draw(text: &str, sheet: &mut Sheet) {
    sheet.layer("Gerber", ORANGE);
    let mut reader = Reader::new(sheet);
    let mut rest = text.trim_start();
    while !rest.is_empty() && !reader.ended && !reader.sheet.is_full() {
        let extended = rest.strip_prefix('%');
        let (body, end) = extended.map_or((rest, '*'), |body| (body, '%'));
        let (command, after) = body.split_once(end).unwrap_or((body, ""));
        let command: String = command.split_ascii_whitespace().collect();
        match extended {
            Some(_) => reader.extended(&command),
            None => reader.command(&command),
        }
        rest = after.trim_start();
    }
    reader.end_repeat();
    if !reader.ended && !reader.sheet.is_full() {
        sheet.note("The file has no end mark (M02), so it may be cut off.");
    }
}

/// A block that is drawn several times, on a grid.
struct Repeat {
    counts: (u32, u32),
    step: Vector,
    marks: Vec<Mark>,
}

struct Reader<'a> {
    sheet: &'a mut Sheet,
    digits: Option<Digits>,
    scale: Option<f64>,
    incremental: bool,
    macros: HashMap<String, String>,
    apertures: HashMap<u32, Aperture>,
    aperture: u32,
    at: Vector,
    /// The last of D01, D02 and D03, which old files leave out when it stays the same.
    operation: u32,
    /// `None` for straight lines.
    clockwise: Option<bool>,
    single_quadrant: bool,
    clear: bool,
    region: Option<Path>,
    repeat: Option<Repeat>,
    ended: bool,
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a mut Sheet) -> Self {
        Self {
            sheet,
            digits: None,
            scale: None,
            incremental: false,
            macros: HashMap::new(),
            apertures: HashMap::new(),
            aperture: 0,
            at: Vector::default(),
            operation: 2,
            clockwise: None,
            single_quadrant: false,
            clear: false,
            region: None,
            repeat: None,
            ended: false,
        }
    }

    fn scale(&mut self) -> f64 {
        self.scale.unwrap_or_else(|| self.sheet.assume(Unit::Inch))
    }

    fn extended(&mut self, commands: &str) {
        if let Some((name, body)) = commands.strip_prefix("AM").and_then(|am| am.split_once('*')) {
            self.macros.insert(name.into(), body.into());
            return;
        }
        for command in commands.split('*').filter(|command| !command.is_empty()) {
            if self.setting(command).is_none() {
                self.sheet.skip(&format!("%{command}%"));
            }
        }
    }

    fn setting(&mut self, command: &str) -> Option<()> {
        let (code, rest) = command.split_at_checked(2)?;
        let value = |wanted| words(rest).find(|word| word.0 == wanted).and_then(|w| number(w.1));
        let both_are = |same| ['A', 'B'].iter().all(|axis| value(*axis).unwrap_or(same) == same);
        match (code, rest) {
            ("FS", _) => {
                let form = value('X').filter(|form| (0.0..100.0).contains(form))? as i32;
                let omits_trailing_zeros = rest.starts_with('T');
                let (whole, decimals) = (form / 10, form % 10);
                self.digits = Some(Digits { whole, decimals, omits_trailing_zeros });
                self.incremental = rest.contains('I');
            }
            ("MO", "IN") => self.scale = Some(25.4),
            ("MO", "MM") => self.scale = Some(1.0),
            ("LP", "D" | "C") => self.clear = rest == "C",
            ("AD", _) => {
                let rest = rest.strip_prefix('D')?;
                let (code, shape) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit())?);
                let scale = self.scale();
                let aperture = Aperture::define(shape, &self.macros, scale, self.sheet)?;
                self.apertures.insert(code.parse().ok()?, aperture);
            }
            ("SR", _) => {
                self.end_repeat();
                let [across, up] =
                    ['X', 'Y'].map(|axis| value(axis).unwrap_or(1.0).max(1.0) as u32);
                let step = Vector::new(value('I').unwrap_or(0.0), value('J').unwrap_or(0.0))
                    * self.scale();
                let repeat = Repeat { counts: (across, up), step, marks: Vec::new() };
                self.repeat = ((across, up) != (1, 1)).then_some(repeat);
            }
            ("OF", _) if both_are(0.0) => {}
            ("SF", _) if both_are(1.0) => {}
            ("LR", _) if number(rest) == Some(0.0) => {}
            ("LS", _) if number(rest) == Some(1.0) => {}
            _ => return HARMLESS.iter().any(|start| command.starts_with(start)).then_some(()),
        }
        Some(())
    }

    fn command(&mut self, command: &str) {
        let (mut to, mut offset, mut acts) = (self.at, Vector::default(), false);
        for (letter, text) in words(command) {
            match (letter, text.parse::<u32>().ok()) {
                ('G', Some(4)) => return,
                ('G', Some(1)) => self.clockwise = None,
                ('G', Some(code @ (2 | 3))) => self.clockwise = Some(code == 2),
                ('G', Some(36)) => self.region = Some(Path::default()),
                ('G', Some(37)) => {
                    self.close_contour();
                    self.region = None;
                }
                ('G', Some(70)) => self.scale = Some(25.4),
                ('G', Some(71)) => self.scale = Some(1.0),
                ('G', Some(code @ (74 | 75))) => self.single_quadrant = code == 74,
                ('G', Some(code @ (90 | 91))) => self.incremental = code == 91,
                ('G', Some(54 | 55)) | ('N', _) | ('M', Some(1)) => {}
                ('M', Some(0 | 2 | 30)) => self.ended = true,
                ('D', Some(code @ 1..=3)) => (self.operation, acts) = (code, true),
                ('D', Some(code @ 10..)) => self.aperture = code,
                ('X' | 'Y' | 'I' | 'J', _) => {
                    let Some(value) = self.coordinate(text) else {
                        return self.sheet.skip(command);
                    };
                    let origin = if self.incremental { self.at } else { Vector::default() };
                    match letter {
                        'X' => to.x = origin.x + value,
                        'Y' => to.y = origin.y + value,
                        'I' => offset.x = value,
                        _ => offset.y = value,
                    }
                    acts = true;
                }
                _ => return self.sheet.skip(command),
            }
        }
        if acts {
            match self.operation {
                1 => self.interpolate(to, offset),
                2 => self.close_contour(),
                _ => self.flash(to),
            }
            self.at = to;
        }
    }

    fn coordinate(&mut self, text: &str) -> Option<f64> {
        let digits = *self.digits.get_or_insert_with(|| {
            self.sheet.note("The file states no number format; four decimals are assumed.");
            Digits { whole: 2, decimals: 4, omits_trailing_zeros: false }
        });
        Some(digits.read(text)? * self.scale())
    }

    fn interpolate(&mut self, to: Vector, offset: Vector) {
        let from = self.at;
        let arc = self.clockwise.and_then(|clockwise| self.arc(to, offset, clockwise));
        let extend = |path: &mut Path| {
            if path.0.is_empty() {
                path.line(from);
            }
            match arc {
                Some((center, degrees)) => path.arc(center, to, degrees),
                None => path.line(to),
            }
        };
        if let Some(region) = &mut self.region {
            return extend(region);
        }
        let mark = match self.apertures.get(&self.aperture) {
            Some(&Aperture { rectangle: Some(size), .. }) if arc.is_none() => {
                Mark::filled(dragged_rectangle(from, to, size))
            }
            found => {
                let mut path = Path::default();
                extend(&mut path);
                let width = found.map(|aperture| aperture.width);
                let style = round_stroke(width.unwrap_or_else(|| self.note_missing_aperture()));
                Mark { style, path, clears: false }
            }
        };
        self.put(mark);
    }

    /// The centre and angle of an arc to a point, or `None` if it has no length.
    fn arc(
        &self,
        to: Vector,
        Vector { x: i, y: j }: Vector,
        clockwise: bool,
    ) -> Option<(Vector, f64)> {
        let from = self.at;
        let about = |offset: Vector| (from + offset, sweep(from + offset, from, to, clockwise));
        if !self.single_quadrant {
            return Some(about(Vector::new(i, j)));
        }
        let misfit = |center: Vector| (from.distance(center) - to.distance(center)).abs();
        let candidates =
            [Vector::new(i, j), Vector::new(-i, j), Vector::new(i, -j), Vector::new(-i, -j)]
                .map(about)
                .into_iter();
        candidates
            .filter(|(_, degrees)| degrees.abs() < 91.0)
            .min_by(|one, other| misfit(one.0).total_cmp(&misfit(other.0)))
    }

    /// Returns the width to draw with in its place.
    fn note_missing_aperture(&mut self) -> f64 {
        self.sheet.note("Some apertures are not defined in the file, and are drawn as hairlines.");
        0.0
    }

    fn flash(&mut self, at: Vector) {
        let marks = match self.apertures.get(&self.aperture) {
            Some(aperture) => aperture.marks.iter().map(|mark| mark.moved(at)).collect(),
            None => {
                let style = round_stroke(self.note_missing_aperture());
                vec![Mark { style, path: Path::circle(at, 0.25), clears: false }]
            }
        };
        marks.into_iter().for_each(|mark| self.put(mark));
    }

    fn close_contour(&mut self) {
        if let Some(contour) = self.region.as_mut().map(std::mem::take) {
            self.put(Mark { style: Style::Fill(0.0), path: contour, clears: false });
        }
    }

    fn put(&mut self, mut mark: Mark) {
        mark.clears ^= self.clear;
        self.sheet.draw(mark.style, mark.clears, &mark.path);
        if let Some(repeat) = self.repeat.as_mut().filter(|_| !mark.path.0.is_empty()) {
            repeat.marks.push(mark);
        }
    }

    fn end_repeat(&mut self) {
        let Some(Repeat { counts, step, marks }) = self.repeat.take() else { return };
        let places = (0..counts.0).flat_map(|x| (0..counts.1).map(move |y| (x, y)));
        for (x, y) in places.skip(1) {
            if marks.is_empty() || self.sheet.is_full() {
                return;
            }
            for mark in &marks {
                let moved = mark.moved(Vector::new(step.x * f64::from(x), step.y * f64::from(y)));
                self.sheet.draw(moved.style, moved.clears, &moved.path);
            }
        }
    }
}

/// The hexagon that an upright rectangle covers on its way between two points.
fn dragged_rectangle(from: Vector, to: Vector, size: Vector) -> Path {
    let way = to - from;
    let lead = Vector::new(size.x.copysign(way.x), size.y.copysign(way.y)) * 0.5;
    let side = Vector::new(lead.x, -lead.y);
    Path::through([from - lead, from + side, to + side, to + lead, to - side, from - side])
}
