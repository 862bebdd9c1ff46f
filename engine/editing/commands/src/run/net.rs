//! The nets and busses of a sheet: NET, BUS, JUNCTION and LABEL.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::join::Joining;
use super::wire::chain;
use crate::context::Context;
use crate::entity::{Entity, has_several};
use crate::history::Handle;
use crate::index::List;
use crate::object::{self, nets_of, segment_at, segment_parent};
use crate::syntax::{Args, Word};
use crate::{Outcome, annotate, parts};

fn nets_mut(design: &mut Design, drawing: DrawingId, kind: Kind) -> Option<&mut Vec<Net>> {
    let sheet = object::sheet_mut(design, drawing)?;
    Some(if kind == Kind::Bus { &mut sheet.busses } else { &mut sheet.nets })
}

impl Context<'_> {
    pub fn nets(&mut self, drawing: DrawingId, kind: Kind) -> Handle<'_, Vec<Net>> {
        self.edit(move |design| nets_mut(design, drawing, kind))
            .indexed_as(List::top(drawing, kind))
    }

    pub fn segments(
        &mut self,
        drawing: DrawingId,
        kind: Kind,
        net: usize,
    ) -> Handle<'_, Vec<Segment>> {
        self.touch_net(drawing, kind, net);
        self.edit(move |design| Some(&mut nets_mut(design, drawing, kind)?.get_mut(net)?.segments))
            .indexed_as(List::Segments(drawing, kind, net as u32))
    }

    pub fn pin_refs(&mut self, drawing: DrawingId, parent: Parent) -> Handle<'_, Vec<PinRef>> {
        segment_at(parent)
            .into_iter()
            .for_each(|(kind, net, _)| self.touch_net(drawing, kind, net));
        self.edit(move |design| {
            let (kind, net, segment) = segment_at(parent)?;
            Some(
                &mut nets_mut(design, drawing, kind)?
                    .get_mut(net)?
                    .segments
                    .get_mut(segment)?
                    .pin_refs,
            )
        })
        .indexed_as(List::Contacts(drawing, parent))
    }

    pub fn touch_net(&mut self, drawing: DrawingId, kind: Kind, net: usize) {
        let id = nets_of(self.design(), drawing, kind).get(net).map(Entity::id);
        id.into_iter().for_each(|id| self.history.touch(id));
    }

    pub fn sheet(&self) -> Outcome<DrawingId> {
        self.design()
            .schematic()
            .ok_or_else(|| self.only_in("a schematic"))
            .and_then(|_| self.drawing())
    }

    /// The sheets of the same module, or of the top level.
    pub fn siblings(&self, drawing: DrawingId) -> impl Iterator<Item = DrawingId> + use<> {
        object::sheets(self.design(), parts::module_of(drawing))
    }

    /// The lists whose names a new net or bus on this sheet must not repeat.
    pub fn net_lists(&self, drawing: DrawingId, kind: Kind) -> Vec<List> {
        self.siblings(drawing).map(|sheet| List::top(sheet, kind)).collect()
    }

    /// The sheets that have a net or bus of exactly this name, each with its index there.
    pub fn nets_called(
        &self,
        drawing: DrawingId,
        kind: Kind,
        name: &str,
    ) -> Vec<(DrawingId, usize)> {
        let on =
            |sheet| Some((sheet, *self.lookup().called(List::top(sheet, kind), name).first()?));
        self.siblings(drawing).filter_map(on).collect()
    }

    fn class_of_net(&self, drawing: DrawingId, kind: Kind, name: &str) -> Option<u8> {
        let (sheet, net) = *self.nets_called(drawing, kind, name).first()?;
        Some(nets_of(self.design(), sheet, kind)[net].class)
    }

    /// On every sheet.
    pub fn set_net_class(&mut self, drawing: DrawingId, name: &str, class: u8) {
        self.watch_class(name);
        for (sheet, net) in self.nets_called(drawing, Kind::Net, name) {
            if nets_of(self.design(), sheet, Kind::Net)[net].class != class {
                self.nets(sheet, Kind::Net).update(net, |it| it.class = class);
            }
        }
    }

    pub fn unused_net_name(&self, drawing: DrawingId, kind: Kind) -> String {
        let prefix = if kind == Kind::Bus { "B$" } else { "N$" };
        self.lookup().unused_name(&self.net_lists(drawing, kind), prefix)
    }

    /// The sheet's net of that name, which is made if there is none.
    pub fn net_named(&mut self, drawing: DrawingId, kind: Kind, name: &str) -> usize {
        self.lookup().position(List::top(drawing, kind), name).unwrap_or_else(|| {
            self.watch_class(name);
            let own = if kind == Kind::Bus { 0 } else { self.settings().class };
            let class = self.class_of_net(drawing, kind, name).unwrap_or(own);
            self.nets(drawing, kind).add(Net { name: name.to_owned(), class, ..Net::default() })
        })
    }

    /// Moves one segment of a net on one sheet, or all, to the net of another name.
    pub fn move_segments(
        &mut self,
        (drawing, kind, net): (DrawingId, Kind, usize),
        only: Option<usize>,
        name: &str,
    ) {
        let old = nets_of(self.design(), drawing, kind).get(net).filter(|it| it.name != name);
        let Some((count, class)) = old.map(|it| (it.segments.len(), it.class)) else { return };
        let only = only.filter(|_| old.is_some_and(|it| has_several(&it.segments)));
        for segment in only.map_or(0..count, |only| only..only + 1) {
            self.watch_segment(drawing, segment_parent(kind, net, segment));
        }
        match self.lookup().position(List::top(drawing, kind), name) {
            Some(other) if other != net => {}
            None if only.is_some() => {}
            // The name is free, or is the net's own in another letter case.
            _ => {
                (0..count)
                    .for_each(|it| self.watch_segment(drawing, segment_parent(kind, net, it)));
                self.watch_class(name);
                let class = self.class_of_net(drawing, kind, name).unwrap_or(class);
                return self
                    .nets(drawing, kind)
                    .update(net, |it| (it.name, it.class) = (name.to_owned(), class));
            }
        }
        let target = self.net_named(drawing, kind, name);
        let moved = match only {
            Some(segment) => Vec::from_iter(self.segments(drawing, kind, net).remove(segment)),
            None => self.nets(drawing, kind).remove(net).unwrap_or_default().segments,
        };
        self.segments(drawing, kind, target).put_all(moved);
    }

    /// On every sheet.
    pub fn rename_net(&mut self, drawing: DrawingId, kind: Kind, old: &str, new: &str) {
        for (sheet, net) in self.nets_called(drawing, kind, old) {
            self.move_segments((sheet, kind, net), None, new);
        }
    }
}

