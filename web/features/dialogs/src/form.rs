//! The page's copy of an open dialog, and the events on their way to the program.
//!
//! The program takes one event each time it asks, while the user goes on at their own pace. So
//! an event changes the copy at once, and the program's values count when all events are in.

use std::collections::VecDeque;
use std::sync::Arc;

use eyrie_kit::{Message, Page};
use eyrie_language::dialog::{Dialog, Event, Kind, Widget, WidgetId};
use eyrie_protocol::run::Answer;
use leptos::prelude::*;

use crate::layout::{Appetite, appetites};

pub struct Model {
    pub id: u32,
    pub title: String,
    /// As they were at first. Only the values in `kinds` change.
    pub widgets: Vec<Widget>,
    pub appetites: Vec<Appetite>,
    pub default_button: Option<WidgetId>,
    /// Whether the program is working, rather than waiting for an event.
    pub is_busy: ArcRwSignal<bool>,
    kinds: Vec<ArcRwSignal<Kind>>,
    queue: ArcStoredValue<VecDeque<Event>>,
    /// What is being typed. It is sent when the field is left, or before any other event.
    draft: ArcStoredValue<Option<Event>>,
    page: Page,
}

impl Model {
    pub fn new(dialog: &Dialog, page: Page) -> Self {
        Self {
            id: dialog.id,
            title: dialog.title.clone(),
            widgets: dialog.widgets.clone(),
            appetites: appetites(&dialog.widgets),
            default_button: dialog.default_button(),
            is_busy: ArcRwSignal::new(true),
            kinds: dialog
                .widgets
                .iter()
                .map(|widget| ArcRwSignal::new(widget.kind.clone()))
                .collect(),
            queue: ArcStoredValue::default(),
            draft: ArcStoredValue::default(),
            page,
        }
    }

    /// The program waits for an event.
    pub fn offer(&self, dialog: &Dialog) {
        let next = self.queue.write_value().pop_front();
        if let Some(event) = next {
            return self.deliver(event);
        }
        self.show(dialog);
        self.is_busy.set(false);
        self.page.send(Message::AwaitUser(true));
    }

    pub fn show(&self, dialog: &Dialog) {
        for (shown, widget) in self.kinds.iter().zip(&dialog.widgets) {
            if *shown.read_untracked() != widget.kind {
                shown.set(widget.kind.clone());
            }
        }
    }

    /// Clicks made before another window appeared must not act after it.
    pub fn forget_clicks(&self) {
        let presses_button = |event: &Event| match event {
            Event::Activate(id) => !matches!(self.widgets[*id].kind, Kind::Radio { .. }),
            other => *other == Event::Close,
        };
        self.queue.write_value().retain(|event| !presses_button(event));
    }

    fn send(&self, event: Event) {
        self.anticipate(&event);
        if self.is_busy.get_untracked() {
            self.queue.write_value().push_back(event);
        } else {
            self.deliver(event);
        }
    }

    fn deliver(&self, event: Event) {
        self.is_busy.set(true);
        self.page.send(Message::Answer(Answer::Event(event)));
    }

    fn anticipate(&self, event: &Event) {
        let id = match event {
            Event::Close | Event::Sort(..) => return,
            Event::Activate(id) => return self.choose_radio(*id),
            Event::Check(id, _) | Event::Select(id, _) | Event::Number(id, _) => *id,
            Event::Text(id, _) | Event::Link(id, _) => *id,
        };
        match (&mut *self.kinds[id].write(), event) {
            (Kind::CheckBox { checked, .. }, Event::Check(_, now)) => *checked = *now,
            (Kind::Tabs { selected }, Event::Select(_, at)) => *selected = *at,
            (
                Kind::ComboBox { selected, .. }
                | Kind::ListBox { selected, .. }
                | Kind::ListView { selected, .. },
                Event::Select(_, at),
            ) => *selected = Some(*at),
            (Kind::IntEdit { value, .. } | Kind::SpinBox { value, .. }, Event::Number(_, now)) => {
                *value = *now as i32;
            }
            (Kind::RealEdit { value, .. }, Event::Number(_, now)) => *value = *now,
            (Kind::StringEdit { value, .. } | Kind::TextEdit { value }, Event::Text(_, now)) => {
                value.clone_from(now);
            }
            (Kind::TextView { link, .. }, _) => link.clear(),
            _ => {}
        }
    }

    fn choose_radio(&self, chosen: WidgetId) {
        let Kind::Radio { group: its_group, .. } = self.widgets[chosen].kind else { return };
        for (id, widget) in self.widgets.iter().enumerate() {
            if matches!(widget.kind, Kind::Radio { group, .. } if group == its_group)
                && let Kind::Radio { checked, .. } = &mut *self.kinds[id].write()
            {
                *checked = id == chosen;
            }
        }
    }
}

/// A handle for views. The browser still sends events to a window that is being removed, so
/// sending does nothing once it is gone.
#[derive(Clone, Copy)]
pub struct Form(StoredValue<Arc<Model>>);

impl Form {
    pub fn new(model: Arc<Model>) -> Self {
        Self(StoredValue::new(model))
    }

    pub fn model(self) -> Arc<Model> {
        self.0.get_value()
    }

    pub fn kind(self, id: WidgetId) -> RwSignal<Kind> {
        self.model().kinds[id].clone().into()
    }

    /// The `id` attribute of a widget's element.
    pub fn element_id(self, id: WidgetId) -> String {
        format!("dlg-{}-{id}", self.model().id)
    }

    pub fn send(self, event: Event) {
        self.commit();
        self.0.try_get_value().inspect(|model| model.send(event));
    }

    pub fn draft(self, event: Option<Event>) {
        self.0.try_get_value().inspect(|model| model.draft.set_value(event));
    }

    pub fn commit(self) {
        let Some(model) = self.0.try_get_value() else { return };
        let draft = model.draft.write_value().take();
        if let Some(event) = draft {
            model.send(event);
        }
    }
}
