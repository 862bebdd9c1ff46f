//! Modules, their instances and their ports.

use eyrie_design::{Frame, Module, ModuleInstance, Net, Owner, Point, Port, bus_members};
use eyrie_geometry::port_position;

use super::sketch::SketchView;
use super::{AttributeList, CircuitView, Found, OrMissing, SheetView, Subject, missing, nth, site};
use crate::object::{Kind, Level, Site, Sketched};
use crate::{Cursor, Object};

#[derive(Clone, Copy)]
pub(crate) struct ModuleView<'w> {
    it: Subject<'w>,
    /// What it holds is the same through whichever instance it is reached.
    pub inside: CircuitView<'w>,
    pub module: &'w Module,
}

impl<'w> ModuleView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let index = match it.object.site {
            Site::ModuleInstance(id, index) => {
                CircuitView::of(it)?.links()?.module_of(id.sheet, index)
            }
            site => site.level().get(),
        };
        let index = index.or_missing()?;
        let inside = CircuitView::new(it.file, Level::some(index))?;
        Ok(Self { it: *it, inside, module: nth(&inside.schematic.modules, index)? })
    }

    pub fn ports(&self) -> Cursor {
        self.it.by_name(Kind::Port, &self.module.ports, |it| &it.name)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ModuleInstanceView<'w> {
    sheet: SheetView<'w>,
    index: u32,
    pub instance: &'w ModuleInstance,
}

impl<'w> ModuleInstanceView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let Site::ModuleInstance(_, index) = it.object.site else { return Err(missing()) };
        let sheet = SheetView::of(it)?;
        Ok(Self { sheet, index, instance: nth(&sheet.sheet.module_instances, index)? })
    }

    fn subject(&self) -> Subject<'w> {
        let site = Site::ModuleInstance(self.sheet.id, self.index);
        self.sheet.circuit.file.subject(Kind::ModuleInstance, site)
    }

    pub(super) fn owner(&self) -> Owner<'w> {
        Owner::module_instance(self.instance)
    }

    pub fn module(&self) -> Option<Object> {
        let it = self.subject();
        ModuleView::of(&it).ok().map(|_| it.object.as_kind(Kind::Module))
    }

    pub fn sheet_number(&self) -> u32 {
        self.sheet.number()
    }

    /// The frame that its column and row refer to.
    pub fn frame(&self) -> Option<Frame> {
        self.sheet.frame()
    }

    pub fn attributes(&self) -> AttributeList<'w> {
        AttributeList::new(self.subject(), &self.instance.attributes)
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&self.subject(), Sketched::ModuleInstance)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PortView<'w> {
    it: Subject<'w>,
    pub(super) module: &'w Module,
    pub port: &'w Port,
}

impl<'w> PortView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let module = ModuleView::of(it)?.module;
        Ok(Self { it: *it, module, port: it.pick(&module.ports)? })
    }

    pub fn at(&self) -> Point {
        site::placement(&self.it).point(port_position(self.module, self.port))
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&self.it, Sketched::Port)
    }

    pub fn net(&self) -> Option<&'w str> {
        self.joined(&SheetView::of(&self.it).ok()?.sheet.nets)
    }

    pub fn bus(&self) -> Option<&'w str> {
        self.joined(&SheetView::of(&self.it).ok()?.sheet.busses)
    }

    /// The name of the net or bus among these that is joined to it.
    fn joined(&self, nets: &'w [Net]) -> Option<&'w str> {
        let instance = &ModuleInstanceView::of(&self.it).ok()?.instance.name;
        let joins = |net: &&Net| {
            let mut references = net.segments.iter().flat_map(|segment| &segment.port_refs);
            references.any(|it| it.module_instance == *instance && it.port == self.port.name)
        };
        nets.iter().find(joins).map(|net| net.name.as_str())
    }

    pub fn nets(&self) -> Found<Cursor> {
        let mut names = self.bus().map(bus_members).unwrap_or_default();
        names.extend(self.net().map(str::to_owned));
        let circuit = CircuitView::of(&self.it)?;
        let links = circuit.links()?;
        let nets = names.iter().filter_map(|name| links.find_net(name));
        Ok(nets.map(|index| circuit.subject().object.child(Kind::Net, index)).collect())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PortRefView {
    pub instance: Object,
    pub port: Object,
}

impl PortRefView {
    pub fn of(&Subject { object, .. }: &Subject) -> Found<Self> {
        let instance = object.child(Kind::ModuleInstance, 0);
        Ok(Self { instance, port: object.as_kind(Kind::Port) })
    }
}
