//! Keeps a board and its schematic in step.

mod board;
mod demands;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

pub(crate) use demands::Demands;

use crate::context::Context;
use crate::entity::live;
use crate::history::Handle;
use crate::index::List;
use crate::{Outcome, parts};
use board::carry_over;
use demands::components;

impl Context<'_> {
    pub fn elements(&mut self) -> Handle<'_, Vec<Element>> {
        self.list(DrawingId::Board, Parent::Drawing)
    }

    pub fn signals(&mut self) -> Handle<'_, Vec<Signal>> {
        self.edit(|design| Some(&mut design.board_mut()?.signals))
            .indexed_as(List::top(DrawingId::Board, Kind::Signal))
    }

    pub fn parts(&mut self, module: Option<u32>) -> Handle<'_, Vec<Part>> {
        self.edit(move |design| Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.parts))
            .indexed_as(List::Parts(module))
    }

    /// Comes before an edit of a part's device or connections that [`forward`] is to carry over.
    pub fn watch_part(&mut self, name: &str) {
        if let Some(mut watched) = self.watched.take() {
            watched.add_part(self.lookup(), name);
            self.watched = Some(watched);
        }
    }

    /// Comes before the pins of a segment go to another net, or to none.
    pub fn watch_segment(&mut self, sheet: DrawingId, parent: Parent) {
        let segment =
            crate::object::segment(self.design(), sheet, parent).filter(|_| self.watched.is_some());
        let pins = segment.into_iter().flat_map(|it| &it.pin_refs);
        Vec::from_iter(pins.map(|pin| pin.part.clone())).iter().for_each(|it| self.watch_part(it));
    }

    /// Comes before the net of that name is made or gets another class.
    pub fn watch_class(&mut self, net: &str) {
        if let Some(mut watched) = self.watched.take() {
            watched.add_class(self.lookup(), net);
            self.watched = Some(watched);
        }
    }

    /// For a change of the board's parts or connections, which only the schematic may make.
    pub fn warn_if_linked(&mut self) {
        if self.design().board().is_some() && partner(self).is_some() {
            self.warn("EAGLE refuses this while the schematic is open; the two no longer agree");
        }
    }
}

/// The other half of the current design, if the two had the same parts before any edit.
pub(crate) fn partner(cx: &mut Context) -> Option<usize> {
    let own = cx.current();
    let other = cx.state.partner_of(own)?;
    let documents = &mut cx.state.documents;
    if documents[own].is_consistent.and(documents[other].is_consistent).is_none() {
        let pair = [&documents[own].before, &documents[other].before];
        let (board, schematic) =
            (pair.iter().find_map(|it| it.board())?, pair.iter().find_map(|it| it.schematic())?);
        let agree = Some(have_the_same_parts(board, schematic));
        (documents[own].is_consistent, documents[other].is_consistent) = (agree, agree);
    }
    if documents[own].is_consistent != Some(true) {
        cx.note("the board and the schematic have different parts, so no change is carried over");
        return None;
    }
    Some(other)
}

fn have_the_same_parts(board: &Board, schematic: &Schematic) -> bool {
    let (links, mut wanted) = (BoardLinks::new(board), components(schematic));
    let has_contacts = |index| links.package(board, index).is_some_and(|it| it.contact_count() > 0);
    let mut elements = board.elements.iter().enumerate();
    elements.all(|(index, it)| wanted.remove(&it.name).is_some() || !has_contacts(index))
        && wanted.is_empty()
}

/// Runs an edit. In a schematic, what it changes in the parts and nets that it has asked to be
/// watched is done to the board too.
pub(crate) fn forward<T>(
    cx: &mut Context,
    edit: impl FnOnce(&mut Context) -> Outcome<T>,
) -> Outcome<T> {
    let Some(board) = cx.design().schematic().is_some().then(|| partner(cx)).flatten() else {
        return edit(cx);
    };
    // In a hierarchy one edit reaches many elements, under other names, so all is compared.
    let is_flat = cx.design().schematic().is_some_and(|it| it.modules.is_empty());
    let whole = (!is_flat).then(|| Demands::of_all(cx));
    let outer = std::mem::replace(&mut cx.watched, is_flat.then(Demands::default));
    let result = edit(cx);
    let watched = std::mem::replace(&mut cx.watched, outer).unwrap_or_default();
    let result = result?;
    let after = if is_flat { watched.now(cx.lookup()) } else { Demands::of_all(cx) };
    carry_over(cx, board, &whole.unwrap_or(watched), &after);
    Ok(result)
}

/// Gives a new board all that the current schematic has.
pub(crate) fn fill(cx: &mut Context, board: usize) {
    let (own, classes) = (cx.current(), cx.design().classes().to_vec());
    cx.within(board, |cx| cx.classes().set(ObjectId::default(), classes));
    carry_over(cx, board, &Demands::default(), &Demands::of_all(cx));
    for index in [own, board] {
        cx.state.documents[index].is_consistent = Some(true);
    }
}

pub(crate) fn element_id(index: usize) -> ItemId {
    ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Element, index)
}

/// A part, in the schematic with the given index among the documents.
#[derive(Clone, Copy)]
pub(crate) struct PartAt {
    pub document: usize,
    pub module: Option<u32>,
    pub index: usize,
}

/// The part of an instance, or of an element of a consistent board.
pub(crate) fn part_of(cx: &mut Context, id: ItemId) -> Outcome<Option<PartAt>> {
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
        has_modules.then(|| cx.state.documents[document].design().schematic()).flatten();
    if schematic.is_some_and(|it| components(it).contains_key(&name)) {
        return Err(format!("{name} belongs to a module; change it in the schematic"));
    }
    Ok(None)
}

/// The elements that stand for a part of the current schematic, and the board that has them.
pub(crate) fn elements_of(cx: &mut Context, part: PartAt) -> Option<(usize, Vec<usize>)> {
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
