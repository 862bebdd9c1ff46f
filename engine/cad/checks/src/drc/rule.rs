//! The rules of the check, each with its name, EAGLE's number and its words.

/// Findings are listed in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rule {
    Overlap,
    AirWire,
    Clearance,
    Dimension,
    Width,
    DrillSize,
    DrillDistance,
    MicroViaSize,
    BlindViaRatio,
    Restrict,
    Keepout,
    LayerSetup,
    LayerAbuse,
    InvalidPolygon,
    WireStyle,
    NoVectorFont,
    WireStub,
    Angle,
    OffGrid,
    StopMask,
}

impl Rule {
    /// The kind, the code, and what a message says after its first object.
    pub fn row(self) -> (&'static str, Option<u16>, &'static str) {
        match self {
            Self::Overlap => ("overlap", Some(19), "touches"),
            Self::AirWire => ("air-wire", Some(21), "is not fully routed"),
            Self::Clearance => ("clearance", Some(5), "is too close to"),
            Self::Dimension => ("dimension", Some(4), "is too close to"),
            Self::Width => ("width", Some(3), "is too thin"),
            Self::DrillSize => ("drill-size", Some(1), "has too small a drill"),
            Self::DrillDistance => ("drill-distance", Some(2), "is drilled too close to"),
            Self::MicroViaSize => ("micro-via-size", None, "has too small a drill for a micro via"),
            Self::BlindViaRatio => ("blind-via-ratio", None, "has too small a drill for its depth"),
            Self::Restrict => ("restrict", Some(6), "is in the area restricted by"),
            Self::Keepout => ("keepout", Some(7), "overlaps"),
            Self::LayerSetup => ("layer-setup", None, "does not fit the layer setup"),
            Self::LayerAbuse => ("layer-abuse", None, "is on a layer for pads or vias"),
            Self::InvalidPolygon => ("invalid-polygon", None, "crosses itself"),
            Self::WireStyle => ("wire-style", None, "is dashed"),
            Self::NoVectorFont => ("no-vector-font", None, "is not in the vector font"),
            Self::WireStub => ("wire-stub", Some(23), "has a loose end"),
            Self::Angle => ("angle", Some(8), "is not at a multiple of 45 degrees"),
            Self::OffGrid => ("off-grid", None, "is not on the grid"),
            Self::StopMask => ("stop-mask", Some(18), "is printed on the mask opening of"),
        }
    }
}
