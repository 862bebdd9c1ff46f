//! The members through which a program gets from its context to an object.

use eyrie_objects::{Argument, CONTEXTS, DataMember, LoopMember, Object, Value, World};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

#[derive(Clone)]
pub enum Hop {
    Data(&'static DataMember),
    /// With the objects of the whole loop, and the position of the one that is taken.
    Loop(&'static LoopMember, Vec<Object>, usize),
}

pub struct Route {
    pub context: &'static str,
    pub root: Object,
    /// Each with the object that it leads to.
    pub hops: Vec<(Hop, Object)>,
}

impl Route {
    /// `None` if no loop gives this object.
    pub fn to(world: &World, item: ItemId) -> Option<Self> {
        let (context, members) = members(item)?;
        let root = CONTEXTS.iter().find(|known| known.name == context)?.root(world)?;
        let mut hops = search(world, root, &members, item)?;
        hops.reverse();
        Some(Self { context, root, hops })
    }

    pub fn end(&self) -> Object {
        self.hops.last().map_or(self.root, |(_, object)| *object)
    }
}

/// One that takes no index.
pub fn data_member(object: Object, name: &str) -> Option<&'static DataMember> {
    object
        .object_type()?
        .data
        .iter()
        .find(|member| member.name == name && member.parameter.is_none())
}

pub fn read<'w>(world: &'w World, object: Object, member: &DataMember) -> Option<Value<'w>> {
    member.get(world, object, Argument::None).ok()
}

pub fn objects_of(world: &World, object: Object, member: &LoopMember) -> Vec<Object> {
    let mut cursor = member.start(world, object, Argument::None).unwrap_or_default();
    std::iter::from_fn(|| cursor.next(world)).collect()
}

/// The hops from `object` to the item through these members, last first.
fn search(
    world: &World,
    object: Object,
    members: &[&str],
    item: ItemId,
) -> Option<Vec<(Hop, Object)>> {
    let own = object.item(world);
    let Some((name, rest)) = members.split_first() else {
        return (own == Some(item)).then(Vec::new);
    };
    if own.is_some_and(|own| own != item && Some(own) != item.owner()) {
        return None;
    }
    let ty = object.object_type()?;
    let (mut hops, last) = if let Some(member) = ty.data.iter().find(|member| member.name == *name)
    {
        let Value::Object(inner) = read(world, object, member)? else { return None };
        (search(world, inner, rest, item)?, (Hop::Data(member), inner))
    } else {
        let member = ty.loops.iter().find(|member| member.name == *name)?;
        let all = objects_of(world, object, member);
        let found = |(position, inner): (usize, &Object)| {
            Some((search(world, *inner, rest, item)?, position, *inner))
        };
        let (hops, position, inner) = all.iter().enumerate().find_map(found)?;
        (hops, (Hop::Loop(member, all, position), inner))
    };
    hops.push(last);
    Some(hops)
}

fn members(item: ItemId) -> Option<(&'static str, Vec<&'static str>)> {
    let (context, to_drawing): (_, &[&str]) = match item.drawing {
        DrawingId::Board => ("board", &[]),
        DrawingId::Sheet { module: None, .. } => ("schematic", &["sheets"]),
        DrawingId::Sheet { .. } => ("schematic", &["modules", "sheets"]),
        DrawingId::Package(_) => ("library", &["packages"]),
        DrawingId::Symbol(_) => ("library", &["symbols"]),
        DrawingId::DeviceSet(_) => ("library", &["devicesets"]),
    };
    let to_parent: &[&str] = match (item.parent, item.kind) {
        (Parent::Drawing, _) => &[],
        (Parent::Element(_), Kind::Attribute) => &["elements"],
        (Parent::Element(_), _) => &["elements", "package"],
        (Parent::Signal(_), _) => &["signals"],
        (Parent::Instance(_), Kind::Attribute) => &["instances"],
        (Parent::Instance(_), _) => &["instances", "gate", "symbol"],
        (Parent::ModuleInstance(_), _) => &["moduleinsts", "module"],
        (Parent::Gate(_), _) => &["gates", "symbol"],
        (Parent::Net { .. }, _) => &["nets", "segments"],
        (Parent::Bus { .. }, _) => &["busses", "segments"],
    };
    let to_item: &[&str] = match item.kind {
        Kind::Element => &["elements"],
        Kind::Signal => &["signals"],
        Kind::Instance => &["instances"],
        Kind::ModuleInstance => &["moduleinsts"],
        Kind::Gate => &["gates"],
        Kind::Net => &["nets"],
        Kind::Bus => &["busses"],
        Kind::Wire => &["wires"],
        Kind::Circle => &["circles"],
        Kind::Rectangle => &["rectangles"],
        Kind::Polygon => &["polygons"],
        Kind::Text | Kind::Attribute => &["texts"],
        Kind::Hole => &["holes"],
        Kind::Frame => &["frames"],
        Kind::Dimension => &["dimensions"],
        Kind::Via => &["vias"],
        Kind::Pad => &["contacts", "pad"],
        Kind::Smd => &["contacts", "smd"],
        Kind::Pin => &["pins"],
        Kind::Port => &["ports"],
        Kind::Junction => &["junctions"],
        Kind::Label => &["labels"],
        Kind::Spline => return None,
    };
    Some((context, [to_drawing, to_parent, to_item].concat()))
}
