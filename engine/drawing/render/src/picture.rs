//! Layers painted over each other into pixels.

use eyrie_shapes::{Bounds, Camera, Color, Scene, Style, Theme};

use crate::coverage::Coverage;
use crate::index::is_among;
use crate::look::ShownLayer;
use crate::trace::Tracer;
use crate::{IndexedScene, Look, pattern};

const MOST_PIXELS: u64 = 150_000_000;
const LONGEST_SIDE: u32 = 65_535;
/// A picture is painted in bands of about this many pixels, so that a layer's coverage stays in
/// the processor's cache and a poster needs little more memory than its pixels.
const BAND: usize = 1 << 19;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a picture of {width} by {height} pixels is too large (at most {LONGEST_SIDE} a side and \
     {MOST_PIXELS} in all); choose a lower resolution"
)]
pub struct PictureTooLarge {
    pub width: u32,
    pub height: u32,
}

/// The colour that shapes are painted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// Their layer's.
    Plain,
    /// Their layer's, weak, as a backdrop for what matters.
    Faded,
    /// Their layer's, at its most vivid.
    Highlight,
    /// This one on every layer, opaque and solid.
    Solid([u8; 3]),
    /// This one, but patterns and pale layers still let through what is beneath.
    Mark([u8; 3]),
}

/// Opaque pixels, row by row from the top.
pub struct Picture {
    camera: Camera,
    theme: Theme,
    density: f64,
    pixels: Vec<[u8; 4]>,
}

/// How the coverage of one layer turns into colour.
#[derive(Clone, Copy)]
struct Paint {
    rgb: [u8; 3],
    /// Out of 256.
    opacity: u32,
    fill: u8,
}

impl Picture {
    /// Nothing but background.
    pub fn new(camera: Camera, theme: Theme) -> Result<Self, PictureTooLarge> {
        let mut picture = Self::without_pixels(camera, theme)?;
        picture.clear(picture.camera.height as usize);
        Ok(picture)
    }

    fn without_pixels(camera: Camera, theme: Theme) -> Result<Self, PictureTooLarge> {
        let (width, height) = (camera.width.max(1), camera.height.max(1));
        if width.max(height) > LONGEST_SIDE || u64::from(width) * u64::from(height) > MOST_PIXELS {
            return Err(PictureTooLarge { width, height });
        }
        Ok(Self {
            camera: Camera { width, height, ..camera },
            theme,
            density: 1.0,
            pixels: Vec::new(),
        })
    }

    /// Leaves this many rows of background.
    fn clear(&mut self, rows: usize) {
        let [red, green, blue] = Color::BACKGROUND.rgb(self.theme);
        self.pixels = vec![[red, green, blue, 255]; self.camera.width as usize * rows];
    }

    fn band_rows(&self) -> usize {
        (BAND / self.camera.width as usize).clamp(1, self.camera.height as usize)
    }

    /// Everything that shows of a scene, at this many dots to the inch. With `monochrome`, in
    /// black on white or white on black.
    pub fn of(
        scene: Scene,
        look: &Look,
        dpi: f64,
        monochrome: bool,
    ) -> Result<Self, PictureTooLarge> {
        let ink = Ink::of_export(monochrome, look.theme);
        Self::whole(&IndexedScene::new(scene), look, Some(dpi), ink)
    }

    /// Everything that shows, with a margin of one pixel. Without `dpi` the resolution is a round
    /// one that gives about 3000 pixels on the longer side.
    pub fn whole(
        scene: &IndexedScene,
        look: &Look,
        dpi: Option<f64>,
        ink: Ink,
    ) -> Result<Self, PictureTooLarge> {
        let mut picture = Self::new(camera_around(scene, look, dpi), look.theme)?;
        picture.draw(scene, look, ink, None);
        Ok(picture)
    }

    /// For a screen with this many pixels to the CSS pixel: hairlines and patterns grow with it.
    pub fn with_density(self, density: f64) -> Self {
        Self { density: density.clamp(1.0, 8.0), ..self }
    }

    pub fn camera(&self) -> Camera {
        self.camera
    }

