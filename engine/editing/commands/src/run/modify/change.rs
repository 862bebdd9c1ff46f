//! CHANGE.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Context, Edit, Files};
use crate::edits::board::{self, signal_index};
use crate::edits::pick::{self, Filter};
use crate::edits::{annotate, attributes, partner, schematic, tables};
use crate::fault::{Fault, Outcome};
use crate::model::object::{Object, Seen, nets_of, segment_at};
use crate::run::draw::figures::set_border;
use crate::run::parts::replace::{Aspect, change_variant};
use crate::run::wiring::signal::extent;
use crate::state::Settings;
use crate::syntax::{Args, Word, keyword, unescape};

const OPTIONS: &str = "\
    addlevel align border cap class columns cream diameter direction display dline drill \
    dtype dunit first font function isolate layer length linedistance orphans package populate \
    pour rank ratio roundness rows shape size smd spacing stop style swaplevel technology text \
    thermals thermalwidth via visible width xref";

/// Gives a value to an object, and says whether the object has such a property.
type Property = Box<dyn Fn(&mut Object) -> bool>;

/// `property!(value; Kind.field, ..)` sets that field in objects of those kinds.
macro_rules! property {
    ($value:expr; $($kind:ident $(.$field:ident)+),+) => {{
        let value = $value;
        Box::new(move |object: &mut Object| match object {
            $(Object::$kind(it) => {
                it$(.$field)+ = Clone::clone(&value);
                true
            })+
            _ => false,
        })
    }};
}

fn of_lettering(set: impl Fn(&mut Lettering) + 'static, otherwise: Property) -> Property {
    Box::new(move |object| object.lettering_mut().map(&set).is_some() || otherwise(object))
}

pub(crate) fn change(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    let Some(word) = args.next_word() else { return cx.needs_person("an option to be chosen") };
    let options: Vec<_> = OPTIONS.split(' ').map(|name| (name, name)).collect();
    // `COLUMS` is how EAGLE's own help spells it.
    let older = [("columns", "colums"), ("thermals", "thermal"), ("thermals", "therm")];
    let option = older
        .iter()
        .find(|(_, short)| word.is(short))
        .map(|(name, _)| *name)
        .or_else(|| keyword(&word.text, &options));
    let option = option.ok_or_else(|| Fault::unknown("option", &word.text))?;
    if args.is_empty() {
        return cx.needs_person("a value to be chosen");
    }
    let property = match option {
        "package" => return change_variant(cx, files, args, Aspect::Package),
        "technology" => return change_variant(cx, files, args, Aspect::Technology),
        "layer" => return change_layer(cx, args),
        "class" => return change_class(cx, args),
        _ => parse(cx, args, option)?,
    };
    set_defaults(cx.set(), option, &property);
    // Which kinds have the property is found by trying it on one of each.
    let kinds = std::cell::RefCell::new(Vec::<(Kind, bool)>::new());
    let suits = |id: ItemId, seen: Seen| {
        let mut kinds = kinds.borrow_mut();
        let known = kinds.iter().find(|(kind, _)| *kind == id.kind).map(|(_, suits)| *suits);
        seen.layer() != Some(layer::UNROUTED)
            && known.unwrap_or_else(|| {
                let suits = property(&mut seen.owned());
                kinds.push((id.kind, suits));
                suits
            })
    };
    for_targets(cx, args, &suits, &|cx, id| {
        let has_alignment = attributes::has_aligned_attributes(cx);
        cx.update(id, |object| {
            let old = object.seen().lettering().copied().filter(|_| id.kind != Kind::Text);
            property(object);
            if let Some((new, old)) = object.lettering_mut().zip(old) {
                (new.distance, new.align) =
                    (old.distance, if has_alignment { new.align } else { old.align });
            }
            settle(object, id);
        });
        Ok(())
    })
}

/// Takes back what an object cannot have where it is.
fn settle(object: &mut Object, id: ItemId) {
    match object {
        Object::Wire(wire) if wire.curve == 0.0 => wire.cap = Cap::Round,
        Object::Label(label) => label.xref &= matches!(id.parent, Parent::Net { .. }),
        Object::Polygon(polygon) if signal_index(id).is_some() => {
            polygon.rank = polygon.rank.min(6)
        }
        Object::Polygon(polygon) => {
            let rank = if polygon.rank == 7 && id.drawing != DrawingId::Board { 7 } else { 0 };
            (polygon.rank, polygon.orphans, polygon.thermals) = (rank, false, true);
        }
        _ => {}
    }
}

