//! The islands of a pour, indexed to tell which of them a point or a shape meets.

use eyrie_design::Point;
use eyrie_shapes::Vector;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, Envelope as _, RTree};

use super::clip::Island;
use super::shape::{Indexed, Shape, crossing, edges, envelope, line_distance, widened};

type Line = (Vector, Vector);

pub(super) struct Region {
    /// Each with its island.
    lines: RTree<Indexed<(Line, usize)>>,
    /// Half the width of the pen.
    radius: f64,
    /// Otherwise there is copper only along the lines.
    is_solid: bool,
}

impl Region {
    /// `hatch` has the hatch lines of each island, and is empty for a solid pour.
    pub fn new(islands: &[Island], hatch: &[Vec<(Point, Point)>], width: f64) -> Self {
        let entry = |line: Line, island| {
            GeomWithData::new(Rectangle::from_aabb(envelope([line.0, line.1], 0.0)), (line, island))
        };
        let mut lines = Vec::new();
        for (index, island) in islands.iter().enumerate() {
            let inner = hatch.get(index).into_iter().flatten();
            let inner = inner.map(|(from, to)| ((*from).into(), (*to).into()));
            let all = island.iter().flat_map(|ring| edges(ring)).chain(inner);
            lines.extend(all.map(|line| entry(line, index)));
        }
        Self { lines: RTree::bulk_load(lines), radius: width / 2.0, is_solid: hatch.is_empty() }
    }

    /// The first edge to the left of an inner point runs downwards.
    fn island_around(&self, point: Vector) -> Option<usize> {
        let ray = AABB::from_corners([f64::from(i32::MIN), point.y], [point.x, point.y]);
        let met = self.is_solid.then(|| self.lines.locate_in_envelope_intersecting(ray))?;
        let crossings = met.filter_map(|line| Some((crossing(line.data.0, point.y)?, line.data)));
        let (_, ((from, to), island)) = crossings
            .filter(|(x, _)| *x <= point.x)
            .max_by(|one, other| one.0.total_cmp(&other.0))?;
        (to.y < from.y).then_some(island)
    }

    /// The islands whose copper overlaps a shape.
    pub fn islands_touching(&self, shape: &Shape) -> Vec<usize> {
        let corner = shape.rings.iter().flatten().next();
        let mut found = Vec::from_iter(corner.and_then(|at| self.island_around((*at).into())));
        let reach = widened(shape.envelope(), self.radius);
        for line in self.lines.locate_in_envelope_intersecting(reach) {
            let ((from, to), island) = line.data;
            if !found.contains(&island) && shape.is_within(self.radius, from, to) {
                found.push(island);
            }
        }
        found
    }

    /// Like `islands_touching`, for a shape with many edges. `islands` are this region's.
    pub fn islands_meeting(&self, shape: &Shape, islands: &[Island]) -> Vec<usize> {
        let corner = shape.rings.iter().flatten().next();
        let mut found = Vec::from_iter(corner.and_then(|at| self.island_around((*at).into())));
        let reach = self.radius + shape.radius;
        for edge in shape.edges() {
            for line in
                self.lines.locate_in_envelope_intersecting(envelope([edge.0, edge.1], reach))
            {
                let (line, island) = line.data;
                if !found.contains(&island) && line_distance(line, edge) <= reach {
                    found.push(island);
                }
            }
        }
        let area = shape.envelope();
        let is_inside =
            |at: &Point| area.contains_point(&[at.x.into(), at.y.into()]) && shape.covers(*at);
        found.extend(
            (0..islands.len()).filter(|index| islands[*index][0].first().is_some_and(is_inside)),
        );
        found
    }
}
