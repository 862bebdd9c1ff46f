use eyrie_formats::{Format, Unit};

use crate::pictures::{drawn, shapes};

/// In millimetres, with one decimal.
fn gerber(body: &str) -> Vec<String> {
    let plot = drawn(
        Format::Gerber,
        &format!("%FSLAX31Y31*%\n%MOMM*%\n%ADD10C,0.5*%\nD10*\n{body}\nM02*"),
    );
    assert_eq!(plot.notes, [""; 0]);
    shapes(&plot, "Gerber")
}

#[test]
fn coordinates_and_the_operation_carry_over() {
    assert_eq!(
        gerber("G04 X9 is a comment*X10Y20D02*X30D01*Y-5*"),
        ["0.5 1,2 3,2", "0.5 3,2 3,-0.5"]
    );
}

#[test]
fn inches_and_omitted_trailing_zeros_are_understood() {
    let plot = drawn(Format::Gerber, "%FSTAX24Y24*MOIN*%%ADD10C,0.01*%G54D10*X01Y005D01*M02*");
    assert_eq!(shapes(&plot, "Gerber"), ["0.254 0,0 25.4,12.7"]);
}

#[test]
fn arcs_turn_either_way_in_both_quadrant_modes() {
    assert_eq!(gerber("G75*X10Y0D02*G03X0Y10I-10J0D01*"), ["0.5 1,0 0,1~90"]);
    assert_eq!(gerber("G75*X10Y0D02*G02X10Y0I-10J0D01*"), ["0.5 1,0 -1,0~-180 1,0~-180"]);
    assert_eq!(gerber("G74*X0Y10D02*G02X10Y0I0J10D01*"), ["0.5 0,1 1,0~-90"]);
}

#[test]
fn a_clear_region_erases() {
    assert_eq!(gerber("%LPC*%G36*X0Y0D02*X10D01*Y10D01*X0Y0D01*G37*"), ["clear 0,0 1,0 1,1 0,0"]);
}

#[test]
fn standard_apertures_flash_their_shapes() {
    assert_eq!(gerber("%ADD11R,2X1*%D11*X10Y10D03*"), ["fill 0,0.5 2,0.5 2,1.5 0,1.5"]);
    assert_eq!(gerber("%ADD11P,2X4*%D11*D03*"), ["fill 1,0 0,1 -1,0 0,-1"]);
    assert_eq!(
        gerber("%ADD11O,1X3*%D11*D03*"),
        ["fill 0.5,-1 0.5,1 -0.5,1~180 -0.5,-1 0.5,-1~180"]
    );
}

#[test]
fn macros_compute_with_their_arguments() {
    let bar = "%AMBAR*0 a turned bar*$3=($1+1)x2*21,1,$3,$2/2,0,0,90*%%ADD11BAR,1X2*%D11*D03*";
    assert_eq!(gerber(bar), ["fill 0.5,-2 0.5,2 -0.5,2 -0.5,-2"]);
}

#[test]
fn a_block_repeats_on_its_grid() {
    assert_eq!(
        gerber("%SRX2Y1I5J0*%X10D01*%SR*%Y10D01*"),
        ["0.5 0,0 1,0", "0.5 5,0 6,0", "0.5 1,0 1,1"]
    );
}

#[test]
fn what_is_missing_or_unknown_is_said() {
    let plot = drawn(Format::Gerber, "%FSLAX24Y24*%%MIA1B0*%D10*X100Y100D01*");
    assert_eq!(plot.assumed_unit, Some(Unit::Inch));
    for (note, cause) in plot.notes.iter().zip(["%MIA1B0%", "not defined", "cut off"]) {
        assert!(note.contains(cause), "{note}");
    }
    assert_eq!(plot.notes.len(), 3);
}
