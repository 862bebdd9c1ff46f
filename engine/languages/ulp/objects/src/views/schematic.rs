//! Schematics, their circuits and their sheets.

use eyrie_design::{Circuit, CircuitLinks, Frame, GateId, Schematic, Sheet};
use eyrie_shapes::DrawingId;

use super::{
    DrawingView, FigureLists, Found, OpenFile, OrMissing, PartView, Subject, area, drawing, nth,
    site,
};
use crate::object::{Kind, Level, PartId, Pose, SheetId, Site};
use crate::{Cursor, Object};

#[derive(Clone, Copy)]
pub(crate) struct SchematicView<'w> {
    pub top_level: CircuitView<'w>,
    pub schematic: &'w Schematic,
}

impl<'w> SchematicView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let top_level = CircuitView::new(it.file, Level::NONE)?;
        Ok(Self { top_level, schematic: top_level.schematic })
    }

    fn subject(&self, site: Site) -> Subject<'w> {
        self.top_level.file.subject(Kind::Schematic, site)
    }

    pub fn drawing(&self) -> DrawingView<'w> {
        DrawingView::new(self.top_level.file)
    }

    pub fn findings(&self) -> Cursor {
        super::finding::all(&self.subject(Site::Drawing), &self.schematic.errors)
    }

    pub fn is_checked(&self) -> bool {
        self.top_level.file.findings().is_some() || !self.schematic.errors.is_empty()
    }

    pub fn modules(&self) -> Cursor {
        let modules = &self.schematic.modules;
        let all = self.subject(Site::Drawing).by_name(Kind::Module, modules, |it| &it.name);
        all.making(|it, index| it.at(Kind::Module, Site::Circuit(Level::some(index))))
    }

    pub fn unfolded_nets(&self) -> Cursor {
        self.subject(Site::Hierarchy).each(Kind::Net, &self.top_level.file.data.hierarchy().nets)
    }

    pub fn unfolded_parts(&self) -> Cursor {
        let file = self.top_level.file;
        let order = file.data.sorted(&file.data.hierarchy().parts, |it| &it.name);
        let ids = order.iter().filter_map(|index| PartView::unfolded_id(file, *index));
        ids.map(|id| file.object(Kind::Part, Site::Part(id))).collect()
    }
}

/// The top level of a schematic, or the inside of a module.
#[derive(Clone, Copy)]
pub(crate) struct CircuitView<'w> {
    pub(super) file: OpenFile<'w>,
    pub(super) level: Level,
    pub(super) schematic: &'w Schematic,
    pub(super) circuit: &'w Circuit,
}

impl<'w> CircuitView<'w> {
    #[inline]
    pub(super) fn of(it: &Subject<'w>) -> Found<Self> {
        Self::new(it.file, it.object.site.level())
    }

    #[inline]
    pub(super) fn new(file: OpenFile<'w>, level: Level) -> Found<Self> {
        let schematic = file.design().schematic().or_missing()?;
        let circuit = schematic.circuit_of(level.get()).or_missing()?;
        Ok(Self { file, level, schematic, circuit })
    }

    pub(super) fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Module, Site::Circuit(self.level))
    }

    pub(super) fn links(&self) -> Found<&'w CircuitLinks> {
        self.file.data.schematic_links().circuit(self.level.get()).or_missing()
    }

    /// `None` for a gate that is not placed.
    pub(super) fn sheet_of(&self, part: u32, gate: u32) -> Option<SheetId> {
        let (sheet, _) = self.links().ok()?.gate(GateId { part, gate })?.instance?;
        Some(SheetId { level: self.level, sheet })
    }

    pub fn nets(&self) -> Found<Cursor> {
        Ok(self.subject().each(Kind::Net, &self.links()?.nets))
    }

    pub fn parts(&self) -> Cursor {
        let all = self.subject().by_name(Kind::Part, &self.circuit.parts, |it| &it.name);
        all.making(|it, part| it.at(Kind::Part, Site::Part(PartId::real(it.site.level(), part))))
    }

    pub fn sheets(&self) -> Cursor {
        self.subject().each(Kind::Sheet, &self.circuit.sheets).making(|it, sheet| {
            it.at(Kind::Sheet, Site::Sheet(SheetId { level: it.site.level(), sheet }))
        })
    }

    pub fn variant_defs(&self) -> Cursor {
        drawing::each_variant_def(&self.subject())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct SheetView<'w> {
    pub(super) circuit: CircuitView<'w>,
    pub(super) id: SheetId,
    pub sheet: &'w Sheet,
}

impl<'w> SheetView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (circuit, id) = (CircuitView::of(it)?, site::sheet(it).or_missing()?);
        Ok(Self { circuit, id, sheet: nth(&circuit.circuit.sheets, id.sheet)? })
    }

    pub(super) fn subject(&self) -> Subject<'w> {
        self.circuit.file.subject(Kind::Sheet, Site::Sheet(self.id))
    }

    pub fn number(&self) -> u32 {
        self.id.sheet + 1
    }

    /// The frame that columns and rows on it refer to.
    pub(super) fn frame(&self) -> Option<Frame> {
        self.circuit.file.data.frame(self.id.into())
    }

    pub fn figures(&self) -> FigureLists<'w> {
        FigureLists::new(self.subject(), &self.sheet.plain)
    }

    pub fn area(&self) -> Object {
        area::measure(&self.subject())
    }

    pub fn busses(&self) -> Cursor {
        self.subject().by_name(Kind::Bus, &self.sheet.busses, |it| &it.name)
    }

    pub fn nets(&self) -> Cursor {
        self.subject().by_name(Kind::Net, &self.sheet.nets, |it| &it.name)
    }

    pub fn module_instances(&self) -> Cursor {
        let instances = &self.sheet.module_instances;
        let all = self.subject().by_name(Kind::ModuleInstance, instances, |it| &it.name);
        all.making(|it, index| match it.site {
            Site::Sheet(sheet) => it.at(Kind::ModuleInstance, Site::ModuleInstance(sheet, index)),
            _ => Object::default(),
        })
    }

    pub fn parts(&self) -> Found<Cursor> {
        let (CircuitView { file, circuit, .. }, links) = (self.circuit, self.circuit.links()?);
        let is_here = |part: &&u32| {
            let mut gates = links.part(**part).into_iter().flat_map(|link| &link.gates);
            gates.any(|gate| gate.instance.is_some_and(|(on, _)| on == self.id.sheet))
        };
        let order = file.data.sorted(&circuit.parts, |it| &it.name);
        let ids = order.iter().filter(is_here).map(|part| PartId::on(self.id, *part));
        Ok(ids.map(|id| file.object(Kind::Part, Site::Part(id))).collect())
    }

    pub fn instances(&self) -> Found<Cursor> {
        let sites = (nth(&self.circuit.links()?.instances, self.id.sheet)?.iter().flatten())
            .map(|id| Site::PartGate(PartId::on(self.id, id.part), id.gate, Pose::Instance));
        Ok(sites.map(|site| self.circuit.file.object(Kind::Instance, site)).collect())
    }
}

impl From<SheetId> for DrawingId {
    fn from(id: SheetId) -> Self {
        Self::Sheet { module: id.level.get(), sheet: id.sheet }
    }
}
