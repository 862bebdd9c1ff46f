//! What is drawn, in the coordinates of the drawing that it is seen in.

use eyrie_design::{Arc, Circle, Dimension, Figures, Frame, Hole, Point, Rectangle, Wire};
use eyrie_geometry::{pieces, spline_wires};

use super::sketch::SketchView;
use super::{
    Fabrication, Found, OrMissing, PolygonView, SegmentView, SignalView, Subject, library, nth,
    polygon, site, text,
};
use crate::object::{Kind, Site, Sketched};
use crate::{Cursor, Object};

/// The loops that boards, sheets, packages and symbols share.
pub(crate) struct FigureLists<'w> {
    holder: Subject<'w>,
    figures: &'w Figures,
}

impl<'w> FigureLists<'w> {
    pub(super) fn new(holder: Subject<'w>, figures: &'w Figures) -> Self {
        Self { holder, figures }
    }

    pub fn circles(&self) -> Cursor {
        self.holder.each(Kind::Circle, &self.figures.circles)
    }

    pub fn dimensions(&self) -> Cursor {
        self.holder.each(Kind::Dimension, &self.figures.dimensions)
    }

    pub fn frames(&self) -> Cursor {
        self.holder.each(Kind::Frame, &self.figures.frames)
    }

    pub fn holes(&self) -> Cursor {
        self.holder.each(Kind::Hole, &self.figures.holes)
    }

    pub fn rectangles(&self) -> Cursor {
        self.holder.each(Kind::Rectangle, &self.figures.rectangles)
    }

    pub fn polygons(&self, kind: Kind) -> Cursor {
        polygon::each_of_kind(&self.holder, kind, &self.figures.polygons)
    }

    pub fn texts(&self) -> Cursor {
        let texts = self.holder.each(Kind::Text, &self.figures.texts);
        texts.keeping(|it| !text::is_detached(it) && text::says_something(it))
    }

    /// Programs know no splines, so those come as straight wires after the others.
    pub fn wires(&self) -> Cursor {
        let Subject { file, object } = self.holder;
        let mut wires = self.holder.each(Kind::Wire, &self.figures.wires);
        if matches!(object.site, Site::Element(_)) {
            wires = wires.keeping(|wire| !library::extends_a_contact(wire));
        }
        if self.figures.splines.is_empty() {
            return wires;
        }
        let placement = site::placement(&self.holder);
        let placed = |wire: Wire| Object::stroke(file.is_partner, &placement.wire(&wire));
        let curves = self.figures.splines.iter().flat_map(spline_wires).map(placed);
        wires.into_objects(file.world).chain(curves).collect()
    }

    pub fn arcs(&self) -> Cursor {
        self.holder
            .file
            .visit(self.wires())
            .filter_map(|it| WireView::of(&it).ok()?.arc())
            .collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct WireView {
    in_partner: bool,
    pub wire: Wire,
}

impl WireView {
    pub fn of(it: &Subject) -> Found<Self> {
        let placed = |wire: &Wire| site::placement(it).wire(wire);
        let wire = match it.object.site {
            Site::Stroke(stroke) => stroke.into(),
            _ if it.object.kind != Kind::Wire => {
                placed(&PolygonView::of(it)?.polygon.edge(it.object.piece as usize).or_missing()?)
            }
            Site::Signal(_) => *it.pick(&SignalView::of(it)?.signal.wires)?,
            Site::Segment(_) => placed(it.pick(&SegmentView::of(it)?.segment.wires)?),
            _ => placed(it.pick(&site::figures(it)?.wires)?),
        };
        Ok(Self { in_partner: it.object.in_partner, wire })
    }

    pub fn arc(&self) -> Option<Object> {
        self.wire.arc().map(|_| Object::stroke(self.in_partner, &self.wire).as_kind(Kind::Arc))
    }

    pub fn dashes(&self) -> Cursor {
        Cursor::strokes(self.in_partner, pieces(&self.wire))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ArcView {
    pub arc: Arc,
    pub wire: Wire,
}

impl ArcView {
    pub fn of(it: &Subject) -> Found<Self> {
        let wire = WireView::of(it)?.wire;
        Ok(Self { arc: wire.arc().or_missing()?, wire })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct CircleView {
    pub circle: Circle,
}

impl CircleView {
    pub fn of(it: &Subject) -> Found<Self> {
        let circle = match it.object.kind {
            Kind::SketchCircle(sketched) => {
                *nth(&SketchView::of(it, sketched)?.sketch.circles, it.object.piece)?
            }
            _ => site::placement(it).circle(it.pick(&site::figures(it)?.circles)?),
        };
        Ok(Self { circle })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct RectangleView {
    /// With `from` as the lower left corner.
    pub rectangle: Rectangle,
}

impl RectangleView {
    pub fn of(it: &Subject) -> Found<Self> {
        let placed = site::placement(it).rectangle(it.pick(&site::figures(it)?.rectangles)?);
        let (one, other) = (placed.from, placed.to);
        let from = Point::new(one.x.min(other.x), one.y.min(other.y));
        let to = Point::new(one.x.max(other.x), one.y.max(other.y));
        Ok(Self { rectangle: Rectangle { from, to, ..placed } })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct HoleView<'w> {
    pub fabrication: Fabrication<'w>,
    pub hole: Hole,
}

impl<'w> HoleView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let hole = it.pick(&site::figures(it)?.holes)?;
        let hole = Hole { at: site::placement(it).point(hole.at), ..*hole };
        Ok(Self { fabrication: Fabrication(it.file.data), hole })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct FrameView<'w> {
    it: Subject<'w>,
    pub frame: Frame,
}

impl<'w> FrameView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { it: *it, frame: site::placement(it).frame(it.pick(&site::figures(it)?.frames)?) })
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&self.it, Sketched::Frame)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct DimensionView<'w> {
    it: Subject<'w>,
    pub dimension: Dimension,
}

impl<'w> DimensionView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let stored = it.pick(&site::figures(it)?.dimensions)?;
        Ok(Self { it: *it, dimension: site::placement(it).dimension(stored) })
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&self.it, Sketched::Dimension)
    }
}
