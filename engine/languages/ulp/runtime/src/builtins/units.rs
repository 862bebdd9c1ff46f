//! Lengths to and from editor units, and the colours of layers.

use eyrie_shapes::{Color, Theme};

use crate::call::{Call, Outcome, fail};
use crate::table::{Builtin, Meaning, constant, function};

/// The length of one editor unit. EAGLE multiplies by these; dividing rounds some ties otherwise.
const MM: f64 = 3.125e-6;
const MICRON: f64 = 3.125e-3;
const INCH: f64 = MM / 25.4;
const MIL: f64 = MICRON / 25.4;
/// For these EAGLE divides: 51 mil comes out as 0.051 inch exactly.
const UNITS_PER_INCH: f64 = 8_128_000.0;
const UNITS_PER_MIL: f64 = 8128.0;

const BLACK: i32 = 0;
const WHITE: i32 = 1;
const COLORED: i32 = 2;
const PALETTES: i32 = 3;
const COLORS: i32 = 64;
const COLORED_BACKGROUND: [u8; 3] = [0xEE, 0xEE, 0xCE];

pub(super) const BUILTINS: &[Builtin] = &[
    function("real u2mm(int n)", "Editor units as millimetres.", |call| from_units(call, MM)),
    function("real u2mic(int n)", "Editor units as micrometres.", |call| from_units(call, MICRON)),
    function("real u2inch(int n)", "Editor units as inches.", |call| {
        imperial(call, UNITS_PER_INCH)
    }),
    function("real u2mil(int n)", "Editor units as thousandths of an inch.", |call| {
        imperial(call, UNITS_PER_MIL)
    }),
    function("int mm2u(real n)", "Millimetres as editor units, rounded.", |call| {
        to_units(call, MM)
    }),
    function("int mic2u(real n)", "Micrometres as editor units, rounded.", |call| {
        to_units(call, MICRON)
    }),
    function("int inch2u(real n)", "Inches as editor units, rounded.", |call| to_units(call, INCH)),
    function("int mil2u(real n)", "Thousandths of an inch as editor units, rounded.", |call| {
        to_units(call, MIL)
    }),
    function(
        "int palette(int index[, int type])",
        "A layer colour as `0xAARRGGBB`, from the palette in use or the one that `type` names. Index -1 gives the type in use instead.",
        palette,
    ),
    constant("PALETTE_BLACK", "The palette for a black background.", Meaning::Int(BLACK)),
    constant("PALETTE_WHITE", "The palette for a white background.", Meaning::Int(WHITE)),
    constant("PALETTE_COLORED", "The palette for a tinted background.", Meaning::Int(COLORED)),
    constant("PALETTE_TYPES", "How many palettes there are.", Meaning::Int(PALETTES)),
    constant("PALETTE_ENTRIES", "How many colours a palette has.", Meaning::Int(COLORS)),
];

fn from_units(call: &Call, unit: f64) -> Outcome {
    Ok((f64::from(call.int(0)) * unit).into())
}

fn imperial(call: &Call, units: f64) -> Outcome {
    Ok((f64::from(call.int(0)) / units).into())
}

fn to_units(call: &Call, unit: f64) -> Outcome {
    Ok(((call.real(0) / unit).round() as i32).into())
}

fn palette(call: &mut Call) -> Outcome {
    let (index, kind) = (call.int(0), call.optional_int(1).unwrap_or(-1));
    if !(-1..COLORS).contains(&index) {
        return fail(format!("palette index {index} is out of range: use -1 to {}", COLORS - 1));
    } else if !(-1..PALETTES).contains(&kind) {
        return fail(format!("palette type {kind} is out of range: use -1 to {}", PALETTES - 1));
    }
    let Ok(index) = u8::try_from(index) else { return Ok(BLACK.into()) };
    let color = Color::Palette(index);
    let [red, green, blue] = match kind {
        COLORED if color == Color::BACKGROUND => COLORED_BACKGROUND,
        COLORED | WHITE => color.rgb(Theme::Light),
        _ => color.rgb(Theme::Dark),
    };
    Ok(i32::from_be_bytes([color.opacity(), red, green, blue]).into())
}
