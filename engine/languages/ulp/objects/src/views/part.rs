//! The parts of a schematic, and their gates as they are placed on sheets.

use std::borrow::Cow;

use eyrie_design::{
    Attribute, Frame, GateId, GateLink, Instance, Owner, Part, PartLink, Placement, Point,
    Rotation, Scope,
};
use eyrie_geometry::{ContactXref, contact_xrefs};
use eyrie_text::natural_cmp;

use super::{
    AttributeList, CircuitView, DeviceSetView, DeviceView, Found, LibraryView, OpenFile, OrMissing,
    PackageView, Subject, missing, nth, site,
};
use crate::object::{Kind, Maybe, PartId, Pose, SheetId, Site};
use crate::{Cursor, Object};

#[derive(Clone, Copy)]
pub(crate) struct PartView<'w> {
    file: OpenFile<'w>,
    id: PartId,
    pub part: &'w Part,
}

impl<'w> PartView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (Site::Part(id) | Site::PartGate(id, ..)) = it.object.site else {
            return Err(missing());
        };
        Self::new(it.file, id)
    }

    #[inline]
    fn new(file: OpenFile<'w>, id: PartId) -> Found<Self> {
        Ok(Self { file, id, part: nth(&CircuitView::new(file, id.level)?.circuit.parts, id.part)? })
    }

    /// By its name in the unfolded schematic.
    pub(super) fn named(file: OpenFile<'w>, name: &str) -> Option<Self> {
        Self::new(file, Self::unfolded_id(file, file.data.find(name)?)?).ok()
    }

    /// By its position in the unfolded schematic.
    pub(super) fn unfolded_id(file: OpenFile, index: u32) -> Option<PartId> {
        let part = file.data.hierarchy().parts.get(index as usize)?;
        Self::scoped_id(file, part.scope, part.part)
    }

    pub(super) fn scoped_id(file: OpenFile, scope: u32, part: u32) -> Option<PartId> {
        let level = file.data.hierarchy().scopes.get(scope as usize)?.module.into();
        Some(PartId { level, part, scope, sheet: Maybe::NONE })
    }

    /// Where in the libraries its device is.
    pub(super) fn link_of(file: OpenFile<'w>, id: PartId) -> Found<&'w PartLink> {
        let links = file.data.schematic_links().circuit(id.level.get());
        links.and_then(|links| links.part(id.part)).or_missing()
    }

    pub(super) fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Part, Site::Part(self.id))
    }

    /// The use of a module that a virtual part belongs to.
    fn scope(&self) -> Option<&'w Scope> {
        let scope = Some(self.id.scope).filter(|scope| *scope != 0)?;
        self.file.data.hierarchy().scopes.get(scope as usize)
    }

    /// Modules have variants of their own, which their instances choose.
    fn variant(&self) -> &'w str {
        match self.scope() {
            Some(scope) => &scope.variant,
            None if self.id.level.get().is_some() => "",
            None => &self.file.world.variant,
        }
    }

    pub fn name(&self) -> Found<&'w str> {
        let Some(scope) = self.scope() else { return Ok(&self.part.name) };
        Ok(&nth(&self.file.data.hierarchy().parts, scope.first_part + self.id.part)?.name)
    }

    pub fn value(&self) -> Found<Cow<'w, str>> {
        let DeviceView { family, device, .. } = DeviceView::of(&self.subject())?;
        Ok(self.part.value_in(self.variant(), family.set, device))
    }

    pub(super) fn technology(&self) -> &'w str {
        self.part.technology_in(self.variant())
    }

    pub fn is_populated(&self) -> bool {
        self.part.is_populated(self.variant())
    }

    pub fn device(&self) -> Option<Object> {
        Self::link_of(self.file, self.id).ok().map(|_| self.subject().object.as_kind(Kind::Device))
    }

    pub fn device_set(&self) -> Option<Object> {
        Some(self.device()?.as_kind(Kind::DeviceSet))
    }

    pub fn package_3d(&self) -> Option<Object> {
        LibraryView::of(&self.subject()).ok()?.find_package_3d(&self.part.package_3d_urn)
    }

    /// The package of its element, if the board is loaded.
    pub(super) fn package_on_board(&self) -> Option<PackageView<'w>> {
        let is_in_module = self.id.level.get().is_some() && self.id.scope == 0;
        let board = self.file.other().filter(|_| !is_in_module)?;
        PackageView::of_element(board, board.data.find(self.name().ok()?)?).ok()
    }

    pub fn module(&self) -> Option<Object> {
        self.id.level.get().map(|_| self.file.object(Kind::Module, Site::Circuit(self.id.level)))
    }

    /// For a virtual part, the real one in the module.
    pub fn module_part(&self) -> Option<Object> {
        let real = PartId::real(self.id.level, self.id.part);
        self.scope().map(|_| self.file.object(Kind::Part, Site::Part(real)))
    }

    pub fn module_path(&self) -> &'w str {
        self.scope().map_or("", |scope| &scope.path)
    }

    fn inherited_attributes(&self) -> &'w [Attribute] {
        DeviceView::of(&self.subject()).map_or(&[], |device| device.attributes())
    }

    pub fn attribute(&self, name: &str) -> Option<&'w str> {
        let inherited = || Attribute::value_in(self.inherited_attributes(), name);
        Attribute::value_in(&self.part.attributes, name).or_else(inherited)
    }

    pub fn attributes(&self) -> Cursor {
        let own = &self.part.attributes;
        let inherited = (0..).zip(self.inherited_attributes());
        let inherited = inherited.filter(|(_, it)| Attribute::find(own, &it.name).is_none());
        let mut all: Vec<_> = (inherited.map(|(index, it)| (it, Kind::InheritedAttribute, index)))
            .chain((0..).zip(own).map(|(index, it)| (it, Kind::Attribute, index)))
            .collect();
        all.sort_by(|(one, ..), (other, ..)| natural_cmp(&one.name, &other.name));
        all.into_iter().map(|(_, kind, index)| self.subject().object.child(kind, index)).collect()
    }

    pub fn instances(&self) -> Cursor {
        let it = self.subject();
        let (None, Ok(family)) = (self.scope(), DeviceSetView::of(&it)) else {
            return Cursor::default();
        };
        let gates = it.by_name(Kind::Instance, &family.set.gates, |it| &it.name);
        let instances = gates.making(|it, gate| match it.site {
            Site::Part(part) => it.at(Kind::Instance, Site::PartGate(part, gate, Pose::Instance)),
            _ => Object::default(),
        });
        instances.keeping(|it| {
            let Site::PartGate(part, ..) = it.object.site else { return false };
            part.sheet.get().is_none_or(|sheet| site::sheet(it).is_some_and(|on| on.sheet == sheet))
        })
    }

    pub fn variants(&self) -> Cursor {
        self.subject().by_name(Kind::Variant, &self.part.variants, |it| &it.name)
    }
}

