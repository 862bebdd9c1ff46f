use eyrie_design::{Design, Placeholders};
use eyrie_scene::{Subject, drawings};
use eyrie_shapes::{DrawingId, Kind};

use crate::{LAYERS, boxes, design, with_library};

const CIRCUIT: &str = r#"
<parts><part name="R1" library="L" deviceset="D" device=""><variant name="LITE" populate="no"/></part></parts>
<sheets><sheet><description>&lt;b&gt;Power&lt;/b&gt;</description>MODULES
    <instances><instance part="R1" gate="G" x="10" y="20" rot="R90"/></instances>
    <nets><net name="IN" class="0"><segment>
        <pinref part="R1" gate="G" pin="A"/><junction x="10" y="17.46"/>
    </segment></net></nets>
</sheet></sheets>"#;

fn schematic() -> Design {
    let instances = r#"<moduleinsts><moduleinst name="A" module="M" x="50" y="0"/><moduleinst name="B" module="M" x="90" y="0"/></moduleinsts>"#;
    let module = format!(
        r#"<modules><module name="M" dx="20" dy="10">{}</module></modules>"#,
        CIRCUIT.replace("MODULES", "")
    );
    design(LAYERS, &with_library("schematic", &(module + &CIRCUIT.replace("MODULES", instances))))
}

#[test]
fn sheets_come_before_those_of_modules() {
    let listed: Vec<_> = drawings(&schematic())
        .into_iter()
        .map(|one| format!("{}: {}", one.name, one.headline))
        .collect();
    assert_eq!(listed, ["Sheet 1: Power", "Module M, sheet 1: Power"]);
}

#[test]
fn a_pin_ends_on_its_net() {
    let scene = Subject::new(&schematic()).scene().expect("a sheet");
    assert_eq!(boxes(&scene, 94, Kind::Pin), [[9924, 17384, 10076, 20076]]);
    assert_eq!(boxes(&scene, 91, Kind::Junction), [[9492, 16952, 10508, 17968]]);
    let pin = scene.items.iter().find(|item| item.id.kind == Kind::Pin).expect("a pin");
    assert_eq!(pin.net.map(|net| scene.nets[net as usize].as_str()), Some("IN"));
    assert_eq!(boxes(&scene, 90, Kind::ModuleInstance).len(), 8);
}

#[test]
fn an_unpopulated_part_is_crossed_out() {
    let design = schematic();
    let lines = |variant| {
        let texts = Placeholders { variant, ..Placeholders::new(&design) };
        boxes(
            &Subject { texts, ..Subject::new(&design) }.scene().expect("a sheet"),
            94,
            Kind::Instance,
        )
        .len()
    };
    assert_eq!([lines(""), lines("LITE")], [1, 3]);
}

#[test]
fn a_module_goes_by_the_names_of_the_instance_that_was_entered() {
    let design = schematic();
    let drawing = DrawingId::Sheet { module: Some(0), sheet: 0 };
    for (module_path, prefix) in [("B", "B"), ("", "A")] {
        let scene =
            Subject { drawing, module_path, ..Subject::new(&design) }.scene().expect("a sheet");
        assert_eq!([scene.parts, scene.nets], [[format!("{prefix}:R1")], [format!("{prefix}:IN")]]);
    }
}

#[test]
fn a_drawing_that_is_not_there_has_no_scene() {
    let design = schematic();
    for drawing in [
        DrawingId::Board,
        DrawingId::Package(0),
        DrawingId::Sheet { module: Some(1), sheet: 0 },
        DrawingId::Sheet { module: None, sheet: 1 },
    ] {
        assert_eq!(Subject { drawing, ..Subject::new(&design) }.scene(), None);
    }
}
