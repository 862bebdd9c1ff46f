use eyrie_design::*;
use eyrie_geometry::*;

use crate::boards::{Mm, assert_near, mm, point};

fn values(sketch: &Sketch) -> Vec<&str> {
    sketch.texts.iter().map(|text| &*text.value).collect()
}

fn has_line(sketch: &Sketch, from: Mm, to: Mm) -> bool {
    let near = |one: Point, other: Mm| one.distance(point(other)) < 100.0;
    sketch.wires.iter().any(|wire| near(wire.from, from) && near(wire.to, to))
}

#[test]
fn a_pin_runs_from_its_connection_point_and_hides_what_follows_an_at_sign() {
    let pin = Pin {
        name: "GND@2".into(),
        length: PinLength::Middle,
        rotation: Rotation::degrees(90.0),
        ..Pin::default()
    };
    let sketch = pin_sketch(&pin, &Placement::new(point((1.0, 2.0)), Rotation::default()), "4 5");
    assert!(has_line(&sketch, (1.0, 2.0), (1.0, 7.08)));
    assert_eq!(values(&sketch), ["GND", "4*2", "io 0"]);
    let hidden = Pin { visible: PinVisible::Off, function: PinFunction::DotClk, ..pin };
    let sketch = pin_sketch(&hidden, &Placement::IDENTITY, "4");
    assert!(sketch.texts.iter().all(|text| text.lettering.layer == layer::PINS));
    assert_eq!(sketch.circles.iter().filter(|dot| dot.layer == layer::SYMBOLS).count(), 1);
    assert_eq!(sketch.wires.len(), 3);
}

#[test]
fn the_pad_name_is_above_or_left_of_a_pin_however_it_is_turned() {
    for turn in ["R0", "R90", "R180", "R270", "MR0", "MR90", "MR180", "MR270"] {
        let placement = Placement::new(Point::default(), Rotation::parse(turn).unwrap());
        let sketch =
            pin_sketch(&Pin { visible: PinVisible::Pad, ..Pin::default() }, &placement, "1");
        let reading = Reading { sheet: Some(VerticalText::Up), ..Reading::default() };
        let corners = text_corners("1", &sketch.texts[0].lettering, reading);
        let is_level = sketch.wires[0].to.y == 0;
        assert!(corners.iter().all(|at| if is_level { at.y > 0 } else { at.x < 0 }), "{turn}");
    }
}

#[test]
fn a_frame_names_its_fields_as_positions_in_it_are_named() {
    for (columns, rows) in [(4, 3), (-4, -3)] {
        let frame = Frame {
            to: point((80.0, 60.0)),
            columns,
            rows,
            border_top: true,
            border_left: true,
            ..Frame::default()
        };
        let sketch = frame_sketch(&frame);
        assert_eq!(sketch.texts.len(), 7);
        for (index, text) in sketch.texts.iter().enumerate() {
            let name = if index < 4 { Frame::column } else { Frame::row };
            assert_eq!(text.value, name(Some(frame), text.lettering.at));
        }
    }
}

fn dimension(kind: DimensionType, [from, to, guide]: [Mm; 3]) -> Dimension {
    let [from, to, guide] = [from, to, guide].map(point);
    let (width, text_size) = (from_mm(0.13), from_mm(1.27));
    Dimension { from, to, guide, kind, width, text_size, precision: 2, ..Dimension::default() }
}

#[test]
fn each_kind_of_dimension_shows_its_measure() {
    let points = [(0.0, 0.0), (30.0, 40.0), (-40.0, 30.0)];
    let expected: [(_, &[&str]); 7] = [
        (DimensionType::Parallel, &["50"]),
        (DimensionType::Horizontal, &["30"]),
        (DimensionType::Vertical, &["40"]),
        (DimensionType::Radius, &["R50"]),
        (DimensionType::Diameter, &["Ø50"]),
        (DimensionType::Angle, &["90°"]),
        (DimensionType::Leader, &[]),
    ];
    for (kind, texts) in expected {
        assert_eq!(values(&dimension_sketch(&dimension(kind, points))), texts);
    }
    let inches = Dimension {
        unit: GridUnit::Inch,
        shows_unit: true,
        ..dimension(DimensionType::Vertical, points)
    };
    assert_eq!(values(&dimension_sketch(&inches)), ["1.57inch"]);
}

#[test]
fn extension_lines_pass_the_dimension_line_by_fifteen_widths() {
    let sketch = dimension_sketch(&dimension(
        DimensionType::Horizontal,
        [(0.0, 0.0), (30.0, 2.0), (9.0, 5.0)],
    ));
    assert!(has_line(&sketch, (0.0, 5.0), (30.0, 5.0)));
    assert!(has_line(&sketch, (30.0, 2.0), (30.0, 6.95)));
}

