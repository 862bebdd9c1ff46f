//! The statements that give a program its first object.

use eyrie_design::{Asset, Content};
use eyrie_shapes::DrawingId;

use crate::object::{DeviceId, Kind, Maybe, SheetId, Site};
use crate::{Era, Error, Object, World};

#[derive(Debug)]
pub struct Context {
    /// Such as `board` or `project.board`.
    pub name: &'static str,
    /// The name of its variable's type.
    pub ty: &'static str,
    pub about: &'static str,
    pub era: Era,
    kind: Kind,
    /// What to do when it is not there.
    remedy: &'static str,
}

macro_rules! contexts {
    ($($name:literal $ty:ident $kind:ident $era:ident $about:literal $remedy:literal;)*) => {
        pub static CONTEXTS: &[Context] = &[$(Context {
            name: $name,
            ty: stringify!($ty),
            about: $about,
            era: Era::$era,
            kind: Kind::$kind,
            remedy: $remedy,
        }),*];
    };
}

contexts! {
    "board" UL_BOARD Board Classic "The board in the editor." "run it on a .brd file";
    "schematic" UL_SCHEMATIC Schematic Classic "The schematic in the editor." "run it on a .sch file";
    "library" UL_LIBRARY Library Classic "The library in the editor." "run it on a .lbr file";
    "sheet" UL_SHEET Sheet Classic "The sheet that is being edited." "run it on a .sch file";
    "module" UL_MODULE Module Classic "The module whose sheet is being edited."
        "edit a module of a schematic first, as with EDIT NAME.mod";
    "package" UL_PACKAGE Package Classic "The package that is being edited."
        "edit a package of a library first, as with EDIT NAME.pac";
    "footprint" UL_FOOTPRINT Package Nine "The footprint that is being edited; the same as `package`."
        "edit a footprint of a library first, as with EDIT NAME.pac";
    "symbol" UL_SYMBOL Symbol Classic "The symbol that is being edited."
        "edit a symbol of a library first, as with EDIT NAME.sym";
    "deviceset" UL_DEVICESET DeviceSet Classic "The device set that is being edited."
        "edit a device set of a library first, as with EDIT NAME.dev";
    "project.board" UL_BOARD Board Classic "The board of the project, whichever editor is in front."
        "put the .brd file of the same name beside the schematic";
    "project.schematic" UL_SCHEMATIC Schematic Classic
        "The schematic of the project, whichever editor is in front."
        "put the .sch file of the same name beside the board";
}

impl Context {
    /// `None` if the editor does not hold such a thing.
    pub fn root(&self, world: &World) -> Option<Object> {
        let mut files = world.files().take(if self.name.starts_with("project.") { 2 } else { 1 });
        files.find_map(|(in_partner, file)| {
            let site = site(self.kind, &file.design.content, world.drawing)?;
            Some(Object::new(in_partner, self.kind, site))
        })
    }

    pub fn open(&self, world: &World) -> Result<Object, Error> {
        self.root(world).ok_or_else(|| {
            let needed = self.name.trim_start_matches("project.");
            let cause = match world.design() {
                None => "no design is loaded".to_owned(),
                Some(_) if needed != self.name => format!("the project has no {needed}"),
                Some(_) => format!("the current drawing is not a {needed}"),
            };
            Error::new(format!("the program needs a {needed}, but {cause}; {}", self.remedy))
        })
    }
}

fn site(kind: Kind, content: &Content, drawing: DrawingId) -> Option<Site> {
    let asset = |index: u32, count: usize| {
        ((index as usize) < count).then_some(Asset { library: 0, index })
    };
    match (kind, content, drawing) {
        (Kind::Board, Content::Board(_), _) => Some(Site::Drawing),
        (Kind::Schematic, Content::Schematic(_), _) => Some(Site::Drawing),
        (Kind::Library, Content::Library(_), _) => Some(Site::Library(0)),
        (Kind::Sheet | Kind::Module, Content::Schematic(schematic), _) => {
            let (module, sheet) = match drawing {
                DrawingId::Sheet { module, sheet } => (module, sheet),
                _ => (None, 0),
            };
            let sheets = &schematic.circuit_of(module)?.sheets;
            if kind == Kind::Module {
                return Some(Site::Circuit(Maybe::some(module?)));
            }
            sheets.get(sheet as usize).map(|_| Site::Sheet(SheetId { level: module.into(), sheet }))
        }
        (Kind::Package, Content::Library(library), DrawingId::Package(index)) => {
            asset(index, library.packages.len()).map(Site::Package)
        }
        (Kind::Symbol, Content::Library(library), DrawingId::Symbol(index)) => {
            asset(index, library.symbols.len()).map(Site::Symbol)
        }
        (Kind::DeviceSet, Content::Library(library), DrawingId::DeviceSet(index)) => {
            asset(index, library.device_sets.len()).map(|set| Site::Device(DeviceId::of_set(set)))
        }
        _ => None,
    }
}

impl DeviceId {
    pub(crate) fn of_set(set: Asset) -> Self {
        Self { set, device: Maybe::NONE, technology: Maybe::NONE }
    }
}
