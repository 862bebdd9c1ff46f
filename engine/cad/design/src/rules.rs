//! What the design rules make of pads, smds, vias and holes.

use crate::{
    Board, Coord, DesignRules, GridUnit, Hole, Keyword, Pad, PadShape, Param, Signal, Smd, Via,
    layer,
};

/// The rules that have a meaning here, with the values of EAGLE's `default.dru`.
const DEFAULTS: &str = "mdWireWire=8mil mdWirePad=8mil mdWireVia=8mil mdPadPad=8mil mdPadVia=8mil \
    mdViaVia=8mil mdSmdPad=8mil mdSmdVia=8mil mdSmdSmd=8mil mdViaViaSameLayer=8mil \
    mdCopperDimension=40mil mdDrill=8mil mdSmdStop=0mil msWidth=10mil msDrill=24mil \
    msMicroVia=9.99mm rvPadTop=0.25 rvPadInner=0.25 rvPadBottom=0.25 rvViaOuter=0.25 \
    rvViaInner=0.25 rvMicroViaOuter=0.25 rvMicroViaInner=0.25 rlMinPadTop=10mil rlMaxPadTop=20mil \
    rlMinPadInner=10mil rlMaxPadInner=20mil rlMinPadBottom=10mil rlMaxPadBottom=20mil \
    rlMinViaOuter=8mil rlMaxViaOuter=20mil rlMinViaInner=8mil rlMaxViaInner=20mil \
    rlMinMicroViaOuter=4mil rlMaxMicroViaOuter=20mil rlMinMicroViaInner=4mil \
    rlMaxMicroViaInner=20mil psTop=-1 psBottom=-1 psFirst=-1 psElongationLong=100 \
    psElongationOffset=100 mvStopFrame=1 mvCreamFrame=0 mlMinStopFrame=4mil mlMaxStopFrame=4mil \
    mlMinCreamFrame=0mil mlMaxCreamFrame=0mil mlViaStopLimit=0mil srRoundness=0 \
    srMinRoundness=0mil srMaxRoundness=0mil slThermalIsolate=10mil slThermalsForVias=0 \
    useDiameter=13";

/// The rings, in the order of the bits of `useDiameter`.
const RINGS: [&str; 7] =
    ["PadTop", "PadInner", "PadBottom", "ViaOuter", "ViaInner", "MicroViaOuter", "MicroViaInner"];

fn defaults() -> impl Iterator<Item = (&'static str, &'static str)> {
    DEFAULTS.split(' ').filter_map(|pair| pair.split_once('='))
}

/// A number, or a length such as `8mil` in editor units.
fn quantity(text: &str) -> Option<f64> {
    let text = text.trim();
    let number = text.trim_end_matches(char::is_alphabetic);
    let scale = match &text[number.len()..] {
        "" => 1.0,
        "in" => GridUnit::Inch.editor_units(),
        unit => GridUnit::from_word(unit)?.editor_units(),
    };
    Some(number.trim().replace(',', ".").parse::<f64>().ok()? * scale).filter(|all| all.is_finite())
}

impl Param {
    /// The numbers or lengths of its value, which blanks part. `None` if it holds anything else.
    pub fn quantities(&self) -> Option<Vec<f64>> {
        self.value.split_whitespace().map(quantity).collect()
    }
}

impl Board {
    /// What two net classes keep between them: the value set for the pair, or else the larger of
    /// those that each has for itself.
    pub fn class_clearance(&self, one: u8, other: u8) -> Coord {
        let set = |from: u8, to: u8| {
            let class = self.classes.iter().find(|class| class.number == from)?;
            let entry = class.clearances.iter().find(|entry| entry.class == to)?;
            Some(entry.value).filter(|value| *value > 0)
        };
        set(one, other).max(set(other, one)).or(set(one, one).max(set(other, other))).unwrap_or(0)
    }
}

impl Signal {
    /// Whether it is `_OUTLINES_` with only a polygon of rank 6, which gives milling paths and
    /// keeps to no rule.
    pub fn is_outlines(&self) -> bool {
        self.name.eq_ignore_ascii_case("_OUTLINES_")
            && matches!(&self.polygons[..], [only] if only.rank == 6)
            && self.wires.is_empty()
            && self.vias.is_empty()
            && self.contact_refs.is_empty()
    }
}

/// A share of some size, kept within limits.
#[derive(Clone, Copy, Debug, Default)]
struct Margin {
    share: f64,
    min: Coord,
    max: Coord,
}

