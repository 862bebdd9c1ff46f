//! ATTRIBUTE and SMASH.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use super::name::set_value;
use crate::access::{Context, Edit};
use crate::edits::attributes::{self, attribute_name};
use crate::edits::board::element_id;
use crate::edits::partner::{self, PartAt};
use crate::edits::pick::{self, is_part};
use crate::edits::schematic;
use crate::fault::Outcome;
use crate::index::Lookup;
use crate::model::object::{Object, Seen};
use crate::model::parts;
use crate::run::library::device;
use crate::syntax::{Args, Token, Word};

pub(crate) fn attribute(cx: &mut Edit, args: &mut Args) -> Outcome {
    let mut tokens = args.take_all();
    for token in tokens.extract_if(.., |token| matches!(token, Token::Layer(_))).collect::<Vec<_>>()
    {
        if let Token::Layer(name) = token {
            cx.set().attribute_layer = Some(cx.layer(&name)?);
        }
    }
    args.put_back(&tokens);
    if cx.design().library().is_some() {
        return device::attribute(cx, args);
    }
    while let Some(owner) = args.next_word() {
        let Some(name) = args.next_word() else {
            return cx.needs_person("a dialog to be filled in");
        };
        let name = attribute_name(&name)?;
        let is_deleted = args.next_if(|word| word.option(&[((), "delete")])).is_some();
        let value =
            args.next_if(|word| (!is_deleted && word.turn().is_none()).then(|| word.text.clone()));
        if value.is_none() && !is_deleted && !args.has_click() {
            return cx.needs_person("a value to be typed");
        }
        if owner.text == "*" {
            let mut list = cx.edit(|design| match &mut design.content {
                Content::Board(board) => Some(&mut board.attributes),
                Content::Schematic(schematic) => Some(&mut schematic.attributes),
                Content::Library(_) => None,
            });
            list.assign(&name, value.as_deref(), Attribute::default());
        } else {
            let owner = pick::named(cx, &owner.text)?;
            of_part(
                cx,
                args,
                owner,
                &name,
                (value.is_some() || is_deleted).then_some(value.as_deref()),
            )?;
        }
    }
    if args.take_all().is_empty() { Ok(()) } else { cx.needs_person("a dialog to be filled in") }
}

/// `change` is the new value, `Some(None)` to delete the attribute, or `None` to place it only.
fn of_part(
    cx: &mut Edit,
    args: &mut Args,
    owner: ItemId,
    name: &str,
    change: Option<Option<&str>>,
) -> Outcome {
    if !matches!(owner.kind, Kind::Element | Kind::Instance) {
        return Err("only parts and elements have attributes".into());
    }
    let rotation = args.next_if(Word::turn).map(|turn| cx.rotation(turn)).transpose()?;
    let at = args.next_click().map(|click| cx.point(click)).transpose()?;
    let part = partner::part_of(cx, owner)?;
    let in_part = |part: PartAt| {
        let own =
            &parts::circuit(cx.lookup_in(part.document).design, part.module)?.parts[part.index];
        Attribute::find(&own.attributes, name).map(drop).or(inherited(cx, part, name).map(drop))
    };
    let existed = pick::text_of(cx, owner, name).is_some() || part.and_then(in_part).is_some();
    match (change, part) {
        (Some(value), _) if name == "VALUE" => {
            return set_value(cx, owner, value.unwrap_or_default());
        }
        (None | Some(None), _) if !existed => {
            cx.warn(&format!("there is no attribute {name}"));
            return Ok(());
        }
        (Some(value), Some(part)) => {
            cx.within(part.document, |cx| set_part_attribute(cx, part, name, value))
        }
        (Some(value), None) => attributes::set_hidden(cx, owner, name, value),
        (None, _) => {}
    }
    if change == Some(None) || (existed && at.is_none()) {
        return Ok(());
    }
    let (usual, display) =
        (attributes::lettering_for(cx, owner).unwrap_or_default(), cx.settings().display);
    let lettering = Some(Lettering {
        at: at.unwrap_or(usual.at),
        rotation: rotation.unwrap_or(usual.rotation),
        ..usual
    });
    attributes::update(cx, owner, &|list| {
        let index = list.items().iter().position(|it| same_name(&it.name, name));
        let index = index.unwrap_or_else(|| {
            list.add(Attribute { name: name.to_owned(), ..Attribute::default() })
        });
        list.update(index, |it| (it.lettering, it.display) = (lettering, display));
    });
    Ok(())
}

