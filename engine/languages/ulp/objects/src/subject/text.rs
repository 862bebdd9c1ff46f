//! Texts and attributes, with their placeholders filled in.

use std::borrow::Cow;

use eyrie_design::{Attribute, Label, Lettering, Owner, Placeholders};
use eyrie_geometry::Reading;

use super::{Found, OrMissing, Subject, missing};
use crate::Cursor;
use crate::object::{Kind, Pose, Site};

impl<'w> Subject<'w> {
    pub(crate) fn placeholders(self) -> Placeholders<'w> {
        let sheet = self.sheet_id();
        Placeholders {
            sheet: sheet.map(|id| (self.file.schematic_links(), id.level.get(), id.sheet)),
            ..self.world.placeholders_in(self.file)
        }
    }

    /// The element or instance that the object belongs to.
    pub(crate) fn owner(self) -> Option<Owner<'w>> {
        match self.object.site {
            Site::Element(_) => {
                let mut owner = Owner::element(self.element().ok()?, &self.world.variant);
                owner.value = self.element_value().ok()?;
                Some(owner)
            }
            Site::PartGate(.., pose) if pose != Pose::Library => {
                let (schematic, circuit) = (self.schematic().ok()?, self.circuit().ok()?);
                let (links, id) = (self.links().ok()?, self.gate_id().ok()?);
                Owner::gate(schematic, circuit, links, id, self.part_variant())
            }
            Site::ModuleInstance(..) => Some(Owner::module_instance(self.module_instance().ok()?)),
            _ => None,
        }
    }

    pub(crate) fn element_value(self) -> Found<Cow<'w, str>> {
        match self.part_in_other_variant() {
            Some(part) => part.part_value(),
            None => Ok(self.element()?.value_in(&self.world.variant).into()),
        }
    }

    pub(crate) fn part_value(self) -> Found<Cow<'w, str>> {
        let found = self.device()?;
        Ok(self.part()?.value_in(self.part_variant(), found.set, found.device))
    }

    /// How the texts here are kept readable.
    pub(crate) fn reading(self) -> Reading {
        match self.object.site {
            Site::Drawing | Site::Element(_) | Site::Package(_) => {
                Reading::board(&self.file.design)
            }
            _ => Reading::sheet(&self.file.design),
        }
    }

    pub(crate) fn label(self) -> Found<&'w Label> {
        self.pick(&self.segment()?.labels)
    }

    pub(crate) fn lettering(self) -> Found<Lettering> {
        Ok(match self.object.kind {
            Kind::Text => self.placement().lettering(&self.pick(&self.figures()?.texts)?.lettering),
            Kind::LabelText => self.label()?.lettering,
            Kind::SketchText(sketched) => {
                super::nth(&self.sketch(sketched)?.texts, self.object.piece)?.lettering
            }
            _ => self
                .attribute()?
                .lettering
                .unwrap_or_else(|| self.placement().lettering(&Lettering::default())),
        })
    }

    pub(crate) fn text_value(self) -> Found<Cow<'w, str>> {
        Ok(match self.object.kind {
            Kind::Text => {
                let text = &self.pick(&self.figures()?.texts)?.value;
                let is_drawn = matches!(self.object.site, Site::Drawing | Site::Sheet(_));
                match text.starts_with('>').then(|| self.owner()) {
                    Some(owner) if owner.is_some() || is_drawn => {
                        self.placeholders().resolve(text, owner.as_ref())
                    }
                    _ => text.into(),
                }
            }
            Kind::LabelText => (&self.drawn_net()?.name).into(),
            Kind::SketchText(sketched) => {
                let mut texts = self.sketch(sketched)?.texts.into_iter();
                texts.nth(self.object.piece as usize).or_missing()?.value.into()
            }
            _ => match self.owner() {
                Some(owner) => self.placeholders().attribute_text(self.attribute()?, &owner),
                None => self.attribute_value()?,
            },
        })
    }

    /// EAGLE's loops pass over a placeholder that is filled with nothing, such as a missing value.
    pub(crate) fn says_something(self) -> bool {
        self.text_value().is_ok_and(|text| !text.is_empty())
    }

    /// Whether a text of a package or symbol has left it with SMASH.
    pub(crate) fn is_detached(self) -> bool {
        let Ok(text) = self.figures().and_then(|figures| self.pick(&figures.texts)) else {
            return false;
        };
        let detaches = |owner| self.placeholders().is_detached(text, &owner);
        let is_copy = matches!(self.object.site, Site::PartGate(.., Pose::CrossReference(_)));
        is_copy || (text.value.starts_with('>') && self.owner().is_some_and(detaches))
    }

    /// The attributes that the site stores.
    pub(crate) fn attributes(self) -> Found<&'w [Attribute]> {
        Ok(match self.object.site {
            _ if self.object.kind == Kind::InheritedAttribute => self.inherited_attributes()?,
            Site::Drawing => self.file.design.attributes(),
            Site::Element(_) => &self.element()?.attributes,
            Site::Part(_) => &self.part()?.attributes,
            Site::PartGate(..) => self.instance()?.map_or(&[], |instance| &instance.attributes),
            Site::ModuleInstance(..) => &self.module_instance()?.attributes,
            _ => return Err(missing()),
        })
    }

    /// The attributes of the technology of a part or device.
    pub(crate) fn inherited_attributes(self) -> Found<&'w [Attribute]> {
        let found = self.device()?;
        Ok(found.device.attributes(found.technology.unwrap_or("")))
    }

    pub(crate) fn attribute(self) -> Found<&'w Attribute> {
        self.pick(self.attributes()?)
    }

    pub(crate) fn attribute_value(self) -> Found<Cow<'w, str>> {
        let attribute = self.attribute()?;
        let of_variant = || self.part_in_other_variant()?.part_attribute(&attribute.name);
        let stored = || of_variant().or(attribute.value.as_deref()).map(Cow::from);
        let filled = || self.placeholders().value(&attribute.name, Some(&self.owner()?));
        Ok(stored().or_else(filled).unwrap_or_default())
    }

    pub(crate) fn part_attribute(self, name: &str) -> Option<&'w str> {
        let inherited = || Attribute::value_in(self.inherited_attributes().ok()?, name);
        Attribute::value_in(&self.part().ok()?.attributes, name).or_else(inherited)
    }

    /// The detached texts and the visible attributes of an element or instance.
    pub(crate) fn own_texts(self) -> Found<Cursor> {
        let is_shown = |it: Subject| {
            it.attribute().is_ok_and(|it| it.shown_lettering().is_some()) && it.says_something()
        };
        Ok(self.each(Kind::AttributeText, self.attributes()?).keeping(is_shown))
    }

    /// Whether the object is smashed, or with a name, whether that text is detached.
    pub(crate) fn is_smashed(self, name: Option<&str>) -> bool {
        self.owner().is_some_and(|owner| match name {
            None => owner.smashed,
            Some(name) => Attribute::find(owner.attributes, name.trim_start_matches('>'))
                .is_some_and(|attribute| attribute.lettering.is_some()),
        })
    }
}
