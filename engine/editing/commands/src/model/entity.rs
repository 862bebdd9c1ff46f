//! What has an id, and the gap that it leaves in its list when it is deleted.
//!
//! While commands work on a design, deleting moves nothing: an object keeps its position for as
//! long as it exists, and the index and the history rely on that. A list never ends in a gap, so
//! `is_empty` tells the truth; to look through one, use [`live`].

use eyrie_design::*;

/// No command makes so many objects.
const GAP: Span = Span::numbered(u32::MAX);

pub(crate) trait Entity: Clone + Default + PartialEq + 'static {
    /// False for what comes in short lists, which close up at once.
    const LEAVES_GAP: bool;

    fn id(&self) -> ObjectId;
    fn span_mut(&mut self) -> &mut Span;

    fn gap() -> Self {
        let mut gap = Self::default();
        *gap.span_mut() = GAP;
        gap
    }

    fn is_gap(&self) -> bool {
        self.id() == GAP.id()
    }
}

macro_rules! entities {
    ($leaves_gap:literal: $($name:ident)+) => {$(
        impl Entity for $name {
            const LEAVES_GAP: bool = $leaves_gap;
            fn id(&self) -> ObjectId { self.span.id() }
            fn span_mut(&mut self) -> &mut Span { &mut self.span }
        }
    )+};
}

entities! {
    true: Circle ContactRef Dimension Element Frame Gate Hole Instance Junction Label ModuleInstance
    Net Pad Part Pin Polygon Rectangle Segment Signal Smd Spline Text Via Wire
}

entities! {
    false: Attribute Class Connect Description DesignRules Device DeviceSet Grid Layer Library
    Module Package Package3d PinRef Sheet Symbol Technology VariantDef
}

pub(crate) fn live<T: Entity>(list: &[T]) -> impl DoubleEndedIterator<Item = &T> + Clone {
    list.iter().filter(|it| !it.is_gap())
}

/// Each with its position.
pub(crate) fn live_places<T: Entity>(list: &[T]) -> impl Iterator<Item = (usize, &T)> {
    list.iter().enumerate().filter(|(_, it)| !it.is_gap())
}

pub(crate) fn live_at<T: Entity>(list: &[T], position: usize) -> Option<&T> {
    list.get(position).filter(|it| !it.is_gap())
}

/// Looks from the end, where there is no gap.
pub(crate) fn has_several<T: Entity>(list: &[T]) -> bool {
    live(list).nth_back(1).is_some()
}

/// Something with lists, at any depth, that may have gaps.
pub(crate) trait Gapped: Clone {
    fn close_gaps(&mut self);

    fn without_gaps(&self) -> Self {
        let mut copy = self.clone();
        copy.close_gaps();
        copy
    }
}

/// `Type { its own lists; what holds further ones }`
macro_rules! gapped {
    ($($name:ident { $($list:ident)*; $($holder:ident)* })+) => {$(
        impl Gapped for $name {
            fn close_gaps(&mut self) {
                $(self.$list.retain(|it| !it.is_gap());)*
                $(self.$holder.close_gaps();)*
            }
        }
    )+};
}

gapped! {
    Figures { wires circles rectangles polygons texts holes frames dimensions splines; }
    Board { elements signals; plain signals }
    Signal { contact_refs polygons wires vias; }
    Schematic { ; modules circuit }
    Module { ; circuit }
    Circuit { parts; sheets }
    Sheet { module_instances instances busses nets; plain busses nets }
    Net { segments; segments }
    Segment { wires junctions labels; }
    Library { ; packages symbols device_sets }
    Package { pads smds; figures }
    Symbol { pins; figures }
    DeviceSet { gates; }
}

impl<T: Gapped> Gapped for Vec<T> {
    fn close_gaps(&mut self) {
        self.iter_mut().for_each(T::close_gaps);
    }
}

impl Gapped for Design {
    fn close_gaps(&mut self) {
        match &mut self.content {
            Content::Board(board) => board.close_gaps(),
            Content::Schematic(schematic) => schematic.close_gaps(),
            Content::Library(library) => library.close_gaps(),
        }
    }
}
