//! The difference between two states of one drawing, object by object.

use eyrie_design::*;
use eyrie_geometry::{Reading, text_corners};
use eyrie_shapes::{Bounds, DrawingId, ItemId, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::words::{self, Differences};
use super::{ChangeKind, Comparison};
use crate::index::Lookup;
use crate::model::entity::Entity;
use crate::model::object::{self, Seen};
use crate::model::parts;

#[derive(Clone, Copy)]
struct Found<'a> {
    lookup: Lookup<'a>,
    id: ItemId,
    seen: Seen<'a>,
}

impl<'a> Found<'a> {
    fn each(lookup: Lookup<'a>, drawing: Option<DrawingId>, visit: &mut dyn FnMut(Self)) {
        let Some(drawing) = drawing else { return };
        object::walk(lookup.design, drawing, &mut |id, seen| {
            // Signals report their airwires, and parts the values of their attributes.
            let is_listed = match seen {
                Seen::Wire(wire) => wire.layer != layer::UNROUTED || id.parent == Parent::Drawing,
                Seen::Attribute(attribute) => attribute.shown_lettering().is_some(),
                _ => true,
            };
            if is_listed {
                visit(Self { lookup, id, seen });
            }
        });
    }

    fn holder(self) -> Option<Seen<'a>> {
        object::get(self.lookup.design, self.id.owner()?)
    }

    /// The name and the id of its part, signal, net or bus.
    fn owner(self) -> Option<(&'a str, ObjectId)> {
        let sheet = || object::sheet(self.lookup.design, self.id.drawing);
        let net = |net: &'a Net| (net.name.as_str(), net.id());
        match self.id.parent {
            Parent::Signal(index) => {
                let signal = self.lookup.design.board()?.signals.get(index as usize)?;
                Some((&signal.name, signal.id()))
            }
            Parent::Net { net: index, .. } => sheet()?.nets.get(index as usize).map(net),
            Parent::Bus { bus, .. } => sheet()?.busses.get(bus as usize).map(net),
            _ => self.holder().and_then(|holder| Some((holder.name()?, holder.id()))),
        }
    }

    fn subject(self) -> String {
        if let Seen::Instance(instance) = self.seen {
            return self.lookup.instance_name(self.id.drawing, instance);
        }
        words::subject(self.lookup.design, self.seen, self.owner().map(|(name, _)| name))
    }

    fn ids(self) -> [ObjectId; 2] {
        [self.seen, self.holder().unwrap_or(self.seen)].map(Seen::id)
    }
}

impl<'a> Comparison<'a> {
    /// `place` follows each subject, as in " in package R0603".
    pub(super) fn drawing(&mut self, old: Option<DrawingId>, new: Option<DrawingId>, place: &str) {
        let (mut olds, mut positions) = (Vec::new(), FxHashMap::default());
        Found::each(self.old, old, &mut |found| {
            positions.insert(found.seen.id(), olds.len());
            olds.push(Some(found));
        });
        // The texts of a part come and go with it. A walk passes the parts before their texts.
        let mut lasting = FxHashSet::default();
        let is_due = |found: Found, lasting: &FxHashSet<ObjectId>| {
            found.holder().is_none_or(|holder| lasting.contains(&holder.id()))
        };
        Found::each(self.new, new, &mut |after| {
            let before = positions.get(&after.seen.id()).and_then(|at| olds[*at].take());
            if before.is_some() && object::as_parent(after.id).is_some() {
                lasting.insert(after.seen.id());
            }
            if is_due(before.unwrap_or(after), &lasting) {
                self.object([before, Some(after)], new, place);
            }
        });
        for before in olds.into_iter().flatten().filter(|it| is_due(*it, &lasting)) {
            self.object([Some(before), None], new, place);
        }
    }

