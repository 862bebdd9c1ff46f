//! What every command may do: read the designs, change the settings of commands, and leave notes.

use eyrie_checks::Findings;
use eyrie_design::*;
use eyrie_geometry::CopperCache;
use eyrie_host::Channel;
use eyrie_shapes::{DrawingId, ItemId};

use super::report::Report;
use crate::fault::{Fault, Outcome};
use crate::history::History;
use crate::index::Lookup;
use crate::model::object::{self, Seen};
use crate::model::standard;
use crate::state::{Document, Settings, State};
use crate::syntax::{Click, Number, Turn, Word, keyword};

/// The furthest that a point may be from the origin, and the greatest length: 2 m, as in EAGLE.
const MAX_COORD: f64 = 2000.0 * UNITS_PER_MM as f64;

pub(crate) struct Context<'a> {
    pub(super) state: &'a mut State,
    pub(super) history: &'a mut History,
    report: &'a Report,
}

impl<'a> Context<'a> {
    pub fn new(state: &'a mut State, history: &'a mut History, report: &'a Report) -> Self {
        history.cover(state.documents.len());
        Self { state, history, report }
    }

    /// The name of the command.
    pub fn command(&self) -> &'static str {
        self.report.command
    }

    pub fn charge(&self, objects: usize) {
        self.report.charge(objects);
    }

    pub fn note(&self, text: &str) {
        self.report.say(Channel::Note, text.to_owned());
    }

    pub fn warn(&self, text: &str) {
        self.report.say(Channel::Warning, format!("{}: {text}", self.command()));
    }

    /// For a command that lacks what only a person could give it.
    pub fn needs_person<T: Default>(&self, what: &str) -> Outcome<T> {
        self.note(&format!("{} is skipped: in EAGLE it would wait for {what}", self.command()));
        Ok(T::default())
    }

    pub fn state(&self) -> &State {
        self.state
    }

    /// Pouring changes no design.
    pub fn copper(&mut self) -> &mut CopperCache {
        let index = self.current();
        self.state.documents[index].copper()
    }

    /// Nor does checking.
    pub fn set_findings(&mut self, document: usize, findings: Option<Findings>) {
        self.state.set_findings(document, findings);
    }

    pub fn need_design(&self) -> Outcome {
        self.state.current.map(drop).ok_or("no design is open; use EDIT or OPEN first".into())
    }

    pub fn settings(&self) -> &Settings {
        &self.state.settings
    }

    pub fn set(&mut self) -> &mut Settings {
        &mut self.state.settings
    }

    /// Only commands that need a design may ask for it.
    pub fn current(&self) -> usize {
        self.state.current.unwrap_or_default()
    }

    pub fn document(&self) -> &Document {
        &self.state.documents[self.current()]
    }

    /// With its gaps. What reads all of a design takes [`Document::design`] instead.
    pub fn design(&self) -> &Design {
        self.document().draft.working()
    }

    pub fn lookup(&self) -> Lookup<'_> {
        self.lookup_in(self.current())
    }

    pub fn lookup_in(&self, document: usize) -> Lookup<'_> {
        self.history.index(document).of(self.state.documents[document].draft.working())
    }

    pub fn object(&self, id: ItemId) -> Option<Seen<'_>> {
        object::get(self.design(), id)
    }

    /// Visits every object of the current drawing.
    pub fn walk<'s>(&'s self, visit: &mut dyn FnMut(ItemId, Seen<'s>)) {
        let mut count = 0;
        if let Some(drawing) = self.document().drawing {
            object::walk(self.design(), drawing, &mut |id, seen| {
                count += 1;
                visit(id, seen);
            });
        }
        self.charge(4 * count);
    }

    /// The drawing being edited, which exists.
    pub fn drawing(&self) -> Outcome<DrawingId> {
        let drawing = self.document().drawing;
        drawing.filter(|drawing| object::exists(self.design(), *drawing)).ok_or_else(|| {
            match self.design().content {
                Content::Library(_) => "no package, symbol or device set is open; use EDIT first",
                _ => "no sheet is open; use EDIT .s1 first",
            }
            .into()
        })
    }

    /// The drawing being edited, if one can draw in it.
    pub fn canvas(&self) -> Outcome<DrawingId> {
        match self.drawing()? {
            DrawingId::DeviceSet(_) => Err(self.only_in("a board, sheet, package or symbol")),
            drawing => Ok(drawing),
        }
    }

    pub fn sheet(&self) -> Outcome<DrawingId> {
        self.design()
            .schematic()
            .ok_or_else(|| self.only_in("a schematic"))
            .and_then(|_| self.drawing())
    }

    /// The refusal of a command in the wrong editor.
    pub fn only_in(&self, places: &'static str) -> Fault {
        let here = match self.document().drawing {
            Some(DrawingId::Board) => "a board",
            Some(DrawingId::Sheet { .. }) => "a schematic",
            Some(DrawingId::Package(_)) => "a package",
            Some(DrawingId::Symbol(_)) => "a symbol",
            Some(DrawingId::DeviceSet(_)) => "a device set",
            None => "a library with nothing open",
        };
        Fault::WrongEditor { places, here }
    }

    pub fn need_board(&self) -> Outcome {
        self.design().board().map(|_| ()).ok_or_else(|| self.only_in("a board"))
    }

    pub fn need_default_variant(&self) -> Outcome {
        match self.document().variant.as_str() {
            "" => Ok(()),
            name => Err(fault!("assembly variant {name} is active; switch with VARIANT '' first")),
        }
    }

    fn units(&self, number: Number) -> f64 {
        number.value * number.scale.unwrap_or_else(|| self.design().grid.unit.editor_units())
    }

    /// A distance, which may be negative.
    pub fn offset(&self, number: Number) -> Outcome<Coord> {
        in_range(self.units(number))
    }

    pub fn length(&self, number: Number) -> Outcome<Coord> {
        let length = self.offset(number)?;
        if length < 0 {
            Err(fault!("a size cannot be negative: {}", number.value))
        } else {
            Ok(length)
        }
    }

    pub fn point(&self, click: Click) -> Outcome<Point> {
        let mark = self.settings().mark.unwrap_or_default();
        let Some((first, second)) = click.position else {
            self.note("there is no mouse: (@) stands for the mark, or else the origin");
            return Ok(mark);
        };
        let (x, y) = if click.keys.polar {
            let (sin, cos) = second.value.to_radians().sin_cos();
            (self.units(first) * cos, self.units(first) * sin)
        } else {
            (self.units(first), self.units(second))
        };
        let (x0, y0) =
            if click.keys.relative || click.keys.polar { mark.to_f64() } else { (0.0, 0.0) };
        Ok(Point::new(in_range(x0 + x)?, in_range(y0 + y)?))
    }

    /// An orientation that the current drawing allows.
    pub fn rotation(&self, turn: Turn) -> Outcome<Rotation> {
        let is_schematic =
            matches!(self.document().drawing, Some(DrawingId::Sheet { .. } | DrawingId::Symbol(_)));
        if is_schematic && turn.degrees % 90.0 != 0.0 {
            return Err(fault!(
                "in a schematic or symbol an angle is 0, 90, 180 or 270, not {}",
                turn.degrees
            ));
        }
        Ok(Rotation { angle: turn.degrees, mirror: turn.mirror, spin: turn.spin && !is_schematic })
    }

    pub fn orientation(&self, word: &Word) -> Outcome<Rotation> {
        self.rotation(word.turn().ok_or_else(|| word.unexpected())?)
    }

    /// A layer of the design, by number or name.
    pub fn find_layer(&self, text: &str) -> Option<u8> {
        let layers = || self.design().layers.iter();
        if let Ok(number) = text.parse::<u8>() {
            return self.design().layer(number).map(|layer| layer.number);
        }
        let named = || layers().filter(|layer| layer.name.eq_ignore_ascii_case(text));
        if let Some(layer) = named().find(|layer| layer.active).or_else(|| named().next()) {
            return Some(layer.number);
        }
        let standard =
            standard::layer_number(text).filter(|number| self.design().layer(*number).is_some());
        let names: Vec<_> = layers().map(|layer| (layer.number, layer.name.as_str())).collect();
        standard.or_else(|| keyword(text, &names))
    }
}

fn in_range(units: f64) -> Outcome<Coord> {
    if units.abs() <= MAX_COORD {
        Ok(units.round() as Coord)
    } else {
        Err("a coordinate or size is beyond the limit of 2000 mm; check the GRID unit".into())
    }
}
