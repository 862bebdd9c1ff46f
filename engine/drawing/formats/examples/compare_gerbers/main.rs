//! Prints how well Eyrie's layers match EAGLE's Gerber files. See `scripts/compare-gerbers.sh`.

#![allow(clippy::disallowed_methods, reason = "this tool reads files and runs gerbv")]

mod raster;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use eyrie_design::{Design, Rules, layer};
use eyrie_formats::{Format, plot};
use eyrie_geometry::Pours;
use eyrie_scene::Subject;
use eyrie_shapes::{Bounds, Color, Layer, Point, Scene, Style};

use raster::{Plotting, Window};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const LEAST_COPPER: f64 = 0.97;
const LEAST_MASK: f64 = 0.98;
/// In millimetres: how far around a text a pour can differ because its font does.
const TEXT_MARGIN: f32 = 0.5;

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1).map(PathBuf::from);
    let cases = arguments.next().ok_or("usage: compare-gerbers.sh CASES [PICTURES]")?;
    let pictures = arguments.next();
    println!(
        "| Case | Layer | Without text | Text alone | Preview against gerbv |\n|---|---|---|---|---|"
    );
    let mut passes = Vec::new();
    for case in entries(&cases)?.iter().filter(|case| name(case).starts_with("cam-")) {
        passes.extend(compare_case(case, pictures.as_deref())?);
    }
    match passes.iter().filter(|passes| !**passes).count() {
        _ if passes.is_empty() => Err("no Gerber files were found".into()),
        0 => Ok(()),
        count => Err(format!("{count} of {} layers are below their mark", passes.len()).into()),
    }
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Says for each layer whether it reaches its mark.
fn compare_case(case: &Path, pictures: Option<&Path>) -> Result<Vec<bool>> {
    let board = entries(case)?.into_iter().find(|path| name(path).ends_with(".brd"));
    let design = Design::read(&fs::read(board.ok_or("a case has no board")?)?)?;
    let rules = Rules::new(&design.board().ok_or("not a board")?.design_rules);
    let pours = Pours::compute(&design);
    let subject = Subject { pours: Some(&pours), ..Subject::new(&design) };
    let scene = subject.scene().ok_or("the board has no picture")?;
    let shift = shift(&fs::read_to_string(case.join("case.toml"))?).unwrap_or_default();
    let mut passes = Vec::new();
    for file in entries(&case.join("expected"))? {
        let Some(number) = layer_of(&name(&file), rules.copper_layers()) else { continue };
        let text = eyrie_text::decode(&fs::read(&file)?).text;
        let preview = plot(Format::Gerber, &text, None).ok_or("not a drawing")?.scene;
        let (own, least) = match layer::is_copper(number) {
            true => (vec![number, layer::PADS, layer::VIAS], LEAST_COPPER),
            false => (vec![number], LEAST_MASK),
        };
        let ours = only(&scene, &own);
        let outlined = only(&scene, &[&own[..], &[layer::DIMENSION]].concat());
        let window =
            Window::around(extent(&outlined, shift).union(extent(&preview, Point::default())));
        let theirs = window.gerbv(&file)?;
        // The job is not at hand, so whether it mirrors and plots the outline is told from the result.
        let middles =
            extent(&ours, Point::default()).center() + extent(&preview, Point::default()).center();
        let upright = Plotting { shift, is_mirrored: false };
        let mirrored = Plotting { shift: Point::new(middles.x, shift.y), is_mirrored: true };
        let mut candidates = Vec::new();
        for (scene, plotting) in [(&ours, upright), (&outlined, upright), (&ours, mirrored)] {
            let (ours, texts) =
                (window.draw(scene, plotting)?, window.draw(&text_boxes(scene), plotting)?);
            let score = ours.overlap(&theirs, |pixel| !texts.is_set(pixel)).unwrap_or(1.0);
            candidates.push((score, ours, texts));
        }
        let best = candidates.into_iter().max_by(|one, other| one.0.total_cmp(&other.0));
        let (score, ours, texts) = best.ok_or("nothing was drawn")?;
        let figure =
            |share: Option<f64>| share.map_or("none".into(), |share| format!("{share:.3}"));
        println!(
            "| {} | {number} | {} | {} | {} |",
            name(case),
            figure(ours.overlap(&theirs, |pixel| !texts.is_set(pixel))),
            figure(ours.overlap(&theirs, |pixel| texts.is_set(pixel))),
            figure(window.draw(&preview, Plotting::default())?.overlap(&theirs, |_| true)),
        );
        if let Some(folder) = pictures {
            window.save_difference(
                &ours,
                &theirs,
                &folder.join(format!("{}-{number}.png", name(case))),
            )?;
        }
        passes.push(score >= least);
    }
    Ok(passes)
}

/// What the CAM processor added to each coordinate.
fn shift(description: &str) -> Option<Point> {
    let (x, y) = description.split_once("design + (")?.1.split_once(')')?.0.split_once(',')?;
    Some(Point::new(x.trim().parse().ok()?, y.trim().parse().ok()?))
}

/// The copper, stop or cream layer that a file is named after.
fn layer_of(file: &str, copper: &[u8]) -> Option<u8> {
    let names = [
        (".gtl", "copper_top", layer::TOP),
        (".gbl", "copper_bottom", layer::BOTTOM),
        (".gts", "soldermask_top", layer::T_STOP),
        (".gbs", "soldermask_bottom", layer::B_STOP),
        (".gtp", "solderpaste_top", layer::T_CREAM),
        (".gbp", "solderpaste_bottom", layer::B_CREAM),
    ];
    let outer = names.iter().find(|(end, start, _)| file.ends_with(end) || file.starts_with(start));
    let by_number = || file.rsplit_once(".g")?.1.strip_suffix('l')?.parse().ok();
    let by_place = || {
        let place: usize = file.strip_prefix("copper_inner_l")?.split_once('.')?.0.parse().ok()?;
        copper.get(place.checked_sub(1)?).copied()
    };
    outer.map(|found| found.2).or_else(by_number).or_else(by_place)
}

/// These layers, solid, and without the holes of pads and vias, which are drilled later.
fn only(scene: &Scene, numbers: &[u8]) -> Scene {
    let is_wanted =
        |layer: &&Layer| numbers.iter().any(|number| u16::from(*number) == layer.number);
    let layers =
        scene.layers.iter().filter(is_wanted).filter(|layer| layer.color != Color::BACKGROUND);
    let layers = layers.map(|layer| Layer { fill: 1, visible: true, ..layer.clone() }).collect();
    Scene { layers, ..Scene::default() }
}

fn extent(scene: &Scene, shift: Point) -> Bounds {
    let segments = scene.layers.iter().flat_map(|layer| &layer.segments);
    segments.fold(Bounds::default(), |bounds, segment| bounds.with(segment.end() + shift))
}

fn text_boxes(scene: &Scene) -> Scene {
    let mut boxes = Layer::new(1, "Texts", Color::Palette(15));
    for layer in &scene.layers {
        for (index, shape) in layer.shapes.iter().enumerate() {
            if let Style::Text(width) = shape.style {
                let ends = layer.path(index).iter().map(|segment| segment.end());
                let Bounds { min, max } =
                    ends.fold(Bounds::default(), Bounds::with).grown(width + TEXT_MARGIN);
                boxes.pen().polygon([min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)]);
            }
        }
    }
    Scene { layers: vec![boxes], ..Scene::default() }
}
