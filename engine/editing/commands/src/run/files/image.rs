//! EXPORT IMAGE, in steps that are short enough to be stopped between.

use eyrie_design::*;
use eyrie_host::path;
use eyrie_render::{Bands, Look, PngWriter};
use eyrie_scene::Subject;
use eyrie_shapes::{Camera, Scene};

use crate::access::{Context, Disk, with_default};
use crate::fault::Outcome;
use crate::syntax::Args;

pub(super) fn export(
    cx: &mut Context,
    disk: &mut Disk,
    args: &mut Args,
    file: &str,
) -> Outcome<Option<ImageExport>> {
    let mut is_monochrome = false;
    while let Some(option) =
        args.next_if(|word| word.keyword(&[(true, "monochrome"), (false, "window")]))
    {
        is_monochrome |= option;
    }
    if args.is_empty() {
        return cx.needs_person("a resolution to be chosen");
    }
    let dpi = args.integer("the resolution", 1, 9600)?;
    if file.eq_ignore_ascii_case("clipboard") {
        cx.note("EXPORT IMAGE to the clipboard is skipped: name a .png file instead");
        return Ok(None);
    }
    let file = with_default(file, ".png");
    let is_png = match path::extension(&file).to_ascii_lowercase().as_str() {
        ".png" => true,
        ".bmp" => false,
        other => return Err(fault!("{other} pictures are not supported; use .png or .bmp")),
    };
    let stage = if cx.document().is_poured { Stage::Pouring } else { Stage::Drawing };
    let mut export = ImageExport { file, dpi, is_monochrome, is_png, stage: Some(stage) };
    if args.is_empty() {
        return Ok(Some(export));
    }
    // Another command follows without a semicolon, and must not come first.
    while !export.step(cx, disk)? {}
    Ok(None)
}

pub(crate) struct ImageExport {
    file: String,
    dpi: i32,
    is_monochrome: bool,
    is_png: bool,
    /// `None` once the file is written.
    stage: Option<Stage>,
}

enum Stage {
    Pouring,
    Drawing,
    Indexing(Scene),
    Painting(Box<Bands>, Encoder),
}

enum Encoder {
    Png(PngWriter),
    /// The rows so far, from the top.
    Bitmap(Vec<Vec<u8>>),
}

impl ImageExport {
    /// Returns whether the file is written.
    pub fn step(&mut self, cx: &mut Context, disk: &mut Disk) -> Outcome<bool> {
        self.stage = match self.stage.take() {
            Some(Stage::Pouring) => match cx.copper().step() {
                Some(_) => Some(Stage::Drawing),
                None => Some(Stage::Pouring),
            },
            Some(Stage::Drawing) => Some(Stage::Indexing(scene(cx)?)),
            Some(Stage::Indexing(scene)) => {
                let bands = Bands::new(scene, Look::default(), self.dpi.into(), self.is_monochrome);
                let bands = Box::new(bands.map_err(|cause| fault!("{cause}"))?);
                let encoder = match self.is_png {
                    true => Encoder::Png(PngWriter::new(bands.camera())),
                    false => Encoder::Bitmap(Vec::new()),
                };
                Some(Stage::Painting(bands, encoder))
            }
            Some(Stage::Painting(bands, encoder)) => self.paint(disk, bands, encoder)?,
            None => None,
        };
        Ok(self.stage.is_none())
    }

    fn paint(
        &self,
        disk: &mut Disk,
        mut bands: Box<Bands>,
        mut encoder: Encoder,
    ) -> Outcome<Option<Stage>> {
        let camera = bands.camera();
        let Some(rgba) = bands.paint_next() else {
            let bytes = match encoder {
                Encoder::Png(writer) => writer.finish(),
                Encoder::Bitmap(rows) => bitmap(camera, rows, self.dpi),
            };
            return disk.write(&self.file, &bytes).map(|()| None);
        };
        match &mut encoder {
            Encoder::Png(writer) => writer.add(rgba),
            Encoder::Bitmap(rows) => {
                rows.extend(rgba.chunks(camera.width as usize * 4).map(bitmap_row))
            }
        }
        Ok(Some(Stage::Painting(bands, encoder)))
    }
}

fn scene(cx: &Context) -> Outcome<Scene> {
    let (document, design) = (cx.document(), cx.document().design());
    let texts = Placeholders {
        drawing_name: path::stem(document.path()),
        variant: document.variant(),
        ..Placeholders::new(design)
    };
    let subject = Subject {
        texts,
        drawing: cx.drawing()?,
        partner: cx
            .state()
            .partner_of(cx.current())
            .map(|index| &**cx.state().documents[index].design()),
        pours: document.pours().map(|pours| &**pours),
        ..Subject::new(design)
    };
    Ok(subject.scene().ok_or("there is nothing to draw")?)
}

/// Blue, green and red, padded to four bytes.
fn bitmap_row(rgba: &[u8]) -> Vec<u8> {
    let mut row =
        Vec::from_iter(rgba.chunks_exact(4).flat_map(|pixel| [pixel[2], pixel[1], pixel[0]]));
    row.resize(row.len().next_multiple_of(4), 0);
    row
}

/// A Windows bitmap of 24 bits, which has its rows from the bottom up.
fn bitmap(Camera { width, height, .. }: Camera, rows: Vec<Vec<u8>>, dpi: i32) -> Vec<u8> {
    const HEADERS: u32 = 54;
    let (stride, per_metre) =
        ((width * 3).next_multiple_of(4), (f64::from(dpi) / 0.0254).round() as u32);
    let (size, planes_and_depth) = (stride * height, 1 | 24 << 16);
    let fields = [
        HEADERS + size,
        0,
        HEADERS,
        40,
        width,
        height,
        planes_and_depth,
        0,
        size,
        per_metre,
        per_metre,
        0,
        0,
    ];
    let mut bytes: Vec<u8> =
        b"BM".iter().copied().chain(fields.into_iter().flat_map(u32::to_le_bytes)).collect();
    rows.into_iter().rev().for_each(|row| bytes.extend(row));
    bytes
}
