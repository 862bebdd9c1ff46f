//! Nets and busses, with what their segments hold.

use eyrie_design::{Coord, Frame, Junction, Label, Net, PinId, Point, PortId, Segment};

use super::sketch::SketchView;
use super::{CircuitView, Found, PartView, SheetView, Subject, missing, nth, site};
use crate::object::{Kind, PartId, Pose, SegmentId, SheetId, Site, Sketched};
use crate::{Cursor, Error, Object};

/// What one sheet has of a net or a bus.
#[derive(Clone, Copy)]
pub(crate) struct DrawnNetView<'w> {
    sheet: SheetView<'w>,
    is_bus: bool,
    index: u32,
    pub net: &'w Net,
}

impl<'w> DrawnNetView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (is_bus, index) = match it.object.site {
            Site::Segment(id) => (id.is_bus, id.net),
            _ => (it.object.kind == Kind::Bus, it.object.index),
        };
        let sheet = SheetView::of(it)?;
        let net = nth(if is_bus { &sheet.sheet.busses } else { &sheet.sheet.nets }, index)?;
        Ok(Self { sheet, is_bus, index, net })
    }

    fn segment_views(self) -> impl Iterator<Item = SegmentView<'w>> {
        let Self { sheet, is_bus, index, net } = self;
        (0..).zip(&net.segments).map(move |(number, segment)| {
            let id = SegmentId { sheet: sheet.id, is_bus, net: index, segment: number };
            SegmentView { circuit: sheet.circuit, id, net, segment }
        })
    }

    pub fn segments(&self) -> Cursor {
        self.segment_views().map(|segment| segment.subject().object).collect()
    }

    fn through_segments(&self, list: fn(&SegmentView<'w>) -> Found<Vec<Object>>) -> Found<Cursor> {
        let lists: Found<Vec<_>> = self.segment_views().map(|segment| list(&segment)).collect();
        Ok(lists?.concat().into())
    }

    /// The frame positions of its first and last landmark along an axis.
    pub fn reach(
        &self,
        name: fn(Option<Frame>, Point) -> String,
        along: fn(&Point) -> Coord,
    ) -> String {
        let (frame, points) = (self.sheet.frame(), self.net.landmarks());
        let ends = [points.iter().copied().min_by_key(along), points.into_iter().max_by_key(along)];
        ends.map(|end| end.map_or("?".to_owned(), |at| name(frame, at))).join(" ")
    }
}

/// A net of one sheet, of a whole circuit, or of the unfolded schematic.
#[derive(Clone, Copy)]
pub(crate) struct NetView<'w> {
    it: Subject<'w>,
    class: u8,
    pub name: &'w str,
}

impl<'w> NetView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (name, class) = match it.object.site {
            Site::Hierarchy => {
                it.pick(&it.file.data.hierarchy().nets).map(|net| (&net.name, net.class))
            }
            Site::Circuit(_) => {
                it.pick(&CircuitView::of(it)?.links()?.nets).map(|net| (&net.name, net.class))
            }
            _ => DrawnNetView::of(it).map(|it| (&it.net.name, it.net.class)),
        }?;
        Ok(Self { it: *it, class, name })
    }

    pub fn class(&self) -> Object {
        self.it.file.entry(Kind::Class, self.class.into())
    }

    /// `member` is what the program has asked for, which only a net of a sheet has.
    pub fn drawn(&self, member: &str) -> Found<DrawnNetView<'w>> {
        if site::sheet(&self.it).is_none() {
            return Err(Error::new(format!(
                "`{member}` needs a net of a sheet; loop over the schematic's `sheets`, then over each sheet's `nets`"
            )));
        }
        DrawnNetView::of(&self.it)
    }

    pub fn pins(&self) -> Found<Cursor> {
        let (it, circuit) = (&self.it, CircuitView::of(&self.it)?);
        let real = |pin: &PinId| pin_ref(&circuit, PartId::real(circuit.level, pin.part), *pin);
        let scoped = |(scope, pin): &(u32, PinId)| {
            Some(pin_ref(&circuit, PartView::scoped_id(it.file, *scope, pin.part)?, *pin))
        };
        Ok(match it.object.site {
            Site::Hierarchy => {
                it.pick(&it.file.data.hierarchy().nets)?.pins.iter().filter_map(scoped).collect()
            }
            Site::Circuit(_) => it.pick(&circuit.links()?.nets)?.pins.iter().map(real).collect(),
            _ => DrawnNetView::of(it)?.through_segments(SegmentView::pins)?,
        })
    }

    pub fn ports(&self) -> Found<Cursor> {
        if site::sheet(&self.it).is_some() {
            return DrawnNetView::of(&self.it)?.through_segments(SegmentView::ports);
        }
        let circuit = CircuitView::of(&self.it)?;
        let links = circuit.links()?;
        let Some(index) = links.find_net(self.name) else { return Ok(Cursor::default()) };
        Ok(nth(&links.nets, index)?.ports.iter().map(|port| port_ref(&circuit, *port)).collect())
    }

    /// For a net of a whole circuit, what each sheet has of it.
    pub(super) fn on_each_sheet(&self) -> Found<Cursor> {
        let on_sheet = |sheet: Subject| {
            let nets = &SheetView::of(&sheet).ok()?.sheet.nets;
            let index = nets.iter().position(|net| net.name == self.name)?;
            Some(sheet.object.child(Kind::Net, index as u32))
        };
        Ok(self.it.file.visit(CircuitView::of(&self.it)?.sheets()).filter_map(on_sheet).collect())
    }
}

