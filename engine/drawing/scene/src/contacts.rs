//! Pads, smds, vias and holes, with their masks and drills.

use eyrie_design::{Coord, Hole, Package, Pad, Placement, Rules, Smd, Via, layer};
use eyrie_geometry::Land;
use eyrie_shapes::{Cap, Color, Kind, Layer, Parent, Point, Segment, Style};

use crate::painter::{Belonging, Painter, mm, point};

pub struct Drill {
    /// The layer of the pad, via or hole.
    owner: u8,
    center: Point,
    diameter: Coord,
    copper: u16,
    item: Option<u32>,
}

/// The strokes of drill symbols, in radii of the drill. Each size of drill takes the next.
const SYMBOLS: [&[&[(f32, f32)]]; 6] = {
    const PLUS: [&[(f32, f32)]; 2] = [&[(-1.0, 0.0), (1.0, 0.0)], &[(0.0, -1.0), (0.0, 1.0)]];
    const TIMES: [&[(f32, f32)]; 2] = [&[(-1.0, -1.0), (1.0, 1.0)], &[(-1.0, 1.0), (1.0, -1.0)]];
    const SQUARE: &[(f32, f32)] =
        &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0)];
    const DIAMOND: &[(f32, f32)] = &[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)];
    const HOURGLASS: &[(f32, f32)] =
        &[(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, -1.0)];
    const BOW: &[(f32, f32)] = &[(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, -1.0)];
    [&PLUS, &TIMES, &[SQUARE, PLUS[1]], &[DIAMOND, PLUS[1]], &[HOURGLASS], &[BOW]]
};

fn bit(copper_layer: u8) -> u16 {
    1 << (copper_layer - layer::TOP)
}

impl Painter {
    /// The pads and smds of a package. `belonging` is asked with the index of each contact.
    pub fn contacts(
        &mut self,
        package: &Package,
        parent: Parent,
        placement: &Placement,
        rules: &Rules,
        belonging: &dyn Fn(usize) -> Belonging,
    ) {
        for (index, pad) in package.pads.iter().enumerate() {
            self.begin(parent, Kind::Pad, index, belonging(index));
            self.pad(pad, placement, rules);
        }
        for (index, smd) in package.smds.iter().enumerate() {
            self.begin(parent, Kind::Smd, index, belonging(package.pads.len() + index));
            self.smd(smd, placement, rules);
        }
    }

    /// The same, as pieces of the current object.
    pub fn anonymous_contacts(&mut self, package: &Package, placement: &Placement, rules: &Rules) {
        package.pads.iter().for_each(|pad| self.pad(pad, placement, rules));
        package.smds.iter().for_each(|smd| self.smd(smd, placement, rules));
    }

    fn pad(&mut self, pad: &Pad, placement: &Placement, rules: &Rules) {
        let land = |number| Land::of_pad(rules, pad, placement, number);
        let copper = self.plated(layer::PADS, rules.copper_layers(), &land);
        self.land(layer::T_STOP, land(layer::T_STOP), 0);
        self.land(layer::B_STOP, land(layer::B_STOP), 0);
        self.drill(layer::PADS, point(placement.point(pad.at)), pad.drill, copper);
    }

    pub fn via(&mut self, via: &Via, rules: &Rules) {
        let land = |number| Land::of_via(rules, via, number);
        let mut reached = rules.copper_layers().to_vec();
        reached.retain(|number| via.extent.contains(*number));
        let copper = self.plated(layer::VIAS, &reached, &land);
        for (side, stop) in [(layer::TOP, layer::T_STOP), (layer::BOTTOM, layer::B_STOP)] {
            if via.extent.contains(side) {
                self.land(stop, land(stop), 0);
            }
        }
        self.drill(layer::VIAS, point(via.at), via.drill, copper);
    }

