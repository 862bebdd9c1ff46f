//! Times the design rule check beyond pouring, on generated boards of two sizes and on any boards
//! named as arguments: `cargo bench -p eyrie-checks -- panel.brd`.

#![allow(clippy::disallowed_methods, reason = "a benchmark reads files and the clock")]

use std::error::Error;
use std::process::Command;
use std::time::{Duration, Instant};

use eyrie_checks::{Scope, check_board};
use eyrie_design::Design;
use eyrie_geometry::Pours;

/// Makes this program time one generated board of so many parts, and print the seconds.
const PARTS: &str = "EYRIE_BENCH_PARTS";

fn main() -> Result<(), Box<dyn Error>> {
    if let Ok(parts) = std::env::var(PARTS) {
        print!("{}", measure(&Design::parse(&generated_board(parts.parse()?))?).as_secs_f64());
        return Ok(());
    }
    let (small, large) = (best_of_five(2000)?, best_of_five(20_000)?);
    println!(
        "DRC of 2,000 parts: {small:.3} s; of ten times as many: {:.1} times that",
        large / small
    );
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")) {
        println!("DRC of {path}: {:.0?}", measure(&Design::read(&std::fs::read(&path)?)?));
    }
    Ok(())
}

/// Each in a fresh process, so that no size finds its memory mapped already.
fn best_of_five(parts: u32) -> Result<f64, Box<dyn Error>> {
    (0..5).try_fold(f64::MAX, |best, _| {
        let output =
            Command::new(std::env::current_exe()?).env(PARTS, parts.to_string()).output()?;
        Ok(best.min(String::from_utf8(output.stdout)?.parse()?))
    })
}

fn measure(design: &Design) -> Duration {
    let pours = Pours::compute(design);
    let start = Instant::now();
    std::hint::black_box(check_board(design, &pours, Scope::Whole));
    start.elapsed()
}

/// Rows of named two-pad parts with a keepout, each with a track, an arc and a via. Every tenth
/// track is too thin.
fn generated_board(parts: u32) -> String {
    let package = r#"<package name="R"><smd name="1" x="0" y="0" dx="1" dy="1" layer="1"/>
        <smd name="2" x="1.5" y="0" dx="1" dy="1" layer="1"/>
        <rectangle x1="-0.6" y1="-0.6" x2="2.1" y2="0.6" layer="39"/>
        <text x="-0.5" y="0.7" size="0.5" layer="25">&gt;NAME</text></package>"#;
    let (mut elements, mut signals) = (String::new(), String::new());
    for index in 0..parts {
        let (x, y) = (3.0 * f64::from(index % 100), 3.5 * f64::from(index / 100));
        let (right, below, width) = (x + 1.5, y - 1.4, if index % 10 == 0 { 0.2 } else { 0.3 });
        elements += &format!(
            r#"<element name="R{index}" library="L" package="R" value="" x="{x}" y="{y}"/>"#
        );
        signals += &format!(
            r#"<signal name="S{index}"><contactref element="R{index}" pad="1"/>
            <wire x1="{x}" y1="{y}" x2="{x}" y2="{below}" width="{width}" layer="1"/>
            <wire x1="{x}" y1="{below}" x2="{right}" y2="{below}" width="0.3" layer="1" curve="40"/>
            <via x="{right}" y="{below}" extent="1-16" drill="0.7"/></signal>"#
        );
    }
    format!(
        r#"<eagle version="9.6.2"><drawing><board><libraries><library name="L">
        <packages>{package}</packages></library></libraries><elements>{elements}</elements>
        <signals>{signals}</signals></board></drawing></eagle>"#
    )
}