/// A gate of a part, placed or not.
#[derive(Clone, Copy)]
pub(crate) struct InstanceView<'w> {
    part: PartView<'w>,
    gate: u32,
    pose: Pose,
    pub(super) link: &'w GateLink,
    instance: Option<&'w Instance>,
}

impl<'w> InstanceView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let Site::PartGate(id, gate, pose) = it.object.site else { return Err(missing()) };
        let (circuit, link) = (CircuitView::new(it.file, id.level)?.circuit, Self::link_of(it)?);
        let instance = match link.instance {
            Some((sheet, index)) => Some(nth(&nth(&circuit.sheets, sheet)?.instances, index)?),
            None => None,
        };
        let part = PartView { file: it.file, id, part: nth(&circuit.parts, id.part)? };
        Ok(Self { part, gate, pose, link, instance })
    }

    /// Where its symbol, its instance and its nets are.
    #[inline]
    pub(super) fn link_of(it: &Subject<'w>) -> Found<&'w GateLink> {
        let Site::PartGate(id, gate, _) = it.object.site else { return Err(missing()) };
        nth(&PartView::link_of(it.file, id)?.gates, gate)
    }

    fn subject_of(&self, gate: u32, pose: Pose) -> Subject<'w> {
        self.part.file.subject(Kind::Instance, Site::PartGate(self.part.id, gate, pose))
    }

    fn circuit(&self) -> Option<CircuitView<'w>> {
        CircuitView::new(self.part.file, self.part.id.level).ok()
    }

    pub fn at(&self) -> Point {
        self.instance.map(|instance| instance.at).unwrap_or_default()
    }

    pub fn rotation(&self) -> Rotation {
        self.instance.map(|instance| instance.rotation).unwrap_or_default()
    }

    pub(super) fn placement(&self) -> Option<Placement> {
        let Pose::CrossReference(beside) = self.pose else {
            return self.instance.map(Instance::placement);
        };
        let table = Self::of(&self.subject_of(beside, Pose::Instance)).ok()?.contact_table();
        table.into_iter().find(|row| row.gate.gate == self.gate).map(|row| row.placement)
    }

    /// From 1; 0 if it is not placed.
    pub fn sheet_number(&self) -> u32 {
        self.link.instance.map_or(0, |(sheet, _)| sheet + 1)
    }

    /// The frame that its column and row refer to.
    pub fn frame(&self) -> Option<Frame> {
        let (sheet, _) = self.link.instance?;
        self.part.file.data.frame(SheetId { level: self.part.id.level, sheet }.into())
    }

    pub fn name(&self) -> Found<Cow<'w, str>> {
        let set = DeviceSetView::of(&self.part.subject())?.set;
        Ok(set.instance_name(self.part.name()?, self.gate as usize))
    }

    pub fn value(&self) -> Found<Cow<'w, str>> {
        self.part.value()
    }

    pub fn part(&self) -> Object {
        self.part.subject().object
    }

    pub fn gate(&self) -> Object {
        self.subject_of(self.gate, self.pose).object.as_kind(Kind::Gate)
    }

    pub fn attributes(&self) -> AttributeList<'w> {
        let attributes = self.instance.map_or(&[][..], |instance| &instance.attributes);
        AttributeList::new(self.subject_of(self.gate, self.pose), attributes)
    }

    pub(super) fn owner(&self) -> Option<Owner<'w>> {
        let (view, id) = (self.circuit()?, GateId { part: self.part.id.part, gate: self.gate });
        Owner::gate(view.schematic, view.circuit, view.links().ok()?, id, self.part.variant())
    }

    pub(super) fn net_on_pin(&self, pin: u32) -> Option<&'w str> {
        let net = (*self.link.nets.get(pin as usize)?)? as usize;
        Some(match self.part.scope() {
            Some(scope) => {
                &self.part.file.data.hierarchy().nets.get(*scope.nets.get(net)? as usize)?.name
            }
            None => &self.circuit()?.links().ok()?.nets.get(net)?.name,
        })
    }

    /// The relay contacts that are listed below it.
    fn contact_table(&self) -> Vec<ContactXref> {
        let Some((view, (sheet, index))) = self.circuit().zip(self.link.instance) else {
            return Vec::new();
        };
        let links = view.file.data.schematic_links();
        contact_xrefs(view.schematic, links, view.level.get(), sheet, index as usize)
    }

    pub fn cross_references(&self) -> Cursor {
        let gate =
            |row: ContactXref| self.subject_of(row.gate.gate, Pose::CrossReference(self.gate));
        self.contact_table().into_iter().map(|row| gate(row).object.as_kind(Kind::Gate)).collect()
    }
}
