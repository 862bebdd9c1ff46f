//! Times RATSNEST and its longest step, on a generated six-layer board and on any boards named
//! as arguments: `cargo bench -p eyrie-geometry -- control.brd`.

#![allow(clippy::disallowed_methods, reason = "a benchmark reads files and the clock")]

use std::error::Error;
use std::time::{Duration, Instant};

use eyrie_design::Design;
use eyrie_geometry::Ratsnest;

const LAYERS: [u8; 6] = [1, 2, 3, 14, 15, 16];

fn main() -> Result<(), Box<dyn Error>> {
    measure("generated", generated_board("").as_bytes())?;
    measure("generated, with a logo in copper", generated_board(&logo()).as_bytes())?;
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")) {
        measure(path.rsplit('/').next().unwrap_or(&path), &std::fs::read(&path)?)?;
    }
    Ok(())
}

fn measure(name: &str, bytes: &[u8]) -> Result<(), Box<dyn Error>> {
    let start = Instant::now();
    let design = Design::read(bytes)?;
    let reading = start.elapsed();
    let (mut total, mut longest, mut is_done) = (Duration::ZERO, Duration::ZERO, false);
    let mut ratsnest = Ratsnest::new(&design);
    while !is_done {
        let start = Instant::now();
        is_done = ratsnest.step(&design);
        let step = start.elapsed();
        (total, longest) = (total + step, longest.max(step));
    }
    let ratio = total.as_secs_f64() / reading.as_secs_f64();
    println!(
        "RATSNEST on {name}: {total:.0?}, {ratio:.1} times reading it; longest step {longest:.0?}"
    );
    Ok(())
}

/// A picture as an importer draws it: 20,000 rectangles, one for each run of pixels.
fn logo() -> String {
    let run = |index: u32| {
        let (x, y) = (30.0 + 0.8 * f64::from(index % 50), 30.0 + 0.1 * f64::from(index / 50));
        let (right, top) = (x + 0.1 * f64::from(1 + index * 7 % 6), y + 0.1);
        format!(r#"<rectangle x1="{x}" y1="{y}" x2="{right}" y2="{top}" layer="1"/>"#)
    };
    (0..20_000).map(run).collect()
}

/// 100 mm square, with 1,600 signals of a via and three tracks, and a ground plane on each layer.
fn generated_board(plain: &str) -> String {
    let corners = [(0, 0), (100, 0), (100, 100), (0, 100)];
    let vertices = corners.map(|(x, y)| format!(r#"<vertex x="{x}" y="{y}"/>"#)).concat();
    let planes =
        LAYERS.map(|layer| format!(r#"<polygon width="0.2" layer="{layer}">{vertices}</polygon>"#));
    let mut signals = format!(r#"<signal name="GND">{}</signal>"#, planes.concat());
    for index in 0..1600_u32 {
        let (x, y) = (1.0 + 2.45 * f64::from(index % 40), 1.0 + 2.45 * f64::from(index / 40));
        signals +=
            &format!(r#"<signal name="S{index}"><via x="{x}" y="{y}" extent="1-16" drill="0.3"/>"#);
        for turn in 0..3 {
            let layer = LAYERS[(index + turn) as usize % LAYERS.len()];
            let (sin, cos) = f64::from(index * 7 + turn).sin_cos();
            let (x2, y2) = (x + 1.5 * cos, y + 1.5 * sin);
            signals += &format!(
                r#"<wire x1="{x}" y1="{y}" x2="{x2}" y2="{y2}" width="0.15" layer="{layer}"/>"#
            );
        }
        signals += "</signal>";
    }
    format!(
        r#"<eagle version="9.6.2"><drawing><board><plain>{plain}</plain><signals>{signals}</signals></board></drawing></eagle>"#
    )
}
