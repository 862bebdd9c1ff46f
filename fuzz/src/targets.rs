//! What each target does with its input.

use std::sync::{Arc, LazyLock};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use eyrie_checks::{Scope, check_board, check_schematic};
use eyrie_commands::Editor;
use eyrie_design::Design;
use eyrie_formats::{Format, LineDiff, Separator, Table};
use eyrie_geometry::Ratsnest;
use eyrie_host::MemoryHost;
use eyrie_ide::{Ide, Position};
use eyrie_language::dialog::Event;
use eyrie_objects::{Argument, CONTEXTS, Object, Value, World};
use eyrie_runtime::{Reply, Request, Run, Step};
use eyrie_scene::Subject;
use eyrie_workspace::{archive, link};

const SAMPLES: [(&str, &[u8]); 3] = [
    ("/nightlight.sch", include_bytes!("../../public/samples/nightlight.sch")),
    ("/nightlight.lbr", include_bytes!("../../public/samples/nightlight.lbr")),
    ("/nightlight.brd", include_bytes!("../../public/samples/nightlight.brd")),
];

static DESIGNS: LazyLock<[Arc<Design>; 3]> = LazyLock::new(|| {
    SAMPLES.map(|(_, bytes)| Arc::new(Design::read(bytes).expect("a valid sample")))
});

fn host() -> MemoryHost {
    let mut host = MemoryHost::default();
    SAMPLES.iter().for_each(|(path, bytes)| host.insert(path, *bytes));
    host
}

/// Asks what an editor would, about a text and then about it with a piece cut out.
fn edit(text: &str) {
    let (mut host, mut ide) = (MemoryHost::default(), Ide::default());
    let (before, after) = text.split_at(text.floor_char_boundary(text.len() * 2 / 3));
    let at = Position { line: before.matches('\n').count() as u32, column: 7 };
    for text in [text.to_owned(), format!("{before}{}", &after[after.floor_char_boundary(5)..])] {
        host.insert("/fuzz.ulp", text);
        let Ok(file) = ide.file_around(&host, "/fuzz.ulp", at.line..=at.line) else { return };
        drop((file.problems(), file.complete(at), file.signatures(at), file.hover(at)));
    }
}

/// Formats, compiles and runs a program for a while, answering whatever it asks.
pub fn program(input: &[u8]) {
    let (text, mut host) = (String::from_utf8_lossy(input), host());
    drop(eyrie_syntax::format(&text));
    edit(&text);
    let Ok(program) = eyrie_runtime::compile_text(&host, "/fuzz.ulp", &text) else { return };
    let world = |at: usize| World::new(SAMPLES[at].0, DESIGNS[at].clone());
    let world = match input.len() % 4 {
        0 => world(0).with_partner(SAMPLES[2].0, DESIGNS[2].clone()),
        1 => world(1),
        _ => world(2).with_partner(SAMPLES[0].0, DESIGNS[0].clone()),
    };
    let mut run = Run::new(&program, world, &[]);
    run.enable_tracing();
    for turn in 0..24 {
        let reply = match run.step(&mut host, 2_000) {
            Step::Done(_) | Step::Failed(_) => break,
            Step::OutOfFuel | Step::Paused => continue,
            Step::Needs(Request::Message(_)) => Reply::Button(0),
            Step::Needs(Request::File(_)) => Reply::Path(Some("/out".to_owned())),
            Step::Needs(Request::Net(_)) => Reply::Net(Ok(input.to_vec())),
            Step::Needs(Request::System { .. }) => Reply::Status(1),
            Step::Needs(Request::Redisplay(_) | Request::Sleep { .. }) => Reply::Done,
            Step::Needs(Request::Dialog(dialog)) => {
                let widget = (input.len() + turn * 7) % dialog.widgets.len();
                Reply::Event(match turn % 6 {
                    0 => Event::Select(widget, 1),
                    1 => Event::Number(widget, -1e12),
                    2 => Event::Check(widget, true),
                    3 => Event::Text(widget, "é\n".to_owned()),
                    4 => Event::Activate(widget),
                    _ => dialog.default_button().map_or(Event::Close, Event::Activate),
                })
            }
        };
        run.reply(reply);
    }
    drop((run.stack(), run.variables(0), run.visiting()));
}

