//! GRID, LAYER, DISPLAY, MARK and SHOW.

use eyrie_design::*;
use eyrie_shapes::Target;
use eyrie_text::wildcard_match;
use rustc_hash::FxHashSet;

use crate::context::Context;
use crate::entity::{Entity, live};
use crate::ids::ItemIds;
use crate::object::{self, Seen};
use crate::syntax::{Args, Number, Token, Word};
use crate::{Outcome, parts, standard};

/// Handles `= name parameters`. `now` spells out the present state, which `@` stands for.
fn defines_alias(
    cx: &mut Context,
    args: &mut Args,
    now: &dyn Fn(&Design) -> String,
) -> Outcome<bool> {
    let Some(joined) = args.next_if(|word| word.bare()?.strip_prefix('=').map(str::to_owned))
    else {
        return Ok(false);
    };
    let name = if joined.is_empty() { args.word("the alias")?.text } else { joined };
    let mut tokens = args.take_all();
    if matches!(tokens.as_slice(), [Token::Word(word)] if word.is("@")) {
        tokens = now(cx.design()).split(' ').map(|text| Token::Word(Word::plain(text))).collect();
    }
    let command = cx.command;
    let aliases = &mut cx.set().aliases;
    aliases.retain(|(owner, known, _)| *owner != command || !same_name(known, &name));
    aliases.extend((!tokens.is_empty()).then_some((command, name, tokens)));
    Ok(true)
}

/// The parameters, with each alias spelt out once.
fn without_aliases(cx: &Context, args: &mut Args) -> Vec<Word> {
    let mut words = Vec::new();
    while let Some(word) = args.next_word() {
        let mut aliases = cx.settings().aliases.iter();
        match aliases.find(|(owner, name, _)| *owner == cx.command && same_name(name, &word.text)) {
            Some((_, _, tokens)) => {
                let mut inner = Args::new(tokens.clone());
                words.extend(std::iter::from_fn(|| inner.next_word()));
            }
            None => words.push(word),
        }
    }
    words
}

#[derive(Clone, Copy)]
enum GridOption {
    Unit(GridUnit),
    Style(GridStyle),
    Shown(bool),
    Finest,
    Default,
    Last,
    Alternate,
}

const GRID_OPTIONS: [(GridOption, &str); 12] = [
    (GridOption::Unit(GridUnit::Mic), "mic"),
    (GridOption::Unit(GridUnit::Mm), "mm"),
    (GridOption::Unit(GridUnit::Mil), "mil"),
    (GridOption::Unit(GridUnit::Inch), "inch"),
    (GridOption::Style(GridStyle::Dots), "dots"),
    (GridOption::Style(GridStyle::Lines), "lines"),
    (GridOption::Shown(true), "on"),
    (GridOption::Shown(false), "off"),
    (GridOption::Finest, "finest"),
    (GridOption::Default, "default"),
    (GridOption::Last, "last"),
    (GridOption::Alternate, "alt"),
];

pub(crate) fn grid(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.is_undoable = false;
    let now = |design: &Design| {
        let Grid { distance, distance_unit, unit, multiple, .. } = design.grid;
        format!("{} {distance} {multiple} {}", distance_unit.word(), unit.word())
    };
    if defines_alias(cx, args, &now)? {
        return Ok(());
    }
    let old = cx.design().grid;
    let mut grid = Grid { display: old.display != args.is_empty(), ..old };
    let (mut is_alternate, mut numbers) = (false, 0);
    for word in without_aliases(cx, args) {
        let (distance, distance_unit, unit) = match is_alternate {
            false => (&mut grid.distance, &mut grid.distance_unit, &mut grid.unit),
            true => (&mut grid.alt_distance, &mut grid.alt_distance_unit, &mut grid.alt_unit),
        };
        if let Some(number) = Number::parse(&word.text) {
            numbers += 1;
            if numbers > 1 {
                grid.multiple = number.integer("the multiple", 1, 10_000)?;
            } else if number.value > 0.0 {
                let own = GridUnit::WORDS
                    .iter()
                    .find(|(unit, _)| Some(unit.editor_units()) == number.scale);
                *unit = own.map_or(*unit, |(own, _)| *own);
                (*distance, *distance_unit) = (number.value, *unit);
            } else {
                return Err("the pitch must be greater than 0".into());
            }
            continue;
        }
        match word.keyword(&GRID_OPTIONS).ok_or_else(|| format!("invalid option {}", word.text))? {
            GridOption::Unit(chosen) => *unit = chosen,
            GridOption::Finest => (*distance, *distance_unit) = (0.003_125, GridUnit::Mic),
            GridOption::Style(style) => grid.style = style,
            GridOption::Shown(display) => grid.display = display,
            GridOption::Default => grid = Grid { span: old.span, ..Grid::default() },
            GridOption::Last => grid = cx.document().last_grid.unwrap_or(old),
            GridOption::Alternate => (is_alternate, numbers) = (true, 0),
        }
    }
    cx.document_mut().last_grid = Some(old);
    cx.edit(|design| Some(&mut design.grid)).set(old.id(), grid);
    Ok(())
}

