//! Objects, lengths and their changes as a person would say them.

use eyrie_design::*;

use crate::model::object::Seen;

/// How many characters of a text or value are quoted.
const LONGEST_TEXT: usize = 40;

fn decimal(number: f64) -> String {
    ((number * 10_000.0).round() / 10_000.0 + 0.0).to_string()
}

pub(crate) fn length(units: impl Into<f64>) -> String {
    format!("{} mm", decimal(units.into() / f64::from(UNITS_PER_MM)))
}

pub(crate) fn point(point: Point) -> String {
    format!("({} {}) mm", decimal(to_mm(point.x)), decimal(to_mm(point.y)))
}

pub(crate) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(LONGEST_TEXT).collect();
    let rest = if start.len() < text.len() { "…" } else { "" };
    format!("\"{}{rest}\"", start.replace('\n', " "))
}

pub(crate) fn layer(design: &Design, number: u8) -> String {
    design.layer(number).map_or_else(|| format!("layer {number}"), |layer| layer.name.clone())
}

/// Collects how one thing differs from what it was.
#[derive(Default)]
pub(super) struct Differences(pub Vec<String>);

impl Differences {
    pub fn say(&mut self, differs: bool, words: impl FnOnce() -> String) {
        if differs {
            self.0.push(words());
        }
    }

    pub fn field<T: PartialEq>(&mut self, name: &str, old: T, new: T, show: impl Fn(T) -> String) {
        if old != new {
            self.0.push(format!("{name} changed from {} to {}", show(old), show(new)));
        }
    }

    pub fn text(&mut self, name: &str, old: &str, new: &str) {
        self.field(name, old, new, quoted);
    }

    pub fn size(&mut self, name: &str, old: Coord, new: Coord) {
        self.field(name, old, new, length);
    }

    pub fn count(&mut self, name: &str, old: impl Into<i32>, new: impl Into<i32>) {
        self.field(name, old.into(), new.into(), |number| number.to_string());
    }

    pub fn word<K: Keyword>(&mut self, name: &str, old: K, new: K) {
        self.field(name, old, new, |value| value.word().to_owned());
    }

    pub fn switch(&mut self, name: &str, old: bool, new: bool) {
        self.say(old != new, || format!("{name} turned {}", if new { "on" } else { "off" }));
    }

    pub fn state(&mut self, old: bool, new: bool, entered: &str, left: &str) {
        self.say(old != new, || if new { entered } else { left }.to_owned());
    }

    pub fn name(&mut self, old: &str, new: &str) {
        self.say(old != new, || format!("renamed {new}"));
    }

    pub fn descriptions(&mut self, old: &[Description], new: &[Description]) {
        self.say(old != new, || "description changed".into());
    }

    /// The values of attributes. Where they are written is the business of the drawing.
    pub fn attributes(&mut self, old: &[Attribute], new: &[Attribute]) {
        for Attribute { name, value, constant, .. } in new {
            match (Attribute::value_in(old, name), value) {
                (None, Some(value)) => {
                    self.0.push(format!("attribute {name} set to {}", quoted(value)))
                }
                (Some(old), Some(new)) => self.text(&format!("attribute {name}"), old, new),
                (_, None) => {}
            }
            let was_constant = Attribute::find(old, name).map_or(*constant, |old| old.constant);
            let how = if *constant { "constant" } else { "variable" };
            self.say(was_constant != *constant, || format!("attribute {name} made {how}"));
        }
        for Attribute { name, value, .. } in old {
            let is_gone = value.is_some() && Attribute::value_in(new, name).is_none();
            self.say(is_gone, || format!("attribute {name} removed"));
        }
    }

