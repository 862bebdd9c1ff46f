use std::io::{Cursor, Write};

use eyrie_design::{Design, Point, Rotation, from_mm};
use proptest::prelude::*;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::file;

const WIRE: &str = r#"<wire x1="0" y1="1e-3" x2="25.4" y2="-1" width="0.2" layer="1"/>"#;

fn plain(figures: &str) -> String {
    file(&format!("<board>\n<plain>\n{figures}\n</plain>\n</board>"))
}

fn error(xml: &str) -> String {
    Design::read(xml.as_bytes()).expect_err("it is invalid").to_string()
}

fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(*name, SimpleFileOptions::default()).expect("the name is new");
        archive.write_all(bytes).expect("it is in memory");
    }
    archive.finish().expect("it is in memory").into_inner()
}

#[test]
fn an_object_knows_its_text() {
    let design = Design::parse(&plain(WIRE)).unwrap();
    let wire = design.board().unwrap().plain.wires[0];
    assert_eq!((wire.from, wire.to), (Point::new(0, 320), Point::new(8_128_000, -320_000)));
    assert_eq!(&design.source.text()[design.source.range(wire.span).unwrap()], WIRE);
    assert_eq!(Design::parse(&plain("")).unwrap().source.range(wire.span), None);
}

#[test]
fn unknown_tags_and_attributes_are_passed_over() {
    let odd = WIRE.replace("/>", r#" locked="yes"><note/></wire>"#);
    let xml = plain(&format!("<later><wire/><a><b/></a></later><!-- <wire/> -->{odd}"));
    assert_eq!(Design::parse(&xml), Design::parse(&plain(WIRE)));
}

#[test]
fn text_is_unescaped_and_keeps_what_xml_forbids() {
    let content = "&lt;a&#x3E;&#181; & \u{1}\r\n<![CDATA[<&amp;>]]>&nbsp;";
    let xml =
        plain(&format!(r#"<text x="0" y="0" size="1" layer="1" rot="SMR-90">{content}</text>"#));
    let design = Design::read(xml.as_bytes()).unwrap();
    let text = &design.board().unwrap().plain.texts[0];
    assert_eq!(text.value, "<a>µ & \u{1}\n<&amp;>&nbsp;");
    assert_eq!(text.lettering.rotation, Rotation { angle: 270.0, mirror: true, spin: true });
}

#[test]
fn every_encoding_gives_the_same_design() {
    let xml = plain(r#"<text x="0" y="0" size="1" layer="1">4.7 µF</text>"#);
    let latin: Vec<u8> = xml.chars().map(|character| character as u8).collect();
    let utf16: Vec<u8> =
        format!("\u{feff}{xml}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let marked = format!("\u{feff}{}", xml.replace('\n', "\r\n")).into_bytes();
    for bytes in [latin, utf16, marked] {
        assert_eq!(Design::read(&bytes), Design::parse(&xml));
    }
}

#[test]
fn fusion_counts_lower_copper_back_from_304() {
    let layers =
        r#"<layers><layer number="304" name="Bottom"/><layer number="260" name="x"/></layers>"#;
    let wire = WIRE.replace(r#"layer="1""#, r#"layer="303""#);
    let design =
        Design::parse(&file(&format!("{layers}<board><plain>{wire}</plain></board>"))).unwrap();
    assert_eq!(design.layers.iter().map(|layer| layer.number).collect::<Vec<_>>(), [16]);
    assert_eq!(design.board().unwrap().plain.wires[0].layer, 15);
}

#[test]
fn errors_name_the_line_and_the_cause() {
    let cases = [
        (WIRE.replace("25.4", "25,4"), "`x2` of <wire> is \"25,4\", but must be a length"),
        (WIRE.replace("25.4", "7000"), "from -6710 to 6710 mm"),
        (WIRE.replace("25.4", "NaN"), "but must be a length"),
        (WIRE.replace("x1=\"0\"", ""), "<wire> lacks `x1`"),
        (WIRE.replace("x2", "x1"), "<wire> has `x1` twice"),
        (WIRE.replace("\"25.4\"", "25.4"), "an attribute of <wire> lacks its quotes"),
        (WIRE.replace("/>", " style=\"wavy\"/>"), "one of continuous, longdash"),
        (WIRE.replace("/>", " curve=\"400\"/>"), "from -360 to 360"),
        (WIRE.replace("/>", "></text>"), "</text> stands where </wire> should"),
        ("<<<<<<< HEAD\n<a/>".to_owned(), "merge conflict"),
        ("<a>".repeat(100), "nested more than 64 deep"),
    ];
    for (figures, cause) in cases {
        let message = error(&plain(&figures));
        assert!(message.starts_with("line 6: ") && message.contains(cause), "{message}");
    }
    assert!(error(&file("<layers/>")).contains("no board, schematic or library"));
    assert!(error(&plain("").repeat(2)).contains("more XML follows"));
    let rule =
        r#"<board><designrules><param name="mdWireWire" value="thin"/></designrules></board>"#;
    assert!(error(&file(rule)).contains("mdWireWire is \"thin\""));
}

#[test]
fn a_file_cut_off_anywhere_is_refused() {
    let xml = plain(WIRE);
    for end in xml.find("<drawing").unwrap()..xml.len() - 1 {
        assert!(error(&xml[..end]).contains("cut off"), "{}", error(&xml[..end]));
    }
}

#[test]
fn modules_that_never_end_or_multiply_are_refused() {
    let module = |uses: usize, count: usize| {
        let inside = format!(r#"<moduleinst name="M" module="{uses}" x="0" y="0"/>"#).repeat(count);
        format!("<sheets><sheet><moduleinsts>{inside}</moduleinsts></sheet></sheets>")
    };
    let schematic = |modules: Vec<String>| {
        let tag =
            |(name, inside)| format!(r#"<module name="{name}" dx="1" dy="1">{inside}</module>"#);
        let modules: String = modules.into_iter().enumerate().map(tag).collect();
        file(&format!("<schematic><modules>{modules}</modules>{}</schematic>", module(0, 1)))
    };
    assert!(error(&schematic(vec![module(1, 1), module(0, 1)])).contains("contains itself"));
    let tenfold = (0..9).map(|name| module(name + 1, 10)).collect();
    assert!(error(&schematic(tenfold)).contains("unfold to more than"));
}

#[test]
fn a_fusion_archive_is_read_like_the_file_inside() {
    let xml = plain(WIRE);
    let archive = zipped(&[("Manifest.dat", b"x"), ("Data/Blob/amp.BRD", xml.as_bytes())]);
    let design = Design::read(&archive).unwrap();
    assert_eq!(design.board().unwrap().plain.wires[0].width, from_mm(0.2));

    let refusal = |bytes: &[u8]| Design::read(bytes).unwrap_err().to_string();
    assert!(refusal(&archive[..archive.len() / 2]).contains("damaged"));
    assert!(refusal(&zipped(&[("a.brd", xml.as_bytes()), ("a.sch", b"")])).contains("unpack it"));
}

#[test]
fn an_archive_that_unpacks_to_too_much_is_refused() {
    let mut archive = zipped(&[("a.brd", plain(WIRE).as_bytes())]);
    let directory = archive.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    archive[directory + 24..][..4].copy_from_slice(&(1u32 << 30).to_le_bytes());
    assert!(Design::read(&archive).unwrap_err().to_string().contains("larger than the limit"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damage_gives_a_design_or_a_line_of_the_file(at in 0..400usize, junk in "[<>/&\"'=!\\[\\]µ -]{1,4}") {
        let mut xml = plain(&format!(r#"{WIRE}<text x="0" y="0" size="1" layer="1">a</text>"#));
        xml.insert_str(at % xml.len(), &junk);
        if let Err(eyrie_design::ReadError::Invalid { line, .. }) = Design::parse(&xml) {
            prop_assert!((1..=xml.lines().count() + 1).contains(&line));
        }
    }
}
