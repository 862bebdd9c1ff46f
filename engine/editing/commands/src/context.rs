//! What a command works with: the current design, units, layers and notes.

use std::cell::Cell;
use std::rc::Rc;

use eyrie_design::{Content, Coord, Design, Point, Rotation, UNITS_PER_MM};
use eyrie_host::{Channel, Host, path};
use eyrie_shapes::DrawingId;

use crate::annotate::Demands;
use crate::document::{Document, State};
use crate::editor::Chain;
use crate::history::{Handle, History};
use crate::index::Lookup;
use crate::run::ImageExport;
use crate::script::Cause;
use crate::settings::Settings;
use crate::syntax::{Args, Click, Number, Statement, Token, Turn};
use crate::table::{self, Action, Command};
use crate::{Outcome, standard};

/// The furthest that a point may be from the origin, and the greatest length: 2 m, as in EAGLE.
const MAX_COORD: f64 = 2000.0 * UNITS_PER_MM as f64;
/// How many objects commands may make before the result is kept.
const MAX_MADE: usize = 2_000_000;
/// How many different notes one chain of commands shows.
const MAX_NOTES: usize = 100;

/// What a command asks the editor to do next.
pub(crate) enum Request {
    Run { program: String, args: Vec<String> },
    Script { path: String, text: String },
    Ratsnest,
    Image(Box<ImageExport>),
    Quit,
}

pub(crate) struct Context<'a> {
    pub state: &'a mut State,
    pub history: &'a mut History,
    pub chain: &'a mut Chain,
    pub host: &'a mut dyn Host,
    pub cause: &'a Cause,
    pub request: Option<Request>,
    /// The fuel that the command has used.
    pub cost: Cell<u64>,
    /// The name of the command.
    pub command: &'static str,
    /// False when the command has only changed the view.
    pub is_undoable: bool,
    /// While an edit is to reach the board: what the parts and nets that it changes asked before.
    pub watched: Option<Demands>,
}

impl<'a> Context<'a> {
    pub fn new(
        state: &'a mut State,
        history: &'a mut History,
        chain: &'a mut Chain,
        host: &'a mut dyn Host,
        cause: &'a Cause,
    ) -> Self {
        history.cover(state.documents.len());
        let cost = Cell::new(0);
        Self {
            state,
            history,
            chain,
            host,
            cause,
            request: None,
            cost,
            command: "",
            is_undoable: true,
            watched: None,
        }
    }

    pub fn run(&mut self, statement: Statement) -> Outcome {
        if statement.label.is_some_and(|label| !self.is_in_editor(label)) {
            return Ok(());
        }
        let (mut command, tokens) = statement.content?;
        let mut args = Args::new(tokens);
        loop {
            if let Err(cause) = self.perform(command, &mut args) {
                self.history.roll_back(&mut self.state.documents);
                return Err(format!("{}: {cause}", command.name));
            }
            self.history.commit(self.cause, self.is_undoable);
            // A command that can take no more parameters needs no semicolon.
            match args.next_if(|word| table::find(word.bare()?).ok()) {
                Some(next) => command = next,
                None => return Ok(()),
            }
        }
    }

    fn perform(&mut self, command: &'static Command, args: &mut Args) -> Outcome {
        (self.command, self.is_undoable) = (command.name, true);
        match command.action {
            Action::Edit(edit) => {
                self.state.current.ok_or("no design is open; use EDIT or OPEN first")?;
                edit(self, args)?;
            }
            Action::Flow(run) => run(self, args)?,
            Action::Skip(reason) => {
                args.take_all();
                self.note(&format!("{} is skipped: {reason}", command.name));
            }
            Action::Refuse => return Err("this command is not supported".into()),
        }
        self.check_room(0)?;
        match args.peek_word() {
            Some(word) if self.request.is_some() => Err(word.unexpected()),
            Some(word) if word.bare().is_some_and(|text| table::find(text).is_ok()) => Ok(()),
            Some(word) => Err(word.unexpected()),
            None if args.is_empty() => Ok(()),
            None => Err("unexpected point".into()),
        }
    }

    /// Refuses to make this many more objects if that passes the limit.
    pub fn check_room(&self, more: usize) -> Outcome {
        if self.history.made.saturating_add(more) > MAX_MADE {
            return Err(format!("the limit of {MAX_MADE} new objects is reached"));
        }
        Ok(())
    }

    fn is_in_editor(&self, label: &str) -> bool {
        let Some(index) = self.state.current else { return false };
        matches!(
            (label, self.state.documents[index].drawing),
            ("BRD:", Some(DrawingId::Board))
                | ("SCH:", Some(DrawingId::Sheet { .. }))
                | ("DEV:", Some(DrawingId::DeviceSet(_)))
                | ("SYM:", Some(DrawingId::Symbol(_)))
                | ("PAC:" | "FPT:", Some(DrawingId::Package(_)))
                | ("LBR:", None)
        )
    }

    pub fn charge(&self, objects: usize) {
        self.cost.set(self.cost.get() + objects as u64);
    }

    pub fn note(&mut self, text: &str) {
        self.say(Channel::Note, text);
    }

    pub fn warn(&mut self, text: &str) {
        self.say(Channel::Warning, &format!("{}: {text}", self.command));
    }

    /// For a command that lacks what only a person could give it.
    pub fn needs_person(&mut self, what: &str) -> Outcome {
        self.note(&format!("{} is skipped: in EAGLE it would wait for {what}", self.command));
        Ok(())
    }

