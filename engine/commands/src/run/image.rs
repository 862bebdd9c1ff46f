//! EXPORT IMAGE.

use eyrie_design::Placeholders;
use eyrie_geometry::Pours;
use eyrie_host::path;
use eyrie_render::{Look, Picture};
use eyrie_scene::Subject;

use super::flow::with_default;
use crate::Outcome;
use crate::context::Context;
use crate::syntax::Args;

pub(super) fn export(cx: &mut Context, args: &mut Args, file: &str) -> Outcome {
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
        return Ok(());
    }
    let (file, document) = (with_default(file, ".png"), cx.document());
    let design = &*document.design;
    let late = (document.is_poured && document.pours.is_none()).then(|| Pours::compute(design));
    let texts = Placeholders {
        drawing_name: path::stem(document.path()),
        variant: document.variant(),
        ..Placeholders::new(design)
    };
    let subject = Subject {
        texts,
        drawing: cx.drawing()?,
        partner: cx.state.partner_of(cx.current()).map(|index| &*cx.state.documents[index].design),
        pours: document.pours.as_deref().or(late.as_ref()),
        ..Subject::new(design)
    };
    let scene = subject.scene().ok_or("there is nothing to draw")?;
    let picture = Picture::of(scene, &Look::default(), dpi.into(), is_monochrome)
        .map_err(|cause| cause.to_string())?;
    let bytes = match path::extension(&file).to_ascii_lowercase().as_str() {
        ".png" => picture.png(),
        ".bmp" => bitmap(&picture, dpi),
        other => return Err(format!("{other} pictures are not supported; use .png or .bmp")),
    };
    cx.write_file(&file, &bytes)
}

/// A Windows bitmap of 24 bits: rows from the bottom up, each padded to four bytes.
fn bitmap(picture: &Picture, dpi: i32) -> Vec<u8> {
    const HEADERS: u32 = 54;
    let (width, height) = (picture.camera().width, picture.camera().height);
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
    for row in picture.rgba().chunks_exact(width.max(1) as usize * 4).rev() {
        let end = bytes.len() + stride as usize;
        bytes.extend(row.chunks_exact(4).flat_map(|pixel| [pixel[2], pixel[1], pixel[0]]));
        bytes.resize(end, 0);
    }
    bytes
}
