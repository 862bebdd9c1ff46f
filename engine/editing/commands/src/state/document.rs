//! An open file.

use std::sync::Arc;

use eyrie_checks::Findings;
use eyrie_design::{Content, Design, Grid, ObjectId, layer};
use eyrie_geometry::{CopperCache, Pours};
use eyrie_shapes::DrawingId;
use eyrie_text::Role;

use crate::history::Draft;
use crate::model::group::Group;

/// What a check has found, with the designs that it has read.
#[derive(Clone)]
pub(crate) struct Checked {
    pub basis: Vec<Arc<Design>>,
    pub findings: Arc<Findings>,
}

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
    /// Reach them through [`State::findings`](super::State::findings).
    pub(crate) checked: Option<Checked>,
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
            checked: None,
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

    pub(crate) fn role(&self) -> Role {
        match self.draft.working().content {
            Content::Board(_) => Role::Board,
            Content::Schematic(_) => Role::Schematic,
            Content::Library(_) => Role::Library,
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

    /// The design with every command applied. Once commands have deleted something, the first call
    /// after an edit copies it, so do not ask after every slice.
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
