//! On random boards, poured copper keeps its distance from every other signal.

use eyrie_design::{Wire, to_mm};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::boards::*;

/// Twenty nanometres, for rounding to editor units.
const ROUNDING: f64 = 20e-6;

#[derive(Clone, Debug)]
enum Thing {
    Track {
        to: Mm,
        width: f64,
    },
    /// Half a circle above its centre.
    Arc {
        radius: f64,
        width: f64,
    },
    Via,
    Pad,
    Smd {
        angle: f64,
    },
    /// A polygon of a lower rank.
    Patch {
        size: Mm,
    },
}

fn place() -> impl Strategy<Value = Mm> {
    // A coarse grid makes things touch and line up, which is where clipping goes wrong.
    let axis = || prop_oneof![-1.0..21.0, (0..80).prop_map(|step| f64::from(step) / 4.0)];
    (axis(), axis())
}

fn thing() -> impl Strategy<Value = Thing> {
    prop_oneof![
        (place(), 0.0..1.0).prop_map(|(to, width)| Thing::Track { to, width }),
        (0.3..4.0, 0.0..1.0).prop_map(|(radius, width)| Thing::Arc { radius, width }),
        Just(Thing::Via),
        Just(Thing::Pad),
        (0..3600).prop_map(|tenths| Thing::Smd { angle: f64::from(tenths) / 10.0 }),
        (0.5..4.0, 0.5..4.0).prop_map(|size| Thing::Patch { size }),
    ]
}

/// Lines that trace a thing, how far its copper reaches from them, and its design rule.
fn add(
    board: Board,
    name: &str,
    at @ (x, y): Mm,
    thing: &Thing,
) -> (Board, String, Vec<Mm>, f64, f64) {
    match *thing {
        Thing::Track { to, width } => {
            (board, wire(at, to, width, 1), vec![at, to], width / 2.0, 0.2)
        }
        Thing::Arc { radius, width } => {
            let xml =
                wire((x + radius, y), (x - radius, y), width, 1).replace("/>", r#" curve="180"/>"#);
            let angles = (0..=180).map(|degrees| f64::from(degrees).to_radians());
            let trace = angles.map(|angle| (x + radius * angle.cos(), y + radius * angle.sin()));
            // These chords stray from the arc by up to 0.0002 mm.
            (board, xml, trace.collect(), width / 2.0 - 0.0002, 0.2)
        }
        Thing::Via => (board, via(at, "1-16"), vec![at, at], 0.6, 0.4),
        Thing::Pad => (board.element(name, "PAD", at, "R0"), contact(name), vec![at, at], 1.0, 0.3),
        Thing::Smd { angle } => {
            let (sin, cos) = angle.to_radians().sin_cos();
            let corners =
                [(-1.0, -0.5), (1.0, -0.5), (1.0, 0.5), (-1.0, 0.5), (-1.0, -0.5), (1.0, 0.5)];
            let trace = corners.map(|(dx, dy)| (x + dx * cos - dy * sin, y + dx * sin + dy * cos));
            (
                board.element(name, "SMD", at, &format!("R{angle}")),
                contact(name),
                trace.into(),
                0.0,
                0.3,
            )
        }
        Thing::Patch { size } => {
            (board, polygon(at, (x + size.0, y + size.1), r#"orphans="yes""#), Vec::new(), 0.0, 0.2)
        }
    }
}

fn distance(wire: &Wire, c: Mm, d: Mm) -> f64 {
    let (a, b) = (mm(wire.from), mm(wire.to));
    let side = |p: Mm, q: Mm, r: Mm| (q.0 - p.0) * (r.1 - p.1) - (q.1 - p.1) * (r.0 - p.0);
    let crosses = side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0;
    let ends =
        [(a, c, d), (b, c, d), (c, a, b), (d, a, b)].map(|(p, q, r)| distance_to_line(p, q, r));
    (if crosses { 0.0 } else { ends.into_iter().fold(f64::MAX, f64::min) })
        - to_mm(wire.width) / 2.0
}

fn assert_clear(copper: &[Wire], from: Mm, to: Mm, least: f64) {
    let is_near = |wire: &&Wire| {
        let (low, high) = (to_mm(wire.from.y.min(wire.to.y)), to_mm(wire.from.y.max(wire.to.y)));
        low - least - 1.0 < from.1.max(to.1) && from.1.min(to.1) < high + least + 1.0
    };
    for wire in copper.iter().filter(is_near) {
        let gap = distance(wire, from, to);
        assert!(gap >= least - ROUNDING, "{wire:?} is {gap} from {from:?} {to:?}, not {least}");
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 48,
        rng_seed: RngSeed::Fixed(0x45_79_72_69_65),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn poured_copper_keeps_its_clearance(
        things in prop::collection::vec((place(), thing(), prop::bool::weighted(0.3)), 1..24),
        isolate in prop_oneof![Just(0.0), 0.0..0.8],
        pour in prop_oneof![Just("solid"), Just("hatch")],
    ) {
        let (mut board, mut traces) = (Board::default(), Vec::new());
        let mut own = plane(&format!(r#"rank="2" orphans="yes" isolate="{isolate}" pour="{pour}""#));
        for (index, (at, thing, is_own)) in things.iter().enumerate() {
            let (name, xml, trace, reach, rule);
            name = format!("T{index}");
            (board, xml, trace, reach, rule) = add(board, &name, *at, thing);
            if *is_own {
                own += &xml;
            } else {
                board = board.signal(&name, &xml);
                traces.push((trace, reach + f64::max(rule, isolate)));
            }
        }
        let pours = board.signal("GND", &own).pours();
        let copper = plotted(pours.polygon(traces.len(), 0).unwrap());
        for (signal, (trace, least)) in traces.iter().enumerate() {
            trace.windows(2).for_each(|line| assert_clear(&copper, line[0], line[1], *least));
            for wire in pours.polygon(signal, 0).map(plotted).unwrap_or_default() {
                assert_clear(&copper, mm(wire.from), mm(wire.to), least + to_mm(wire.width) / 2.0);
            }
        }
        prop_assert!(copper.len() > 20, "something is poured");
    }

    #[test]
    fn no_coordinates_make_pouring_panic(
        numbers in prop::collection::vec(prop_oneof![Just(0.0), -6700.0..6700.0, -1.0..1.0], 14),
        curve in prop_oneof![Just(0.0), Just(359.9), Just(1e-7), -360.0..360.0],
    ) {
        let at = |index: usize| (numbers[index], numbers[index + 1]);
        let curved = |xml: String| xml.replacen("/>", &format!(r#" curve="{curve}"/>"#), 1);
        let outline = polygon(at(0), at(2), &format!(r#"isolate="{}""#, numbers[4].abs()))
            .replace(r#"width="0.2""#, &format!(r#"width="{}""#, numbers[5].abs()));
        let pours = Board::default()
            .element("P", "SMD", at(6), "R33")
            .signal("GND", &(curved(outline) + &contact("P")))
            .signal("A", &curved(wire(at(8), at(10), numbers[12].abs(), 1)))
            .pours();
        prop_assert!(plotted(pours.polygon(0, 0).unwrap()).len() < 200_000);
    }
}
