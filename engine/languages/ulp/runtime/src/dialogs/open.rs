//! A dialog from its first widget until it closes.

use eyrie_language::dialog::{Dialog, Kind, Widget, WidgetId};
use eyrie_vm::{Bank, Fault, Place, Store, Str};

use super::binding::Binding;

const MAX_WIDGETS: usize = 50_000;
const MAX_NESTING: usize = 64;

pub(super) struct OpenDialog {
    pub view: Dialog,
    /// One for each widget.
    pub bindings: Vec<Binding>,
    pub is_shown: bool,
    /// What `dlgAccept` or `dlgReject` has decided.
    pub ending: Option<Ending>,
    /// Lists whose action is still due for their first selection.
    pub unannounced: Vec<WidgetId>,
    /// What `dlgSelectionChanged` answers in the running action.
    pub selection_changed: bool,
    /// The containers whose statements are running, the innermost last.
    containers: Vec<WidgetId>,
    last_label: Option<WidgetId>,
    initial: Vec<(Place, Saved)>,
}

#[derive(Clone, Copy)]
pub(super) struct Ending {
    pub result: i32,
    pub keeps_values: bool,
}

enum Saved {
    Int(i32),
    Real(f64),
    Text(Str),
}

impl OpenDialog {
    pub fn new(id: u32, title: String) -> Self {
        let mut dialog = Self {
            view: Dialog { id, title, widgets: Vec::new() },
            bindings: Vec::new(),
            is_shown: false,
            ending: None,
            unannounced: Vec::new(),
            selection_changed: false,
            containers: vec![0],
            last_label: None,
            initial: Vec::new(),
        };
        dialog.push(Kind::VBox, Binding::default(), None);
        dialog
    }

    /// Adds a widget to the innermost container that can hold it. A container stays open.
    pub fn add(&mut self, kind: Kind, binding: Binding) -> Result<WidgetId, Fault> {
        if self.view.widgets.len() >= MAX_WIDGETS || self.containers.len() > MAX_NESTING {
            return Err(Fault::Other(format!(
                "a dialog is limited to {MAX_WIDGETS} objects, nested at most {MAX_NESTING} deep"
            )));
        }
        let (kind, parent) = self.place(kind);
        let id = self.push(kind, binding, Some(parent));
        let widget = &mut self.view.widgets[id];
        match widget.kind {
            Kind::VBox | Kind::HBox | Kind::Grid | Kind::Cell { .. } => self.containers.push(id),
            Kind::Group { .. } | Kind::Tabs { .. } | Kind::Page { .. } => {
                self.last_label = None;
                self.containers.push(id);
            }
            Kind::Spacing { .. } | Kind::Stretch { .. } => {}
            Kind::Label { .. } => self.last_label = Some(id),
            _ => widget.label = self.last_label.take(),
        }
        Ok(id)
    }

    pub fn end_container(&mut self) {
        self.containers.pop();
    }

    /// The innermost open container of some kind.
    pub fn innermost(&self, wanted: fn(&Kind) -> bool) -> Option<WidgetId> {
        self.containers.iter().rev().copied().find(|&id| wanted(&self.view.widgets[id].kind))
    }

    /// A widget that is out of place still shows, as near as it can to where it was written.
    fn place(&mut self, kind: Kind) -> (Kind, WidgetId) {
        let home = match kind {
            Kind::Cell { .. } => self.innermost(|kind| *kind == Kind::Grid),
            Kind::Page { .. } => self.innermost(|kind| matches!(kind, Kind::Tabs { .. })),
            _ => None,
        };
        if let Some(parent) = home {
            return (kind, parent);
        }
        let kind = match kind {
            Kind::Cell { .. } => Kind::HBox,
            Kind::Page { title } => Kind::Group { title },
            other => other,
        };
        let parent = self.innermost(|kind| !matches!(kind, Kind::Tabs { .. })).unwrap_or(0);
        let grid = &self.view.widgets[parent];
        if grid.kind != Kind::Grid {
            return (kind, parent);
        }
        let end = |&cell: &WidgetId| match self.view.widgets[cell].kind {
            Kind::Cell { row, rows, .. } => row.saturating_add(rows),
            _ => 0,
        };
        let row = grid.children.iter().map(end).max().unwrap_or(0);
        let cell = Kind::Cell { row, column: 0, rows: 1, columns: 1 };
        (kind, self.push(cell, Binding::default(), Some(parent)))
    }

    fn push(&mut self, kind: Kind, binding: Binding, parent: Option<WidgetId>) -> WidgetId {
        let (id, has_action) = (self.view.widgets.len(), binding.action.is_some());
        let widget = Widget { kind, children: Vec::new(), variable: None, label: None, has_action };
        self.view.widgets.push(widget);
        self.bindings.push(binding);
        if let Some(parent) = parent {
            self.view.widgets[parent].children.push(id);
        }
        id
    }

    /// Notes a variable's value for [`Self::reset`].
    pub fn remember(&mut self, place: Place, store: &Store) {
        let saved = match place.slot.bank {
            Bank::Real | Bank::Reals => Saved::Real(store.real(place)),
            Bank::Text | Bank::Texts => Saved::Text(store.text(place)),
            _ => Saved::Int(store.int(place)),
        };
        self.initial.push((place, saved));
    }

    pub fn reset(&self, store: &mut Store) -> Result<(), Fault> {
        for (place, saved) in self.initial.iter().rev() {
            match saved {
                Saved::Int(value) => *store.int_mut(*place)? = *value,
                Saved::Real(value) => *store.real_mut(*place)? = *value,
                Saved::Text(value) => store.text_mut(*place)?.clone_from(value),
            }
        }
        Ok(())
    }

    /// Shows the variables' values. Gives the size of the work.
    pub fn refresh(&mut self, store: &Store) -> usize {
        let pairs = self.view.widgets.iter_mut().zip(&self.bindings);
        pairs.map(|(widget, binding)| binding.show(&mut widget.kind, store)).sum()
    }

    /// Gives each variable the value that its widget shows, which is within the widget's range.
    pub fn commit(&self, store: &mut Store) -> Result<(), Fault> {
        let mut pairs = self.view.widgets.iter().zip(&self.bindings);
        pairs.try_for_each(|(widget, binding)| binding.commit(&widget.kind, store))
    }
}
