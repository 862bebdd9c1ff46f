//! What the panes show.

use eyrie_shapes::{Bounds, DrawingId, Target, Theme};

/// What the right-hand pane shows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Viewer {
    /// The open design.
    #[default]
    Design,
    /// Any file, by its path.
    Preview(String),
}

/// What the bottom pane shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Panel {
    /// What runs print.
    #[default]
    Console,
    /// What is wrong with the program.
    Problems,
    /// What commands have changed.
    Commands,
    /// Those of a paused run.
    Variables,
}

/// Something for the canvas to bring into view.
#[derive(Clone, Debug, PartialEq)]
pub enum Sight {
    /// On whichever sheet it is.
    Target(Target),
    /// A box in a drawing.
    Area(DrawingId, Bounds),
}

/// The choices that several features make for each other's panes.
#[derive(Default)]
pub struct Panes {
    /// The right-hand pane.
    pub viewer: Viewer,
    /// Grows whenever the viewer is asked for, even for what it shows already.
    pub viewer_calls: u32,
    /// The bottom pane.
    pub panel: Panel,
    /// What the canvas marks.
    pub highlight: Vec<Target>,
    /// What the canvas is yet to bring into view.
    pub sight: Option<Sight>,
    /// That of the whole page.
    pub theme: Theme,
}

impl Panes {
    pub(crate) fn view(&mut self, viewer: Viewer) {
        self.viewer = viewer;
        self.viewer_calls += 1;
    }
}
