//! The exact shape of an object, and the gap between two.
//!
//! Pouring works on flattened arcs that err on the safe side by micrometres. Here that would fail
//! a track that keeps exactly to its rule.

use std::cell::OnceCell;

use eyrie_design::{Cap, Circle, Coord, Point, Polygon, PolygonTag, Wire};
use eyrie_geometry::{Land, Poured};
use eyrie_shapes::Vector;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, Envelope as _, RTree};

use super::edge::{Edge, visible_arc};

/// By how much a gap may fall short, as turned objects are rounded to whole units: 25 nanometres.
/// EAGLE's signatures show that it allows the same.
pub(super) const PLAY: f64 = 8.0;
/// A shape with more edges than this gets an index of them.
const FEW_EDGES: usize = 128;

pub(super) type Envelope = AABB<[f64; 2]>;
pub(super) type Index = RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>;

pub(super) fn index(envelopes: impl Iterator<Item = (usize, Envelope)>) -> Index {
    let entry = |(number, area)| GeomWithData::new(Rectangle::from_aabb(area), number);
    RTree::bulk_load(envelopes.map(entry).collect())
}

fn envelope(edge: &Edge) -> Envelope {
    AABB::from_corners([edge.from.x, edge.from.y], [edge.to.x, edge.to.y])
}

fn widened(area: Envelope, margin: f64) -> Envelope {
    AABB::from_corners(area.lower().map(|it| it - margin), area.upper().map(|it| it + margin))
}

/// The space between two shapes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gap {
    /// Not above 0 where they meet.
    pub width: f64,
    pub at: Vector,
}

/// All points within `radius` of the edges, and what they enclose if the shape is filled.
pub(super) struct Shape {
    edges: Vec<Edge>,
    pub radius: f64,
    is_filled: bool,
    /// Of the edges alone.
    core_area: Envelope,
    /// Made when it is first needed, as most shapes are never near another.
    index: OnceCell<Box<Index>>,
}

impl From<Land> for Shape {
    fn from(land: Land) -> Self {
        Self::area(&land.core, land.radius.into())
    }
}

fn half(width: Coord) -> f64 {
    f64::from(width).abs() / 2.0
}

impl Shape {
    fn new(edges: Vec<Edge>, radius: f64, is_filled: bool) -> Self {
        let core_area = edges.iter().map(envelope).reduce(|all, one| all.merged(&one));
        let core_area = core_area.unwrap_or(AABB::from_point([0.0; 2]));
        Self { edges, radius, is_filled, core_area, index: OnceCell::new() }
    }

    pub fn area(corners: &[Point], radius: f64) -> Self {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let edges = sides.map(|(from, to)| Edge::line(*from, *to)).collect();
        Self::new(edges, radius, corners.len() > 2)
    }

    pub fn disc(center: Point, diameter: Coord) -> Self {
        Self::area(&[center], half(diameter))
    }

    pub fn wire(wire: &Wire) -> Self {
        let flat = visible_arc(wire).filter(|_| wire.cap == Cap::Flat && wire.width != 0);
        let Some(arc) = flat else {
            return Self::new(Edge::along([*wire]), half(wire.width), false);
        };
        let [mut edges, inner] = [1.0, -1.0].map(|side| {
            let radius = (arc.radius + side * half(wire.width)).max(0.0);
            Edge::arc(arc.center.into(), radius, arc.start_angle, arc.end_angle)
        });
        let last = edges.len() - 1;
        let caps = [(edges[0].from, inner[0].from), (edges[last].to, inner[last].to)];
        edges.extend(inner.into_iter().chain(caps.map(|(from, to)| Edge::line(from, to))));
        Self::new(edges, 0.0, true)
    }

    /// Wires of one pen.
    pub fn strokes(wires: &[Wire]) -> Self {
        let radius = wires.first().map_or(0.0, |wire| half(wire.width));
        Self::new(Edge::along(wires.iter().copied()), radius, false)
    }

    pub fn circle(circle: &Circle) -> Self {
        let edges = Edge::arc(circle.center.into(), f64::from(circle.radius).abs(), 0.0, 360.0);
        Self::new(edges, half(circle.width), circle.width == 0)
    }

    pub fn polygon(polygon: &Polygon) -> Self {
        // Fusion's own tags hold the edge of the area, not the path of a pen.
        let pen = if polygon.tag == PolygonTag::Polygon { polygon.width } else { 0 };
        Self::new(Edge::along(polygon.edges()), half(pen), true)
    }

    pub fn pour(poured: &Poured) -> Self {
        Self::new(
            Edge::along(poured.contours(0).chain(poured.strokes())),
            half(poured.width),
            !poured.hatched,
        )
    }

