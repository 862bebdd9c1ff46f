//! A program's own dialog: its layouts, labels, buttons and tabs.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_kit::widgets::RichText;
use eyrie_language::dialog::{Caption, Event, Kind, WidgetId, is_rich};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::fields;
use crate::form::{Form, Model};
use crate::keyboard::{caption, focus, hotkey};
use crate::layout::{Axis, Policy, axis_of, box_styles, grid_styles};
use crate::message::push_button;
use crate::window::{Window, window};

pub fn form_window(model: Arc<Model>) -> AnyView {
    let (form, default_button) = (Form::new(Arc::clone(&model)), model.default_button);
    let frame = Window {
        title: model.title.clone(),
        is_message: false,
        is_busy: model.is_busy.clone().into(),
        on_enter: Rc::new(move || match default_button {
            Some(button) => form.send(Event::Activate(button)),
            None => form.commit(),
        }),
        on_close: Rc::new(move || form.send(Event::Close)),
    };
    window(frame, widget(form, 0))
}

fn widget(form: Form, id: WidgetId) -> AnyView {
    let model = form.model();
    match &model.widgets[id].kind {
        Kind::VBox | Kind::HBox | Kind::Cell { .. } | Kind::Page { .. } => flex_box(form, id),
        Kind::Grid => {
            let (style, styles) = grid_styles(&model.widgets, &model.appetites, id);
            view! { <div class="dlg-grid" style=style>{items(form, id, styles)}</div> }.into_any()
        }
        Kind::Group { title } => {
            let legend = (!title.text.trim().is_empty())
                .then(|| view! { <legend>{caption(title)}</legend> });
            view! { <fieldset class="dlg-group">{legend}{flex_box(form, id)}</fieldset> }.into_any()
        }
        Kind::Tabs { .. } => tabs(form, id),
        Kind::Spacing { .. } | Kind::Stretch { .. } => ().into_any(),
        Kind::Label { .. } => label(form, id),
        Kind::Button(button) => {
            let press = Rc::new(move || form.send(Event::Activate(id)));
            push_button(button, model.default_button == Some(id), press)
        }
        Kind::CheckBox { caption, .. } => toggle(form, id, caption, None),
        Kind::Radio { caption, group, .. } => toggle(form, id, caption, Some(*group)),
        Kind::IntEdit { .. } | Kind::SpinBox { .. } | Kind::RealEdit { .. } => {
            fields::number(form, id)
        }
        Kind::StringEdit { history, .. } => fields::line(form, id, history.is_some()),
        Kind::TextEdit { .. } => fields::text_edit(form, id),
        Kind::TextView { .. } => fields::text_view(form, id),
        Kind::ComboBox { .. } => fields::combo_box(form, id),
        Kind::ListBox { .. } | Kind::ListView { .. } => fields::list(form, id),
    }
}

fn flex_box(form: Form, id: WidgetId) -> AnyView {
    let model = form.model();
    let is_row = axis_of(&model.widgets[id].kind) == Axis::Across;
    let items = items(form, id, box_styles(&model.widgets, &model.appetites, id));
    view! { <div class=if is_row { "dlg-row" } else { "dlg-column" }>{items}</div> }.into_any()
}

fn items(form: Form, parent: WidgetId, styles: Vec<String>) -> Vec<AnyView> {
    let model = form.model();
    let item = |(id, style): (&WidgetId, String)| {
        let is_spacer =
            matches!(model.widgets[*id].kind, Kind::Spacing { .. } | Kind::Stretch { .. });
        let class = match model.appetites[*id] {
            _ if is_spacer => "dlg-spacer",
            [Policy::Absent, _] | [_, Policy::Absent] => "dlg-item is-empty",
            _ => "dlg-item",
        };
        view! { <div class=class style=style>{widget(form, *id)}</div> }.into_any()
    };
    model.widgets[parent].children.iter().zip(styles).map(item).collect()
}

fn label(form: Form, id: WidgetId) -> AnyView {
    let model = form.model();
    let after = model.widgets[id + 1..].iter();
    let mut until_next = after.take_while(|widget| !matches!(widget.kind, Kind::Label { .. }));
    let field = until_next.position(|widget| widget.label == Some(id));
    let field = field.map(|distance| form.element_id(id + 1 + distance));
    let (kind, has_field) = (form.kind(id), field.is_some());
    let source = Memo::new(move |_| match &*kind.read() {
        Kind::Label { text } => text.clone(),
        _ => String::new(),
    });
    let shown = Memo::new(move |_| label_text(&source.read(), has_field));
    let content = move || match shown.get() {
        plain if !is_rich(&source.read()) => caption(&plain),
        rich => view! { <RichText text=rich.text /> }.into_any(),
    };
    view! {
        <label class="dlg-label" id=form.element_id(id) for=field.clone() data-for=field
            data-hotkey=move || hotkey(&shown.read())>{content}</label>
    }
    .into_any()
}

