use crate::support::Bench;

fn library() -> Bench {
    Bench::demo(&["parts.lbr"])
}

#[test]
fn a_script_builds_a_library() {
    let mut bench = library();
    bench.has("<smd name='1' x='-1' y='0' dx='1' dy='1' layer='1'/><smd name='2' x='1' y='0' dx='1' dy='1' layer='1'/>");
    bench.has("<pin name='O' x='5' y='0' length='short' direction='out' rot='R180'/>");
    bench.has("<gate name='B' symbol='NOT' x='0' y='-10'/><gate name='P' symbol='POWER' x='20' y='0' addlevel='request'/>");
    bench.has("<connect gate='P' pin='VCC' pad='6'/></connects><technologies><technology name='HC'/><technology name='LS'/></technologies>");
    bench.has(
        "<technology name=''><attribute name='MAKER' value='Acme' constant='no'/></technology>",
    );
    bench.has("<devices><device name=''><technologies><technology name=''/></technologies></device></devices>");
}

#[test]
fn pads_take_flags_and_count_their_names() {
    let mut bench = library();
    bench.run("EDIT new.pac; CHANGE DRILL 1; PAD 2 long R90 FIRST NOSTOP 'A9' (0 0) (3 0); SMD 2 1 -50 NOCREAM (6 0);");
    bench.has("<pad name='A9' x='0' y='0' drill='1' diameter='2' shape='long' rot='R90' stop='no' first='yes'/>");
    bench.has(
        "<pad name='A10' x='3' y='0' drill='1' diameter='2' shape='long' rot='R90' stop='no'/>",
    );
    bench.has("<smd name='P$1' x='6' y='0' dx='2' dy='1' layer='1' roundness='50' cream='no'/>");
    bench
        .refuses("PAD 'a9' (9 9);", "A9 already exists")
        .run("CHANGE SHAPE square (3 0);")
        .has("x='3' y='0' drill='1' diameter='2' shape='square'");
}

#[test]
fn a_later_connection_replaces_an_earlier_one() {
    let mut bench = library();
    bench.run("EDIT R.dev; PACKAGE L; CONNECT ANY 'G$1.1' '1 2';");
    bench.has(
        "package='LARGE'><connects><connect gate='G$1' pin='1' pad='1 2' route='any'/></connects>",
    );
    bench.refuses("CONNECT 3 1;", "unknown gate or pin 3").refuses("CONNECT 1 9;", "unknown pad 9");
}

#[test]
fn renaming_follows_every_reference() {
    let mut bench = library();
    bench.run("RENAME SMALL.pac TINY; RENAME R.sym RES; EDIT TINY.pac; NAME 1 A; EDIT RES.sym; NAME 2 K; EDIT R.dev; NAME G$1 X;");
    bench.has("<gate name='X' symbol='RES'").has("package='TINY'><connects><connect gate='X' pin='1' pad='A'/><connect gate='X' pin='K' pad='2'/>");
    bench
        .refuses("RENAME TINY.pac LARGE;", "already exists")
        .refuses("EDIT TINY.pac; DELETE A;", "A is connected");
}

#[test]
fn only_what_is_unused_can_be_removed() {
    let mut bench = library();
    bench
        .refuses("REMOVE LARGE.pac;", "in use by the device set R")
        .run("EDIT R.dev; PACKAGE -L; PACKAGE -S X; EDIT SIX.pac; REMOVE LARGE.pac;");
    bench
        .lacks("LARGE")
        .has("<device name='X'")
        .run("DESCRIPTION 'six\\npads'; DESCRIPTION * 'all';");
    bench
        .has("<package name='SIX'><description>sixpads</description>")
        .has("<library><description>all</description>");
}

#[test]
fn attributes_belong_to_a_technology() {
    let mut bench = library();
    bench.run("EDIT 74*04.dev; TECHNOLOGY LS -HC ''''''; ATTRIBUTE A '1'; TECHNOLOGY LS; ATTRIBUTE A '2' CONSTANT;");
    bench.has("<technology name='LS'><attribute name='A' value='2'/></technology><technology name=''><attribute name='A' value='1' constant='no'/>");
    bench.run("ATTRIBUTE A DELETE;").has("<technology name='LS'/><technology name=''/>");
}

#[test]
fn copy_brings_a_device_set_with_what_it_needs() {
    let mut bench = library();
    bench
        .run("OPEN other; COPY R@parts RES; COPY SIX.pac@parts;")
        .has("<deviceset name='RES'")
        .has("<symbol name='R'>")
        .has("<package name='SIX'>");
    bench
        .has("<package name='LARGE'>")
        .lacks("NOT")
        .refuses("COPY R@absent;", "cannot find the library absent");
}

#[test]
fn update_takes_a_newer_drawing_but_no_moved_pads() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench.run("OPEN parts; EDIT SMALL.pac; HOLE (0 0); CLOSE; UPDATE;").has("<hole x='0' y='0'");
    bench.refuses(
        "OPEN parts; MOVE 1 (-2 0); CLOSE; UPDATE parts;",
        "pads, pins or connections of SMALL differ",
    );
}

#[test]
fn use_chooses_where_add_looks() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench
        .refuses("USE -*; ADD SIX (0 0);", "cannot find the package SIX")
        .run("USE par*; ADD SIX (0 0);")
        .has("<element name='E$1' library='parts' package='SIX'");
}

#[test]
fn what_comes_from_another_library_brings_its_layers() {
    let mut bench = Bench::demo(&["demo.sch"]);
    bench.run("OPEN parts; EDIT R.sym; LAYER 200 Mine; CIRCLE (0 0) (1 0); CLOSE; UPDATE;");
    assert_eq!(bench.design().layer(200).unwrap().name, "Mine");
    bench.run("OPEN other; COPY R.sym@parts OWN;");
    assert_eq!(bench.design().layer(200).unwrap().name, "Mine");
}
