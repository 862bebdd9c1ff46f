//! The other half of a board or schematic, and what stands for a part in it.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Context, Edit};
use crate::demands::components;
use crate::fault::Outcome;
use crate::model::entity::live;
use crate::model::{object, parts};

/// The other half of the current design, if the two had the same parts before any edit.
pub(crate) fn partner(cx: &mut Edit) -> Option<usize> {
    let own = cx.current();
    let other = cx.state().partner_of(own)?;
    let documents = &cx.state().documents;
    if documents[own].is_consistent.and(documents[other].is_consistent).is_none() {
        let pair = [&documents[own].before, &documents[other].before];
        let (board, schematic) =
            (pair.iter().find_map(|it| it.board())?, pair.iter().find_map(|it| it.schematic())?);
        let agree = have_the_same_parts(board, schematic);
        set_consistent(cx, [own, other], agree);
    }
    if cx.document().is_consistent != Some(true) {
        cx.note("the board and the schematic have different parts, so no change is carried over");
        return None;
    }
    Some(other)
}

pub(super) fn set_consistent(cx: &mut Edit, pair: [usize; 2], agree: bool) {
    for index in pair {
        cx.within(index, |cx| cx.document_mut().is_consistent = Some(agree));
    }
}

fn have_the_same_parts(board: &Board, schematic: &Schematic) -> bool {
    let (links, mut wanted) = (BoardLinks::new(board), components(schematic));
    let has_contacts = |index| links.package(board, index).is_some_and(|it| it.contact_count() > 0);
    let mut elements = board.elements.iter().enumerate();
    elements.all(|(index, it)| wanted.remove(&it.name).is_some() || !has_contacts(index))
        && wanted.is_empty()
}

/// For a change of the board's parts or connections, which only the schematic may make.
pub(crate) fn warn_if_linked(cx: &mut Edit) {
    if cx.design().board().is_some() && partner(cx).is_some() {
        cx.warn("EAGLE refuses this while the schematic is open; the two no longer agree");
    }
}

/// Works on the current design and, as they share their layers, on a consistent partner.
pub(crate) fn on_both(cx: &mut Edit, work: &dyn Fn(&mut Edit)) {
    let partner = partner(cx);
    work(cx);
    if let Some(partner) = partner {
        cx.within(partner, work);
    }
}

/// Comes before an edit of a part's device or connections that `forward` is to carry over.
pub(crate) fn watch_part(cx: &mut Edit, name: &str) {
    if let Some(mut watched) = cx.watched.take() {
        watched.add_part(cx.lookup(), name);
        cx.watched = Some(watched);
    }
}

/// Comes before the pins of a segment go to another net, or to none.
pub(crate) fn watch_segment(cx: &mut Edit, sheet: DrawingId, parent: Parent) {
    let segment = object::segment(cx.design(), sheet, parent).filter(|_| cx.watched.is_some());
    let pins = segment.into_iter().flat_map(|it| &it.pin_refs);
    Vec::from_iter(pins.map(|pin| pin.part.clone())).iter().for_each(|it| watch_part(cx, it));
}

/// Comes before the net of that name is made or gets another class.
pub(crate) fn watch_class(cx: &mut Edit, net: &str) {
    if let Some(mut watched) = cx.watched.take() {
        watched.add_class(cx.lookup(), net);
        cx.watched = Some(watched);
    }
}

/// A part, in the schematic with the given index among the documents.
#[derive(Clone, Copy)]
pub(crate) struct PartAt {
    pub document: usize,
    pub module: Option<u32>,
    pub index: usize,
}

/// The part of an instance, or of an element of a consistent board.
pub(crate) fn part_of(cx: &mut Edit, id: ItemId) -> Outcome<Option<PartAt>> {
    let name = cx.object(id).and_then(|seen| seen.name()).unwrap_or_default().to_owned();
    let (document, module) = match id.kind {
        Kind::Instance => (Some(cx.current()), parts::module_of(id.drawing)),
        Kind::Element => (partner(cx), None),
        _ => return Ok(None),
    };
    let Some(document) = document else { return Ok(None) };
    if let Some((index, _)) = cx.lookup_in(document).part(module, &name) {
        return Ok(Some(PartAt { document, module, index }));
    }
    let has_modules =
        cx.lookup_in(document).design.schematic().is_some_and(|it| !it.modules.is_empty());
    let schematic =
        has_modules.then(|| cx.state().documents[document].design().schematic()).flatten();
    if schematic.is_some_and(|it| components(it).contains_key(&name)) {
        return Err(fault!("{name} belongs to a module; change it in the schematic"));
    }
    Ok(None)
}

/// The elements that stand for a part of the current schematic, and the board that has them.
pub(crate) fn elements_of(cx: &mut Edit, part: PartAt) -> Option<(usize, Vec<usize>)> {
    let board = partner(cx)?;
    let names = board_names(cx, part);
    Some((board, names.iter().filter_map(|name| cx.lookup_in(board).element(name)).collect()))
}

/// One name, or in a module one for each of its instances.
pub(crate) fn board_names(cx: &Context, part: PartAt) -> Vec<String> {
    let Some(Circuit { parts, .. }) = parts::circuit(cx.design(), part.module) else {
        return Vec::new();
    };
    if part.module.is_none() {
        return vec![parts[part.index].name.clone()];
    }
    let Some(schematic) = cx.document().design().schematic() else { return Vec::new() };
    let number = live(&parts[..part.index]).count();
    let Hierarchy { scopes, parts, .. } =
        Hierarchy::new(schematic, &SchematicLinks::new(schematic));
    let is_it = |flat: &FlatPart| {
        scopes[flat.scope as usize].module == part.module && flat.part as usize == number
    };
    parts.into_iter().filter(is_it).map(|flat| flat.name).collect()
}
