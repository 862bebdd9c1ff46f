use eyrie_formats::{Format, Unit, plot};

use crate::pictures::{drawn, shapes};

fn drills(text: &str) -> Vec<String> {
    shapes(&drawn(Format::Excellon, text), "Drills")
}

#[test]
fn excellon_numbers_follow_the_header() {
    assert_eq!(
        drills("M48\nMETRIC,TZ,000.000\nT1C0.8\n%\nT1\nX1500Y-250\nY1.5\nM30"),
        ["0.8 1.5,-0.25 1.5,-0.25", "0.8 1.5,1.5 1.5,1.5"]
    );
    assert_eq!(drills("M48\nINCH,LZ\nT01C0.1\n%\nT01\nX01Y005"), ["2.54 25.4,12.7 25.4,12.7"]);
    assert_eq!(drills("%\nM48\nM72\nT01C0.1\n%\nT01\nX10000Y5000"), ["2.54 25.4,12.7 25.4,12.7"]);
    assert_eq!(drills("%\nM48\nM72\nT01C0.1\n%\nT01\nX200000Y50000"), ["2.54 50.8,12.7 50.8,12.7"]);
}

#[test]
fn excellon_has_slots_and_routed_paths() {
    let start = "M48\nMETRIC\nT1C1\n%\nT1\n";
    assert_eq!(drills(&format!("{start}X1.0Y1.0G85X3.0Y1.0")), ["1 1,1 3,1"]);
    assert_eq!(
        drills(&format!("{start}G00X1.0Y0.0\nM15\nG03X0.0Y1.0A1.0\nM16\nG01X5.0")),
        ["1 1,0 0,1~90"]
    );
}

#[test]
fn gcode_tells_cuts_from_rapid_moves_and_holes() {
    let program = "G21 (X9)\nG0 X1 Y0\nG1 Z-1\nX2 ; Y9\nG3 X0 Y2 I-2 J0\nG0 Z1\nG4 X3\nG0 X5\nG1 Z-1\nG0 Z1\nG91\nG81 X1 Z-2 R1\nM2";
    let plot = drawn(Format::Gcode, program);
    assert_eq!(shapes(&plot, "Cuts"), ["0 1,0 2,0", "0 2,0 0,2~90"]);
    assert_eq!(shapes(&plot, "Rapid moves"), ["0 0,2 5,2", "0 5,2 6,2"]);
    assert_eq!(shapes(&plot, "Drills"), ["0.5 5,2 5,2", "0.5 6,2 6,2"]);
    assert_eq!((plot.notes.len(), plot.assumed_unit), (0, None));
}

#[test]
fn a_file_without_a_unit_takes_the_likely_or_the_chosen_one() {
    let program = "G1 X2 Y1";
    assert_eq!(shapes(&drawn(Format::Gcode, program), "Cuts"), ["0 0,0 50.8,25.4"]);
    let chosen = plot(Format::Gcode, program, Some(Unit::Millimetre)).unwrap();
    assert_eq!(
        (shapes(&chosen, "Cuts"), chosen.assumed_unit),
        (vec!["0 0,0 2,1".into()], Some(Unit::Millimetre))
    );
}

pub fn dxf(blocks: &str, entities: &str) -> String {
    let file = format!(
        "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    );
    file.split_whitespace().collect::<Vec<_>>().join("\n")
}

#[test]
fn dxf_entities_keep_their_layers_widths_and_bulges() {
    let entities = "0 ARC 8 20 10 0 20 0 40 2 50 270 51 0 \
        0 POLYLINE 8 1 40 0.3 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 2 20 0 0 SEQEND \
        0 LWPOLYLINE 8 1 70 1 10 0 20 0 10 1 20 0 10 1 20 1 0 TEXT 8 1 40 1 1 Hi 0 SPLINE 8 1";
    let plot = drawn(Format::Dxf, &dxf("", entities));
    assert_eq!(shapes(&plot, "20"), ["0 0,-2 2,0~90"]);
    assert_eq!(shapes(&plot, "1"), ["0.3 0,0 2,0~180", "0 0,0 1,0 1,1 0,0", "text"]);
    assert_eq!(plot.notes, ["Not understood, and left out: SPLINE entities"]);
}

#[test]
fn dxf_blocks_are_scaled_turned_and_take_the_layer_of_their_insert() {
    let block = "0 BLOCK 2 B 10 1 20 0 0 LINE 8 0 10 1 20 0 11 2 21 0 0 ENDBLK";
    let plot = drawn(Format::Dxf, &dxf(block, "0 INSERT 8 17 2 B 10 5 20 5 41 3 50 90"));
    assert_eq!(shapes(&plot, "17"), ["0 5,5 5,8"]);
}

/// The pointer of each part, which starts at its position.
fn pointers(text: &str, layer: &str) -> Vec<String> {
    shapes(&drawn(Format::Placement, text), layer).into_iter().skip(1).step_by(3).collect()
}

#[test]
fn placements_have_a_side_a_unit_and_an_angle() {
    let file = "Designator,Mid X,Mid Y,Layer,Rotation\nC1,1mm,2mm,Top,90\nC2,3mm,4mm,Bottom,0";
    assert_eq!(pointers(file, "Top parts"), ["0.24 1,2 1,3.5"]);
    assert_eq!(pointers(file, "Bottom parts"), ["0.24 3,4 4.5,4"]);
    let file = "Made by hand\nAll is in inches.\nRefDes;LocationX;LocationY;Rot\nC1;20,0;1;180";
    assert_eq!(pointers(file, "Parts"), ["0.24 508,25.4 506.5,25.4"]);
    let file = "C1 38.00 18.50   0 100n C0402\nC2 18.15  3.20 270 1 uF C0402";
    assert_eq!(pointers(file, "Parts")[1], "0.24 18.15,3.2 18.15,1.7");
}
