//! The box of a module instance, and its ports.

use eyrie_design::{
    Align, AttributeDisplay, Coord, Direction, Lettering, Module, ModuleInstance, Placement, Point,
    Port, Rotation, Side, layer,
};

use super::{LINE, MIL, Sketch};

const PORT_LENGTH: Coord = 200 * MIL;

/// The box with the names of the instance and of its module. The ports are sketched apart.
pub fn module_sketch(module: &Module, instance: &ModuleInstance) -> Sketch {
    let (x, y) = (module.dx / 2, module.dy / 2);
    let mut sketch = Sketch::default();
    let corners = [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)].map(|(x, y)| Point::new(x, y));
    sketch.path(&corners, 16 * MIL, layer::MODULES);
    let mut sketch = sketch.placed(&instance.placement());
    let names = [
        ("NAME", &instance.name, 0, Align::BottomCenter, layer::NAMES),
        ("VALUE", &module.name, -40 * MIL, Align::TopCenter, layer::VALUES),
    ];
    for (placeholder, value, y, align, layer) in names {
        let mut attributes = instance.attributes.iter();
        let detached = attributes.find(|found| found.name.eq_ignore_ascii_case(placeholder));
        let (at, size) = (Point::new(0, y), 80 * MIL);
        let usual = Lettering { at, size, align, layer, ..Lettering::default() };
        if detached.is_none_or(|found| found.display != AttributeDisplay::Off) {
            let moved = detached.and_then(|found| found.lettering);
            sketch.text(value, moved.unwrap_or(instance.placement().lettering(&usual)));
        }
    }
    sketch
}

/// Where nets connect to a port, from the centre of the module's box.
pub fn port_position(module: &Module, port: &Port) -> Point {
    let (x, y) = (module.dx / 2 + PORT_LENGTH, module.dy / 2 + PORT_LENGTH);
    match port.side {
        Side::Left => Point::new(-x, port.offset),
        Side::Right => Point::new(x, port.offset),
        Side::Bottom => Point::new(port.offset, -y),
        Side::Top => Point::new(port.offset, y),
    }
}

/// A line to the box, arrowheads for the direction, and the name inside the box.
pub fn port_sketch(module: &Module, port: &Port, placement: &Placement) -> Sketch {
    let mut sketch = Sketch::default();
    let point = |x, y| Point::new(x * MIL, y * MIL);
    let is_bus = port.name.contains(',') || port.name.contains("..");
    let width = if is_bus { 30 * MIL } else { LINE };
    sketch.path(&[point(0, 0), Point::new(PORT_LENGTH, 0)], width, layer::MODULES);
    if matches!(port.direction, Direction::In | Direction::Io) {
        sketch.path(&[point(130, 35), point(180, 0), point(130, -35)], LINE, layer::MODULES);
    }
    if matches!(port.direction, Direction::Out | Direction::Io | Direction::Oc | Direction::Hiz) {
        sketch.path(&[point(100, 35), point(50, 0), point(100, -35)], LINE, layer::MODULES);
    }
    let (at, align) = (point(240, 0), Align::CenterLeft);
    let name = Lettering { at, align, size: 60 * MIL, layer: layer::NAMES, ..Lettering::default() };
    sketch.text(&port.name, name);
    let inwards = Rotation::degrees(match port.side {
        Side::Left => 0.0,
        Side::Bottom => 90.0,
        Side::Right => 180.0,
        Side::Top => 270.0,
    });
    sketch.placed(&Placement::new(port_position(module, port), inwards)).placed(placement)
}
