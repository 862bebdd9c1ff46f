//! Polygons, as they are drawn and as they are poured.

use eyrie_design::{Point, Polygon, Pour, Wire};
use eyrie_geometry::{CopperCache, Poured, fill_wires};

use super::{Found, SignalView, Subject, library, site};
use crate::Cursor;
use crate::object::{Kind, Site};

/// Those of a site's polygons that count as this kind.
pub(super) fn each_of_kind(holder: &Subject, kind: Kind, polygons: &[Polygon]) -> Cursor {
    holder.each(kind, polygons).keeping(|it| {
        let is_cutout = || PolygonView::of(it).is_ok_and(|it| it.polygon.pour == Pour::Cutout);
        let kind = it.object.kind;
        (kind == Kind::Polygon || is_cutout() == (kind == Kind::PolyCutout))
            && !library::extends_a_contact(it)
    })
}

#[derive(Clone, Copy)]
pub(crate) struct PolygonView<'w> {
    it: Subject<'w>,
    /// As it is stored, not placed.
    pub polygon: &'w Polygon,
}

impl<'w> PolygonView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let polygons = match it.object.site {
            Site::Signal(_) => &SignalView::of(it)?.signal.polygons,
            _ => &site::figures(it)?.polygons,
        };
        Ok(Self { it: *it, polygon: it.pick(polygons)? })
    }

    fn signal(&self) -> Option<usize> {
        if let Site::Signal(signal) = self.it.object.site { Some(signal as usize) } else { None }
    }

    fn strokes(&self, wires: Vec<Wire>) -> Cursor {
        Cursor::strokes(self.it.object.in_partner, wires)
    }

    pub fn layer(&self) -> u8 {
        site::placement(&self.it).layer(self.polygon.layer)
    }

    /// A signal's polygons rank from 1, though the file leaves that out.
    pub fn rank(&self) -> u8 {
        self.polygon.rank.max(self.signal().is_some().into())
    }

    pub fn edges(&self) -> Cursor {
        self.it.pieces(Kind::Edge, self.polygon.corners().len())
    }

    /// Fusion pours without being asked, so its types do too.
    fn poured(&self) -> Option<&'w Poured> {
        let (Subject { file, object }, signal) = (self.it, self.signal()?);
        let copper = file.world.copper.as_ref().filter(|_| object.kind == Kind::PolyPour);
        let pours = file.world.pours().or_else(|| copper.map(CopperCache::complete))?;
        pours.polygon(signal, object.index as usize)
    }

    pub fn contours(&self, index: i32) -> Cursor {
        let is_stored =
            self.it.object.kind == Kind::PolyPour && !self.polygon.stored_fill.is_empty();
        if is_stored && self.it.file.world.pours.is_none() {
            return self.strokes(stored_contours(self.polygon, index));
        }
        match self.poured() {
            Some(poured) => self.strokes(poured.contours(index).collect()),
            None if matches!(index, 0 | 1) => self.edges(),
            None => Cursor::default(),
        }
    }

    pub fn fillings(&self) -> Cursor {
        self.strokes(match self.signal() {
            Some(_) => self.poured().map(Poured::fillings).unwrap_or_default(),
            None => fill_wires(&site::placement(&self.it).polygon(self.polygon)),
        })
    }

    pub fn straight_outline(&self) -> Cursor {
        let polygon = site::placement(&self.it).polygon(self.polygon);
        self.strokes(ring(&polygon, &polygon.flattened(), true))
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
