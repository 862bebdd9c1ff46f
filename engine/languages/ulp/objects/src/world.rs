use std::sync::Arc;

use eyrie_checks::{Findings, Snapshot};
use eyrie_design::{Design, Placeholders};
use eyrie_geometry::{CopperCache, Pours};
use eyrie_shapes::{DrawingId, ItemId};
use rustc_hash::FxHashMap;

use crate::file::File;

/// All that a program can see of the editor. Clones share the designs. The default has none.
#[derive(Clone, Default)]
pub struct World {
    pub(crate) edited: Option<Arc<File>>,
    pub(crate) partner: Option<Arc<File>>,
    pub(crate) drawing: DrawingId,
    pub(crate) pours: Option<Arc<Pours>>,
    /// For Fusion's types, which show pours without RATSNEST.
    pub(crate) copper: Option<CopperCache>,
    /// Of the edited design, and of its partner.
    pub(crate) findings: [Option<Arc<Findings>>; 2],
    pub(crate) variant: String,
    /// For each member of the group, a bit for each of its points that is in it.
    pub(crate) group: FxHashMap<ItemId, u8>,
    pub(crate) last_change: String,
    pub(crate) now: String,
}

impl From<Snapshot> for World {
    fn from(editor: Snapshot) -> Self {
        let Some((path, design)) = editor.edited else { return Self::default() };
        let mut world = Self {
            drawing: editor.drawing,
            pours: editor.pours,
            findings: editor.findings,
            last_change: editor.last_change,
            now: editor.now,
            ..Self::new(&path, design).with_group(editor.group)
        };
        if let Some((path, design)) = editor.partner {
            world = world.with_partner(&path, design);
        }
        world.copper = editor.copper.or(world.copper);
        world.set_variant(&editor.variant);
        world
    }
}

impl World {
    /// `path` is the design's absolute path, which programs see as its name.
    pub fn new(path: &str, design: Arc<Design>) -> Self {
        let variant = design.current_variant().to_owned();
        let copper = design.board().map(|_| CopperCache::new(Arc::clone(&design)));
        Self { edited: Some(Arc::new(File::new(path, design))), variant, copper, ..Self::default() }
    }

    /// Adds the board of a schematic, or the schematic of a board.
    pub fn with_partner(self, path: &str, design: Arc<Design>) -> Self {
        let copper = design.board().map(|_| CopperCache::new(Arc::clone(&design))).or(self.copper);
        Self { partner: Some(Arc::new(File::new(path, design))), copper, ..self }
    }

    /// Chooses the sheet, package, symbol or device set in the editor. Without this it is a
    /// schematic's first sheet, and nothing in a library.
    pub fn with_edited(self, drawing: DrawingId) -> Self {
        Self { drawing, ..self }
    }

    /// The board's copper, as RATSNEST has left it.
    pub fn with_pours(self, pours: Arc<Pours>) -> Self {
        Self { pours: Some(pours), ..self }
    }

    /// Each item comes with a bit for each selected point, as `ingroup()` reports them. Bits that
    /// an item has no point for are ignored, so `u8::MAX` selects any item whole.
    pub fn with_group(self, group: impl IntoIterator<Item = (ItemId, u8)>) -> Self {
        Self { group: group.into_iter().collect(), ..self }
    }

    /// The texts for `>LAST_DATE_TIME` and `>PLOT_DATE_TIME`.
    pub fn with_times(self, last_change: &str, now: &str) -> Self {
        Self { last_change: last_change.to_owned(), now: now.to_owned(), ..self }
    }

    pub fn design(&self) -> Option<&Arc<Design>> {
        self.edited.as_ref().map(|file| &file.design)
    }

    pub fn path(&self) -> Option<&str> {
        self.edited.as_ref().map(|file| file.path.as_str())
    }

    pub fn partner(&self) -> Option<&Arc<Design>> {
        self.partner.as_ref().map(|file| &file.design)
    }

    pub fn edited_drawing(&self) -> DrawingId {
        self.drawing
    }

    pub fn pours(&self) -> Option<&Pours> {
        self.pours.as_deref()
    }

    /// What texts such as `>DRAWING_NAME` show in the edited design.
    pub fn placeholders(&self) -> Option<Placeholders<'_>> {
        Some(self.placeholders_in(self.edited.as_ref()?))
    }

    pub(crate) fn placeholders_in<'w>(&'w self, file: &'w File) -> Placeholders<'w> {
        Placeholders {
            design: &file.design,
            drawing_name: file.stem(),
            last_change: &self.last_change,
            plot_time: &self.now,
            variant: &self.variant,
            sheet: None,
        }
    }

    /// The assembly variant; empty for the default one.
    pub fn variant(&self) -> &str {
        &self.variant
    }

    /// False if there is no such variant, or no schematic to say what it is.
    pub fn set_variant(&mut self, name: &str) -> bool {
        let name = if name == "''" { "" } else { name };
        let defines = |file: &File| {
            let board = file.design.board();
            let has_parts = board.is_none_or(|b| b.elements.iter().any(|e| !e.variants.is_empty()));
            let is_defined = file.design.variant_defs().iter().any(|known| known.name == name);
            has_parts && file.design.library().is_none() && (is_defined || name.is_empty())
        };
        let is_known = name == self.variant || self.files().any(|(_, file)| defines(file));
        if is_known {
            self.variant = name.to_owned();
        }
        is_known
    }

    pub(crate) fn file(&self, in_partner: bool) -> Option<&File> {
        if in_partner { self.partner.as_deref() } else { self.edited.as_deref() }
    }

    /// Each with whether it is the partner.
    pub(crate) fn files(&self) -> impl Iterator<Item = (bool, &File)> {
        [false, true]
            .into_iter()
            .filter_map(|in_partner| Some((in_partner, self.file(in_partner)?)))
    }
}
