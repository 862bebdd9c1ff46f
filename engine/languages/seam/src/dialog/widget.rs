//! A `dlgDialog` at one moment.

use serde::{Deserialize, Serialize};

use super::{Button, Caption};

/// An index into [`Dialog::widgets`].
pub type WidgetId = usize;

/// The tree never changes while a dialog is open; only the values in it do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dialog {
    /// Differs for each dialog that a run opens.
    pub id: u32,
    pub title: String,
    /// In the order of definition. The first is the root, a `VBox`.
    pub widgets: Vec<Widget>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Widget {
    pub kind: Kind,
    pub children: Vec<WidgetId>,
    /// The name of the variable that it edits.
    pub variable: Option<String>,
    /// For a field, the label that was defined just before it.
    pub label: Option<WidgetId>,
    pub has_action: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    VBox,
    HBox,
    /// Holds only cells.
    Grid,
    /// Lays out its children as an `HBox` does.
    Cell {
        row: u16,
        column: u16,
        rows: u16,
        columns: u16,
    },
    /// Lays out its children as a `VBox` does.
    Group {
        title: Caption,
    },
    /// Holds only pages.
    Tabs {
        selected: usize,
    },
    /// Lays out its children as a `VBox` does.
    Page {
        title: Caption,
    },
    Spacing {
        pixels: i32,
    },
    Stretch {
        factor: i32,
    },
    /// The text is as the program gave it: rich text, or plain text for [`Caption::parse`].
    Label {
        text: String,
    },
    Button(Button),
    CheckBox {
        caption: Caption,
        checked: bool,
    },
    /// Buttons with the same `group` exclude each other.
    Radio {
        caption: Caption,
        group: WidgetId,
        checked: bool,
    },
    IntEdit {
        value: i32,
        min: i32,
        max: i32,
    },
    SpinBox {
        value: i32,
        min: i32,
        max: i32,
    },
    RealEdit {
        value: f64,
        min: f64,
        max: f64,
    },
    StringEdit {
        value: String,
        history: Option<Vec<String>>,
    },
    TextEdit {
        value: String,
    },
    /// With an action, every link goes to the program; `link` is what it left to be followed.
    TextView {
        text: String,
        link: String,
    },
    ComboBox {
        items: Vec<String>,
        selected: Option<usize>,
    },
    ListBox {
        items: Vec<String>,
        selected: Option<usize>,
    },
    ListView {
        headers: Vec<String>,
        /// In the array's order, with tabs between the columns.
        rows: Vec<String>,
        /// Indices into `rows`, in the order to show them.
        order: Vec<u32>,
        /// An index into `rows`.
        selected: Option<usize>,
        /// The sorted column, counted from 1 and negative for descending, or 0.
        sort: i32,
    },
}

/// One thing that a person did. An event that does not fit its widget changes nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    /// A click on a button or radio button, or a double click on a list's selected row.
    Activate(WidgetId),
    Check(WidgetId, bool),
    /// An item of a combo box or list, a row of a list view, or a page of tabs.
    Select(WidgetId, usize),
    /// For the three number fields. The value is limited to the field's range.
    Number(WidgetId, f64),
    Text(WidgetId, String),
    Sort(WidgetId, i32),
    /// A click on a link in a text view.
    Link(WidgetId, String),
    /// Escape or the close box. It presses the cancel button, if there is one.
    Close,
}

impl Dialog {
    /// The button that Enter presses.
    pub fn default_button(&self) -> Option<WidgetId> {
        let is_default = |kind: &Kind| matches!(kind, Kind::Button(button) if button.is_default);
        self.widgets.iter().rposition(|widget| is_default(&widget.kind))
    }
}
