//! An image importer's script: a RECT for each run of pixels. Time must grow linearly.

use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

use eyrie_commands::{Editor, Step};
use eyrie_host::MemoryHost;

const ROUNDS: usize = 5;

fn script(count: usize) -> String {
    let mut text = String::from("EDIT logo.brd;\nSET UNDO_LOG OFF;\nGRID mm;\nLAYER 200 200bmp;\n");
    for number in 0..count {
        let (x, y) = ((number % 400) as f64 * 0.2, (number / 400) as f64 * 0.1);
        let _ = writeln!(
            text,
            "CHANGE LAYER 200;\nRECT ({x:.6} {y:.6}) ({:.6} {:.6});",
            x + 0.1,
            y + 0.1
        );
    }
    text
}

/// The best times to apply the script, to list its changes, and to write the design.
#[expect(clippy::disallowed_methods, reason = "a benchmark reads the clock")]
fn measure(count: usize) -> [Duration; 3] {
    let (text, mut best) = (script(count), [Duration::MAX; 3]);
    for _ in 0..ROUNDS {
        let (mut editor, start) = (Editor::new(), Instant::now());
        editor.submit("logo.scr", &text);
        assert_eq!(editor.step(&mut MemoryHost::default(), u64::MAX), Step::Done);
        let applied = start.elapsed();
        assert!(black_box(editor.changes()).len() >= count);
        let listed = start.elapsed();
        black_box(editor.current().map(|document| document.design().write()));
        let times = [applied, listed - applied, start.elapsed() - listed];
        best = [0, 1, 2].map(|index| best[index].min(times[index]));
    }
    best
}

fn main() {
    let (small, large) = (measure(10_000), measure(100_000));
    for (index, step) in ["apply", "list the changes of", "write"].into_iter().enumerate() {
        let ratio = large[index].as_secs_f64() / small[index].as_secs_f64();
        println!(
            "{step} 100,000 RECT commands: {:.0?}, {ratio:.1} times the time of 10,000",
            large[index]
        );
    }
}
