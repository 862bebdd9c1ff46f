//! Attributes, which are also how the texts are kept that SMASH has detached.

use std::borrow::Cow;

use eyrie_design::Attribute;

use super::{
    DeviceView, ElementView, Found, InstanceView, ModuleInstanceView, PartView, Subject, missing,
    site, text,
};
use crate::object::{Kind, Site};
use crate::{Cursor, Object};

/// The attributes that a site stores.
pub(crate) struct AttributeList<'w> {
    holder: Subject<'w>,
    attributes: &'w [Attribute],
}

impl<'w> AttributeList<'w> {
    pub(super) fn new(holder: Subject<'w>, attributes: &'w [Attribute]) -> Self {
        Self { holder, attributes }
    }

    pub(super) fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self::new(*it, stored(it)?))
    }

    pub fn by_name(&self) -> Cursor {
        self.holder.by_name(Kind::Attribute, self.attributes, |it| &it.name)
    }

    /// The detached texts and the visible attributes.
    pub fn texts(&self) -> Cursor {
        self.holder.each(Kind::AttributeText, self.attributes).keeping(|it| {
            AttributeView::of(it).is_ok_and(|it| it.attribute.shown_lettering().is_some())
                && text::says_something(it)
        })
    }

    /// Whether their owner is smashed, or with a name, whether that text is detached.
    pub fn is_smashed(&self, name: Option<&str>) -> bool {
        site::owner(&self.holder).is_some_and(|owner| match name {
            None => owner.smashed,
            Some(name) => Attribute::find(owner.attributes, name.trim_start_matches('>'))
                .is_some_and(|attribute| attribute.lettering.is_some()),
        })
    }
}

fn stored<'w>(it: &Subject<'w>) -> Found<&'w [Attribute]> {
    Ok(match it.object.site {
        _ if it.object.kind == Kind::InheritedAttribute => DeviceView::of(it)?.attributes(),
        Site::Drawing => it.file.design().attributes(),
        Site::Element(_) => &ElementView::of(it)?.element.attributes,
        Site::Part(_) => &PartView::of(it)?.part.attributes,
        Site::PartGate(..) => InstanceView::of(it)?.attributes().attributes,
        Site::ModuleInstance(..) => &ModuleInstanceView::of(it)?.instance.attributes,
        _ => return Err(missing()),
    })
}

#[derive(Clone, Copy)]
pub(crate) struct AttributeView<'w> {
    it: Subject<'w>,
    pub attribute: &'w Attribute,
}

impl<'w> AttributeView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { it: *it, attribute: it.pick(stored(it)?)? })
    }

    fn element(&self) -> Option<ElementView<'w>> {
        matches!(self.it.object.site, Site::Element(_)).then(|| ElementView::of(&self.it).ok())?
    }

    pub fn value(&self) -> Cow<'w, str> {
        let Attribute { name, value, .. } = self.attribute;
        let of_variant = || self.element()?.part_in_other_variant()?.attribute(name);
        let filled = || site::placeholders(&self.it).value(name, Some(&site::owner(&self.it)?));
        of_variant().or(value.as_deref()).map(Cow::from).or_else(filled).unwrap_or_default()
    }

    /// What the library says of it.
    pub fn in_library(&self) -> Option<&'w Attribute> {
        let device = match self.element() {
            Some(element) => DeviceView::of(&element.part()?.subject()),
            None => DeviceView::of(&self.it),
        };
        Attribute::find(device.ok()?.attributes(), &self.attribute.name)
    }

    pub fn default_value(&self) -> Cow<'w, str> {
        match self.in_library().and_then(|attribute| attribute.value.as_deref()) {
            Some(value) => value.into(),
            None if self.element().is_some_and(|element| element.part().is_none()) => "".into(),
            None => self.value(),
        }
    }

    pub fn text(&self) -> Option<Object> {
        site::owner(&self.it).map(|_| self.it.object.as_kind(Kind::AttributeText))
    }
}
