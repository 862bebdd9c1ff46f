//! DELETE, and what becomes of the signals and nets that it cuts.

use std::collections::BTreeMap;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::net::{lies_on, meets, nets_of, segment_of};
use super::pieces::Pieces;
use super::signal::signal_index;
use crate::context::Context;
use crate::history::Entity;
use crate::object::{Object, Seen, distance_to_wire};
use crate::syntax::{Args, Click, Word};
use crate::{Outcome, annotate, parts};

pub(crate) fn delete(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.drawing()?;
    if args.is_empty() {
        return cx.needs_person("an object to be chosen");
    }
    let by_name =
        |cx: &mut Context, _: &mut (), word: Word, _: &mut Args| match cx.named(&word.text) {
            Err(_) if word.is("signals") && cx.design().board().is_some() => {
                cx.warn_if_linked();
                cx.signals().remove_all(&|signal| !signal.contact_refs.is_empty());
                Ok(())
            }
            found => delete_all(cx, vec![found?]),
        };
    cx.clicks(args, &mut (), by_name, |cx, _, at, click| {
        let ids = cx.clicked(at, click, &|_, _| true);
        match ids[..] {
            [id] if !click.keys.right => delete_picked(cx, id, at, click),
            _ => delete_all(cx, ids),
        }
    })
}

fn delete_picked(cx: &mut Context, id: ItemId, at: Point, click: Click) -> Outcome {
    let mut ids = vec![id];
    match cx.object(id) {
        Some(Seen::Polygon(polygon)) if !click.keys.shift && polygon.corners().len() > 3 => {
            let (mut polygon, distance) = (
                Polygon { vertices: polygon.corners().to_vec(), ..polygon.clone() },
                |it: &Vertex| it.at.distance(at),
            );
            let nearest = (0..polygon.vertices.len()).min_by(|a, b| {
                distance(&polygon.vertices[*a]).total_cmp(&distance(&polygon.vertices[*b]))
            });
            nearest.map(|index| polygon.vertices.remove(index));
            cx.replace(id, Object::Polygon(polygon));
            return Ok(());
        }
        Some(Seen::Wire(wire)) if click.keys.ctrl => return straighten(cx, id, *wire, at),
        Some(Seen::Instance(instance)) if click.keys.shift => {
            let part = instance.part.clone();
            return cx.siblings(id.drawing).into_iter().try_for_each(|sheet| {
                let instances = crate::object::sheet(cx.design(), sheet)
                    .into_iter()
                    .flat_map(|it| &it.instances);
                let own = instances.enumerate().filter(|(_, it)| it.part == part);
                delete_all(
                    cx,
                    own.map(|(index, _)| {
                        ItemId::new(sheet, Parent::Drawing, Kind::Instance, index)
                    })
                    .collect(),
                )
            });
        }
        Some(Seen::Wire(_) | Seen::Via(_)) if click.keys.shift && id.parent != Parent::Drawing => {
            if let Some(signal) = signal_index(id) {
                if cx.signals().remove(signal).is_some_and(|it| !it.contact_refs.is_empty()) {
                    cx.warn_if_linked();
                }
                return Ok(());
            }
            cx.walk(&mut |other, _| {
                ids.extend((other.parent == id.parent && other != id).then_some(other))
            });
        }
        _ => {}
    }
    delete_all(cx, ids)
}

/// Makes one straight wire of the two that meet at the end nearest to the point.
fn straighten(cx: &mut Context, id: ItemId, wire: Wire, at: Point) -> Outcome {
    let (joint, kept) = if at.distance(wire.from) <= at.distance(wire.to) {
        (wire.from, wire.to)
    } else {
        (wire.to, wire.from)
    };
    let mut wires = cx.list::<Wire>(id.drawing, id.parent);
    let fits = |(index, it): &(usize, &Wire)| {
        *index != id.index as usize
            && it.layer == wire.layer
            && (it.from == joint || it.to == joint)
    };
    let others: Vec<_> =
        wires.items().iter().enumerate().filter(fits).map(|(index, it)| (index, *it)).collect();
    let [(index, other)] = others[..] else {
        return Err("there is no joint of two wires at this point".into());
    };
    let to = if other.from == joint { other.to } else { other.from };
    wires.replace(id.index as usize, Wire { from: kept, to, curve: 0.0, cap: Cap::Round, ..wire });
    wires.remove(index);
    Ok(())
}

/// The objects are of one drawing.
fn delete_all(cx: &mut Context, mut ids: Vec<ItemId>) -> Outcome {
    // Pieces go before their owners, and later ones first, so that the other ids stay true.
    ids.sort_by(|one, other| other.cmp(one));
    let is_wired = |id: &ItemId| {
        id.kind == Kind::Instance
            || id.kind == Kind::ModuleInstance
            || matches!(id.parent, Parent::Net { .. })
    };
    if ids.iter().any(is_wired) {
        annotate::forward(cx, |cx| remove_all(cx, &ids))
    } else {
        remove_all(cx, &ids)
    }
}

