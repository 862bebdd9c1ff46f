//! Times the design rule check beyond pouring, on generated boards of two sizes and on any boards
//! named as arguments: `cargo bench -p eyrie-checks -- panel.brd`.

#![allow(clippy::disallowed_methods, reason = "a benchmark reads files and the clock")]

use std::error::Error;
use std::time::{Duration, Instant};

use eyrie_checks::{Scope, check_board};
use eyrie_design::Design;
use eyrie_geometry::Pours;

fn main() -> Result<(), Box<dyn Error>> {
    let small = measure("2,000 parts", &Design::parse(&generated_board(2000))?);
    let large = measure("20,000 parts", &Design::parse(&generated_board(20_000))?);
    println!("Ten times the board takes {:.1} times as long", large.div_duration_f64(small));
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")) {
        measure(&path, &Design::read(&std::fs::read(&path)?)?);
    }
    Ok(())
}

/// The best of five.
fn measure(name: &str, design: &Design) -> Duration {
    let pours = Pours::compute(design);
    let once = |_| {
        let start = Instant::now();
        let count = check_board(design, &pours, Scope::Whole).list.len();
        (start.elapsed(), count)
    };
    let (time, count) = (0..5).map(once).min().unwrap_or_default();
    println!("DRC of {name}: {time:.0?}, {count} findings");
    time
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