#[test]
fn only_a_cross_reference_label_has_a_flag_and_its_text_is_inside_it() {
    let plain = label_sketch(&Label::default(), "CLK".into(), "%F%N", Reading::default());
    assert_eq!((plain.wires.len(), plain.texts[0].lettering), (0, Lettering::default()));
    let label = Label { xref: true, ..Label::default() };
    assert_eq!(label_sketch(&label, "CLK".into(), "%N", Reading::default()).wires, []);
    let flag = label_sketch(&label, "CLK".into(), "%F%N", Reading::default());
    assert_eq!(flag.wires[0].from, Point::default());
    let far = flag.wires[1].to;
    let corners = text_corners("CLK", &flag.texts[0].lettering, Reading::default());
    assert!(corners.iter().all(|at| at.x > 0 && at.x < far.x && at.y.abs() < far.y));
}

#[test]
fn ports_stand_out_from_the_box_of_a_module() {
    let module =
        Module { name: "AMP".into(), dx: from_mm(20.0), dy: from_mm(10.0), ..Module::default() };
    let instance =
        ModuleInstance { name: "M1".into(), at: point((50.0, 0.0)), ..ModuleInstance::default() };
    let sketch = module_sketch(&module, &instance);
    assert_eq!(values(&sketch), ["M1", "AMP"]);
    assert!(has_line(&sketch, (40.0, -5.0), (60.0, -5.0)));
    let port = Port { name: "IN".into(), side: Side::Top, offset: from_mm(3.0), ..Port::default() };
    assert!(has_line(
        &port_sketch(&module, &port, &instance.placement()),
        (53.0, 10.08),
        (53.0, 5.0)
    ));
}

#[test]
fn a_coil_lists_its_contacts_and_where_they_are() {
    let design = Design::parse(
        r#"<eagle version="9.6.2"><drawing><schematic><libraries><library name="L"><symbols>
        <symbol name="COIL"/><symbol name="NO"><text x="0" y="0" size="1" layer="95">&gt;XREF</text></symbol>
        </symbols><devicesets><deviceset name="K"><gates>
        <gate name="C" symbol="COIL" x="-20" y="0" addlevel="must"/>
        <gate name="A" symbol="NO" x="0" y="2.54"/><gate name="B" symbol="NO" x="10" y="2.54"/>
        </gates><devices><device name=""/></devices></deviceset></devicesets></library></libraries>
        <parts><part name="K1" library="L" deviceset="K" device=""/></parts><sheets><sheet><plain>
        <frame x1="0" y1="0" x2="100" y2="100" columns="2" rows="2" layer="94"/>
        <text x="0" y="30" size="1" layer="94">&gt;CONTACT_XREF</text></plain><instances>
        <instance part="K1" gate="C" x="20" y="60"/><instance part="K1" gate="A" x="80" y="20"/>
        </instances></sheet></sheets></schematic></drawing></eagle>"#,
    )
    .unwrap();
    let schematic = design.schematic().unwrap();
    let table =
        |instance| contact_xrefs(schematic, &SchematicLinks::new(schematic), None, 0, instance);
    let [used, unused] = &table(0)[..] else { panic!("two contacts") };
    assert_eq!((&*used.text.as_ref().unwrap().value, &unused.text), ("/1.2B", &None));
    assert_eq!(used.placement.origin() - unused.placement.origin(), point((0.0, 10.0)));
    assert!(mm(used.placement.origin()).1 < 30.0);
    assert_eq!(table(1), []);
}

#[test]
fn dashes_start_and_end_on_the_ends_of_their_wire_and_follow_its_arc() {
    let wire = Wire {
        from: point((10.0, 0.0)),
        to: point((-10.0, 0.0)),
        curve: -180.0,
        ..Wire::default()
    };
    assert_eq!(pieces(&wire), [wire]);
    for style in [WireStyle::LongDash, WireStyle::ShortDash, WireStyle::DashDot] {
        let dashes = pieces(&Wire { style, ..wire });
        assert_eq!((dashes[0].from, dashes[dashes.len() - 1].to), (wire.from, wire.to));
        assert!(dashes.len() > 5 && dashes.windows(2).all(|pair| pair[1].from.x < pair[0].to.x));
        for dash in dashes {
            assert_near(mm(dash.to).0.hypot(mm(dash.to).1), 10.0);
            assert!(dash.to.y <= 0 && dash.curve <= 0.0 && dash.style == WireStyle::Continuous);
        }
    }
}

#[test]
fn an_offset_pad_extends_to_one_side_and_its_mask_grows_evenly() {
    let pad = Pad {
        drill: from_mm(0.5),
        diameter: from_mm(2.0),
        shape: PadShape::Offset,
        stop: true,
        ..Pad::default()
    };
    let mirrored = Placement::new(Point::default(), Rotation::parse("MR0").unwrap());
    let land = |number| Land::of_pad(&Rules::default(), &pad, &mirrored, number).unwrap();
    let core = vec![point((0.0, 0.0)), point((-2.0, 0.0))];
    assert_eq!(land(layer::TOP), Land { core: core.clone(), radius: from_mm(1.0) });
    assert_eq!(land(layer::T_STOP), Land { core, radius: from_mm(1.1016) });
    assert_eq!(land(2).core, [Point::default()]);
}
