use eyrie_design::{
    Asset, Connect, Device, DeviceSet, Gate, Library, Package, Package3d, Pin, Symbol, same_name,
};

use super::{Found, OrMissing, Subject, missing, nth};
use crate::Object;
use crate::object::{DeviceId, Kind, Maybe, Site};

#[derive(Clone, Copy)]
pub(crate) struct DeviceView<'w> {
    pub set: &'w DeviceSet,
    pub device: &'w Device,
    /// The one technology that a part or `UL_LIBRARY.devices()` stands for.
    pub technology: Option<&'w str>,
}

impl<'w> Subject<'w> {
    fn libraries(self) -> &'w [Library] {
        self.file.design.libraries()
    }

    fn library_index(self) -> Found<u32> {
        Ok(match self.object.site {
            Site::Library(index) => index,
            Site::Package(asset) | Site::Symbol(asset) => asset.library,
            Site::Element(_) => self.package_id()?.library,
            _ => self.device_id()?.set.library,
        })
    }

    pub(crate) fn library(self) -> Found<&'w Library> {
        nth(self.libraries(), self.library_index()?)
    }

    /// Without folder and extension.
    pub(crate) fn library_name(self) -> Found<&'w str> {
        Ok(if self.file.design.library().is_some() {
            self.file.stem()
        } else {
            &self.library()?.name
        })
    }

    pub(crate) fn package_id(self) -> Found<Asset> {
        match self.object.site {
            Site::Element(index) => self.file.board_links().package_id(index as usize).or_missing(),
            Site::Package(asset) => Ok(asset),
            _ => Err(missing()),
        }
    }

    pub(crate) fn package(self) -> Found<&'w Package> {
        self.package_id()?.package(self.libraries()).or_missing()
    }

    pub(crate) fn package_3d(self) -> Found<&'w Package3d> {
        self.pick(&self.library()?.packages_3d)
    }

    /// The 3D package with this URN in the object's library.
    pub(crate) fn find_package_3d(self, urn: &str) -> Option<Object> {
        let models = &self.library().ok()?.packages_3d;
        let index = models.iter().position(|model| !urn.is_empty() && model.origin.urn == urn)?;
        let library = self.object.at(Kind::Library, Site::Library(self.library_index().ok()?));
        Some(library.child(Kind::Package3d, index as u32))
    }

    pub(crate) fn device_id(self) -> Found<DeviceId> {
        if let Site::Device(id) | Site::Gate(id, _) = self.object.site {
            return Ok(id);
        }
        let link = self.part_link()?;
        Ok(DeviceId {
            set: link.device_set,
            device: Maybe::some(link.device),
            technology: Maybe::NONE,
        })
    }

    pub(crate) fn device_set(self) -> Found<&'w DeviceSet> {
        self.device_id()?.set.device_set(self.libraries()).or_missing()
    }

    pub(crate) fn device(self) -> Found<DeviceView<'w>> {
        let (id, set) = (self.device_id()?, self.device_set()?);
        let device = nth(&set.devices, id.device.get().or_missing()?)?;
        let technology = match id.technology.get() {
            Some(index) => Some(device.technologies.get(index as usize).map_or("", |it| &it.name)),
            None if self.part_id().is_err() => None,
            None => Some(self.part()?.technology_in(self.part_variant())),
        };
        Ok(DeviceView { set, device, technology })
    }

    /// The package of a device, as the library has it.
    pub(crate) fn device_package(self) -> Option<Object> {
        let asset = match self.object.site {
            Site::Device(id) | Site::Gate(id, _) => {
                let name = self.device().ok()?.device.package.as_deref()?;
                self.find_asset(id, &self.library().ok()?.packages, |it| &it.name, name)?
            }
            _ => self.part_link().ok()?.package?,
        };
        Some(self.object.at(Kind::Package, Site::Package(asset)))
    }

    fn find_asset<T>(
        self,
        id: DeviceId,
        list: &'w [T],
        name_of: fn(&T) -> &str,
        name: &str,
    ) -> Option<Asset> {
        let order = self.file.sorted(list, name_of);
        let sought = order
            .binary_search_by(|at| eyrie_text::natural_cmp(name_of(&list[*at as usize]), name));
        let in_any_case =
            || (0..).zip(list).find(|(_, it)| same_name(name_of(it), name)).map(|(at, _)| at);
        let index = sought.ok().map(|at| order[at]).or_else(in_any_case)?;
        Some(Asset { library: id.set.library, index })
    }

    pub(crate) fn gate_index(self) -> Found<u32> {
        match self.object.site {
            Site::Gate(_, gate) | Site::PartGate(_, gate, _) => Ok(gate),
            _ => Err(missing()),
        }
    }

    pub(crate) fn gate(self) -> Found<&'w Gate> {
        nth(&self.device_set()?.gates, self.gate_index()?)
    }

    pub(crate) fn symbol(self) -> Found<&'w Symbol> {
        let asset = match self.object.site {
            Site::Symbol(asset) => Some(asset),
            Site::Gate(id, _) => {
                self.find_asset(id, &self.library()?.symbols, |it| &it.name, &self.gate()?.symbol)
            }
            _ => self.gate_link()?.symbol,
        };
        asset.and_then(|asset| asset.symbol(self.libraries())).or_missing()
    }

    pub(crate) fn pin(self) -> Found<&'w Pin> {
        self.pick(&self.symbol()?.pins)
    }

    /// How a pin is connected to pads, if it was reached through a device.
    pub(crate) fn connect(self) -> Option<&'w Connect> {
        if matches!(self.object.site, Site::Symbol(_)) {
            return None;
        }
        self.device().ok()?.device.connect(&self.gate().ok()?.name, &self.pin().ok()?.name)
    }
}
