//! G-code as seen from above: cuts, rapid moves and drilled holes.

use eyrie_shapes::Vector;

use crate::plot::{
    BLUE, GREY, ORANGE, Path, Sheet, likely_unit, round_stroke, sweep, sweep_at_radius,
};
use crate::words::{number, words};

/// Plane XY, tool offsets, work offsets, path modes and feed modes: none changes the picture.
const HARMLESS: [u32; 13] = [17, 40, 43, 49, 54, 61, 64, 93, 94, 95, 97, 98, 99];
/// In millimetres. G-code does not say how wide its tools are.
const PLUNGE_MARK: f64 = 0.5;

pub(crate) fn draw(text: &str, sheet: &mut Sheet) {
    sheet.layer("Rapid moves", GREY);
    let mut machine = Machine::default();
    for line in text.lines() {
        let code = without_comments(line);
        if machine.line(&code, text, sheet).is_none() {
            sheet.skip(code.trim());
        }
        if sheet.is_full() {
            return;
        }
    }
    machine.finish_plunge(sheet);
}

pub(crate) fn without_comments(line: &str) -> String {
    let mut depth = 0_u32;
    let mut code = String::new();
    for letter in line.chars() {
        match letter {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            ';' if depth == 0 => break,
            _ if depth == 0 => code.push(letter),
            _ => {}
        }
    }
    code
}

/// The greatest X or Y anywhere in the file.
fn reach(text: &str) -> f64 {
    let of_line = |line| {
        let code = without_comments(line);
        let positions = words(&code).filter(|(letter, _)| matches!(letter, 'X' | 'Y'));
        positions.filter_map(|(_, text)| number(text)).fold(0.0, |most, v| v.abs().max(most))
    };
    text.lines().map(of_line).fold(0.0, f64::max)
}

#[derive(Default)]
struct Machine {
    scale: Option<f64>,
    incremental: bool,
    absolute_centers: bool,
    /// The G code of the current kind of motion.
    motion: u32,
    /// `None` until the first move says where the tool is.
    at: Option<Vector>,
    height: f64,
    /// The tool went down into the work here, and has cut nothing since.
    plunge: Option<Vector>,
}

impl Machine {
    fn line(&mut self, code: &str, file: &str, sheet: &mut Sheet) -> Option<()> {
        let mut values = [None; 26];
        for (letter, text) in words(code) {
            let value = number(text)?;
            match (letter, value as u32) {
                ('G', 90 | 91) if value.fract() != 0.0 => self.absolute_centers = value < 91.0,
                ('G', code @ (90 | 91)) => self.incremental = code == 91,
                ('G', code @ (0..=3 | 73 | 80..=89)) => self.motion = code,
                ('G', 20 | 70) => self.scale = Some(25.4),
                ('G', 21 | 71) => self.scale = Some(1.0),
                // A pause, or a trip home: their numbers are not positions on the work.
                ('G', 4 | 28 | 30 | 53) => return Some(()),
                ('G', code) if !HARMLESS.contains(&code) => return None,
                _ => values[letter as usize - 'A' as usize] = Some(value),
            }
        }
        let given = |letter: char| values[letter as usize - 'A' as usize];
        if "XYZIJ".chars().all(|letter| given(letter).is_none()) {
            return Some(());
        }
        let scale = *self.scale.get_or_insert_with(|| sheet.assume(likely_unit(reach(file))));
        let length = |letter| given(letter).map(|value| value * scale);
        let target = |letter, now: f64| {
            length(letter).map_or(now, |value| if self.incremental { now + value } else { value })
        };
        let from = self.at.unwrap_or_default();
        let (to, height) =
            (Vector::new(target('X', from.x), target('Y', from.y)), target('Z', self.height));
        let mut path = Path::through([from]);
        match (self.motion, length('R')) {
            (code @ (2 | 3), Some(radius)) => {
                path.curve(to, sweep_at_radius(from, to, radius, code == 2));
            }
            (code @ (2 | 3), None) => {
                let offset = Vector::new(length('I').unwrap_or(0.0), length('J').unwrap_or(0.0));
                let center = if self.absolute_centers { offset } else { from + offset };
                path.arc(center, to, sweep(center, from, to, code == 2));
            }
            _ if to == from => path.0.clear(),
            _ => path.line(to),
        }
        self.travel(&path, to, height, sheet);
        self.at = self.at.or(length('X').or(length('Y')).map(|_| to)).map(|_| to);
        Some(())
    }

    fn travel(&mut self, path: &Path, to: Vector, height: f64, sheet: &mut Sheet) {
        let cuts = (1..=3).contains(&self.motion);
        if !path.0.is_empty() {
            if cuts {
                self.plunge = None;
                sheet.layer("Cuts", ORANGE);
            } else {
                self.finish_plunge(sheet);
                sheet.layer("Rapid moves", GREY);
            }
            if cuts || self.at.is_some() {
                sheet.draw(round_stroke(0.0), false, path);
            }
        }
        if matches!(self.motion, 73 | 81..) {
            self.plunge = Some(to);
            return self.finish_plunge(sheet);
        }
        if cuts && path.0.is_empty() && height < self.height.min(0.0) {
            self.plunge = Some(to);
        }
        self.height = height;
    }

    fn finish_plunge(&mut self, sheet: &mut Sheet) {
        if let Some(at) = self.plunge.take() {
            sheet.layer("Drills", BLUE);
            sheet.draw(round_stroke(PLUNGE_MARK), false, &Path::through([at, at]));
        }
    }
}