    pub fn variants(&mut self, old: &[Variant], new: &[Variant]) {
        for variant in new.iter().filter(|variant| !old.contains(variant)) {
            let mut words =
                vec![if variant.populate { "populated" } else { "not populated" }.to_owned()];
            words.extend(variant.value.as_deref().map(|value| format!("value {}", quoted(value))));
            words.extend(variant.technology.as_ref().map(|name| format!("technology {name}")));
            self.0.push(format!("in variant {}: {}", variant.name, words.join(", ")));
        }
        for Variant { name, .. } in old {
            let is_gone = new.iter().all(|variant| variant.name != *name);
            self.say(is_gone, || format!("no longer differs in variant {name}"));
        }
    }

    pub fn objects(&mut self, design: &Design, old: Seen, new: Seen) {
        if !matches!(new, Seen::Instance(_)) {
            self.name(old.name().unwrap_or_default(), new.name().unwrap_or_default());
        }
        self.position(old, new);
        let is_part = matches!(new, Seen::Element(_));
        if let Some((old, new)) = old.layer().zip(new.layer()).filter(|_| !is_part) {
            self.field("layer", old, new, |number| layer(design, number));
        }
        if let Some((old, new)) = old.lettering().zip(new.lettering()) {
            self.size("size", old.size, new.size);
            self.count("ratio", old.ratio, new.ratio);
            self.word("font", old.font, new.font);
            self.word("alignment", old.align, new.align);
            self.count("line distance", old.distance, new.distance);
        }
        self.properties(old, new);
    }

    fn position(&mut self, old: Seen, new: Seen) {
        let points = |seen: Seen| {
            let mut points = Vec::from_iter(seen.origin());
            if points.is_empty() {
                seen.grips(&mut |point| points.push(point));
            }
            points
        };
        let (before, after) = (points(old), points(new));
        let mut shifts = before.iter().zip(&after).map(|(old, new)| *new - *old);
        match shifts.next() {
            _ if before == after => {}
            Some(shift) if before.len() == after.len() && shifts.all(|other| other == shift) => {
                self.0.push(format!("moved {}", length(shift.distance(Point::default()))));
            }
            _ => self.0.push("reshaped".into()),
        }
        if let Some((old, new)) = old.rotation().zip(new.rotation()) {
            let verb = if old.mirror == new.mirror { "rotated" } else { "mirrored" };
            self.say(old != new, || format!("{verb} from {old} to {new}"));
        }
    }

