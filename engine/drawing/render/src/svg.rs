//! A scene as an SVG file, true to scale.

use eyrie_shapes::{Bounds, Cap, Color, Point, Scene, Segment, Style};
use eyrie_text::xml;

use crate::arc::{self, Arc};
use crate::index::measure;
use crate::look::ShownLayer;
use crate::{Look, pattern};

/// Coordinates are whole tenths of a micrometre, which are short and quick to write.
const UNITS_PER_MM: f64 = 10_000.0;
/// A line without width and a dot of a pattern take this share of the drawing's longer side:
/// about a pixel, when it fills a screen.
const DOT_SHARE: f32 = 1.0 / 1500.0;
/// XML readers limit the length of an attribute, so a path ends after about this many bytes.
const LONGEST_PATH: usize = 60_000;

/// The layers that show, each as a group named after it.
pub fn svg(scene: &Scene, look: &Look) -> String {
    let layers = look.of(scene);
    let mut bounds = Bounds::default();
    for shown in &layers {
        let shapes = shown.layer.shapes.iter().enumerate();
        for (index, shape) in shapes.filter(|(_, shape)| shown.shows(shape) && !shape.erases) {
            bounds = bounds.union(measure(shown.layer, index, shape.style));
        }
    }
    if bounds.is_empty() {
        bounds = Bounds::between(Point::default(), Point::default());
    }
    let longer_side = bounds.size().x.max(bounds.size().y);
    let bounds = bounds.grown((longer_side / 100.0).max(0.1));
    let mirror = if look.flipped { -1.0 } else { 1.0 };
    let left = if look.flipped { -bounds.max.x } else { bounds.min.x };
    let [x, y, width, height] = [left, -bounds.max.y, bounds.size().x, bounds.size().y].map(units);
    let area = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#);
    let [width_mm, height_mm] = [width, height].map(|length| length as f64 / UNITS_PER_MM);
    let background = Color::BACKGROUND.hex(look.theme);
    let text = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" \
         width=\"{width_mm}mm\" height=\"{height_mm}mm\" viewBox=\"{x} {y} {width} {height}\" \
         fill=\"none\" fill-rule=\"evenodd\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <rect {area} fill=\"{background}\"/>\n"
    );
    let dot = units(longer_side * DOT_SHARE).max(20);
    let mut writer = Writer { text, mirror, dot, area, open_path: None, last: (0, 0) };
    for shown in layers.iter().filter(|shown| !shown.layer.shapes.is_empty()) {
        writer.layer(shown, look);
    }
    writer.text + "</svg>\n"
}

fn units(millimetres: f32) -> i64 {
    // The bound keeps sums and differences of coordinates from overflowing.
    let scaled = (f64::from(millimetres) * UNITS_PER_MM).clamp(-1e15, 1e15);
    (scaled + 0.5f64.copysign(scaled)) as i64
}

struct Writer {
    text: String,
    mirror: f32,
    dot: i64,
    /// The attributes of a rectangle that covers the picture.
    area: String,
    /// The width of the strokes that the unfinished `<path>` collects, and where it starts.
    open_path: Option<(i64, usize)>,
    last: (i64, i64),
}

impl Writer {
    fn layer(&mut self, shown: &ShownLayer, look: &Look) {
        let (layer, id) = (shown.layer, shown.index);
        let color = layer.color.hex(look.theme);
        self.text += &format!(
            "<g data-layer=\"{}\" data-name=\"{}\" opacity=\"{:.3}\" color=\"{color}\" stroke=\"{color}\">\n",
            layer.number,
            escaped(&layer.name),
            f32::from(layer.opacity(look.theme)) / 255.0,
        );
        let pattern = (layer.fill != pattern::SOLID).then(|| self.pattern(id, layer.fill, &color));
        let shapes = layer.shapes.iter().enumerate().filter(|(_, shape)| shown.shows(shape));
        let shapes: Vec<_> = shapes.collect();
        let runs = shapes.chunk_by(|(_, one), (_, next)| one.erases == next.erases);
        // Each run of erasing shapes masks everything before it.
        let erasing = runs.clone().enumerate().filter(|(_, run)| run[0].1.erases);
        for (run, _) in erasing.collect::<Vec<_>>().into_iter().rev() {
            self.text += &format!("<g mask=\"url(#clear-{id}-{run})\">\n");
        }
        for (run, shapes) in runs.enumerate() {
            let erases = shapes[0].1.erases;
            if erases {
                self.text += &format!(
                    "</g>\n<mask id=\"clear-{id}-{run}\" maskUnits=\"userSpaceOnUse\" {0} color=\"#000\" \
                     stroke=\"#000\">\n<rect {0} fill=\"#fff\" stroke=\"none\"/>\n",
                    self.area
                );
            }
            for (index, shape) in shapes {
                self.shape(layer.path(*index), shape.style, pattern.as_deref().filter(|_| !erases));
            }
            self.end_path();
            if erases {
                self.text += "</mask>\n";
            }
        }
        self.text += "</g>\n";
    }

