//! GRID and DISPLAY.

use eyrie_design::*;

use crate::access::{Context, View};
use crate::fault::{Fault, Outcome};
use crate::model::group::shown_layers;
use crate::model::standard;
use crate::syntax::{Args, Number, Token, Word};

/// Handles `= name parameters`. `now` spells out the present state, which `@` stands for.
fn defines_alias(cx: &mut View, args: &mut Args, now: &dyn Fn(&Design) -> String) -> Outcome<bool> {
    let Some(joined) = args.next_if(|word| word.bare()?.strip_prefix('=').map(str::to_owned))
    else {
        return Ok(false);
    };
    let name = if joined.is_empty() { args.word("the alias")?.text } else { joined };
    let mut tokens = args.take_all();
    if matches!(tokens.as_slice(), [Token::Word(word)] if word.is("@")) {
        tokens = now(cx.design()).split(' ').map(|text| Token::Word(Word::plain(text))).collect();
    }
    let command = cx.command();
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
        match aliases.find(|(owner, name, _)| *owner == cx.command() && same_name(name, &word.text))
        {
            Some((_, _, tokens)) => {
                let mut inner = Args::new(tokens.clone(), args.command_named);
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

pub(crate) fn grid(cx: &mut View, args: &mut Args) -> Outcome {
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
        match word.keyword(&GRID_OPTIONS).ok_or_else(|| fault!("invalid option {}", word.text))? {
            GridOption::Unit(chosen) => *unit = chosen,
            GridOption::Finest => (*distance, *distance_unit) = (0.003_125, GridUnit::Mic),
            GridOption::Style(style) => grid.style = style,
            GridOption::Shown(display) => grid.display = display,
            GridOption::Default => grid = Grid { span: old.span, ..Grid::default() },
            GridOption::Last => grid = cx.document().last_grid.unwrap_or(old),
            GridOption::Alternate => (is_alternate, numbers) = (true, 0),
        }
    }
    cx.set_grid(grid);
    Ok(())
}

pub(crate) fn display(cx: &mut View, args: &mut Args) -> Outcome {
    let now = |design: &Design| {
        shown_layers(design).iter().fold("none".to_owned(), |all, it| format!("{all} {it}"))
    };
    if defines_alias(cx, args, &now)? {
        return Ok(());
    }
    if args.is_empty() {
        return cx.needs_person("layers to be chosen");
    }
    let active: Vec<_> =
        cx.design().layers.iter().filter(|it| it.active).map(|it| it.number).collect();
    let (mut shown, mut marks) = (shown_layers(cx.design()), 0);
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
            return Err(Fault::unknown("layer", name));
        }
    }
    cx.show_layers(&shown);
    Ok(())
}
