use std::sync::Arc;

use eyrie_protocol::view::{Accents, Frame, Look, Marks, Reply, Request, Source, Subject};
use eyrie_services::View;
use eyrie_shapes::{Bounds, Camera, DrawingId, ItemId, Kind, Parent, Point, Target};

use crate::{BOARD, SCHEMATIC, show, showing, source, subject};

/// On the ring of IC1's pad 1, which is on GND, and of its pad 4, which is on VCC.
const GROUND_PAD: (f64, f64) = (15.24, 30.5);
const SUPPLY_PAD: (f64, f64) = (15.24, 24.1);

fn color_at(view: &mut View, center: (f64, f64), highlight: &[Target]) -> [u8; 3] {
    let camera = Camera { center, scale: 100.0, ..Camera::sized(1, 1) };
    let look = Look { layers: Some(vec![17]), ..Look::default() };
    let accents = Accents { highlight: highlight.to_vec(), group: Vec::new() };
    let picture = view
        .answer(Request::Paint(Box::new(Frame { camera, look, accents, ..Frame::default() })))
        .1;
    *picture.expect("a picture").rgba().first_chunk().expect("a pixel")
}

#[test]
fn a_file_is_sent_once_and_a_bad_one_is_named() {
    let mut view = showing(subject(BOARD));
    let again = Subject {
        design: Some(Source { bytes: None, ..source(1, "") }),
        variant: "LOW_POWER".into(),
        ..Subject::default()
    };
    let summary = show(&mut view, again);
    assert_eq!((summary.parts.len(), summary.variants), (26, vec!["LOW_POWER".to_owned()]));
    assert!(summary.parts.contains(&("R4".into(), "1k".into())));
    let reply = view.answer(Request::Show(Look::default(), Box::new(subject("words")))).0;
    assert!(
        matches!(&reply, Reply::Failed(cause) if cause.contains("blinker") && cause.contains("not an EAGLE")),
        "{reply:?}"
    );
    assert!(matches!(view.answer(Request::Measure(Look::default())).0, Reply::Failed(_)));
}

#[test]
fn a_click_names_the_pad_its_part_and_its_signal() {
    let reply = showing(subject(BOARD))
        .answer(Request::Probe(Look::default(), Point::from(GROUND_PAD), 0.05))
        .0;
    let Reply::Probed { hits, .. } = reply else { panic!("{reply:?}") };
    let pad = hits.iter().find(|hit| hit.item.kind == Kind::Pad).expect("a pad");
    assert_eq!(
        (pad.label.as_str(), &pad.whole),
        ("Pad 1 of IC1 on GND", &Some(Target::Net("GND".into())))
    );
}

#[test]
fn a_highlight_brightens_its_net_and_fades_the_rest() {
    let mut view = showing(subject(BOARD));
    let mut greens = |net: &str| {
        [GROUND_PAD, SUPPLY_PAD].map(|at| color_at(&mut view, at, &[Target::Net(net.into())])[1])
    };
    // 0xB4 / 256 of 0xC8.
    assert_eq!(greens("not on this board"), [140, 140]);
    let [ground, supply] = greens("GND");
    assert!(ground > 200 && supply < 80, "{ground} {supply}");
}

#[test]
fn a_comparison_shows_what_was_removed() {
    let index = BOARD
        .split("<element ")
        .skip(1)
        .position(|tag| tag.starts_with("name=\"IC1\""))
        .expect("IC1");
    let marks = Marks {
        removed: vec![ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Element, index)],
        ..Marks::default()
    };
    let blank = "<eagle><drawing><board/></drawing></eagle>";
    let mut view =
        showing(Subject { before: Some((source(2, BOARD), Arc::new(marks))), ..subject(blank) });
    assert_eq!(color_at(&mut view, GROUND_PAD, &[]), [0xF0, 0x40, 0x5A]);
}

#[test]
fn a_part_is_found_on_its_own_sheet() {
    let mut view = showing(subject(SCHEMATIC));
    let mut sheet_of = |name: &str| match view
        .answer(Request::Locate(Look::default(), Target::Part(name.into())))
        .0
    {
        Reply::Located { drawing: DrawingId::Sheet { sheet, .. }, hit, .. } => {
            Some((sheet, hit?.label))
        }
        _ => None,
    };
    assert_eq!(
        ["IC1", "IC2", "IC3"].map(&mut sheet_of),
        [Some((0, "Part IC1".into())), Some((1, "Part IC2".into())), None]
    );
}

#[test]
fn a_box_takes_parts_by_their_origin_while_that_shows() {
    let mut view = showing(subject(BOARD));
    let around_c1 = Bounds::between(Point::new(27.2, 41.8), Point::new(27.4, 42.0));
    let mut group =
        |layers| match view.answer(Request::Group(Look { layers, ..Look::default() }, around_c1)).0
        {
            Reply::Grouped(members) => members,
            other => panic!("{other:?}"),
        };
    assert_eq!(
        group(None),
        [(ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Element, 0), 1)]
    );
    assert_eq!(group(Some(vec![1, 17, 21])), []);
}

#[test]
fn a_pad_is_labelled_only_when_it_is_large() {
    let mut view = showing(subject(BOARD));
    // Pads are green, so only lettering makes a pixel light in red.
    let mut has_lettering = |scale| {
        let camera = Camera { center: GROUND_PAD, scale, ..Camera::sized(200, 200) };
        let look = Look { layers: Some(vec![17]), ..Look::default() };
        let picture =
            view.answer(Request::Paint(Box::new(Frame { camera, look, ..Frame::default() }))).1;
        picture.expect("a picture").rgba().chunks(4).any(|pixel| pixel[0] > 128)
    };
    assert_eq!([has_lettering(5.0), has_lettering(50.0)], [false, true]);
}
