//! Libraries, with their packages, symbols and pins.

use eyrie_design::{
    Asset, Connect, Contact, Description, Library, Package, Package3d, Pin, Placement, Symbol,
    same_name,
};
use eyrie_text::natural_cmp;

use super::sketch::SketchView;
use super::{
    DeviceSetView, DeviceView, DrawingView, FigureLists, Found, GateView, InstanceView, OpenFile,
    OrMissing, PartView, Subject, area, device, missing, nth, site,
};
use crate::object::{DeviceId, Kind, Site, Sketched};
use crate::{Cursor, Error, Object};

#[derive(Clone, Copy)]
pub(crate) struct LibraryView<'w> {
    file: OpenFile<'w>,
    index: u32,
    pub library: &'w Library,
}

/// Which library something comes from.
pub(crate) struct Provenance<'w> {
    /// Without folder and extension.
    pub name: &'w str,
    pub urn: &'w str,
}

impl<'w> LibraryView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let index = match it.object.site {
            Site::Library(index) => index,
            Site::Package(asset) | Site::Symbol(asset) => asset.library,
            Site::Element(_) => PackageView::of(it)?.asset.library,
            _ => DeviceSetView::of(it)?.id.set.library,
        };
        Ok(Self { file: it.file, index, library: nth(it.file.design().libraries(), index)? })
    }

    fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::Library, Site::Library(self.index))
    }

    /// Whether it is a file, and not the copy inside one.
    fn is_file(&self) -> bool {
        self.file.design().library().is_some()
    }

    pub(super) fn provenance(&self) -> Provenance<'w> {
        let name = if self.is_file() { self.file.data.stem() } else { &self.library.name };
        Provenance { name, urn: &self.library.urn }
    }

    pub fn drawing(&self) -> DrawingView<'w> {
        DrawingView::new(self.file)
    }

    pub fn name(&self) -> &'w str {
        if self.is_file() { &self.file.data.path } else { &self.library.name }
    }

    pub fn description(&self) -> &'w str {
        if self.is_file() { Description::text_of(&self.library.descriptions) } else { "" }
    }

    pub fn packages(&self) -> Cursor {
        let all = self.subject().by_name(Kind::Package, &self.library.packages, |it| &it.name);
        all.making(|it, index| it.at(Kind::Package, Site::Package(asset(it, index))))
    }

    pub fn packages_3d(&self) -> Cursor {
        self.subject().by_name(Kind::Package3d, &self.library.packages_3d, |it| &it.name)
    }

    pub fn symbols(&self) -> Cursor {
        let all = self.subject().by_name(Kind::Symbol, &self.library.symbols, |it| &it.name);
        all.making(|it, index| it.at(Kind::Symbol, Site::Symbol(asset(it, index))))
    }

    pub fn device_sets(&self) -> Cursor {
        let all = self.subject().by_name(Kind::DeviceSet, &self.library.device_sets, |it| &it.name);
        all.making(|it, index| {
            it.at(Kind::DeviceSet, Site::Device(DeviceId::of_set(asset(it, index))))
        })
    }

    pub fn devices(&self) -> Found<Cursor> {
        device::in_every_technology(self.file.visit(self.device_sets()))
    }

    pub(super) fn find_package_3d(&self, urn: &str) -> Option<Object> {
        let models = &self.library.packages_3d;
        let index = models.iter().position(|model| !urn.is_empty() && model.origin.urn == urn)?;
        Some(self.subject().object.child(Kind::Package3d, index as u32))
    }

    pub(super) fn find_package(&self, name: &str) -> Option<Asset> {
        self.find(&self.library.packages, |it| &it.name, name)
    }

    fn find<T>(&self, list: &'w [T], name_of: fn(&T) -> &str, name: &str) -> Option<Asset> {
        let order = self.file.data.sorted(list, name_of);
        let sought = order.binary_search_by(|at| natural_cmp(name_of(&list[*at as usize]), name));
        let in_any_case =
            || (0..).zip(list).find(|(_, it)| same_name(name_of(it), name)).map(|(at, _)| at);
        let index = sought.ok().map(|at| order[at]).or_else(in_any_case)?;
        Some(Asset { library: self.index, index })
    }
}

fn asset(library: Object, index: u32) -> Asset {
    Asset { library: if let Site::Library(library) = library.site { library } else { 0 }, index }
}

#[derive(Clone, Copy)]
pub(crate) struct PackageView<'w> {
    pub(super) file: OpenFile<'w>,
    /// The element that it is seen through.
    pub(super) element: Option<u32>,
    asset: Asset,
    pub package: &'w Package,
}

