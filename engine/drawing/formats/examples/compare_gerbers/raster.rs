//! The same window on a layer, as Eyrie draws it and as gerbv does.

use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;
use std::process::Command;

use eyrie_render::{IndexedScene, Ink, Look, Picture};
use eyrie_shapes::{Bounds, Camera, Layer, Point, Scene, Style, Theme};

use crate::Result;

const DPI: f64 = 1000.0;

/// Whether each pixel is at least half covered.
pub struct Raster(Vec<bool>);

impl Raster {
    pub fn is_set(&self, pixel: usize) -> bool {
        self.0[pixel]
    }

    /// Intersection over union among the pixels that count; `None` if neither has any.
    pub fn overlap(&self, other: &Self, counts: impl Fn(usize) -> bool) -> Option<f64> {
        let (mut both, mut either) = (0_u32, 0_u32);
        for pixel in
            (0..self.0.len()).filter(|pixel| (self.0[*pixel] || other.0[*pixel]) && counts(*pixel))
        {
            both += u32::from(self.0[pixel] && other.0[pixel]);
            either += 1;
        }
        (either > 0).then(|| f64::from(both) / f64::from(either))
    }
}

/// How a CAM job placed the board: mirrored left to right, and then shifted.
#[derive(Clone, Copy, Default)]
pub struct Plotting {
    pub shift: Point,
    pub is_mirrored: bool,
}

/// In pixels from the origin of the Gerber file.
pub struct Window {
    corner: (f64, f64),
    size: (u32, u32),
}

impl Window {
    pub fn around(bounds: Bounds) -> Self {
        let bounds = bounds.with(Point::default()).grown(3.0);
        let pixels = |mm: f32| (f64::from(mm) / 25.4 * DPI).round();
        // Half inches are whole points too, which is what gerbv sizes its page in.
        let side = |mm: f32| ((pixels(mm) / DPI * 2.0).ceil() * DPI / 2.0) as u32;
        let size = (side(bounds.size().x), side(bounds.size().y));
        Self { corner: (pixels(bounds.min.x), pixels(bounds.min.y)), size }
    }

    /// Without the lines that have no width, which are no copper.
    pub fn draw(&self, scene: &Scene, Plotting { shift, is_mirrored }: Plotting) -> Result<Raster> {
        let ((width, height), scale) = (self.size, DPI / 25.4);
        let middle =
            |corner, size, shift| (corner + f64::from(size) / 2.0) / scale - f64::from(shift);
        let x = middle(self.corner.0, width, shift.x);
        let center = (if is_mirrored { -x } else { x }, middle(self.corner.1, height, shift.y));
        let mut picture = Picture::new(
            Camera { center, scale, width, height, flipped: is_mirrored },
            Theme::Dark,
        )?;
        let mut scene = scene.clone();
        for layer in &mut scene.layers {
            let whole = std::mem::replace(layer, Layer::new(layer.number, "", layer.color));
            for (index, shape) in whole.shapes.iter().enumerate() {
                if !matches!(shape.style, Style::Stroke(0.0, _)) {
                    layer
                        .pen()
                        .erasing(shape.erases)
                        .on_copper(shape.copper)
                        .path(shape.style, whole.path(index).to_vec());
                }
            }
        }
        picture.draw(&IndexedScene::new(scene), &Look::default(), Ink::Solid([255; 3]), None);
        Ok(Raster(picture.rgba().iter().step_by(4).map(|red| *red >= 128).collect()))
    }

    /// By way of SVG, since gerbv's own pixels snap every pad and line to whole ones.
    pub fn gerbv(&self, file: &Path) -> Result<Raster> {
        let folder = tempfile::tempdir()?;
        let (vectors, output) = (folder.path().join("layer.svg"), folder.path().join("layer.png"));
        let (width, height) = self.size;
        run(Command::new("gerbv")
            .args(["--export=svg", "--border=0", "--background=#FFFFFF", "--foreground=#000000FF"])
            .arg(format!("--origin={}x{}", self.corner.0 / DPI, self.corner.1 / DPI))
            .arg(format!("--window_inch={}x{}", f64::from(width) / DPI, f64::from(height) / DPI))
            .arg("--output")
            .args([&vectors, file]))?;
        run(Command::new("rsvg-convert")
            .args(["--unlimited", "--background-color=white"])
            .args([format!("--width={width}"), format!("--height={height}")])
            .arg("--output")
            .args([&output, &vectors]))?;
        let mut reader = png::Decoder::new(BufReader::new(File::open(output)?)).read_info()?;
        let mut pixels =
            vec![0; reader.output_buffer_size().ok_or("gerbv's picture is too large")?];
        let frame = reader.next_frame(&mut pixels)?;
        if (frame.width, frame.height) != self.size {
            return Err("gerbv's picture has another size than was asked for".into());
        }
        Ok(Raster(
            pixels.iter().step_by(frame.color_type.samples()).map(|red| *red < 128).collect(),
        ))
    }

    pub fn save_difference(&self, ours: &Raster, theirs: &Raster, path: &Path) -> Result<()> {
        let mut encoder =
            png::Encoder::new(BufWriter::new(File::create(path)?), self.size.0, self.size.1);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_compression(png::Compression::Fast);
        encoder.set_palette([[0, 0, 0], [0, 255, 0], [255, 0, 0], [90, 90, 90]].concat());
        let pixels = ours
            .0
            .iter()
            .zip(&theirs.0)
            .map(|(ours, theirs)| u8::from(*ours) + 2 * u8::from(*theirs));
        Ok(encoder.write_header()?.write_image_data(&pixels.collect::<Vec<_>>())?)
    }
}

fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let ended =
        command.output().map_err(|error| format!("{program} could not be started: {error}"))?;
    match ended.status.success() {
        true => Ok(()),
        false => {
            Err(format!("{program} failed: {}", String::from_utf8_lossy(&ended.stderr)).into())
        }
    }
}
