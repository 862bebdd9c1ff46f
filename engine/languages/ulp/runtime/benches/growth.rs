//! How time and memory grow with ten times the parts, output or source, and what tracing costs.

#![expect(clippy::disallowed_methods, reason = "a benchmark reads the clock and starts itself")]

use std::process::Command;
use std::sync::Arc;
use std::time::Instant;

use eyrie_design::Design;
use eyrie_host::MemoryHost;
use eyrie_objects::World;
use eyrie_runtime::{Run, Step, compile_text};

const ROUNDS: usize = 11;

const KINDS: [Kind; 4] = [
    Kind { name: "parts, in a sorted list", job: parts, size: 5_000 },
    Kind { name: "parts, in a drawing", job: drawing, size: 5_000 },
    Kind { name: "output", job: output, size: 100_000 },
    Kind { name: "source", job: source, size: 1_000 },
];

const PARTS_LIST: &str = r#"
    numeric string names[]; string rows[], commands, one; int count, order[];
    board(B) B.elements(E) {
      names[count] = E.name;
      E.package.contacts(C) { sprintf(one, " %s %.3f %.3f", C.signal, u2mm(C.x), u2mm(C.y)); rows[count] += one; }
      sprintf(one, "MOVE %s (%.3f %.3f);\n", E.name, u2mm(E.x), u2mm(E.y));
      commands += one;
      count++;
    }
    sort(count, order, names);
    output("parts.txt") for (int i = 0; i < count; i++) printf("%s%s\n", names[order[i]], rows[order[i]]);
    exit(commands);"#;

const DRAWING: &str = r#"
    void point(int x, int y) { printf("10\n%f\n20\n%f\n", u2mm(x), u2mm(y)); }
    output("pads.dxf") board(B) B.elements(E) E.package.contacts(C) {
      printf("0\nPOINT\n8\n%d\n", C.smd.layer);
      point(C.x, C.y);
    }"#;

struct Kind {
    name: &'static str,
    job: fn(usize) -> Job,
    size: usize,
}

struct Job {
    source: String,
    board: String,
}

fn parts(count: usize) -> Job {
    let element = |n| {
        format!(
            r#"<element name="R{n}" library="l" package="p" value="" x="{}" y="{}"/>"#,
            n % 300,
            n / 300
        )
    };
    let signal =
        |n| format!(r#"<signal name="N{n}"><contactref element="R{n}" pad="1"/></signal>"#);
    let board = format!(
        r#"<eagle version="9.6.2"><drawing><board><libraries><library name="l"><packages><package name="p">
        <smd name="1" x="0" y="0" dx="1" dy="1" layer="1"/><smd name="2" x="2" y="0" dx="1" dy="1" layer="1"/>
        </package></packages></library></libraries><elements>{}</elements><signals>{}</signals></board></drawing></eagle>"#,
        (0..count).map(element).collect::<String>(),
        (0..count).map(signal).collect::<String>(),
    );
    Job { source: PARTS_LIST.to_owned(), board }
}

fn drawing(count: usize) -> Job {
    Job { source: DRAWING.to_owned(), ..parts(count) }
}

fn output(lines: usize) -> Job {
    let source = format!(
        r#"output("out.txt") for (int i = 0; i < {lines}; i++) printf("X%.4f Y%d\n", i / 7.0, i);"#
    );
    Job { source, ..parts(0) }
}

fn source(functions: usize) -> Job {
    let function = |n| {
        format!(
            "int f{n}(int a) {{\n  string s = \"f{n}\";\n  if (a > {n})\n    a += strlen(s);\n  return a;\n}}\ntotal = f{n}(total);\n"
        )
    };
    Job {
        source: "int total;\n".to_owned() + &(0..functions).map(function).collect::<String>(),
        ..parts(0)
    }
}

/// From reading the board and the program to the end of the run.
fn work(job: &Job, traces: bool) {
    let mut host = MemoryHost::default();
    let board = Design::read(job.board.as_bytes()).expect("the board is valid");
    let program = compile_text(&host, "/job.ulp", &job.source).expect("the program is valid");
    let mut run = Run::new(&program, World::new("/job.brd", Arc::new(board)), &[]);
    if traces {
        run.enable_tracing();
    }
    assert!(matches!(run.step(&mut host, u32::MAX), Step::Done(_)));
}

#[derive(Clone, Copy)]
struct Trial {
    kind: usize,
    size: usize,
    traces: bool,
}

/// In a process of its own, as a real run is. In a shared one, only the smaller job would find its
/// memory mapped already.
fn seconds(Trial { kind, size, traces }: Trial) -> f64 {
    let program = std::env::current_exe().expect("the benchmark has a path");
    let child = Command::new(program).arg(format!("{kind} {size} {}", u8::from(traces))).output();
    let printed = child.expect("the benchmark starts again").stdout;
    String::from_utf8_lossy(&printed).parse().expect("it prints its time")
}

/// The second's best time over the first's. They take turns, so that a busy moment hits both.
fn time_ratio(pair: [Trial; 2]) -> f64 {
    let mut best = [f64::MAX; 2];
    for at in (0..2 * ROUNDS).map(|turn| turn % 2) {
        best[at] = best[at].min(seconds(pair[at]));
    }
    best[1] / best[0]
}

fn main() {
    let order = std::env::args().nth(1).unwrap_or_default();
    if let [kind, size, traces] = order.split(' ').flat_map(str::parse).collect::<Vec<usize>>()[..]
    {
        let (job, start) = ((KINDS[kind].job)(size), Instant::now());
        work(&job, traces != 0);
        return print!("{}", start.elapsed().as_secs_f64());
    }
    for (kind, &Kind { name, job, size }) in KINDS.iter().enumerate() {
        let small = Trial { kind, size, traces: false };
        let large = Trial { size: 10 * size, ..small };
        let peak = |Trial { size, .. }| {
            let job = job(size);
            allocation_counter::measure(|| work(&job, false)).bytes_max as f64
        };
        println!(
            "ten times the {name}: {:.1}x the time, {:.1}x the memory (target 12x); with output traced, {:.2}x the time",
            time_ratio([small, large]),
            peak(large) / peak(small),
            time_ratio([large, Trial { traces: true, ..large }]),
        );
    }
}
