//! Between objects and the ids that the canvas, groups and changes share.

use eyrie_design::Asset;
use eyrie_shapes::{self as shapes, DrawingId, ItemId, Parent};

use super::{ContactRefView, InstanceView, PackageView, PartView, Subject, site};
use crate::object::{DeviceId, Kind, PartId, Pose, SegmentId, SheetId, Site, Sketched};
use crate::{Object, World};

/// The kinds that are an entry of their site's list on both sides.
const LISTED: [(Kind, shapes::Kind); 16] = [
    (Kind::Wire, shapes::Kind::Wire),
    (Kind::Circle, shapes::Kind::Circle),
    (Kind::Rectangle, shapes::Kind::Rectangle),
    (Kind::Polygon, shapes::Kind::Polygon),
    (Kind::Text, shapes::Kind::Text),
    (Kind::Hole, shapes::Kind::Hole),
    (Kind::Frame, shapes::Kind::Frame),
    (Kind::Dimension, shapes::Kind::Dimension),
    (Kind::Via, shapes::Kind::Via),
    (Kind::Pad, shapes::Kind::Pad),
    (Kind::Pin, shapes::Kind::Pin),
    (Kind::Port, shapes::Kind::Port),
    (Kind::Junction, shapes::Kind::Junction),
    (Kind::Label, shapes::Kind::Label),
    (Kind::Net, shapes::Kind::Net),
    (Kind::Bus, shapes::Kind::Bus),
];

impl Object {
    /// What shows this object on the canvas; `None` if it is not drawn, or is computed.
    pub fn item(self, world: &World) -> Option<ItemId> {
        item_of(&Subject::new(world, self)?)
    }
}

pub(super) fn item_of(it: &Subject) -> Option<ItemId> {
    if it.object.kind == Kind::ContactRef {
        return item_of(&Subject { object: ContactRefView::of(it).ok()?.contact(), ..*it });
    }
    if matches!(it.object.site, Site::Part(_)) {
        return it.file.visit(PartView::of(it).ok()?.instances()).find_map(|it| item_of(&it));
    }
    let (drawing, parent) = holder(it)?;
    let id = |kind, index| Some(ItemId { drawing, parent, kind, index });
    let kind = match it.object.kind {
        Kind::Contact | Kind::Pad | Kind::Smd => {
            let pads = PackageView::of(it).ok()?.package.pads.len() as u32;
            return match it.object.index.checked_sub(pads) {
                Some(smd) => id(shapes::Kind::Smd, smd),
                None => id(shapes::Kind::Pad, it.object.index),
            };
        }
        Kind::Attribute | Kind::AttributeText if parent != Parent::Drawing => {
            return id(shapes::Kind::Attribute, it.object.index);
        }
        Kind::Edge | Kind::PolyCutout | Kind::PolyPour | Kind::PolyShape => Kind::Polygon,
        Kind::LabelText => Kind::Label,
        Kind::PinRef => Kind::Pin,
        Kind::PortRef => Kind::Port,
        Kind::SketchCircle(sketched) | Kind::SketchText(sketched) => match sketched {
            Sketched::Dimension => Kind::Dimension,
            Sketched::Frame => Kind::Frame,
            Sketched::Label => Kind::Label,
            Sketched::ModuleInstance => Kind::ModuleInstance,
            Sketched::Pin => Kind::Pin,
            Sketched::Port => Kind::Port,
        },
        kind => kind,
    };
    match LISTED.iter().find(|(listed, _)| *listed == kind) {
        Some((_, kind)) => id(*kind, it.object.index),
        None => id(shapes::Kind::Wire, 0)?.owner(),
    }
}

