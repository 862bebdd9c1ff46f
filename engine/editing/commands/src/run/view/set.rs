//! SET.

use crate::access::View;
use crate::fault::Outcome;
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

pub(crate) fn set(cx: &mut View, args: &mut Args) -> Outcome {
    let Some(name) = args.next_word() else { return cx.needs_person("a dialog to be filled in") };
    let Some(setting) = keyword(&name.text, &SETTINGS) else {
        args.take_all();
        cx.note(&format!("SET {} is skipped: it only concerns EAGLE's windows", name.text));
        return Ok(());
    };
    let what = name.name();
    match setting {
        Setting::Needless => drop(args.next_word()),
        Setting::WireBend if args.skip("@") => drop(args.take_all()),
        Setting::WireBend => cx.set().wire_bend = args.integer(&what, 0, 9)? as u8,
        Setting::AutoJunction => cx.set().auto_junction = args.switch(&what)?,
        Setting::WholeNets => cx.set().renames_whole_nets = args.switch(&what)?,
        Setting::PolygonRatsnest => cx.set().pours_on_ratsnest = args.switch(&what)?,
        Setting::CatchFactor => cx.set().catch_factor = args.number(&what)?.value.abs(),
        _ if cx.state().current.is_none() => return Err("no design is open".into()),
        Setting::NetWidth => cx.set().net_width = cx.length(args.number(&what)?)?,
        Setting::BusWidth => cx.set().bus_width = cx.length(args.number(&what)?)?,
        Setting::ColorLayer => paint(cx, args, ("the colour", COLORS, 255), View::set_color)?,
        Setting::FillLayer => paint(cx, args, ("the fill", FILLS, 15), View::set_fill)?,
        Setting::VectorFont => cx.set_vector_font(args.switch(&what)?),
        Setting::LabelFormat => cx.set_xref_format(true, args.word("the format")?.text),
        Setting::PartFormat => cx.set_xref_format(false, args.word("the format")?.text),
    }
    Ok(())
}

fn paint<'a>(
    cx: &mut View<'a>,
    args: &mut Args,
    (what, names, highest): (&str, &str, i32),
    set: fn(&mut View<'a>, u8, u8),
) -> Outcome {
    let layer = args.word("the layer")?.text;
    let value = match args.next_if(|word| word.number()) {
        Some(number) => number.integer(what, 0, highest)? as u8,
        None => args.choice(what, &(0..).zip(names.split(' ')).collect::<Vec<_>>())?,
    };
    match cx.find_layer(&layer) {
        Some(number) => set(cx, number, value),
        None => cx.warn(&format!("this design has no layer {layer}")),
    }
    Ok(())
}