    fn properties(&mut self, old: Seen, new: Seen) {
        match (old, new) {
            (Seen::Element(old), Seen::Element(new)) => {
                self.text("value", &old.value, &new.value);
                self.field("package", &old.package, &new.package, String::clone);
                self.field("library", &old.library, &new.library, String::clone);
                self.state(old.locked, new.locked, "locked", "unlocked");
                self.state(old.populate, new.populate, "populated", "not populated");
                self.state(old.smashed, new.smashed, "smashed", "unsmashed");
                self.attributes(&old.attributes, &new.attributes);
                self.variants(&old.variants, &new.variants);
            }
            (Seen::Instance(old), Seen::Instance(new)) => {
                self.state(old.smashed, new.smashed, "smashed", "unsmashed");
            }
            (Seen::Wire(old), Seen::Wire(new)) => {
                self.size("width", old.width, new.width);
                self.word("style", old.style, new.style);
                self.word("cap", old.cap, new.cap);
            }
            (Seen::Circle(old), Seen::Circle(new)) => self.size("width", old.width, new.width),
            (Seen::Polygon(old), Seen::Polygon(new)) => {
                self.size("width", old.width, new.width);
                self.word("pour", old.pour, new.pour);
                self.size("isolate", old.isolate.unwrap_or(0), new.isolate.unwrap_or(0));
                self.size("spacing", old.hatch_spacing(), new.hatch_spacing());
                self.count("rank", old.rank.max(1), new.rank.max(1));
                self.switch("orphans", old.orphans, new.orphans);
                self.switch("thermals", old.thermals, new.thermals);
            }
            (Seen::Text(old), Seen::Text(new)) => {
                self.say(old.value != new.value, || format!("changed to {}", quoted(&new.value)));
            }
            (Seen::Attribute(old), Seen::Attribute(new)) => {
                self.word("display", old.display, new.display)
            }
            (Seen::Label(old), Seen::Label(new)) => {
                self.switch("cross-reference", old.xref, new.xref)
            }
            (Seen::Hole(old), Seen::Hole(new)) => self.size("drill", old.drill, new.drill),
            (Seen::Via(old), Seen::Via(new)) => {
                self.size("drill", old.drill, new.drill);
                self.size("diameter", old.diameter, new.diameter);
                self.word("shape", old.shape, new.shape);
                self.field("layers", old.extent, new.extent, |it| {
                    format!("{}-{}", it.top, it.bottom)
                });
                self.switch("stop mask", old.always_stop, new.always_stop);
            }
            (Seen::Pad(old), Seen::Pad(new)) => {
                self.size("drill", old.drill, new.drill);
                self.size("diameter", old.diameter, new.diameter);
                self.word("shape", old.shape, new.shape);
                self.switch("stop mask", old.stop, new.stop);
                self.switch("thermals", old.thermals, new.thermals);
                self.switch("first", old.first, new.first);
            }
            (Seen::Smd(old), Seen::Smd(new)) => {
                self.size("width", old.dx, new.dx);
                self.size("height", old.dy, new.dy);
                self.count("roundness", old.roundness, new.roundness);
                self.switch("stop mask", old.stop, new.stop);
                self.switch("cream", old.cream, new.cream);
                self.switch("thermals", old.thermals, new.thermals);
            }
            (Seen::Pin(old), Seen::Pin(new)) => {
                self.word("direction", old.direction, new.direction);
                self.word("function", old.function, new.function);
                self.word("length", old.length, new.length);
                self.word("visibility", old.visible, new.visible);
                self.count("swap level", old.swap_level, new.swap_level);
            }
            (Seen::Gate(old), Seen::Gate(new)) => {
                self.word("add level", old.add_level, new.add_level);
                self.count("swap level", old.swap_level, new.swap_level);
            }
            _ => {}
        }
    }
}

/// What an object is called. `owner` is the name of its part, signal or net, if it has one.
pub(super) fn subject(design: &Design, seen: Seen, owner: Option<&str>) -> String {
    let on =
        || seen.layer().map(|number| format!(" on {}", layer(design, number))).unwrap_or_default();
    let of = owner.map(|name| format!(" of {name}")).unwrap_or_default();
    let name = seen.name().unwrap_or_default();
    match seen {
        Seen::Element(_) | Seen::Instance(_) | Seen::ModuleInstance(_) => name.to_owned(),
        Seen::Gate(_) => format!("Gate {name}"),
        Seen::Pad(_) => format!("Pad {name}"),
        Seen::Smd(_) => format!("Smd {name}"),
        Seen::Pin(_) => format!("Pin {name}"),
        Seen::Attribute(it) => format!("{}>{}", owner.unwrap_or_default(), it.name),
        Seen::Wire(it) if it.curve != 0.0 => format!("Arc{of}{}", on()),
        Seen::Wire(_) => format!("Wire{of}{}", on()),
        Seen::Polygon(_) => format!("Polygon{of}{}", on()),
        Seen::Circle(_) => format!("Circle{}", on()),
        Seen::Rectangle(_) => format!("Rectangle{}", on()),
        Seen::Frame(_) => format!("Frame{}", on()),
        Seen::Dimension(_) => format!("Dimension{}", on()),
        Seen::Spline(_) => format!("Spline{}", on()),
        Seen::Text(it) => format!("Text {}{}", quoted(&it.value), on()),
        Seen::Hole(it) => format!("Hole of {}", length(it.drill)),
        Seen::Via(_) => format!("Via{of}"),
        Seen::Junction(_) => format!("Junction{of}"),
        Seen::Label(_) => format!("Label{of}"),
    }
}
