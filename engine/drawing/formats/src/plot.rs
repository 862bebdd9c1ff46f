//! A file as a picture, and the sheet that the readers draw on.

use eyrie_geometry::StrokeFont;
use eyrie_shapes::{Cap, Color, Layer, Point, Scene, Segment, Style, Vector};

use crate::{Format, dxf, excellon, gcode, gerber, placement};

/// Entries of the palette that show well on both backgrounds.
pub(crate) const ORANGE: u8 = 16;
pub(crate) const BLUE: u8 = 17;
pub(crate) const GREY: u8 = 8;

/// Drawing stops here. The copper of a dense panel has a few hundred thousand.
const MAX_SEGMENTS: usize = 1_000_000;
const MAX_LAYERS: usize = 256;
const MAX_NOTES: usize = 12;
/// Millimetres from the origin beyond which a number cannot be a position.
const MAX_REACH: f64 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Millimetre,
    Inch,
    Mil,
}

impl Unit {
    pub(crate) fn millimetres(self) -> f64 {
        match self {
            Self::Millimetre => 1.0,
            Self::Inch => 25.4,
            Self::Mil => 0.0254,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub scene: Scene,
    /// What was left out or assumed, a sentence each.
    pub notes: Vec<String>,
    /// The unit in use, if the file does not state one.
    pub assumed_unit: Option<Unit>,
}

/// Draws a file, in `unit` if it states none. `None` for a format that is not a drawing.
pub fn plot(format: Format, text: &str, unit: Option<Unit>) -> Option<Plot> {
    plot_at_most(format, text, unit, MAX_SEGMENTS)
}

/// Like [`plot`], but stops after this many line segments.
pub fn plot_at_most(
    format: Format,
    text: &str,
    unit: Option<Unit>,
    max_segments: usize,
) -> Option<Plot> {
    let mut sheet = Sheet { chosen_unit: unit, max_segments, ..Sheet::default() };
    match format {
        Format::Gerber => gerber::draw(text, &mut sheet),
        Format::Excellon => excellon::draw(text, &mut sheet),
        Format::Dxf => dxf::draw(text, &mut sheet),
        Format::Gcode => gcode::draw(text, &mut sheet),
        Format::Placement => placement::draw(text, &mut sheet),
        _ => return None,
    }
    if sheet.is_full() {
        sheet.notes.push("The file has too many shapes; only the first are drawn.".into());
    }
    sheet.layers.retain(|layer| !layer.shapes.is_empty());
    let scene = Scene { layers: sheet.layers, ..Scene::default() };
    Some(Plot { scene, notes: sheet.notes, assumed_unit: sheet.assumed_unit })
}

/// Points, each with the degrees of the arc that reaches it; `None` lifts the pen.
#[derive(Clone, Debug, Default)]
pub(crate) struct Path(pub Vec<(Vector, Option<f64>)>);

impl Path {
    pub fn through(points: impl IntoIterator<Item = Vector>) -> Self {
        let mut path = Self::default();
        points.into_iter().for_each(|point| path.line(point));
        path
    }

    pub fn circle(center: Vector, radius: f64) -> Self {
        let mut path = Self::through([center + Vector::new(radius, 0.0)]);
        path.arc(center, center + Vector::new(radius, 0.0), 360.0);
        path
    }

    pub fn rectangle(center: Vector, width: f64, height: f64) -> Self {
        let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
        Self::through(corners.map(|(x, y)| center + Vector::new(x * width, y * height)))
    }

    pub fn line(&mut self, to: Vector) {
        self.curve(to, 0.0);
    }

    pub fn curve(&mut self, to: Vector, degrees: f64) {
        self.0.push((to, (!self.0.is_empty()).then_some(degrees)));
    }

    /// An arc about a centre. Over half a turn it goes in two parts, so it may be a whole circle.
    pub fn arc(&mut self, center: Vector, to: Vector, degrees: f64) {
        match self.0.last() {
            Some(&(from, _)) if degrees.abs() > 180.0 => {
                self.curve(center + (from - center).rotated(degrees / 2.0), degrees / 2.0);
                self.curve(to, degrees / 2.0);
            }
            _ => self.curve(to, degrees),
        }
    }

    /// Moves every point. A mapping that `mirrors` also turns arcs the other way.
    pub fn mapped(&self, mirrors: bool, map: impl Fn(Vector) -> Vector) -> Self {
        let sign = if mirrors { -1.0 } else { 1.0 };
        Self(self.0.iter().map(|(to, curve)| (map(*to), curve.map(|arc| arc * sign))).collect())
    }

    /// The strokes of a text, about its anchor.
    pub fn lettered(text: &str, font: &StrokeFont) -> Self {
        let mut path = Self::default();
        let text: String = text.chars().take(2000).collect();
        font.strokes(&text, &mut |from, to| {
            let from = Vector::from(from);
            if path.0.last().is_none_or(|(end, _)| *end != from) {
                path.0.push((from, None));
            }
            path.line(to.into());
        });
        path
    }
}

/// The angle from one point to another about a centre; a whole turn if they are the same.
pub(crate) fn sweep(center: Vector, from: Vector, to: Vector, clockwise: bool) -> f64 {
    let sign = if clockwise { -1.0 } else { 1.0 };
    let turn = (((to - center).degrees() - (from - center).degrees()) * sign).rem_euclid(360.0);
    sign * if to.distance(from) < 1e-9 { 360.0 } else { turn }
}

/// The angle of an arc of this radius between two points. A negative radius takes the long way.
pub(crate) fn sweep_at_radius(from: Vector, to: Vector, radius: f64, clockwise: bool) -> f64 {
    let short = 2.0 * (to.distance(from) / (2.0 * radius.abs())).min(1.0).asin().to_degrees();
    (if radius < 0.0 { 360.0 - short } else { short }) * if clockwise { -1.0 } else { 1.0 }
}

pub(crate) fn round_stroke(width: f64) -> Style {
    Style::Stroke(width.abs() as f32, Cap::Round)
}

#[derive(Default)]
pub(crate) struct Sheet {
    layers: Vec<Layer>,
    current: usize,
    spent: usize,
    max_segments: usize,
    notes: Vec<String>,
    chosen_unit: Option<Unit>,
    assumed_unit: Option<Unit>,
}

impl Sheet {
    /// Turns to the layer of this name, which is added if it is new.
    pub fn layer(&mut self, name: &str, color: u8) {
        if self.layers.get(self.current).is_some_and(|layer| layer.name == name) {
            return;
        }
        let known = self.layers.iter().position(|layer| layer.name == name);
        if known.is_none() && self.layers.len() < MAX_LAYERS {
            // Above EAGLE's numbers, so that a board underneath keeps its own switches.
            let number = 1000 + self.layers.len() as u16;
            self.layers.push(Layer::new(number, name, Color::Palette(color)));
        }
        self.current = known.unwrap_or(self.layers.len() - 1);
    }

    pub fn draw(&mut self, style: Style, erases: bool, path: &Path) {
        self.spend(path.0.len());
        let sound = |(to, curve): &(Vector, Option<f64>)| {
            to.x.abs() + to.y.abs() < MAX_REACH && curve.is_none_or(|arc| arc.abs() < 360.0)
        };
        if !(path.0.iter().all(sound) && f64::from(style.width()) < MAX_REACH) {
            return self.note("Shapes with impossible coordinates are left out.");
        }
        let has_room = !self.is_full();
        if let Some(layer) = self.layers.get_mut(self.current).filter(|_| has_room) {
            let segments = path.0.iter().map(|(to, curve)| {
                let to = Point::from(*to);
                curve.map_or(Segment::Move(to), |arc| Segment::curved(to, arc as f32))
            });
            layer.pen().erasing(erases).path(style, segments);
        }
    }

    /// Counts work that a small file can multiply, such as repeats and nested blocks.
    pub fn spend(&mut self, segments: usize) {
        self.spent = self.spent.saturating_add(segments);
    }

    pub fn is_full(&self) -> bool {
        self.spent > self.max_segments
    }

    pub fn note(&mut self, note: &str) {
        if self.notes.len() < MAX_NOTES && !self.notes.iter().any(|known| known == note) {
            self.notes.push(note.into());
        }
    }

    /// Notes a piece of the file that is not drawn.
    pub fn skip(&mut self, what: &str) {
        if self.notes.len() < MAX_NOTES {
            let start: String = what.chars().take(40).collect();
            self.note(&format!("Not understood, and left out: {start}"));
        }
    }

    /// Millimetres per unit, for a file that states none.
    pub fn assume(&mut self, likely: Unit) -> f64 {
        self.assumed_unit.insert(self.chosen_unit.unwrap_or(likely)).millimetres()
    }
}

/// The unit in which something of this extent is most like a circuit board.
pub(crate) fn likely_unit(extent: f64) -> Unit {
    match extent {
        ..12.0 => Unit::Inch,
        ..600.0 => Unit::Millimetre,
        _ => Unit::Mil,
    }
}
