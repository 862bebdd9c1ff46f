//! A sheet of a schematic or of one of its modules.

use eyrie_design::{
    Circuit, CircuitLinks, GateId, Hierarchy, Net, Owner, Placeholders, Placement, Rules,
    Schematic, SchematicLinks, Sheet, Symbol, layer,
};
use eyrie_geometry as geometry;
use eyrie_shapes::{Bounds, Kind, Parent, Point, Scene};

use crate::Subject;
use crate::figures::Source;
use crate::painter::{Belonging, Painter, point};

const JUNCTION_DIAMETER: f32 = 1.016;
const CROSSING_OUT_WIDTH: f32 = 0.254;

struct SheetPainter<'a> {
    painter: Painter,
    texts: Placeholders<'a>,
    schematic: &'a Schematic,
    circuit: &'a Circuit,
    all_links: &'a SchematicLinks,
    links: &'a CircuitLinks,
    module: Option<u32>,
    number: usize,
    sheet: &'a Sheet,
    rules: Rules,
}

pub fn scene(
    subject: &Subject,
    schematic: &Schematic,
    module: Option<u32>,
    number: u32,
) -> Option<Scene> {
    let all_links = SchematicLinks::new(schematic);
    let (circuit, links) = (schematic.circuit_of(module)?, all_links.circuit(module)?);
    let sheet = circuit.sheets.get(number as usize)?;
    let mut parts: Vec<_> = circuit.parts.iter().map(|part| part.name.clone()).collect();
    let mut nets: Vec<_> = links.nets.iter().map(|net| net.name.clone()).collect();
    let mut texts = Placeholders { sheet: Some((&all_links, module, number)), ..subject.texts };

    // Inside a module, parts and nets go by the names that the board has for them.
    let hierarchy = module.map(|_| Hierarchy::new(schematic, &all_links)).unwrap_or_default();
    let scopes = hierarchy.scopes.iter().filter(|scope| scope.module == module);
    if let Some(scope) = scopes.min_by_key(|scope| scope.path != subject.module_path) {
        let flat_parts = hierarchy.parts.iter().skip(scope.first_part as usize);
        parts = flat_parts.take(parts.len()).map(|part| part.name.clone()).collect();
        nets = scope.nets.iter().map(|net| hierarchy.nets[*net as usize].name.clone()).collect();
        texts.variant = &scope.variant;
    }

    let (painter, rules) = (Painter::new(texts.design, subject.drawing), Rules::default());
    let number = number as usize;
    let mut this = SheetPainter {
        painter,
        texts,
        schematic,
        circuit,
        all_links: &all_links,
        links,
        module,
        number,
        sheet,
        rules,
    };
    this.painter.figures(&sheet.plain, Source::Plain(&texts), &this.rules);
    for index in 0..sheet.instances.len() {
        this.instance(index);
    }
    for index in 0..sheet.module_instances.len() {
        this.module_instance(index);
    }
    for (index, bus) in sheet.busses.iter().enumerate() {
        this.net(Kind::Bus, index, bus);
    }
    for (index, net) in sheet.nets.iter().enumerate() {
        this.net(Kind::Net, index, net);
    }
    Some(this.painter.finish(&[], parts, nets))
}

