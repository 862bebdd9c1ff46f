//! The `dlg` builtins: building a dialog, keeping it in step with its variables, and its actions.

mod binding;
mod events;
mod functions;
mod objects;
mod open;

use self::open::OpenDialog;
use crate::table::Topic;

pub(crate) const TOPICS: [Topic; 2] = [
    Topic { name: "Dialog objects", builtins: objects::BUILTINS },
    Topic { name: "Dialog functions", builtins: functions::BUILTINS },
];

#[derive(Default)]
pub(crate) struct Dialogs {
    /// Those that are being built or shown, the innermost last.
    stack: Vec<OpenDialog>,
    opened: u32,
}

impl Dialogs {
    pub fn showing(&self) -> impl Iterator<Item = u32> {
        self.stack.iter().filter(|dialog| dialog.is_shown).map(|dialog| dialog.view.id)
    }

    pub fn close_all(&mut self) {
        self.stack.clear();
    }
}
