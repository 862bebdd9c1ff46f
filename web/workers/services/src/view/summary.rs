//! What the page's lists and panels need to know.

use eyrie_design::{Content, Description, Design, Hierarchy, SchematicLinks, UNITS_PER_MM};
use eyrie_protocol::view::{LayerSummary, Summary};
use eyrie_render::Look;
use eyrie_scene::Subject;
use eyrie_shapes::{Color, DrawingId};
use eyrie_text::natural_cmp;

use super::stage::Stage;

/// For a picture without a grid of its own, in millimetres.
const DEFAULT_GRID: f64 = 1.0;

impl Stage {
    pub fn summary(&self, look: &Look) -> Summary {
        let mut layers: Vec<LayerSummary> = Vec::new();
        for layer in &self.scene.scene().layers {
            let (number, color, fill, visible) =
                (layer.number, layer.color, layer.fill, layer.visible);
            if layers.iter().all(|known| known.number != number) {
                layers.push(LayerSummary {
                    number,
                    name: layer.name.clone(),
                    color,
                    fill,
                    visible,
                    is_used: true,
                });
            }
        }
        let mut summary = Summary {
            drawing: self.drawing,
            layers,
            grid: DEFAULT_GRID,
            bounds: self.bounds(look),
            ..Summary::default()
        };
        let drawing = self.drawing.unwrap_or_default();
        if let Some(subject) =
            self.document.as_ref().and_then(|document| self.subject(document, drawing))
        {
            describe(&mut summary, &subject);
        }
        summary
    }
}

fn describe(summary: &mut Summary, subject: &Subject) {
    let design = subject.texts.design;
    for layer in design.layers.iter().filter(|layer| layer.active || layer.visible) {
        let (number, color, fill, visible) =
            (layer.number.into(), Color::Palette(layer.color), layer.fill, layer.visible);
        if summary.layers.iter().all(|known| known.number != number) {
            summary.layers.push(LayerSummary {
                number,
                name: layer.name.clone(),
                color,
                fill,
                visible,
                is_used: false,
            });
        }
    }
    summary.layers.sort_by_key(|layer| layer.number);
    summary.drawings = eyrie_scene::drawings(design)
        .into_iter()
        .map(|one| (one.id, one.name, one.headline))
        .collect();
    summary.descriptions = descriptions(design, subject.drawing);
    summary.variants = design.variant_defs().iter().map(|variant| variant.name.clone()).collect();
    summary.saved_variant = design.current_variant().to_owned();
    let grid =
        design.grid.distance * design.grid.distance_unit.editor_units() / f64::from(UNITS_PER_MM);
    if grid.is_normal() && grid > 0.0 {
        summary.grid = grid * f64::from(design.grid.multiple.max(1));
    }
    summary.parts = subject.fittings().into_iter().map(|one| (one.name, one.value)).collect();
    summary.nets = nets(design);
    summary.parts.sort_by(|(one, _), (other, _)| natural_cmp(one, other));
    summary.nets.sort_by(|one, other| natural_cmp(one, other));
}

fn descriptions(design: &Design, drawing: DrawingId) -> Vec<String> {
    let of_drawing = || {
        Some(match drawing {
            DrawingId::Board => return None,
            DrawingId::Sheet { module, sheet } => {
                &design.schematic()?.circuit_of(module)?.sheets.get(sheet as usize)?.descriptions
            }
            DrawingId::Package(at) => &design.library()?.packages.get(at as usize)?.descriptions,
            DrawingId::Symbol(at) => &design.library()?.symbols.get(at as usize)?.descriptions,
            DrawingId::DeviceSet(at) => {
                &design.library()?.device_sets.get(at as usize)?.descriptions
            }
        })
    };
    let of_design = match &design.content {
        Content::Board(board) => &board.descriptions,
        Content::Schematic(schematic) => &schematic.descriptions,
        Content::Library(library) => &library.descriptions,
    };
    let texts = of_drawing().into_iter().chain([of_design]).map(|all| Description::text_of(all));
    texts.filter(|text| !text.trim().is_empty()).map(str::to_owned).collect()
}

fn nets(design: &Design) -> Vec<String> {
    match &design.content {
        Content::Board(board) => board.signals.iter().map(|signal| signal.name.clone()).collect(),
        Content::Schematic(schematic) => {
            let hierarchy = Hierarchy::new(schematic, &SchematicLinks::new(schematic));
            hierarchy.nets.into_iter().map(|net| net.name).collect()
        }
        Content::Library(_) => Vec::new(),
    }
}
