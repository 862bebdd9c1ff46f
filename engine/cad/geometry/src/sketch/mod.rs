//! The wires, circles and texts that an object is drawn with but does not store.

mod dimension;
mod frame;
mod module;
mod pin;
mod xref;

use eyrie_design::{Circle, Coord, Lettering, Placement, Point, Text, UNITS_PER_MIL, Wire};

pub use dimension::dimension_sketch;
pub use frame::frame_sketch;
pub use module::{module_sketch, port_position, port_sketch};
pub use pin::pin_sketch;
pub use xref::{ContactXref, contact_xrefs, label_sketch};

const MIL: Coord = UNITS_PER_MIL;
/// The width of the lines of pins, ports and flags.
const LINE: Coord = 6 * MIL;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    pub wires: Vec<Wire>,
    pub circles: Vec<Circle>,
    pub texts: Vec<Text>,
}

impl Sketch {
    fn path(&mut self, points: &[Point], width: Coord, layer: u8) {
        let pen = Wire { width, layer, ..Wire::default() };
        self.wires.extend(points.windows(2).map(|ends| Wire { from: ends[0], to: ends[1], ..pen }));
    }

    fn text(&mut self, value: impl Into<String>, lettering: Lettering) {
        self.texts.push(Text { value: value.into(), lettering, ..Text::default() });
    }

    fn placed(mut self, placement: &Placement) -> Self {
        self.wires.iter_mut().for_each(|wire| *wire = placement.wire(wire));
        self.circles.iter_mut().for_each(|circle| *circle = placement.circle(circle));
        self.texts
            .iter_mut()
            .for_each(|text| text.lettering = placement.lettering(&text.lettering));
        self
    }
}