    /// Red, green, blue and alpha of each pixel.
    pub fn rgba(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// Lines `step` millimetres apart, or a multiple of that where they would crowd.
    pub fn grid(&mut self, step: f64) {
        let Camera { width, height, scale, .. } = self.camera;
        let mut spacings =
            (0..24).map(|n| step * scale * [1.0, 2.0, 5.0][n % 3] * 10f64.powi(n as i32 / 3));
        let Some(spacing) = spacings.find(|spacing| *spacing >= 12.0 * self.density) else {
            return;
        };
        let (origin_x, origin_y) = self.camera.to_pixel((0.0, 0.0));
        let lines = |origin: f64, count: u32| {
            let all = (0..).map(move |line| origin.rem_euclid(spacing) + f64::from(line) * spacing);
            all.take_while(move |at| *at < f64::from(count)).map(|at| at as usize)
        };
        let rgb = Color::Palette(15).rgb(self.theme);
        let opacity = (26.0 * self.density.sqrt()) as u32;
        let columns: Vec<usize> = lines(origin_x, width).collect();
        for row in self.pixels.chunks_mut(width as usize) {
            columns.iter().for_each(|&x| blend(&mut row[x], rgb, opacity));
        }
        for y in lines(origin_y, height) {
            let row = &mut self.pixels[y * width as usize..][..width as usize];
            row.iter_mut().for_each(|pixel| blend(pixel, rgb, opacity));
        }
    }

    /// Paints the layers that show; with `only`, just the items that are `true` in it.
    pub fn draw(&mut self, scene: &IndexedScene, look: &Look, ink: Ink, only: Option<&[bool]>) {
        self.draw_from(0, scene, look, ink, only);
    }

    /// For pixels that start at this row of what the camera sees.
    fn draw_from(
        &mut self,
        first_row: usize,
        scene: &IndexedScene,
        look: &Look,
        ink: Ink,
        only: Option<&[bool]>,
    ) {
        let (camera, dot) = (self.camera, self.density.round() as usize);
        let width = camera.width as usize;
        let rows = self.band_rows();
        // One cell all round lets outlines be found at the edge of a band too.
        let padded = Camera { width: camera.width + 2, height: rows as u32 + 2, ..camera };
        let mut tracer = Tracer::new(padded, self.density);
        let boldness = if only.is_some() { 0.6 * self.density } else { 0.0 };
        let layers = look.of(scene.scene());
        let origin = camera.to_pixel((0.0, 0.0));
        for (band, pixels) in self.pixels.chunks_mut(rows * width).enumerate() {
            let top = first_row + band * rows;
            tracer.set_origin((origin.0 + 1.0, origin.1 + 1.0 - top as f64).into());
            let corner = |x: usize, y: usize| camera.to_plane((x as f64, y as f64)).into();
            let area = Bounds::between(corner(0, top), corner(width, top + rows));
            let area = area.grown(((2.0 + self.density) / camera.scale) as f32);
            for shown in &layers {
                let paint = ink.on(shown, self.theme);
                // Lettering is solid on a patterned layer, so there it has a pass of its own.
                let lettering = Paint { fill: pattern::SOLID, ..paint };
                let patterned = paint.fill != pattern::SOLID;
                let passes = [(paint, false), (lettering, true)];
                for (paint, for_text) in passes.into_iter().take(1 + usize::from(patterned)) {
                    for (index, shape, _) in scene.within(shown, area) {
                        let in_pass =
                            !patterned || matches!(shape.style, Style::Text(_)) == for_text;
                        if in_pass
                            && (shape.erases || only.is_none_or(|only| is_among(shape, only)))
                        {
                            tracer.coverage.erasing = shape.erases;
                            tracer.shape(shown.layer.path(index), shape.style, boldness);
                        }
                    }
                    paint.apply(&tracer.coverage, pixels, top, dot);
                    tracer.coverage.clear();
                }
            }
        }
    }
}

fn camera_around(scene: &IndexedScene, look: &Look, dpi: Option<f64>) -> Camera {
    let bounds = Some(scene.bounds(look)).filter(|bounds| !bounds.is_empty());
    let (center, size) = bounds.map(|bounds| (bounds.center(), bounds.size())).unwrap_or_default();
    let inches = f64::from(size.x.max(size.y).max(1.0)) / 25.4;
    let fitting = ((30.0 / inches).round() * 100.0).clamp(50.0, 2400.0);
    let scale = dpi.unwrap_or(fitting).max(1.0) / 25.4;
    let [width, height] =
        [size.x, size.y].map(|length| (f64::from(length) * scale + 2.0).round() as u32);
    Camera { center: center.into(), scale, width, height, flipped: look.flipped }
}

/// What [`Picture::of`] gives, a few rows at a time, for a caller that must not be held up.
pub struct Bands {
    band: Picture,
    next_row: usize,
    scene: IndexedScene,
    look: Look,
    ink: Ink,
}

impl Bands {
    pub fn new(
        scene: Scene,
        look: Look,
        dpi: f64,
        monochrome: bool,
    ) -> Result<Self, PictureTooLarge> {
        let (scene, ink) = (IndexedScene::new(scene), Ink::of_export(monochrome, look.theme));
        let band = Picture::without_pixels(camera_around(&scene, &look, Some(dpi)), look.theme)?;
        Ok(Self { band, next_row: 0, scene, look, ink })
    }