/// Of a group, later objects come first.
fn for_targets(
    cx: &mut Edit,
    args: &mut Args,
    suits: Filter,
    each: &dyn Fn(&mut Edit, ItemId) -> Outcome,
) -> Outcome {
    let is_next_command =
        |word: &Word| (args.command_named)(&word.text).is_some_and(|name| word.is(name));
    if args.is_empty() || args.peek_word().is_some_and(is_next_command) {
        return Ok(());
    }
    pick::targets(cx, args, suits, &|cx, ids, _| ids.iter().rev().try_for_each(|id| each(cx, *id)))
}

fn parse(cx: &Context, args: &mut Args, option: &str) -> Outcome<Property> {
    let what = &format!("the {option}");
    let length = |args: &mut Args| cx.length(args.number(what)?);
    let small =
        |args: &mut Args, highest| args.integer(what, 0, highest).map(|number| number as u8);
    let nothing: Property = Box::new(|_| false);
    Ok(match option {
        "width" => property!(length(args)?; Wire.width, Circle.width, Polygon.width, Spline.width),
        "style" => property!(args.choice(what, WireStyle::WORDS)?; Wire.style),
        "cap" => property!(args.choice(what, Cap::WORDS)?; Wire.cap),
        "text" => property!(unescape(&args.word(what)?.text); Text.value),
        "size" => {
            let size = length(args)?;
            of_lettering(move |it| it.size = size, property!(size; Dimension.text_size))
        }
        "ratio" => {
            let ratio = small(args, 31)?;
            of_lettering(move |it| it.ratio = ratio, property!(ratio; Dimension.text_ratio))
        }
        "font" => args
            .choice(what, Font::WORDS)
            .map(|font| of_lettering(move |it| it.font = font, nothing))?,
        "align" => {
            alignment(args).map(|align| of_lettering(move |it| it.align = align, nothing))?
        }
        "linedistance" => property!(small(args, 250)?; Text.lettering.distance),
        "display" => property!(args.choice(what, AttributeDisplay::WORDS)?; Attribute.display),
        "xref" => property!(args.switch(what)?; Label.xref),
        "shape" => match args.choice(what, PadShape::WORDS)? {
            shape @ (PadShape::Long | PadShape::Offset) => property!(shape; Pad.shape),
            shape => property!(shape; Pad.shape, Via.shape),
        },
        "diameter" => {
            property!(if args.skip("auto") { 0 } else { length(args)? }; Pad.diameter, Via.diameter)
        }
        "drill" => property!(length(args)?; Pad.drill, Via.drill, Hole.drill),
        "via" => {
            property!(extent(&args.word(what)?).ok_or("write the via's layers as in 1-16")??; Via.extent)
        }
        "stop" => property!(args.switch(what)?; Pad.stop, Smd.stop, Via.always_stop),
        "cream" => property!(args.switch(what)?; Smd.cream),
        "thermals" => property!(args.switch(what)?; Pad.thermals, Smd.thermals, Polygon.thermals),
        "first" => property!(args.switch(what)?; Pad.first),
        "roundness" => property!(small(args, 100)?; Smd.roundness),
        "smd" => all(vec![property!(length(args)?; Smd.dx), property!(length(args)?; Smd.dy)]),
        "direction" => {
            let older = args.skip("i/o").then_some(Direction::Io);
            property!(older.map_or_else(|| args.choice(what, Direction::WORDS), Ok)?; Pin.direction)
        }
        "function" => property!(args.choice(what, PinFunction::WORDS)?; Pin.function),
        "length" => property!(args.choice(what, PinLength::WORDS)?; Pin.length),
        "visible" => property!(args.choice(what, PinVisible::WORDS)?; Pin.visible),
        "swaplevel" => property!(small(args, 255)?; Pin.swap_level, Gate.swap_level),
        "addlevel" => property!(args.choice(what, AddLevel::WORDS)?; Gate.add_level),
        "pour" => property!(args.choice(what, Pour::WORDS)?; Polygon.pour),
        // A file leaves out the values that are the defaults.
        "rank" => {
            property!(small(args, 7).map(|rank| if rank == 1 { 0 } else { rank })?; Polygon.rank)
        }
        "isolate" => property!(Some(length(args)?).filter(|it| *it != 0); Polygon.isolate),
        "spacing" => {
            let usual = Polygon::default().hatch_spacing();
            property!(Some(length(args)?).filter(|it| *it != usual); Polygon.spacing)
        }
        "orphans" => property!(args.switch(what)?; Polygon.orphans),
        "populate" => property!(args.switch(what)?; Element.populate),
        "columns" => property!(args.integer(what, -127, 127)?; Frame.columns),
        "rows" => property!(args.integer(what, -26, 26)?; Frame.rows),
        "border" => {
            let mut it = Frame::default();
            while args.next_if(|word| set_border(&mut it, word).then_some(())).is_some() {}
            all(vec![
                property!(it.border_left; Frame.border_left),
                property!(it.border_top; Frame.border_top),
                property!(it.border_right; Frame.border_right),
                property!(it.border_bottom; Frame.border_bottom),
            ])
        }
        "dtype" => property!(args.choice(what, DimensionType::WORDS)?; Dimension.kind),
        "dunit" | "dline" => dimension_style(cx, args, option == "dline")?,
        _ => return Err(fault!("{} is not supported", option.to_uppercase())),
    })
}

