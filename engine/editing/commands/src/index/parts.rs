//! Parts, their gates and their definitions, by name.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::list::List;
use super::lookup::Lookup;
use crate::model::asset::AssetKind;
use crate::model::{object, parts};
use crate::names::position;

impl<'a> Lookup<'a> {
    pub fn element(self, name: &str) -> Option<usize> {
        self.position(List::top(DrawingId::Board, Kind::Element), name)
    }

    pub fn part(self, module: Option<u32>, name: &str) -> Option<(usize, &'a Part)> {
        let index = self.position(List::Parts(module), name)?;
        Some((index, &parts::circuit(self.design, module)?.parts[index]))
    }

    /// The gates of a part on one sheet.
    pub fn instances(
        self,
        sheet: DrawingId,
        part: &str,
    ) -> impl Iterator<Item = (ItemId, &'a Instance)> + use<'a> {
        self.called(List::top(sheet, Kind::Instance), part).into_iter().filter_map(move |index| {
            let id = ItemId::new(sheet, Parent::Drawing, Kind::Instance, index);
            Some((id, &object::sheet(self.design, sheet)?.instances[index]))
        })
    }

    /// The gates of a part on all sheets.
    pub fn placed_gates(self, module: Option<u32>, part: &str) -> Vec<(ItemId, &'a Instance)> {
        object::sheets(self.design, module).flat_map(|sheet| self.instances(sheet, part)).collect()
    }

    /// The device of an instance, and the index of its gate.
    fn gate_of(self, sheet: DrawingId, instance: &Instance) -> Option<(PartDevice<'a>, usize)> {
        let device =
            parts::device_of(self.design, self.part(parts::module_of(sheet), &instance.part)?.1)?;
        Some((device, position(&device.set.gates, &instance.gate, |it| &it.name)?))
    }

    pub fn symbol_of(self, sheet: DrawingId, instance: &Instance) -> Option<&'a Symbol> {
        let (device, gate) = self.gate_of(sheet, instance)?;
        parts::symbol_in(device.library, &device.set.gates[gate].symbol)
    }

    pub fn instance_name(self, sheet: DrawingId, instance: &Instance) -> String {
        let name = |(device, gate): (PartDevice, usize)| {
            device.set.instance_name(&instance.part, gate).into_owned()
        };
        self.gate_of(sheet, instance).map_or_else(|| instance.part.clone(), name)
    }

    /// In a library file.
    pub fn asset(self, kind: AssetKind, name: &str) -> Option<usize> {
        self.position(List::Assets(kind), name)
    }

    /// In a library file.
    pub fn package(self, name: &str) -> Option<&'a Package> {
        self.design.library()?.packages.get(self.asset(AssetKind::Package, name)?)
    }

    /// In a library file.
    pub fn symbol(self, name: &str) -> Option<&'a Symbol> {
        self.design.library()?.symbols.get(self.asset(AssetKind::Symbol, name)?)
    }
}
