//! Which layers show, from which side, and in which colours.

use eyrie_shapes::{Layer, Scene, Shape, Theme};

/// The default is the scene as its file would have it: from above, on a dark background.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    pub theme: Theme,
    /// Seen from below.
    pub flipped: bool,
    /// The numbers of the layers to show, in place of each layer's own `visible`.
    pub layers: Option<Vec<u16>>,
}

/// Pads and vias keep their outer shapes while no copper layer shows.
const OUTER_COPPER: u16 = 1 | 1 << 15;

impl Look {
    fn shows(&self, layer: &Layer) -> bool {
        self.layers.as_ref().map_or(layer.visible, |numbers| numbers.contains(&layer.number))
    }

    /// The layers that show, in paint order.
    pub(crate) fn of<'a>(&self, scene: &'a Scene) -> Vec<ShownLayer<'a>> {
        let mut order: Vec<usize> = (0..scene.layers.len()).collect();
        if self.flipped && !scene.from_below.is_empty() {
            order = scene.from_below.iter().map(|&index| index as usize).collect();
        }
        let shown = order.into_iter().filter_map(|index| Some((index, scene.layers.get(index)?)));
        let shown: Vec<_> = shown.filter(|(_, layer)| self.shows(layer)).collect();
        let numbers = shown.iter().map(|(_, layer)| layer.number);
        let copper = numbers.filter(|number| (1..=16).contains(number));
        let copper = copper.fold(0, |bits, number| bits | 1 << (number - 1));
        let copper = if copper == 0 { OUTER_COPPER } else { copper };
        shown.into_iter().map(|(index, layer)| ShownLayer { index, layer, copper }).collect()
    }
}

pub(crate) struct ShownLayer<'a> {
    /// Its place in the scene.
    pub index: usize,
    pub layer: &'a Layer,
    copper: u16,
}

impl ShownLayer<'_> {
    pub fn shows(&self, shape: &Shape) -> bool {
        shape.copper == 0 || shape.copper & self.copper != 0
    }
}