    fn object(&mut self, states: [Option<Found<'a>>; 2], drawing: Option<DrawingId>, place: &str) {
        let alteration;
        let (found, kind, words) = match states {
            [Some(before), Some(after)] => {
                let Some(words) = self.alteration(before, after) else { return };
                alteration = words;
                (before, ChangeKind::Altered, alteration.as_str())
            }
            [None, Some(after)] => (after, ChangeKind::Added, "added"),
            [Some(before), None] => (before, ChangeKind::Removed, "removed"),
            [None, None] => return,
        };
        let change = self.add(kind, [&found.subject(), place, " ", words].concat(), &found.ids());
        change.drawing = drawing;
        [change.before, change.after] = states.map(|state| state.map(|it| it.id));
        let each = states.into_iter().flatten().map(|it| bounds(it.lookup, it.id.drawing, it.seen));
        change.bounds = each.fold(Bounds::default(), Bounds::union);
    }

    fn alteration(&self, old: Found, new: Found) -> Option<String> {
        let mut differences = Differences::default();
        if let Some(((old, was), (name, is))) = old.owner().zip(new.owner()) {
            differences.say(was != is && old != name, || format!("joined {name}"));
        }
        if old.seen != new.seen {
            let mut moved = old.seen.owned();
            // A text that has only followed its part is not worth a line.
            if let Some((was, is)) = old.holder().zip(new.holder())
                && let Some(((from, old), (to, new))) =
                    was.origin().zip(was.rotation()).zip(is.origin().zip(is.rotation()))
            {
                object::Motion::between(from, old, new).apply(&mut moved);
                object::Motion::shift(from, to).apply(&mut moved);
            }
            let is_near = |one: Point, other: Point| one.distance(other) < 10.0;
            if let Some((moved, new)) = moved.lettering_mut().zip(new.seen.lettering())
                && is_near(moved.at, new.at)
            {
                moved.at = new.at;
            }
            differences.objects(self.new.design, moved.seen(), new.seen);
            let has_own_lines =
                matches!(new.seen, Seen::Element(_) | Seen::Instance(_) | Seen::Attribute(_));
            differences.say(differences.0.is_empty() && !has_own_lines, || "changed".into());
        }
        (!differences.0.is_empty()).then(|| differences.0.join(", "))
    }
}

/// In millimetres.
pub(super) fn bounds(lookup: Lookup, drawing: DrawingId, seen: Seen) -> Bounds {
    let design = lookup.design;
    let mut all = Bounds::default();
    let mut add = |at: Point, margin: Coord| {
        let at = eyrie_shapes::Point::new(to_mm(at.x) as f32, to_mm(at.y) as f32);
        all = all.union(Bounds::between(at, at).grown(to_mm(margin) as f32));
    };
    let mut wire = |wire: &Wire, by: &Placement| {
        let points =
            [wire.from, wire.to].into_iter().chain(wire.arc().into_iter().flat_map(Arc::extremes));
        points.for_each(|at| add(by.point(at), wire.width / 2));
    };
    let mut figures =
        |figures: &Figures, by: &Placement| figures.wires.iter().for_each(|it| wire(it, by));
    match seen {
        Seen::Wire(it) => wire(it, &Placement::IDENTITY),
        Seen::Polygon(it) => it.edges().for_each(|edge| wire(&edge, &Placement::IDENTITY)),
        Seen::Element(element) => {
            if let Some(package) = parts::package_of(design, element) {
                let by = element.placement();
                figures(&package.figures, &by);
                package
                    .contacts()
                    .for_each(|contact| add(by.point(contact.at()), UNITS_PER_MM / 2));
            }
        }
        Seen::Instance(instance) => {
            if let Some(symbol) = lookup.symbol_of(drawing, instance) {
                let by = instance.placement();
                figures(&symbol.figures, &by);
                symbol.pins.iter().for_each(|pin| add(by.point(pin.at), 0));
            }
        }
        _ => {}
    }
    let margin = match seen {
        Seen::Circle(it) => it.radius.saturating_add(it.width / 2),
        Seen::Hole(Hole { drill, .. }) => drill / 2,
        Seen::Via(Via { drill, diameter, .. }) | Seen::Pad(Pad { drill, diameter, .. }) => {
            *drill.max(diameter)
        }
        Seen::Smd(it) => it.dx.max(it.dy) / 2,
        Seen::Pin(it) => it.length.editor_units(),
        Seen::Label(_) | Seen::Attribute(_) => {
            seen.lettering().map_or(0, |it| it.size.saturating_mul(3))
        }
        Seen::Junction(_) | Seen::Gate(_) | Seen::ModuleInstance(_) => UNITS_PER_MM,
        _ => 0,
    };
    seen.grips(&mut |at| add(at, margin));
    if let Seen::Text(text) = seen {
        text_corners(&text.value, &text.lettering, Reading::of(design))
            .into_iter()
            .for_each(|at| add(at, 0));
    }
    all
}
