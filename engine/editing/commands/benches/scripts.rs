//! Scripts such as programs generate. Ten times the commands may take at most twelve times the time
//! and the memory. Name a word to run only the scripts that have it in their title.
//!
//! Each run is a process of its own, as a small one would otherwise reuse memory that a large one
//! has to ask the system for.

#![expect(clippy::disallowed_methods, reason = "a benchmark reads the clock and runs itself")]

use std::error::Error;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::Instant;

use eyrie_commands::{Editor, Step};
use eyrie_design::Design;
use eyrie_host::{Host, MemoryHost};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROUNDS: usize = 3;
/// As much as the page gives one step.
const FUEL: u64 = 50_000;
const FILES: [&str; 3] = ["parts.lbr", "bench.sch", "bench.brd"];
const LIBRARY: &str = "OPEN parts; GRID mm; EDIT CHIP.pac; LAYER 1; SMD 1 1 '1' (-1 0) (1 0);
    LAYER 25; TEXT >NAME (0 1); EDIT R.sym; PIN '1' pas short (-1 0) '2' R180 (1 0);
    EDIT R.dev; PREFIX R; VALUE ON; ADD R (0 0); PACKAGE CHIP ''; CONNECT 1 1 2 2; WRITE; CLOSE;";

/// What is there before the script.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    Nothing,
    /// A board with an element for each line, and no signals.
    Elements,
    /// A schematic and its board, with a part for each line: one pin on ground, one on its own net.
    Circuit,
    /// What these commands have drawn for each line, in the design that the script's head opens.
    Drawn(&'static str),
}

struct Script {
    title: &'static str,
    start: Start,
    /// How many lines the smaller script has.
    lines: usize,
    head: &'static str,
    /// `#` is its number, and `(@ x y)` a point near a place that is its own.
    line: &'static str,
}

