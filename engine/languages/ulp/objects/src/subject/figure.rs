//! What is drawn, in the coordinates of the drawing that it is seen in.

use eyrie_design::{
    Arc, Circle, Dimension, Figures, Frame, Hole, Placement, Point, Polygon, Rectangle, Wire,
};
use eyrie_geometry::{
    ContactXref, Sketch, contact_xrefs, dimension_sketch, frame_sketch, label_sketch,
    module_sketch, pin_sketch, port_sketch,
};

use super::{Found, OrMissing, Subject, missing};
use crate::Cursor;
use crate::object::{Kind, Pose, Site, Sketched};

impl<'w> Subject<'w> {
    pub(crate) fn figures(self) -> Found<&'w Figures> {
        Ok(match self.object.site {
            Site::Drawing => &self.board()?.plain,
            Site::Sheet(_) => &self.sheet()?.plain,
            Site::Element(_) | Site::Package(_) => &self.package()?.figures,
            _ => &self.symbol()?.figures,
        })
    }

    pub(crate) fn placement(self) -> Placement {
        let placement = match self.object.site {
            Site::Element(_) => self.element().ok().map(|element| element.placement()),
            Site::Gate(..) | Site::PartGate(.., Pose::Library) => {
                self.gate().ok().map(|gate| gate.placement())
            }
            Site::PartGate(.., Pose::Instance) => {
                self.instance().ok().flatten().map(|instance| instance.placement())
            }
            Site::PartGate(part, gate, Pose::CrossReference(beside)) => {
                let site = Site::PartGate(part, beside, Pose::Instance);
                let table = self.to(self.object.at(Kind::Instance, site)).contact_table();
                table.into_iter().find(|row| row.gate.gate == gate).map(|row| row.placement)
            }
            Site::ModuleInstance(..) => self.module_instance().ok().map(|it| it.placement()),
            _ => None,
        };
        placement.unwrap_or(Placement::IDENTITY)
    }

    pub(crate) fn place(self, point: Point) -> Point {
        self.placement().point(point)
    }

    /// The wires that the site stores.
    pub(crate) fn stored_wires(self) -> Found<&'w [Wire]> {
        Ok(match self.object.site {
            Site::Signal(_) => &self.signal()?.wires,
            Site::Segment(_) => &self.segment()?.wires,
            _ => &self.figures()?.wires,
        })
    }

    pub(crate) fn wire(self) -> Found<Wire> {
        let wire = match self.object.site {
            Site::Stroke(stroke) => return Ok(stroke.into()),
            Site::Signal(_) if self.object.kind == Kind::Wire => {
                return self.pick(&self.signal()?.wires).copied();
            }
            _ if self.object.kind == Kind::Wire => *self.pick(self.stored_wires()?)?,
            _ => self.polygon()?.edge(self.object.piece as usize).or_missing()?,
        };
        Ok(self.placement().wire(&wire))
    }

    pub(crate) fn arc(self) -> Found<(Arc, Wire)> {
        let wire = self.wire()?;
        Ok((wire.arc().or_missing()?, wire))
    }

    pub(crate) fn circle(self) -> Found<Circle> {
        if let Kind::SketchCircle(sketched) = self.object.kind {
            return super::nth(&self.sketch(sketched)?.circles, self.object.piece).copied();
        }
        Ok(self.placement().circle(self.pick(&self.figures()?.circles)?))
    }

    /// With `from` as the lower left corner.
    pub(crate) fn rectangle(self) -> Found<Rectangle> {
        let placed = self.placement().rectangle(self.pick(&self.figures()?.rectangles)?);
        let (one, other) = (placed.from, placed.to);
        let from = Point::new(one.x.min(other.x), one.y.min(other.y));
        Ok(Rectangle { from, to: Point::new(one.x.max(other.x), one.y.max(other.y)), ..placed })
    }

    pub(crate) fn hole(self) -> Found<Hole> {
        let hole = self.pick(&self.figures()?.holes)?;
        Ok(Hole { at: self.place(hole.at), ..*hole })
    }

    pub(crate) fn frame(self) -> Found<Frame> {
        Ok(self.placement().frame(self.pick(&self.figures()?.frames)?))
    }

    pub(crate) fn dimension(self) -> Found<Dimension> {
        Ok(self.placement().dimension(self.pick(&self.figures()?.dimensions)?))
    }

    pub(crate) fn stored_polygons(self) -> Found<&'w [Polygon]> {
        match self.object.site {
            Site::Signal(_) => Ok(&self.signal()?.polygons),
            _ => Ok(&self.figures()?.polygons),
        }
    }

    /// As it is stored, not placed.
    pub(crate) fn polygon(self) -> Found<&'w Polygon> {
        self.pick(self.stored_polygons()?)
    }

    pub(crate) fn area(self) -> Found<(Point, Point)> {
        if let Site::Area(min, max) = self.object.site { Ok((min, max)) } else { Err(missing()) }
    }

    pub(crate) fn sketch(self, sketched: Sketched) -> Found<Sketch> {
        Ok(match sketched {
            Sketched::Dimension => dimension_sketch(&self.dimension()?),
            Sketched::Frame => frame_sketch(&self.frame()?),
            Sketched::Label => self.label_sketch()?,
            Sketched::ModuleInstance => module_sketch(self.module()?, self.module_instance()?),
            Sketched::Pin => {
                let pads = self.connect().map_or("", |connect| &connect.pads);
                pin_sketch(self.pin()?, &self.placement(), pads)
            }
            Sketched::Port => port_sketch(self.module()?, self.port()?, &self.placement()),
        })
    }

    fn label_sketch(self) -> Found<Sketch> {
        let (schematic, label, id) =
            (self.schematic()?, self.label()?, self.sheet_id().or_missing()?);
        let (links, name) = (self.file.schematic_links(), &self.drawn_net()?.name);
        let text = schematic.label_text(links, (id.level.get(), id.sheet), name, label);
        Ok(label_sketch(label, text, schematic.xref_label_format(), self.reading()))
    }

    /// The relay contacts that are listed below an instance.
    pub(crate) fn contact_table(self) -> Vec<ContactXref> {
        let table = || {
            let (sheet, index) = self.gate_link().ok()?.instance?;
            let (schematic, links) = (self.schematic().ok()?, self.file.schematic_links());
            Some(contact_xrefs(schematic, links, self.level().get(), sheet, index as usize))
        };
        table().unwrap_or_default()
    }

    pub(crate) fn sketch_wires(self, sketched: Sketched) -> Found<Cursor> {
        Ok(Cursor::strokes(self.object, self.sketch(sketched)?.wires))
    }

    pub(crate) fn sketch_texts(self, sketched: Sketched) -> Found<Cursor> {
        Ok(self.pieces(Kind::SketchText(sketched), self.sketch(sketched)?.texts.len()))
    }

    /// A loop over the pieces of this object.
    pub(crate) fn pieces(self, kind: Kind, count: usize) -> Cursor {
        let cursor = Cursor::counting(self.as_kind(kind), count);
        cursor.making(|template, piece| crate::Object { piece, ..template })
    }

    /// The contact that a wire or polygon of an element's package extends.
    pub(crate) fn extended_contact(self) -> Option<u32> {
        let shapes = self.file.pad_shapes(self.package_id().ok()?)?;
        let owners = if self.object.kind == Kind::Wire { &shapes.wires } else { &shapes.polygons };
        *owners.get(self.object.index as usize)?
    }

    /// Whether a wire or polygon is listed under a contact of an element, and not its package.
    pub(crate) fn is_pad_shape(self) -> bool {
        matches!(self.object.site, Site::Element(_)) && self.extended_contact().is_some()
    }
}
