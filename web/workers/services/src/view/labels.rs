//! The names of pads and signals, written on the copper once it is large enough to hold them.

use eyrie_design::{self as design, Align, Design, Lettering, Rotation, from_mm};
use eyrie_geometry::Reading;
use eyrie_render::Look;
use eyrie_shapes::{Bounds, Camera, Color, Kind, Layer, Point, Scene, Segment, Style};

use super::stage::Stage;

/// The smallest letters that are worth drawing, in CSS pixels.
const LEGIBLE: f64 = 6.0;
/// In heights of those letters. Names on smaller pads would clutter a view of the whole board.
const SMALLEST_PAD: f32 = 3.5;
/// The width of a letter and the height of a line, in heights of a capital.
const ADVANCE: f32 = 0.9;
const PITCH: f32 = 1.5;
/// The distance between the names along one track, in lengths of the name.
const SPACING: f32 = 6.0;

struct Labels<'a> {
    design: &'a Design,
    layer: Layer,
    area: Bounds,
    smallest: f32,
    flipped: bool,
}

impl Stage {
    /// For what the camera sees; with `only`, for the items that are `true` in it.
    pub fn labels(
        &self,
        look: &Look,
        camera: Camera,
        density: f64,
        only: Option<&[bool]>,
    ) -> Option<Scene> {
        let (design, scene) = (self.document.as_ref()?.design().ok()?, self.scene.scene());
        let (area, smallest) =
            (camera.bounds(), (LEGIBLE * density.max(1.0) / camera.scale) as f32);
        let layer = Layer::new(0, "", Color::Palette(15));
        let mut labels = Labels { design, layer, area, smallest, flipped: look.flipped };
        let mut last = None;
        self.scene.visit(look, area, &mut |layer, index, bounds| {
            let shape = layer.shapes[index];
            let is_wanted = |item: &u32| only.is_none_or(|only| only[*item as usize]);
            let is_copper =
                layer.number <= design::layer::PADS.into() && layer.color != Color::BACKGROUND;
            let Some(item) = shape.item.filter(|item| is_copper && is_wanted(item)) else { return };
            // A pad's shape on the inner layers follows its outer one.
            if last.replace(item) == Some(item) || bounds.size().x.min(bounds.size().y) < smallest {
                return;
            }
            let item = scene.items[item as usize];
            let net = item.net.map(|net| scene.nets[net as usize].as_str());
            match (item.id.kind, layer.path(index), net) {
                (Kind::Pad | Kind::Smd, ..) => {
                    labels.on_pad(
                        bounds,
                        &self.contact_name(item.id).into_iter().chain(net).collect::<Vec<_>>(),
                    );
                }
                (Kind::Wire, &[Segment::Move(from), Segment::Line(to)], Some(net)) => {
                    labels.on_track(from, to, shape.style.width(), net);
                }
                _ => {}
            }
        });
        let layer = Some(labels.layer).filter(|layer| !layer.shapes.is_empty())?;
        Some(Scene { layers: vec![layer], ..Scene::default() })
    }
}

fn length_of(text: &str) -> f32 {
    ADVANCE * text.chars().count() as f32
}

impl Labels<'_> {
    /// As many of the lines as are legible, along the pad's longer side.
    fn on_pad(&mut self, pad: Bounds, lines: &[&str]) {
        let Point { x: width, y: height } = pad.size();
        let (along, across, angle) =
            if height > 1.2 * width { (height, width, 90.0) } else { (width, height, 0.0) };
        if across < SMALLEST_PAD * self.smallest {
            return;
        }
        for lines in (1..=lines.len()).rev().map(|count| &lines[..count]) {
            let longest = lines.iter().map(|line| length_of(line)).fold(2.0, f32::max);
            let size = 0.8 * (along / longest).min(across / (PITCH * lines.len() as f32));
            if size >= self.smallest {
                return self.write(
                    &lines.join("\n"),
                    pad.center(),
                    size.min(3.0 * self.smallest),
                    angle,
                );
            }
        }
    }

    fn on_track(&mut self, from: Point, to: Point, width: f32, name: &str) {
        let size = (0.6 * width).min(2.0 * self.smallest);
        let (run, length) = (to - from, size * length_of(name));
        if size < self.smallest || run.length() < length + 4.0 * width {
            return;
        }
        let count = (run.length() / (SPACING * length.max(4.0 * size))).clamp(1.0, 10_000.0) as u32;
        for place in 0..count {
            let at = from + run * ((place as f32 + 0.5) / count as f32);
            if self.area.touches(Bounds::between(at, at).grown(length)) {
                self.write(name, at, size, run.y.atan2(run.x).to_degrees().into());
            }
        }
    }

    fn write(&mut self, text: &str, at: Point, size: f32, angle: f64) {
        let angle = design::normalized_angle(if self.flipped { 180.0 - angle } else { angle });
        let lettering = Lettering {
            at: design::Point::new(from_mm(at.x.into()), from_mm(at.y.into())),
            size: from_mm(size.into()),
            ratio: 12,
            rotation: Rotation { angle, mirror: self.flipped, spin: false },
            align: Align::Center,
            ..Lettering::default()
        };
        let path = eyrie_scene::text_path(text, &lettering, Reading::board(self.design));
        self.layer.pen().path(Style::Text(0.12 * size), path);
    }
}