const fn script(
    title: &'static str,
    start: Start,
    lines: usize,
    [head, line]: [&'static str; 2],
) -> Script {
    Script { title, start, lines, head, line }
}

const BOARD: &str = "EDIT bench.brd; GRID mm; SET WIRE_BEND 2; LAYER 1;";
const SHEET: &str = "EDIT bench.sch; GRID mm;";

#[rustfmt::skip]
const SCRIPTS: [Script; 19] = [
    script("RECT", Start::Nothing, 10_000, [BOARD, "CHANGE LAYER 21; RECT (@ 0 0) (@ 1 1);"]),
    script("unnamed copper WIRE and VIA", Start::Nothing, 3000, [BOARD, "WIRE 0.2 (@ 0 0) (@ 2 1); VIA (@ 2 1);"]),
    script("named WIRE, POLYGON and TEXT", Start::Nothing, 2000, [BOARD,
        "WIRE 'N#' 0.2 (@ 0 0) (@ 2 1); POLYGON 'GND' (@ 0 2) (@ 1 2) (@ 1 3) (@ 0 2); TEXT 'T#' (@ 0 3);"]),
    script("ADD to a board", Start::Nothing, 2000, [BOARD, "ADD CHIP@parts (@ 0 0);"]),
    script("SIGNAL", Start::Elements, 1000, [BOARD, "SIGNAL GND R# 1; SIGNAL N# R# 2;"]),
    script("MOVE and ROTATE by name", Start::Circuit, 1000, [BOARD, "MOVE R# (@ 1 1); ROTATE =R90 'R#';"]),
    script("NAME, VALUE, ATTRIBUTE and SMASH", Start::Circuit, 1000, [SHEET,
        "NAME R# X#; VALUE X# 10k; ATTRIBUTE X# MPN 'M#'; SMASH X#; NAME M# (@ 1.5 0);"]),
    script("SMASH, CHANGE and MOVE by point", Start::Elements, 1000, [BOARD,
        "SMASH (@ 0 0); CHANGE SIZE 1 (@ 0 1); MOVE (@ 0 0) (@ 1 1);"]),
    script("GROUP and MOVE", Start::Elements, 1000, [BOARD, "GROUP (@ -1 -1) (@ 1 -1) (@ 0 1) (@ -1 -1); MOVE (>@ 0 0) (@ 1 1);"]),
    script("DELETE by name", Start::Elements, 1000, [BOARD, "DELETE R#;"]),
    script("DELETE of parts with a board", Start::Circuit, 1000, [SHEET, "DELETE R#;"]),
    script("DELETE of nets with a board", Start::Circuit, 1000, [SHEET, "DELETE (@ -1 0.8) (@ 1.8 0);"]),
    script("DELETE of figures", Start::Drawn("LAYER 21; WIRE (@ 0 0) (@ 2 0); TEXT 'T#' (@ 0 2);"), 2000, [BOARD, "DELETE (@ 1 0) (@ 0 2);"]),
    script("DELETE of signals", Start::Drawn("WIRE (@ 0 0) (@ 2 0); WIRE (@ 0 2) (@ 2 2);"), 2000, [BOARD, "DELETE (@ 1 0) (S@ 1 2);"]),
    script("DELETE of one signal's vias", Start::Drawn("VIA 'GND' (@ 0 0);"), 2000, [BOARD, "DELETE (@ 0 0);"]),
    script("DELETE of one signal's tracks", Start::Drawn("WIRE 'GND' (@ 0 0) (@ 4 0);"), 1000, [BOARD, "DELETE (@ 2 0);"]),
    script("ADD and NET on a sheet", Start::Nothing, 1000, [SHEET, CIRCUIT]),
    script("ADD and NET with a board", Start::Nothing, 1000, ["EDIT bench.sch; BOARD; EDIT .sch; GRID mm;", CIRCUIT]),
    script("building a library", Start::Nothing, 500, ["OPEN new.lbr; GRID mm;",
        "EDIT P#.pac; PAD (0 0); SMD (2 0); EDIT S#.sym; PIN 'A' (0 0) (0 2); EDIT D#.dev; ADD S# (0 0); PACKAGE P# ''; CONNECT A P$1 B P$2;"]),
];

const CIRCUIT: &str = "ADD R@parts (@ 0 0); NET GND (@ -1 0) (@ -1 1); NET (@ 1 0) (@ 2 0);";

/// The places are 4 mm apart, in rows of 400.
fn repeated(line: &str, count: usize) -> Result<String> {
    let mut text = String::new();
    for number in 1..=count {
        let line = line.replace('#', &number.to_string());
        let mut pieces = line.split("@ ");
        text.extend(pieces.next());
        for piece in pieces {
            let (point, rest) = piece.split_once(')').ok_or("a point is not closed")?;
            let (x, y) = point.split_once(' ').ok_or("a point lacks a number")?;
            let place =
                |own: usize, offset: &str| offset.parse().map(|it: f64| it + 4.0 * own as f64);
            text += &format!("{} {}){rest}", place(number % 400, x)?, place(number / 400, y)?);
        }
        text.push('\n');
    }
    Ok(text)
}

/// Returns the time of the longest step, in seconds.
fn apply(editor: &mut Editor, host: &mut MemoryHost, text: &str) -> Result<f64> {
    editor.submit("bench.scr", text);
    let mut longest = 0.0_f64;
    loop {
        let start = Instant::now();
        let step = editor.step(host, FUEL);
        longest = longest.max(start.elapsed().as_secs_f64());
        match step {
            Step::OutOfFuel => {}
            Step::Done => return Ok(longest),
            other => return Err(format!("{other:?}").into()),
        }
    }
}

/// Writes the script, and the files that it starts from, into a folder.
fn prepare(script: &Script, lines: usize, folder: &Path) -> Result<()> {
    let start = match script.start {
        Start::Nothing => String::new(),
        Start::Elements => {
            format!("{BOARD}{}WRITE;", repeated("ADD CHIP@parts 'R#' (@ 0 0);", lines)?)
        }
        Start::Drawn(line) => format!("{}{}WRITE;", script.head, repeated(line, lines)?),
        Start::Circuit => {
            let (circuit, layout) =
                (repeated(CIRCUIT, lines)?, repeated("MOVE R# (@ 0 0);", lines)?);
            format!("{SHEET}{circuit}BOARD; GRID mm;{layout}RATSNEST; WRITE;")
        }
    };
    let mut host = MemoryHost::default();
    apply(&mut Editor::new(), &mut host, &format!("{LIBRARY}{start}"))?;
    std::fs::create_dir_all(folder)?;
    for name in FILES {
        std::fs::write(folder.join(name), host.read(name).unwrap_or_default())?;
    }
    let text = format!("{}\n{}", script.head, repeated(script.line, lines)?);
    Ok(std::fs::write(folder.join("bench.scr"), text)?)
}

/// A size from Linux's account of this process, in megabytes.
fn memory(name: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let value = status.split_once(name).and_then(|(_, rest)| rest.split_whitespace().next());
    value.and_then(|it| it.parse().ok()).map_or(f64::NAN, |kilobytes: f64| kilobytes / 1024.0)
}

/// Prints the seconds to apply, list and write, the peak memory, and the longest step.
fn run(folder: &Path) -> Result<()> {
    let (mut editor, mut host, idle) = (Editor::new(), MemoryHost::default(), memory("VmRSS:"));
    for name in FILES {
        let (path, bytes) = (
            eyrie_host::path::resolve(&host.working_folder(), name),
            std::fs::read(folder.join(name))?,
        );
        if !bytes.is_empty() {
            editor.open(&path, Arc::new(Design::read(&bytes)?));
        }
    }
    let (text, start) = (std::fs::read_to_string(folder.join("bench.scr"))?, Instant::now());
    let longest = apply(&mut editor, &mut host, &text)?;
    let applied = start.elapsed().as_secs_f64();
    if black_box(editor.changes()).len() + 1 < text.lines().count() || !host.shown.is_empty() {
        return Err(format!("a command did not do its work: {:?}", host.shown.first()).into());
    }
    let listed = start.elapsed().as_secs_f64();
    for document in editor.documents().iter().filter(|it| it.is_changed()) {
        black_box(document.design().write());
    }
    let written = start.elapsed().as_secs_f64();
    println!(
        "{applied} {} {} {} {longest}",
        listed - applied,
        written - listed,
        memory("VmHWM:") - idle
    );
    Ok(())
}

/// The least of each figure that [`run`] prints, for the smaller and the larger script.
fn measure(script: &Script) -> Result<[[f64; 5]; 2]> {
    let folders = ["small", "large"].map(|name| Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
    prepare(script, script.lines, &folders[0])?;
    prepare(script, 10 * script.lines, &folders[1])?;
    let mut best = [[f64::NAN; 5]; 2];
    for side in [0, 1].repeat(ROUNDS) {
        let output =
            Command::new(std::env::current_exe()?).arg("--run").arg(&folders[side]).output()?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        for (least, figure) in
            best[side].iter_mut().zip(String::from_utf8(output.stdout)?.split_whitespace())
        {
            *least = least.min(figure.parse()?);
        }
    }
    Ok(best)
}

fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1).filter(|it| it != "--bench"));
    if let [flag, folder] = &arguments[..]
        && flag == "--run"
    {
        return run(Path::new(folder));
    }
    println!("ten times the commands (target 12x): time, of which apply, list, write; peak memory");
    for script in SCRIPTS.iter().filter(|it| arguments.iter().all(|word| it.title.contains(word))) {
        let [small, large] = measure(script)?;
        let [apply, list, write, memory] = [0, 1, 2, 3].map(|at| large[at] / small[at]);
        let [short, long] = [small, large].map(|figures| figures[..3].iter().sum::<f64>());
        println!(
            "{:33} {:4.1}x ({apply:4.1} {list:4.1} {write:4.1}); {memory:4.1}x. {} lines: {:.0} ms, {:.0} MB, longest step {:.0} ms",
            script.title,
            long / short,
            10 * script.lines,
            long * 1e3,
            large[3],
            large[4] * 1e3
        );
    }
    Ok(())
}
