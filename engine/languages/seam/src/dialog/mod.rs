//! What a program's dialogs show, and what a person can do with them.
//!
//! These are plain data. The runtime keeps the variables and runs the actions; the page and the
//! command line only show a [`Dialog`] and answer with an [`Event`].

mod caption;
mod predefined;
mod rich;
mod widget;

pub use caption::{Button, Caption};
pub use predefined::{FileDialog, FilePurpose, Filter, Icon, MessageBox};
pub use rich::{is_rich, plain_text};
pub use widget::{Dialog, Event, Kind, Widget, WidgetId};
