//! Loading a 3 MB board, against a bare parse of its XML into a tree. Name a file to use that.

use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

use eyrie_design::{BoardLinks, Design};

const SIZE: usize = 3 << 20;
const ROUNDS: usize = 15;

/// Has the mix of a routed board: for each smashed element a signal with a via and ten wires.
fn generated_board() -> Result<String, std::fmt::Error> {
    let (mut elements, mut signals) = (String::new(), String::new());
    for number in 0..SIZE / 1250 {
        let (x, y) = (0.0127 * number as f64 + 1.0, 0.3175 * (number % 400) as f64);
        let at = format!(r#"x="{x:.4}" y="{y:.4}""#);
        writeln!(
            elements,
            r#"<element name="R{number}" library="rcl" package="R0603" value="10k" {at} smashed="yes" rot="R90">"#
        )?;
        for (name, layer) in [("NAME", 25), ("VALUE", 27)] {
            writeln!(
                elements,
                r#"<attribute name="{name}" {at} size="1.27" layer="{layer}" rot="R90"/>"#
            )?;
        }
        elements += "</element>\n";
        writeln!(
            signals,
            "<signal name=\"N${number}\">\n<contactref element=\"R{number}\" pad=\"1\"/>"
        )?;
        writeln!(signals, r#"<via {at} extent="1-16" drill="0.35"/>"#)?;
        for step in 0..10 {
            let (x1, x2) = (x + f64::from(step), x + f64::from(step + 1));
            writeln!(
                signals,
                r#"<wire x1="{x1:.4}" y1="{y:.4}" x2="{x2:.4}" y2="{y:.4}" width="0.1524" layer="16"/>"#
            )?;
        }
        signals += "</signal>\n";
    }
    Ok(format!(
        r#"<eagle version="9.6.2"><drawing><board><libraries><library name="rcl"><packages>
<package name="R0603"><smd name="1" x="-0.85" y="0" dx="1" dy="1.1" layer="1"/></package>
</packages></library></libraries>
<elements>{elements}</elements><signals>{signals}</signals></board></drawing></eagle>"#
    ))
}

#[expect(clippy::disallowed_methods, reason = "a benchmark reads the clock")]
fn timed(work: &dyn Fn()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

#[expect(clippy::disallowed_methods, reason = "a benchmark reads its input")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let xml = match std::env::args().skip(1).find(|argument| !argument.starts_with('-')) {
        Some(path) => std::fs::read_to_string(path)?,
        None => generated_board()?,
    };
    Design::read(xml.as_bytes())?;
    let memory = allocation_counter::measure(|| {
        let design = Design::read(xml.as_bytes()).unwrap_or_default();
        black_box(design.board().map(BoardLinks::new));
    });
    let peak = memory.bytes_max as f64 / f64::from(1 << 20);

    let bare = || {
        let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        drop(black_box(roxmltree::Document::parse_with_options(&xml, options)));
    };
    let load = || drop(black_box(Design::read(xml.as_bytes())));
    let (mut best_bare, mut best_load) = (Duration::MAX, Duration::MAX);
    for _ in 0..ROUNDS {
        best_bare = best_bare.min(timed(&bare));
        best_load = best_load.min(timed(&load));
    }
    println!(
        "load a {:.1} MB board: {:.2}x a bare XML parse (target 2x; {best_load:.1?} against {best_bare:.1?}), {peak:.0} MB at most (target 100)",
        xml.len() as f64 / f64::from(1 << 20),
        best_load.as_secs_f64() / best_bare.as_secs_f64(),
    );
    Ok(())
}