impl Margin {
    fn of(self, size: Coord) -> Coord {
        ((f64::from(size) * self.share).round() as Coord).min(self.max).max(self.min)
    }
}

fn grown(size: Coord, on_each_side: Coord) -> Coord {
    size.saturating_add(on_each_side.saturating_mul(2)).max(0)
}

/// The rules that are asked for every pad, worked out once.
#[derive(Clone, Debug, Default)]
struct Derived {
    rings: [Margin; 7],
    stop: Margin,
    cream: Margin,
    rounding: Margin,
    top_shape: Option<PadShape>,
    bottom_shape: Option<PadShape>,
    first_shape: Option<PadShape>,
    long_elongation: i32,
    offset_elongation: i32,
    via_stop_limit: Coord,
    min_drill: Coord,
    min_micro_via: Coord,
    use_diameter: i32,
}

/// A board's design rules, ready to be asked. The default is what a library is shown with.
#[derive(Clone, Debug)]
pub struct Rules {
    values: Vec<(&'static str, f64)>,
    copper_layers: Vec<u8>,
    derived: Derived,
}

impl Default for Rules {
    fn default() -> Self {
        Self::new(&DesignRules::default())
    }
}

impl Rules {
    pub fn new(rules: &DesignRules) -> Self {
        let given = |name: &str| rules.params.iter().find(|param| param.name == name);
        let value = |(name, default)| {
            let value = given(name).and_then(|param| quantity(&param.value));
            Some((name, value.or_else(|| quantity(default))?))
        };
        let setup = given("layerSetup").map_or("(1*16)", |param| &param.value);
        let numbers = setup.split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok());
        let mut copper_layers: Vec<u8> = numbers.filter(|n| layer::is_copper(*n)).collect();
        copper_layers.sort_unstable();
        copper_layers.dedup();
        let values = defaults().filter_map(value).collect();
        let rules = Self { values, copper_layers, derived: Derived::default() };
        Self { derived: rules.derive(), ..rules }
    }

    fn derive(&self) -> Derived {
        let margin = |share: &str, limit: &str, name: &str| Margin {
            share: self.number(&format!("{share}{name}")),
            min: self.length(&format!("{limit}Min{name}")),
            max: self.length(&format!("{limit}Max{name}")),
        };
        let shapes = [PadShape::Square, PadShape::Round, PadShape::Octagon];
        let shape = |name| shapes.get(usize::try_from(self.length(name)).ok()?).copied();
        Derived {
            rings: RINGS.map(|name| margin("rv", "rl", name)),
            stop: margin("mv", "ml", "StopFrame"),
            cream: margin("mv", "ml", "CreamFrame"),
            rounding: margin("sr", "sr", "Roundness"),
            top_shape: shape("psTop"),
            bottom_shape: shape("psBottom"),
            first_shape: shape("psFirst"),
            long_elongation: self.length("psElongationLong"),
            offset_elongation: self.length("psElongationOffset"),
            via_stop_limit: self.length("mlViaStopLimit"),
            min_drill: self.length("msDrill"),
            min_micro_via: self.length("msMicroVia"),
            use_diameter: self.length("useDiameter"),
        }
    }

    /// False for a rule that has a meaning here and a value that is no number.
    pub fn is_readable(name: &str, value: &str) -> bool {
        quantity(value).is_some() || defaults().all(|(known, _)| known != name)
    }

    /// A rule by its name in the file, such as `slThermalsForVias`; 0 for one without meaning here.
    pub fn number(&self, name: &str) -> f64 {
        self.values.iter().find(|(known, _)| *known == name).map_or(0.0, |(_, value)| *value)
    }

    /// A rule such as `mdWireWire`, in editor units.
    pub fn length(&self, name: &str) -> Coord {
        self.number(name).round() as Coord
    }

    /// The layers of the layer setup, from top to bottom.
    pub fn copper_layers(&self) -> &[u8] {
        &self.copper_layers
    }

    /// How far the stop mask reaches beyond each side of something this wide.
    pub fn stop_frame(&self, smaller_side: Coord) -> Coord {
        self.derived.stop.of(smaller_side)
    }

    fn with_ring(&self, ring: usize, drill: Coord, stored: Coord, is_outer: bool) -> Coord {
        let least = grown(drill, self.derived.rings[ring].of(drill));
        let counts = is_outer || self.derived.use_diameter & 1 << ring != 0;
        if counts { least.max(stored) } else { least }
    }

    fn with_stop_frame(&self, diameter: Coord) -> Coord {
        grown(diameter, self.stop_frame(diameter))
    }

