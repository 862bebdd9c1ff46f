use super::drawing::description;
use super::figure::{attribute_with, figure};
use crate::xml::{Reader, Result};
use crate::{
    Connect, Device, DeviceSet, Gate, Library, Origin, Package, Package3d, Pad, Pin, Smd, Symbol,
    Technology,
};

pub(super) fn library(xml: &mut Reader) -> Result<Library> {
    let (name, urn) = (xml.string_or_empty("name"), xml.string_or_empty("urn"));
    let mut library = Library { name, urn, ..Library::default() };
    library.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut library.descriptions, description),
        "packages" => xml.list("package", &mut library.packages, package),
        "packages3d" => xml.list("package3d", &mut library.packages_3d, package_3d),
        "symbols" => xml.list("symbol", &mut library.symbols, symbol),
        "devicesets" => xml.list("deviceset", &mut library.device_sets, device_set),
        _ => Ok(()),
    })?;
    Ok(library)
}

fn origin(xml: &Reader) -> Result<Origin> {
    Ok(Origin {
        urn: xml.string_or_empty("urn"),
        locally_modified: xml.or("locally_modified", false)?,
        library_version: xml.optional("library_version")?,
        library_locally_modified: xml.or("library_locally_modified", false)?,
    })
}

fn package(xml: &mut Reader) -> Result<Package> {
    let (name, origin) = (xml.string("name")?, origin(xml)?);
    let mut package = Package { name, origin, ..Package::default() };
    package.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut package.descriptions, description),
        "pad" => xml.push(&mut package.pads, pad),
        "smd" => xml.push(&mut package.smds, smd),
        _ => figure(xml, name, &mut package.figures),
    })?;
    Ok(package)
}

fn package_3d(xml: &mut Reader) -> Result<Package3d> {
    let (name, kind) = (xml.string_or_empty("name"), xml.string_or_empty("type"));
    let mut model = Package3d { name, kind, origin: origin(xml)?, ..Package3d::default() };
    model.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut model.descriptions, description),
        "packageinstances" => {
            xml.list("packageinstance", &mut model.packages, |xml| xml.string("name"))
        }
        _ => Ok(()),
    })?;
    Ok(model)
}

fn pad(xml: &mut Reader) -> Result<Pad> {
    Ok(Pad {
        name: xml.string("name")?,
        at: xml.at()?,
        drill: xml.length("drill")?,
        diameter: xml.length_or_zero("diameter")?,
        shape: xml.or_default("shape")?,
        rotation: xml.or_default("rot")?,
        stop: xml.or("stop", true)?,
        thermals: xml.or("thermals", true)?,
        first: xml.or("first", false)?,
        span: xml.leaf()?,
    })
}

fn smd(xml: &mut Reader) -> Result<Smd> {
    Ok(Smd {
        name: xml.string("name")?,
        at: xml.at()?,
        dx: xml.length("dx")?,
        dy: xml.length("dy")?,
        layer: xml.layer()?,
        roundness: xml.or_default("roundness")?,
        rotation: xml.or_default("rot")?,
        stop: xml.or("stop", true)?,
        thermals: xml.or("thermals", true)?,
        cream: xml.or("cream", true)?,
        span: xml.leaf()?,
    })
}

fn symbol(xml: &mut Reader) -> Result<Symbol> {
    let (name, origin) = (xml.string("name")?, origin(xml)?);
    let mut symbol = Symbol { name, origin, ..Symbol::default() };
    symbol.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut symbol.descriptions, description),
        "pin" => xml.push(&mut symbol.pins, pin),
        _ => figure(xml, name, &mut symbol.figures),
    })?;
    Ok(symbol)
}

fn pin(xml: &mut Reader) -> Result<Pin> {
    Ok(Pin {
        name: xml.string("name")?,
        at: xml.at()?,
        visible: xml.or_default("visible")?,
        length: xml.or_default("length")?,
        direction: xml.or_default("direction")?,
        function: xml.or_default("function")?,
        swap_level: xml.or_default("swaplevel")?,
        rotation: xml.or_default("rot")?,
        span: xml.leaf()?,
    })
}

fn device_set(xml: &mut Reader) -> Result<DeviceSet> {
    let mut set = DeviceSet {
        name: xml.string("name")?,
        origin: origin(xml)?,
        prefix: xml.string_or_empty("prefix"),
        user_value: xml.or("uservalue", false)?,
        ..DeviceSet::default()
    };
    set.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut set.descriptions, description),
        "gates" => xml.list("gate", &mut set.gates, gate),
        "devices" => xml.list("device", &mut set.devices, device),
        _ => Ok(()),
    })?;
    Ok(set)
}

fn gate(xml: &mut Reader) -> Result<Gate> {
    Ok(Gate {
        name: xml.string("name")?,
        symbol: xml.string("symbol")?,
        at: xml.at()?,
        add_level: xml.or_default("addlevel")?,
        swap_level: xml.or_default("swaplevel")?,
        span: xml.leaf()?,
    })
}

fn device(xml: &mut Reader) -> Result<Device> {
    let (name, package) = (xml.string_or_empty("name"), xml.attribute("package"));
    let mut device = Device { name, package, ..Device::default() };
    device.span = xml.children(&mut |xml, name| match name {
        "connects" => xml.list("connect", &mut device.connects, connect),
        "package3dinstances" => xml.list("package3dinstance", &mut device.package_3d_urns, |xml| {
            xml.string("package3d_urn")
        }),
        "technologies" => xml.list("technology", &mut device.technologies, technology),
        _ => Ok(()),
    })?;
    Ok(device)
}

fn connect(xml: &mut Reader) -> Result<Connect> {
    Ok(Connect {
        gate: xml.string("gate")?,
        pin: xml.string("pin")?,
        pads: xml.string("pad")?,
        route: xml.or_default("route")?,
        span: xml.leaf()?,
    })
}

fn technology(xml: &mut Reader) -> Result<Technology> {
    let (name, mut attributes) = (xml.string_or_empty("name"), Vec::new());
    let span = xml.children(&mut |xml, name| match name {
        "attribute" => xml.push(&mut attributes, |xml| attribute_with(xml, true)),
        _ => Ok(()),
    })?;
    Ok(Technology { span, name, attributes })
}
