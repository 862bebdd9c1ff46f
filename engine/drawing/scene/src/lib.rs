//! A board, sheet, package, symbol or device set as shapes by layer.
//!
//! Every line comes from `eyrie-geometry` or the design rules, which is where programs get theirs.

mod board;
mod catalog;
mod contacts;
mod figures;
mod library;
mod painter;
mod sheet;
mod stack;
mod variant;

use eyrie_design::{Content, Design, Placeholders};
use eyrie_geometry::Pours;
use eyrie_shapes::{DrawingId, Scene};

pub use catalog::{Drawing, drawings};
pub use figures::text_path;
pub use variant::Fitting;

/// One drawing of a design, in the state that it is to be shown in.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    /// The design, its variant, and what texts such as `>DRAWING_NAME` show.
    pub texts: Placeholders<'a>,
    pub drawing: DrawingId,
    /// A board's schematic, which knows what each assembly variant changes.
    pub partner: Option<&'a Design>,
    /// Without them, polygons are dotted outlines.
    pub pours: Option<&'a Pours>,
    /// For a module's sheet, the instance whose names its parts and nets go by, such as `A:B`.
    /// The first one stands in for a path that does not lead to this module.
    pub module_path: &'a str,
}

impl<'a> Subject<'a> {
    /// The first drawing of a design, as it was saved.
    pub fn new(design: &'a Design) -> Self {
        let drawing = drawings(design).first().map_or(DrawingId::Board, |first| first.id);
        Self {
            texts: Placeholders::new(design),
            drawing,
            partner: None,
            pours: None,
            module_path: "",
        }
    }

    /// `None` if the design has no such drawing.
    pub fn scene(&self) -> Option<Scene> {
        match (&self.texts.design.content, self.drawing) {
            (Content::Board(board), DrawingId::Board) => Some(board::scene(self, board)),
            (Content::Schematic(schematic), DrawingId::Sheet { module, sheet }) => {
                sheet::scene(self, schematic, module, sheet)
            }
            (Content::Library(library), _) => library::scene(self, library),
            _ => None,
        }
    }
}
