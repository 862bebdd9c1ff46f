//! Pictures as short text, in millimetres.

use eyrie_formats::{Format, Plot, plot};
use eyrie_shapes::{Segment, Style};

pub fn drawn(format: Format, text: &str) -> Plot {
    plot(format, text, None).expect("a format that is drawn")
}

fn rounded(value: f32) -> f32 {
    (value * 1000.0).round() / 1000.0 + 0.0
}

/// A line for each shape: its width, `fill` or `text`, then its points. `~90` is an arc to one.
pub fn shapes(plot: &Plot, layer: &str) -> Vec<String> {
    let Some(layer) = plot.scene.layers.iter().find(|found| found.name == layer) else {
        return Vec::new();
    };
    let describe = |(index, shape): (usize, &eyrie_shapes::Shape)| {
        let mut line = match shape.style {
            Style::Stroke(width, _) => rounded(width).to_string(),
            Style::Fill(_) => if shape.erases { "clear" } else { "fill" }.to_owned(),
            Style::Text(_) => return "text".to_owned(),
        };
        for segment in layer.path(index) {
            line += &format!(" {},{}", rounded(segment.end().x), rounded(segment.end().y));
            if let Segment::Arc(_, degrees) = segment {
                line += &format!("~{}", rounded(*degrees));
            }
        }
        line
    };
    layer.shapes.iter().enumerate().map(describe).collect()
}
