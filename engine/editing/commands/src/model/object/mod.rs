//! The objects of a drawing, whatever their kind: finding, walking and replacing them.

mod lists;
mod shape;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::model::entity::{Entity, live_at};
use crate::model::parts;

pub(crate) use lists::*;
pub(crate) use shape::{Motion, TOLERANCE, distance_to_wire, lies_on, meets};

/// A kind of object that has an [`ItemId`].
pub(crate) trait Listed: Entity {
    const KIND: Kind;
    fn among(list: ListMut<'_>) -> Option<&mut Vec<Self>>;
}

macro_rules! objects {
    ($($name:ident)+) => {
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) enum Object { $($name($name)),+ }

        /// An object where it is in the design.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum Seen<'a> { $($name(&'a $name)),+ }

        impl Object {
            pub fn seen(&self) -> Seen<'_> {
                match self { $(Self::$name(it) => Seen::$name(it)),+ }
            }

            pub fn span_mut(&mut self) -> &mut Span {
                match self { $(Self::$name(it) => &mut it.span),+ }
            }
        }

        impl Seen<'_> {
            pub fn owned(self) -> Object {
                match self { $(Self::$name(it) => Object::$name(Clone::clone(it))),+ }
            }

            pub fn id(self) -> ObjectId {
                match self { $(Self::$name(it) => it.id()),+ }
            }
        }

        impl<'a> ListRef<'a> {
            pub fn len(self) -> usize {
                match self { $(Self::$name(list) => list.len()),+ }
            }

            fn get(self, index: usize) -> Option<Seen<'a>> {
                match self { $(Self::$name(list) => live_at(list, index).map(Seen::$name)),+ }
            }
        }

        $(impl Listed for $name {
            const KIND: Kind = Kind::$name;
            fn among(list: ListMut<'_>) -> Option<&mut Vec<Self>> {
                if let ListMut::$name(list) = list { Some(list) } else { None }
            }
        })+
    };
}

/// Calls a macro with every kind of object.
macro_rules! with_kinds {
    ($then:ident) => {
        $then! {
            Element Instance ModuleInstance Gate Wire Circle Rectangle Polygon Text Hole Frame
            Dimension Spline Via Pad Smd Pin Junction Label Attribute
        }
    };
}
pub(crate) use with_kinds;

with_kinds!(objects);

pub(crate) fn get(design: &Design, id: ItemId) -> Option<Seen<'_>> {
    list(design, id.drawing, id.parent, id.kind)?.get(id.index as usize)
}

/// The kinds of object that a parent holds, in the order of a walk.
pub(crate) fn kinds_in(parent: Parent) -> &'static [Kind] {
    use Kind::*;
    match parent {
        Parent::Drawing => &[
            Element,
            Instance,
            ModuleInstance,
            Gate,
            Pad,
            Smd,
            Pin,
            Text,
            Hole,
            Circle,
            Rectangle,
            Frame,
            Dimension,
            Wire,
            Polygon,
            Spline,
        ],
        Parent::Element(_) | Parent::Instance(_) | Parent::ModuleInstance(_) => &[Attribute],
        Parent::Signal(_) => &[Via, Wire, Polygon],
        Parent::Net { .. } => &[Junction, Label, Wire],
        Parent::Bus { .. } => &[Label, Wire],
        Parent::Gate(_) => &[],
    }
}

/// Sorts the objects of a drawing as [`walk`] visits them.
pub(crate) fn walk_order(id: ItemId) -> impl Ord {
    (id.parent, kinds_in(id.parent).iter().position(|kind| *kind == id.kind), id.index)
}

pub(crate) fn walk<'a>(
    design: &'a Design,
    drawing: DrawingId,
    visit: &mut dyn FnMut(ItemId, Seen<'a>),
) {
    let mut visit_all = |parent| walk_in(design, drawing, parent, visit);
    let all = |count: usize, parent: fn(u32) -> Parent| (0..count as u32).map(parent);
    visit_all(Parent::Drawing);
    if let Some(board) = design.board() {
        all(board.elements.len(), Parent::Element).for_each(&mut visit_all);
        all(board.signals.len(), Parent::Signal).for_each(&mut visit_all);
    }
    if let Some(sheet) = sheet(design, drawing) {
        all(sheet.instances.len(), Parent::Instance).for_each(&mut visit_all);
        all(sheet.module_instances.len(), Parent::ModuleInstance).for_each(&mut visit_all);
        segments(&sheet.nets).for_each(|(net, segment)| visit_all(Parent::Net { net, segment }));
        segments(&sheet.busses).for_each(|(bus, segment)| visit_all(Parent::Bus { bus, segment }));
    }
}

/// Visits the objects of one parent.
pub(crate) fn walk_in<'a>(
    design: &'a Design,
    drawing: DrawingId,
    parent: Parent,
    visit: &mut dyn FnMut(ItemId, Seen<'a>),
) {
    for kind in kinds_in(parent) {
        let Some(list) = list(design, drawing, parent, *kind) else { continue };
        for (index, seen) in (0..list.len()).filter_map(|index| Some((index, list.get(index)?))) {
            visit(ItemId::new(drawing, parent, *kind, index), seen);
        }
    }
}

/// The index of each net, with that of each of its segments.
fn segments(nets: &[Net]) -> impl Iterator<Item = (u32, u32)> {
    (0..)
        .zip(nets)
        .flat_map(|(index, net)| (0..net.segments.len() as u32).map(move |at| (index, at)))
}

/// Every drawing of a design.
pub(crate) fn drawings(design: &Design) -> Vec<DrawingId> {
    let all = |count: usize, id: fn(u32) -> DrawingId| (0..count as u32).map(id);
    match &design.content {
        Content::Board(_) => vec![DrawingId::Board],
        Content::Library(library) => all(library.packages.len(), DrawingId::Package)
            .chain(all(library.symbols.len(), DrawingId::Symbol))
            .chain(all(library.device_sets.len(), DrawingId::DeviceSet))
            .collect(),
        Content::Schematic(schematic) => {
            let modules = [None].into_iter().chain((0..schematic.modules.len() as u32).map(Some));
            modules.flat_map(|module| sheets(design, module)).collect()
        }
    }
}

/// The sheets of a module, or of the top level.
pub(crate) fn sheets(
    design: &Design,
    module: Option<u32>,
) -> impl Iterator<Item = DrawingId> + use<> {
    let count = parts::circuit(design, module).map_or(0, |circuit| circuit.sheets.len());
    (0..count as u32).map(move |sheet| DrawingId::Sheet { module, sheet })
}
