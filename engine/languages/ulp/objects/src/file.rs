//! A design with what is worked out from it, each thing when it is first asked for.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use eyrie_design::{
    Asset, Attribute, BoardLinks, Content, Coord, Design, Frame, Hierarchy, Package, PadShapes,
    Point, Rules, SchematicLinks, layer,
};
use eyrie_shapes::DrawingId;
use eyrie_text::natural_cmp;
use rustc_hash::FxHashMap;

/// EAGLE has this many drill symbols.
const DRILL_SYMBOLS: usize = 18;

/// Tells one list of the design from all others: its address, and the size of what it lies in.
type ListKey = (usize, usize);

pub(crate) struct File {
    pub path: String,
    pub design: Arc<Design>,
    pub board_area: OnceLock<(Point, Point)>,
    used_layers: OnceLock<[bool; 256]>,
    drills: OnceLock<Vec<Coord>>,
    rules: OnceLock<Rules>,
    board_links: OnceLock<BoardLinks>,
    schematic_links: OnceLock<SchematicLinks>,
    hierarchy: OnceLock<Hierarchy>,
    names: OnceLock<FxHashMap<String, u32>>,
    pad_shapes: Vec<Vec<OnceLock<PadShapes>>>,
    orders: Mutex<FxHashMap<ListKey, Arc<[u32]>>>,
    frames: Mutex<FxHashMap<DrawingId, Option<Frame>>>,
}

impl File {
    pub fn new(path: &str, design: Arc<Design>) -> Self {
        let libraries = design.libraries().iter();
        Self {
            path: path.to_owned(),
            used_layers: OnceLock::new(),
            drills: OnceLock::new(),
            board_area: OnceLock::new(),
            rules: OnceLock::new(),
            board_links: OnceLock::new(),
            schematic_links: OnceLock::new(),
            hierarchy: OnceLock::new(),
            names: OnceLock::new(),
            pad_shapes: libraries.map(|one| vec![OnceLock::new(); one.packages.len()]).collect(),
            orders: Mutex::default(),
            frames: Mutex::default(),
            design,
        }
    }

    /// The file's name without folder and extension.
    pub fn stem(&self) -> &str {
        let name = self.path.rsplit(['/', '\\']).next().unwrap_or("");
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }

    pub fn rules(&self) -> &Rules {
        let board = self.design.board();
        self.rules.get_or_init(|| board.map(|it| Rules::new(&it.design_rules)).unwrap_or_default())
    }

    pub fn used_layers(&self) -> &[bool; 256] {
        self.used_layers.get_or_init(|| used_layers(self))
    }

    /// The drill sizes that have a symbol, from the smallest up.
    pub fn drills(&self) -> &[Coord] {
        self.drills.get_or_init(|| {
            let design = &self.design;
            let mut drills = Vec::new();
            for package in design.libraries().iter().flat_map(|library| &library.packages) {
                drills.extend(package.pads.iter().map(|pad| pad.drill));
                drills.extend(package.figures.holes.iter().map(|hole| hole.drill));
            }
            if let Some(board) = design.board() {
                drills.extend(board.plain.holes.iter().map(|hole| hole.drill));
                drills.extend(board.signals.iter().flat_map(|it| &it.vias).map(|via| via.drill));
            }
            drills.sort_unstable();
            drills.dedup();
            drills.truncate(DRILL_SYMBOLS);
            drills
        })
    }

    pub fn board_links(&self) -> &BoardLinks {
        self.board_links
            .get_or_init(|| self.design.board().map(BoardLinks::new).unwrap_or_default())
    }

    pub fn schematic_links(&self) -> &SchematicLinks {
        let schematic = self.design.schematic();
        self.schematic_links.get_or_init(|| schematic.map(SchematicLinks::new).unwrap_or_default())
    }

    pub fn hierarchy(&self) -> &Hierarchy {
        let unfold = |schematic| Hierarchy::new(schematic, self.schematic_links());
        self.hierarchy.get_or_init(|| self.design.schematic().map(unfold).unwrap_or_default())
    }

    /// The index of a board's element, or of a part in the hierarchy of a schematic.
    pub fn find(&self, name: &str) -> Option<u32> {
        let names = self.names.get_or_init(|| {
            let elements = self.design.board().into_iter().flat_map(|board| &board.elements);
            let parts = self.hierarchy().parts.iter().map(|part| part.name.clone());
            elements.map(|element| element.name.clone()).chain(parts).zip(0..).collect()
        });
        names.get(name).copied()
    }

