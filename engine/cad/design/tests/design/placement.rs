use eyrie_design::{Arc, Placement, Point, Polygon, Rotation, Vertex, mirrored_layer};

fn placement(rotation: &str) -> Placement {
    Placement::new(Point::new(100, 200), Rotation::parse(rotation).expect("it is an orientation"))
}

#[test]
fn turning_comes_before_mirroring() {
    let placed =
        ["R0", "R90", "MR0", "MR90", "R30"].map(|it| placement(it).point(Point::new(20, 10)));
    let expected = [(120, 210), (90, 220), (80, 210), (110, 220), (112, 219)];
    assert_eq!(placed, expected.map(|(x, y)| Point::new(x, y)));
}

#[test]
fn nested_orientations_place_like_one_after_the_other() {
    let all = ["R0", "R90", "R270", "MR0", "MR90", "SMR180"];
    let point = Point::new(20, 10);
    for (outer, inner) in all.iter().flat_map(|outer| all.map(|inner| (placement(outer), inner))) {
        let inner = Rotation::parse(inner).unwrap();
        let stepwise = outer.point(Placement::new(Point::default(), inner).point(point));
        assert_eq!(Placement::new(outer.origin(), outer.rotation(inner)).point(point), stepwise);
        assert_eq!(outer.unplaced(outer.point(point)), point);
    }
}

#[test]
fn mirroring_swaps_only_the_layers_of_a_side() {
    assert_eq!(
        [1, 2, 16, 20, 21, 42, 43, 51, 94].map(mirrored_layer),
        [16, 2, 1, 20, 22, 41, 43, 52, 94]
    );
}

#[test]
fn a_clockwise_arc_has_its_ends_swapped() {
    let arc = Arc::between(Point::new(1000, 0), Point::new(0, 1000), -270.0).unwrap();
    assert_eq!(Point::rounded(arc.center.0, arc.center.1), Point::new(0, 0));
    assert_eq!((arc.start, arc.start_angle, arc.end_angle), (Point::new(0, 1000), 90.0, 360.0));
    assert_eq!(arc.extremes().map(|at| at.x).min(), Some(-1000));
    assert_eq!(Arc::between(arc.start, arc.start, 90.0), None);
}

#[test]
fn a_disc_of_two_arcs_encloses_its_centre() {
    for (x, y, curve) in [(100, 0, 180.0), (0, 100, 180.0), (70, 70, -180.0), (-100, 0, -180.0)] {
        let corner = |at| Vertex { at, curve, ..Vertex::default() };
        let vertices = vec![corner(Point::new(x, y)), corner(Point::new(-x, -y))];
        let disc = Polygon { vertices, ..Polygon::default() };
        let inside =
            [(0, 0), (50, 20), (-50, -20), (90, 90)].map(|(x, y)| disc.encloses(Point::new(x, y)));
        assert_eq!(inside, [true, true, true, false], "{x} {y}");
    }
}