fn holder(it: &Subject) -> Option<(DrawingId, Parent)> {
    let is_library = it.file.design().library().is_some();
    Some(match it.object.site {
        Site::Drawing => (it.file.design().board().map(|_| DrawingId::Board)?, Parent::Drawing),
        Site::Element(index) => (DrawingId::Board, Parent::Element(index)),
        Site::Signal(index) => (DrawingId::Board, Parent::Signal(index)),
        Site::Package(asset) if is_library => (DrawingId::Package(asset.index), Parent::Drawing),
        Site::Symbol(asset) if is_library => (DrawingId::Symbol(asset.index), Parent::Drawing),
        Site::Gate(id, gate) if is_library => {
            (DrawingId::DeviceSet(id.set.index), Parent::Gate(gate))
        }
        Site::Sheet(id) => (id.into(), Parent::Drawing),
        Site::ModuleInstance(id, index) => (id.into(), Parent::ModuleInstance(index)),
        Site::PartGate(.., Pose::Instance) => {
            (site::sheet(it)?.into(), Parent::Instance(InstanceView::of(it).ok()?.link.instance?.1))
        }
        Site::Segment(SegmentId { sheet, is_bus: true, net, segment }) => {
            (sheet.into(), Parent::Bus { bus: net, segment })
        }
        Site::Segment(SegmentId { sheet, net, segment, .. }) => {
            (sheet.into(), Parent::Net { net, segment })
        }
        _ => return None,
    })
}

impl World {
    /// The object that a program would see for something on the canvas.
    pub fn object(&self, item: ItemId) -> Option<Object> {
        let (in_partner, file) = self.files().find(|(_, file)| match item.drawing {
            DrawingId::Board => file.design.board().is_some(),
            DrawingId::Sheet { .. } => file.design.schematic().is_some(),
            _ => file.design.library().is_some(),
        })?;
        let (parent, kind) = match item.kind {
            shapes::Kind::Element => (Parent::Element(item.index), Some(Kind::Element)),
            shapes::Kind::Signal => (Parent::Signal(item.index), Some(Kind::Signal)),
            shapes::Kind::Instance => (Parent::Instance(item.index), Some(Kind::Instance)),
            shapes::Kind::Gate => (Parent::Gate(item.index), Some(Kind::Gate)),
            shapes::Kind::ModuleInstance => {
                (Parent::ModuleInstance(item.index), Some(Kind::ModuleInstance))
            }
            _ => (item.parent, None),
        };
        let asset = |index| Asset { library: 0, index };
        let site = match (item.drawing, parent) {
            (DrawingId::Board, Parent::Drawing) => Site::Drawing,
            (DrawingId::Board, Parent::Element(index)) => Site::Element(index),
            (DrawingId::Board, Parent::Signal(index)) => Site::Signal(index),
            (DrawingId::Package(index), _) => Site::Package(asset(index)),
            (DrawingId::Symbol(index), _) => Site::Symbol(asset(index)),
            (DrawingId::DeviceSet(index), Parent::Gate(gate)) => {
                Site::Gate(DeviceId::of_set(asset(index)), gate)
            }
            (DrawingId::Sheet { module, sheet }, parent) => {
                let sheet = SheetId { level: module.into(), sheet };
                let in_net =
                    |is_bus, net, segment| Site::Segment(SegmentId { sheet, is_bus, net, segment });
                match parent {
                    Parent::ModuleInstance(index) => Site::ModuleInstance(sheet, index),
                    Parent::Net { net, segment } => in_net(false, net, segment),
                    Parent::Bus { bus, segment } => in_net(true, bus, segment),
                    Parent::Instance(index) => {
                        let links = file.schematic_links().circuit(module)?;
                        let id = links.gate_of(sheet.sheet as usize, index as usize)?;
                        Site::PartGate(PartId::real(sheet.level, id.part), id.gate, Pose::Instance)
                    }
                    _ => Site::Sheet(sheet),
                }
            }
            _ => return None,
        };
        let holder = Object { in_partner, site, ..Object::default() };
        Some(match (kind, item.kind) {
            (Some(kind), _) => holder.as_kind(kind),
            (_, shapes::Kind::Attribute) => holder.child(Kind::Attribute, item.index),
            (_, shapes::Kind::Smd) => {
                let pads = PackageView::of(&Subject::new(self, holder.as_kind(Kind::Package))?)
                    .ok()?
                    .package
                    .pads
                    .len();
                holder.child(Kind::Smd, item.index.checked_add(pads as u32)?)
            }
            (_, kind) => {
                holder.child(LISTED.iter().find(|(_, listed)| *listed == kind)?.0, item.index)
            }
        })
    }
}
