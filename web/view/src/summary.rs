//! What the page's lists and panels need to know.

use eyrie_design::{Content, Design, Hierarchy, SchematicLinks, UNITS_PER_MM};
use eyrie_protocol::view::{LayerSummary, Summary};
use eyrie_render::Look;
use eyrie_shapes::Color;
use eyrie_text::natural_cmp;

use crate::stage::Stage;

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
        if let Some(design) = self.document.as_ref().and_then(|document| document.design().ok()) {
            describe(&mut summary, design, &self.variant);
        }
        summary
    }
}

fn describe(summary: &mut Summary, design: &Design, variant: &str) {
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
    summary.variants = design.variant_defs().iter().map(|variant| variant.name.clone()).collect();
    summary.saved_variant = design.current_variant().to_owned();
    let grid =
        design.grid.distance * design.grid.distance_unit.editor_units() / f64::from(UNITS_PER_MM);
    if grid.is_normal() && grid > 0.0 {
        summary.grid = grid * f64::from(design.grid.multiple.max(1));
    }
    (summary.parts, summary.nets) = parts_and_nets(design, variant);
    summary.parts.sort_by(|(one, _), (other, _)| natural_cmp(one, other));
    summary.nets.sort_by(|one, other| natural_cmp(one, other));
}

fn parts_and_nets(design: &Design, variant: &str) -> (Vec<(String, String)>, Vec<String>) {
    match &design.content {
        Content::Board(board) => (
            board
                .elements
                .iter()
                .map(|one| (one.name.clone(), one.value_in(variant).to_owned()))
                .collect(),
            board.signals.iter().map(|signal| signal.name.clone()).collect(),
        ),
        Content::Schematic(schematic) => {
            let links = SchematicLinks::new(schematic);
            let Hierarchy { scopes, parts, nets } = Hierarchy::new(schematic, &links);
            let parts = parts.into_iter().filter_map(|flat| {
                let scope = &scopes[flat.scope as usize];
                let part = schematic.circuit_of(scope.module)?.parts.get(flat.part as usize)?;
                let found = links.circuit(scope.module)?.device(schematic, flat.part)?;
                let variant = if scope.module.is_some() { &scope.variant } else { variant };
                Some((flat.name, part.value_in(variant, found.set, found.device).into_owned()))
            });
            (parts.collect(), nets.into_iter().map(|net| net.name).collect())
        }
        Content::Library(_) => Default::default(),
    }
}
