//! A file that can be read, searched and copied, but not changed.

use eyrie_protocol::ide::lexicon_of;
use leptos::prelude::{Callable, Callback};
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::api::{KEY_ENTER, MouseEvent, TARGET_BESIDE_TEXT, TARGET_TEXT};
use super::hooks::Hooks;
use super::shapes::Action;
use super::{Monaco, language, options};

const TRACE: Action = Action {
    id: "trace",
    label: "Show What Wrote This Line",
    keybindings: [KEY_ENTER],
    keybinding_context: Some("editorTextFocus"),
    context_menu_group_id: "navigation",
};

/// It is shown until it is dropped.
pub(crate) struct Viewer {
    _hooks: Hooks,
}

impl Viewer {
    /// `on_line` hears of each line that is clicked, or on which Enter is pressed.
    pub fn new(
        monaco: Monaco,
        container: &Element,
        name: &str,
        text: &str,
        on_line: Callback<u32>,
    ) -> Result<Self, String> {
        let options = options::viewer(name, text, language::id(lexicon_of(name)));
        let (editor, mut hooks) = (monaco.create_editor(container, &options)?, Hooks::default());
        hooks.keep(editor.clone().unchecked_into());
        let equipper = monaco.equipper(&editor);
        // Without its features, the viewer only lacks search and its menu.
        spawn_local(async move { drop(monaco.equip(&equipper).await) });
        let shown = editor.clone();
        let pick = move || {
            let selection = shown.selection().map(|selection| selection.range());
            if let Some(cursor) = selection.filter(|range| range.start == range.end) {
                on_line.run(cursor.start.line + 1);
            }
        };
        hooks.add_action(&editor, &TRACE, pick.clone());
        let click = move |event: MouseEvent| {
            let is_on_line = matches!(event.target().kind(), TARGET_TEXT | TARGET_BESIDE_TEXT);
            if is_on_line && event.buttons().is_left() {
                pick();
            }
        };
        hooks.on(|listener| editor.on_mouse_up(listener), click);
        Ok(Self { _hooks: hooks })
    }
}
