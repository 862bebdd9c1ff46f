//! The widgets that edit or show a value.

use eyrie_kit::widgets::RichText;
use eyrie_language::dialog::{Event, Kind, WidgetId, plain_text};
use leptos::prelude::*;
use web_sys::{HtmlInputElement, HtmlSelectElement, KeyboardEvent};

use crate::form::Form;
use crate::list::{self, List};
use crate::rows::Contents;

/// The id of the label that names a field; or else a name to give it.
pub fn naming(form: Form, id: WidgetId) -> (Option<String>, Option<String>) {
    let model = form.model();
    let has_words = |label: &WidgetId| matches!(&model.widgets[*label].kind, Kind::Label { text } if !text.trim().is_empty());
    match model.widgets[id].label.filter(has_words) {
        Some(label) => (Some(form.element_id(label)), None),
        None => (None, Some(model.widgets[id].variable.clone().unwrap_or_else(|| "Text".into()))),
    }
}

/// A field's value as it is shown.
fn text_of(kind: &Kind) -> String {
    match kind {
        Kind::IntEdit { value, .. } | Kind::SpinBox { value, .. } => value.to_string(),
        Kind::RealEdit { value, .. } => number_text(*value),
        Kind::StringEdit { value, .. } | Kind::TextEdit { value } => value.clone(),
        Kind::TextView { text, .. } => text.clone(),
        _ => String::new(),
    }
}

/// Rounded to twelve digits, which hides the noise of binary fractions.
fn number_text(value: f64) -> String {
    let rounded = format!("{value:.11e}").parse().unwrap_or(value);
    let is_ordinary = rounded == 0.0 || (1e-9..1e15).contains(&rounded.abs());
    if is_ordinary { rounded.to_string() } else { format!("{rounded:e}") }
}

pub fn number(form: Form, id: WidgetId) -> AnyView {
    let kind = form.kind(id);
    let (min, max) = match kind.get_untracked() {
        Kind::IntEdit { min, max, .. } | Kind::SpinBox { min, max, .. } => (min.into(), max.into()),
        Kind::RealEdit { min, max, .. } => (min, max),
        _ => (f64::MIN, f64::MAX),
    };
    let is_real = matches!(*kind.read_untracked(), Kind::RealEdit { .. });
    let is_spin_box = matches!(*kind.read_untracked(), Kind::SpinBox { .. });
    let is_invalid = RwSignal::new(false);
    let typed = move |event| {
        let value = event_target_value(&event).trim().replace(',', ".").parse::<f64>().ok();
        let value = value.filter(|value| value.is_finite() && (is_real || value.fract() == 0.0));
        is_invalid.set(value.is_none_or(|value| value < min || value > max));
        form.draft(value.map(|value| Event::Number(id, value.min(max).max(min))));
    };
    // Shows what the program gets: the nearest value in range, or the old one.
    let settle = move |field: HtmlInputElement| {
        form.commit();
        if let Some(kind) = kind.try_get_untracked() {
            field.set_value(&text_of(&kind));
            is_invalid.set(false);
        }
    };
    let enter = move |event: KeyboardEvent| {
        if event.key() == "Enter" && is_invalid.get_untracked() {
            event.prevent_default();
            settle(event_target(&event));
        }
    };
    let has_limits = min > f64::from(i32::MIN) && max < f64::from(i32::MAX);
    let range = has_limits.then(|| format!("From {} to {}", number_text(min), number_text(max)));
    let (labelled_by, name) = naming(form, id);
    view! {
        <input class="field dlg-number" id=form.element_id(id) title=range autocomplete="off"
            type=if is_spin_box { "number" } else { "text" }
            min=is_spin_box.then(|| min.to_string()) max=is_spin_box.then(|| max.to_string())
            aria-labelledby=labelled_by aria-label=name
            aria-invalid=move || is_invalid.get().then_some("true")
            prop:value=move || text_of(&kind.read())
            on:input=typed on:keydown=enter on:change=move |event| settle(event_target(&event)) />
    }
    .into_any()
}

pub fn line(form: Form, id: WidgetId, has_history: bool) -> AnyView {
    let (kind, (labelled_by, name)) = (form.kind(id), naming(form, id));
    view! {
        <div class="dlg-line">
            <input class="field" type="text" id=form.element_id(id) autocomplete="off" spellcheck="false"
                aria-labelledby=labelled_by aria-label=name prop:value=move || text_of(&kind.read())
                on:input=move |event| form.draft(Some(Event::Text(id, event_target_value(&event))))
                on:change=move |_| form.commit() />
            {has_history.then(|| history(form, id))}
        </div>
    }
    .into_any()
}

