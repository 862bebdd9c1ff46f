//! Where each feature is mounted. All but `preview` and the routes are built once, and stay
//! mounted while hidden.

use leptos::prelude::*;

/// Below the editor's tabs; shows `tabs.active`.
pub fn editor() -> AnyView {
    eyrie_editor::editor()
}

/// The Problems panel.
pub fn problems() -> AnyView {
    eyrie_editor::problems()
}

/// Below the Board and Schematic tabs; shows `design`, with its own toolbar and Before/After.
pub fn canvas() -> AnyView {
    (eyrie_changes::review_bar(), eyrie_canvas::design_view()).into_any()
}

/// In place of the canvas while a file is previewed.
pub fn preview(path: String) -> AnyView {
    eyrie_previews::preview(path)
}

/// The Commands panel.
pub fn commands() -> AnyView {
    eyrie_changes::commands_panel()
}

/// At the right of the bottom pane's tabs.
pub fn command_line() -> AnyView {
    eyrie_changes::command_line()
}

/// The Variables panel.
pub fn variables() -> AnyView {
    eyrie_debugger::panel()
}

/// In the toolbar, between Run and Stop.
pub fn debug_controls() -> AnyView {
    eyrie_debugger::controls()
}

/// The dialogs, message boxes and file dialogs that a program opens.
pub fn dialogs() -> AnyView {
    eyrie_dialogs::dialogs()
}

/// Over the workbench, on the Examples route.
pub fn examples() -> AnyView {
    eyrie_learn::gallery()
}

/// In place of the file list, on the Learn route.
pub fn learn() -> AnyView {
    eyrie_learn::course()
}

/// Over the workbench, on the Reference route.
pub fn reference() -> AnyView {
    eyrie_learn::reference()
}