/// Reads a design, pours, checks and draws it, reads its objects' members, and writes it back.
pub fn design(input: &[u8]) {
    let Ok(design) = Design::read(input).map(Arc::new) else { return };
    Design::read(&design.write()).expect("what was written can be read");
    let mut ratsnest = Ratsnest::new(&design);
    if (0..50).any(|_| ratsnest.step(&design)) {
        check_board(&design, &ratsnest.finish(), Scope::Whole);
    }
    check_schematic(&design, DESIGNS.last().map(Arc::as_ref));
    for drawing in eyrie_scene::drawings(&design).iter().take(4) {
        drop(Subject { drawing: drawing.id, ..Subject::new(&design) }.scene());
    }
    let world = World::new("/fuzz", design);
    let roots = CONTEXTS.iter().filter(|context| !context.name.contains('.'));
    roots
        .filter_map(|context| context.root(&world))
        .for_each(|root| visit(&world, root, 3, input.len()));
}

/// Goes into one object of each loop, which `choice` picks.
fn visit(world: &World, object: Object, depth: u32, choice: usize) {
    let Some(ty) = object.object_type() else { return };
    let argument = |is_taken: bool| if is_taken { Argument::Int(1) } else { Argument::None };
    for member in ty.data {
        let value = member.get(world, object, argument(member.parameter.is_some()));
        if let (Ok(Value::Object(inner)), 1..) = (value, depth) {
            visit(world, inner, depth - 1, choice);
        }
    }
    for member in ty.loops.iter().filter(|_| depth > 0) {
        let mut cursor = member.start(world, object, Argument::None).unwrap_or_default();
        let all: Vec<Object> = std::iter::from_fn(|| cursor.next(world)).take(50).collect();
        if let Some(&inner) = all.get(choice % all.len().max(1)) {
            visit(world, inner, depth - 1, choice);
        }
    }
}

/// Applies each line, so that one refusal does not hide the lines after it.
pub fn commands(input: &[u8]) {
    let (mut editor, mut host) = (Editor::new(), host());
    SAMPLES.iter().zip(&*DESIGNS).for_each(|((path, _), design)| editor.open(path, design.clone()));
    for line in String::from_utf8_lossy(input).lines() {
        editor.submit("fuzz", line);
        (0..8).find(|_| editor.step(&mut host, 100_000) != eyrie_commands::Step::OutOfFuel);
        editor.cancel();
    }
    drop(editor.changes());
    // Writing and reading XML takes ten times as long as the commands, so few inputs get that far.
    let checked = editor.documents().iter().filter(|_| input.len().is_multiple_of(16));
    for document in checked.filter(|document| document.is_changed()) {
        Design::read(&document.design().write()).expect("what was written can be read");
    }
}

pub fn preview(input: &[u8]) {
    // Most large numbers ask for repeats, and drawing a million segments finds nothing more.
    const MAX_SEGMENTS: usize = 1000;
    let (format, text) = (eyrie_formats::detect("out", input), String::from_utf8_lossy(input));
    for format in
        [format, Format::Gerber, Format::Excellon, Format::Dxf, Format::Gcode, Format::Placement]
    {
        drop(eyrie_formats::plot_at_most(format, &text, None, MAX_SEGMENTS));
    }
    let mut table = Table::parse(&text, Separator::guess(&text));
    table.sort(Some((0, true)));
    (0..table.rows()).flat_map(|row| table.row(row)).for_each(drop);
    drop((eyrie_formats::indent_json(&text), LineDiff::new(&text, &text.replace('1', "\n"))));
}

/// As a link, as what a link holds, and as a project's archive.
pub fn link(input: &[u8]) {
    let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(input, 1));
    for text in [String::from_utf8_lossy(input).into_owned(), format!("1.{packed}")] {
        if let Ok(project) = link::read(&text)
            && let Ok(again) = link::write(&project)
        {
            assert_eq!(link::read(&again), Ok(project));
        }
    }
    drop(archive::read(input));
}

pub fn unpacked(link: &str) -> Option<Vec<u8>> {
    let packed = URL_SAFE_NO_PAD.decode(link.split_once('.')?.1).ok()?;
    miniz_oxide::inflate::decompress_to_vec_zlib(&packed).ok()
}
