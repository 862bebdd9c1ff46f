//! The programs in `tests/programs` say beside each line what it prints.

use std::collections::HashSet;
use std::sync::Arc;

use eyrie_compiler::catalog::Form;
use eyrie_compiler::index::Symbol;
use eyrie_design::Design;
use eyrie_host::{Channel, MemoryHost};
use eyrie_language::dialog::Event;
use eyrie_objects::World;
use eyrie_runtime::{Reply, Request, Step, catalog, compile_text};

use crate::support::{PROGRAM, Trial, failure};

const BOARD: &str = r#"<eagle version="9.6.2"><drawing><board>
<plain><wire x1="0" y1="0" x2="1" y2="1" width="0" layer="20"/></plain>
<libraries><library name="l"><packages><package name="p"/></packages></library></libraries>
<variantdefs><variantdef name="LITE"/></variantdefs>
<elements><element name="R1" library="l" package="p" value="" x="0" y="0">
<variant name="LITE" populate="no"/></element></elements>
</board></drawing></eagle>"#;

macro_rules! programs {
    ($($name:ident),*) => {
        const PROGRAMS: &[&str] = &[$(include_str!(concat!("../programs/", stringify!($name), ".ulp"))),*];
        $(#[test]
        fn $name() {
            prints_what_it_says(include_str!(concat!("../programs/", stringify!($name), ".ulp")));
        })*
    };
}

programs!(strings, numbers, files, environment, xml, design, dialogs);

fn host() -> MemoryHost {
    let mut host = MemoryHost::default();
    host.insert("/show.inc", include_str!("../programs/show.inc"));
    for file in ["/work/eagle.epf", "/work/old/c.txt", "/lbr/parts.lbr"] {
        host.insert(file, "");
    }
    (host.working_folder, host.locale) = ("/work".into(), "de-AT".into());
    (host.now_ms, host.utc_offset) = (1_000_000_000_000, 7200);
    host
}

/// Each reply shows what was asked.
fn serve(request: Request, host: &mut MemoryHost) -> Reply {
    match request {
        Request::Message(message) => Reply::Button(message.default_button()),
        Request::File(dialog) => Reply::Path(Some(format!("/{}", dialog.title))),
        Request::Dialog(dialog) => Reply::Event(Event::Activate(dialog.default_button().unwrap())),
        Request::Redisplay(_) => Reply::Done,
        Request::Sleep { seconds } => {
            host.now_ms += 1000 * i64::from(seconds);
            Reply::Done
        }
        Request::System { command } => Reply::Status(command.len() as i32),
        Request::Net(request) if request.url == "nowhere" => Reply::Net(Err("no such host".into())),
        Request::Net(request) => {
            let posted =
                request.post.map(|(kind, body)| kind + "\n" + str::from_utf8(&body).unwrap());
            let echo =
                format!("{}\n{}\n", posted.as_deref().unwrap_or("GET"), request.timeout_seconds);
            Reply::Net(Ok(echo.into()))
        }
    }
}

fn prints_what_it_says(source: &str) {
    let world = World::new("/work/a.brd", Arc::new(Design::parse(BOARD).unwrap()));
    let mut trial = Trial::on(host(), world, source);
    while let Step::Needs(request) = trial.step() {
        trial.run.reply(serve(request, &mut trial.host));
    }
    let printed = trial.finish();
    let checks: Vec<_> = source.lines().filter_map(|line| line.split_once(" // =>")).collect();
    for ((code, expected), line) in checks.iter().zip(printed.lines()) {
        assert_eq!(line, expected.trim_start(), "{code}");
    }
    assert_eq!(printed.lines().count(), checks.len());
}

#[test]
fn every_entry_of_the_table_is_exercised() {
    let mut used = HashSet::new();
    for source in PROGRAMS {
        let Ok(program) = compile_text(&host(), PROGRAM, source) else { panic!("{source}") };
        used.extend(program.unit().index.references.iter().map(|reference| reference.symbol));
    }
    // The contexts and the constants of objects are walked by the tests of objects.
    let builtins = (0..).zip(catalog().builtins()).filter(|(_, entry)| entry.form != Form::Context);
    let builtins = builtins.map(|(id, entry)| (Symbol::Builtin(id), entry.declaration.text));
    let is_own = |name| eyrie_objects::CONSTANTS.iter().all(|other| other.name != name);
    let constants = (0..).zip(catalog().constants()).filter(|(_, entry)| is_own(entry.name));
    let entries = builtins.chain(constants.map(|(id, entry)| (Symbol::Constant(id), entry.name)));
    let missed: Vec<_> =
        entries.filter(|(symbol, _)| !used.contains(symbol)).map(|(_, name)| name).collect();
    assert!(missed.is_empty(), "no program in tests/programs uses {missed:#?}");
}

#[test]
fn what_does_not_end_the_run_is_told_once() {
    let mut trial = Trial::new(
        r#"string a[] = { "k" };
        for (int k; k < 2; k++) {
          strxstr("a", "a{"); lookup(a, "k", "Price"); xmltext("<a>\n</b>", "a"); fileread(a, "gone");
          status("busy");
        }"#,
    );
    assert!(matches!(trial.step(), Step::Done(_)));
    let shown = trial.host.shown;
    assert!(shown.contains(&(Channel::Status, "busy".to_owned())));
    let warnings: Vec<_> =
        shown.iter().filter(|(channel, _)| *channel == Channel::Warning).collect();
    assert_eq!(warnings.len(), 4, "{warnings:?}");
    for ((_, warning), cause) in warnings.iter().zip(["'a{'", "'Price'", "2:1", "'gone'"]) {
        assert!(warning.contains(cause), "{warning}");
    }
}

#[test]
fn warnings_are_limited_in_number_and_length() {
    let mut trial = Trial::new(
        r#"string s, f; for (int k; k < 500; k++) { sprintf(f, "%d%0999d", k, 0); fileread(s, f); }"#,
    );
    trial.finish();
    let channels: Vec<_> = trial.host.shown.iter().map(|(channel, _)| *channel).collect();
    assert_eq!(channels, [vec![Channel::Warning; 100], vec![Channel::Note]].concat());
    assert!(trial.host.shown.iter().all(|(_, text)| text.len() < 300));
}

#[test]
fn impossible_arguments_are_errors() {
    let huge = r#"string s = "x", a[]; for (int k; k < 22; k++) s += s; for (k = 0; k < 200; k++) a[k] = s;"#;
    for (source, cause) in [
        ("palette(64);", "index 64"),
        ("palette(0, 3);", "type 3"),
        ("ingroup(1);", "object"),
        (&format!("{huge} strjoin(a, ' ');"), "out of memory"),
        (&format!("{huge} cfgset(\"a\", s);"), "limited"),
    ] {
        assert!(failure(source).message.contains(cause), "{source}");
    }
}

#[test]
fn long_strings_cost_more_fuel() {
    let slices = |doublings: u32, call: &str| {
        let setup = format!("string s = \"a\", a[]; for (int k; k < {doublings}; k++) s += s;");
        let mut trial = Trial::new(&format!("{setup} for (k = 0; k < 50; k++) {call};"));
        (1..).find(|_| trial.run.step(&mut trial.host, 10_000) != Step::OutOfFuel).unwrap()
    };
    for call in [
        "strstr(s, \"b\")",
        "strupr(s)",
        "strsub(s, 1)",
        "strsplit(a, s, 'b')",
        "strxstr(s, \"b\")",
    ] {
        assert!(slices(2, call) < 3 && slices(17, call) > 40, "{call}");
    }
}
