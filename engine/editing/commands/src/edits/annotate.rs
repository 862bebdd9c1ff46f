//! Does to a board what an edit has changed in the demands of its schematic.

use eyrie_design::*;
use rustc_hash::FxHashSet;

use super::board::{self, element_id};
use super::embed::{self, Supplier};
use super::{attributes, drag, partner, tables};
use crate::access::{Context, Edit};
use crate::demands::{Component, Demands};
use crate::fault::Outcome;
use crate::model::entity::live;

/// Runs an edit. In a schematic, what it changes in the parts and nets that it has asked to be
/// watched is done to the board too.
pub(crate) fn forward<T>(cx: &mut Edit, edit: impl FnOnce(&mut Edit) -> Outcome<T>) -> Outcome<T> {
    let Some(board) = cx.design().schematic().is_some().then(|| partner::partner(cx)).flatten()
    else {
        return edit(cx);
    };
    // In a hierarchy one edit reaches many elements, under other names, so all is compared.
    let is_flat = cx.design().schematic().is_some_and(|it| it.modules.is_empty());
    let whole = (!is_flat).then(|| all_demands(cx));
    let outer = std::mem::replace(&mut cx.watched, is_flat.then(Demands::default));
    let result = edit(cx);
    let watched = std::mem::replace(&mut cx.watched, outer).unwrap_or_default();
    let result = result?;
    let after = if is_flat { watched.now(cx.lookup()) } else { all_demands(cx) };
    carry_over(cx, board, &whole.unwrap_or(watched), &after);
    Ok(result)
}

/// Gives a new board all that the current schematic has.
pub(crate) fn fill(cx: &mut Edit, board: usize) {
    let (own, classes) = (cx.current(), cx.design().classes().to_vec());
    cx.within(board, |cx| tables::classes(cx).set(ObjectId::default(), classes));
    carry_over(cx, board, &Demands::default(), &all_demands(cx));
    partner::set_consistent(cx, [own, board], true);
}

fn all_demands(cx: &Context) -> Demands {
    let all = Demands::of_all(cx.document().design());
    cx.charge(100 * (all.nets.len() + all.components.len()));
    all
}

fn carry_over(cx: &mut Edit, board: usize, before: &Demands, after: &Demands) {
    let schematic = cx.document().draft.working().clone();
    cx.within(board, |cx| {
        // First, so that the airwires of a pad that leaves are found where it still is.
        let renamed = renamed_nets(cx, before, after);
        let mut pads: Vec<_> = before.nets.keys().chain(after.nets.keys()).collect();
        pads.retain(|pad| match (before.nets.get(*pad), after.nets.get(*pad)) {
            (Some((old, _)), Some((new, _))) => {
                old != new && renamed.binary_search(&(old, new)).is_err()
            }
            _ => true,
        });
        pads.sort();
        pads.dedup();
        pads.iter().for_each(|(element, pad)| board::disconnect(cx, element, pad));
        for (old, new) in renamed {
            if let Some(signal) = board::find_signal(cx, old) {
                board::rename_signal(cx, signal, new);
            }
        }
        update_elements(cx, &schematic, before, after);
        for pad in pads {
            if let Some((net, _)) = after.nets.get(pad) {
                let signal = board::signal_named(cx, net);
                board::connect(cx, signal, &pad.0, &pad.1);
            }
        }
        update_classes(cx, before, after);
        let signals =
            before.nets.values().filter_map(|(net, _)| board::find_signal(cx, net)).collect();
        board::remove_empty_signals(cx, signals);
    });
}

/// The nets that are gone, in order, each with the one that has taken all its remaining pads.
fn renamed_nets<'a>(
    cx: &Context,
    before: &'a Demands,
    after: &'a Demands,
) -> Vec<(&'a String, &'a String)> {
    let remaining: FxHashSet<_> = after.nets.values().map(|net| &net.0).collect();
    let gone = before.nets.iter().filter(|(_, net)| !remaining.contains(&net.0));
    let mut pairs: Vec<_> =
        gone.filter_map(|(pad, old)| Some((&old.0, &after.nets.get(pad)?.0))).collect();
    pairs.sort();
    pairs.dedup();
    let has_other_parts = |net: &str| {
        let mut pads = board::find_signal(cx, net)
            .into_iter()
            .flat_map(|it| live(&board::all_signals(cx)[it].contact_refs));
        pads.any(|pad| !before.components.contains_key(&pad.element))
    };
    let runs = pairs.chunk_by(|one, other| one.0 == other.0);
    runs.filter(|run| run.len() == 1 && !has_other_parts(run[0].0)).map(|run| run[0]).collect()
}

fn update_classes(cx: &mut Edit, before: &Demands, after: &Demands) {
    let of_pads = after.nets.iter().filter(|(pad, net)| before.nets.get(*pad) != Some(net));
    let of_nets =
        after.classes.iter().filter(|(net, class)| before.classes.get(*net) != Some(class));
    for (net, class) in of_pads.map(|(_, (net, class))| (net, class)).chain(of_nets) {
        if let Some(signal) = board::find_signal(cx, net) {
            board::set_signal_class(cx, signal, *class);
        }
    }
}

fn update_elements(cx: &mut Edit, schematic: &Design, before: &Demands, after: &Demands) {
    let gone = before.components.keys().filter(|name| !after.components.contains_key(*name));
    let gone = Vec::from_iter(gone.filter_map(|name| cx.lookup().element(name)));
    board::elements(cx).remove_many(gone);
    let mut changed: Vec<_> = after.components.iter().collect();
    changed.retain(|(name, new)| {
        before.components.get(*name).is_none_or(|old| old.element != new.element)
    });
    changed.sort_by(|one, other| eyrie_text::natural_cmp(one.0, other.0));
    for (name, Component { library, element: new }) in changed {
        let library = &schematic.libraries()[*library];
        embed::package(cx, Supplier::embedded(schematic, library), &new.package);
        let blank = Element { name: name.clone(), populate: true, ..Element::default() };
        let index = cx.lookup().element(name).unwrap_or_else(|| {
            let at = cx.lookup().parking_place();
            let Element { library, library_urn, package, .. } = new.clone();
            board::elements(cx).add(Element { at, library, library_urn, package, ..blank.clone() })
        });
        let old = before.components.get(name).map_or(&blank, |old| &old.element);
        drag::repackage(cx, index, new);
        if old.value != new.value {
            board::elements(cx).update(index, |it| it.value.clone_from(&new.value));
        }
        for Attribute { name, value, .. } in old.attributes.iter().chain(&new.attributes) {
            let wanted = Attribute::value_in(&new.attributes, name);
            if value.is_some() && Attribute::value_in(&old.attributes, name) != wanted {
                attributes::set_hidden(cx, element_id(index), name, wanted);
            }
        }
    }
}
