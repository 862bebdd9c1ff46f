//! The page's small shared parts. Their styles are in `public/styles/widgets.css`.

mod icon;
mod keyboard;
mod menu;
mod modal;
mod rich;
mod rows;
mod states;
mod tab;
mod traceable;

pub use icon::{Icon, icon, icon_button};
pub use keyboard::{drive_menus_and_tabs, keep_focus, reveal_tabs};
pub use menu::{Menu, menu_item};
pub use modal::Modal;
pub use rich::RichText;
pub use rows::VirtualRows;
pub use states::{busy, empty, failure};
pub use tab::{tab, tab_list};
pub use traceable::{has_selection, traceable};

fn select_all(within: &web_sys::Element, selector: &str) -> Vec<web_sys::HtmlElement> {
    use wasm_bindgen::JsCast;
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|at| Some(found.get(at)?.unchecked_into())).collect()
}
