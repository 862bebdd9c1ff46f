//! The open files.

use std::sync::Arc;

use eyrie_design::{Content, Design, Grid, ObjectId, layer};
use eyrie_geometry::{CopperCache, Pours};
use eyrie_host::path;
use eyrie_shapes::DrawingId;

use crate::history::Draft;
use crate::pick::Group;
use crate::settings::Settings;

/// An open board, schematic or library.
#[derive(Clone)]
pub struct Document {
    pub(crate) path: String,
    pub(crate) draft: Draft,
    pub(crate) before: Arc<Design>,
    pub(crate) drawing: Option<DrawingId>,
    pub(crate) variant: String,
    pub(crate) is_poured: bool,
    /// Reach it through [`Self::copper`].
    pub(crate) copper: CopperCache,
    pub(crate) is_new: bool,
    pub(crate) last_grid: Option<Grid>,
    /// The layers that were shown before the last `DISPLAY`.
    pub(crate) last_display: Option<Vec<u8>>,
    pub(crate) layer: u8,
    pub(crate) group: Group,
    /// The package variant and technology being edited in a device set.
    pub(crate) device: usize,
    pub(crate) technology: String,
    /// The id of the empty technology that a new variant starts with.
    pub(crate) implied_technology: Option<ObjectId>,
    /// Whether it agreed with its partner before the first edit; unknown until then.
    pub(crate) is_consistent: Option<bool>,
}

impl Document {
    pub(crate) fn new(path: String, design: Arc<Design>) -> Self {
        let (drawing, layer) = match &design.content {
            Content::Board(_) => (Some(DrawingId::Board), layer::TOP),
            Content::Schematic(_) => {
                (Some(DrawingId::Sheet { module: None, sheet: 0 }), layer::NETS)
            }
            Content::Library(_) => (None, layer::T_PLACE),
        };
        Self {
            path,
            before: design.clone(),
            copper: CopperCache::new(design.clone()),
            variant: design.current_variant().to_owned(),
            draft: Draft::new(design),
            drawing,
            is_poured: false,
            is_new: false,
            last_grid: None,
            last_display: None,
            layer,
            group: Group::default(),
            device: 0,
            technology: String::new(),
            implied_technology: None,
            is_consistent: None,
        }
    }

    /// Turns to another drawing, with a drawing layer that suits it.
    pub(crate) fn edit(&mut self, drawing: DrawingId) {
        if self.drawing.replace(drawing) != Some(drawing) {
            (self.group, self.device, self.technology) = Default::default();
        }
        match (drawing, self.layer) {
            (DrawingId::Package(_), layer::MODULES..=layer::GUIDE) => self.layer = layer::T_PLACE,
            (DrawingId::Symbol(_), ..layer::MODULES) => self.layer = layer::SYMBOLS,
            _ => {}
        }
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    /// The design with every command applied.
    pub fn design(&self) -> &Arc<Design> {
        self.draft.closed()
    }

    /// The design as it was opened or last kept.
    pub fn before(&self) -> &Arc<Design> {
        &self.before
    }

    pub fn is_changed(&self) -> bool {
        !Arc::ptr_eq(self.design(), &self.before) && *self.design() != self.before
    }

    /// Whether a command made it from nothing.
    pub fn is_new(&self) -> bool {
        self.is_new
    }

    /// What is being edited. `None` in a library before the first `EDIT`.
    pub fn drawing(&self) -> Option<DrawingId> {
        self.drawing
    }

    /// The assembly variant; empty for the default one.
    pub fn variant(&self) -> &str {
        &self.variant
    }

    /// Whether `RATSNEST` has asked for the polygons to be poured.
    pub fn is_poured(&self) -> bool {
        self.is_poured
    }

    /// What `RATSNEST` has poured, unless the board has been edited since.
    pub fn pours(&self) -> Option<&Arc<Pours>> {
        self.is_poured.then(|| self.copper.pours_of(self.design()))?
    }

    /// The copper of the design as it is now.
    pub(crate) fn copper(&mut self) -> &mut CopperCache {
        self.copper.follow(self.draft.closed())
    }
}

impl AsMut<Draft> for Document {
    fn as_mut(&mut self) -> &mut Draft {
        &mut self.draft
    }
}

/// All that keeping, discarding and undoing concern.
#[derive(Clone, Default)]
pub(crate) struct State {
    pub documents: Vec<Document>,
    pub current: Option<usize>,
    /// The documents that were current before, for `CLOSE` and `EDIT` to go back to.
    pub visited: Vec<usize>,
    /// How many of the first documents need not share a name to be partners.
    pub paired: usize,
    pub settings: Settings,
}

impl State {
    /// A copy to come back to. No history goes with it, so it needs no gaps.
    pub fn snapshot(&self) -> Self {
        let mut copy = self.clone();
        for (document, own) in copy.documents.iter_mut().zip(&self.documents) {
            document.draft = Draft::new(own.design().clone());
        }
        copy
    }

    pub fn find(&self, path: &str) -> Option<usize> {
        let paths = || self.documents.iter().map(Document::path);
        paths()
            .position(|known| known == path)
            .or_else(|| paths().position(|known| known.eq_ignore_ascii_case(path)))
    }

    /// The board of a schematic, or the schematic of a board.
    pub fn partner_of(&self, document: usize) -> Option<usize> {
        let own = self.documents.get(document)?;
        let stem = path::with_extension(&own.path, "");
        self.documents.iter().enumerate().position(|(index, other)| {
            matches!(
                (&own.draft.working().content, &other.draft.working().content),
                (Content::Board(_), Content::Schematic(_))
                    | (Content::Schematic(_), Content::Board(_))
            ) && (document.max(index) < self.paired
                || path::with_extension(&other.path, "").eq_ignore_ascii_case(&stem))
        })
    }

    pub fn switch_to(&mut self, document: usize) {
        let previous = self.current.replace(document);
        self.visited.extend(previous);
        self.visited.retain(|visited| *visited != document);
    }
}
