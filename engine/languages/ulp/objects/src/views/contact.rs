//! Pads, smds and vias.

use eyrie_design::{Contact, Coord, Pad, Placement, Point, Rules, Smd, Via, layer};

use super::{Found, OrMissing, PackageView, SignalView, Subject, missing};
use crate::file::File;
use crate::object::Kind;
use crate::{Cursor, Error, Object};

/// What decides the sizes and symbols of drilled things.
#[derive(Clone, Copy)]
pub(crate) struct Fabrication<'w>(pub(super) &'w File);

impl<'w> Fabrication<'w> {
    pub fn rules(self) -> &'w Rules {
        self.0.rules()
    }

    /// Symbols go to the design's drill sizes from the smallest up; 0 is none.
    pub fn drill_symbol(self, drill: Coord) -> i32 {
        self.0.drills().binary_search(&drill).map_or(0, |index| index as i32 + 1)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ContactView<'w> {
    package: PackageView<'w>,
    index: u32,
    pub contact: Contact<'w>,
}

impl<'w> ContactView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (package, index) = (PackageView::of(it)?, it.object.index);
        Ok(Self { package, index, contact: package.package.contact(index as usize).or_missing()? })
    }

    pub fn pad(&self) -> Option<Object> {
        matches!(self.contact, Contact::Pad(_)).then(|| self.object(Kind::Pad))
    }

    pub fn smd(&self) -> Option<Object> {
        matches!(self.contact, Contact::Smd(_)).then(|| self.object(Kind::Smd))
    }

    fn object(&self, kind: Kind) -> Object {
        self.package.subject().object.child(kind, self.index)
    }

    pub fn placement(&self) -> Placement {
        self.package.placement()
    }

    pub fn center(&self) -> Point {
        self.placement().point(self.contact.at())
    }

    pub fn fabrication(&self) -> Fabrication<'w> {
        Fabrication(self.package.file.data)
    }

    /// The name of the signal that it is on; empty off the board.
    pub fn signal(&self) -> &'w str {
        let PackageView { file, element, .. } = self.package;
        let name = || {
            let (element, board) = (element? as usize, file.design().board()?);
            let signal = file.data.board_links().signal_of(element, self.index as usize)?;
            Some(board.signals.get(signal)?.name.as_str())
        };
        name().unwrap_or("")
    }

    /// The wires or polygons that extend it. Only an element lists them with the contact.
    pub fn extensions(&self, kind: Kind) -> Cursor {
        let owners = (0..).zip(self.package.extended_contacts(kind));
        let own = owners.filter(|(_, contact)| **contact == Some(self.index));
        own.map(|(index, _)| self.package.subject().object.child(kind, index)).collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PadView<'w> {
    pub contact: ContactView<'w>,
    pub pad: &'w Pad,
}

impl<'w> PadView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let contact = ContactView::of(it)?;
        let Contact::Pad(pad) = contact.contact else { return Err(missing()) };
        Ok(Self { contact, pad })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct SmdView<'w> {
    pub contact: ContactView<'w>,
    pub smd: &'w Smd,
}

impl<'w> SmdView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let contact = ContactView::of(it)?;
        let Contact::Smd(smd) = contact.contact else { return Err(missing()) };
        Ok(Self { contact, smd })
    }

    pub fn layer(&self) -> u8 {
        self.contact.placement().layer(self.smd.layer)
    }

    /// The design rules apply only on the board.
    pub fn roundness(&self) -> i32 {
        match self.contact.package.element {
            Some(_) => self.contact.fabrication().rules().smd_roundness(self.smd).into(),
            None => self.smd.roundness.into(),
        }
    }

    /// On the layer, or without one as it is stored.
    pub fn size(&self, number: Option<u8>) -> Found<(Coord, Coord)> {
        let Some(number) = number else { return Ok((self.smd.dx, self.smd.dy)) };
        let valid = match self.layer() {
            layer::BOTTOM => [layer::BOTTOM, layer::B_STOP, layer::B_CREAM],
            _ => [layer::TOP, layer::T_STOP, layer::T_CREAM],
        };
        if !valid.contains(&number) {
            return Err(Error::new(format!(
                "invalid layer {number} for the size of smd {}, which has one only on layers {}, {} and {}",
                self.smd.name, valid[0], valid[1], valid[2]
            )));
        }
        Ok(self.contact.fabrication().rules().smd_size(self.smd, number))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ViaView<'w> {
    pub fabrication: Fabrication<'w>,
    pub via: &'w Via,
}

impl<'w> ViaView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let via = it.pick(&SignalView::of(it)?.signal.vias)?;
        Ok(Self { fabrication: Fabrication(it.file.data), via })
    }
}