fn all(properties: Vec<Property>) -> Property {
    Box::new(move |object| properties.iter().all(|property| property(object)))
}

fn dimension_style(cx: &Context, args: &mut Args, is_line: bool) -> Outcome<Property> {
    let mut properties: Vec<Property> = Vec::new();
    let command_named = args.command_named;
    while let Some(word) =
        args.next_if(|word| command_named(&word.text).is_none().then(|| word.clone()))
    {
        let length = || {
            if word.is("auto") {
                Ok(0)
            } else {
                cx.length(word.number().ok_or_else(|| word.unexpected())?)
            }
        };
        properties.push(
            match (is_line, properties.len(), word.number(), word.keyword(GridUnit::WORDS)) {
                (true, 0, ..) => property!(length()?; Dimension.width),
                (true, 1, ..) => property!(length()?; Dimension.extension_width),
                (true, 2, ..) => property!(length()?; Dimension.extension_length),
                (true, 3, ..) => property!(length()?; Dimension.extension_offset),
                (false, _, Some(number), _) => {
                    property!(number.integer("the precision", 0, 15)? as u8; Dimension.precision)
                }
                (false, _, _, Some(unit)) => property!(unit; Dimension.unit),
                (false, ..) if word.is("on") || word.is("off") => {
                    property!(word.is("on"); Dimension.shows_unit)
                }
                _ => return Err(word.unexpected()),
            },
        );
    }
    Ok(all(properties))
}

fn alignment(args: &mut Args) -> Outcome<Align> {
    /// The row and the column that a word fixes.
    type Side = (Option<usize>, Option<usize>);
    const SIDES: [(Side, &str); 5] = [
        ((Some(0), None), "bottom"),
        ((Some(2), None), "top"),
        ((None, Some(0)), "left"),
        ((None, Some(2)), "right"),
        ((None, None), "center"),
    ];
    let sides = |word: &Word| {
        word.text
            .split(['-', ' ', '_'])
            .map(|side| keyword(side, &SIDES))
            .collect::<Option<Vec<_>>>()
    };
    let mut named = args
        .next_if(sides)
        .ok_or("the alignment is one or two of BOTTOM, TOP, LEFT, RIGHT and CENTER")?;
    named.extend(args.next_if(sides).into_iter().flatten());
    let rest = usize::from(named.contains(&(None, None)));
    let (row, column) = (
        named.iter().find_map(|it| it.0).unwrap_or(rest),
        named.iter().find_map(|it| it.1).unwrap_or(rest),
    );
    Ok(Align::WORDS[row * 3 + column].0)
}

