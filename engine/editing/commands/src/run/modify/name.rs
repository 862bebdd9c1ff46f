//! NAME and VALUE.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Clicks, Edit};
use crate::edits::board::{self, element_id, member_count, signal_index};
use crate::edits::partner::{self, PartAt};
use crate::edits::pick::{self, is_part};
use crate::edits::{annotate, library, schematic};
use crate::fault::{Fault, Outcome};
use crate::index::List;
use crate::model::object::{Object, Seen, nets_of, segment_at};
use crate::model::parts;
use crate::names;
use crate::syntax::{Args, Word};

pub(crate) fn name(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let word = |cx: &mut Edit, new: &mut Option<String>, word: Word, args: &mut Args| {
        *new = None;
        let Some(second) = args.next_word() else {
            *new = Some(word.name());
            return if args.is_empty() { cx.needs_person("a name to be typed") } else { Ok(()) };
        };
        match pick::named(cx, &word.text) {
            Ok(id) => rename(cx, id, &second.name()),
            Err(cause) => rename_whole_net(cx, &word.text, &second.name()).unwrap_or(Err(cause)),
        }
    };
    cx.clicks(args, &mut None, word, |cx, new, at, _| {
        let Some(new) = new else { return cx.needs_person("a name to be typed") };
        let has_name =
            |id: ItemId, seen: Seen| seen.name().is_some() || id.parent != Parent::Drawing;
        let id = pick::nearest(cx, at, &has_name)
            .and_then(|id| if id.kind == Kind::Attribute { id.owner() } else { Some(id) });
        id.map_or(Ok(()), |id| rename(cx, id, new))
    })
}

/// EAGLE 9 takes the name of a signal or net too. `None` if there is none of that name.
fn rename_whole_net(cx: &mut Edit, old: &str, new: &str) -> Option<Outcome> {
    if let Some(signal) = board::find_signal(cx, old) {
        return Some(names::check(new).and_then(|()| rename_signal(cx, signal, new)));
    }
    let drawing = cx.sheet().ok()?;
    let find = |list: List| list.entry(cx.lookup().position(list, old)?).name(cx.design());
    let old = schematic::net_lists(cx, drawing, Kind::Net).into_iter().find_map(find)?.to_owned();
    Some(names::check(new).and_then(|()| {
        annotate::forward(cx, |cx| {
            schematic::rename_net(cx, drawing, Kind::Net, &old, new);
            Ok(())
        })
    }))
}

fn rename(cx: &mut Edit, id: ItemId, new: &str) -> Outcome {
    names::check(new)?;
    if let Some((kind, net, segment)) = segment_at(id.parent) {
        return annotate::forward(cx, |cx| {
            if cx.settings().renames_whole_nets {
                let old = nets_of(cx.design(), id.drawing, kind)[net].name.clone();
                schematic::rename_net(cx, id.drawing, kind, &old, new);
            } else {
                schematic::move_segments(cx, (id.drawing, kind, net), Some(segment), new);
            }
            Ok(())
        });
    }
    if let Some(index) = signal_index(id) {
        if id.kind != Kind::Polygon || member_count(&board::all_signals(cx)[index]) == 1 {
            return rename_signal(cx, index, new);
        }
        let target = Parent::Signal(board::signal_named(cx, new) as u32);
        if target != id.parent
            && let Some(polygon) = cx.remove(id)
        {
            cx.put(id.drawing, target, polygon);
        }
        return Ok(());
    }
    if let Some(part) = partner::part_of(cx, id)? {
        return cx.within(part.document, |cx| rename_part(cx, part, new));
    }
    let old = cx.object(id).and_then(Seen::name).ok_or("this object has no name")?.to_owned();
    if pick::named(cx, new).is_ok_and(|other| other != id && other.kind != Kind::Attribute) {
        return Err(Fault::taken(new));
    }
    match id.kind {
        Kind::Element => rename_element(cx, id.index as usize, new),
        Kind::ModuleInstance => return Err("renaming a module instance is not supported".into()),
        _ => {
            library::rewire(cx, id, &old, Some(new));
            cx.update(id, |object| object.rename(new));
        }
    }
    Ok(())
}

fn rename_signal(cx: &mut Edit, index: usize, new: &str) -> Outcome {
    let old = board::all_signals(cx)[index].name.clone();
    let schematic = partner::partner(cx);
    board::rename_signal(cx, index, new);
    let top = DrawingId::Sheet { module: None, sheet: 0 };
    if let Some(schematic) = schematic {
        cx.within(schematic, |cx| schematic::rename_net(cx, top, Kind::Net, &old, new))
    }
    Ok(())
}

