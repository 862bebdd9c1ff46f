//! Boxes around a scene's shapes, so that drawing and picking pass over most of them.

use std::sync::Arc as Shared;

use eyrie_shapes::{Bounds, Layer, Scene, Shape, Style};

use crate::Look;
use crate::arc::{Arc, steps};
use crate::look::ShownLayer;

/// Shapes that follow each other belong to one part or signal and lie close together, so a box
/// around each run of them does the work of a tree and keeps the paint order.
const RUN: usize = 32;

/// A scene made ready for drawing and picking.
pub struct IndexedScene {
    scene: Shared<Scene>,
    layers: Vec<LayerBoxes>,
}

struct LayerBoxes {
    shapes: Vec<Bounds>,
    runs: Vec<Bounds>,
}

impl IndexedScene {
    pub fn new(scene: impl Into<Shared<Scene>>) -> Self {
        let scene = scene.into();
        let layers = scene.layers.iter().map(LayerBoxes::new).collect();
        Self { scene, layers }
    }

    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// The box around everything that shows.
    pub fn bounds(&self, look: &Look) -> Bounds {
        self.bounds_where(look, &|_| true)
    }

    /// The box around what shows of the items that are `true` in `items`.
    pub fn bounds_of(&self, look: &Look, items: &[bool]) -> Bounds {
        self.bounds_where(look, &|shape| is_among(shape, items))
    }

    fn bounds_where(&self, look: &Look, wanted: &dyn Fn(&Shape) -> bool) -> Bounds {
        let mut bounds = Bounds::default();
        self.each_shown(look, &mut |shape, shape_bounds| {
            if wanted(shape) && !shape.erases {
                bounds = bounds.union(shape_bounds);
            }
        });
        bounds
    }

    /// Calls `visit` with the layer, index and box of each shape that shows in the area.
    pub fn visit(&self, look: &Look, area: Bounds, visit: &mut dyn FnMut(&Layer, usize, Bounds)) {
        for shown in &look.of(&self.scene) {
            self.within(shown, area)
                .for_each(|(index, _, bounds)| visit(shown.layer, index, bounds));
        }
    }

    pub(crate) fn each_shown(&self, look: &Look, visit: &mut dyn FnMut(&Shape, Bounds)) {
        for shown in look.of(&self.scene) {
            let boxed = shown.layer.shapes.iter().zip(&self.layers[shown.index].shapes);
            boxed.filter(|(shape, _)| shown.shows(shape)).for_each(|(shape, b)| visit(shape, *b));
        }
    }

    /// The shapes of a layer whose boxes touch the area, each with its index and box.
    pub(crate) fn within<'a>(
        &'a self,
        shown: &'a ShownLayer,
        area: Bounds,
    ) -> impl Iterator<Item = (usize, &'a Shape, Bounds)> {
        let boxes = &self.layers[shown.index];
        let runs = boxes.runs.iter().enumerate().filter(move |(_, run)| run.touches(area));
        runs.flat_map(|(run, _)| run * RUN..boxes.shapes.len().min((run + 1) * RUN))
            .map(|index| (index, &shown.layer.shapes[index], boxes.shapes[index]))
            .filter(move |(_, shape, bounds)| bounds.touches(area) && shown.shows(shape))
    }
}

pub(crate) fn is_among(shape: &Shape, items: &[bool]) -> bool {
    shape.item.is_some_and(|item| items.get(item as usize) == Some(&true))
}

impl LayerBoxes {
    fn new(layer: &Layer) -> Self {
        let indexed = layer.shapes.iter().enumerate();
        let shapes: Vec<_> =
            indexed.map(|(index, shape)| measure(layer, index, shape.style)).collect();
        let around = |run: &[Bounds]| run.iter().copied().fold(Bounds::default(), Bounds::union);
        Self { runs: shapes.chunks(RUN).map(around).collect(), shapes }
    }
}

pub(crate) fn measure(layer: &Layer, index: usize, style: Style) -> Bounds {
    let path = layer.path(index);
    let ends = path.iter().fold(Bounds::default(), |bounds, segment| bounds.with(segment.end()));
    let arcs = steps(path).filter_map(|(from, step)| Arc::of(from, step));
    arcs.fold(ends, |bounds, arc| bounds.union(arc.extremes())).grown(style.width().max(0.0) / 2.0)
}
