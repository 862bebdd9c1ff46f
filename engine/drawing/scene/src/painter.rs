//! A scene in the making: the layers, and the object that shapes are being added for.

use eyrie_design::{self as design, Coord, Design, layer};
use eyrie_geometry::Reading;
use eyrie_shapes::{
    Bounds, Color, DrawingId, Item, ItemId, Kind, Layer, Parent, Pen, Point, Scene,
};

use crate::contacts::Drill;
use crate::stack;

pub fn mm(length: Coord) -> f32 {
    design::to_mm(length) as f32
}

pub fn point(at: design::Point) -> Point {
    Point::new(mm(at.x), mm(at.y))
}

/// The part and the net that an object belongs to, as indices into the scene's names.
#[derive(Clone, Copy, Default)]
pub struct Belonging {
    pub part: Option<usize>,
    pub net: Option<usize>,
}

pub struct Painter {
    drawing: DrawingId,
    pub reading: Reading,
    /// By number.
    layers: Vec<Layer>,
    /// The poured copper of the layers that have some.
    pours: Vec<Layer>,
    items: Vec<Item>,
    pub item: Option<u32>,
    pub drills: Vec<Drill>,
}

impl Painter {
    pub fn new(design: &Design, drawing: DrawingId) -> Self {
        let unlisted = |number| Layer::new(number, format!("Layer {number}"), Color::Palette(7));
        let mut layers: Vec<_> = (0..=255).map(unlisted).collect();
        for listed in &design.layers {
            let layer =
                Layer::new(listed.number.into(), &listed.name, Color::Palette(listed.color));
            layers[usize::from(listed.number)] =
                Layer { fill: listed.fill, visible: listed.visible, ..layer };
        }
        let reading = match drawing {
            DrawingId::Board | DrawingId::Package(_) => Reading::board(design),
            _ => Reading::sheet(design),
        };
        Self {
            drawing,
            reading,
            layers,
            pours: Vec::new(),
            items: Vec::new(),
            item: None,
            drills: Vec::new(),
        }
    }

    /// What is drawn from here on stands for this object.
    pub fn begin(&mut self, parent: Parent, kind: Kind, index: usize, belonging: Belonging) {
        let id = ItemId::new(self.drawing, parent, kind, index);
        let [part, net] =
            [belonging.part, belonging.net].map(|index| index.map(|index| index as u32));
        self.item = Some(self.items.len() as u32);
        self.items.push(Item { id, part, net });
    }

    pub fn pen(&mut self, number: u8) -> Pen<'_> {
        self.layers[usize::from(number)].pen().item(self.item)
    }

    pub fn pour_pen(&mut self, number: u8) -> Pen<'_> {
        let known = self.pours.iter().position(|pours| pours.number == u16::from(number));
        let index = known.unwrap_or_else(|| {
            self.pours.push(Layer { is_pale: true, ..self.companion_of(number) });
            self.pours.len() - 1
        });
        self.pours[index].pen().item(self.item)
    }

    pub fn is_colorless(&self, number: u8) -> bool {
        self.layers[usize::from(number)].color == Color::BACKGROUND
    }

    /// The box around the corners of all that is drawn so far.
    pub fn bounds(&self) -> Bounds {
        let segments = self.layers.iter().flat_map(|layer| &layer.segments);
        segments.fold(Bounds::default(), |bounds, segment| bounds.with(segment.end()))
    }

    /// Empty layers are left out, but for the `copper` ones, which decide the shapes of pads.
    pub fn finish(mut self, copper: &[u8], parts: Vec<String>, nets: Vec<String>) -> Scene {
        let mut bores = self.finish_drills().map(Some);
        let mut places: Vec<Vec<u32>> = vec![Vec::new(); self.layers.len()];
        let mut by_number: Vec<_> = self.layers.into_iter().map(Some).collect();
        let mut layers = Vec::new();
        for number in stack::from_above() {
            let own = by_number[usize::from(number)].take();
            let own = own.filter(|layer| !layer.shapes.is_empty() || copper.contains(&number));
            let bores = bores.iter_mut().filter(|_| number == layer::VIAS).filter_map(Option::take);
            let pours = self.pours.extract_if(.., |pours| pours.number == u16::from(number));
            for layer in pours.chain(own).chain(bores.filter(|layer| !layer.shapes.is_empty())) {
                places[usize::from(number)].push(layers.len() as u32);
                layers.push(layer);
            }
        }
        let from_below = stack::from_below().flat_map(|number| places[usize::from(number)].clone());
        Scene { layers, from_below: from_below.collect(), items: self.items, parts, nets }
    }

    /// An empty layer that looks like this one and is switched with it.
    pub fn companion_of(&self, number: u8) -> Layer {
        let own = &self.layers[usize::from(number)];
        Layer {
            visible: own.visible,
            fill: own.fill,
            ..Layer::new(own.number, &own.name, own.color)
        }
    }
}
