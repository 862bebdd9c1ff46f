//! MARK and SHOW.

use eyrie_design::*;
use eyrie_shapes::Target;
use eyrie_text::wildcard_match;
use rustc_hash::FxHashSet;

use crate::access::{Clicks, Context, View};
use crate::edits::pick;
use crate::fault::Outcome;
use crate::model::entity::live;
use crate::model::ids::ItemIds;
use crate::model::object::Seen;
use crate::model::parts;
use crate::syntax::{Args, Word};

pub(crate) fn mark(cx: &mut View, args: &mut Args) -> Outcome {
    cx.set().mark = args.next_click().map(|click| cx.point(click)).transpose()?;
    Ok(())
}

pub(crate) fn show(cx: &mut View, args: &mut Args) -> Outcome {
    let mut shown = Vec::new();
    let by_name = |cx: &mut View, shown: &mut Vec<Target>, word: Word, _: &mut Args| {
        let found = if word.is("@") { return Ok(()) } else { matching(cx, &word.text) };
        if found.is_empty() {
            cx.warn(&format!("nothing is called {}", word.text));
        }
        shown.extend(found);
        Ok(())
    };
    cx.clicks(args, &mut shown, by_name, |cx, shown, at, click| {
        shown.extend(pick::clicked(cx, at, click, &|_, _| true).into_iter().map(Target::Item));
        Ok(())
    })?;
    // The canvas draws the design without its gaps.
    let mut items = None;
    for target in shown.iter_mut().filter(|_| cx.document().draft.has_gaps()) {
        if let Target::Item(item) = target {
            let items =
                items.get_or_insert_with(|| ItemIds::of(cx.document().design(), item.drawing));
            *item = cx.object(*item).and_then(|seen| items.get(seen.id())).unwrap_or(*item);
        }
    }
    cx.set().shown = shown;
    Ok(())
}

fn matching(cx: &Context, pattern: &str) -> Vec<Target> {
    let members = bus_members(pattern);
    let fits = |name: &str| {
        let is_member = pattern.contains("..") && members.iter().any(|it| same_name(it, name));
        is_member || same_name(pattern, name) || wildcard_match(pattern, name)
    };
    let mut found = Vec::new();
    cx.walk(&mut |id, seen| match seen {
        Seen::Instance(it) if pattern.len() > it.part.len() && pattern.starts_with(&it.part) => {
            let is_meant = fits(&it.part) || same_name(pattern, &format!("{}{}", it.part, it.gate));
            found.extend(is_meant.then(|| Target::Part(it.part.clone())));
        }
        Seen::Element(_) | Seen::Instance(_) => {}
        _ => found.extend(seen.name().filter(|name| fits(name)).map(|_| Target::Item(id))),
    });
    let module = cx.document().drawing.and_then(parts::module_of);
    let (board, circuit) = (cx.design().board(), parts::circuit(cx.design(), module));
    let parts = circuit.iter().flat_map(|it| live(&it.parts)).map(|it| &it.name);
    let parts = parts.chain(board.iter().flat_map(|it| live(&it.elements)).map(|it| &it.name));
    let nets =
        circuit.iter().flat_map(|it| &it.sheets).flat_map(|it| live(&it.nets)).map(|it| &it.name);
    let nets = nets.chain(board.iter().flat_map(|it| live(&it.signals)).map(|it| &it.name));
    let parts = parts.filter(|name| fits(name)).cloned().map(Target::Part);
    found.extend(parts.chain(nets.filter(|name| fits(name)).cloned().map(Target::Net)));
    let mut known = FxHashSet::default();
    found.retain(|target| known.insert(target.clone()));
    found
}
