//! NAME and VALUE.

use eyrie_design::Part;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::signal::{member_count, signal_index};
use crate::annotate::{self, PartAt, element_id};
use crate::context::Context;
use crate::index::List;
use crate::object::{Object, Seen, nets_of, segment_at};
use crate::syntax::{Args, Word};
use crate::{Outcome, names, parts};

pub(crate) fn name(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let word = |cx: &mut Context, new: &mut Option<String>, word: Word, args: &mut Args| {
        *new = None;
        let Some(second) = args.next_word() else {
            *new = Some(word.name());
            return if args.is_empty() { cx.needs_person("a name to be typed") } else { Ok(()) };
        };
        match cx.named(&word.text) {
            Ok(id) => rename(cx, id, &second.name()),
            Err(cause) => rename_whole_net(cx, &word.text, &second.name()).unwrap_or(Err(cause)),
        }
    };
    cx.clicks(args, &mut None, word, |cx, new, at, _| {
        let Some(new) = new else { return cx.needs_person("a name to be typed") };
        let has_name =
            |id: ItemId, seen: Seen| seen.name().is_some() || id.parent != Parent::Drawing;
        let id = cx
            .pick(at, &has_name)
            .and_then(|id| if id.kind == Kind::Attribute { id.owner() } else { Some(id) });
        id.map_or(Ok(()), |id| rename(cx, id, new))
    })
}

/// EAGLE 9 takes the name of a signal or net too. `None` if there is none of that name.
fn rename_whole_net(cx: &mut Context, old: &str, new: &str) -> Option<Outcome> {
    if let Some(signal) = cx.find_signal(old) {
        return Some(names::check(new).and_then(|()| rename_signal(cx, signal, new)));
    }
    let drawing = cx.sheet().ok()?;
    let find = |list: List| list.entry(cx.lookup().position(list, old)?).name(cx.design());
    let old = cx.net_lists(drawing, Kind::Net).into_iter().find_map(find)?.to_owned();
    Some(names::check(new).and_then(|()| {
        annotate::forward(cx, |cx| {
            cx.rename_net(drawing, Kind::Net, &old, new);
            Ok(())
        })
    }))
}

fn rename(cx: &mut Context, id: ItemId, new: &str) -> Outcome {
    names::check(new)?;
    if let Some((kind, net, segment)) = segment_at(id.parent) {
        return annotate::forward(cx, |cx| {
            if cx.settings().renames_whole_nets {
                let old = nets_of(cx.design(), id.drawing, kind)[net].name.clone();
                cx.rename_net(id.drawing, kind, &old, new);
            } else {
                cx.move_segments((id.drawing, kind, net), Some(segment), new);
            }
            Ok(())
        });
    }
    if let Some(index) = signal_index(id) {
        if id.kind != Kind::Polygon || member_count(&cx.all_signals()[index]) == 1 {
            return rename_signal(cx, index, new);
        }
        let target = Parent::Signal(cx.signal_named(new) as u32);
        if target != id.parent
            && let Some(polygon) = cx.remove(id)
        {
            cx.put(id.drawing, target, polygon);
        }
        return Ok(());
    }
    if let Some(part) = annotate::part_of(cx, id)? {
        return cx.within(part.document, |cx| rename_part(cx, part, new));
    }
    let old = cx.object(id).and_then(Seen::name).ok_or("this object has no name")?.to_owned();
    if cx.named(new).is_ok_and(|other| other != id && other.kind != Kind::Attribute) {
        return Err(names::taken(new));
    }
    match id.kind {
        Kind::Element => rename_element(cx, id.index as usize, new),
        Kind::ModuleInstance => return Err("renaming a module instance is not supported".into()),
        _ => {
            cx.rewire(id, &old, Some(new));
            cx.update(id, |object| object.rename(new));
        }
    }
    Ok(())
}

fn rename_signal(cx: &mut Context, index: usize, new: &str) -> Outcome {
    let old = cx.all_signals()[index].name.clone();
    let schematic = annotate::partner(cx);
    cx.rename_signal(index, new);
    let top = DrawingId::Sheet { module: None, sheet: 0 };
    if let Some(schematic) = schematic {
        cx.within(schematic, |cx| cx.rename_net(top, Kind::Net, &old, new))
    }
    Ok(())
}

