//! Does to a board what has changed in the demands of its schematic.

use eyrie_design::*;
use rustc_hash::FxHashSet;

use super::demands::{Component, Demands};
use super::element_id;
use crate::context::Context;
use crate::entity::live;
use crate::run::Supplier;

pub(super) fn carry_over(cx: &mut Context, board: usize, before: &Demands, after: &Demands) {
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
        pads.iter().for_each(|(element, pad)| cx.disconnect(element, pad));
        for (old, new) in renamed {
            if let Some(signal) = cx.find_signal(old) {
                cx.rename_signal(signal, new);
            }
        }
        update_elements(cx, &schematic, before, after);
        for pad in pads {
            if let Some((net, _)) = after.nets.get(pad) {
                let signal = cx.signal_named(net);
                cx.connect(signal, &pad.0, &pad.1);
            }
        }
        update_classes(cx, before, after);
        let signals = before.nets.values().filter_map(|(net, _)| cx.find_signal(net)).collect();
        cx.remove_empty_signals(signals);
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
        let mut pads =
            cx.find_signal(net).into_iter().flat_map(|it| live(&cx.all_signals()[it].contact_refs));
        pads.any(|pad| !before.components.contains_key(&pad.element))
    };
    let runs = pairs.chunk_by(|one, other| one.0 == other.0);
    runs.filter(|run| run.len() == 1 && !has_other_parts(run[0].0)).map(|run| run[0]).collect()
}

fn update_classes(cx: &mut Context, before: &Demands, after: &Demands) {
    let of_pads = after.nets.iter().filter(|(pad, net)| before.nets.get(*pad) != Some(net));
    let of_nets =
        after.classes.iter().filter(|(net, class)| before.classes.get(*net) != Some(class));
    for (net, class) in of_pads.map(|(_, (net, class))| (net, class)).chain(of_nets) {
        if let Some(signal) = cx.find_signal(net) {
            cx.set_signal_class(signal, *class);
        }
    }
}

fn update_elements(cx: &mut Context, schematic: &Design, before: &Demands, after: &Demands) {
    let gone = before.components.keys().filter(|name| !after.components.contains_key(*name));
    let gone = Vec::from_iter(gone.filter_map(|name| cx.lookup().element(name)));

    cx.elements().remove_many(gone);
    let mut changed: Vec<_> = after.components.iter().collect();
    changed.retain(|(name, new)| {
        before.components.get(*name).is_none_or(|old| old.element != new.element)
    });
    changed.sort_by(|one, other| eyrie_text::natural_cmp(one.0, other.0));
    for (name, Component { library, element: new }) in changed {
        let library = &schematic.libraries()[*library];
        cx.embed_package(Supplier::embedded(schematic, library), &new.package);
        let blank = Element { name: name.clone(), populate: true, ..Element::default() };
        let index = cx.lookup().element(name).unwrap_or_else(|| {
            let at = cx.lookup().parking_place();
            let Element { library, library_urn, package, .. } = new.clone();
            cx.elements().add(Element { at, library, library_urn, package, ..blank.clone() })
        });
        let old = before.components.get(name).map_or(&blank, |old| &old.element);
        cx.repackage(index, new);
        if old.value != new.value {
            cx.elements().update(index, |it| it.value.clone_from(&new.value));
        }
        for Attribute { name, value, .. } in old.attributes.iter().chain(&new.attributes) {
            let wanted = Attribute::value_in(&new.attributes, name);
            if value.is_some() && Attribute::value_in(&old.attributes, name) != wanted {
                cx.set_hidden_attribute(element_id(index), name, wanted);
            }
        }
    }
}
