use crate::support::*;

/// One pin on the net `P`, which leaves through a port.
fn behind(port: &str, pin: &str) -> Sketch {
    let inner = sketch().part("U1", &format!("P:{pin}")).net("P", "U1.P");
    sketch().module(&inner, &format!("P:{port}")).using("M1")
}

/// A module with the bus `D[0..1]`.
fn with_bus(port: &str, label: &str) -> Sketch {
    let inner = sketch().part("U1", "0:io 1:io").net("D0", "U1.0").net("D1", "U1.1");
    let inner = inner.bus("D[0..1]", &[&wires("-20 0, -20 10"), label]);
    sketch().module(&inner, &format!("{port}:io")).using("M1")
}

#[test]
fn a_module_is_checked_once() {
    let inner = sketch().part("R1", "1:pas");
    let twice = sketch().module(&inner, "").using("M1").using("M2");
    assert_eq!(twice.found(), ["101,1@MOD,0,0,R1,1"]);
    assert_eq!(twice.check().list[0].module.as_deref(), Some("MOD"));
}

#[test]
fn a_net_may_have_its_other_pins_beyond_a_port() {
    assert_eq!(
        behind("in", "in").part("R1", "1:in").net("N", "R1.1").ported("N", "M1.P").found(),
        NOTHING
    );
    assert_eq!(behind("io", "io").ported("N", "M1.P").found(), NOTHING);
    let bus = with_bus("D[0..1]", LABEL).bus("E[0..1]", &[&port("M1.D[0..1]")]);
    assert_eq!(
        bus.part("R1", "1:pas 2:pas").net("E1", "R1.1").net("E2", "R1.2").found(),
        ["106,1,0,10,E2"]
    );
}

#[test]
fn an_input_port_needs_a_net() {
    assert_eq!(behind("in", "io").found(), ["open-input-port M1/P"]);
    assert_eq!(behind("out", "io").found(), NOTHING);
}

#[test]
fn what_is_behind_a_port_needs_a_label() {
    let inner = sketch().part("U1", "1:io").segment("P", &[&pin("U1.1"), &wires("0 0, -4 0")]);
    assert_eq!(sketch().module(&inner, "P:io").using("M1").found(), ["118,1@MOD,-2,0,Net,P"]);
    assert_eq!(with_bus("D[0..1]", "").found(), ["118,1@MOD,-20,5,Bus,D[0..1]"]);
    assert_eq!(with_bus("D[0..1]", LABEL).found(), NOTHING);
}

#[test]
fn a_port_needs_a_name_that_the_module_has() {
    let ported = |ports| sketch().module(&sketch(), ports).using("M1").found();
    assert_eq!(ported("P:io"), ["port-without-net net/P"]);
    assert_eq!(ported("D[0..:io"), ["port-name D[0.."]);
    assert_eq!(with_bus("D[0..2]", LABEL).found(), ["port-without-net bus/D[0..2]"]);
}

#[test]
fn a_bus_must_fit_its_port() {
    let module = with_bus("D[0..1]", LABEL);
    let joined = |bus| module.clone().bus(bus, &[&port("M1.D[0..1]")]).found();
    assert_eq!(joined("D[0..7]"), NOTHING);
    assert_eq!(joined("X,Y"), NOTHING);
    assert_eq!(joined("X,Y,Z"), ["port-bus X,Y,Z/D[0..1]"]);
    assert_eq!(module.ported("N", "M1.D[0..1]").found(), ["port-bus N/D[0..1]"]);
}

#[test]
fn a_port_has_the_direction_of_its_pins() {
    let found = |port, pin| behind(port, pin).ported("N", "M1.P").found();
    for (port, pin) in [("io", "pwr"), ("in", "out"), ("out", "in"), ("nc", "pas")] {
        assert_eq!(found(port, pin), [format!("213,1,-15.08,500,P,{port}")]);
    }
    for (port, pin) in [("io", "sup"), ("io", "out"), ("pwr", "pwr"), ("out", "pas")] {
        assert_eq!(found(port, pin), NOTHING, "{port} {pin}");
    }
}
