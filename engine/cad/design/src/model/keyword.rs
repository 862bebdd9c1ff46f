//! Attributes that take one of a few words.

/// An enumeration with the words that the file uses for it.
pub trait Keyword: Copy + PartialEq + 'static {
    const WORDS: &'static [(Self, &'static str)];

    fn word(self) -> &'static str {
        Self::WORDS.iter().find(|(value, _)| *value == self).map_or("", |(_, word)| word)
    }

    fn from_word(word: &str) -> Option<Self> {
        let found = Self::WORDS.iter().find(|(_, known)| known.eq_ignore_ascii_case(word));
        found.map(|(value, _)| *value)
    }
}

macro_rules! keywords {
    ($($name:ident = $default:ident { $($variant:ident $word:literal),+ })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($variant),+ }

        impl Default for $name {
            fn default() -> Self { Self::$default }
        }

        impl Keyword for $name {
            const WORDS: &'static [(Self, &'static str)] = &[$((Self::$variant, $word)),+];
        }
    )+};
}

keywords! {
    GridUnit = Mm { Mic "mic", Mm "mm", Mil "mil", Inch "inch" }
    GridStyle = Lines { Lines "lines", Dots "dots" }
    WireStyle = Continuous {
        Continuous "continuous", LongDash "longdash", ShortDash "shortdash", DashDot "dashdot"
    }
    Cap = Round { Flat "flat", Round "round" }
    PadShape = Round {
        Square "square", Round "round", Octagon "octagon", Long "long", Offset "offset"
    }
    Font = Proportional { Vector "vector", Proportional "proportional", Fixed "fixed" }
    AttributeDisplay = Value { Off "off", Value "value", Name "name", Both "both" }
    Pour = Solid { Solid "solid", Hatch "hatch", Cutout "cutout" }
    PinVisible = Both { Off "off", Pad "pad", Pin "pin", Both "both" }
    PinLength = Long { Point "point", Short "short", Middle "middle", Long "long" }
    Direction = Io {
        Nc "nc", In "in", Out "out", Io "io", Oc "oc", Pwr "pwr", Pas "pas", Hiz "hiz", Sup "sup"
    }
    PinFunction = None { None "none", Dot "dot", Clk "clk", DotClk "dotclk" }
    AddLevel = Next { Must "must", Can "can", Next "next", Request "request", Always "always" }
    Route = All { All "all", Any "any" }
    DimensionType = Parallel {
        Parallel "parallel", Horizontal "horizontal", Vertical "vertical", Radius "radius",
        Diameter "diameter", Angle "angle", Leader "leader"
    }
    Align = BottomLeft {
        BottomLeft "bottom-left", BottomCenter "bottom-center", BottomRight "bottom-right",
        CenterLeft "center-left", Center "center", CenterRight "center-right",
        TopLeft "top-left", TopCenter "top-center", TopRight "top-right"
    }
    VerticalText = Up { Up "up", Down "down" }
    Side = Left { Bottom "bottom", Right "right", Top "top", Left "left" }
}

impl GridUnit {
    /// How many editor units make one of this unit.
    pub fn editor_units(self) -> f64 {
        match self {
            Self::Mic => 320.0,
            Self::Mm => 320_000.0,
            Self::Mil => 8128.0,
            Self::Inch => 8_128_000.0,
        }
    }
}

impl PinLength {
    pub fn editor_units(self) -> super::Coord {
        self as super::Coord * 100 * super::UNITS_PER_MIL
    }
}

impl Align {
    /// 0 for left, 1 for centre, 2 for right.
    pub fn column(self) -> u8 {
        self as u8 % 3
    }

    /// 0 for bottom, 1 for centre, 2 for top.
    pub fn row(self) -> u8 {
        self as u8 / 3
    }
}