impl SheetPainter<'_> {
    /// `None` if the schematic lacks the instance's symbol.
    fn instance(&mut self, index: usize) -> Option<()> {
        let (schematic, links, variant) = (self.schematic, self.links, self.texts.variant);
        let (id, instance) = (links.gate_of(self.number, index)?, &self.sheet.instances[index]);
        let (symbol, placement) = (links.symbol(schematic, id)?, instance.placement());
        let owner = Owner::gate(schematic, self.circuit, links, id, variant)?;
        let (parent, part) =
            (Parent::Instance(index as u32), Belonging { part: Some(id.part as usize), net: None });
        self.painter.begin(Parent::Drawing, Kind::Instance, index, part);
        self.painter.figures(
            &symbol.figures,
            Source::Placed { placement: &placement, populated: true },
            &self.rules,
        );
        if !self.circuit.parts[id.part as usize].is_populated(variant) {
            self.cross_out(symbol, &placement);
        }
        for xref in geometry::contact_xrefs(
            schematic,
            self.all_links,
            self.module,
            self.number as u32,
            index,
        ) {
            let gate = xref.gate;
            let Some(contact) = links.symbol(schematic, gate) else { continue };
            let placed = Source::Placed { placement: &xref.placement, populated: true };
            self.painter.figures(&contact.figures, placed, &self.rules);
            for pin in &contact.pins {
                self.painter.sketch(&geometry::pin_sketch(
                    pin,
                    &xref.placement,
                    self.pads(gate, &pin.name),
                ));
            }
            xref.text.iter().for_each(|text| self.painter.text(&text.value, &text.lettering));
        }
        for text in self.texts.texts(&owner, &symbol.figures) {
            if let Some(attribute) = text.attribute {
                self.painter.begin(parent, Kind::Attribute, attribute, part);
            }
            self.painter.text(&text.value, &text.lettering);
        }
        for (position, (pin, net)) in symbol.pins.iter().zip(&links.gate(id)?.nets).enumerate() {
            let net = net.map(|net| net as usize);
            self.painter.begin(parent, Kind::Pin, position, Belonging { net, ..part });
            self.painter.sketch(&geometry::pin_sketch(pin, &placement, self.pads(id, &pin.name)));
        }
        Some(())
    }

    fn pads(&self, gate: GateId, pin: &str) -> &str {
        let found = self.links.device(self.schematic, gate.part);
        let connect = found.and_then(|found| {
            found.device.connect(&found.set.gates.get(gate.gate as usize)?.name, pin)
        });
        connect.map_or("", |connect| &connect.pads)
    }

    fn cross_out(&mut self, symbol: &Symbol, placement: &Placement) {
        let figures = &symbol.figures;
        let ends = figures.wires.iter().flat_map(|wire| [wire.from, wire.to]);
        let corners = figures.rectangles.iter().flat_map(|rectangle| rectangle.corners());
        let points = ends.chain(corners).chain(symbol.pins.iter().map(|pin| pin.at));
        let bounds =
            points.fold(Bounds::default(), |bounds, at| bounds.with(point(placement.point(at))));
        if !bounds.is_empty() {
            let Bounds { min, max } = bounds.grown(0.5);
            let mut pen = self.painter.pen(layer::SYMBOLS);
            pen.line(min, max, CROSSING_OUT_WIDTH);
            pen.line(Point::new(min.x, max.y), Point::new(max.x, min.y), CROSSING_OUT_WIDTH);
        }
    }

    fn module_instance(&mut self, index: usize) {
        let module = self.links.module_of(self.number as u32, index as u32);
        let Some(module) = module.and_then(|module| self.schematic.modules.get(module as usize))
        else {
            return;
        };
        let instance = &self.sheet.module_instances[index];
        self.painter.begin(Parent::Drawing, Kind::ModuleInstance, index, Belonging::default());
        self.painter.sketch(&geometry::module_sketch(module, instance));
        for (position, port) in module.ports.iter().enumerate() {
            let net = self.links.nets.iter().position(|net| {
                net.ports.iter().any(|id| {
                    [id.sheet, id.instance, id.port].map(|at| at as usize)
                        == [self.number, index, position]
                })
            });
            self.painter.begin(
                Parent::ModuleInstance(index as u32),
                Kind::Port,
                position,
                Belonging { part: None, net },
            );
            self.painter.sketch(&geometry::port_sketch(module, port, &instance.placement()));
        }
    }

    fn net(&mut self, kind: Kind, index: usize, net: &Net) {
        let known = self.links.find_net(&net.name).filter(|_| kind == Kind::Net);
        let belonging = Belonging { part: None, net: known.map(|net| net as usize) };
        let painter = &mut self.painter;
        painter.begin(Parent::Drawing, kind, index, belonging);
        for (segment, content) in (0..).zip(&net.segments) {
            let parent = match kind {
                Kind::Bus => Parent::Bus { bus: index as u32, segment },
                _ => Parent::Net { net: index as u32, segment },
            };
            for (position, wire) in content.wires.iter().enumerate() {
                painter.begin(parent, Kind::Wire, position, belonging);
                painter.wire(wire);
            }
            for (position, junction) in content.junctions.iter().enumerate() {
                painter.begin(parent, Kind::Junction, position, belonging);
                painter.pen(layer::NETS).disc(point(junction.at), JUNCTION_DIAMETER);
            }
            for (position, label) in content.labels.iter().chain(&content.probes).enumerate() {
                painter.begin(parent, Kind::Label, position, belonging);
                let sheet = (self.module, self.number as u32);
                let text = self.schematic.label_text(self.all_links, sheet, &net.name, label);
                painter.sketch(&geometry::label_sketch(
                    label,
                    text,
                    self.schematic.xref_label_format(),
                    painter.reading,
                ));
            }
        }
    }
}
