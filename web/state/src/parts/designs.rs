//! The open design, its partner, and what of them the editor window is at.

use std::sync::Arc;

use eyrie_shapes::{DrawingId, ItemId};

use super::FileTree;

/// What the canvas shows is what a run sees.
#[derive(Clone, Default)]
pub struct OpenDesigns {
    /// The board, schematic or library. One that commands have made has no file until it is kept.
    pub path: Option<String>,
    /// A design and the partner that the user has chosen for it, in place of its namesake.
    pub(crate) pair: Option<(String, Option<String>)>,
    /// `None` is the board, the first sheet, or nothing of a library.
    pub drawing: Option<DrawingId>,
    /// Empty for the default assembly variant.
    pub variant: String,
    /// Objects of the saved file, each with a bit for each of its points that is in the group.
    pub group: Arc<Vec<(ItemId, u8)>>,
    /// The layers that are shown, where they are not those of the file.
    pub layers: Option<Vec<u16>>,
}

impl OpenDesigns {
    pub(crate) fn partner<'a>(&'a self, files: &'a FileTree) -> Option<&'a str> {
        let design = self.path.as_deref()?;
        let is_whole = |(one, other): &&(String, Option<String>)| {
            other.iter().chain([one]).all(|path| files.exists(path))
        };
        match self.pair.as_ref().filter(is_whole) {
            Some((one, other)) if one == design => other.as_deref(),
            Some((one, Some(other))) if other == design => Some(one),
            _ => files.find_design(&eyrie_text::partner_path(design)?),
        }
    }

    /// Between partners the variant carries over.
    pub(crate) fn turn_to(&mut self, path: Option<String>, is_partner: bool) {
        let variant = if is_partner { std::mem::take(&mut self.variant) } else { String::new() };
        *self = Self { path, pair: self.pair.take(), variant, ..Self::default() };
    }

    /// A group lies in one drawing.
    pub(crate) fn choose_drawing(&mut self, drawing: DrawingId) {
        self.drawing = Some(drawing);
        if self.group.iter().any(|(item, _)| item.drawing != drawing) {
            self.group = Arc::default();
        }
    }

    pub(crate) fn paths_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let pair = self.pair.iter_mut().flat_map(|(one, other)| other.iter_mut().chain([one]));
        self.path.iter_mut().chain(pair)
    }
}
