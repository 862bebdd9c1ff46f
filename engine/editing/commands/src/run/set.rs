//! SET.

use eyrie_design::Layer;

use crate::Outcome;
use crate::context::Context;
use crate::syntax::{Args, keyword};

#[derive(Clone, Copy)]
enum Setting {
    WireBend,
    ColorLayer,
    FillLayer,
    NetWidth,
    BusWidth,
    AutoJunction,
    WholeNets,
    PolygonRatsnest,
    VectorFont,
    CatchFactor,
    LabelFormat,
    PartFormat,
    /// How Eyrie always behaves makes it needless, so it takes no note.
    Needless,
}

const SETTINGS: [(Setting, &str); 19] = [
    (Setting::WireBend, "wire_bend"),
    (Setting::ColorLayer, "color_layer"),
    (Setting::FillLayer, "fill_layer"),
    (Setting::NetWidth, "net_wire_width"),
    (Setting::BusWidth, "bus_wire_width"),
    (Setting::AutoJunction, "auto_junction"),
    (Setting::PolygonRatsnest, "polygon_ratsnest"),
    (Setting::VectorFont, "vector_font"),
    (Setting::WholeNets, "Cmd.Name.RenameEntireNetByDefault"),
    (Setting::CatchFactor, "catch_factor"),
    (Setting::LabelFormat, "xref_label_format"),
    (Setting::PartFormat, "xref_part_format"),
    (Setting::Needless, "undo_log"),
    (Setting::Needless, "confirm"),
    (Setting::Needless, "select_factor"),
    (Setting::Needless, "optimizing"),
    (Setting::Needless, "check_connects"),
    (Setting::Needless, "auto_end_net"),
    (Setting::Needless, "replace_same"),
];

const COLORS: &str = "\
    black blue green cyan red magenta brown lgray dgray lblue lgreen lcyan lred lmagenta yellow \
    white";
const FILLS: &str = "\
    empty solid line ltslash slash bkslash ltbkslash hatch xhatch interleave widedot closedot \
    stipple1 stipple2 stipple3 stipple4";

pub(crate) fn set(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = args.next_word() else { return cx.needs_person("a dialog to be filled in") };
    let Some(setting) = keyword(&name.text, &SETTINGS) else {
        args.take_all();
        cx.note(&format!("SET {} is skipped: it only concerns EAGLE's windows", name.text));
        return Ok(());
    };
    let what = name.name();
    cx.is_undoable = false;
    match setting {
        Setting::Needless => drop(args.next_word()),
        Setting::WireBend if args.skip("@") => drop(args.take_all()),
        Setting::WireBend => cx.set().wire_bend = args.integer(&what, 0, 9)? as u8,
        Setting::AutoJunction => cx.set().auto_junction = args.switch(&what)?,
        Setting::WholeNets => cx.set().renames_whole_nets = args.switch(&what)?,
        Setting::PolygonRatsnest => cx.set().pours_on_ratsnest = args.switch(&what)?,
        Setting::CatchFactor => cx.set().catch_factor = args.number(&what)?.value.abs(),
        _ if cx.state.current.is_none() => return Err("no design is open".into()),
        Setting::NetWidth => cx.set().net_width = cx.length(args.number(&what)?)?,
        Setting::BusWidth => cx.set().bus_width = cx.length(args.number(&what)?)?,
        Setting::ColorLayer => {
            paint(cx, args, ("the colour", COLORS, 255), |layer| &mut layer.color)?
        }
        Setting::FillLayer => paint(cx, args, ("the fill", FILLS, 15), |layer| &mut layer.fill)?,
        Setting::VectorFont => {
            let (owner, is_on) = (cx.design().settings.span.id(), args.switch(&what)?);
            cx.edit(|design| Some(&mut design.settings.always_vector_font)).set(owner, is_on);
        }
        Setting::LabelFormat | Setting::PartFormat => {
            let format = Some(args.word("the format")?.text);
            let owner = cx.design().schematic().map(|it| it.span.id()).unwrap_or_default();
            let mut field = cx.edit(move |design| {
                let schematic = design.schematic_mut()?;
                let is_label = matches!(setting, Setting::LabelFormat);
                Some(if is_label { &mut schematic.xref_label } else { &mut schematic.xref_part })
            });
            field.set(owner, format);
        }
    }
    Ok(())
}

fn paint(
    cx: &mut Context,
    args: &mut Args,
    (what, names, highest): (&str, &str, i32),
    field: fn(&mut Layer) -> &mut u8,
) -> Outcome {
    let layer = args.word("the layer")?.text;
    let value = match args.next_if(|word| word.number()) {
        Some(number) => number.integer(what, 0, highest)? as u8,
        None => args.choice(what, &(0..).zip(names.split(' ')).collect::<Vec<_>>())?,
    };
    match cx.find_layer(&layer) {
        Some(number) => cx.set_layer(number, field, value),
        None => cx.warn(&format!("this design has no layer {layer}")),
    }
    Ok(())
}