    /// Of the whole picture.
    pub fn camera(&self) -> Camera {
        self.band.camera
    }

    /// The next rows from the top, as [`Picture::rgba`] has them; `None` after the last.
    pub fn paint_next(&mut self) -> Option<&[u8]> {
        let left = self.camera().height as usize - self.next_row;
        let rows = Some(self.band.band_rows().min(left)).filter(|rows| *rows > 0)?;
        self.band.clear(rows);
        self.band.draw_from(self.next_row, &self.scene, &self.look, self.ink, None);
        self.next_row += rows;
        Some(self.band.rgba())
    }
}

impl Ink {
    fn of_export(monochrome: bool, theme: Theme) -> Self {
        if monochrome { Self::Solid(Color::Palette(15).rgb(theme)) } else { Self::Plain }
    }

    fn on(self, shown: &ShownLayer, theme: Theme) -> Paint {
        let (color, fill) = (shown.layer.color, shown.layer.fill);
        let (rgb, opacity) = (color.ink(theme), u32::from(shown.layer.opacity(theme)));
        match self {
            _ if color == Color::BACKGROUND => Paint { rgb, opacity: 256, fill },
            Self::Plain => Paint { rgb, opacity, fill },
            Self::Faded => Paint { rgb, opacity: opacity * 2 / 5, fill },
            Self::Highlight => Paint { rgb: vivid(color, theme), opacity: opacity * 4 / 3, fill },
            Self::Solid(rgb) => Paint { rgb, opacity: 256, fill: pattern::SOLID },
            Self::Mark(rgb) if shown.layer.is_pale => Paint { rgb, opacity, fill },
            Self::Mark(rgb) => Paint { rgb, opacity: 256, fill },
        }
    }
}

/// EAGLE highlights with the palette entry eight further on. On a dark background that is mixed
/// with white here, since pure blue is darker than the blue that it should stand out from.
fn vivid(color: Color, theme: Theme) -> [u8; 3] {
    let rgb = match color {
        Color::Palette(index @ 1..8) => Color::Palette(index + 8).rgb(theme),
        _ => color.rgb(theme),
    };
    match theme {
        Theme::Dark => rgb.map(|channel| channel + (255 - channel) / 3),
        Theme::Light => rgb.map(|channel| channel - channel / 5),
    }
}

impl Paint {
    /// Paints a band whose first row is row `top` of the picture.
    fn apply(self, coverage: &Coverage, pixels: &mut [[u8; 4]], top: usize, dot: usize) {
        let stride = coverage.width;
        for (y, row) in pixels.chunks_mut(stride - 2).enumerate() {
            let span = &coverage.spans[y + 1];
            let (start, end) = (span.start.max(1), span.end.min(stride - 1));
            if start >= end {
                continue;
            }
            let first = (y + 1) * stride + start;
            let cells = &coverage.cells[first..][..end - start];
            let dots: [bool; pattern::TILE] =
                std::array::from_fn(|x| pattern::is_set(self.fill, x, (top + y) / dot));
            let eights = cells.chunks(8).zip(row[start - 1..end - 1].chunks_mut(8));
            for (eighth, (cells, pixels)) in eights.enumerate() {
                if cells.first_chunk().is_some_and(|cells| u64::from_ne_bytes(*cells) == 0) {
                    continue;
                }
                for (x, (&cell, pixel)) in (eighth * 8..).zip(cells.iter().zip(pixels)) {
                    let mut cell = cell;
                    if self.fill != pattern::SOLID && !dots[(start + x) / dot % pattern::TILE] {
                        // Between the dots only the outline shows: where a neighbour is emptier.
                        let at = |index: usize| coverage.cells[index];
                        let (beside, here) = (at(first + x - 1).min(at(first + x + 1)), first + x);
                        cell = cell
                            .saturating_sub(beside.min(at(here - stride)).min(at(here + stride)));
                    }
                    let cover = u32::from(cell) + u32::from(cell >> 7);
                    blend(pixel, self.rgb, (cover * self.opacity) >> 8);
                }
            }
        }
    }
}

/// Mixes `share` 256ths of a colour into a pixel, red and blue in one multiplication.
fn blend(pixel: &mut [u8; 4], [red, green, blue]: [u8; 3], share: u32) {
    let (old, new) = (u32::from_le_bytes(*pixel), u32::from_le_bytes([red, green, blue, 0]));
    let mix = |mask: u32| (((old & mask) * (256 - share) + (new & mask) * share) >> 8) & mask;
    *pixel = (mix(0x00FF_00FF) | mix(0x0000_FF00) | 0xFF00_0000).to_le_bytes();
}
