//! Schematics and their modules.

use super::{
    ApprovedError, Attribute, Class, Coord, Description, Direction, Figures, Lettering, Library,
    Point, Rotation, Side, Span, Variant, VariantDef, Wire,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schematic {
    pub span: Span,
    /// The format of cross-reference labels.
    pub xref_label: Option<String>,
    /// The format of `>XREF` texts.
    pub xref_part: Option<String>,
    pub descriptions: Vec<Description>,
    pub libraries: Vec<Library>,
    pub attributes: Vec<Attribute>,
    pub variant_defs: Vec<VariantDef>,
    pub classes: Vec<Class>,
    pub modules: Vec<Module>,
    /// The top level.
    pub circuit: Circuit,
    pub errors: Vec<ApprovedError>,
}

impl Schematic {
    /// The parts and sheets of a module, or with `None` of the top level.
    pub fn circuit_of(&self, module: Option<u32>) -> Option<&Circuit> {
        match module {
            Some(index) => self.modules.get(index as usize).map(|module| &module.circuit),
            None => Some(&self.circuit),
        }
    }

    pub fn circuit_of_mut(&mut self, module: Option<u32>) -> Option<&mut Circuit> {
        match module {
            Some(index) => self.modules.get_mut(index as usize).map(|module| &mut module.circuit),
            None => Some(&mut self.circuit),
        }
    }
}

/// The parts and sheets of a schematic's top level, or of a module.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Circuit {
    pub parts: Vec<Part>,
    pub sheets: Vec<Sheet>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Module {
    pub span: Span,
    pub name: String,
    pub prefix: String,
    pub dx: Coord,
    pub dy: Coord,
    pub descriptions: Vec<Description>,
    pub ports: Vec<Port>,
    pub variant_defs: Vec<VariantDef>,
    pub circuit: Circuit,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Port {
    pub span: Span,
    pub name: String,
    pub side: Side,
    /// From the middle of that side, to the right or upwards.
    pub offset: Coord,
    pub direction: Direction,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Part {
    pub span: Span,
    pub name: String,
    pub library: String,
    pub library_urn: String,
    pub device_set: String,
    pub device: String,
    pub technology: String,
    pub package_3d_urn: String,
    pub value: Option<String>,
    pub attributes: Vec<Attribute>,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub span: Span,
    pub descriptions: Vec<Description>,
    pub plain: Figures,
    pub module_instances: Vec<ModuleInstance>,
    pub instances: Vec<Instance>,
    /// A bus is written like a net, without class, junctions and pins.
    pub busses: Vec<Net>,
    pub nets: Vec<Net>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ModuleInstance {
    pub span: Span,
    pub name: String,
    pub module: String,
    pub module_variant: String,
    pub at: Point,
    pub rotation: Rotation,
    /// Added to the numbers in the names of its parts; with 0 they get a prefix instead.
    pub offset: i32,
    pub smashed: bool,
    pub attributes: Vec<Attribute>,
}

/// A gate of a part, placed on a sheet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Instance {
    pub span: Span,
    pub part: String,
    pub gate: String,
    pub at: Point,
    pub rotation: Rotation,
    pub smashed: bool,
    pub attributes: Vec<Attribute>,
}

/// What one sheet has of a net or bus.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Net {
    pub span: Span,
    pub name: String,
    pub class: u8,
    pub segments: Vec<Segment>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Segment {
    pub span: Span,
    pub pin_refs: Vec<PinRef>,
    pub port_refs: Vec<PortRef>,
    pub wires: Vec<Wire>,
    pub junctions: Vec<Junction>,
    pub labels: Vec<Label>,
    /// The probes of a simulation.
    pub probes: Vec<Label>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PinRef {
    pub span: Span,
    pub part: String,
    pub gate: String,
    pub pin: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PortRef {
    pub span: Span,
    pub module_instance: String,
    pub port: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Junction {
    pub span: Span,
    pub at: Point,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Label {
    pub span: Span,
    pub lettering: Lettering,
    /// Whether it is a cross-reference label.
    pub xref: bool,
}
