use eyrie_design::{Board, Contact, Element, Pad, Signal, Smd, Via};

use super::{Found, OrMissing, Subject, missing, nth};
use crate::object::{Kind, Site};

impl<'w> Subject<'w> {
    pub(crate) fn board(self) -> Found<&'w Board> {
        self.file.design.board().or_missing()
    }

    pub(crate) fn element(self) -> Found<&'w Element> {
        let Site::Element(index) = self.object.site else { return Err(missing()) };
        nth(&self.board()?.elements, index)
    }

    pub(crate) fn signal(self) -> Found<&'w Signal> {
        let Site::Signal(index) = self.object.site else { return Err(missing()) };
        nth(&self.board()?.signals, index)
    }

    pub(crate) fn via(self) -> Found<&'w Via> {
        self.pick(&self.signal()?.vias)
    }

    pub(crate) fn contact(self) -> Found<Contact<'w>> {
        self.package()?.contact(self.object.index as usize).or_missing()
    }

    pub(crate) fn pad(self) -> Found<&'w Pad> {
        if let Contact::Pad(pad) = self.contact()? { Ok(pad) } else { Err(missing()) }
    }

    pub(crate) fn smd(self) -> Found<&'w Smd> {
        if let Contact::Smd(smd) = self.contact()? { Ok(smd) } else { Err(missing()) }
    }

    /// The name of the signal that a contact is on; empty off the board.
    pub(crate) fn signal_name(self) -> &'w str {
        let (Site::Element(element), Ok(board)) = (self.object.site, self.board()) else {
            return "";
        };
        let signal =
            self.file.board_links().signal_of(element as usize, self.object.index as usize);
        signal.and_then(|signal| board.signals.get(signal)).map_or("", |signal| &signal.name)
    }

    /// The element's part in the schematic, if that is loaded.
    pub(crate) fn part_of_element(self) -> Option<Self> {
        let schematic = self.across(Kind::Schematic, Site::Hierarchy)?;
        let index = schematic.file.find(&self.element().ok()?.name)?;
        Some(schematic.to(schematic.flat_part(index)?))
    }

    /// The element's part, when the board was saved in another variant than the current one.
    pub(crate) fn part_in_other_variant(self) -> Option<Self> {
        let is_stored = self.file.design.current_variant() == self.world.variant;
        if is_stored { None } else { self.part_of_element() }
    }

    /// The part's element on the board, if that is loaded.
    pub(crate) fn element_of_part(self) -> Option<Self> {
        let board = self.across(Kind::Board, Site::Drawing)?;
        let is_in_module =
            self.part_id().ok().is_some_and(|id| id.level.get().is_some() && id.scope == 0);
        let index = board.file.find(self.part_name().ok()?).filter(|_| !is_in_module)?;
        Some(board.to(board.object.at(Kind::Element, Site::Element(index))))
    }
}
