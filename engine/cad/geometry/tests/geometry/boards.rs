//! Small boards for the tests, and a measure of their copper that does not share the engine's code.

use eyrie_design::{Design, Point, Wire, from_mm, to_mm};
use eyrie_geometry::{Poured, Pours};

pub type Mm = (f64, f64);

/// Clearances are 0.2 mm to wires, 0.3 to pads, 0.4 to vias and 1 to the edge; thermal gaps are
/// 0.5. `PAD` is 2 mm across with a 1 mm drill, and `SMD` is 2 by 1 mm.
#[derive(Clone, Default)]
pub struct Board {
    plain: String,
    classes: String,
    rules: String,
    packages: String,
    elements: String,
    signals: String,
}

impl Board {
    pub fn plain(mut self, xml: &str) -> Self {
        self.plain += xml;
        self
    }

    pub fn classes(mut self, xml: &str) -> Self {
        self.classes += xml;
        self
    }

    pub fn rule(mut self, name: &str, value: &str) -> Self {
        self.rules += &format!(r#"<param name="{name}" value="{value}"/>"#);
        self
    }

    pub fn package(mut self, name: &str, xml: &str) -> Self {
        self.packages += &format!(r#"<package name="{name}">{xml}</package>"#);
        self
    }

    pub fn element(mut self, name: &str, package: &str, (x, y): Mm, rotation: &str) -> Self {
        self.elements += &format!(
            r#"<element name="{name}" library="L" package="{package}" value="" x="{x}" y="{y}" rot="{rotation}"/>"#
        );
        self
    }

    pub fn signal(self, name: &str, xml: &str) -> Self {
        self.signal_of_class(name, 0, xml)
    }

    pub fn signal_of_class(mut self, name: &str, class: u8, xml: &str) -> Self {
        self.signals += &format!(r#"<signal name="{name}" class="{class}">{xml}</signal>"#);
        self
    }

    pub fn design(self) -> Design {
        let Self { plain, classes, rules, packages, elements, signals } = self
            .rule("mdWireWire", "0.2mm")
            .rule("mdWirePad", "0.3mm")
            .rule("mdWireVia", "0.4mm")
            .rule("mdCopperDimension", "1mm")
            .rule("slThermalIsolate", "0.5mm")
            .package("PAD", r#"<pad name="1" x="0" y="0" drill="1" diameter="2"/>"#)
            .package("SMD", r#"<smd name="1" x="0" y="0" dx="2" dy="1" layer="1"/>"#);
        let xml = format!(
            r#"<?xml version="1.0"?><eagle version="9.6.2"><drawing><board><plain>{plain}</plain>
            <libraries><library name="L"><packages>{packages}</packages></library></libraries>
            <classes>{classes}</classes><designrules name="">{rules}</designrules>
            <elements>{elements}</elements><signals>{signals}</signals></board></drawing></eagle>"#
        );
        Design::parse(&xml).expect("a sound board")
    }

    pub fn pours(self) -> Pours {
        Pours::compute(&self.design())
    }

    /// The first polygon of the first signal.
    pub fn poured(self) -> Poured {
        self.pours().polygon(0, 0).expect("a poured polygon").clone()
    }
}

/// A rectangle on the top layer, drawn with a 0.2 mm pen.
pub fn polygon((left, bottom): Mm, (right, top): Mm, attributes: &str) -> String {
    let corners = [(left, bottom), (right, bottom), (right, top), (left, top)];
    let vertices = corners.map(|(x, y)| format!(r#"<vertex x="{x}" y="{y}"/>"#)).concat();
    format!(r#"<polygon width="0.2" layer="1" {attributes}>{vertices}</polygon>"#)
}

/// The square from 0 to 20 mm.
pub fn plane(attributes: &str) -> String {
    polygon((0.0, 0.0), (20.0, 20.0), attributes)
}

pub fn wire((x1, y1): Mm, (x2, y2): Mm, width: f64, layer: u8) -> String {
    format!(r#"<wire x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" width="{width}" layer="{layer}"/>"#)
}

/// 1.2 mm across.
pub fn via((x, y): Mm, extent: &str) -> String {
    format!(r#"<via x="{x}" y="{y}" extent="{extent}" drill="0.4" diameter="1.2"/>"#)
}

pub fn contact(element: &str) -> String {
    format!(r#"<contactref element="{element}" pad="1"/>"#)
}

pub fn point((x, y): Mm) -> Point {
    Point::new(from_mm(x), from_mm(y))
}

pub fn mm(point: Point) -> Mm {
    (to_mm(point.x), to_mm(point.y))
}

pub fn distance_to_line((x, y): Mm, (x1, y1): Mm, (x2, y2): Mm) -> f64 {
    let (dx, dy) = (x2 - x1, y2 - y1);
    let share = (((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy).max(1e-18)).clamp(0.0, 1.0);
    (x - x1 - share * dx).hypot(y - y1 - share * dy)
}

/// All that a plotter would draw.
pub fn plotted(poured: &Poured) -> Vec<Wire> {
    poured.contours(0).chain(poured.fillings()).collect()
}

/// From a point to the nearest copper; 0 on it.
pub fn gap(poured: &Poured, at: Mm) -> f64 {
    let to =
        |wire: Wire| distance_to_line(at, mm(wire.from), mm(wire.to)) - to_mm(wire.width) / 2.0;
    plotted(poured).into_iter().map(to).fold(f64::MAX, f64::min).max(0.0)
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 0.005, "{actual} is not {expected}");
}
