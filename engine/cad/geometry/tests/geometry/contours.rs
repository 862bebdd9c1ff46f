//! The order and winding that the manual promises for `contours()`.

use eyrie_design::Wire;
use eyrie_geometry::fill_wires;

use crate::boards::*;

/// Splits as programs do: a ring ends where a wire reaches its first point.
fn rings(wires: &[Wire]) -> Vec<&[Wire]> {
    let (mut rings, mut start) = (Vec::new(), 0);
    for (index, wire) in wires.iter().enumerate() {
        if wire.to == wires[start].from {
            rings.push(&wires[start..=index]);
            start = index + 1;
        } else {
            assert_eq!(wire.to, wires[index + 1].from);
        }
    }
    rings
}

fn clockwise_area(ring: &[Wire]) -> f64 {
    let ends = ring.iter().map(|wire| (mm(wire.from), mm(wire.to)));
    ends.map(|((x1, y1), (x2, y2))| (x2 * y1 - x1 * y2) / 2.0).sum()
}

#[test]
fn each_island_runs_clockwise_and_is_followed_by_its_holes() {
    let poured = Board::default()
        .signal("GND", &plane(""))
        .plain(r#"<circle x="10" y="10" radius="5" width="1" layer="41"/>"#)
        .signal("A", &(via((10.0, 10.0), "1-16") + &via((2.0, 2.0), "1-16")))
        .poured();
    let wires: Vec<Wire> = poured.contours(0).collect();
    let rings = rings(&wires);
    let is_island: Vec<bool> = rings.iter().map(|ring| clockwise_area(ring) > 0.0).collect();
    assert_eq!(is_island, [true, false, false, true, false]);
    assert_near(clockwise_area(rings[0]), 400.0);
    for (index, ring) in [(1, 0), (-1, 1), (-2, 2), (2, 3), (-3, 4)] {
        assert_eq!(poured.contours(index).collect::<Vec<_>>(), rings[ring]);
    }
    for index in [3, -4, i32::MAX, i32::MIN] {
        assert_eq!(poured.contours(index).count(), 0);
    }
}

#[test]
fn a_plane_that_is_worked_out_in_cells_comes_back_whole() {
    let places = (0..30)
        .flat_map(|x| (0..30).map(move |y| (2.0 + 3.0 * f64::from(x), 2.0 + 3.0 * f64::from(y))));
    let vias: String = places.map(|at| via(at, "1-16")).collect();
    let board = Board::default().signal("GND", &polygon((0.0, 0.0), (94.5, 94.0), ""));
    let wires: Vec<Wire> = board.signal("A", &vias).poured().contours(0).collect();
    let rings = rings(&wires);
    assert_eq!((rings.len(), rings[0].len()), (901, 4));
    assert!(rings[1..].iter().all(|hole| hole.len() == 16 && clockwise_area(hole) < 0.0));
}

#[test]
fn fill_lines_are_level_and_overlap() {
    let design = Board::default().plain(&plane("")).design();
    let lines = fill_wires(&design.board().unwrap().plain.polygons[0]);
    assert!(lines.iter().all(|line| line.from.y == line.to.y && line.length() == 20.0 * 320_000.0));
    let mut heights: Vec<f64> = lines.iter().map(|line| mm(line.from).1).collect();
    heights.extend([0.0, 20.0]);
    heights.sort_by(f64::total_cmp);
    assert!(heights.windows(2).all(|pair| pair[1] - pair[0] < 0.2));
    assert!(lines.len() <= 101);
}
