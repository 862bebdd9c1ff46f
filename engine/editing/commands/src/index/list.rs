//! Addresses for the lists of a design, and for what is in them.

use eyrie_design::{Design, Segment};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::model::asset::AssetKind;
use crate::model::entity::live_at;
use crate::model::object::{self};
use crate::model::parts;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum List {
    /// Also the signals, nets and busses of a drawing.
    Objects(DrawingId, Parent, Kind),
    /// Of the net or bus with that index.
    Segments(DrawingId, Kind, u32),
    /// The pads of a signal, or the pins of a segment.
    Contacts(DrawingId, Parent),
    Ports(DrawingId, Parent),
    /// Of a module, or of the top level.
    Parts(Option<u32>),
    /// Of a library file.
    Assets(AssetKind),
    /// Sheets, modules or embedded libraries: what other addresses depend on.
    Containers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ListEntry {
    pub list: List,
    pub position: u32,
}

impl List {
    /// What a drawing itself holds of a kind.
    pub fn top(drawing: DrawingId, kind: Kind) -> Self {
        Self::Objects(drawing, Parent::Drawing, kind)
    }

    pub(super) fn all_of(drawing: DrawingId) -> Vec<Self> {
        let kinds = object::kinds_in(Parent::Drawing).iter();
        let kinds = kinds.chain(&[Kind::Signal, Kind::Net, Kind::Bus]);
        kinds.map(|kind| Self::top(drawing, *kind)).collect()
    }

    pub fn entry(self, index: usize) -> ListEntry {
        ListEntry { list: self, position: index as u32 }
    }

    pub fn entries(self, design: &Design) -> impl Iterator<Item = ListEntry> + use<> {
        (0..self.len(design)).map(move |index| self.entry(index))
    }

    /// With its gaps.
    pub fn len(self, design: &Design) -> usize {
        let signals = || design.board().map_or(&[][..], |board| &board.signals);
        let length = match self {
            Self::Objects(_, _, Kind::Signal) => Some(signals().len()),
            Self::Objects(drawing, _, kind @ (Kind::Net | Kind::Bus)) => {
                Some(object::nets_of(design, drawing, kind).len())
            }
            Self::Objects(drawing, parent, kind) => {
                object::list(design, drawing, parent, kind).map(object::ListRef::len)
            }
            Self::Segments(drawing, kind, net) => {
                object::nets_of(design, drawing, kind).get(net as usize).map(|it| it.segments.len())
            }
            Self::Contacts(_, Parent::Signal(signal)) => {
                signals().get(signal as usize).map(|it| it.contact_refs.len())
            }
            Self::Contacts(..) => self.segment(design).map(|it| it.pin_refs.len()),
            Self::Ports(..) => self.segment(design).map(|it| it.port_refs.len()),
            Self::Parts(module) => parts::circuit(design, module).map(|it| it.parts.len()),
            Self::Assets(kind) => design.library().map(|library| kind.count(library)),
            Self::Containers => None,
        };
        length.unwrap_or(0)
    }

    /// The first of the lists whose names must differ from this one's.
    pub(super) fn namespace(self) -> Self {
        match self {
            Self::Objects(drawing, _, Kind::Smd) => Self::top(drawing, Kind::Pad),
            Self::Objects(DrawingId::Sheet { module, .. }, _, kind @ (Kind::Net | Kind::Bus)) => {
                Self::top(DrawingId::Sheet { module, sheet: 0 }, kind)
            }
            _ => self,
        }
    }

    fn address(self) -> Option<(DrawingId, Parent)> {
        match self {
            Self::Objects(drawing, parent, _)
            | Self::Contacts(drawing, parent)
            | Self::Ports(drawing, parent) => Some((drawing, parent)),
            _ => None,
        }
    }

    pub fn parent(self) -> Parent {
        self.address().map_or(Parent::Drawing, |(_, parent)| parent)
    }

    /// The segment that the list is part of.
    pub fn segment(self, design: &Design) -> Option<&Segment> {
        let (drawing, parent) = self.address()?;
        object::segment(design, drawing, parent)
    }
}

impl ListEntry {
    pub fn index(self) -> usize {
        self.position as usize
    }

    pub fn id(self) -> Option<ItemId> {
        let List::Objects(drawing, parent, kind) = self.list else { return None };
        Some(ItemId { drawing, parent, kind, index: self.position })
    }

    fn as_parent(self) -> Option<Parent> {
        match self.list {
            List::Objects(_, _, Kind::Signal) => Some(Parent::Signal(self.position)),
            List::Segments(_, kind, net) => {
                Some(object::segment_parent(kind, net as usize, self.index()))
            }
            _ => object::as_parent(self.id()?),
        }
    }

    /// The lists that it holds.
    pub(super) fn contents(self) -> Vec<List> {
        match (self.list, self.as_parent()) {
            (List::Objects(drawing, ..) | List::Segments(drawing, ..), Some(parent)) => {
                let objects = object::kinds_in(parent).iter();
                (objects.map(|kind| List::Objects(drawing, parent, *kind)))
                    .chain([List::Contacts(drawing, parent), List::Ports(drawing, parent)])
                    .collect()
            }
            (List::Objects(drawing, _, kind @ (Kind::Net | Kind::Bus)), _) => {
                vec![List::Segments(drawing, kind, self.position)]
            }
            (List::Assets(kind), _) => List::all_of(kind.drawing(self.index())),
            _ => Vec::new(),
        }
    }

    /// Its own name; for a contact or a port, that of its element, part or module instance.
    pub fn name(self, design: &Design) -> Option<&str> {
        let index = self.index();
        Some(match self.list {
            List::Objects(_, _, Kind::Signal) => &live_at(&design.board()?.signals, index)?.name,
            List::Objects(drawing, _, kind @ (Kind::Net | Kind::Bus)) => {
                &live_at(object::nets_of(design, drawing, kind), index)?.name
            }
            List::Objects(..) => object::get(design, self.id()?)?.name()?,
            List::Contacts(_, Parent::Signal(signal)) => {
                &live_at(&design.board()?.signals.get(signal as usize)?.contact_refs, index)?
                    .element
            }
            List::Contacts(..) => &self.list.segment(design)?.pin_refs.get(index)?.part,
            List::Ports(..) => &self.list.segment(design)?.port_refs.get(index)?.module_instance,
            List::Parts(module) => &live_at(&parts::circuit(design, module)?.parts, index)?.name,
            List::Assets(kind) => kind.name(design.library()?, index)?,
            List::Segments(..) | List::Containers => return None,
        })
    }
}
