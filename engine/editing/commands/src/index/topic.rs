//! What each table holds, and under which key.

use std::hash::{BuildHasher, Hasher};

use eyrie_design::{ObjectId, Point, UNITS_PER_MM, layer};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxBuildHasher, FxHasher};

use super::table::Filing;
use super::terminal::Land;
use super::{List, ListEntry, Lookup};
use crate::model::area::Area;
use crate::model::object::{self, Seen};
use crate::model::parts;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Topic {
    Names(List),
    /// The pads, pins and ports that are connected, by the name of their owner.
    Connections(DrawingId),
    Ids(DrawingId),
    /// Every object, by where it can be picked.
    Places(DrawingId),
    /// Wires by their first point, and junctions.
    Starts(DrawingId),
    /// Wires by their second point.
    Ends(DrawingId),
    /// Vias; and elements, instances and module instances by their pads, pins and ports.
    Terminals(DrawingId),
    /// The tracks and vias of a board.
    Copper,
}

impl Topic {
    /// The tables that the entries of a list belong in.
    pub(super) fn covering(list: List) -> impl Iterator<Item = Self> {
        use Kind::*;
        let topics = match list {
            List::Objects(_, _, Signal | Net | Bus) | List::Parts(_) | List::Assets(_) => {
                [Some(Self::Names(list)), None, None, None, None]
            }
            List::Objects(drawing, parent, kind) => {
                let is_owner = matches!(kind, Element | Instance | ModuleInstance);
                let is_named = is_owner || matches!(kind, Gate | Pad | Smd | Pin);
                let is_copper = matches!((parent, kind), (Parent::Signal(_), Wire | Via));
                let (first, second) = match kind {
                    Wire => (Some(Self::Starts(drawing)), Some(Self::Ends(drawing))),
                    Junction => (Some(Self::Starts(drawing)), None),
                    _ => (
                        is_named.then_some(Self::Names(list)),
                        (is_owner || kind == Via).then_some(Self::Terminals(drawing)),
                    ),
                };
                let all = [Self::Ids(drawing), Self::Places(drawing)].map(Some);
                [all[0], all[1], first, second, is_copper.then_some(Self::Copper)]
            }
            List::Contacts(drawing, _) | List::Ports(drawing, _) => {
                [Some(Self::Connections(drawing)), None, None, None, None]
            }
            List::Segments(..) | List::Containers => [None; 5],
        };
        topics.into_iter().flatten()
    }

    /// The lists in or below which all its entries are.
    pub(super) fn roots(self) -> Vec<List> {
        match self {
            Self::Names(list) => vec![list],
            Self::Copper => vec![List::top(DrawingId::Board, Kind::Signal)],
            Self::Connections(drawing) => {
                [Kind::Signal, Kind::Net, Kind::Bus].map(|kind| List::top(drawing, kind)).to_vec()
            }
            Self::Ids(drawing)
            | Self::Places(drawing)
            | Self::Starts(drawing)
            | Self::Ends(drawing)
            | Self::Terminals(drawing) => List::all_of(drawing),
        }
    }

    /// `None` for what does not exist, or cannot be found this way.
    pub(super) fn filing(self, lookup: Lookup, entry: ListEntry) -> Option<Filing> {
        if let Self::Names(_) | Self::Connections(_) = self {
            return entry.name(lookup.design).map(|name| name_key(name).into());
        }
        let id = entry.id()?;
        let area = match (self, object::get(lookup.design, id)?) {
            (Self::Ids(_), seen) => return Some(id_key(seen.id()).into()),
            (Self::Places(_), seen) => place(seen)?,
            (Self::Starts(_), Seen::Wire(wire)) => Area::at(wire.from),
            (Self::Starts(_), seen) => Area::at(seen.origin()?),
            (Self::Ends(_), Seen::Wire(wire)) => Area::at(wire.to),
            (Self::Terminals(_), seen) => {
                // The margin keeps them out of the finest grids, where a wide search has many cells.
                let area = terminals(lookup, id, seen)?;
                return Some(Filing { key: area.grown(UNITS_PER_MM).key(), area });
            }
            (Self::Copper, Seen::Wire(wire)) if layer::is_copper(wire.layer) => {
                Area::of_wire(wire).grown(wire.width / 2)
            }
            (Self::Copper, Seen::Via(via)) => Area::at(via.at).grown(via.drill / 2),
            _ => return None,
        };
        Some(area.into())
    }
}

pub(super) fn id_key(id: ObjectId) -> u64 {
    FxBuildHasher.hash_one(id)
}

/// The same in any letter case.
pub(super) fn name_key(name: &str) -> u64 {
    let mut hasher = FxHasher::default();
    name.bytes().for_each(|byte| hasher.write_u8(byte.to_ascii_uppercase()));
    hasher.finish()
}

fn place(seen: Seen) -> Option<Area> {
    match seen {
        Seen::Wire(wire) => Some(Area::of_wire(wire)),
        Seen::Polygon(it) => it.edges().map(|edge| Area::of_wire(&edge)).reduce(Area::union),
        Seen::Circle(it) => Some(Area::at(it.center).grown(it.radius)),
        _ => seen.extent(),
    }
}

/// What lacks its definition may get one later, and could then be anywhere.
fn terminals(lookup: Lookup, id: ItemId, seen: Seen) -> Option<Area> {
    let placed = |by: eyrie_design::Placement, points: &mut dyn Iterator<Item = Point>| {
        Area::around(points.map(|at| by.point(at)))
    };
    let area = match seen {
        Seen::Element(element) => Land::all_of(lookup.design, element)
            .map(|lands| lands.map(|it| Area::at(it.at).grown(it.reach())).reduce(Area::union)),
        Seen::Instance(it) => (lookup.symbol_of(id.drawing, it))
            .map(|symbol| placed(it.placement(), &mut symbol.pins.iter().map(|pin| pin.at))),
        Seen::ModuleInstance(it) => parts::module_for(lookup.design, it).map(|module| {
            let ports = module.ports.iter();
            placed(it.placement(), &mut ports.map(|it| eyrie_geometry::port_position(module, it)))
        }),
        _ => Some(seen.origin().map(Area::at)),
    };
    area.unwrap_or(Some(Area::EVERYWHERE))
}
