//! Texts, with their placeholders filled in.

use std::borrow::Cow;

use eyrie_design::{Lettering, UNITS_PER_MIL};
use eyrie_geometry::text_wires;

use super::sketch::SketchView;
use super::{AttributeView, Found, LabelView, OrMissing, SegmentView, Subject, nth, site};
use crate::Cursor;
use crate::object::{Kind, Pose, Site};

#[derive(Clone, Copy)]
pub(crate) struct TextView<'w> {
    it: Subject<'w>,
    pub lettering: Lettering,
}

impl<'w> TextView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let placed = |lettering: &Lettering| site::placement(it).lettering(lettering);
        let lettering = match it.object.kind {
            Kind::Text => placed(&it.pick(&site::figures(it)?.texts)?.lettering),
            Kind::LabelText => LabelView::of(it)?.label.lettering,
            Kind::SketchText(sketched) => {
                nth(&SketchView::of(it, sketched)?.sketch.texts, it.object.piece)?.lettering
            }
            _ => (AttributeView::of(it)?.attribute.lettering)
                .unwrap_or_else(|| placed(&Lettering::default())),
        };
        Ok(Self { it: *it, lettering })
    }

    pub fn value(&self) -> Found<Cow<'w, str>> {
        value(&self.it)
    }

    /// EAGLE gives programs the strokes' width in whole mils.
    pub fn strokes(&self) -> Found<Cursor> {
        let mut wires = text_wires(&self.value()?, &self.lettering, site::reading(&self.it));
        for wire in &mut wires {
            wire.width =
                wire.width.saturating_add(UNITS_PER_MIL / 2) / UNITS_PER_MIL * UNITS_PER_MIL;
        }
        Ok(Cursor::strokes(self.it.object.in_partner, wires))
    }
}

fn value<'w>(it: &Subject<'w>) -> Found<Cow<'w, str>> {
    Ok(match it.object.kind {
        Kind::Text => {
            let text = &it.pick(&site::figures(it)?.texts)?.value;
            let is_drawn = matches!(it.object.site, Site::Drawing | Site::Sheet(_));
            match text.starts_with('>').then(|| site::owner(it)) {
                Some(owner) if owner.is_some() || is_drawn => {
                    site::placeholders(it).resolve(text, owner.as_ref())
                }
                _ => text.into(),
            }
        }
        Kind::LabelText => (&SegmentView::of(it)?.net.name).into(),
        Kind::SketchText(sketched) => {
            let mut texts = SketchView::of(it, sketched)?.sketch.texts.into_iter();
            texts.nth(it.object.piece as usize).or_missing()?.value.into()
        }
        _ => match (AttributeView::of(it)?, site::owner(it)) {
            (view, Some(owner)) => site::placeholders(it).attribute_text(view.attribute, &owner),
            (view, None) => view.value(),
        },
    })
}

/// EAGLE's loops pass over a placeholder that is filled with nothing, such as a missing value.
pub(super) fn says_something(it: &Subject) -> bool {
    value(it).is_ok_and(|text| !text.is_empty())
}

/// Whether a text of a package or symbol has left it with SMASH.
pub(super) fn is_detached(it: &Subject) -> bool {
    let Ok(text) = site::figures(it).and_then(|figures| it.pick(&figures.texts)) else {
        return false;
    };
    let detaches = |owner| site::placeholders(it).is_detached(text, &owner);
    let is_copy = matches!(it.object.site, Site::PartGate(.., Pose::CrossReference(_)));
    is_copy || (text.value.starts_with('>') && site::owner(it).is_some_and(detaches))
}
