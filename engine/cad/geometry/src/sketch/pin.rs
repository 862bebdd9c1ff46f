//! The line, signs and names of a pin.

use eyrie_design::{
    Align, Circle, Coord, Keyword, Lettering, Pin, PinFunction, PinVisible, Placement, Point, layer,
};

use super::{LINE, MIL, Sketch};

const TEXT_SIZE: Coord = 60 * MIL;
const DOT_RADIUS: Coord = 40 * MIL;

/// `pads` names the pads that the pin is connected to, with blanks between them.
pub fn pin_sketch(pin: &Pin, placement: &Placement, pads: &str) -> Sketch {
    // Drawn from the connection point to the right, and then turned.
    let mut sketch = Sketch::default();
    let end = pin.length.editor_units();
    let along = |x| Point::new(x, 0);
    let circle = |x, width, layer| Circle {
        center: along(x),
        radius: DOT_RADIUS,
        width,
        layer,
        ..Circle::default()
    };
    let has_dot = matches!(pin.function, PinFunction::Dot | PinFunction::DotClk);
    let line_end = if has_dot { end - 2 * DOT_RADIUS } else { end };
    if line_end > 0 {
        sketch.path(&[along(0), along(line_end)], LINE, layer::SYMBOLS);
    }
    if has_dot {
        sketch.circles.push(circle(end - DOT_RADIUS, LINE, layer::SYMBOLS));
    }
    if matches!(pin.function, PinFunction::Clk | PinFunction::DotClk) {
        let wedge = [Point::new(end, 35 * MIL), along(end + 80 * MIL), Point::new(end, -35 * MIL)];
        sketch.path(&wedge, LINE, layer::SYMBOLS);
    }
    let lettering =
        |at, align, layer| Lettering { at, size: TEXT_SIZE, layer, align, ..Lettering::default() };
    if matches!(pin.visible, PinVisible::Pin | PinVisible::Both) {
        let at = along(end + 100 * MIL);
        sketch.text(pin.shown_name(), lettering(at, Align::CenterLeft, layer::NAMES));
    }
    // Whichever way the pin points, the pad's name is above or to the left of the line.
    let own = Placement::new(pin.at, pin.rotation);
    let up = placement.point(own.point(Point::new(0, MIL))) - placement.point(pin.at);
    let (side, align) = if up.y > up.x { (1, Align::BottomRight) } else { (-1, Align::TopRight) };
    if let Some(name) =
        pad_label(pads).filter(|_| matches!(pin.visible, PinVisible::Pad | PinVisible::Both))
    {
        let at = Point::new(
            line_end.min(end - (end * 3 / 10).clamp(30 * MIL, 60 * MIL)),
            side * 10 * MIL,
        );
        sketch.text(name, lettering(at, align, layer::NAMES));
    }
    sketch.circles.push(circle(0, MIL, layer::PINS));
    let note = lettering(Point::new(-DOT_RADIUS, side * DOT_RADIUS), align, layer::PINS);
    let value = format!("{} {}", pin.direction.word(), pin.swap_level);
    sketch.text(value, Lettering { size: 40 * MIL, ..note });
    sketch.placed(&own).placed(placement)
}

/// Several pads are shown as the first and their number.
fn pad_label(pads: &str) -> Option<String> {
    let first = pads.split_whitespace().next()?.split('@').next()?;
    Some(match pads.split_whitespace().count() {
        1 => first.into(),
        count => format!("{first}*{count}"),
    })
}