fn remove_all(cx: &mut Context, ids: &[ItemId]) -> Outcome {
    let Some(drawing) = ids.first().map(|id| id.drawing) else { return Ok(()) };
    let mut cuts = BTreeMap::<Parent, Vec<Point>>::new();
    for &id in ids {
        let Some(object) = cx.object(id).map(Seen::owned) else { continue };
        match &object {
            Object::Attribute(it) if it.value.is_some() => {
                cx.replace(
                    id,
                    Object::Attribute(Attribute { display: AttributeDisplay::Off, ..it.clone() }),
                );
                continue;
            }
            Object::Element(element) => {
                let has_part = annotate::part_of(cx, id)?.is_some();
                has_part.then(|| cx.warn_if_linked());
                for anchor in cx.anchors(drawing, &|name, _| name == element.name) {
                    cx.disconnect(&element.name, &anchor.name.1);
                    cuts.entry(anchor.parent).or_default();
                }
            }
            Object::Instance(Instance { part: name, .. })
            | Object::ModuleInstance(ModuleInstance { name, .. }) => {
                let gate = if let Object::Instance(it) = &object { it.gate.as_str() } else { "" };
                for anchor in cx
                    .anchors(drawing, &|owner, _| owner == name)
                    .into_iter()
                    .filter(|it| it.name.0 == gate)
                {
                    update_segment(cx, ItemId { parent: anchor.parent, ..id }, &|segment| {
                        segment.pin_refs.retain(|it| it.part != *name || it.gate != gate);
                        segment.port_refs.retain(|it| it.module_instance != *name);
                    });
                    cuts.entry(anchor.parent).or_default();
                }
            }
            Object::Pad(_) | Object::Smd(_) | Object::Pin(_) | Object::Gate(_) => cx.release(id)?,
            Object::Wire(wire) if id.parent != Parent::Drawing => {
                cuts.entry(id.parent).or_default().extend([wire.from, wire.to])
            }
            _ if signal_index(id).is_some() || segment_of(id).is_some() => {
                cuts.entry(id.parent).or_default();
            }
            _ => {}
        }
        cx.remove(id);
        if let Object::Instance(instance) = &object {
            cx.remove_part_if_unplaced(parts::module_of(drawing), &instance.part);
        }
    }
    for (parent, points) in cuts.into_iter().rev() {
        let id = ItemId::new(drawing, parent, Kind::Wire, 0);
        match signal_index(id) {
            Some(signal) => split_signal(cx, signal, &points),
            None => split_segment(cx, id, &points),
        }
    }
    Ok(())
}

impl Context<'_> {
    pub fn remove_part_if_unplaced(&mut self, module: Option<u32>, name: &str) {
        let sheets = parts::circuit(self.design(), module).into_iter().flat_map(|it| &it.sheets);
        if sheets.flat_map(|sheet| &sheet.instances).all(|instance| instance.part != name) {
            self.parts(module).remove_all(&|part| part.name == name);
        }
    }
}

fn update_segment(cx: &mut Context, member: ItemId, change: &dyn Fn(&mut Segment)) {
    if let Some((kind, net, segment)) = segment_of(member) {
        cx.nets(member.drawing, kind)
            .update(net, |net| net.segments.get_mut(segment).into_iter().for_each(change));
    }
}

/// What is cut off becomes a signal of its own, unless a polygon or the schematic holds it.
fn split_signal(cx: &mut Context, index: usize, cuts: &[Point]) {
    let signal = cx.all_signals()[index].clone();
    cx.touch_signal(index);
    if !cuts.is_empty() && !signal.contact_refs.is_empty() && annotate::partner(cx).is_some() {
        cx.warn("EAGLE wants RIPUP for this while the schematic is open");
    } else if signal.polygons.is_empty() {
        let pads =
            cx.anchors(DrawingId::Board, &|_, parent| parent == Parent::Signal(index as u32));
        let mut pieces = Pieces::of(&signal.wires);
        let members =
            signal.wires.iter().map(|it| it.from).chain(signal.vias.iter().map(|it| it.at));
        for piece in pieces.cut_off(cuts, members.chain(pads.iter().map(|pad| pad.at))) {
            let mut moved = Signal::default();
            let mut has_pad = |it: &mut ContactRef| {
                pads.iter().any(|pad| {
                    pad.owner == it.element && pad.name.1 == it.pad && pieces.at(pad.at) == piece
                })
            };
            cx.signals().update(index, |it| {
                moved.contact_refs.extend(it.contact_refs.extract_if(.., &mut has_pad))
            });
            cx.signals().update(index, |it| {
                moved.wires.extend(it.wires.extract_if(.., |it| pieces.at(it.from) == piece));
                moved.vias.extend(it.vias.extract_if(.., |it| pieces.at(it.at) == piece));
            });
            if moved.contact_refs.len() > 1 || !moved.wires.is_empty() || !moved.vias.is_empty() {
                let new = cx.new_signal();
                cx.signals().update(new, |it| {
                    *it = Signal {
                        span: it.span,
                        name: it.name.clone(),
                        class: signal.class,
                        ..moved
                    }
                });
            }
        }
    }
    let rest = &cx.all_signals()[index];
    let is_empty = rest.wires.len() + rest.vias.len() + rest.polygons.len() == 0;
    if is_empty
        && (rest.contact_refs.is_empty()
            || (rest.contact_refs.len() == 1 && annotate::partner(cx).is_none()))
    {
        cx.signals().remove(index);
    }
}

