//! The editor's group, as `ingroup()`, `setgroup()` and `clrgroup()` see it.

use eyrie_shapes::{self as shapes, ItemId, Parent};

use crate::object::{Kind, Site};
use crate::subject::{Found, Subject};
use crate::{Cursor, Object, World};

impl World {
    /// 0 if the object is not in the group. A wire has a bit for each end, and a rectangle or
    /// frame one for each corner.
    pub fn in_group(&self, object: Object) -> i32 {
        let Some(it) = Subject::new(self, object).filter(|_| !self.group.is_empty()) else {
            return 0;
        };
        let points =
            |item: &ItemId| self.group.get(item).map_or(0, |bits| bits & all_points(*item));
        match it.selectable() {
            Some(item) if object.kind == Kind::Edge => 3 * i32::from(points(&item) != 0),
            Some(item) if points(&item) != 0 => points(&item).into(),
            // What is fixed to an element or instance is in the group with it.
            Some(item) => (item.owner().filter(|_| item.kind == shapes::Kind::Attribute))
                .map_or(0, |owner| points(&owner).into()),
            None => it.members().iter().any(|item| points(item) != 0).into(),
        }
    }

    /// Adds these points of an object to the group; with 0, all of it and all that it holds.
    pub fn set_group(&mut self, object: Object, points: i32) {
        for item in Subject::new(self, object).map(Subject::members).unwrap_or_default() {
            let chosen = points as u8 & all_points(item);
            *self.group.entry(item).or_default() |=
                if chosen == 0 { all_points(item) } else { chosen };
        }
    }

    pub fn clear_group(&mut self, object: Object) {
        for item in Subject::new(self, object).map(Subject::members).unwrap_or_default() {
            self.group.remove(&item);
        }
    }

    /// The group as the program has left it, in the form that `with_group` takes.
    pub fn group(&self) -> Vec<(ItemId, u8)> {
        let mut group: Vec<_> = self.group.iter().map(|(item, points)| (*item, *points)).collect();
        group.sort_unstable();
        group
    }
}

fn all_points(item: ItemId) -> u8 {
    match item.kind {
        shapes::Kind::Wire => 0b11,
        shapes::Kind::Rectangle | shapes::Kind::Frame => 0b1111,
        _ => 1,
    }
}

impl Subject<'_> {
    /// What is selected to select this object; `None` if it only holds others.
    fn selectable(self) -> Option<ItemId> {
        if matches!(
            self.object.kind,
            Kind::Signal | Kind::Net | Kind::Bus | Kind::Segment | Kind::Part
        ) {
            return None;
        }
        let item = self.item()?;
        let is_fixed = matches!(
            item.parent,
            Parent::Element(_) | Parent::Instance(_) | Parent::Gate(_) | Parent::ModuleInstance(_)
        );
        if is_fixed && item.kind != shapes::Kind::Attribute { item.owner() } else { Some(item) }
    }

    /// The object itself if it can be selected, or else all that it holds.
    fn members(self) -> Vec<ItemId> {
        match self.selectable() {
            Some(item) => vec![item],
            None => self.contents().flat_map(Self::members).collect(),
        }
    }

    /// What a drawing, or an object that holds others, is made of.
    pub(crate) fn contents(self) -> impl Iterator<Item = Self> {
        self.content_loops().unwrap_or_default().into_iter().flat_map(move |all| self.visit(all))
    }

    fn content_loops(self) -> Found<Vec<Cursor>> {
        let mut loops = match self.object.kind {
            Kind::Board => vec![self.elements()?, self.signals()?],
            Kind::Package => vec![self.contacts()?],
            Kind::Symbol => vec![self.pins()?],
            Kind::Sheet => {
                let sheet = self.sheet()?;
                let (nets, busses) =
                    (self.each(Kind::Net, &sheet.nets), self.each(Kind::Bus, &sheet.busses));
                vec![self.sheet_instances()?, self.module_instances()?, nets, busses]
            }
            Kind::Signal => {
                let signal = self.signal()?;
                let (wires, vias) =
                    (self.each(Kind::Wire, &signal.wires), self.each(Kind::Via, &signal.vias));
                return Ok(vec![wires, vias, self.polygons(Kind::Polygon)?]);
            }
            Kind::Segment => {
                let segment = self.segment()?;
                return Ok(vec![
                    self.each(Kind::Wire, &segment.wires),
                    self.each(Kind::Junction, &segment.junctions),
                    self.each(Kind::Label, &segment.labels),
                ]);
            }
            Kind::Net if matches!(self.object.site, Site::Circuit(_)) => {
                return self.net_on_each_sheet();
            }
            Kind::Net | Kind::Bus => return Ok(vec![self.segments()?]),
            Kind::Part => return Ok(vec![self.part_instances()?]),
            Kind::Device | Kind::DeviceSet => return Ok(vec![self.gates()?]),
            Kind::Module => return Ok(vec![self.inside_module()?.sheets()?]),
            _ => return Ok(Vec::new()),
        };
        let figures = self.figures()?;
        loops.extend([
            self.each(Kind::Wire, &figures.wires),
            self.each(Kind::Circle, &figures.circles),
            self.each(Kind::Rectangle, &figures.rectangles),
            self.each(Kind::Polygon, &figures.polygons),
            self.each(Kind::Hole, &figures.holes),
            self.each(Kind::Frame, &figures.frames),
            self.each(Kind::Dimension, &figures.dimensions),
            self.texts()?,
        ]);
        Ok(loops)
    }

    fn net_on_each_sheet(self) -> Found<Vec<Cursor>> {
        let name = &self.pick(&self.links()?.nets)?.name;
        let on_sheet = |sheet: Self| {
            let index = sheet.sheet().ok()?.nets.iter().position(|net| net.name == *name)?;
            Some(sheet.object.child(Kind::Net, index as u32))
        };
        Ok(vec![self.visit(self.sheets()?).filter_map(on_sheet).collect()])
    }
}