impl Context<'_> {
    /// Changes a layer in this design. Each field is edited alone, so that `UNDO` leaves the others.
    pub fn set_layer<T: PartialEq + 'static>(
        &mut self,
        number: u8,
        field: fn(&mut Layer) -> &mut T,
        value: T,
    ) {
        let Some(id) = self.design().layer(number).map(Entity::id) else { return };
        self.edit(move |design| design.layers.iter_mut().find(|it| it.number == number).map(field))
            .set(id, value);
    }

    /// Works on the current design and, as they share their layers, on a consistent partner.
    pub fn on_both(&mut self, work: &dyn Fn(&mut Self)) {
        let partner = crate::annotate::partner(self);
        work(self);
        if let Some(partner) = partner {
            self.within(partner, work);
        }
    }
}

pub(crate) fn layer(cx: &mut Context, args: &mut Args) -> Outcome {
    let is_quiet = args.next_if(|word| (word.text == "??").then_some(())).is_some();
    let Some(first) = args.next_word() else { return cx.needs_person("a layer to be chosen") };
    if let Some(doomed) = first.negated() {
        return delete_layer(cx, &doomed.text)
            .or_else(|cause| if is_quiet { Ok(()) } else { Err(cause) });
    }
    // The number and the name may come in either order.
    let name = match first.number() {
        Some(number) => args.next_word().map(|name| (number, name.text)),
        None => args.next_if(Word::number).map(|number| (number, first.text.clone())),
    };
    let Some((number, name)) = name else { return cx.choose_layer(&first.text) };
    let number = number.integer("a layer's number", 1, 255)? as u8;
    crate::names::check(&name.replace(' ', "_"))?;
    let plain =
        Layer { number, color: 7, fill: 1, visible: true, active: true, ..Layer::default() };
    let layer = Layer { name, ..standard::layer(number).unwrap_or(plain) };
    cx.define_layer(layer.clone());
    cx.set_layer(number, |it| &mut it.name, layer.name);
    if number >= 100 {
        cx.set_layer(number, |it| &mut it.active, true);
    }
    cx.document_mut().layer = number;
    Ok(())
}

fn delete_layer(cx: &mut Context, name: &str) -> Outcome {
    let number = cx.find_layer(name).ok_or_else(|| format!("unknown layer {name}"))?;
    if standard::layer(number).is_some() {
        return Err(format!("layer {number} is predefined and cannot be deleted"));
    }
    if layers_in_use(cx.document().design()).contains(&number) {
        return Err(format!("layer {number} is not empty"));
    }
    cx.edit(|design| Some(&mut design.layers)).remove_all(&|layer| layer.number == number);
    Ok(())
}

fn layers_in_use(design: &Design) -> Vec<u8> {
    let mut used = Vec::new();
    for drawing in object::drawings(design) {
        object::walk(design, drawing, &mut |_, seen| used.extend(seen.layer()));
    }
    for library in design.libraries() {
        let packages = library.packages.iter().map(|package| &package.figures);
        used.extend(
            packages
                .chain(library.symbols.iter().map(|symbol| &symbol.figures))
                .flat_map(Figures::layers),
        );
    }
    used
}

fn shown_layers(design: &Design) -> Vec<u8> {
    design.layers.iter().filter(|layer| layer.visible).map(|layer| layer.number).collect()
}

