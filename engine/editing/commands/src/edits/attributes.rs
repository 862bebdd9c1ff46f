//! The attributes of elements and instances, and how they are written.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use crate::access::{Context, Edit};
use crate::fault::Outcome;
use crate::history::Handle;
use crate::model::object::{Seen, as_parent};
use crate::names;
use crate::syntax::Word;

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

pub(crate) fn is_placeholder(name: &str) -> bool {
    OF_PARTS.contains(&name) || OF_DRAWINGS.contains(&name)
}

pub(crate) fn attribute_name(word: &Word) -> Outcome<String> {
    let name = word.name();
    names::check(&name)?;
    if name != "VALUE" && is_placeholder(&name) {
        return Err(fault!("{name} is a placeholder, and cannot be the name of an attribute"));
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

/// Whether the file's version lets labels and attributes be aligned.
pub(crate) fn has_aligned_attributes(cx: &Context) -> bool {
    let major = cx.design().version.split('.').next().and_then(|it| it.parse().ok());
    major.is_some_and(|major: u32| major >= 7)
}

/// The current style of text, without what labels and attributes cannot have in every version.
pub(crate) fn plain_lettering(cx: &Context) -> Lettering {
    let has_alignment = has_aligned_attributes(cx);
    let Lettering { size, font, ratio, align, .. } = cx.settings().lettering;
    Lettering {
        size,
        font,
        ratio,
        align: if has_alignment { align } else { Align::default() },
        ..Lettering::default()
    }
}

/// At the origin of an element or instance.
pub(crate) fn lettering_for(cx: &Context, owner: ItemId) -> Option<Lettering> {
    let seen = cx.object(owner)?;
    let (at, rotation) = (seen.origin()?, seen.rotation()?);
    let usual = if owner.kind == Kind::Element {
        Placement::new(at, rotation).layer(layer::T_VALUES)
    } else {
        layer::VALUES
    };
    let is_apt =
        |number: &u8| (*number < layer::MODULES) == (owner.kind == Kind::Element) || *number >= 100;
    let layer = cx.settings().attribute_layer.filter(is_apt).unwrap_or(usual);
    Some(Lettering { at, rotation, layer, ..plain_lettering(cx) })
}

/// Sets or removes an attribute of an element. A new one is not shown.
pub(crate) fn set_hidden(cx: &mut Edit, element: ItemId, name: &str, value: Option<&str>) {
    let new = Attribute {
        lettering: lettering_for(cx, element),
        display: AttributeDisplay::Off,
        ..Attribute::default()
    };
    update(cx, element, &|list| list.assign(name, value, new.clone()));
}

pub(crate) fn update(cx: &mut Edit, owner: ItemId, change: &dyn Fn(&mut Handle<Vec<Attribute>>)) {
    let Some((parent, id)) = as_parent(owner).zip(cx.object(owner).map(Seen::id)) else {
        return;
    };
    cx.touch(id);
    change(&mut cx.list(owner.drawing, parent));
}