pub(crate) fn smash(cx: &mut Edit, args: &mut Args) -> Outcome {
    if cx.design().library().is_some() {
        return Err(cx.only_in("a board or a schematic"));
    }
    pick::targets(cx, args, &is_part, &|cx, ids, click| {
        let detaches = cx.command() != "UNSMASH" && !click.is_some_and(|click| click.keys.shift);
        ids.iter().for_each(|id| set_smashed(cx, *id, detaches));
        Ok(())
    })
}

/// The placeholders of a part's package or symbol, as attributes where they are shown now.
fn placeholders(lookup: Lookup, id: ItemId, seen: Seen) -> Option<Vec<Attribute>> {
    let design = lookup.design;
    let (figures, placement, known) = match seen {
        Seen::Element(it) => {
            (&parts::package_of(design, it)?.figures, it.placement(), [&it.attributes[..], &[]])
        }
        Seen::Instance(it) => {
            let (_, part) = lookup.part(parts::module_of(id.drawing), &it.part)?;
            let inherited = parts::device_of(design, part)?.device.attributes(&part.technology);
            (
                &lookup.symbol_of(id.drawing, it)?.figures,
                it.placement(),
                [&part.attributes[..], inherited],
            )
        }
        _ => return None,
    };
    let attribute = |text: &Text| {
        let name = text.value.strip_prefix('>')?.to_ascii_uppercase();
        let is_built_in = attributes::is_placeholder(&name);
        let has_value = known
            .iter()
            .chain([&design.attributes()])
            .any(|list| Attribute::value_in(list, &name).is_some());
        let lettering = Some(Lettering {
            distance: Lettering::default().distance,
            ..placement.lettering(&text.lettering)
        });
        (is_built_in || has_value).then(|| Attribute { name, lettering, ..Attribute::default() })
    };
    Some(figures.texts.iter().filter_map(attribute).collect())
}

fn set_smashed(cx: &mut Edit, id: ItemId, detaches: bool) {
    let Some(mut object) = cx.object(id).map(Seen::owned) else { return };
    let texts = placeholders(cx.lookup(), id, object.seen()).unwrap_or_default();
    let (Object::Element(Element { smashed, attributes, .. })
    | Object::Instance(Instance { smashed, attributes, .. })) = &mut object
    else {
        return;
    };
    if std::mem::replace(smashed, detaches) == detaches {
        return;
    }
    for text in texts {
        match (attributes.iter().position(|it| same_name(&it.name, &text.name)), detaches) {
            (None, true) => attributes.push(Attribute { span: cx.new_span(), ..text }),
            (Some(index), true) if attributes[index].shown_lettering().is_none() => {
                (attributes[index].lettering, attributes[index].display) =
                    (text.lettering, text.display);
            }
            (Some(index), false) if attributes[index].value.is_none() => {
                drop(attributes.remove(index))
            }
            (Some(index), false) => attributes[index].display = AttributeDisplay::Off,
            _ => {}
        }
    }
    cx.replace(id, object);
}

/// What a part has from its library.
fn inherited(cx: &Context, part: PartAt, name: &str) -> Option<Attribute> {
    let design = cx.lookup_in(part.document).design;
    let part = parts::circuit(design, part.module)?.parts.get(part.index)?;
    Attribute::find(parts::device_of(design, part)?.device.attributes(&part.technology), name)
        .cloned()
}

fn set_part_attribute(cx: &mut Edit, part: PartAt, name: &str, value: Option<&str>) {
    let inherited = inherited(cx, part, name);
    if inherited
        .as_ref()
        .is_some_and(|it| it.constant && value.is_some() && it.value.as_deref() != value)
    {
        cx.warn(&format!(
            "{name} is constant in the library; EAGLE would ask before it is overwritten"
        ));
    }
    let inherited = inherited.and_then(|it| it.value);
    let PartAt { module, index, .. } = part;
    let Some(own) = schematic::parts(cx, module).items().get(index).cloned() else { return };
    cx.touch(own.span.id());
    let is_needed =
        value != inherited.as_deref() || Attribute::find(&own.attributes, name).is_some();
    let mut list = cx.edit(move |design| {
        Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.parts.get_mut(index)?.attributes)
    });
    list.assign(name, value.filter(|_| is_needed), Attribute::default());
    let value = value.or(inherited.as_deref());
    if value.is_none() {
        let gates = cx.lookup().placed_gates(module, &own.name);
        for id in Vec::from_iter(gates.into_iter().map(|(id, _)| id)) {
            cx.list::<Instance>(id.drawing, id.parent).update(id.index as usize, |it| {
                it.attributes.retain(|it| !same_name(&it.name, name))
            });
        }
    }
    if let Some((board, elements)) = partner::elements_of(cx, part) {
        cx.within(board, |cx| {
            elements
                .into_iter()
                .for_each(|index| attributes::set_hidden(cx, element_id(index), name, value))
        });
    }
}