    /// Draws each different shape that a pad or via has on these copper layers, and returns the
    /// layers as bits.
    fn plated(&mut self, own: u8, copper_layers: &[u8], land: &dyn Fn(u8) -> Option<Land>) -> u16 {
        let mut shapes: Vec<(Option<Land>, u16)> = Vec::with_capacity(2);
        for &number in copper_layers {
            let land = land(number);
            if self.is_colorless(own) {
                self.land(number, land, 0);
            } else if let Some((_, bits)) = shapes.iter_mut().find(|(known, _)| *known == land) {
                *bits |= bit(number);
            } else {
                shapes.push((land, bit(number)));
            }
        }
        shapes.into_iter().for_each(|(land, bits)| self.land(own, land, bits));
        copper_layers.iter().fold(0, |all, number| all | bit(*number))
    }

    fn smd(&mut self, smd: &Smd, placement: &Placement, rules: &Rules) {
        let copper = placement.layer(smd.layer);
        let masks: &[u8] = match copper {
            layer::TOP => &[layer::T_STOP, layer::T_CREAM],
            layer::BOTTOM => &[layer::B_STOP, layer::B_CREAM],
            _ => &[],
        };
        for &number in [copper].iter().chain(masks) {
            self.land(number, Land::of_smd(rules, smd, placement, number), 0);
        }
    }

    pub fn hole(&mut self, hole: &Hole, placement: &Placement, rules: &Rules) {
        let center = point(placement.point(hole.at));
        self.pen(layer::DIMENSION).circle(center, mm(hole.drill) / 2.0, 0.0);
        for number in [layer::T_STOP, layer::B_STOP] {
            self.pen(number).disc(center, mm(rules.hole_stop_diameter(hole)));
        }
        self.drill(layer::HOLES, center, hole.drill, 0);
    }

    fn land(&mut self, number: u8, land: Option<Land>, copper: u16) {
        let Some(land) = land else { return };
        let (mut pen, width) = (self.pen(number).on_copper(copper), 2.0 * mm(land.radius));
        match land.core[..] {
            [] | [_] | [_, _] if land.radius == 0 => {}
            [center] => pen.disc(point(center), width),
            [from, to] => pen.line(point(from), point(to), width),
            _ => pen.path(Style::Fill(width), land.core.iter().map(|at| Segment::Line(point(*at)))),
        }
    }

    fn drill(&mut self, owner: u8, center: Point, diameter: Coord, copper: u16) {
        if diameter > 0 {
            self.drills.push(Drill { owner, center, diameter, copper, item: self.item });
        }
    }

    /// Draws the drill symbols, and returns the bores of the pads and of the vias.
    pub fn finish_drills(&mut self) -> [Layer; 2] {
        let drills = std::mem::take(&mut self.drills);
        let mut sizes: Vec<Coord> = drills.iter().map(|drill| drill.diameter).collect();
        sizes.sort_unstable();
        sizes.dedup();
        let mut bores = [layer::PADS, layer::VIAS].map(|number| Layer {
            color: Color::BACKGROUND,
            fill: 1,
            ..self.companion_of(number)
        });
        for Drill { owner, center, diameter, copper, item } in drills {
            self.item = item;
            if let Some(bores) = bores.iter_mut().find(|bores| bores.number == u16::from(owner)) {
                bores.pen().item(item).on_copper(copper).disc(center, mm(diameter));
            }
            let symbol = SYMBOLS[sizes.partition_point(|size| *size < diameter) % SYMBOLS.len()];
            let place = |&(x, y): &(f32, f32)| center + Point::new(x, y) * (mm(diameter) / 2.0);
            let path = symbol.iter().flat_map(|stroke| {
                let rest = stroke[1..].iter().map(|corner| Segment::Line(place(corner)));
                [Segment::Move(place(&stroke[0]))].into_iter().chain(rest)
            });
            let number = if owner == layer::HOLES { owner } else { layer::DRILLS };
            self.pen(number).path(Style::Stroke(0.0, Cap::Round), path);
        }
        bores
    }
}