fn rename_element(cx: &mut Context, index: usize, new: &str) {
    let old = cx.elements().items()[index].name.clone();
    cx.elements().update(index, |it| new.clone_into(&mut it.name));
    for entry in cx.lookup().connections(DrawingId::Board, &old) {
        if let Parent::Signal(signal) = entry.list.parent() {
            cx.contact_refs(signal as usize)
                .update(entry.index(), |it| new.clone_into(&mut it.element));
        }
    }
}

fn rename_part(cx: &mut Context, part: PartAt, new: &str) -> Outcome {
    if cx.lookup().part(part.module, new).is_some_and(|(other, _)| other != part.index) {
        return Err(names::taken(new));
    }
    let (old, board) =
        (cx.parts(part.module).items()[part.index].name.clone(), annotate::partner(cx));
    let old_names = annotate::board_names(cx, part);
    cx.parts(part.module).update(part.index, |it| new.clone_into(&mut it.name));
    for sheet in cx.siblings(DrawingId::Sheet { module: part.module, sheet: 0 }) {
        for id in Vec::from_iter(cx.lookup().instances(sheet, &old).map(|(id, _)| id)) {
            cx.update(id, |instance| instance.rename(new));
        }
        for entry in Vec::from_iter(cx.lookup().pin_refs(sheet, &old).into_iter().map(|it| it.0)) {
            cx.pin_refs(sheet, entry.list.parent())
                .update(entry.index(), |it| new.clone_into(&mut it.part));
        }
    }
    let (Some(board), new_names) = (board, annotate::board_names(cx, part)) else {
        return Ok(());
    };
    cx.within(board, |cx| {
        for (old, new) in old_names.iter().zip(&new_names) {
            let [own, other] = [old, new].map(|name| cx.lookup().element(name));
            if other.is_some() && other != own {
                return Err(format!("{} on the board", names::taken(new)));
            }
            if let Some(index) = own {
                rename_element(cx, index, new)
            }
        }
        Ok(())
    })
}

pub(super) fn is_part(id: ItemId, _: Seen) -> bool {
    matches!(id.kind, Kind::Element | Kind::Instance)
}

pub(crate) fn value(cx: &mut Context, args: &mut Args) -> Outcome {
    match cx.drawing()? {
        DrawingId::DeviceSet(index) => {
            let is_on = args.switch("the user value")?;
            cx.device_sets(0).update(index as usize, |set| set.user_value = is_on);
            return Ok(());
        }
        DrawingId::Board | DrawingId::Sheet { .. } => cx.need_default_variant()?,
        _ => return Err(cx.only_in("a board, a schematic or a device set")),
    }
    let word =
        |cx: &mut Context, value: &mut Option<String>, word: Word, args: &mut Args| match args
            .next_word()
        {
            Some(second) => cx.named(&word.text).and_then(|id| set_value(cx, id, &second.text)),
            None if args.is_empty() => cx.needs_person("a value to be typed"),
            None => {
                *value = Some(word.text);
                Ok(())
            }
        };
    cx.clicks(args, &mut None, word, |cx, value, at, click| {
        let Some(value) = value else { return cx.needs_person("a value to be typed") };
        cx.clicked(at, click, &is_part).into_iter().try_for_each(|id| set_value(cx, id, value))
    })
}

pub(super) fn set_value(cx: &mut Context, id: ItemId, value: &str) -> Outcome {
    let id = if id.kind == Kind::Attribute { id.owner().unwrap_or(id) } else { id };
    let set_element = |cx: &mut Context, id| {
        cx.update(id, |object| {
            if let Object::Element(element) = object {
                value.clone_into(&mut element.value);
            }
        });
    };
    let Some(part) = annotate::part_of(cx, id)? else {
        set_element(cx, id);
        return if id.kind == Kind::Element {
            Ok(())
        } else {
            Err("this object has no value".into())
        };
    };
    cx.within(part.document, |cx| {
        let own = Part { value: None, ..cx.parts(part.module).items()[part.index].clone() };
        let is_implied = parts::device_of(cx.design(), &own)
            .is_some_and(|it| own.value_in("", it.set, it.device) == value);
        cx.parts(part.module).update(part.index, |it| {
            if it.value.as_deref() != Some(value) {
                it.value = (!is_implied).then(|| value.to_owned());
            }
        });
        if let Some((board, elements)) = annotate::elements_of(cx, part) {
            cx.within(board, |cx| {
                elements.into_iter().for_each(|index| set_element(cx, element_id(index)))
            });
        }
    });
    Ok(())
}
