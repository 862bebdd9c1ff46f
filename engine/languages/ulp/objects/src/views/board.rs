//! Boards, with their elements and signals.

use std::borrow::Cow;

use eyrie_design::{Attribute, Board, ContactId, ContactRef, Element, Frame, Owner, Signal};
use eyrie_shapes::DrawingId;

use super::{
    AttributeList, DrawingView, FigureLists, Found, LibraryView, OpenFile, OrMissing, PackageView,
    PartView, Subject, area, finding, missing, nth, polygon,
};
use crate::object::{Kind, Site};
use crate::{Cursor, Object};

#[derive(Clone, Copy)]
pub(crate) struct BoardView<'w> {
    file: OpenFile<'w>,
    pub board: &'w Board,
}

impl<'w> BoardView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { file: it.file, board: it.file.design().board().or_missing()? })
    }

    fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Board, Site::Drawing)
    }

    pub fn drawing(&self) -> DrawingView<'w> {
        DrawingView::new(self.file)
    }

    pub fn figures(&self) -> FigureLists<'w> {
        FigureLists::new(self.subject(), &self.board.plain)
    }

    pub fn area(&self) -> Object {
        area::measure(&self.subject())
    }

    pub fn findings(&self) -> Cursor {
        finding::all(&self.subject(), &self.board.errors)
    }

    pub fn is_checked(&self) -> bool {
        self.file.findings().is_some() || !self.board.errors.is_empty()
    }

    pub fn elements(&self) -> Cursor {
        let elements = self.subject().by_name(Kind::Element, &self.board.elements, |it| &it.name);
        elements.making(|board, index| board.at(Kind::Element, Site::Element(index)))
    }

    pub fn signals(&self) -> Cursor {
        let signals = self.subject().by_name(Kind::Signal, &self.board.signals, |it| &it.name);
        signals.making(|board, index| board.at(Kind::Signal, Site::Signal(index)))
    }

    /// EAGLE keeps a cutout in a signal of its own; Fusion lists it with the board.
    pub fn cutouts(&self) -> Found<Cursor> {
        let world = self.file.world;
        let mut all = Vec::from_iter(self.figures().polygons(Kind::PolyCutout).into_objects(world));
        for signal in self.file.visit(self.signals()) {
            all.extend(SignalView::of(&signal)?.polygons(Kind::PolyCutout).into_objects(world));
        }
        Ok(all.into())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ElementView<'w> {
    file: OpenFile<'w>,
    index: u32,
    pub element: &'w Element,
}

impl<'w> ElementView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let Site::Element(index) = it.object.site else { return Err(missing()) };
        Ok(Self { file: it.file, index, element: nth(&BoardView::of(it)?.board.elements, index)? })
    }

    fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Element, Site::Element(self.index))
    }

    pub fn package(&self) -> Option<Object> {
        PackageView::of_element(self.file, self.index).ok().map(|package| package.subject().object)
    }

    pub fn package_3d(&self) -> Option<Object> {
        LibraryView::of(&self.subject()).ok()?.find_package_3d(&self.element.package_3d_urn)
    }

    /// The frame that its column and row refer to.
    pub fn frame(&self) -> Option<Frame> {
        self.file.data.frame(DrawingId::Board)
    }

    /// Its part in the schematic, if that is loaded.
    pub(super) fn part(&self) -> Option<PartView<'w>> {
        PartView::named(self.file.other()?, &self.element.name)
    }

    /// Its part, when the board was saved in another variant than the current one.
    pub(super) fn part_in_other_variant(&self) -> Option<PartView<'w>> {
        let is_stored = self.file.design().current_variant() == self.file.world.variant;
        if is_stored { None } else { self.part() }
    }

    pub fn value(&self) -> Found<Cow<'w, str>> {
        match self.part_in_other_variant() {
            Some(part) => part.value(),
            None => Ok(self.element.value_in(&self.file.world.variant).into()),
        }
    }

    pub fn is_populated(&self) -> bool {
        match self.part_in_other_variant() {
            Some(part) => part.is_populated(),
            None => self.element.is_populated(&self.file.world.variant),
        }
    }

    pub fn attribute(&self, name: &str) -> Option<&'w str> {
        let of_variant = self.part_in_other_variant().and_then(|part| part.attribute(name));
        of_variant.or(Attribute::value_in(&self.element.attributes, name))
    }

    pub fn attributes(&self) -> AttributeList<'w> {
        AttributeList::new(self.subject(), &self.element.attributes)
    }

    pub(super) fn owner(&self) -> Option<Owner<'w>> {
        let mut owner = Owner::element(self.element, &self.file.world.variant);
        owner.value = self.value().ok()?;
        Some(owner)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct SignalView<'w> {
    file: OpenFile<'w>,
    index: u32,
    pub signal: &'w Signal,
}

impl<'w> SignalView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let Site::Signal(index) = it.object.site else { return Err(missing()) };
        Ok(Self { file: it.file, index, signal: nth(&BoardView::of(it)?.board.signals, index)? })
    }

    fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Signal, Site::Signal(self.index))
    }

    pub fn class(&self) -> Object {
        self.file.entry(Kind::Class, self.signal.class.into())
    }

    pub fn contact_refs(&self) -> Cursor {
        let all = self.subject().each(Kind::ContactRef, &self.signal.contact_refs);
        all.keeping(|it| ContactRefView::of(it).is_ok())
    }

    pub fn polygons(&self, kind: Kind) -> Cursor {
        polygon::each_of_kind(&self.subject(), kind, &self.signal.polygons)
    }

    pub fn vias(&self) -> Cursor {
        self.subject().each(Kind::Via, &self.signal.vias)
    }

    pub fn wires(&self) -> Cursor {
        self.subject().each(Kind::Wire, &self.signal.wires)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ContactRefView<'w> {
    in_partner: bool,
    id: ContactId,
    pub reference: &'w ContactRef,
}

impl<'w> ContactRefView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let SignalView { file, index, signal } = SignalView::of(it)?;
        let id = it.pick(file.data.board_links().contacts_of(index as usize))?.or_missing()?;
        Ok(Self { in_partner: file.is_partner, id, reference: it.pick(&signal.contact_refs)? })
    }

    pub fn element(&self) -> Object {
        Object::new(self.in_partner, Kind::Element, Site::Element(self.id.element))
    }

    pub fn contact(&self) -> Object {
        self.element().child(Kind::Contact, self.id.contact)
    }
}
