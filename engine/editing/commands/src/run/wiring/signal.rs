//! SIGNAL and VIA.

use eyrie_design::*;

use crate::access::{Clicks, Edit};
use crate::changes::words;
use crate::edits::{board, partner, pick};
use crate::fault::Outcome;
use crate::model::area::Area;
use crate::names;
use crate::syntax::{Args, Word};

pub(crate) fn signal(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.need_board()?;
    let name = (args.leading_words() % 2 == 1)
        .then(|| args.word("the name"))
        .transpose()?
        .map(|word| word.name());
    name.as_deref().map(names::check).transpose()?;
    let mut pads = Vec::new();
    let by_name =
        |cx: &mut Edit, pads: &mut Vec<(String, String)>, element: Word, args: &mut Args| {
            let pad = args.word("a pad")?.text;
            pick::named(cx, &element.text)?;
            let land = cx
                .lookup()
                .land(&element.text, &pad)
                .ok_or_else(|| fault!("unknown pad {pad} of {}", element.text))?;
            pads.push((land.element.name.clone(), land.contact.name().to_owned()));
            Ok(())
        };
    cx.clicks(args, &mut pads, by_name, |cx, pads, at, _| {
        let lands = cx.lookup().lands_near(Area::at(at)).filter(|land| land.covers(at));
        let land = lands.min_by(|one, other| one.at.distance(at).total_cmp(&other.at.distance(at)));
        let land = land.ok_or_else(|| fault!("there is no pad at {}", words::point(at)))?;
        pads.push((land.element.name.clone(), land.contact.name().to_owned()));
        Ok(())
    })?;
    if pads.is_empty() {
        return cx.needs_person("pads to be chosen");
    }
    let first = pads.iter().find_map(|(element, pad)| cx.lookup().signal_of(element, pad));
    let mut signal = match (name, first) {
        (Some(name), Some(first)) => board::rename_signal(cx, first, &name),
        (Some(name), None) => board::signal_named(cx, &name),
        (None, first) => first.unwrap_or_else(|| board::new_signal(cx)),
    };
    for (element, pad) in &pads {
        match cx.lookup().signal_of(element, pad) {
            Some(other) => {
                signal =
                    board::rename_signal(cx, other, &board::all_signals(cx)[signal].name.clone())
            }
            None => board::connect(cx, signal, element, pad),
        }
    }
    if cx.edit_count() > 0 {
        partner::warn_if_linked(cx);
    }
    Ok(())
}

/// The layers of a via, as in `1-16`.
pub(crate) fn extent(word: &Word) -> Option<Outcome<Extent>> {
    let (one, other) = word.bare()?.split_once('-')?;
    let (one, other): (u8, u8) = (one.parse().ok()?, other.parse().ok()?);
    let is_valid = layer::is_copper(one) && layer::is_copper(other) && one != other;
    let extent = Extent { top: one.min(other), bottom: one.max(other) };
    Some(
        is_valid
            .then_some(extent)
            .ok_or_else(|| fault!("a via spans two of the layers 1 to 16, not {}", word.text)),
    )
}

pub(crate) fn via(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.need_board()?;
    let mut options = (None, false);
    let option =
        |cx: &mut Edit, (name, has_stop): &mut (Option<String>, bool), word: Word, _: &mut Args| {
            if let Some(diameter) = word.number() {
                cx.set().via.diameter = cx.length(diameter)?;
            } else if let Some(extent) = extent(&word) {
                cx.set().via.extent = extent?;
            } else if let Some(shape) = word.option(&PadShape::WORDS[..3]) {
                cx.set().via.shape = shape;
            } else if word.is("auto") {
                cx.set().via.diameter = 0;
            } else if word.is("stop") {
                *has_stop = true;
            } else if !word.text.is_empty() {
                names::check(&word.text)?;
                *name = Some(word.name());
            }
            Ok(())
        };
    cx.clicks(args, &mut options, option, |cx, (name, always_stop), at, _| {
        let signal = board::signal_for(cx, name.as_deref(), &[at], 0);
        let via =
            Via { at, drill: cx.settings().drill, always_stop: *always_stop, ..cx.settings().via };
        board::in_signal(cx, signal).add(via);
        Ok(())
    })
}
