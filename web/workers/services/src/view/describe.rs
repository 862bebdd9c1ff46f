//! An object in a few words.

use eyrie_design::{BoardLinks, Design, ModuleInstance};
use eyrie_protocol::view::Hit;
use eyrie_shapes::{DrawingId, Item, ItemId, Kind, Parent, Scene, Target};

use super::stage::Stage;

impl Stage {
    pub fn hit(&self, scene: &Scene, item: &Item) -> Option<Hit> {
        let (design, id) = (self.document.as_ref()?.design().ok()?, item.id);
        let part = item.part.and_then(|part| scene.parts.get(part as usize));
        let net = item.net.and_then(|net| scene.nets.get(net as usize));
        let instance = module_instance(design, id);
        let name = match id.kind {
            Kind::Element | Kind::Instance => part.map(String::as_str),
            Kind::Signal | Kind::Net => net.map(String::as_str),
            Kind::Pad | Kind::Smd => self.contact_name(id),
            _ => instance.map(|instance| instance.name.as_str()),
        };
        let mut label = [noun(id.kind)].into_iter().chain(name).collect::<Vec<_>>().join(" ");
        if id.parent != Parent::Drawing {
            label.extend(part.map(|part| format!(" of {part}")));
            label.extend(net.map(|net| format!(" on {net}")));
        }
        let whole = net.cloned().map(Target::Net).or_else(|| part.cloned().map(Target::Part));
        let leads_to = instance.and_then(|instance| {
            let module = design
                .schematic()?
                .modules
                .iter()
                .position(|module| module.name == instance.module)?;
            Some((
                DrawingId::Sheet { module: Some(module as u32), sheet: 0 },
                instance.name.clone(),
            ))
        });
        Some(Hit { item: id, label, whole, leads_to })
    }

    pub fn contact_name(&self, id: ItemId) -> Option<&str> {
        let document = self.document.as_ref()?;
        let design = document.design().ok()?;
        let package = match (id.drawing, id.parent) {
            (DrawingId::Package(index), _) => design.library()?.packages.get(index as usize)?,
            (_, Parent::Element(index)) => {
                let board = design.board()?;
                document
                    .links
                    .get_or_init(|| BoardLinks::new(board))
                    .package(board, index as usize)?
            }
            _ => return None,
        };
        let first = if id.kind == Kind::Smd { package.pads.len() } else { 0 };
        Some(package.contact(first + id.index as usize)?.name())
    }
}

fn module_instance(design: &Design, id: ItemId) -> Option<&ModuleInstance> {
    let (DrawingId::Sheet { module, sheet }, Kind::ModuleInstance) = (id.drawing, id.kind) else {
        return None;
    };
    design
        .schematic()?
        .circuit_of(module)?
        .sheets
        .get(sheet as usize)?
        .module_instances
        .get(id.index as usize)
}

fn noun(kind: Kind) -> &'static str {
    match kind {
        Kind::Element | Kind::Instance => "Part",
        Kind::Signal => "Signal",
        Kind::ModuleInstance => "Module instance",
        Kind::Gate => "Gate",
        Kind::Net => "Net",
        Kind::Bus => "Bus",
        Kind::Wire => "Wire",
        Kind::Circle => "Circle",
        Kind::Rectangle => "Rectangle",
        Kind::Polygon => "Polygon",
        Kind::Text => "Text",
        Kind::Hole => "Hole",
        Kind::Frame => "Frame",
        Kind::Dimension => "Dimension",
        Kind::Spline => "Spline",
        Kind::Via => "Via",
        Kind::Pad => "Pad",
        Kind::Smd => "Smd",
        Kind::Pin => "Pin",
        Kind::Port => "Port",
        Kind::Junction => "Junction",
        Kind::Label => "Label",
        Kind::Attribute => "Attribute",
    }
}