    /// The frame that columns and rows refer to. Finding that there is none takes a look at all parts.
    pub fn frame(&self, drawing: DrawingId) -> Option<Frame> {
        let mut frames = self.frames.lock().unwrap_or_else(PoisonError::into_inner);
        *frames.entry(drawing).or_insert_with(|| match drawing {
            DrawingId::Sheet { module, sheet } => {
                self.design.schematic()?.sheet_frame(self.schematic_links(), module, sheet)
            }
            _ => self.design.board()?.frame(self.board_links()),
        })
    }

    pub fn pad_shapes(&self, asset: Asset) -> Option<&PadShapes> {
        let package = asset.package(self.design.libraries())?;
        let known = self.pad_shapes.get(asset.library as usize)?.get(asset.index as usize)?;
        Some(known.get_or_init(|| package.pad_shapes()))
    }

    /// The indices of a list of this file, in the order of the names.
    pub fn sorted<'a, T>(&'a self, list: &'a [T], name: fn(&T) -> &str) -> Arc<[u32]> {
        let key = (list.as_ptr() as usize, size_of_val(list));
        self.order(key, list.len(), &|index| name(&list[index]))
    }

    /// Like `sorted`, for a list that is made of several in `owner`.
    pub fn sorted_in<'a, T>(
        &'a self,
        owner: &'a T,
        count: usize,
        name: &dyn Fn(usize) -> &'a str,
    ) -> Arc<[u32]> {
        self.order((std::ptr::from_ref(owner) as usize, usize::MAX), count, name)
    }

    fn order<'a>(&self, key: ListKey, count: usize, name: &dyn Fn(usize) -> &'a str) -> Arc<[u32]> {
        let mut orders = self.orders.lock().unwrap_or_else(PoisonError::into_inner);
        let order = orders.entry(key).or_insert_with(|| {
            let mut order: Vec<u32> = (0..count as u32).collect();
            order.sort_by(|one, other| natural_cmp(name(*one as usize), name(*other as usize)));
            order.into()
        });
        Arc::clone(order)
    }
}

fn attribute_layers(attributes: &[Attribute]) -> impl Iterator<Item = u8> {
    attributes.iter().filter_map(|attribute| Some(attribute.lettering?.layer))
}

/// Layers that an object names. Those that pads, vias and holes only appear on do not count.
fn used_layers(file: &File) -> [bool; 256] {
    let mut used = [false; 256];
    let mut mark = |layers: &mut dyn Iterator<Item = u8>| {
        layers.for_each(|number| used[usize::from(number)] = true);
    };
    let design = &file.design;
    let package_layers = |package: &Package| -> Vec<u8> {
        package.figures.layers().chain(package.smds.iter().map(|smd| smd.layer)).collect()
    };
    let symbols = design.libraries().iter().flat_map(|library| &library.symbols);
    mark(&mut symbols.flat_map(|symbol| symbol.figures.layers()));
    match &design.content {
        Content::Library(library) => mark(&mut library.packages.iter().flat_map(package_layers)),
        Content::Board(board) => {
            mark(&mut board.plain.layers());
            for (index, element) in board.elements.iter().enumerate() {
                let package = file.board_links().package(board, index);
                let (layers, placement) = (package.map(package_layers), element.placement());
                mark(&mut layers.into_iter().flatten().map(|number| placement.layer(number)));
                mark(&mut attribute_layers(&element.attributes));
            }
            for signal in &board.signals {
                mark(&mut signal.wires.iter().map(|wire| wire.layer));
                mark(&mut signal.polygons.iter().map(|polygon| polygon.layer));
            }
        }
        Content::Schematic(schematic) => {
            let modules = schematic.modules.iter().flat_map(|module| &module.circuit.sheets);
            for sheet in schematic.circuit.sheets.iter().chain(modules) {
                mark(&mut sheet.plain.layers());
                mark(&mut sheet.instances.iter().flat_map(|it| attribute_layers(&it.attributes)));
                mark(&mut sheet.module_instances.iter().map(|_| layer::MODULES));
                for segment in sheet.nets.iter().chain(&sheet.busses).flat_map(|it| &it.segments) {
                    mark(&mut segment.wires.iter().map(|wire| wire.layer));
                    mark(&mut segment.labels.iter().map(|label| label.lettering.layer));
                }
            }
        }
    }
    used
}
