//! The gallery's programs on the samples. The figures follow from the samples' XML.

use std::sync::Arc;

use eyrie_course::{Observed, Trial, gallery};
use eyrie_host::{Host, path};
use eyrie_language::learning::{Desk, File};

use crate::support::SITE;

fn run(name: &str, design: Option<&str>, answers: &[&str]) -> (Trial, Observed) {
    let read = |path: &str| SITE.read(path).expect("it is listed");
    let samples = SITE.list("/samples").expect("the site has samples");
    let files = samples.iter().map(|entry| File {
        name: path::name(&entry.path).to_owned(),
        bytes: Arc::new(read(&entry.path)),
    });
    let desk = Desk {
        program_name: name.to_owned(),
        program: String::from_utf8_lossy(&read(&format!("/examples/{name}"))).into_owned(),
        arguments: Vec::new(),
        design: design.map(str::to_owned),
        files: files.collect(),
    };
    let mut trial = Trial::new(&desk).expect("the sample opens");
    let answers: Vec<_> = answers.iter().map(|answer| (*answer).to_owned()).collect();
    let observed =
        trial.run(&answers).unwrap_or_else(|failure| panic!("{name} on {design:?}: {failure:?}"));
    assert_eq!(observed.unused_answer, None, "{name}");
    (trial, observed)
}

fn written(name: &str, design: &str, answers: &[&str]) -> String {
    let (trial, observed) = run(name, Some(design), answers);
    assert_eq!(observed.written.len(), 1, "{name}");
    trial.text_of(&observed.written[0]).expect("it was written")
}

fn inspected(name: &str, design: &str, answers: &[&str], program: &str) -> String {
    run(name, Some(design), answers).0.inspect(program).expect("the inspection runs")
}