fn rename_element(cx: &mut Edit, index: usize, new: &str) {
    let old = board::elements(cx).items()[index].name.clone();
    board::elements(cx).update(index, |it| new.clone_into(&mut it.name));
    for entry in cx.lookup().connections(DrawingId::Board, &old) {
        if let Parent::Signal(signal) = entry.list.parent() {
            board::contact_refs(cx, signal as usize)
                .update(entry.index(), |it| new.clone_into(&mut it.element));
        }
    }
}

fn rename_part(cx: &mut Edit, part: PartAt, new: &str) -> Outcome {
    if cx.lookup().part(part.module, new).is_some_and(|(other, _)| other != part.index) {
        return Err(Fault::taken(new));
    }
    let (old, board) =
        (schematic::parts(cx, part.module).items()[part.index].name.clone(), partner::partner(cx));
    let old_names = partner::board_names(cx, part);
    schematic::parts(cx, part.module).update(part.index, |it| new.clone_into(&mut it.name));
    for sheet in schematic::siblings(cx, DrawingId::Sheet { module: part.module, sheet: 0 }) {
        for id in Vec::from_iter(cx.lookup().instances(sheet, &old).map(|(id, _)| id)) {
            cx.update(id, |instance| instance.rename(new));
        }
        for entry in Vec::from_iter(cx.lookup().pin_refs(sheet, &old).into_iter().map(|it| it.0)) {
            schematic::pin_refs(cx, sheet, entry.list.parent())
                .update(entry.index(), |it| new.clone_into(&mut it.part));
        }
    }
    let (Some(board), new_names) = (board, partner::board_names(cx, part)) else {
        return Ok(());
    };
    cx.within(board, |cx| {
        for (old, new) in old_names.iter().zip(&new_names) {
            let [own, other] = [old, new].map(|name| cx.lookup().element(name));
            if other.is_some() && other != own {
                return Err(fault!("{} on the board", Fault::taken(new)));
            }
            if let Some(index) = own {
                rename_element(cx, index, new)
            }
        }
        Ok(())
    })
}

pub(crate) fn value(cx: &mut Edit, args: &mut Args) -> Outcome {
    match cx.drawing()? {
        DrawingId::DeviceSet(index) => {
            let is_on = args.switch("the user value")?;
            library::device_sets(cx, 0).update(index as usize, |set| set.user_value = is_on);
            return Ok(());
        }
        DrawingId::Board | DrawingId::Sheet { .. } => cx.need_default_variant()?,
        _ => return Err(cx.only_in("a board, a schematic or a device set")),
    }
    let word = |cx: &mut Edit, value: &mut Option<String>, word: Word, args: &mut Args| match args
        .next_word()
    {
        Some(second) => pick::named(cx, &word.text).and_then(|id| set_value(cx, id, &second.text)),
        None if args.is_empty() => cx.needs_person("a value to be typed"),
        None => {
            *value = Some(word.text);
            Ok(())
        }
    };
    cx.clicks(args, &mut None, word, |cx, value, at, click| {
        let Some(value) = value else { return cx.needs_person("a value to be typed") };
        pick::clicked(cx, at, click, &is_part)
            .into_iter()
            .try_for_each(|id| set_value(cx, id, value))
    })
}

pub(super) fn set_value(cx: &mut Edit, id: ItemId, value: &str) -> Outcome {
    let id = if id.kind == Kind::Attribute { id.owner().unwrap_or(id) } else { id };
    let set_element = |cx: &mut Edit, id| {
        cx.update(id, |object| {
            if let Object::Element(element) = object {
                value.clone_into(&mut element.value);
            }
        });
    };
    let Some(part) = partner::part_of(cx, id)? else {
        set_element(cx, id);
        return if id.kind == Kind::Element {
            Ok(())
        } else {
            Err("this object has no value".into())
        };
    };
    cx.within(part.document, |cx| {
        let own =
            Part { value: None, ..schematic::parts(cx, part.module).items()[part.index].clone() };
        let is_implied = parts::device_of(cx.design(), &own)
            .is_some_and(|it| own.value_in("", it.set, it.device) == value);
        schematic::parts(cx, part.module).update(part.index, |it| {
            if it.value.as_deref() != Some(value) {
                it.value = (!is_implied).then(|| value.to_owned());
            }
        });
        if let Some((board, elements)) = partner::elements_of(cx, part) {
            cx.within(board, |cx| {
                elements.into_iter().for_each(|index| set_element(cx, element_id(index)))
            });
        }
    });
    Ok(())
}