    /// Defines a fill pattern and returns the paint that refers to it.
    fn pattern(&mut self, id: usize, fill: u8, color: &str) -> String {
        let (tile, side) = (pattern::TILE, self.dot * pattern::TILE as i64);
        let dots = (0..tile * tile).map(|dot| (dot % tile, dot / tile));
        let dots = dots.filter(|&(x, y)| pattern::is_set(fill, x, y));
        let dots: String = dots.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
        self.text += &format!(
            "<pattern id=\"fill-{id}\" patternUnits=\"userSpaceOnUse\" width=\"{side}\" height=\"{side}\" \
             viewBox=\"0 0 {tile} {tile}\"><path fill=\"{color}\" stroke=\"none\" d=\"{dots}\"/></pattern>\n"
        );
        format!("url(#fill-{id})")
    }

    fn shape(&mut self, path: &[Segment], style: Style, pattern: Option<&str>) {
        let width = units(style.width());
        match (style, pattern) {
            (Style::Fill(_), None) => self.filled(path, "currentColor", width),
            (Style::Fill(_), Some(pattern)) => self.filled(path, pattern, width.max(self.dot)),
            (Style::Stroke(_, cap), _)
                if width > 2 * self.dot && pattern.is_some() || width > 0 && cap == Cap::Flat =>
            {
                for (from, step) in arc::steps(path) {
                    let ring = arc::outline(from, step, style.width() / 2.0, cap == Cap::Round);
                    self.shape(&ring, Style::Fill(0.0), pattern);
                }
            }
            _ => self.stroked(path, if width > 0 { width } else { self.dot }),
        }
    }

    fn stroked(&mut self, path: &[Segment], width: i64) {
        let goes_on = |(open, start)| open == width && self.text.len() - start < LONGEST_PATH;
        if !self.open_path.is_some_and(goes_on) {
            self.end_path();
            self.open_path = Some((width, self.text.len()));
            self.text += "<path stroke-width=\"";
            self.start_data(width);
        }
        self.data(path, false);
    }

    fn filled(&mut self, path: &[Segment], paint: &str, width: i64) {
        self.end_path();
        self.text.extend(["<path fill=\"", paint, "\" stroke-width=\""]);
        self.start_data(width.max(0));
        self.data(path, true);
        self.text += "\"/>\n";
    }

    fn start_data(&mut self, width: i64) {
        self.number(width);
        self.text += "\" d=\"";
        self.last = (0, 0);
    }

    fn end_path(&mut self) {
        if self.open_path.take().is_some() {
            self.text += "\"/>\n";
        }
    }

    fn data(&mut self, path: &[Segment], closed: bool) {
        let (mut from, mut ring_start) = (Point::default(), None);
        for &segment in path {
            let to = (units(segment.end().x * self.mirror), units(-segment.end().y));
            if let Segment::Move(_) = segment {
                if let Some(start) = ring_start.replace(to).filter(|_| closed) {
                    self.text.push('z');
                    self.last = start;
                }
                self.text.push('m');
            } else if let Some(arc) = Arc::of(from, segment) {
                self.text.push('a');
                // A reader enlarges a radius that is too small for its chord, but
                // moves the centre of a half circle a long way for one rounded up.
                let half_circle = (arc.sweep.abs().to_degrees() - 180.0).abs() < 0.01;
                let radius = if half_circle { 1 } else { units(arc.radius as f32) };
                self.pair((radius, radius));
                let large = arc.sweep.abs() > std::f64::consts::PI;
                self.text += if large { " 0 1" } else { " 0 0" };
                self.text += if arc.sweep * f64::from(self.mirror) < 0.0 { " 1 " } else { " 0 " };
            } else {
                self.text.push('l');
            }
            self.pair((to.0 - self.last.0, to.1 - self.last.1));
            (from, self.last) = (segment.end(), to);
        }
        if closed {
            self.text.push('z');
        }
    }

    fn pair(&mut self, (first, second): (i64, i64)) {
        self.number(first);
        if second >= 0 {
            self.text.push(' ');
        }
        self.number(second);
    }

    /// Several times as fast as `write!`, and numbers are nearly all of the file.
    fn number(&mut self, value: i64) {
        if value < 0 {
            self.text.push('-');
        }
        let (mut digits, mut start, mut rest) = ([0; 20], 20, value.unsigned_abs());
        loop {
            start -= 1;
            digits[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
            if rest == 0 {
                break;
            }
        }
        digits[start..].iter().for_each(|&digit| self.text.push(char::from(digit & 0x7F)));
    }
}

fn escaped(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || !xml::is_permitted(c), "");
    xml::escape(&text, |character| character == '"').into()
}
