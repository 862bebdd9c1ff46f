//! ATTRIBUTE and SMASH.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use super::name::{is_part, set_value};
use crate::annotate::{self, PartAt, element_id};
use crate::context::Context;
use crate::history::Handle;
use crate::index::Lookup;
use crate::object::{Object, Seen, as_parent};
use crate::syntax::{Args, Token, Word};
use crate::{Outcome, names, parts};

/// Placeholders that a part's own texts stand for. Those of the drawing cannot be attributes either.
const OF_PARTS: [&str; 5] = ["NAME", "VALUE", "PART", "GATE", "XREF"];
const OF_DRAWINGS: [&str; 8] = [
    "SHEET",
    "SHEETS",
    "SHEETNR",
    "SHEET_HEADLINE",
    "DRAWING_NAME",
    "LAST_DATE_TIME",
    "PLOT_DATE_TIME",
    "ASSEMBLY_VARIANT",
];

pub(super) fn attribute_name(word: &Word) -> Outcome<String> {
    let name = word.name();
    names::check(&name)?;
    if name != "VALUE" && OF_PARTS.iter().chain(&OF_DRAWINGS).any(|reserved| *reserved == name) {
        return Err(format!("{name} is a placeholder, and cannot be the name of an attribute"));
    }
    Ok(name)
}

impl Handle<'_, Vec<Attribute>> {
    /// Sets a value, in a new attribute like `new` if there is none; with `None`, removes it.
    pub fn assign(&mut self, name: &str, value: Option<&str>, new: Attribute) {
        let index = self.items().iter().position(|it| same_name(&it.name, name));
        match (index, value.map(str::to_owned)) {
            (Some(index), None) => drop(self.remove(index)),
            (Some(index), value) => self.update(index, |it| it.value = value),
            (None, None) => {}
            (None, value) => drop(self.add(Attribute { name: name.to_owned(), value, ..new })),
        }
    }
}

impl Context<'_> {
    /// Whether the file's version lets labels and attributes be aligned.
    pub fn has_aligned_attributes(&self) -> bool {
        let major = self.design().version.split('.').next().and_then(|it| it.parse().ok());
        major.is_some_and(|major: u32| major >= 7)
    }

    /// The current style of text, without what labels and attributes cannot have in every version.
    pub fn plain_lettering(&self) -> Lettering {
        let has_alignment = self.has_aligned_attributes();
        let Lettering { size, font, ratio, align, .. } = self.settings().lettering;
        Lettering {
            size,
            font,
            ratio,
            align: if has_alignment { align } else { Align::default() },
            ..Lettering::default()
        }
    }

    /// At the origin of an element or instance.
    fn lettering_for(&self, owner: ItemId) -> Option<Lettering> {
        let seen = self.object(owner)?;
        let (at, rotation) = (seen.origin()?, seen.rotation()?);
        let usual = if owner.kind == Kind::Element {
            Placement::new(at, rotation).layer(layer::T_VALUES)
        } else {
            layer::VALUES
        };
        let is_apt = |number: &u8| {
            (*number < layer::MODULES) == (owner.kind == Kind::Element) || *number >= 100
        };
        let layer = self.settings().attribute_layer.filter(is_apt).unwrap_or(usual);
        Some(Lettering { at, rotation, layer, ..self.plain_lettering() })
    }

    /// Sets or removes an attribute of an element. A new one is not shown.
    pub fn set_hidden_attribute(&mut self, element: ItemId, name: &str, value: Option<&str>) {
        let new = Attribute {
            lettering: self.lettering_for(element),
            display: AttributeDisplay::Off,
            ..Attribute::default()
        };
        self.update_attributes(element, &|list| list.assign(name, value, new.clone()));
    }

    fn update_attributes(&mut self, owner: ItemId, change: &dyn Fn(&mut Handle<Vec<Attribute>>)) {
        let Some((parent, id)) = as_parent(owner).zip(self.object(owner).map(Seen::id)) else {
            return;
        };
        self.history.touch(id);
        change(&mut self.list(owner.drawing, parent));
    }

    /// What a part has from its library.
    fn inherited(&self, part: PartAt, name: &str) -> Option<Attribute> {
        let design = self.lookup_in(part.document).design;
        let part = parts::circuit(design, part.module)?.parts.get(part.index)?;
        Attribute::find(parts::device_of(design, part)?.device.attributes(&part.technology), name)
            .cloned()
    }

    fn set_part_attribute(&mut self, part: PartAt, name: &str, value: Option<&str>) {
        let inherited = self.inherited(part, name);
        if inherited
            .as_ref()
            .is_some_and(|it| it.constant && value.is_some() && it.value.as_deref() != value)
        {
            self.warn(&format!(
                "{name} is constant in the library; EAGLE would ask before it is overwritten"
            ));
        }
        let inherited = inherited.and_then(|it| it.value);
        let PartAt { module, index, .. } = part;
        let Some(own) = self.parts(module).items().get(index).cloned() else { return };
        self.history.touch(own.span.id());
        let is_needed =
            value != inherited.as_deref() || Attribute::find(&own.attributes, name).is_some();
        let mut list = self.edit(move |design| {
            Some(
                &mut design
                    .schematic_mut()?
                    .circuit_of_mut(module)?
                    .parts
                    .get_mut(index)?
                    .attributes,
            )
        });
        list.assign(name, value.filter(|_| is_needed), Attribute::default());
        let value = value.or(inherited.as_deref());
        if value.is_none() {
            let gates = self.lookup().placed_gates(module, &own.name);
            for id in Vec::from_iter(gates.into_iter().map(|(id, _)| id)) {
                self.list::<Instance>(id.drawing, id.parent).update(id.index as usize, |it| {
                    it.attributes.retain(|it| !same_name(&it.name, name))
                });
            }
        }
        if let Some((board, elements)) = annotate::elements_of(self, part) {
            self.within(board, |cx| {
                elements
                    .into_iter()
                    .for_each(|index| cx.set_hidden_attribute(element_id(index), name, value))
            });
        }
    }
}

