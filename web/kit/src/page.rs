//! The state that the whole page shares.

use eyrie_host::path;
use eyrie_protocol::EditorState;
use eyrie_protocol::view::Proposal;
use eyrie_shapes::{Bounds, DrawingId, ItemId, Target, Theme};
use leptos::prelude::*;

use crate::{Bytes, Console, Debugging, Files, Notices, Route, Run, Tabs};

/// The editor would hold up the page for seconds with more.
const MAX_EDITED_SIZE: usize = 16 << 20;

/// The page's state. Call it while a component is being built, and move the copy into closures.
pub fn page() -> Page {
    expect_context()
}

#[derive(Clone, Copy)]
pub struct Page {
    pub files: Files,
    pub tabs: Tabs,
    pub run: Run,
    pub console: Console,
    pub notices: Notices,
    pub debugging: Debugging,

    /// What Run starts: the program that was last shown in the editor.
    pub program: RwSignal<Option<String>>,
    pub arguments: RwSignal<String>,
    /// The board, schematic or library that the canvas shows and that Run uses.
    /// Change it with [`Page::open_design`].
    pub design: RwSignal<Option<String>>,
    /// The schematic of a board, or the board of a schematic.
    pub partner: Memo<Option<String>>,
    /// A design and the partner that the user has chosen for it, in place of its namesake.
    pub pair: RwSignal<Option<(String, Option<String>)>>,

    /// This and the next four are as in [`EditorState`].
    pub drawing: RwSignal<Option<DrawingId>>,
    pub variant: RwSignal<String>,
    pub group: RwSignal<Vec<(ItemId, u8)>>,
    pub layers: RwSignal<Option<Vec<u8>>>,
    pub pours: RwSignal<Option<Bytes>>,

    /// While it is true the canvas keeps `pours` up to date, as after RATSNEST.
    pub wants_pours: RwSignal<bool>,

    pub highlight: RwSignal<Vec<Target>>,
    /// What the canvas should bring into view. The canvas clears it when it has.
    pub zoom_to: RwSignal<Option<Target>>,
    /// The same for a box in a drawing.
    pub show_area: RwSignal<Option<(DrawingId, Bounds)>>,
    /// While there is one, the canvas shows it in place of `design`.
    pub proposal: RwSignal<Option<Proposal>>,

    pub viewer: RwSignal<Viewer>,
    pub panel: RwSignal<Panel>,
    /// The number on the tab of the Problems panel.
    pub problem_count: RwSignal<usize>,
    pub theme: RwSignal<Theme>,
    pub route: Memo<Route>,
}

/// What the right-hand pane shows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Viewer {
    #[default]
    Design,
    Preview(String),
}

/// What the bottom pane shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Panel {
    #[default]
    Console,
    Problems,
    Commands,
    Variables,
}

impl Page {
    /// Makes the state and offers it to every component below the current one.
    pub fn provide() -> Self {
        let files = Files::new();
        let design = RwSignal::new(None::<String>);
        let pair = RwSignal::new(None);
        let address = Trigger::new();
        window_event_listener(leptos::ev::hashchange, move |_| address.notify());
        let page = Self {
            files,
            tabs: Tabs::new(),
            run: Run::new(files),
            console: Console::new(),
            notices: Notices::new(),
            debugging: Debugging::new(),
            program: RwSignal::default(),
            arguments: RwSignal::default(),
            design,
            partner: Memo::new(move |_| partner_of(design.read().as_deref()?, pair.get(), files)),
            pair,
            drawing: RwSignal::default(),
            variant: RwSignal::default(),
            group: RwSignal::default(),
            layers: RwSignal::default(),
            pours: RwSignal::default(),
            wants_pours: RwSignal::new(true),
            highlight: RwSignal::default(),
            zoom_to: RwSignal::default(),
            show_area: RwSignal::default(),
            proposal: RwSignal::default(),
            viewer: RwSignal::default(),
            panel: RwSignal::default(),
            problem_count: RwSignal::default(),
            theme: RwSignal::default(),
            route: Memo::new(move |_| {
                address.track();
                Route::current()
            }),
        };
        provide_context(page);
        page
    }

    /// Shows a file where it belongs. A program or a design becomes the one that Run uses.
    pub fn open(self, path: &str) {
        if is_design(path) {
            self.open_design(Some(path));
        } else if is_source(path) {
            self.edit(path);
        } else {
            self.viewer.set(Viewer::Preview(path.to_owned()));
        }
    }

    pub fn edit(self, path: &str) {
        if self.files.read(path).is_some_and(|bytes| bytes.len() > MAX_EDITED_SIZE) {
            let (name, limit) = (path::name(path), MAX_EDITED_SIZE >> 20);
            self.notices
                .say(format!("{name} is above {limit} MB, so it is shown but cannot be edited."));
            self.viewer.set(Viewer::Preview(path.to_owned()));
        } else {
            self.tabs.show(path);
        }
        if is_program(path) {
            self.program.set(Some(path.to_owned()));
        }
    }

    /// Between partners the variant and the highlighted parts and nets carry over.
    pub fn open_design(self, path: Option<&str>) {
        self.viewer.set(Viewer::Design);
        if self.design.read_untracked().as_deref() == path {
            return;
        }
        if self.partner.read_untracked().as_deref() != path {
            self.variant.set(String::new());
            self.highlight.set(Vec::new());
            self.pours.set(None);
        }
        self.drawing.set(None);
        self.group.set(Vec::new());
        self.layers.set(None);
        self.design.set(path.map(str::to_owned));
    }

    /// Not tracked.
    pub fn editor_state(self) -> EditorState {
        EditorState {
            design: self.design.get_untracked(),
            partner: self.partner.get_untracked(),
            drawing: self.drawing.get_untracked(),
            variant: self.variant.get_untracked(),
            group: self.group.get_untracked(),
            layers: self.layers.get_untracked(),
            pours: self.pours.get_untracked(),
        }
    }
}

fn extension(path: &str) -> String {
    path::extension(path).to_ascii_lowercase()
}

pub fn is_program(path: &str) -> bool {
    matches!(extension(path).as_str(), ".ulp" | ".scr")
}

pub fn is_source(path: &str) -> bool {
    matches!(extension(path).as_str(), ".ulp" | ".inc" | ".h" | ".scr")
}

/// Goes by the name, and knows backups such as `.b#1`.
pub fn is_design(path: &str) -> bool {
    let extension = extension(path);
    matches!(extension.as_str(), ".brd" | ".sch" | ".lbr" | ".fbrd" | ".fsch" | ".flbr")
        || matches!(extension.as_bytes(), [b'.', b'b' | b's' | b'l', b'#', _])
}

fn partner_of(
    design: &str,
    pair: Option<(String, Option<String>)>,
    files: Files,
) -> Option<String> {
    match pair.filter(|(one, other)| other.iter().chain([one]).all(|path| files.exists(path))) {
        Some((one, other)) if one == design => return other,
        Some((one, Some(other))) if other == design => return Some(one),
        _ => {}
    }
    let other = match extension(design).as_str() {
        ".brd" => ".sch",
        ".sch" => ".brd",
        ".fbrd" => ".fsch",
        ".fsch" => ".fbrd",
        _ => return None,
    };
    let wanted = path::with_extension(design, other).to_lowercase();
    files.paths().into_iter().find(|path| path.to_lowercase() == wanted)
}
