//! The design rules that only the check asks for: its switches, and the stack of layers.

use eyrie_design::{DesignRules, Extent, Param, Rules};

pub(super) struct Settings {
    pub angle: bool,
    pub grid: bool,
    pub font: bool,
    pub restrict: bool,
    pub stubs: bool,
    pub polygon_width: bool,
    /// `None` before EAGLE 8.4, where displaying the layers was what asked for it.
    pub stop: Option<bool>,
    pub names: bool,
    pub values: bool,
    pub blind_via_ratio: f64,
    /// The layers of the setup, from the top.
    layers: Vec<u8>,
    /// The first and last layer of each stack that is drilled through.
    drilled: Vec<(u8, u8)>,
    /// The layer that a blind via starts on, and the deepest that it may reach.
    blind: Vec<(u8, u8)>,
    /// By layer from 1: the thickness of its copper, and of the isolation below it.
    thicknesses: Option<(Vec<f64>, Vec<f64>)>,
    /// The rules whose value makes no sense.
    pub unreadable: Vec<&'static str>,
}

/// How a via is made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Drilling {
    Through,
    /// `None` if the rules do not give the thicknesses.
    Blind {
        depth: Option<f64>,
    },
    Impossible,
}

impl Settings {
    pub fn new(stored: &DesignRules, rules: &Rules) -> Self {
        let param = |name: &str| stored.params.iter().find(|param| param.name == name);
        let mut unreadable = Vec::new();
        let mut numbers = |name: &'static str| {
            let numbers = param(name).map(Param::quantities)?.filter(|all| !all.is_empty());
            unreadable.extend(numbers.is_none().then_some(name));
            numbers
        };
        let thicknesses = numbers("mtCopper").zip(numbers("mtIsolate"));
        let blind_via_ratio = numbers("msBlindViaRatio").map_or(0.5, |all| all[0]);
        let mut switch = |name| numbers(name).map(|all| all[0] != 0.0);
        let mut settings = Self {
            angle: switch("checkAngle").unwrap_or(false),
            grid: switch("checkGrid").unwrap_or(false),
            font: switch("checkFont").unwrap_or(true),
            restrict: switch("checkRestrict").unwrap_or(true),
            stubs: switch("checkWireStubs").unwrap_or(false),
            polygon_width: switch("checkPolygonWidth").unwrap_or(true),
            stop: switch("checkStop"),
            names: switch("checkNames").unwrap_or(true),
            values: switch("checkValues").unwrap_or(true),
            blind_via_ratio,
            layers: rules.copper_layers().to_vec(),
            drilled: Vec::new(),
            blind: Vec::new(),
            thicknesses,
            unreadable,
        };
        if settings.read_setup(param("layerSetup").map_or("(1*16)", |it| &it.value)).is_none() {
            settings.unreadable.push("layerSetup");
        }
        settings
    }

    /// Parentheses are drilled through; `[t:...:b]` is drilled down to `t` and up to `b`.
    fn read_setup(&mut self, setup: &str) -> Option<()> {
        let setup = setup.replace(char::is_whitespace, "");
        let (mut stacked, mut open) = (Vec::new(), Vec::new());
        // What follows a colon, and so is a depth if a bracket comes next.
        let mut is_after_colon = false;
        let mut down_to = Vec::new();
        for token in setup.split_inclusive(|sign: char| !sign.is_ascii_digit()) {
            let digits = token.trim_end_matches(|sign: char| !sign.is_ascii_digit());
            let number = if digits.is_empty() { None } else { Some(digits.parse::<u8>().ok()?) };
            let sign = &token[digits.len()..];
            let mut up_to = None;
            match (sign, open.last()) {
                (":", Some(&("[", start))) if start == stacked.len() && !is_after_colon => {
                    *down_to.last_mut()? = number;
                }
                ("]", _) if is_after_colon => up_to = number,
                _ => stacked.extend(number),
            }
            is_after_colon = sign == ":";
            match sign {
                "(" | "[" => {
                    open.push((sign, stacked.len()));
                    down_to.push(None);
                }
                ")" | "]" => {
                    let ((opening, start), down_to) = (open.pop()?, down_to.pop()?);
                    let (top, bottom) = (*stacked.get(start)?, *stacked.last()?);
                    match (opening, sign) {
                        ("(", ")") => self.drilled.push((top, bottom)),
                        ("[", "]") => {
                            let ends = [(top, down_to), (bottom, up_to)].into_iter();
                            self.blind.extend(
                                ends.filter_map(|(from, to)| {
                                    Some((from, to.filter(|to| *to > 0)?))
                                }),
                            );
                        }
                        _ => return None,
                    }
                }
                "*" | "+" | ":" | "" => {}
                _ => return None,
            }
        }
        (open.is_empty() && !stacked.is_empty()).then_some(())
    }

    /// The layers of the setup that an extent reaches.
    pub fn reached(&self, extent: Extent) -> impl Iterator<Item = u8> {
        self.layers.iter().copied().filter(move |number| extent.contains(*number))
    }

    pub fn drilling(&self, extent: Extent) -> Drilling {
        let reached = Vec::from_iter(self.reached(extent));
        let [top, .., bottom] = reached[..] else { return Drilling::Impossible };
        if reached == self.layers || self.drilled.contains(&(top, bottom)) {
            return Drilling::Through;
        }
        let fits = |(from, to): &&(u8, u8)| {
            (*from == top && bottom <= *to) || (*from == bottom && top >= *to)
        };
        let Some((entry, _)) = self.blind.iter().find(fits) else { return Drilling::Impossible };
        // The drill stops on the copper of the last layer.
        let last = if *entry == top { bottom } else { top };
        let sum = |all: &[f64], except: u8| -> Option<f64> {
            let passed = reached.iter().filter(|number| **number != except);
            passed.map(|number| all.get(usize::from(*number) - 1)).sum()
        };
        let depth = |(copper, isolation): &(Vec<f64>, Vec<f64>)| {
            Some(sum(copper, last)? + sum(isolation, bottom)?)
        };
        Drilling::Blind { depth: self.thicknesses.as_ref().and_then(depth) }
    }
}
