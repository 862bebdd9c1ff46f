//! Lengths as the user reads them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Mm,
    Mil,
}

impl Unit {
    pub fn name(self) -> &'static str {
        match self {
            Self::Mm => "mm",
            Self::Mil => "mil",
        }
    }

    /// To a micrometre or a tenth of a mil, without the unit's name.
    pub fn number(self, millimetres: f64) -> String {
        match self {
            Self::Mm => fixed(millimetres, 3),
            Self::Mil => fixed(millimetres / 0.0254, 1),
        }
    }

    pub fn length(self, millimetres: f64) -> String {
        format!("{} {}", self.number(millimetres), self.name())
    }
}

/// Never `-0.0`, which `format!` would write.
pub fn fixed(value: f64, decimals: u32) -> String {
    let one = 10_u64.pow(decimals);
    let rounded = (value * one as f64).round() as i64;
    let (sign, size) = (if rounded < 0 { "-" } else { "" }, rounded.unsigned_abs());
    format!("{sign}{}.{:02$}", size / one, size % one, decimals as usize)
}
