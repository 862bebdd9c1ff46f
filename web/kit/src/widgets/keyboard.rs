//! How menus and rows of tabs behave, for all of them at once.

use gloo_timers::callback::Timeout;
use leptos::prelude::{document, request_animation_frame, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, FocusOptions, HtmlButtonElement, HtmlElement, KeyboardEvent};

use super::select_all;
use crate::browser::{intercept, listen};

const MENU_ITEM: &str = "[role^=menuitem]";

/// Call it once, before anything else listens to the window's keys.
pub fn drive_menus_and_tabs() {
    listen(&window(), "keydown", on_key).forget();
    intercept("click", on_click);
    intercept("toggle", |event: &Event| {
        let Some(menu) = closest(event, ".menu:popover-open") else { return };
        // Its items are built in answer to this event.
        let focus_first =
            move || drop(select_all(&menu, MENU_ITEM).first().map(HtmlElement::focus));
        Timeout::new(0, focus_first).forget();
    });
}

/// Scrolls each row of tabs to its chosen one. `scrollIntoView` would also move a page that embeds
/// this one.
pub fn reveal_tabs() {
    request_animation_frame(|| {
        let Some(page) = document().body() else { return };
        for tab in select_all(&page, ".tabs > [aria-selected=true]") {
            let Some(row) = tab.parent_element() else { continue };
            let (inner, outer) = (tab.get_bounding_client_rect(), row.get_bounding_client_rect());
            let shift = (inner.left() - outer.left()).min((inner.right() - outer.right()).max(0.0));
            row.scroll_by_with_x_and_y(shift, 0.0);
        }
    });
}

/// A list that is about to follow its scrolling may move the focused row, which drops the focus.
pub fn keep_focus() {
    let Some(focused) = document().active_element() else { return };
    request_animation_frame(move || {
        if document().active_element() == document().body().map(Element::from) {
            let options = FocusOptions::new();
            options.set_prevent_scroll(true);
            drop(focused.unchecked_ref::<HtmlElement>().focus_with_options(&options));
        }
    });
}

fn closest(event: &Event, selector: &str) -> Option<HtmlElement> {
    event.target()?.dyn_ref::<Element>()?.closest(selector).ok()??.dyn_into().ok()
}

fn on_key(event: &KeyboardEvent) {
    if event.default_prevented() {
        return;
    }
    if let Some(menu) = closest(event, ".menu") {
        if event.key() == "Tab" {
            drop(menu.hide_popover());
        }
        step(event, &select_all(&menu, MENU_ITEM), "ArrowUp", "ArrowDown");
    } else if let Some(tabs) = closest(event, ".tabs") {
        step(event, &select_all(&tabs, ".tab"), "ArrowLeft", "ArrowRight").map(HtmlElement::click);
    }
}

/// Moves the focus, round the ends, and returns the item that now has it.
fn step<'a>(
    event: &KeyboardEvent,
    items: &'a [HtmlElement],
    back: &str,
    forward: &str,
) -> Option<&'a HtmlElement> {
    let (focused, last) = (document().active_element(), items.len().checked_sub(1)?);
    let at = items.iter().position(|item| Some(&**item) == focused.as_ref());
    let index = match event.key().as_str() {
        "Home" => 0,
        "End" => last,
        key if key == back => at.and_then(|at| at.checked_sub(1)).unwrap_or(last),
        key if key == forward => at.map_or(0, |at| (at + 1) % items.len()),
        _ => return None,
    };
    event.prevent_default();
    drop(items[index].focus());
    Some(&items[index])
}

fn on_click(event: &Event) {
    if let Some(button) = closest(event, "button[aria-haspopup=menu]") {
        attach_menu(button.unchecked_ref());
    }
    if closest(event, "[role=menuitem]").is_some() {
        closest(event, ".menu").map(|menu| menu.hide_popover());
    }
}

/// A menu is the element after its button, and opens towards the middle of the window.
fn attach_menu(button: &HtmlButtonElement) -> Option<()> {
    let menu = button.next_element_sibling().filter(|menu| menu.has_attribute("popover"))?;
    button.set_popover_target_element(Some(&menu));
    let width = window().inner_width().ok()?.as_f64()?;
    let height = window().inner_height().ok()?.as_f64()?;
    let around = button.get_bounding_client_rect();
    let (is_left, is_high) = (around.left() < width / 2.0, around.top() < height * 0.6);
    let room = if is_high { height - around.bottom() } else { around.top() };
    for (name, is_used, pixels) in [
        ("left", is_left, around.left()),
        ("right", !is_left, width - around.right()),
        ("top", is_high, around.bottom() + 4.0),
        ("bottom", !is_high, height - around.top() + 4.0),
        ("max-height", true, room - 12.0),
    ] {
        let value = if is_used { format!("{}px", pixels.round() as i32) } else { "auto".into() };
        menu.unchecked_ref::<HtmlElement>().style().set_property(name, &value).ok()?;
    }
    Some(())
}
