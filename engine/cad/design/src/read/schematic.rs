use super::drawing::{approved, class, description, variant, variant_def};
use super::figure::{attribute, lettering, plain, wire};
use super::library::library;
use crate::links::check_hierarchy;
use crate::xml::{Reader, Result};
use crate::{
    Circuit, Instance, Junction, Label, Module, ModuleInstance, Net, Part, PinRef, Port, PortRef,
    Schematic, Segment, Sheet,
};

pub(super) fn schematic(xml: &mut Reader) -> Result<Schematic> {
    let (xref_label, xref_part) = (xml.attribute("xreflabel"), xml.attribute("xrefpart"));
    let mut schematic = Schematic { xref_label, xref_part, ..Schematic::default() };
    schematic.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut schematic.descriptions, description),
        "libraries" => xml.list("library", &mut schematic.libraries, library),
        "attributes" => xml.list("attribute", &mut schematic.attributes, attribute),
        "variantdefs" => xml.list("variantdef", &mut schematic.variant_defs, variant_def),
        "classes" => xml.list("class", &mut schematic.classes, class),
        "modules" => xml.list("module", &mut schematic.modules, module),
        "errors" => xml.list("approved", &mut schematic.errors, approved),
        _ => circuit(xml, name, &mut schematic.circuit),
    })?;
    check_hierarchy(&schematic).map_err(|cause| xml.error(cause.to_string()))?;
    Ok(schematic)
}

fn circuit(xml: &mut Reader, name: &str, circuit: &mut Circuit) -> Result<()> {
    match name {
        "parts" => xml.list("part", &mut circuit.parts, part),
        "sheets" => xml.list("sheet", &mut circuit.sheets, sheet),
        _ => Ok(()),
    }
}

fn module(xml: &mut Reader) -> Result<Module> {
    let mut module = Module {
        name: xml.string("name")?,
        prefix: xml.string_or_empty("prefix"),
        dx: xml.length("dx")?,
        dy: xml.length("dy")?,
        ..Module::default()
    };
    module.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut module.descriptions, description),
        "ports" => xml.list("port", &mut module.ports, port),
        "variantdefs" => xml.list("variantdef", &mut module.variant_defs, variant_def),
        _ => circuit(xml, name, &mut module.circuit),
    })?;
    Ok(module)
}

fn port(xml: &mut Reader) -> Result<Port> {
    Ok(Port {
        name: xml.string("name")?,
        side: xml.required("side")?,
        offset: xml.length("coord")?,
        direction: xml.or_default("direction")?,
        span: xml.leaf()?,
    })
}

fn part(xml: &mut Reader) -> Result<Part> {
    let mut part = Part {
        name: xml.string("name")?,
        library: xml.string("library")?,
        library_urn: xml.string_or_empty("library_urn"),
        device_set: xml.string("deviceset")?,
        device: xml.string_or_empty("device"),
        technology: xml.string_or_empty("technology"),
        package_3d_urn: xml.string_or_empty("package3d_urn"),
        value: xml.attribute("value"),
        ..Part::default()
    };
    part.span = xml.children(&mut |xml, name| match name {
        "attribute" => xml.push(&mut part.attributes, attribute),
        "variant" => xml.push(&mut part.variants, variant),
        _ => Ok(()),
    })?;
    Ok(part)
}

fn sheet(xml: &mut Reader) -> Result<Sheet> {
    let mut sheet = Sheet::default();
    sheet.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut sheet.descriptions, description),
        "plain" => plain(xml, &mut sheet.plain),
        "moduleinsts" => xml.list("moduleinst", &mut sheet.module_instances, module_instance),
        "instances" => xml.list("instance", &mut sheet.instances, instance),
        "busses" => xml.list("bus", &mut sheet.busses, net),
        "nets" => xml.list("net", &mut sheet.nets, net),
        _ => Ok(()),
    })?;
    Ok(sheet)
}

fn module_instance(xml: &mut Reader) -> Result<ModuleInstance> {
    let mut instance = ModuleInstance {
        name: xml.string("name")?,
        module: xml.string("module")?,
        module_variant: xml.string_or_empty("modulevariant"),
        at: xml.at()?,
        rotation: xml.or_default("rot")?,
        offset: xml.or_default("offset")?,
        smashed: xml.or("smashed", false)?,
        ..ModuleInstance::default()
    };
    instance.span = xml.children(&mut |xml, name| match name {
        "attribute" => xml.push(&mut instance.attributes, attribute),
        _ => Ok(()),
    })?;
    Ok(instance)
}

fn instance(xml: &mut Reader) -> Result<Instance> {
    let mut instance = Instance {
        part: xml.string("part")?,
        gate: xml.string("gate")?,
        at: xml.at()?,
        rotation: xml.or_default("rot")?,
        smashed: xml.or("smashed", false)?,
        ..Instance::default()
    };
    instance.span = xml.children(&mut |xml, name| match name {
        "attribute" => xml.push(&mut instance.attributes, attribute),
        _ => Ok(()),
    })?;
    Ok(instance)
}

fn net(xml: &mut Reader) -> Result<Net> {
    let (name, class, mut segments) = (xml.string("name")?, xml.or_default("class")?, Vec::new());
    let span = xml.children(&mut |xml, name| match name {
        "segment" => xml.push(&mut segments, segment),
        _ => Ok(()),
    })?;
    Ok(Net { span, name, class, segments })
}

fn segment(xml: &mut Reader) -> Result<Segment> {
    let mut segment = Segment::default();
    segment.span = xml.children(&mut |xml, name| match name {
        "wire" => xml.push(&mut segment.wires, wire),
        "pinref" => xml.push(&mut segment.pin_refs, pin_ref),
        "portref" => xml.push(&mut segment.port_refs, port_ref),
        "junction" => xml.push(&mut segment.junctions, junction),
        "label" => xml.push(&mut segment.labels, label),
        "probe" => xml.push(&mut segment.probes, label),
        _ => Ok(()),
    })?;
    Ok(segment)
}

fn pin_ref(xml: &mut Reader) -> Result<PinRef> {
    let (part, gate, pin) = (xml.string("part")?, xml.string("gate")?, xml.string("pin")?);
    Ok(PinRef { part, gate, pin, span: xml.leaf()? })
}

fn port_ref(xml: &mut Reader) -> Result<PortRef> {
    let (module_instance, port) = (xml.string("moduleinst")?, xml.string("port")?);
    Ok(PortRef { module_instance, port, span: xml.leaf()? })
}

fn junction(xml: &mut Reader) -> Result<Junction> {
    Ok(Junction { at: xml.at()?, span: xml.leaf()? })
}

fn label(xml: &mut Reader) -> Result<Label> {
    Ok(Label { lettering: lettering(xml)?, xref: xml.or("xref", false)?, span: xml.leaf()? })
}
