use eyrie_scene::{Subject, drawings};
use eyrie_shapes::{DrawingId, Kind};

use crate::{LAYERS, LIBRARY, boxes, design};

#[test]
fn each_kind_of_content_is_drawn() {
    let design = design(LAYERS, &format!("<library>{LIBRARY}</library>"));
    let ids: Vec<_> = drawings(&design).iter().map(|drawing| drawing.id).collect();
    assert_eq!(ids, [DrawingId::DeviceSet(0), DrawingId::Package(0), DrawingId::Symbol(0)]);
    let [set, package, symbol] = [0, 1, 2]
        .map(|at| Subject { drawing: ids[at], ..Subject::new(&design) }.scene().expect("listed"));
    assert_eq!(boxes(&package, 1, Kind::Smd), [[4000, -500, 6000, 500]]);
    assert_eq!(boxes(&package, 25, Kind::Text).len(), 1);
    assert_eq!(boxes(&symbol, 94, Kind::Wire), [[-100, -1100, 100, 1100]]);
    assert_eq!(boxes(&set, 94, Kind::Gate), [[9900, -1100, 10100, 1100]]);
    let pads =
        set.layers.iter().find(|layer| layer.number == 17).expect("the package beside the gate");
    assert!(pads.segments.iter().all(|segment| segment.end().x > 15.0));
}
