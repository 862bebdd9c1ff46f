//! Small schematics. Part number n stands at x = 100 n, with its pins at y = 0, 10, 20 and so on.
//! Their lines run 2.54 mm to the right.

use eyrie_checks::{Findings, check_schematic};
use eyrie_design::Design;

pub const NOTHING: [&str; 0] = [];
pub const LABEL: &str = r#"<label x="0" y="0" size="1" layer="95"/>"#;

#[derive(Clone, Default)]
pub struct Sketch {
    packages: String,
    symbols: String,
    sets: String,
    modules: String,
    parts: String,
    uses: String,
    instances: String,
    busses: String,
    nets: String,
    approvals: String,
    /// `PART.PIN`, and its place.
    pins: Vec<(String, f64, f64)>,
    count: u32,
}

pub fn sketch() -> Sketch {
    Sketch::default()
}

/// Wires through points that are given as `x y, x y`.
pub fn wires(points: &str) -> String {
    let points = Vec::from_iter(points.split(", ").map(|point| point.split_once(' ').unwrap()));
    let wire = |ends: &[(&str, &str)]| {
        let ((x1, y1), (x2, y2)) = (ends[0], ends[1]);
        format!(r#"<wire x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" width="0.1524" layer="91"/>"#)
    };
    points.windows(2).map(wire).collect()
}

pub fn junction(x: f64, y: f64) -> String {
    format!(r#"<junction x="{x}" y="{y}"/>"#)
}

pub fn pin(name: &str) -> String {
    let (part, pin) = name.split_once('.').unwrap();
    format!(r#"<pinref part="{part}" gate="A" pin="{pin}"/>"#)
}

pub fn smd(name: &str) -> String {
    format!(r#"<smd name="{name}" x="0" y="0" dx="1" dy="1" layer="1"/>"#)
}

impl Sketch {
    /// `pins` are `NAME:DIRECTION`, each on a pad of its name. Those after a `|` are of a gate B,
    /// which is not placed. A part with nothing but a supply pin has no package.
    pub fn part(mut self, name: &str, pins: &str) -> Self {
        let x = f64::from(100 * self.count);
        let (mut gates, mut connects, mut pads) = (String::new(), String::new(), String::new());
        for (gate, pins) in ["A", "B"].into_iter().zip(pins.split('|')) {
            gates += &format!(r#"<gate name="{gate}" symbol="{name}{gate}" x="0" y="0"/>"#);
            self.symbols += &format!(r#"<symbol name="{name}{gate}">"#);
            for (y, pin) in (0..).step_by(10).zip(pins.split_whitespace()) {
                let (pin, direction) = pin.split_once(':').unwrap();
                self.symbols += &format!(
                    r#"<pin name="{pin}" x="0" y="{y}" length="short" direction="{direction}"/>"#
                );
                connects += &format!(r#"<connect gate="{gate}" pin="{pin}" pad="{pin}"/>"#);
                pads += &smd(pin);
                self.pins.push((format!("{name}.{pin}"), x, f64::from(y)));
            }
            self.symbols += "</symbol>";
        }
        let device = if pins.ends_with(":sup") && !pins.contains(' ') {
            r#"<device name="">"#.to_owned()
        } else {
            self.packages += &format!(r#"<package name="{name}">{pads}</package>"#);
            format!(r#"<device name="" package="{name}"><connects>{connects}</connects>"#)
        };
        self.sets += &format!(
            r#"<deviceset name="{name}"><gates>{gates}</gates><devices>{device}<technologies><technology name=""></technology></technologies></device></devices></deviceset>"#
        );
        self.parts += &format!(r#"<part name="{name}" library="own" deviceset="{name}"></part>"#);
        self.instances += &format!(r#"<instance part="{name}" gate="A" x="{x}" y="0"/>"#);
        self.count += 1;
        self
    }

    /// A labelled wire to the left of each of the pins, which are `PART.PIN`.
    pub fn net(self, name: &str, pins: &str) -> Self {
        pins.split_whitespace().fold(self, |sketch, wanted| {
            let (_, x, y) = sketch.pins.iter().find(|(name, ..)| name == wanted).unwrap();
            let stub = wires(&format!("{x} {y}, {} {y}", x - 5.0));
            sketch.segment(name, &[&pin(wanted), &stub, LABEL])
        })
    }

    pub fn segment(mut self, net: &str, content: &[&str]) -> Self {
        self.nets += &format!(r#"<net name="{net}"><segment>{}</segment></net>"#, content.concat());
        self
    }

    pub fn bus(mut self, name: &str, content: &[&str]) -> Self {
        self.busses +=
            &format!(r#"<bus name="{name}"><segment>{}</segment></bus>"#, content.concat());
        self
    }

    /// The module `MOD`, 20 mm square, with ports `NAME:DIRECTION` up its left side.
    pub fn module(mut self, inner: &Self, ports: &str) -> Self {
        let port = |(y, port): (usize, &str)| {
            let (name, direction) = port.split_once(':').unwrap();
            format!(r#"<port name="{name}" side="left" coord="{y}" direction="{direction}"/>"#)
        };
        let ports = String::from_iter(ports.split_whitespace().enumerate().map(port));
        self.modules = format!(
            r#"<module name="MOD" dx="20" dy="20"><ports>{ports}</ports>{}</module>"#,
            inner.circuit()
        );
        self.packages += &inner.packages;
        self.symbols += &inner.symbols;
        self.sets += &inner.sets;
        self
    }

    /// An instance of the module, at (0 500).
    pub fn using(mut self, name: &str) -> Self {
        self.uses += &format!(r#"<moduleinst name="{name}" module="MOD" x="0" y="500"/>"#);
        self
    }

    /// A labelled wire of a net to a port, which is `INSTANCE.PORT`.
    pub fn ported(self, net: &str, to: &str) -> Self {
        let y = self.nets.len();
        self.segment(net, &[&port(to), &wires(&format!("-50 {y}, -60 {y}")), LABEL])
    }

    pub fn approved(mut self, hash: &str) -> Self {
        self.approvals += &format!(r#"<approved hash="{hash}"/>"#);
        self
    }

    /// Changes the text of the libraries, the parts and their instances.
    pub fn with(mut self, old: &str, new: &str) -> Self {
        assert!(self.xml().contains(old), "{old}");
        let Self { packages, symbols, sets, parts, instances, uses, .. } = &mut self;
        for text in [packages, symbols, sets, parts, instances, uses] {
            *text = text.replace(old, new);
        }
        self
    }

    fn circuit(&self) -> String {
        let Self { parts, uses, instances, busses, nets, .. } = self;
        format!(
            "<parts>{parts}</parts><sheets><sheet><moduleinsts>{uses}</moduleinsts><instances>{instances}</instances><busses>{busses}</busses><nets>{nets}</nets></sheet></sheets>"
        )
    }

    pub fn xml(&self) -> String {
        let Self { packages, symbols, sets, modules, approvals, .. } = self;
        format!(
            r#"<eagle version="9.6.2"><drawing><schematic><libraries><library name="own"><packages>{packages}</packages><symbols>{symbols}</symbols><devicesets>{sets}</devicesets></library></libraries><modules>{modules}</modules>{}<errors>{approvals}</errors></schematic></drawing></eagle>"#,
            self.circuit()
        )
    }

    /// A board with the schematic's packages. `elements` are their names, which end in that of a
    /// part, and `signals` are `NAME=ELEMENT.PAD,ELEMENT.PAD`.
    pub fn board(&self, elements: &str, signals: &str) -> String {
        let element = |name: &str| {
            let part = name.rsplit(':').next().unwrap();
            format!(
                r#"<element name="{name}" library="own" package="{part}" value="{part}" x="1" y="2"></element>"#
            )
        };
        let contact = |pad: &str| {
            let (element, pad) = pad.split_once('.').unwrap();
            format!(r#"<contactref element="{element}" pad="{pad}"/>"#)
        };
        let signal = |signal: &str| {
            let (name, pads) = signal.split_once('=').unwrap();
            format!(
                r#"<signal name="{name}">{}</signal>"#,
                String::from_iter(pads.split(',').map(contact))
            )
        };
        format!(
            r#"<eagle version="9.6.2"><drawing><board><libraries><library name="own"><packages>{}</packages></library></libraries><elements>{}</elements><signals>{}</signals></board></drawing></eagle>"#,
            self.packages,
            String::from_iter(elements.split_whitespace().map(element)),
            String::from_iter(signals.split_whitespace().map(signal)),
        )
    }

    pub fn check(&self) -> Findings {
        check(&self.xml(), None)
    }

    /// Every finding: its signature, or else its code or kind, and its names.
    pub fn found(&self) -> Vec<String> {
        listed(&self.check())
    }

    /// The findings, apart from those about how many pins a net has.
    pub fn drawn(&self) -> Vec<String> {
        let mut all = self.check();
        all.list.retain(|it| !["no-pins", "one-pin"].contains(&it.kind));
        listed(&all)
    }
}

pub fn port(name: &str) -> String {
    let (instance, port) = name.split_once('.').unwrap();
    format!(r#"<portref moduleinst="{instance}" port="{port}"/>"#)
}

pub fn check(schematic: &str, board: Option<&str>) -> Findings {
    let board = board.map(|xml| Design::parse(xml).unwrap());
    check_schematic(&Design::parse(schematic).unwrap(), board.as_ref())
}

pub fn listed(findings: &Findings) -> Vec<String> {
    let lines = findings.list.iter().map(|it| match &it.signature {
        Some(signature) => signature.trim_end_matches(',').to_owned(),
        None => {
            let rule = it.code.map_or(it.kind.to_owned(), |code| code.to_string());
            format!("{rule} {}", it.names.join("/"))
        }
    });
    lines.collect()
}