/// `&` marks a hotkey only where there is a field to go to, and never in an entity.
fn label_text(source: &str, has_field: bool) -> Caption {
    if !is_rich(source) {
        let literal = || Caption { text: source.replace("\\&", "&"), hotkey: None };
        return if has_field { Caption::parse(source) } else { literal() };
    }
    let mut text = source.replace("\\&", "&amp;");
    let marks_hotkey = |at: &usize| {
        let (before, after) = (&text[..*at], &text[at + 1..]);
        let rest = after.trim_start_matches(char::is_alphanumeric);
        rest.len() < after.len() && !rest.starts_with(';') && before.rfind('<') <= before.rfind('>')
    };
    let mark = text.match_indices('&').map(|(at, _)| at).filter(|_| has_field).find(marks_hotkey);
    if let Some(at) = mark {
        text.insert_str(text.ceil_char_boundary(at + 2), "</u>");
        text.replace_range(at..=at, "<u>");
    }
    Caption { text, hotkey: mark.map(|at| at + "<u>".len()) }
}

/// A check box, or with a group a radio button.
fn toggle(form: Form, id: WidgetId, text: &Caption, group: Option<WidgetId>) -> AnyView {
    let kind = form.kind(id);
    let is_checked = move || {
        matches!(
            *kind.read(),
            Kind::CheckBox { checked: true, .. } | Kind::Radio { checked: true, .. }
        )
    };
    let click = move |event: web_sys::MouseEvent| match group {
        Some(_) => form.send(Event::Activate(id)),
        None => {
            form.send(Event::Check(id, event_target::<web_sys::HtmlInputElement>(&event).checked()))
        }
    };
    let (labelled_by, name) =
        if text.text.trim().is_empty() { fields::naming(form, id) } else { (None, None) };
    view! {
        <label class="dlg-toggle">
            <input type=if group.is_some() { "radio" } else { "checkbox" } id=form.element_id(id)
                name=group.map(|group| form.element_id(group)) data-hotkey=hotkey(text)
                aria-labelledby=labelled_by aria-label=name prop:checked=is_checked on:click=click />
            {caption(text)}
        </label>
    }
    .into_any()
}

fn tabs(form: Form, id: WidgetId) -> AnyView {
    let (model, kind) = (form.model(), form.kind(id));
    let pages = StoredValue::new(model.widgets[id].children.clone());
    let is_selected = move |at| *kind.read() == Kind::Tabs { selected: at };
    let tab = |(at, page): (usize, &WidgetId)| {
        let Kind::Page { title } = &model.widgets[*page].kind else { return ().into_any() };
        let step = move |event: KeyboardEvent| {
            let pages = pages.get_value();
            let next = match event.key().as_str() {
                _ if event.ctrl_key() => return,
                "ArrowRight" => (at + 1) % pages.len(),
                "ArrowLeft" => (at + pages.len() - 1) % pages.len(),
                "Home" => 0,
                "End" => pages.len() - 1,
                _ => return,
            };
            event.prevent_default();
            form.send(Event::Select(id, next));
            document().get_element_by_id(&form.element_id(pages[next])).inspect(focus);
        };
        view! {
            <button type="button" role="tab" class="tab" id=form.element_id(*page) data-hotkey=hotkey(title)
                aria-selected=move || is_selected(at).to_string()
                tabindex=move || if is_selected(at) { "0" } else { "-1" }
                on:click=move |_| form.send(Event::Select(id, at)) on:keydown=step>
                {caption(title)}
            </button>
        }
        .into_any()
    };
    let panel = |(at, page): (usize, &WidgetId)| {
        view! {
            <div role="tabpanel" aria-labelledby=form.element_id(*page) inert=move || !is_selected(at)>
                {widget(form, *page)}
            </div>
        }
        .into_any()
    };
    let children = || model.widgets[id].children.iter().enumerate();
    let (tabs, panels) = (children().map(tab).collect_view(), children().map(panel).collect_view());
    view! { <div class="dlg-tabs"><div role="tablist">{tabs}</div>{panels}</div> }.into_any()
}