    /// On a copper or stop layer of the board; on any other, the stored diameter. A long pad's
    /// diameter is its short side.
    pub fn pad_diameter(&self, pad: &Pad, number: u8) -> Coord {
        match number {
            layer::TOP => self.with_ring(0, pad.drill, pad.diameter, true),
            2..=15 => self.with_ring(1, pad.drill, pad.diameter, false),
            layer::BOTTOM => self.with_ring(2, pad.drill, pad.diameter, true),
            layer::T_STOP | layer::B_STOP if !pad.stop => 0,
            layer::T_STOP => self.with_stop_frame(self.pad_diameter(pad, layer::TOP)),
            layer::B_STOP => self.with_stop_frame(self.pad_diameter(pad, layer::BOTTOM)),
            _ => pad.diameter,
        }
    }

    pub fn pad_shape(&self, pad: &Pad, number: u8) -> PadShape {
        let of_side = match number {
            layer::TOP | layer::T_STOP => self.derived.top_shape,
            layer::BOTTOM | layer::B_STOP => self.derived.bottom_shape,
            2..=15 => return PadShape::Round,
            _ => return pad.shape,
        };
        let is_elongated = matches!(pad.shape, PadShape::Long | PadShape::Offset);
        let chosen = self.derived.first_shape.filter(|_| pad.first).or(of_side);
        chosen.filter(|_| !is_elongated).unwrap_or(pad.shape)
    }

    /// By how many percent a pad of this shape is longer than wide.
    pub fn pad_elongation(&self, shape: PadShape) -> i32 {
        match shape {
            PadShape::Long => self.derived.long_elongation,
            PadShape::Offset => self.derived.offset_elongation,
            _ => 0,
        }
    }

    /// Whether the via is blind, one layer deep, and drilled finer than other holes may be.
    pub fn is_micro_via(&self, via: &Via) -> bool {
        let layers = &self.copper_layers;
        let crossed = layers.iter().filter(|number| via.extent.contains(**number)).count();
        let is_outer = via.extent.contains(layer::TOP) != via.extent.contains(layer::BOTTOM);
        let Derived { min_drill, min_micro_via, .. } = self.derived;
        is_outer && crossed == 2 && via.drill < min_drill && min_micro_via <= min_drill
    }

    /// The diameter that the via would have on a copper or stop layer, whether it reaches it or
    /// not; on any other, the stored diameter.
    pub fn via_diameter(&self, via: &Via, number: u8) -> Coord {
        let outer_ring = if self.is_micro_via(via) { 5 } else { 3 };
        let has_mask = via.always_stop || via.drill > self.derived.via_stop_limit;
        match number {
            layer::TOP | layer::BOTTOM => self.with_ring(outer_ring, via.drill, via.diameter, true),
            2..=15 => self.with_ring(outer_ring + 1, via.drill, via.diameter, false),
            layer::T_STOP | layer::B_STOP if !has_mask => 0,
            layer::T_STOP | layer::B_STOP => {
                self.with_stop_frame(self.via_diameter(via, layer::TOP))
            }
            _ => via.diameter,
        }
    }

    pub fn via_shape(&self, via: &Via, number: u8) -> PadShape {
        if (2..=15).contains(&number) { PadShape::Round } else { via.shape }
    }

    /// The diameter of the opening in the stop mask.
    pub fn hole_stop_diameter(&self, hole: &Hole) -> Coord {
        self.with_stop_frame(hole.drill)
    }

    /// `dx` and `dy` on a copper, stop or cream layer of either side; 0 where there is no mask.
    pub fn smd_size(&self, smd: &Smd, number: u8) -> (Coord, Coord) {
        let smaller = smd.dx.min(smd.dy);
        let frame = match number {
            layer::T_STOP | layer::B_STOP if smd.stop => self.stop_frame(smaller),
            layer::T_CREAM | layer::B_CREAM if smd.cream => {
                self.derived.cream.of(smaller).saturating_neg()
            }
            layer::T_STOP..=layer::B_CREAM => return (0, 0),
            _ => 0,
        };
        (grown(smd.dx, frame), grown(smd.dy, frame))
    }

    /// In percent: the smd's own, or that of the rules if it is larger.
    pub fn smd_roundness(&self, smd: &Smd) -> u8 {
        let half = (smd.dx.min(smd.dy) / 2).max(1);
        let by_rule = 100.0 * f64::from(self.derived.rounding.of(half)) / f64::from(half);
        smd.roundness.max(by_rule.round() as u8).min(100)
    }
}