pub(crate) fn net(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| Wire {
        layer: layer::NETS,
        width: cx.settings().net_width,
        style: WireStyle::Continuous,
        ..it
    })
}

pub(crate) fn bus(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| Wire {
        layer: layer::BUSSES,
        width: cx.settings().bus_width,
        style: WireStyle::Continuous,
        ..it
    })
}

pub(crate) fn junction(cx: &mut Context, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    cx.clicks(
        args,
        &mut (),
        |_, _, word, _| Err(word.unexpected()),
        |cx, _, at, _| {
            let joining = Joining::new(cx, drawing, Kind::Net, vec![at]);
            if joining.touched(cx).is_empty() {
                return Err(format!("there is no net at {}", crate::changes::words::point(at)));
            }
            annotate::forward(cx, |cx| {
                joining.run(cx, None, Vec::new());
                Ok(())
            })
        },
    )
}

#[derive(Default)]
struct Labelling {
    rotation: Rotation,
    xref: bool,
    /// After the first point: the wire, if one was found.
    picked: Option<Option<ItemId>>,
}

pub(crate) fn label(cx: &mut Context, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    let mut state = Labelling { xref: cx.settings().xref, ..Labelling::default() };
    let option = |cx: &mut Context, state: &mut Labelling, word: Word, _: &mut Args| {
        match word.is("xref") {
            true => state.xref = true,
            false => state.rotation = cx.orientation(&word)?,
        }
        Ok(())
    };
    cx.clicks(args, &mut state, option, |cx, state, at, _| {
        match state.picked.take() {
            None => {
                state.picked =
                    Some(cx.pick(at, &|id, _| {
                        id.kind == Kind::Wire && segment_at(id.parent).is_some()
                    }))
            }
            Some(None) => {}
            Some(Some(ItemId { parent, .. })) => {
                let lettering = Lettering {
                    at,
                    layer: cx.settings().label_layer,
                    rotation: state.rotation,
                    ..cx.plain_lettering()
                };
                let xref = state.xref && matches!(parent, Parent::Net { .. });
                cx.list(drawing, parent).add(Label { lettering, xref, ..Label::default() });
            }
        }
        Ok(())
    })?;
    if state.picked.is_some() { cx.needs_person("another point") } else { Ok(()) }
}
