//! The page's small shared parts. Their styles are in `public/styles/widgets.css`.

mod icon;
mod menu;
mod modal;
mod rich;
mod rows;
mod states;
mod tab;
mod traceable;

pub use icon::{Icon, icon, icon_button};
pub use menu::{Menu, menu_item};
pub use modal::Modal;
pub use rich::RichText;
pub use rows::VirtualRows;
pub use states::{busy, empty, failure};
pub use tab::{tab, tab_list};
pub use traceable::{has_selection, traceable};