fn history(form: Form, id: WidgetId) -> AnyView {
    let kind = form.kind(id);
    let entries = Memo::new(move |_| match &*kind.read() {
        Kind::StringEdit { history, .. } => history.clone().unwrap_or_default(),
        _ => Vec::new(),
    });
    let chosen = move |event| {
        let at = usize::try_from(event_target::<HtmlSelectElement>(&event).selected_index());
        if let Some(entry) = at.ok().and_then(|at| entries.get_untracked().into_iter().nth(at)) {
            form.send(Event::Text(id, entry));
        }
    };
    let current = move || entries.read().iter().position(|entry| *entry == text_of(&kind.read()));
    let select = NodeRef::new();
    keep_selected(select, entries, Signal::derive(current));
    view! {
        <select class="field" aria-label="Earlier entries" node_ref=select on:change=chosen></select>
    }
    .into_any()
}

/// Fills a `select` and keeps its choice in step. Its options are many, and need no views.
pub fn keep_selected(
    select: NodeRef<leptos::html::Select>,
    entries: Memo<Vec<String>>,
    selected: Signal<Option<usize>>,
) {
    Effect::new(move |shown: Option<Vec<String>>| {
        let (Some(select), entries) = (select.get(), entries.get()) else { return Vec::new() };
        if shown.as_ref() != Some(&entries) {
            select.set_text_content(None);
            for entry in &entries {
                let option = document()
                    .create_element("option")
                    .and_then(|option| select.append_child(&option));
                option.inspect(|option| option.set_text_content(Some(entry))).ok();
            }
        }
        select.set_selected_index(selected.get().map_or(-1, |at| at as i32));
        entries
    });
}

pub fn combo_box(form: Form, id: WidgetId) -> AnyView {
    let (kind, (labelled_by, name)) = (form.kind(id), naming(form, id));
    let entries = Memo::new(move |_| match &*kind.read() {
        Kind::ComboBox { items, .. } => items.clone(),
        _ => Vec::new(),
    });
    let chosen = move |event| {
        let at = event_target::<HtmlSelectElement>(&event).selected_index();
        form.send(Event::Select(id, at.max(0) as usize));
    };
    let select = NodeRef::new();
    keep_selected(select, entries, Signal::derive(move || selection(&kind.read())));
    view! {
        <select class="field dlg-combo" id=form.element_id(id) node_ref=select
            aria-labelledby=labelled_by aria-label=name on:change=chosen></select>
    }
    .into_any()
}

fn selection(kind: &Kind) -> Option<usize> {
    match kind {
        Kind::ComboBox { selected, .. }
        | Kind::ListBox { selected, .. }
        | Kind::ListView { selected, .. } => *selected,
        _ => None,
    }
}

/// About the size that shows all of a text, as a style.
fn wanted_size(kind: &Kind) -> String {
    let text = plain_text(&text_of(kind));
    let width = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
    format!("--width:{}ch;--height:{}lh", width + 4, text.lines().count() + 1)
}

pub fn text_edit(form: Form, id: WidgetId) -> AnyView {
    let (kind, (labelled_by, name)) = (form.kind(id), naming(form, id));
    view! {
        <div class="dlg-large" style=wanted_size(&kind.read_untracked())>
            <textarea class="field" id=form.element_id(id) spellcheck="false" wrap="off"
                aria-labelledby=labelled_by aria-label=name prop:value=move || text_of(&kind.read())
                on:input=move |event| form.draft(Some(Event::Text(id, event_target_value(&event))))
                on:change=move |_| form.commit()></textarea>
        </div>
    }
    .into_any()
}

pub fn text_view(form: Form, id: WidgetId) -> AnyView {
    let (kind, (labelled_by, name)) = (form.kind(id), naming(form, id));
    let text = Memo::new(move |_| text_of(&kind.read()));
    let link = Memo::new(move |_| match &*kind.read() {
        Kind::TextView { link, .. } => link.clone(),
        _ => String::new(),
    });
    let on_link = form.model().widgets[id].has_action;
    let on_link = on_link.then(|| Callback::new(move |href| form.send(Event::Link(id, href))));
    view! {
        <div class="dlg-large" style=wanted_size(&kind.read_untracked())>
            <div class="field dlg-text" role="document" tabindex="0" id=form.element_id(id)
                aria-labelledby=labelled_by aria-label=name>
                <RichText text on_link link />
            </div>
        </div>
    }
    .into_any()
}

pub fn list(form: Form, id: WidgetId) -> AnyView {
    let (kind, (labelled_by, name)) = (form.kind(id), naming(form, id));
    let contents = Memo::new(move |_| match kind.get() {
        Kind::ListView { headers, rows, order, sort, .. } => {
            Contents { headers, rows, order, sort }
        }
        Kind::ListBox { items, .. } => Contents::plain(items),
        _ => Contents::default(),
    });
    let has_action = form.model().widgets[id].has_action;
    list::list(List {
        id: form.element_id(id),
        labelled_by,
        name,
        contents,
        selected: Memo::new(move |_| selection(&kind.read())),
        on_select: Callback::new(move |row| form.send(Event::Select(id, row))),
        on_activate: has_action.then(|| Callback::new(move |()| form.send(Event::Activate(id)))),
        on_sort: Callback::new(move |column| form.send(Event::Sort(id, column))),
    })
}
