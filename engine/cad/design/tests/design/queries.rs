use eyrie_design::{
    Design, DesignRules, DeviceSet, Extent, Hierarchy, Param, Rules, SchematicLinks, Via,
    bus_members, from_mm, headline,
};

use crate::file;

#[test]
fn a_device_name_takes_technology_and_variant_where_the_marks_are() {
    let name =
        |set: &str| DeviceSet { name: set.into(), ..DeviceSet::default() }.full_name("N", "LS");
    assert_eq!(["74*00", "7400", "?-*", "A?B"].map(name), ["74LS00N", "7400LSN", "N-LS", "ANBLS"]);
}

#[test]
fn a_bus_lists_its_nets() {
    assert_eq!(bus_members("SPI:A[1..3],CLK"), ["A1", "A2", "A3", "CLK"]);
    assert_eq!(bus_members("A[0..4000000000]").len(), 512);
}

#[test]
fn a_headline_is_the_first_line_without_tags() {
    assert_eq!(headline("<b>Diode</b>, V < 5\nmore"), "Diode, V < 5");
    assert_eq!(headline("<h1>\n Relay \n</h1>12 V"), "Relay");
}

#[test]
fn only_a_fine_blind_via_of_one_layer_gets_the_micro_ring() {
    let params =
        [("layerSetup", "[2:1+2*15+16:15]"), ("msMicroVia", "0.1mm"), ("msDrill", "0.3mm")];
    let params = params.map(|(name, value)| Param {
        name: name.into(),
        value: value.into(),
        ..Param::default()
    });
    let rules = Rules::new(&DesignRules { params: params.into(), ..DesignRules::default() });
    assert_eq!(rules.copper_layers(), [1, 2, 15, 16]);
    let ring = |(drill, top, bottom)| {
        let via = Via { drill: from_mm(drill), extent: Extent { top, bottom }, ..Via::default() };
        (rules.via_diameter(&via, 1) - via.drill) / 2 / eyrie_design::UNITS_PER_MIL
    };
    assert_eq!(
        [(0.1, 1, 2), (0.1, 15, 16), (0.1, 1, 15), (0.1, 2, 15), (0.3, 1, 2)].map(ring),
        [4, 4, 8, 8, 8]
    );
}

#[test]
fn nested_modules_prefix_their_parts_and_pass_nets_outwards() {
    let sheet = |instance: &str, module: &str, net: &str, port: &str| {
        format!(
            r#"<sheets><sheet><moduleinsts><moduleinst name="{instance}" module="{module}" x="0" y="0"/></moduleinsts>
            <nets><net name="{net}"><segment><portref moduleinst="{instance}" port="{port}"/></segment></net></nets></sheet></sheets>"#
        )
    };
    let xml = file(&format!(
        r#"<schematic><modules>
        <module name="INNER" dx="1" dy="1"><parts><part name="C5" library="l" deviceset="d"/></parts>
        <sheets><sheet><nets><net name="DEEP"/><net name="N$1"/></nets></sheet></sheets></module>
        <module name="OUTER" dx="1" dy="1">{}</module></modules>{}</schematic>"#,
        sheet("B", "INNER", "MIDDLE", "DEEP"),
        sheet("A", "OUTER", "TOP", "MIDDLE"),
    ));
    let design = Design::parse(&xml).unwrap();
    let schematic = design.schematic().unwrap();
    let all = Hierarchy::new(schematic, &SchematicLinks::new(schematic));
    assert_eq!((&*all.parts[0].name, &*all.scopes[2].path), ("A:B:C5", "A:B"));
    assert_eq!(all.nets.iter().map(|net| &net.name).collect::<Vec<_>>(), ["A:B:N$1", "TOP"]);
}