    fn say(&mut self, channel: Channel, text: &str) {
        let notes = &mut self.chain.notes;
        if notes.len() <= MAX_NOTES && notes.insert(text.to_owned()) {
            let text = if notes.len() > MAX_NOTES { "further notes are left out" } else { text };
            let source = path::name(&self.cause.script.name);
            self.host.show(channel, &format!("{source}, line {}: {text}", self.cause.line));
        }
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

    pub fn document_mut(&mut self) -> &mut Document {
        let index = self.current();
        &mut self.state.documents[index]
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

    /// A list that the index covers must be given its address with [`Handle::indexed_as`].
    pub fn edit<T: 'static>(
        &mut self,
        lens: impl Fn(&mut Design) -> Option<&mut T> + 'static,
    ) -> Handle<'_, T> {
        let index = self.current();
        Handle::new(&mut self.state.documents[index].draft, index, self.history, Rc::new(lens))
    }

    /// Works on another document for a moment.
    pub fn within<T>(&mut self, document: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let current = self.state.current.replace(document);
        let result = work(self);
        self.state.current = current;
        result
    }

    /// The drawing being edited, which exists.
    pub fn drawing(&self) -> Outcome<DrawingId> {
        let drawing = self.document().drawing;
        drawing.filter(|drawing| crate::object::exists(self.design(), *drawing)).ok_or_else(|| {
            match self.design().content {
                Content::Library(_) => "no package, symbol or device set is open; use EDIT first",
                _ => "no sheet is open; use EDIT .s1 first",
            }
            .into()
        })
    }

    /// The refusal of a command in the wrong editor.
    pub fn only_in(&self, places: &str) -> String {
        let here = match self.document().drawing {
            Some(DrawingId::Board) => "a board",
            Some(DrawingId::Sheet { .. }) => "a schematic",
            Some(DrawingId::Package(_)) => "a package",
            Some(DrawingId::Symbol(_)) => "a symbol",
            Some(DrawingId::DeviceSet(_)) => "a device set",
            None => "a library with nothing open",
        };
        format!("this works only in {places}, not in {here}")
    }

    pub fn need_board(&self) -> Outcome {
        self.design().board().map(|_| ()).ok_or_else(|| self.only_in("a board"))
    }

    pub fn need_default_variant(&self) -> Outcome {
        match self.document().variant.as_str() {
            "" => Ok(()),
            name => Err(format!("assembly variant {name} is active; switch with VARIANT '' first")),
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
            Err(format!("a size cannot be negative: {}", number.value))
        } else {
            Ok(length)
        }
    }

    pub fn point(&mut self, click: Click) -> Outcome<Point> {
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

    /// Takes parameters as they come: `each` gets the points, `word` the words between them.
    pub fn clicks<S>(
        &mut self,
        args: &mut Args,
        state: &mut S,
        word: impl Fn(&mut Self, &mut S, crate::syntax::Word, &mut Args) -> Outcome,
        each: impl Fn(&mut Self, &mut S, Point, Click) -> Outcome,
    ) -> Outcome {
        while let Some(token) = args.next() {
            match token {
                Token::Word(found) => word(self, state, found, args)?,
                Token::Layer(name) if self.command == "LABEL" => {
                    self.set().label_layer = self.layer(&name)?
                }
                Token::Layer(name) => self.choose_layer(&name)?,
                Token::Click(click) => {
                    let at = self.point(click)?;
                    each(self, state, at, click)?;
                }
            }
        }
        Ok(())
    }

    /// An orientation that the current drawing allows.
    pub fn rotation(&self, turn: Turn) -> Outcome<Rotation> {
        let is_schematic =
            matches!(self.document().drawing, Some(DrawingId::Sheet { .. } | DrawingId::Symbol(_)));
        if is_schematic && turn.degrees % 90.0 != 0.0 {
            return Err(format!(
                "in a schematic or symbol an angle is 0, 90, 180 or 270, not {}",
                turn.degrees
            ));
        }
        Ok(Rotation { angle: turn.degrees, mirror: turn.mirror, spin: turn.spin && !is_schematic })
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
        standard.or_else(|| crate::syntax::keyword(text, &names))
    }

    /// Like [`Self::find_layer`], but adds a standard layer that the file lacks.
    pub fn layer(&mut self, text: &str) -> Outcome<u8> {
        if let Some(number) = self.find_layer(text) {
            return Ok(number);
        }
        let number = text.parse().ok().or_else(|| standard::layer_number(text));
        let layer = number.and_then(standard::layer).ok_or_else(|| {
            format!("unknown layer {text}; define it first, as in LAYER 200 MyLayer")
        })?;
        let number = layer.number;
        self.define_layer(layer);
        Ok(number)
    }

    /// Adds a layer, unless its number is taken.
    pub fn define_layer(&mut self, mut layer: eyrie_design::Layer) {
        if self.design().layer(layer.number).is_none() {
            let index =
                self.design().layers.iter().take_while(|it| it.number < layer.number).count();
            layer.span = self.history.new_span();
            self.edit(|design| Some(&mut design.layers)).insert(index, layer);
        }
    }

    pub fn choose_layer(&mut self, text: &str) -> Outcome {
        self.document_mut().layer = self.layer(text)?;
        Ok(())
    }
}

fn in_range(units: f64) -> Outcome<Coord> {
    if units.abs() <= MAX_COORD {
        Ok(units.round() as Coord)
    } else {
        Err("a coordinate or size is beyond the limit of 2000 mm; check the GRID unit".into())
    }
}
