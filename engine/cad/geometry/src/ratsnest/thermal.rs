//! The gaps between a pad and a pour of its own signal, which leave up to four spokes.

use eyrie_shapes::Vector;

use super::clip::clipped;
use super::shape::Ring;

pub(super) struct Thermal {
    pub center: Vector,
    pub angle: f64,
    /// Half the width that the pen's centre has within a spoke.
    pub half_slit: f64,
}

impl Thermal {
    /// Cuts the spokes out of the convex ring around the pad. There is a spoke only where
    /// `leads_on` holds for its end: EAGLE leaves no stubs.
    pub fn gaps(&self, ring: Ring, leads_on: &dyn Fn(Vector) -> bool) -> Vec<Ring> {
        let beyond = |ring: &Ring, way: Vector, distance: f64| {
            clipped(ring, &|point| (Vector::from(point) - self.center).dot(way) - distance)
        };
        let mut gaps = Vec::new();
        let mut has_spoke = false;
        for way in [0.0, 90.0, 180.0, 270.0].map(|turn| Vector::polar(1.0, self.angle + turn)) {
            let (side, half) = (way.turned(), beyond(&ring, way, self.half_slit));
            gaps.push(beyond(&half, side, self.half_slit));
            let length = half
                .iter()
                .map(|at| (Vector::from(*at) - self.center).dot(way))
                .fold(0.0, f64::max);
            let end = self.center + way * length;
            if [0.0, 1.0, -1.0].iter().any(|share| leads_on(end + side * (share * self.half_slit)))
            {
                has_spoke = true;
            } else {
                // Wider than the spoke, so that it overlaps the gaps on either side.
                let reach = -2.0 * self.half_slit;
                gaps.push(beyond(&beyond(&half, side, reach), -side, reach));
            }
        }
        if has_spoke { gaps } else { vec![ring] }
    }
}