fn shown(name: &str, design: &str, answers: &[&str]) -> String {
    let last = run(name, Some(design), answers).1.dialogs.pop().expect("there is a dialog");
    last.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn every_example_is_in_the_gallery_and_runs_on_both_samples() {
    let cards: Vec<_> =
        gallery(&*SITE, "/examples").unwrap().into_iter().flat_map(|shelf| shelf.cards).collect();
    assert_eq!(cards.len() + 1, SITE.list("/examples").unwrap().len());
    for card in cards {
        let name = &card.sample.name;
        assert!(card.usage.starts_with("<b>"), "{name}");
        let compiled = eyrie_runtime::compile(&*SITE, &format!("/examples/{name}")).unwrap();
        assert_eq!(compiled.warnings(), [], "{name}");
        for sample in ["blinker", "nightlight"] {
            let design =
                card.sample.design.as_ref().map(|design| design.replace("blinker", sample));
            let (trial, observed) = run(name, design.as_deref(), &[]);
            assert_eq!((observed.status, observed.output.as_str()), (0, ""), "{name}");
            assert!(
                trial.has_changed_design()
                    || !observed.written.is_empty()
                    || !observed.dialogs.is_empty(),
                "{name}"
            );
        }
    }
}

#[test]
fn the_parts_list_quotes_and_follows_the_variant() {
    let usual = written("parts-list.ulp", "blinker.sch", &[]);
    assert!(usual.contains("\n1,D1,B0540W,SOD123,\"Diodes, Inc.\",B0540W-7-F\n"), "{usual}");
    assert!(usual.contains("\n2,\"R1, R2\",10k,") && usual.contains("LED11"));
    let variant = written("parts-list.ulp", "blinker.brd", &["Variant=LOW_POWER"]);
    assert!(variant.contains("\n1,R4,1k,") && !variant.contains("LED11"), "{variant}");
}

#[test]
fn exporters_write_what_is_on_the_board() {
    let placement = written("pick-and-place.ulp", "blinker.brd", &[]);
    assert!(
        placement.contains("\"C2\",\"100n\",\"C0805\",19.050,34.290,0.0,Bottom\n"),
        "{placement}"
    );
    assert_eq!(placement.lines().count(), 12);

    let drills = written("drill-table.ulp", "blinker.brd", &[]);
    assert!(
        drills.contains("T1,0.400,15.7,yes,17\n") && drills.ends_with("3.200,126.0,no,4\n"),
        "{drills}"
    );

    let outline = written("dxf-outline.ulp", "blinker.brd", &[]);
    assert_eq!(
        ["\nLINE\n", "\nARC\n", "\nCIRCLE\n"].map(|kind| outline.matches(kind).count()),
        [4, 4, 4]
    );

    let plot = written("svg-plot.ulp", "blinker.brd", &["Bottom, turned over"]);
    let pour = plot.lines().find(|line| line.contains("evenodd")).unwrap();
    assert!(pour.matches('M').count() > 10, "the pour has holes");

    let report = written("library-report.ulp", "blinker.lbr", &[]);
    let led = report.lines().find(|row| row.starts_with("<tr><td>LED</td>")).unwrap();
    assert!(led.contains("LED0805") && led.contains("LED5MM"), "{led}");
}

#[test]
fn the_samples_boards_and_schematics_have_the_same_nets() {
    for sample in ["blinker", "nightlight"] {
        let [board, schematic] = ["brd", "sch"].map(|kind| {
            let list = written("netlist.ulp", &format!("{sample}.{kind}"), &[]);
            list.lines()
                .skip(1)
                .filter_map(|line| line.split_whitespace().next())
                .collect::<Vec<_>>()
                .join(" ")
        });
        assert_eq!(board, schematic);
        assert!(board.contains("GND C1."));
    }
}

#[test]
fn reports_find_what_is_there() {
    let statistics = shown("board-statistics.ulp", "blinker.brd", &[]);
    assert!(
        statistics.contains("78.74 x 48.26 mm") && statistics.contains("Vias 17"),
        "{statistics}"
    );
    assert!(shown("schematic-check.ulp", "blinker.sch", &[]).contains("The part has no MPN"));
    assert!(
        shown("silk-on-pads.ulp", "blinker.brd", &["Gap (mm)=0", "Check again"])
            .contains("0.00 mm: 0")
    );
    assert!(
        shown("silk-on-pads.ulp", "blinker.brd", &["Gap (mm)=0.3", "Check again"]).contains("C2.1")
    );
}

#[test]
fn renumbering_follows_the_rows() {
    let names =
        r#"board(B) B.elements(E) if (E.name[0] == 'R') printf("%s=%s ", E.name, E.value);"#;
    assert_eq!(
        inspected("renumber.ulp", "nightlight.brd", &[], names),
        "R1=47k R2=330R R3=GL5528 R4=330R "
    );
}

#[test]
fn parts_land_on_the_circle() {
    let places = r#"board(B) B.elements(E) if (E.name == "LED1" || E.name == "LED6") printf("%.2f %.2f %.0f, ", u2mm(E.x), u2mm(E.y), E.angle);"#;
    assert_eq!(
        inspected("place-in-circle.ulp", "blinker.brd", &["Radius (mm)=10"], places),
        "53.34 34.13 90, 53.34 14.13 270, "
    );
}

#[test]
fn stitching_adds_vias_and_the_second_pour() {
    let count = r#"int vias, pours; board(B) B.signals(S) if (S.name == "GND") { S.vias(V) vias++; S.polygons(P) pours++; } printf("%d %d", vias > 50, pours);"#;
    assert_eq!(inspected("stitch-vias.ulp", "blinker.brd", &[], count), "1 2");
}

#[test]
fn teardrops_join_the_tracks_signal() {
    // N$2 is one track from a 1.6 mm pad; three wires on each side fill its drop.
    let count = r#"int signals, wires; board(B) B.signals(S) { signals++; if (S.name == "N$2") S.wires(W) wires++; } printf("%d %d", signals, wires >= 7);"#;
    assert_eq!(inspected("teardrops.ulp", "blinker.brd", &[], count), "21 1");

    // Q7 ends on LED8, which is turned by 198 degrees; its three wires gain a drop too.
    let turned = count.replace("N$2", "Q7");
    assert_eq!(inspected("teardrops.ulp", "blinker.brd", &[], &turned), "21 1");
}

#[test]
fn a_generated_footprint_is_numbered_counterclockwise() {
    let pads = r#"library(L) L.packages(P) if (P.name == "QFP32-P80-W840") P.contacts(C) if (strtol(C.name) % 8 == 1) printf("%.1f %.1f, ", u2mm(C.x), u2mm(C.y));"#;
    let found =
        inspected("footprint-generator.ulp", "blinker.lbr", &["Four rows, surface mount"], pads);
    assert_eq!(found, "-4.2 2.8, -2.8 -4.2, 4.2 -2.8, 2.8 4.2, ");
}
