//! What lies under a point.

use eyrie_shapes::{Bounds, Cap, Kind, Point, Segment, Style, Vector};

use crate::{IndexedScene, Look, arc};

/// How well an item answers a click; less is better.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Fit {
    On,
    Near,
    /// Within the box of a text or a part, but on none of its lines.
    Inside,
    /// On a polygon, which often covers the whole board.
    Beneath,
}

impl IndexedScene {
    /// The items within `reach` of the point, as indices into the scene's `items`, likeliest
    /// first: what is under the point before what is near it, and the small before the large.
    pub fn pick(&self, look: &Look, point: Point, reach: f32) -> Vec<u32> {
        let scene = self.scene();
        let around = Bounds::between(point, point).grown(reach);
        let mut hits: Vec<(Fit, f32, u32)> = Vec::new();
        // Topmost first, which the stable sort keeps among equals.
        for shown in look.of(scene).iter().rev() {
            for (index, shape, bounds) in self.within(shown, around) {
                let Some(item) = shape.item.filter(|_| !shape.erases) else { continue };
                let gap = gap(shown.layer.path(index), shape.style, point.into(), reach.into());
                let kind = scene.items.get(item as usize).map(|item| item.id.kind);
                let fit = match shape.style {
                    Style::Text(_) if gap > 0.0 => Fit::Inside,
                    _ if gap > f64::from(reach) => continue,
                    Style::Fill(_) if kind == Some(Kind::Polygon) => Fit::Beneath,
                    _ if gap > 0.0 => Fit::Near,
                    _ => Fit::On,
                };
                hits.push((fit, area(bounds), item));
            }
        }
        hits.extend(self.bodies_around(look, point).map(|(item, size)| (Fit::Inside, size, item)));
        hits.sort_by(|a, b| (a.0 as u8).cmp(&(b.0 as u8)).then(a.1.total_cmp(&b.1)));
        let mut seen = vec![false; scene.items.len()];
        let mut is_new = |item: &u32| {
            seen.get_mut(*item as usize).is_some_and(|seen| !std::mem::replace(seen, true))
        };
        hits.into_iter().map(|(_, _, item)| item).filter(&mut is_new).collect()
    }

    /// The nearest corner, end or centre within `reach`, for a ruler to hold on to.
    pub fn snap(&self, look: &Look, point: Point, reach: f32) -> Option<Point> {
        let around = Bounds::between(point, point).grown(reach);
        let mut nearest = (reach, None);
        for shown in &look.of(self.scene()) {
            for (index, shape, bounds) in self.within(shown, around) {
                let corners = shown.layer.path(index).iter().map(|segment| segment.end());
                for candidate in corners.chain([bounds.center()]) {
                    let distance = (candidate - point).length();
                    if distance < nearest.0 && !matches!(shape.style, Style::Text(_)) {
                        nearest = (distance, Some(candidate));
                    }
                }
            }
        }
        nearest.1
    }

    /// The parts whose outline encloses the point, with their areas. A drawing frame encloses
    /// everything, so a part that takes most of the drawing does not count.
    fn bodies_around(&self, look: &Look, point: Point) -> impl Iterator<Item = (u32, f32)> {
        let items = &self.scene().items;
        let mut bodies = vec![Bounds::default(); items.len()];
        let mut whole = Bounds::default();
        self.each_shown(look, &mut |shape, bounds| {
            whole = whole.union(bounds);
            if let Some(body) = shape.item.and_then(|item| bodies.get_mut(item as usize))
                && !matches!(shape.style, Style::Text(_))
            {
                *body = body.union(bounds);
            }
        });
        let spot = Bounds::between(point, point);
        (0..).zip(items.iter().zip(bodies)).filter_map(move |(index, (item, body))| {
            let counts = body.encloses(spot)
                && match item.id.kind {
                    Kind::Element | Kind::Instance => area(body) < 0.6 * area(whole),
                    kind => matches!(kind, Kind::ModuleInstance | Kind::Gate),
                };
            counts.then(|| (index, area(body)))
        })
    }
}

fn area(bounds: Bounds) -> f32 {
    bounds.size().x * bounds.size().y
}

/// The distance from the point to the shape's ink; 0 or less on it.
fn gap(path: &[Segment], style: Style, point: Vector, reach: f64) -> f64 {
    if let Style::Stroke(width, Cap::Flat) = style {
        let rings =
            arc::steps(path).map(|(from, step)| arc::outline(from, step, width / 2.0, false));
        return rings
            .map(|ring| gap(&ring, Style::Fill(0.0), point, reach))
            .fold(f64::MAX, f64::min);
    }
    let filled = matches!(style, Style::Fill(_));
    let (mut nearest, mut inside) = (f64::MAX, false);
    arc::flatten(path, filled, (reach / 8.0).max(1e-4), |from, to| {
        nearest = nearest.min(arc::distance_squared(point, from, to));
        if (from.y > point.y) != (to.y > point.y) {
            inside ^= point.x < from.x + (point.y - from.y) * (to.x - from.x) / (to.y - from.y);
        }
    });
    if filled && inside { 0.0 } else { nearest.sqrt() - f64::from(style.width()) / 2.0 }
}