pub(crate) fn attribute(cx: &mut Context, args: &mut Args) -> Outcome {
    let mut tokens = args.take_all();
    for token in tokens.extract_if(.., |token| matches!(token, Token::Layer(_))).collect::<Vec<_>>()
    {
        if let Token::Layer(name) = token {
            cx.set().attribute_layer = Some(cx.layer(&name)?);
        }
    }
    args.put_back(&tokens);
    if cx.design().library().is_some() {
        return super::device::attribute(cx, args);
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
            let owner = cx.named(&owner.text)?;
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
    cx: &mut Context,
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
    let part = annotate::part_of(cx, owner)?;
    let in_part = |part: PartAt| {
        let own =
            &parts::circuit(cx.lookup_in(part.document).design, part.module)?.parts[part.index];
        Attribute::find(&own.attributes, name).map(drop).or(cx.inherited(part, name).map(drop))
    };
    let existed = cx.text_of(owner, name).is_some() || part.and_then(in_part).is_some();
    match (change, part) {
        (Some(value), _) if name == "VALUE" => {
            return set_value(cx, owner, value.unwrap_or_default());
        }
        (None | Some(None), _) if !existed => {
            cx.warn(&format!("there is no attribute {name}"));
            return Ok(());
        }
        (Some(value), Some(part)) => {
            cx.within(part.document, |cx| cx.set_part_attribute(part, name, value))
        }
        (Some(value), None) => cx.set_hidden_attribute(owner, name, value),
        (None, _) => {}
    }
    if change == Some(None) || (existed && at.is_none()) {
        return Ok(());
    }
    let (usual, display) = (cx.lettering_for(owner).unwrap_or_default(), cx.settings().display);
    let lettering = Some(Lettering {
        at: at.unwrap_or(usual.at),
        rotation: rotation.unwrap_or(usual.rotation),
        ..usual
    });
    cx.update_attributes(owner, &|list| {
        let index = list.items().iter().position(|it| same_name(&it.name, name));
        let index = index.unwrap_or_else(|| {
            list.add(Attribute { name: name.to_owned(), ..Attribute::default() })
        });
        list.update(index, |it| (it.lettering, it.display) = (lettering, display));
    });
    Ok(())
}

pub(crate) fn smash(cx: &mut Context, args: &mut Args) -> Outcome {
    if cx.design().library().is_some() {
        return Err(cx.only_in("a board or a schematic"));
    }
    cx.targets(args, &is_part, &|cx, ids, click| {
        let detaches = cx.command != "UNSMASH" && !click.is_some_and(|click| click.keys.shift);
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
        let is_built_in = OF_PARTS.iter().chain(&OF_DRAWINGS).any(|known| *known == name);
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

fn set_smashed(cx: &mut Context, id: ItemId, detaches: bool) {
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
            (None, true) => attributes.push(Attribute { span: cx.history.new_span(), ..text }),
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
