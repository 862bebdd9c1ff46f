//! From a shape to the lines and edges that cover it.

use eyrie_shapes::{Camera, Cap, Segment, Style, Vector};

use crate::arc;
use crate::coverage::Coverage;

/// How far, in pixels, a polyline may stray from the arc that it stands for.
const TOLERANCE: f64 = 0.05;

pub struct Tracer {
    pub coverage: Coverage,
    scale: Vector,
    origin: Vector,
    /// The radius of a line without width, in pixels.
    hairline: f64,
}

impl Tracer {
    pub fn new(camera: Camera, density: f64) -> Self {
        Self {
            coverage: Coverage::new(camera.width as usize, camera.height as usize),
            scale: Vector::new(camera.scale_x(), -camera.scale),
            origin: camera.to_pixel((0.0, 0.0)).into(),
            hairline: 0.5 * density,
        }
    }

    /// Moves the coverage to another place in the picture.
    pub fn set_origin(&mut self, origin: Vector) {
        self.origin = origin;
    }

    /// Draws the shape, with lines at least `boldness` pixels in radius.
    pub fn shape(&mut self, path: &[Segment], style: Style, boldness: f64) {
        let radius = f64::from(style.width()) * -self.scale.y / 2.0;
        let stroke = if radius > 0.0 { radius } else { self.hairline }.max(boldness);
        match style {
            Style::Stroke(width, Cap::Flat) if radius > 0.5 => {
                for (from, step) in arc::steps(path) {
                    self.fill(&arc::outline(from, step, width / 2.0, false));
                }
            }
            Style::Stroke(..) | Style::Text(_) => self.stroke(path, false, stroke),
            Style::Fill(_) => {
                self.fill(path);
                if radius > 0.1 || boldness > 0.0 {
                    self.stroke(path, true, radius.max(boldness));
                }
            }
        }
    }

    fn stroke(&mut self, path: &[Segment], closed: bool, radius: f64) {
        let (place, tolerance) = (self.placer(), TOLERANCE / -self.scale.y);
        arc::flatten(path, closed, tolerance, |from, to| {
            self.coverage.line(place(from), place(to), radius);
        });
    }

    fn fill(&mut self, path: &[Segment]) {
        let (place, tolerance) = (self.placer(), TOLERANCE / -self.scale.y);
        arc::flatten(path, true, tolerance, |from, to| self.coverage.edge(place(from), place(to)));
        self.coverage.fill();
    }

    fn placer(&self) -> impl Fn(Vector) -> Vector + use<> {
        let (scale, origin) = (self.scale, self.origin);
        move |point| origin + point.scaled(scale)
    }
}
