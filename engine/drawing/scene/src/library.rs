//! A package, symbol or device set of a library.

use eyrie_design::{
    self as design, DeviceSet, Lettering, Library, Package, Placement, Rotation, Rules, Symbol,
    layer, same_name,
};
use eyrie_geometry::{Reading, pin_sketch};
use eyrie_shapes::{DrawingId, Kind, Parent, Scene};

use crate::Subject;
use crate::figures::Source;
use crate::painter::{Belonging, Painter};

/// Between the gates of a device set and its package, in millimetres.
const PACKAGE_GAP: f32 = 10.0;

pub fn scene(subject: &Subject, library: &Library) -> Option<Scene> {
    let (mut painter, rules) =
        (Painter::new(subject.texts.design, subject.drawing), Rules::default());
    let plain = Source::Plain(&subject.texts);
    let mut copper = rules.copper_layers();
    match subject.drawing {
        DrawingId::Package(index) => {
            let package = library.packages.get(index as usize)?;
            painter.figures(&package.figures, plain, &rules);
            painter.contacts(package, Parent::Drawing, &Placement::IDENTITY, &rules, &|_| {
                Belonging::default()
            });
        }
        DrawingId::Symbol(index) => {
            let symbol = library.symbols.get(index as usize)?;
            painter.figures(&symbol.figures, plain, &rules);
            draw_pins(&mut painter, symbol, Parent::Drawing, &Placement::IDENTITY, &|_| "");
            copper = &[];
        }
        DrawingId::DeviceSet(index) => {
            let set = library.device_sets.get(index as usize)?;
            draw_gates(&mut painter, library, set, &rules);
            let name = set.devices.first().and_then(|device| device.package.as_deref());
            match library
                .packages
                .iter()
                .find(|package| name.is_some_and(|name| same_name(name, &package.name)))
            {
                Some(package) => draw_beside(&mut painter, subject, package, &rules),
                None => copper = &[],
            }
        }
        DrawingId::Board | DrawingId::Sheet { .. } => return None,
    }
    Some(painter.finish(copper, Vec::new(), Vec::new()))
}

fn draw_pins<'a>(
    painter: &mut Painter,
    symbol: &Symbol,
    parent: Parent,
    placement: &Placement,
    pads: &dyn Fn(&str) -> &'a str,
) {
    for (index, pin) in symbol.pins.iter().enumerate() {
        painter.begin(parent, Kind::Pin, index, Belonging::default());
        painter.sketch(&pin_sketch(pin, placement, pads(&pin.name)));
    }
}

/// With the pads of the first package variant.
fn draw_gates(painter: &mut Painter, library: &Library, set: &DeviceSet, rules: &Rules) {
    for (index, gate) in set.gates.iter().enumerate() {
        let Some(symbol) =
            library.symbols.iter().find(|symbol| same_name(&symbol.name, &gate.symbol))
        else {
            continue;
        };
        let placement = gate.placement();
        painter.begin(Parent::Drawing, Kind::Gate, index, Belonging::default());
        painter.figures(
            &symbol.figures,
            Source::Placed { placement: &placement, populated: true },
            rules,
        );
        for text in &symbol.figures.texts {
            let value = if same_name(&text.value, ">NAME") { &gate.name } else { &text.value };
            painter.text(value, &placement.lettering(&text.lettering));
        }
        let pads = |pin: &str| {
            let connect = set.devices.first().and_then(|device| device.connect(&gate.name, pin));
            connect.map_or("", |connect| connect.pads.as_str())
        };
        draw_pins(painter, symbol, Parent::Gate(index as u32), &placement, &pads);
    }
}

/// To the right of the gates, under its name. It is a picture only: its objects are not the set's.
fn draw_beside(painter: &mut Painter, subject: &Subject, package: &Package, rules: &Rules) {
    let draw = |painter: &mut Painter, placement: &Placement| {
        (painter.item, painter.reading) = (None, Reading { sheet: None, ..painter.reading });
        painter.figures(&package.figures, Source::Placed { placement, populated: true }, rules);
        for text in &package.figures.texts {
            painter.text(&text.value, &placement.lettering(&text.lettering));
        }
        painter.anonymous_contacts(package, placement, rules);
    };
    let mut alone = Painter::new(subject.texts.design, subject.drawing);
    draw(&mut alone, &Placement::IDENTITY);
    let (gates, own) = (painter.bounds(), alone.bounds());
    if own.is_empty() {
        return;
    }
    let (left, middle) =
        if gates.is_empty() { (0.0, 0.0) } else { (gates.max.x + PACKAGE_GAP, gates.center().y) };
    let at =
        |x: f32, y: f32| design::Point::new(design::from_mm(x.into()), design::from_mm(y.into()));
    draw(
        painter,
        &Placement::new(at(left - own.min.x, middle - own.center().y), Rotation::default()),
    );
    let above = at(left, middle + own.size().y / 2.0 + 2.0);
    painter
        .text(&package.name, &Lettering { at: above, layer: layer::NAMES, ..Lettering::default() });
}
