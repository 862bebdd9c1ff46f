use eyrie_design::{
    Circuit, CircuitLinks, Frame, GateId, GateLink, Instance, Module, ModuleInstance, Net, Part,
    PartLink, PinId, Port, PortId, Schematic, Scope, Segment, Sheet,
};
use eyrie_shapes::DrawingId;

use super::{Found, OrMissing, Subject, missing, nth};
use crate::Object;
use crate::object::{Kind, Level, Maybe, PartId, Pose, SheetId, Site};

impl<'w> Subject<'w> {
    pub(crate) fn schematic(self) -> Found<&'w Schematic> {
        self.file.design.schematic().or_missing()
    }

    pub(crate) fn level(self) -> Level {
        match self.object.site {
            Site::Circuit(level) => level,
            Site::Part(id) | Site::PartGate(id, ..) => id.level,
            Site::Sheet(id) | Site::ModuleInstance(id, _) => id.level,
            Site::Segment(id) => id.sheet.level,
            _ => Level::NONE,
        }
    }

    pub(crate) fn circuit(self) -> Found<&'w Circuit> {
        self.schematic()?.circuit_of(self.level().get()).or_missing()
    }

    pub(crate) fn links(self) -> Found<&'w CircuitLinks> {
        self.file.schematic_links().circuit(self.level().get()).or_missing()
    }

    /// The sheet that the object is drawn on.
    pub(crate) fn sheet_id(self) -> Option<SheetId> {
        match self.object.site {
            Site::Sheet(id) | Site::ModuleInstance(id, _) => Some(id),
            Site::Segment(id) => Some(id.sheet),
            Site::PartGate(part, gate, pose) => {
                let gate = if let Pose::CrossReference(beside) = pose { beside } else { gate };
                let (sheet, _) =
                    self.links().ok()?.gate(GateId { part: part.part, gate })?.instance?;
                Some(SheetId { level: part.level, sheet })
            }
            _ => None,
        }
    }

    pub(crate) fn sheet(self) -> Found<&'w Sheet> {
        nth(&self.circuit()?.sheets, self.sheet_id().or_missing()?.sheet)
    }

    /// From 1; 0 for what is on no sheet.
    pub(crate) fn sheet_number(self) -> u32 {
        self.sheet_id().map_or(0, |id| id.sheet + 1)
    }

    /// The frame that the object's column and row refer to.
    pub(crate) fn reference_frame(self) -> Option<Frame> {
        let on_sheet = |id: SheetId| DrawingId::Sheet { module: id.level.get(), sheet: id.sheet };
        self.file.frame(self.sheet_id().map_or(DrawingId::Board, on_sheet))
    }

    pub(crate) fn part_id(self) -> Found<PartId> {
        match self.object.site {
            Site::Part(id) | Site::PartGate(id, ..) => Ok(id),
            _ => Err(missing()),
        }
    }

    pub(crate) fn part(self) -> Found<&'w Part> {
        nth(&self.circuit()?.parts, self.part_id()?.part)
    }

    pub(crate) fn part_link(self) -> Found<&'w PartLink> {
        self.links()?.part(self.part_id()?.part).or_missing()
    }

    /// The use of a module that a virtual part belongs to.
    pub(crate) fn scope(self) -> Option<&'w Scope> {
        let scope = self.part_id().ok().map(|id| id.scope).filter(|scope| *scope != 0)?;
        self.file.hierarchy().scopes.get(scope as usize)
    }

    pub(crate) fn part_name(self) -> Found<&'w str> {
        let Some(scope) = self.scope() else { return Ok(&self.part()?.name) };
        Ok(&nth(&self.file.hierarchy().parts, scope.first_part + self.part_id()?.part)?.name)
    }

    /// Modules have variants of their own, which their instances choose.
    pub(crate) fn part_variant(self) -> &'w str {
        match self.scope() {
            Some(scope) => &scope.variant,
            None if self.level().get().is_some() => "",
            None => &self.world.variant,
        }
    }

    /// A part of the unfolded schematic.
    pub(crate) fn flat_part(self, index: u32) -> Option<Object> {
        let part = self.file.hierarchy().parts.get(index as usize)?;
        Some(self.object.at(Kind::Part, Site::Part(self.scoped(part.scope, part.part)?)))
    }

    pub(crate) fn scoped(self, scope: u32, part: u32) -> Option<PartId> {
        let level = self.file.hierarchy().scopes.get(scope as usize)?.module.into();
        Some(PartId { level, part, scope, sheet: Maybe::NONE })
    }

    pub(crate) fn gate_id(self) -> Found<GateId> {
        Ok(GateId { part: self.part_id()?.part, gate: self.gate_index()? })
    }

    pub(crate) fn gate_link(self) -> Found<&'w GateLink> {
        nth(&self.part_link()?.gates, self.gate_index()?)
    }

    /// `None` for a gate that is not placed.
    pub(crate) fn instance(self) -> Found<Option<&'w Instance>> {
        let Some((sheet, index)) = self.gate_link()?.instance else { return Ok(None) };
        nth(&nth(&self.circuit()?.sheets, sheet)?.instances, index).map(Some)
    }

    pub(crate) fn pin_ref(self, part: PartId, pin: PinId) -> Object {
        let site = Site::PartGate(part, pin.gate, Pose::Instance);
        self.object.at(Kind::PinRef, site).child(Kind::PinRef, pin.pin)
    }

    pub(crate) fn port_ref(self, port: PortId) -> Object {
        let sheet = SheetId { level: self.level(), sheet: port.sheet };
        let site = Site::ModuleInstance(sheet, port.instance);
        self.object.at(Kind::PortRef, site).child(Kind::PortRef, port.port)
    }

    /// The name of the net on a pin; empty outside a schematic.
    pub(crate) fn net_name_of_pin(self) -> &'w str {
        let name = || {
            let net = (*self.gate_link().ok()?.nets.get(self.object.index as usize)?)? as usize;
            Some(match self.scope() {
                Some(scope) => {
                    &self.file.hierarchy().nets.get(*scope.nets.get(net)? as usize)?.name
                }
                None => &self.links().ok()?.nets.get(net)?.name,
            })
        };
        name().map_or("", String::as_str)
    }

    /// What one sheet has of the net or bus that the object is, or is in.
    pub(crate) fn drawn_net(self) -> Found<&'w Net> {
        let (is_bus, index) = match self.object.site {
            Site::Segment(id) => (id.is_bus, id.net),
            _ => (self.object.kind == Kind::Bus, self.object.index),
        };
        let sheet = self.sheet()?;
        nth(if is_bus { &sheet.busses } else { &sheet.nets }, index)
    }

    pub(crate) fn segment(self) -> Found<&'w Segment> {
        let Site::Segment(id) = self.object.site else { return Err(missing()) };
        nth(&self.drawn_net()?.segments, id.segment)
    }

    pub(crate) fn module_instance(self) -> Found<&'w ModuleInstance> {
        let Site::ModuleInstance(_, index) = self.object.site else { return Err(missing()) };
        nth(&self.sheet()?.module_instances, index)
    }

    /// The module that the object is, or is an instance of.
    pub(crate) fn module_level(self) -> Found<Level> {
        let Site::ModuleInstance(id, index) = self.object.site else { return Ok(self.level()) };
        self.links()?.module_of(id.sheet, index).map(Level::some).or_missing()
    }

    pub(crate) fn module(self) -> Found<&'w Module> {
        nth(&self.schematic()?.modules, self.module_level()?.get().or_missing()?)
    }

    /// What a module holds is the same through whichever instance it is reached.
    pub(crate) fn inside_module(self) -> Found<Self> {
        Ok(self.to(self.object.at(Kind::Module, Site::Circuit(self.module_level()?))))
    }

    pub(crate) fn port(self) -> Found<&'w Port> {
        self.pick(&self.module()?.ports)
    }
}