fn pin_ref(circuit: &CircuitView, part: PartId, pin: PinId) -> Object {
    let site = Site::PartGate(part, pin.gate, Pose::Instance);
    circuit.file.object(Kind::PinRef, site).child(Kind::PinRef, pin.pin)
}

fn port_ref(circuit: &CircuitView, port: PortId) -> Object {
    let sheet = SheetId { level: circuit.level, sheet: port.sheet };
    let site = Site::ModuleInstance(sheet, port.instance);
    circuit.file.object(Kind::PortRef, site).child(Kind::PortRef, port.port)
}

#[derive(Clone, Copy)]
pub(crate) struct SegmentView<'w> {
    circuit: CircuitView<'w>,
    id: SegmentId,
    pub(super) net: &'w Net,
    pub(super) segment: &'w Segment,
}

impl<'w> SegmentView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let Site::Segment(id) = it.object.site else { return Err(missing()) };
        let DrawnNetView { sheet, net, .. } = DrawnNetView::of(it)?;
        Ok(Self { circuit: sheet.circuit, id, net, segment: nth(&net.segments, id.segment)? })
    }

    fn subject(&self) -> Subject<'w> {
        self.circuit.file.subject(Kind::Segment, Site::Segment(self.id))
    }

    pub fn junctions(&self) -> Cursor {
        self.subject().each(Kind::Junction, &self.segment.junctions)
    }

    pub fn labels(&self) -> Cursor {
        self.subject().each(Kind::Label, &self.segment.labels)
    }

    pub fn labels_as_texts(&self) -> Cursor {
        self.subject().each(Kind::LabelText, &self.segment.labels)
    }

    pub fn wires(&self) -> Cursor {
        self.subject().each(Kind::Wire, &self.segment.wires)
    }

    pub fn pins(&self) -> Found<Vec<Object>> {
        let (view, links) = (&self.circuit, self.circuit.links()?);
        let pins = self.segment.pin_refs.iter().filter_map(|pin| links.pin(view.schematic, pin));
        Ok(pins.map(|pin| pin_ref(view, PartId::on(self.id.sheet, pin.part), pin)).collect())
    }

    pub fn ports(&self) -> Found<Vec<Object>> {
        let (view, links) = (&self.circuit, self.circuit.links()?);
        let ports = (self.segment.port_refs.iter())
            .filter_map(|port| links.port(view.schematic, view.circuit, self.id.sheet.sheet, port));
        Ok(ports.map(|port| port_ref(view, port)).collect())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct JunctionView<'w> {
    pub junction: &'w Junction,
}

impl<'w> JunctionView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { junction: it.pick(&SegmentView::of(it)?.segment.junctions)? })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct LabelView<'w> {
    segment: SegmentView<'w>,
    index: u32,
    pub label: &'w Label,
}

impl<'w> LabelView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let segment = SegmentView::of(it)?;
        Ok(Self { segment, index: it.object.index, label: it.pick(&segment.segment.labels)? })
    }

    /// What it says, and the format of cross-references.
    pub(super) fn wording(&self) -> (String, &'w str) {
        let SegmentView { circuit: CircuitView { file, schematic, .. }, id, net, .. } =
            self.segment;
        let (links, sheet) = (file.data.schematic_links(), (id.sheet.level.get(), id.sheet.sheet));
        (schematic.label_text(links, sheet, &net.name, self.label), schematic.xref_label_format())
    }

    pub fn text(&self) -> Object {
        self.segment.subject().object.child(Kind::SketchText(Sketched::Label), self.index)
    }

    pub fn sketch(&self) -> Found<SketchView<'w>> {
        SketchView::of(&Subject { object: self.text(), ..self.segment.subject() }, Sketched::Label)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PinRefView {
    pub instance: Object,
    pub part: Object,
    pub pin: Object,
}

impl PinRefView {
    #[inline]
    pub fn of(&Subject { object, .. }: &Subject) -> Found<Self> {
        let Site::PartGate(part, ..) = object.site else { return Err(missing()) };
        Ok(Self {
            instance: object.child(Kind::Instance, 0),
            part: object.at(Kind::Part, Site::Part(part)),
            pin: object.as_kind(Kind::Pin),
        })
    }
}
