//! A design file, and what boards and schematics have in common.

use super::{
    Attribute, Board, Coord, GridStyle, GridUnit, Library, Schematic, Source, Span, VerticalText,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design {
    pub source: Source,
    /// The version of the program that wrote the file, such as `9.6.2`.
    pub version: String,
    pub settings: Settings,
    pub grid: Grid,
    pub layers: Vec<Layer>,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Board(Box<Board>),
    Schematic(Box<Schematic>),
    Library(Box<Library>),
}

impl Default for Content {
    fn default() -> Self {
        Self::Board(Box::default())
    }
}

impl Design {
    pub fn board(&self) -> Option<&Board> {
        if let Content::Board(board) = &self.content { Some(board) } else { None }
    }

    pub fn board_mut(&mut self) -> Option<&mut Board> {
        if let Content::Board(board) = &mut self.content { Some(board) } else { None }
    }

    pub fn schematic(&self) -> Option<&Schematic> {
        if let Content::Schematic(schematic) = &self.content { Some(schematic) } else { None }
    }

    pub fn schematic_mut(&mut self) -> Option<&mut Schematic> {
        if let Content::Schematic(schematic) = &mut self.content { Some(schematic) } else { None }
    }

    pub fn library(&self) -> Option<&Library> {
        if let Content::Library(library) = &self.content { Some(library) } else { None }
    }

    pub fn library_mut(&mut self) -> Option<&mut Library> {
        if let Content::Library(library) = &mut self.content { Some(library) } else { None }
    }

    /// The libraries inside a board or schematic, or the library that the file is.
    pub fn libraries(&self) -> &[Library] {
        match &self.content {
            Content::Board(board) => &board.libraries,
            Content::Schematic(schematic) => &schematic.libraries,
            Content::Library(library) => std::slice::from_ref(library),
        }
    }

    /// The global attributes.
    pub fn attributes(&self) -> &[Attribute] {
        match &self.content {
            Content::Board(board) => &board.attributes,
            Content::Schematic(schematic) => &schematic.attributes,
            Content::Library(_) => &[],
        }
    }

    pub fn classes(&self) -> &[Class] {
        match &self.content {
            Content::Board(board) => &board.classes,
            Content::Schematic(schematic) => &schematic.classes,
            Content::Library(_) => &[],
        }
    }

    pub fn variant_defs(&self) -> &[VariantDef] {
        match &self.content {
            Content::Board(board) => &board.variant_defs,
            Content::Schematic(schematic) => &schematic.variant_defs,
            Content::Library(_) => &[],
        }
    }

    /// The assembly variant that was chosen when the file was saved; empty for the default one.
    pub fn current_variant(&self) -> &str {
        self.variant_defs().iter().find(|variant| variant.current).map_or("", |found| &found.name)
    }

    pub fn layer(&self, number: u8) -> Option<&Layer> {
        self.layers.iter().find(|layer| layer.number == number)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Settings {
    /// Of the `<settings>` element.
    pub span: Span,
    pub always_vector_font: bool,
    pub vertical_text: VerticalText,
    pub keep_old_vector_font: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub span: Span,
    /// In `distance_unit`.
    pub distance: f64,
    pub distance_unit: GridUnit,
    /// The unit that lengths are shown and typed in.
    pub unit: GridUnit,
    pub style: GridStyle,
    pub multiple: i32,
    pub display: bool,
    pub alt_distance: f64,
    pub alt_distance_unit: GridUnit,
    pub alt_unit: GridUnit,
}

impl Default for Grid {
    fn default() -> Self {
        Self {
            span: Span::default(),
            distance: 0.1,
            distance_unit: GridUnit::Inch,
            unit: GridUnit::Inch,
            style: GridStyle::Lines,
            multiple: 1,
            display: false,
            alt_distance: 0.01,
            alt_distance_unit: GridUnit::Inch,
            alt_unit: GridUnit::Inch,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    pub span: Span,
    pub number: u8,
    pub name: String,
    pub color: u8,
    pub fill: u8,
    pub visible: bool,
    /// False for the layers of the other editor, and for copper outside the layer setup.
    pub active: bool,
}

/// Rich text about an object, in one language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Description {
    pub span: Span,
    /// `None` means English.
    pub language: Option<String>,
    pub text: String,
}

impl Description {
    /// The English text, or else the first.
    pub fn text_of(descriptions: &[Self]) -> &str {
        let is_english = |one: &&Self| one.language.as_deref().is_none_or(|code| code == "en");
        descriptions.iter().find(is_english).or(descriptions.first()).map_or("", |one| &one.text)
    }
}

/// A net class.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Class {
    pub span: Span,
    pub number: u8,
    pub name: String,
    pub width: Coord,
    pub drill: Coord,
    pub clearances: Vec<Clearance>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clearance {
    pub span: Span,
    pub class: u8,
    pub value: Coord,
}

/// An assembly variant of a drawing or module.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct VariantDef {
    pub span: Span,
    pub name: String,
    pub current: bool,
}

/// How a part or element differs in one assembly variant.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Variant {
    pub span: Span,
    pub name: String,
    pub populate: bool,
    pub value: Option<String>,
    pub technology: Option<String>,
}

/// A finding of a rule check that the user has approved.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ApprovedError {
    pub span: Span,
    pub hash: String,
}
