use std::sync::Arc;

use eyrie_design::Design;
use eyrie_host::MemoryHost;
use eyrie_objects::World;
use eyrie_protocol::view::{Inspection, Reply, Request, Step, Subject};
use eyrie_runtime::{Run, compile_text};
use eyrie_services::View;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::{BOARD, LIBRARY, SCHEMATIC, showing, subject};

const FIRST_ELEMENT: ItemId =
    ItemId { drawing: DrawingId::Board, parent: Parent::Drawing, kind: Kind::Element, index: 0 };

fn inspect(view: &mut View, item: ItemId, steps: &[Step]) -> Inspection {
    match view
        .answer(Request::Inspect { item, steps: steps.to_vec(), group: vec![(FIRST_ELEMENT, 1)] })
        .0
    {
        Reply::Inspected(inspection) => inspection,
        other => panic!("{item:?}: {other:?}"),
    }
}

fn value<'a>(inspection: &'a Inspection, name: &str) -> Option<&'a str> {
    inspection.members.iter().find(|member| member.name == name).map(|member| member.value.as_str())
}

fn printed(design: &Arc<Design>, code: &str) -> String {
    let mut host = MemoryHost::default();
    let program = compile_text(&host, "/inspect.ulp", code)
        .unwrap_or_else(|reports| panic!("{}", reports[0]));
    let step = Run::new(&program, World::new("/blinker", Arc::clone(design)), &[])
        .step(&mut host, 10_000_000);
    assert!(matches!(step, eyrie_runtime::Step::Done(_)), "{step:?}\n{code}");
    host.output()
}

#[test]
fn members_have_the_values_of_the_file() {
    let mut view = showing(subject(BOARD));
    let element = inspect(&mut view, FIRST_ELEMENT, &[]);
    let values = ["name", "value", "y", "angle", "ingroup()"].map(|name| value(&element, name));
    assert_eq!(values, [r#""C1""#, r#""100u""#, "13411200", "0.0", "1"].map(Some));
    let step = element
        .members
        .iter()
        .find(|member| member.name == "package")
        .and_then(|member| member.step);
    let package = inspect(&mut view, FIRST_ELEMENT, step.as_slice());
    assert_eq!(
        (package.type_name.as_str(), value(&package, "contacts()")),
        ("UL_PACKAGE", Some("2 × UL_CONTACT"))
    );
    let design = Arc::new(Design::parse(BOARD).expect("the sample"));
    assert_eq!(printed(&design, &package.code), "name ELCAP6\n");
}

#[test]
fn the_program_for_each_kind_of_object_reaches_it_and_nothing_else() {
    let mut kinds = Vec::new();
    for text in [BOARD, SCHEMATIC, LIBRARY] {
        let design = Arc::new(Design::parse(text).expect("the sample"));
        for drawing in eyrie_scene::drawings(&design) {
            let mut view = showing(Subject { drawing: Some(drawing.id), ..subject(text) });
            let scene =
                eyrie_scene::Subject { drawing: drawing.id, ..eyrie_scene::Subject::new(&design) }
                    .scene();
            for item in scene.expect("listed").items.iter().rev().map(|item| item.id) {
                let kind = (
                    std::mem::discriminant(&item.drawing),
                    std::mem::discriminant(&item.parent),
                    item.kind,
                );
                if kinds.contains(&kind) {
                    continue;
                }
                kinds.push(kind);
                let inspection = inspect(&mut view, item, &[]);
                let output = printed(&design, &inspection.code);
                assert_eq!(
                    output.matches("\n").count(),
                    1 + value(&inspection, "value").map_or(0, |text| text.matches("\\n").count()),
                    "{}",
                    inspection.code
                );
                if let Some(name) = value(&inspection, "name") {
                    assert!(
                        output.starts_with(&format!("name {}", name.trim_matches('"'))),
                        "{output}"
                    );
                }
            }
        }
    }
    assert!(kinds.len() >= 25, "only {} kinds", kinds.len());
}

#[test]
fn parts_drawings_and_designs_have_descriptions() {
    let element = inspect(&mut showing(subject(BOARD)), FIRST_ELEMENT, &[]);
    assert_eq!(element.description, "<b>Radial electrolytic capacitor</b>, 6.3 mm can");
    let drawing = Some(DrawingId::Package(0));
    let summary = crate::show(&mut View::default(), Subject { drawing, ..subject(LIBRARY) });
    assert_eq!(summary.descriptions[0], "<b>Chip capacitor</b>, 2.0 x 1.25 mm");
    assert!(summary.descriptions[1].starts_with("<b>Parts of the Blinker sample</b>"));
}
