//! Whether two copies of a package are the same.

use eyrie_design::{Package, same_name};

/// Apart from the `@1` that EAGLE appends where a file already has a package of that name.
pub(super) fn have_one_name(one: &Package, other: &Package) -> bool {
    let [one, other] = [one, other].map(|package| match package.name.rsplit_once('@') {
        Some((stem, copy)) if copy.parse::<u32>().is_ok() => stem,
        _ => &package.name,
    });
    same_name(one, other)
}

/// The first kind of object in which they differ. Their order and descriptions do not count.
pub(super) fn difference(one: &Package, other: &Package) -> Option<&'static str> {
    let (ours, theirs) = (&one.figures, &other.figures);
    let kinds = [
        ("pads", are_alike(&one.pads, &other.pads)),
        ("smds", are_alike(&one.smds, &other.smds)),
        ("holes", are_alike(&ours.holes, &theirs.holes)),
        ("wires", are_alike(&ours.wires, &theirs.wires)),
        ("polygons", are_alike(&ours.polygons, &theirs.polygons)),
        ("rectangles", are_alike(&ours.rectangles, &theirs.rectangles)),
        ("circles", are_alike(&ours.circles, &theirs.circles)),
        ("texts", are_alike(&ours.texts, &theirs.texts)),
        ("frames", are_alike(&ours.frames, &theirs.frames)),
        ("dimensions", are_alike(&ours.dimensions, &theirs.dimensions)),
        ("splines", are_alike(&ours.splines, &theirs.splines)),
    ];
    kinds.into_iter().find(|(_, are_alike)| !are_alike).map(|(kind, _)| kind)
}

/// Figures have no order of their own, but their debug form holds all their content.
fn are_alike<T: PartialEq + std::fmt::Debug>(one: &[T], other: &[T]) -> bool {
    let sorted = |list: &[T]| {
        let mut forms = Vec::from_iter(list.iter().map(|it| format!("{it:?}")));
        forms.sort_unstable();
        forms
    };
    one == other || (one.len() == other.len() && sorted(one) == sorted(other))
}