pub(crate) fn display(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.is_undoable = false;
    let now = |design: &Design| {
        shown_layers(design).iter().fold("none".to_owned(), |all, it| format!("{all} {it}"))
    };
    if defines_alias(cx, args, &now)? {
        return Ok(());
    }
    if args.is_empty() {
        return cx.needs_person("layers to be chosen");
    }
    let before = shown_layers(cx.design());
    let active: Vec<_> =
        cx.design().layers.iter().filter(|it| it.active).map(|it| it.number).collect();
    let (mut shown, mut marks) = (before.clone(), 0);
    for word in without_aliases(cx, args) {
        let hidden = word.negated();
        let name = &hidden.as_ref().unwrap_or(&word).text;
        if word.is("?") || word.is("??") {
            marks = word.text.len();
        } else if word.is("all") {
            shown.extend(&active);
        } else if word.is("none") || word.is("-all") {
            shown.retain(|number| !active.contains(number));
        } else if word.is("last") {
            shown = cx.document().last_display.clone().unwrap_or(shown);
        } else if let Some(number) = cx.find_layer(name) {
            shown.retain(|other| *other != number);
            shown.extend(hidden.is_none().then_some(number));
        } else if marks == 1
            || (marks == 0 && name.parse::<u8>().is_ok())
            || standard::layer_number(name).is_some()
        {
            cx.warn(&format!("this design has no layer {name}"));
        } else if marks == 0 {
            return Err(format!("unknown layer {name}"));
        }
    }
    let all: Vec<_> = cx.design().layers.iter().map(|layer| layer.number).collect();
    for number in all.into_iter().filter(|it| shown.contains(it) != before.contains(it)) {
        cx.set_layer(number, |it| &mut it.visible, shown.contains(&number));
    }
    cx.document_mut().last_display = Some(before);
    Ok(())
}

pub(crate) fn mark(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.set().mark = args.next_click().map(|click| cx.point(click)).transpose()?;
    Ok(())
}

pub(crate) fn show(cx: &mut Context, args: &mut Args) -> Outcome {
    let mut shown = Vec::new();
    let by_name = |cx: &mut Context, shown: &mut Vec<Target>, word: Word, _: &mut Args| {
        let found = if word.is("@") { return Ok(()) } else { matching(cx, &word.text) };
        if found.is_empty() {
            cx.warn(&format!("nothing is called {}", word.text));
        }
        shown.extend(found);
        Ok(())
    };
    cx.clicks(args, &mut shown, by_name, |cx, shown, at, click| {
        shown.extend(cx.clicked(at, click, &|_, _| true).into_iter().map(Target::Item));
        Ok(())
    })?;
    // The canvas draws the design without its gaps.
    let closed = cx.document().design();
    if !std::ptr::eq(&**closed, cx.design())
        && let Some(drawing) = cx.document().drawing
    {
        let items = ItemIds::of(closed, drawing);
        for target in &mut shown {
            if let Target::Item(item) = target {
                *item = cx.object(*item).and_then(|seen| items.get(seen.id())).unwrap_or(*item);
            }
        }
    }
    cx.set().shown = shown;
    Ok(())
}

fn matching(cx: &Context, pattern: &str) -> Vec<Target> {
    let members = bus_members(pattern);
    let fits = |name: &str| {
        let is_member = pattern.contains("..") && members.iter().any(|it| same_name(it, name));
        is_member || same_name(pattern, name) || wildcard_match(pattern, name)
    };
    let mut found = Vec::new();
    cx.walk(&mut |id, seen| match seen {
        Seen::Instance(it) if pattern.len() > it.part.len() && pattern.starts_with(&it.part) => {
            let is_meant = fits(&it.part) || same_name(pattern, &format!("{}{}", it.part, it.gate));
            found.extend(is_meant.then(|| Target::Part(it.part.clone())));
        }
        Seen::Element(_) | Seen::Instance(_) => {}
        _ => found.extend(seen.name().filter(|name| fits(name)).map(|_| Target::Item(id))),
    });
    let module = cx.document().drawing.and_then(parts::module_of);
    let (board, circuit) = (cx.design().board(), parts::circuit(cx.design(), module));
    let parts = circuit.iter().flat_map(|it| live(&it.parts)).map(|it| &it.name);
    let parts = parts.chain(board.iter().flat_map(|it| live(&it.elements)).map(|it| &it.name));
    let nets =
        circuit.iter().flat_map(|it| &it.sheets).flat_map(|it| live(&it.nets)).map(|it| &it.name);
    let nets = nets.chain(board.iter().flat_map(|it| live(&it.signals)).map(|it| &it.name));
    let parts = parts.filter(|name| fits(name)).cloned().map(Target::Part);
    found.extend(parts.chain(nets.filter(|name| fits(name)).cloned().map(Target::Net)));
    let mut known = FxHashSet::default();
    found.retain(|target| known.insert(target.clone()));
    found
}