fn set_defaults(settings: &mut Settings, option: &str, property: &Property) {
    macro_rules! through {
        ($($kind:ident $place:expr),+) => {$(
            let mut object = Object::$kind(std::mem::take($place));
            property(&mut object);
            if let Object::$kind(changed) = object {
                *$place = changed;
            }
        )+};
    }
    let mut text = Text { lettering: settings.lettering, ..Text::default() };
    let mut hole = Hole { drill: settings.drill, ..Hole::default() };
    let mut label = Label { xref: settings.xref, ..Label::default() };
    let mut attribute = Attribute { display: settings.display, ..Attribute::default() };
    through!(Text &mut text, Hole &mut hole, Label &mut label, Attribute &mut attribute);
    through!(Wire &mut settings.wire, Polygon &mut settings.polygon, Pad &mut settings.pad);
    through!(Smd &mut settings.smd, Pin &mut settings.pin, Gate &mut settings.gate);
    through!(Frame &mut settings.frame, Dimension &mut settings.dimension);
    // Vias take their flag anew with each command.
    if option != "stop" {
        through!(Via &mut settings.via);
    }
    (settings.lettering, settings.drill, settings.xref, settings.display) =
        (text.lettering, hole.drill, label.xref, attribute.display);
}

fn change_layer(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.choose_layer(&args.word("the layer")?.text)?;
    let number = cx.document().layer;
    let plain: Property = property!(number;
        Wire.layer, Circle.layer, Rectangle.layer, Polygon.layer,
        Frame.layer, Dimension.layer, Spline.layer, Smd.layer
    );
    let property = of_lettering(move |it| it.layer = number, plain);
    let suits = |id: ItemId, seen: Seen| match seen {
        Seen::Smd(_) => number == layer::TOP || number == layer::BOTTOM,
        Seen::Wire(wire) => wire.layer != layer::UNROUTED,
        _ => {
            seen.lettering().is_some()
                || matches!(
                    id.kind,
                    Kind::Circle
                        | Kind::Rectangle
                        | Kind::Polygon
                        | Kind::Frame
                        | Kind::Dimension
                        | Kind::Spline
                )
        }
    };
    let emptied = std::cell::RefCell::new(Vec::new());
    for_targets(cx, args, &suits, &|cx, id| {
        cx.update(id, |object| {
            property(object);
        });
        let can_conduct =
            id.drawing == DrawingId::Board && matches!(id.kind, Kind::Wire | Kind::Polygon);
        if !can_conduct || layer::is_copper(number) == signal_index(id).is_some() {
            return Ok(());
        }
        emptied.borrow_mut().extend(signal_index(id));
        let Some(mut object) = cx.remove(id) else { return Ok(()) };
        let ends =
            if let Object::Wire(wire) = &object { vec![wire.from, wire.to] } else { Vec::new() };
        let parent = if layer::is_copper(number) {
            Parent::Signal(board::signal_for(cx, None, &ends, number) as u32)
        } else {
            Parent::Drawing
        };
        settle(&mut object, ItemId { parent, ..id });
        cx.put(id.drawing, parent, object);
        Ok(())
    })?;
    board::remove_empty_signals(cx, emptied.into_inner());
    Ok(())
}

fn change_class(cx: &mut Edit, args: &mut Args) -> Outcome {
    let class = tables::class(cx, &args.word("the net class")?.text)?;
    cx.set().class = class;
    let suits = |id: ItemId, _: Seen| matches!(id.parent, Parent::Signal(_) | Parent::Net { .. });
    for_targets(cx, args, &suits, &|cx, id| {
        if let Some(index) = signal_index(id) {
            board::set_signal_class(cx, index, class);
            let (name, top) = (
                board::all_signals(cx)[index].name.clone(),
                DrawingId::Sheet { module: None, sheet: 0 },
            );
            if let Some(schematic) = partner::partner(cx) {
                cx.within(schematic, |cx| schematic::set_net_class(cx, top, &name, class))
            }
        } else if let Some((kind, net, _)) = segment_at(id.parent) {
            let name = nets_of(cx.design(), id.drawing, kind)[net].name.clone();
            annotate::forward(cx, |cx| {
                schematic::set_net_class(cx, id.drawing, &name, class);
                Ok(())
            })?;
        }
        Ok(())
    })
}
