//! From an id to the list in the model that holds its object.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

/// Written once for reading and once more for writing.
macro_rules! lists {
    ($List:ident $list:ident $sheet:ident, $get:ident $circuit_of:ident $($m:tt)?) => {
        pub(crate) enum $List<'a> {
            Element(&'a $($m)? Vec<Element>),
            Instance(&'a $($m)? Vec<Instance>),
            ModuleInstance(&'a $($m)? Vec<ModuleInstance>),
            Gate(&'a $($m)? Vec<Gate>),
            Wire(&'a $($m)? Vec<Wire>),
            Circle(&'a $($m)? Vec<Circle>),
            Rectangle(&'a $($m)? Vec<Rectangle>),
            Polygon(&'a $($m)? Vec<Polygon>),
            Text(&'a $($m)? Vec<Text>),
            Hole(&'a $($m)? Vec<Hole>),
            Frame(&'a $($m)? Vec<Frame>),
            Dimension(&'a $($m)? Vec<Dimension>),
            Spline(&'a $($m)? Vec<Spline>),
            Via(&'a $($m)? Vec<Via>),
            Pad(&'a $($m)? Vec<Pad>),
            Smd(&'a $($m)? Vec<Smd>),
            Pin(&'a $($m)? Vec<Pin>),
            Junction(&'a $($m)? Vec<Junction>),
            Label(&'a $($m)? Vec<Label>),
            Attribute(&'a $($m)? Vec<Attribute>),
        }

        impl<'a> $List<'a> {
            fn of_figures(figures: &'a $($m)? Figures, kind: Kind) -> Option<Self> {
                Some(match kind {
                    Kind::Wire => Self::Wire(& $($m)? figures.wires),
                    Kind::Circle => Self::Circle(& $($m)? figures.circles),
                    Kind::Rectangle => Self::Rectangle(& $($m)? figures.rectangles),
                    Kind::Polygon => Self::Polygon(& $($m)? figures.polygons),
                    Kind::Text => Self::Text(& $($m)? figures.texts),
                    Kind::Hole => Self::Hole(& $($m)? figures.holes),
                    Kind::Frame => Self::Frame(& $($m)? figures.frames),
                    Kind::Dimension => Self::Dimension(& $($m)? figures.dimensions),
                    Kind::Spline => Self::Spline(& $($m)? figures.splines),
                    _ => return None,
                })
            }

            fn of_board(board: &'a $($m)? Board, parent: Parent, kind: Kind) -> Option<Self> {
                Some(match (parent, kind) {
                    (Parent::Drawing, Kind::Element) => Self::Element(& $($m)? board.elements),
                    (Parent::Drawing, _) => Self::of_figures(& $($m)? board.plain, kind)?,
                    (Parent::Element(index), Kind::Attribute) => {
                        Self::Attribute(& $($m)? board.elements.$get(index as usize)?.attributes)
                    }
                    (Parent::Signal(index), _) => {
                        let signal = board.signals.$get(index as usize)?;
                        match kind {
                            Kind::Wire => Self::Wire(& $($m)? signal.wires),
                            Kind::Via => Self::Via(& $($m)? signal.vias),
                            Kind::Polygon => Self::Polygon(& $($m)? signal.polygons),
                            _ => return None,
                        }
                    }
                    _ => return None,
                })
            }

            fn of_sheet(sheet: &'a $($m)? Sheet, parent: Parent, kind: Kind) -> Option<Self> {
                Some(match (parent, kind) {
                    (Parent::Drawing, Kind::Instance) => Self::Instance(& $($m)? sheet.instances),
                    (Parent::Drawing, Kind::ModuleInstance) => {
                        Self::ModuleInstance(& $($m)? sheet.module_instances)
                    }
                    (Parent::Drawing, _) => Self::of_figures(& $($m)? sheet.plain, kind)?,
                    (Parent::Instance(index), Kind::Attribute) => {
                        Self::Attribute(& $($m)? sheet.instances.$get(index as usize)?.attributes)
                    }
                    (Parent::ModuleInstance(index), Kind::Attribute) => {
                        Self::Attribute(& $($m)? sheet.module_instances.$get(index as usize)?.attributes)
                    }
                    (Parent::Net { net, segment }, _) => {
                        Self::of_segment(sheet.nets.$get(net as usize)?, segment, kind)?
                    }
                    (Parent::Bus { bus, segment }, _) => {
                        Self::of_segment(sheet.busses.$get(bus as usize)?, segment, kind)?
                    }
                    _ => return None,
                })
            }

            fn of_segment(net: &'a $($m)? Net, index: u32, kind: Kind) -> Option<Self> {
                let segment = net.segments.$get(index as usize)?;
                Some(match kind {
                    Kind::Wire => Self::Wire(& $($m)? segment.wires),
                    Kind::Junction => Self::Junction(& $($m)? segment.junctions),
                    Kind::Label => Self::Label(& $($m)? segment.labels),
                    _ => return None,
                })
            }

            fn of_library(library: &'a $($m)? Library, drawing: DrawingId, kind: Kind) -> Option<Self> {
                Some(match drawing {
                    DrawingId::Package(index) => {
                        let package = library.packages.$get(index as usize)?;
                        match kind {
                            Kind::Pad => Self::Pad(& $($m)? package.pads),
                            Kind::Smd => Self::Smd(& $($m)? package.smds),
                            _ => Self::of_figures(& $($m)? package.figures, kind)?,
                        }
                    }
                    DrawingId::Symbol(index) => {
                        let symbol = library.symbols.$get(index as usize)?;
                        match kind {
                            Kind::Pin => Self::Pin(& $($m)? symbol.pins),
                            _ => Self::of_figures(& $($m)? symbol.figures, kind)?,
                        }
                    }
                    DrawingId::DeviceSet(index) if kind == Kind::Gate => {
                        Self::Gate(& $($m)? library.device_sets.$get(index as usize)?.gates)
                    }
                    _ => return None,
                })
            }
        }

        pub(crate) fn $list(
            design: & $($m)? Design,
            drawing: DrawingId,
            parent: Parent,
            kind: Kind,
        ) -> Option<$List<'_>> {
            if let DrawingId::Sheet { .. } = drawing {
                return $List::of_sheet($sheet(design, drawing)?, parent, kind);
            }
            match (& $($m)? design.content, drawing, parent) {
                (Content::Board(board), DrawingId::Board, _) => $List::of_board(board, parent, kind),
                (Content::Library(library), _, Parent::Drawing) => $List::of_library(library, drawing, kind),
                _ => None,
            }
        }

        pub(crate) fn $sheet(design: & $($m)? Design, drawing: DrawingId) -> Option<& $($m)? Sheet> {
            let DrawingId::Sheet { module, sheet } = drawing else { return None };
            let Content::Schematic(schematic) = & $($m)? design.content else { return None };
            schematic.$circuit_of(module)?.sheets.$get(sheet as usize)
        }
    };
}

lists!(ListRef list sheet, get circuit_of);
lists!(ListMut list_mut sheet_mut, get_mut circuit_of_mut mut);

impl Copy for ListRef<'_> {}

impl Clone for ListRef<'_> {
    fn clone(&self) -> Self {
        *self
    }
}

pub(crate) fn exists(design: &Design, drawing: DrawingId) -> bool {
    [Kind::Wire, Kind::Gate]
        .into_iter()
        .any(|kind| list(design, drawing, Parent::Drawing, kind).is_some())
}

pub(crate) fn nets_of(design: &Design, drawing: DrawingId, kind: Kind) -> &[Net] {
    sheet(design, drawing)
        .map_or(&[], |sheet| if kind == Kind::Bus { &sheet.busses } else { &sheet.nets })
}

/// Whether it is a net or a bus, its index, and that of the segment.
pub(crate) fn segment_at(parent: Parent) -> Option<(Kind, usize, usize)> {
    match parent {
        Parent::Net { net, segment } => Some((Kind::Net, net as usize, segment as usize)),
        Parent::Bus { bus, segment } => Some((Kind::Bus, bus as usize, segment as usize)),
        _ => None,
    }
}

/// The reverse of [`segment_at`].
pub(crate) fn segment_parent(kind: Kind, net: usize, segment: usize) -> Parent {
    let (net, segment) = (net as u32, segment as u32);
    if kind == Kind::Bus { Parent::Bus { bus: net, segment } } else { Parent::Net { net, segment } }
}

pub(crate) fn segment(design: &Design, drawing: DrawingId, parent: Parent) -> Option<&Segment> {
    let (kind, net, segment) = segment_at(parent)?;
    nets_of(design, drawing, kind).get(net)?.segments.get(segment)
}

/// What the attributes of an element or instance have as their parent.
pub(crate) fn as_parent(owner: ItemId) -> Option<Parent> {
    match owner.kind {
        Kind::Element => Some(Parent::Element(owner.index)),
        Kind::Instance => Some(Parent::Instance(owner.index)),
        Kind::ModuleInstance => Some(Parent::ModuleInstance(owner.index)),
        _ => None,
    }
}
