//! Focus and hotkeys within a window.

use eyrie_language::dialog::Caption;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, KeyboardEvent};

const FOCUSABLE: &str = ":is(button, input, select, textarea, a[href], [tabindex='0']):not([tabindex='-1'], :disabled, [hidden])";

/// Text with its hotkey underlined.
pub fn caption(caption: &Caption) -> AnyView {
    let (before, rest) = caption.text.split_at(caption.hotkey.unwrap_or(caption.text.len()));
    let (key, after) = rest.split_at(rest.ceil_char_boundary(1));
    let key = (!key.is_empty()).then(|| view! { <u>{key.to_owned()}</u> });
    view! { <span class="dlg-caption">{before.to_owned()}{key}{after.to_owned()}</span> }.into_any()
}

/// The value of `data-hotkey`.
pub fn hotkey(caption: &Caption) -> Option<String> {
    caption.key().map(String::from)
}

pub fn focus(element: &Element) {
    element.unchecked_ref::<HtmlElement>().focus().unwrap_or_default();
    if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
        field.select();
    }
}

pub fn has_no_focus() -> bool {
    document().active_element().is_none_or(|active| is(&active, "body, [inert] *"))
}

pub fn is(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

/// The matching elements, except those on a tab that is not shown.
fn reachable(window: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = window.query_selector_all(selector) else { return Vec::new() };
    let elements = (0..found.length()).filter_map(|at| found.item(at)).map(JsCast::unchecked_into);
    elements.filter(|element| !is(element, "[inert] *")).collect()
}

/// Focuses the first or the last stop of the Tab key.
pub fn focus_end(window: &Element, is_last: bool) {
    let mut stops = reachable(window, &format!("{FOCUSABLE}:not(.dlg-guard)"));
    stops.retain(|stop| !is_passed_over(window, stop));
    let stop = if is_last { stops.last() } else { stops.first() };
    focus(stop.unwrap_or(window));
}

/// Tab stops only at the chosen radio button of a group.
fn is_passed_over(window: &Element, stop: &Element) -> bool {
    is(stop, "[type=radio]:not(:checked)") && {
        let group = stop.get_attribute("name").unwrap_or_default();
        !reachable(window, &format!("[name='{group}']:checked")).is_empty()
    }
}

/// The first field; but never a button that would take Enter away from the default one.
pub fn focus_start(window: &Element) {
    let stops = reachable(window, &format!(".dlg-body {FOCUSABLE}:not(a, [role=tab])"));
    let first = stops.iter().find(|stop| !is_passed_over(window, stop));
    let default = stops.iter().find(|stop| is(stop, ".is-primary"));
    let wanted = stops.iter().find(|stop| is(stop, "[data-first]"));
    let chosen = wanted.or(first.filter(|first| !is(first, "button"))).or(default).or(first);
    focus(chosen.unwrap_or(window));
}

/// Whether the key was some widget's hotkey. Among several, each press focuses the next.
pub fn press_hotkey(window: &Element, event: &KeyboardEvent) -> bool {
    // On a Mac, Alt changes the character, so the name of the key is tried too.
    let named = event.code().trim_start_matches("Key").trim_start_matches("Digit").to_lowercase();
    let (typed, owners) = (event.key().to_lowercase(), reachable(window, "[data-hotkey]"));
    let with = |key: &str| -> Vec<Element> {
        let has_key = |owner: &&Element| owner.get_attribute("data-hotkey").as_deref() == Some(key);
        let target = |owner: &Element| match owner.get_attribute("data-for") {
            Some(id) => document().get_element_by_id(&id),
            None => Some(owner.clone()),
        };
        owners.iter().filter(has_key).filter_map(target).collect()
    };
    let targets = with(if typed.is_ascii() || !with(&typed).is_empty() { &typed } else { &named });
    let current = targets.iter().position(|target| is(target, ":focus"));
    let Some(target) = targets.iter().cycle().nth(current.map_or(0, |at| at + 1)) else {
        return false;
    };
    focus(target);
    if targets.len() == 1 && is(target, "button, [type=checkbox], [type=radio]") {
        target.unchecked_ref::<HtmlElement>().click();
    }
    true
}