impl<'w> PackageView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        match it.object.site {
            Site::Element(index) => Self::of_element(it.file, index),
            Site::Package(asset) => Self::new(it.file, None, asset),
            _ => Err(missing()),
        }
    }

    #[inline]
    pub(super) fn of_element(file: OpenFile<'w>, index: u32) -> Found<Self> {
        let asset = file.data.board_links().package_id(index as usize).or_missing()?;
        Self::new(file, Some(index), asset)
    }

    #[inline]
    pub(super) fn new(file: OpenFile<'w>, element: Option<u32>, asset: Asset) -> Found<Self> {
        let package = asset.package(file.design().libraries()).or_missing()?;
        Ok(Self { file, element, asset, package })
    }

    pub(super) fn subject(&self) -> Subject<'w> {
        let site = self.element.map_or(Site::Package(self.asset), Site::Element);
        self.file.subject(Kind::Package, site)
    }

    pub(super) fn placement(&self) -> Placement {
        let element = || self.file.design().board()?.elements.get(self.element? as usize);
        element().map_or(Placement::IDENTITY, |element| element.placement())
    }

    pub fn library(&self) -> Found<Provenance<'w>> {
        Ok(LibraryView::of(&self.subject())?.provenance())
    }

    pub fn figures(&self) -> FigureLists<'w> {
        FigureLists::new(self.subject(), &self.package.figures)
    }

    pub fn area(&self) -> Object {
        area::measure(&self.subject())
    }

    pub fn contacts(&self) -> Cursor {
        let package = self.package;
        let name = |index| package.contact(index).map_or("", Contact::name);
        let order = self.file.data.sorted_in(package, package.contact_count(), &name);
        Cursor::ordered(self.subject().object.as_kind(Kind::Contact), order)
    }

    /// For each wire or polygon of an element's package, the contact that it extends.
    pub(super) fn extended_contacts(&self, kind: Kind) -> &'w [Option<u32>] {
        match self.element.and_then(|_| self.file.data.pad_shapes(self.asset)) {
            Some(shapes) if kind == Kind::Wire => &shapes.wires,
            Some(shapes) => &shapes.polygons,
            None => &[],
        }
    }
}

/// Whether a wire or polygon is listed under a contact of an element, and not its package.
pub(super) fn extends_a_contact(it: &Subject) -> bool {
    let Object { site: Site::Element(element), kind, index, .. } = it.object else { return false };
    PackageView::of_element(it.file, element).is_ok_and(|package| {
        package.extended_contacts(kind).get(index as usize).is_some_and(Option::is_some)
    })
}

#[derive(Clone, Copy)]
pub(crate) struct Package3dView<'w> {
    library: LibraryView<'w>,
    pub model: &'w Package3d,
}

impl<'w> Package3dView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let library = LibraryView::of(it)?;
        Ok(Self { library, model: it.pick(&library.library.packages_3d)? })
    }

    pub fn library(&self) -> Provenance<'w> {
        self.library.provenance()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct SymbolView<'w> {
    it: Subject<'w>,
    pub symbol: &'w Symbol,
}

impl<'w> SymbolView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let asset = match it.object.site {
            Site::Symbol(asset) => Some(asset),
            Site::Gate(..) => {
                let (view, name) = (LibraryView::of(it)?, &GateView::of(it)?.gate.symbol);
                view.find(&view.library.symbols, |it| &it.name, name)
            }
            _ => InstanceView::link_of(it)?.symbol,
        };
        let symbol = asset.and_then(|asset| asset.symbol(it.file.design().libraries()));
        Ok(Self { it: *it, symbol: symbol.or_missing()? })
    }

    pub fn library(&self) -> Found<Provenance<'w>> {
        Ok(LibraryView::of(&self.it)?.provenance())
    }

    pub fn figures(&self) -> FigureLists<'w> {
        FigureLists::new(self.it, &self.symbol.figures)
    }

    pub fn area(&self) -> Object {
        area::measure(&self.it)
    }

    pub fn pins(&self) -> Cursor {
        self.it.by_name(Kind::Pin, &self.symbol.pins, |it| &it.name)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PinView<'w> {
    it: Subject<'w>,
    pub pin: &'w Pin,
}

impl<'w> PinView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { it: *it, pin: it.pick(&SymbolView::of(it)?.symbol.pins)? })
    }

    pub fn placement(&self) -> Placement {
        site::placement(&self.it)
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&self.it, Sketched::Pin)
    }

    /// The name of the net that it is on; empty outside a schematic.
    pub fn net(&self) -> &'w str {
        let name = || InstanceView::of(&self.it).ok()?.net_on_pin(self.it.object.index);
        name().unwrap_or("")
    }

    /// How it is connected to pads, if it was reached through a device.
    pub fn connect(&self) -> Option<&'w Connect> {
        if matches!(self.it.object.site, Site::Symbol(_)) {
            return None;
        }
        let (device, gate) = (DeviceView::of(&self.it).ok()?, GateView::of(&self.it).ok()?);
        device.device.connect(&gate.gate.name, &self.pin.name)
    }

    /// On the board if its part has an element there, otherwise as in the library.
    pub fn contacts(&self) -> Vec<Object> {
        let Some(connect) = self.connect() else { return Vec::new() };
        let on_board = PartView::of(&self.it).ok().and_then(|part| part.package_on_board());
        let holder = on_board.or_else(|| {
            PackageView::new(self.it.file, None, DeviceView::of(&self.it).ok()?.package_id()?).ok()
        });
        let contact = |name| {
            let index = holder?.package.find_contact(name)?;
            Some(holder?.subject().object.child(Kind::Contact, index as u32))
        };
        connect.pad_names().filter_map(contact).collect()
    }

    pub fn only_contact(&self) -> Found<Option<Object>> {
        match self.contacts()[..] {
            [] => Ok(None),
            [contact] => Ok(Some(contact)),
            _ => Err(Error::new(format!(
                "pin {} has several contacts; loop over `contacts()` instead of reading `contact`",
                self.pin.name
            ))),
        }
    }
}