/// What is cut off becomes a net of its own; of a bus, another segment.
fn split_segment(cx: &mut Context, member: ItemId, cuts: &[Point]) {
    let (drawing, Some((kind, index, number))) = (member.drawing, segment_of(member)) else {
        return;
    };
    let mut net = nets_of(cx.design(), drawing, kind)[index].clone();
    let mut segment = net.segments.remove(number);
    let anchors = cx.anchors(drawing, &|_, parent| parent == member.parent);
    let place = |owner: &str, gate: &str, name: &str| {
        anchors
            .iter()
            .find(|it| (&*it.owner, &*it.name.0, &*it.name.1) == (owner, gate, name))
            .map(|it| it.at)
    };
    let wires = segment.wires.clone();
    let is_held = |at: Point| {
        wires.iter().any(|wire| lies_on(at, wire))
            || anchors.iter().filter(|it| meets(it.at, at)).count() > 1
    };
    segment.pin_refs.retain(|it| place(&it.part, &it.gate, &it.pin).is_none_or(is_held));
    segment.port_refs.retain(|it| place(&it.module_instance, "", &it.port).is_none_or(is_held));
    let ends =
        || wires.iter().flat_map(|it| [it.from, it.to]).chain(anchors.iter().map(|it| it.at));
    segment.junctions.retain(|it| {
        !cuts.iter().any(|cut| meets(*cut, it.at))
            || ends().filter(|end| meets(*end, it.at)).count() > 2
    });

    let mut pieces = Pieces::of(&wires);
    for point in ends().chain(cuts.iter().copied()) {
        wires
            .iter()
            .filter(|wire| lies_on(point, wire))
            .for_each(|wire| pieces.join(point, wire.from));
    }
    let nearest = |at: Point| {
        wires
            .iter()
            .min_by(|a, b| distance_to_wire(at, a).total_cmp(&distance_to_wire(at, b)))
            .map(|it| it.from)
    };
    let mut others = Vec::new();
    for piece in pieces.cut_off(cuts, ends().filter(|at| is_held(*at))) {
        let mut has = |at: Option<Point>| at.is_some_and(|at| pieces.at(at) == piece);
        others.push(Segment {
            span: cx.history.new_span(),
            pin_refs: segment
                .pin_refs
                .extract_if(.., |it| has(place(&it.part, &it.gate, &it.pin)))
                .collect(),
            port_refs: segment
                .port_refs
                .extract_if(.., |it| has(place(&it.module_instance, "", &it.port)))
                .collect(),
            wires: segment.wires.extract_if(.., |it| has(Some(it.from))).collect(),
            junctions: segment.junctions.extract_if(.., |it| has(nearest(it.at))).collect(),
            labels: segment.labels.extract_if(.., |it| has(nearest(it.lettering.at))).collect(),
            probes: segment.probes.extract_if(.., |it| has(nearest(it.lettering.at))).collect(),
        });
    }
    if !segment.wires.is_empty() || segment.pin_refs.len() + segment.port_refs.len() > 1 {
        net.segments.insert(number, segment);
    }
    let supplies = super::net::SheetPin::all(cx.design(), drawing);
    let is_supplied = |it: &Segment| {
        supplies.iter().any(|pin| {
            pin.supply.as_ref() == Some(&net.name) && it.pin_refs.contains(&pin.reference)
        })
    };
    let keeping: Vec<_> =
        others.extract_if(.., |it| kind == Kind::Bus || is_supplied(it)).collect();
    net.segments.extend(keeping);
    for segment in others {
        let name = cx.unused_net_name(drawing, kind);
        cx.nets(drawing, kind).add(Net {
            name,
            class: net.class,
            segments: vec![segment],
            ..Net::default()
        });
    }
    cx.history.touch(net.identity());
    match net.segments.is_empty() {
        true => drop(cx.nets(drawing, kind).remove(index)),
        false => cx.nets(drawing, kind).replace(index, net),
    }
}
