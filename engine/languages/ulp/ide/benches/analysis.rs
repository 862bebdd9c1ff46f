//! How the work behind one keystroke grows with the size of the program.

#![expect(clippy::disallowed_methods, reason = "a benchmark reads the clock")]

use std::hint::black_box;
use std::time::Instant;

use eyrie_host::MemoryHost;
use eyrie_ide::{Ide, Position};

const TEN_LINES: &str = "// Counts the long wires.
int count@(UL_SIGNAL S, real least) {
  int found;
  string note;
  S.wires(W) if (W.layer <= LAYER_BOTTOM && u2mm(abs(W.x2 - W.x1)) > least + @) {
    sprintf(note, \"%s: %d\", S.name, ++found);
    status(note + \" so far\");
  }
  return found;
}
";

/// The fastest of several rounds, in milliseconds.
fn keystroke(lines: u32) -> f64 {
    let text: String =
        (0..lines / 10).map(|number| TEN_LINES.replace('@', &number.to_string())).collect();
    let (mut host, mut ide) = (MemoryHost::default(), Ide::default());
    let round = |typed| {
        host.insert("/large.ulp", format!("{}board(B) B.;{text}", " ".repeat(typed)));
        let (start, cursor) = (Instant::now(), Position { line: 0, column: typed as u32 + 11 });
        let file = ide.file_around(&host, "/large.ulp", 0..=0).expect("the file exists");
        black_box((file.problems(), file.complete(cursor).expect("a board has members")));
        start.elapsed().as_secs_f64() * 1000.0
    };
    (0..15).map(round).fold(f64::INFINITY, f64::min)
}

fn main() {
    let [small, large] = [1_000, 10_000].map(keystroke);
    println!(
        "checking and completing 10,000 lines: {large:.1} ms, {:.1} times as long as 1,000 (target: 12)",
        large / small
    );
}
