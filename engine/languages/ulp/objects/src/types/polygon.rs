//! Polygons, in EAGLE's one type and Fusion's three.

use eyrie_design::{Point, Polygon, Pour, Wire};
use eyrie_geometry::{CopperCache, Poured, fill_wires};

use crate::object::{Kind, Site};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Argument, Cursor};

object_type! {
    UL_POLYGON, "A filled area. In a signal it is poured around other copper.", |it, polygon = polygon|
    data {
        isolate: int = polygon.isolate.unwrap_or(0), "The least gap to other signals that it asks for.";
        layer: int = it.placement().layer(polygon.layer), "The layer it is on.";
        orphans: int = polygon.orphans, "1 if islands without a connection are kept.";
        pour: int = polygon.pour as i32, "Solid, hatched or a cutout, as a POLYGON_POUR_ constant.";
        rank: int = it.rank(polygon), "Where polygons overlap, the lower rank wins.";
        spacing: int = polygon.hatch_spacing(), "The distance between hatch lines.";
        thermals: int = polygon.thermals, "1 if pads are joined to it by spokes.";
        width: int = polygon.width, "The width of the pen it is drawn with.";
    }
    loops {
        contours[index: int?]: UL_WIRE = it.contours(index)?,
            "The edges of the poured copper, or before RATSNEST the outline. An index picks one island (1, 2, …) or one hole (-1, -2, …).";
        fillings: UL_WIRE = it.fillings()?, "The strokes that fill it. A signal's polygon has none before RATSNEST.";
        wires: UL_WIRE = it.edges()?, "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYPOUR, "A signal's poured copper.", |it, polygon = polygon|
    data {
        hatched: int = polygon.pour == Pour::Hatch, "1 if it is a mesh of lines.";
        isolate: int = polygon.isolate.unwrap_or(0), "The least gap to other signals that it asks for.";
        layer: int = polygon.layer, "The layer it is on.";
        orphans: int = polygon.orphans, "1 if islands without a connection are kept.";
        pour: int = polygon.pour as i32, "Solid or hatched, as a POLYGON_POUR_ constant.";
        rank: int = it.rank(polygon), "Where pours overlap, the lower rank wins.";
        spacing: int = polygon.hatch_spacing(), "The distance between hatch lines.";
        thermals: int = polygon.thermals, "1 if pads are joined to it by spokes.";
        thermalWidth: int = polygon.thermal_width.unwrap_or(polygon.width), "The width of those spokes.";
        width: int = polygon.width, "The narrowest copper that it leaves.";
    }
    loops {
        contours[index: int?]: UL_WIRE = it.contours(index)?,
            "The edges of the copper. An index picks one island (1, 2, …) or one hole (-1, -2, …).";
        fillings: UL_WIRE = if polygon.pour == Pour::Hatch { it.fillings()? } else { Cursor::default() },
            "The lines of a hatched pour.";
        wires: UL_WIRE = it.edges()?, "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYSHAPE, "A filled area that is not poured.", |it, polygon = polygon|
    data {
        layer: int = it.placement().layer(polygon.layer), "The layer it is on.";
    }
    loops {
        contours: UL_WIRE = it.straight_outline()?, "The outline as straight wires, clockwise.";
        wires: UL_WIRE = it.edges()?, "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYCUTOUT, "An area that pours keep out of.", |it, polygon = polygon|
    data {
        layer: int = it.placement().layer(polygon.layer), "The layer it is on.";
    }
    loops {
        contours: UL_WIRE = it.straight_outline()?, "The outline as straight wires, clockwise.";
        wires: UL_WIRE = it.edges()?, "The outline as it was drawn.";
    }
}

impl<'w> Subject<'w> {
    /// The site's polygons that count as this kind.
    pub(crate) fn polygons(self, kind: Kind) -> Found<Cursor> {
        let polygons = self.each(kind, self.stored_polygons()?);
        Ok(polygons.keeping(|polygon| polygon.is_of_its_kind() && !polygon.is_pad_shape()))
    }

    pub(crate) fn is_of_its_kind(self) -> bool {
        let is_cutout = self.polygon().is_ok_and(|polygon| polygon.pour == Pour::Cutout);
        self.object.kind == Kind::Polygon || is_cutout == (self.object.kind == Kind::PolyCutout)
    }

    /// EAGLE keeps a cutout in a signal of its own; Fusion lists it with the board.
    pub(crate) fn board_cutouts(self) -> Found<Cursor> {
        let mut cutouts = Vec::new();
        for holder in [self].into_iter().chain(self.visit(self.signals()?)) {
            cutouts.extend(holder.polygons(Kind::PolyCutout)?.into_objects(self.world));
        }
        Ok(cutouts.into())
    }

    /// A signal's polygons rank from 1, though the file leaves that out.
    fn rank(self, polygon: &Polygon) -> u8 {
        polygon.rank.max(u8::from(matches!(self.object.site, Site::Signal(_))))
    }

    pub(crate) fn edges(self) -> Found<Cursor> {
        Ok(self.pieces(Kind::Edge, self.polygon()?.corners().len()))
    }

    /// Fusion pours without being asked, so its types do too.
    fn poured(self) -> Option<&'w Poured> {
        let Site::Signal(signal) = self.object.site else { return None };
        let on_demand = || self.world.copper.as_ref().map(CopperCache::complete);
        let is_fusion = self.object.kind == Kind::PolyPour;
        let pours = self.world.pours.as_deref().or_else(|| is_fusion.then(on_demand)?)?;
        pours.polygon(signal as usize, self.object.index as usize)
    }

    fn contours(self, index: Argument) -> Found<Cursor> {
        let (index, polygon) = (index.int().unwrap_or(0), self.polygon()?);
        let is_stored = self.object.kind == Kind::PolyPour && !polygon.stored_fill.is_empty();
        if is_stored && self.world.pours.is_none() {
            return Ok(Cursor::strokes(self.object, stored_contours(polygon, index)));
        }
        match self.poured() {
            Some(poured) => Ok(Cursor::strokes(self.object, poured.contours(index).collect())),
            None if matches!(index, 0 | 1) => self.edges(),
            None => Ok(Cursor::default()),
        }
    }

    fn fillings(self) -> Found<Cursor> {
        let wires = match self.object.site {
            Site::Signal(_) => self.poured().map(Poured::fillings).unwrap_or_default(),
            _ => fill_wires(&self.placement().polygon(self.polygon()?)),
        };
        Ok(Cursor::strokes(self.object, wires))
    }

    fn straight_outline(self) -> Found<Cursor> {
        let polygon = self.placement().polygon(self.polygon()?);
        Ok(Cursor::strokes(self.object, ring(&polygon, &polygon.flattened(), true)))
    }
}

/// The edges of the copper that Fusion has stored, chosen as by `Poured::contours`.
fn stored_contours(polygon: &Polygon, index: i32) -> Vec<Wire> {
    let (mut wires, mut holes) = (Vec::new(), 0);
    for (number, island) in (1..).zip(&polygon.stored_fill) {
        if index == 0 || index == number {
            wires.extend(ring(polygon, &island.outline, true));
        }
        for hole in &island.holes {
            holes -= 1;
            if index == 0 || index == holes {
                wires.extend(ring(polygon, hole, false));
            }
        }
    }
    wires
}

fn ring(polygon: &Polygon, corners: &[Point], clockwise: bool) -> Vec<Wire> {
    let pen = Wire { width: polygon.width, layer: polygon.layer, ..Wire::default() };
    let ends = corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(from, to)| from != to);
    let wires: Vec<_> = ends.map(|(&from, &to)| Wire { from, to, ..pen }).collect();
    let cross = |wire: &Wire| {
        let ((x1, y1), (x2, y2)) = (wire.from.to_f64(), wire.to.to_f64());
        x1 * y2 - x2 * y1
    };
    if (wires.iter().map(cross).sum::<f64>() < 0.0) == clockwise {
        return wires;
    }
    wires.into_iter().rev().map(|wire| Wire { from: wire.to, to: wire.from, ..wire }).collect()
}
