//! The numbers of the layers that have a fixed meaning.

pub const TOP: u8 = 1;
pub const BOTTOM: u8 = 16;
pub const PADS: u8 = 17;
pub const VIAS: u8 = 18;
pub const UNROUTED: u8 = 19;
pub const DIMENSION: u8 = 20;
pub const T_PLACE: u8 = 21;
pub const B_PLACE: u8 = 22;
pub const T_ORIGINS: u8 = 23;
pub const B_ORIGINS: u8 = 24;
pub const T_NAMES: u8 = 25;
pub const B_NAMES: u8 = 26;
pub const T_VALUES: u8 = 27;
pub const B_VALUES: u8 = 28;
pub const T_STOP: u8 = 29;
pub const B_STOP: u8 = 30;
pub const T_CREAM: u8 = 31;
pub const B_CREAM: u8 = 32;
pub const T_FINISH: u8 = 33;
pub const B_FINISH: u8 = 34;
pub const T_GLUE: u8 = 35;
pub const B_GLUE: u8 = 36;
pub const T_TEST: u8 = 37;
pub const B_TEST: u8 = 38;
pub const T_KEEPOUT: u8 = 39;
pub const B_KEEPOUT: u8 = 40;
pub const T_RESTRICT: u8 = 41;
pub const B_RESTRICT: u8 = 42;
pub const V_RESTRICT: u8 = 43;
pub const DRILLS: u8 = 44;
pub const HOLES: u8 = 45;
pub const MILLING: u8 = 46;
pub const MEASURES: u8 = 47;
pub const DOCUMENT: u8 = 48;
pub const REFERENCE: u8 = 49;
pub const T_DOCU: u8 = 51;
pub const B_DOCU: u8 = 52;
pub const MODULES: u8 = 90;
pub const NETS: u8 = 91;
pub const BUSSES: u8 = 92;
pub const PINS: u8 = 93;
pub const SYMBOLS: u8 = 94;
pub const NAMES: u8 = 95;
pub const VALUES: u8 = 96;
pub const INFO: u8 = 97;
pub const GUIDE: u8 = 98;

pub fn is_copper(layer: u8) -> bool {
    (TOP..=BOTTOM).contains(&layer)
}