    /// Only the line around it.
    pub fn hollow(self) -> Self {
        Self { is_filled: false, ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.edges.is_empty()
    }

    /// A point of the shape: the centre of a disc, or the start of a line.
    pub fn start(&self) -> Vector {
        self.edges.first().map(|edge| edge.from).unwrap_or_default()
    }

    pub fn center(&self) -> Vector {
        let [x, y] = self.core_area.center();
        Vector::new(x, y)
    }

    pub fn envelope(&self, margin: f64) -> Envelope {
        widened(self.core_area, self.radius + margin)
    }

    /// The corners of a point, a line, or a small area with straight sides.
    pub fn corners(&self) -> Option<Vec<Vector>> {
        let is_simple = self.edges.len() <= if self.is_filled { 8 } else { 2 };
        let mut corners = Vec::from_iter(self.edges.iter().flat_map(|edge| [edge.from, edge.to]));
        corners.dedup();
        corners.pop_if(|last| *last == self.start() && self.edges.len() > 1);
        (is_simple && self.edges.iter().all(Edge::is_straight)).then_some(corners)
    }

    fn edges_in(&self, area: Envelope) -> impl Iterator<Item = &Edge> {
        let build = || Box::new(index(self.edges.iter().map(envelope).enumerate()));
        let index = (self.edges.len() > FEW_EDGES).then(|| self.index.get_or_init(build));
        let unindexed = if index.is_some() { &[] } else { &self.edges[..] };
        let found = index.into_iter().flat_map(move |it| it.locate_in_envelope_intersecting(area));
        let near = unindexed.iter().filter(move |edge| envelope(edge).intersects(&area));
        found.map(|entry| &self.edges[entry.data]).chain(near)
    }

    fn encloses(&self, Vector { x, y }: Vector) -> bool {
        let ray = AABB::from_corners([x, y], [self.core_area.upper()[0], y]);
        let is_passed = |edge: &&Edge| edge.crossing(y).is_some_and(|at| at > x);
        self.is_filled
            && self.core_area.contains_point(&[x, y])
            && self.edges_in(ray).filter(is_passed).count() % 2 == 1
    }

    /// The closest points of each two edges whose boxes are within `reach`.
    fn approaches(&self, other: &Self, reach: f64) -> impl Iterator<Item = (Vector, Vector)> {
        self.edges_in(widened(other.core_area, reach)).flat_map(move |edge| {
            other.edges_in(widened(envelope(edge), reach)).map(|far| edge.closest(far))
        })
    }

    /// A corner of one that the other encloses.
    fn buried_corner(&self, other: &Self) -> Option<Vector> {
        [(self, other), (other, self)].into_iter().filter(|it| it.1.is_filled).find_map(|(a, b)| {
            a.edges_in(b.core_area).map(|edge| edge.from).find(|corner| b.encloses(*corner))
        })
    }

    /// The narrowest gap, unless it is wider than `limit`.
    pub fn gap(&self, other: &Self, limit: f64) -> Option<Gap> {
        // The same two shapes give the same place, in whichever order a file has them.
        let key = |shape: &Self| (shape.core_area.lower(), shape.core_area.upper(), shape.radius);
        if key(self) > key(other) {
            return other.gap(self, limit);
        }
        let radii = self.radius + other.radius;
        if let Some(at) = self.buried_corner(other) {
            return Some(Gap { width: -radii, at });
        }
        let gaps = self.approaches(other, (radii + limit).max(0.0)).map(|(here, there)| {
            let apart = (there - here).length();
            let middle = ((apart + self.radius - other.radius) / 2.0).clamp(0.0, apart);
            Gap { width: apart - radii, at: here + (there - here).unit() * middle }
        });
        gaps.min_by(|a, b| a.width.total_cmp(&b.width)).filter(|gap| gap.width <= limit)
    }

    /// A point of the area that they share. Shapes that only touch have none.
    pub fn overlap(&self, other: &Self) -> Option<Vector> {
        let gap = self.gap(other, 0.5)?;
        if self.radius + other.radius > PLAY {
            return (gap.width < -PLAY).then_some(gap.at);
        }
        // Sharp shapes are no distance apart either way, so look around where they meet.
        let meetings = self.approaches(other, 0.5).filter(|(a, b)| (*a - *b).length() <= 0.5);
        let turns =
            || (0..16).map(|step| Vector::polar(4.0 * PLAY, 22.5 * f64::from(step) + 11.25));
        let covers = |shape: &Self, at| !shape.is_filled || shape.encloses(at);
        let mut places = meetings.map(|it| it.0).chain([gap.at]);
        let is_shared = |at| turns().any(|way| covers(self, at + way) && covers(other, at + way));
        places.any(is_shared).then_some(gap.at)
    }

    /// Where two of its edges cross. Those that end on each other do not.
    pub fn self_crossing(&self) -> Option<Vector> {
        let is_clear = |one: &Edge, other: &Edge| {
            [one.from, one.to].iter().all(|end| (other.nearest(*end) - *end).length() > PLAY)
        };
        self.edges.iter().find_map(|edge| {
            let near = self.edges_in(envelope(edge));
            let others = near.filter(|other| is_clear(edge, other) && is_clear(other, edge));
            let mut closest = others.map(|other| edge.closest(other));
            closest.find(|(here, there)| (*here - *there).length() < 0.01).map(|it| it.0)
        })
    }
}
