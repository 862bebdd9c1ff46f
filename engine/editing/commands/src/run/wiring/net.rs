//! NET, BUS, JUNCTION and LABEL.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind, Parent};

use crate::access::{Clicks, Edit};
use crate::changes::words;
use crate::edits::join::Joining;
use crate::edits::pen::chain;
use crate::edits::{annotate, attributes, pick};
use crate::fault::Outcome;
use crate::model::object::segment_at;
use crate::syntax::{Args, Word};

pub(crate) fn net(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| solid(it, layer::NETS, cx.settings().net_width))
}

pub(crate) fn bus(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| solid(it, layer::BUSSES, cx.settings().bus_width))
}

fn solid(wire: Wire, layer: u8, width: Coord) -> Wire {
    Wire { layer, width, style: WireStyle::Continuous, ..wire }
}

pub(crate) fn junction(cx: &mut Edit, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    cx.clicks(
        args,
        &mut (),
        |_, _, word, _| Err(word.unexpected()),
        |cx, _, at, _| {
            let joining = Joining::new(cx, drawing, Kind::Net, vec![at]);
            if joining.touched(cx).is_empty() {
                return Err(fault!("there is no net at {}", words::point(at)));
            }
            annotate::forward(cx, |cx| {
                joining.run(cx, None, Vec::new());
                Ok(())
            })
        },
    )
}

#[derive(Default)]
struct Labelling {
    rotation: Rotation,
    xref: bool,
    /// After the first point: the wire, if one was found.
    picked: Option<Option<ItemId>>,
}

pub(crate) fn label(cx: &mut Edit, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    let mut state = Labelling { xref: cx.settings().xref, ..Labelling::default() };
    let option = |cx: &mut Edit, state: &mut Labelling, word: Word, _: &mut Args| {
        match word.is("xref") {
            true => state.xref = true,
            false => state.rotation = cx.orientation(&word)?,
        }
        Ok(())
    };
    cx.clicks(args, &mut state, option, |cx, state, at, _| {
        match state.picked.take() {
            None => {
                state.picked = Some(pick::nearest(cx, at, &|id, _| {
                    id.kind == Kind::Wire && segment_at(id.parent).is_some()
                }))
            }
            Some(None) => {}
            Some(Some(ItemId { parent, .. })) => {
                let lettering = Lettering {
                    at,
                    layer: cx.settings().label_layer,
                    rotation: state.rotation,
                    ..attributes::plain_lettering(cx)
                };
                let xref = state.xref && matches!(parent, Parent::Net { .. });
                cx.list(drawing, parent).add(Label { lettering, xref, ..Label::default() });
            }
        }
        Ok(())
    })?;
    if state.picked.is_some() { cx.needs_person("another point") } else { Ok(()) }
}
