//! The editor of the workbench. Its methods are called as the page's state changes.

use std::cell::RefCell;
use std::rc::Rc;

use eyrie_kit::{Breakpoint, Location};
use eyrie_language::help::{Position, Range};
use eyrie_protocol::ide::Problem;
use gloo_events::EventListener;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::api::{self, Editor, Equipper, MouseEvent, Spot, Uri};
use super::hooks::Hooks;
use super::marks::Mark;
use super::models::Models;
use super::shapes::{self, Action};
use super::{Monaco, object, options, providers, to_js};
use crate::breakpoints::Breakpoints;
use crate::host::Host;

/// The editor, its models and its providers last as long as a copy of this.
#[derive(Clone)]
pub(crate) struct Workbench {
    pane: Rc<Pane>,
    _listeners: Rc<(Hooks, [EventListener; 2])>,
}

/// What the listeners act on.
pub(crate) struct Pane {
    editor: Editor,
    equipper: Equipper,
    models: Rc<Models>,
    /// The file that should be shown, even while it does not exist.
    path: RefCell<Option<String>>,
}

impl std::ops::Deref for Workbench {
    type Target = Rc<Pane>;

    fn deref(&self) -> &Rc<Pane> {
        &self.pane
    }
}

impl Workbench {
    pub fn new(monaco: Monaco, container: &Element, host: Host) -> Result<Self, String> {
        let editor = monaco.create_editor(container, &options::workbench())?;
        let mut hooks = Hooks::default();
        hooks.keep(editor.clone().unchecked_into());
        let (equipper, models) = (monaco.equipper(&editor), Models::new(monaco, host));
        providers::register(&models, &mut hooks);
        let pane = Rc::new(Pane { editor, equipper, models, path: RefCell::default() });
        pane.handle_breakpoints(&mut hooks);
        pane.handle_jumps(&mut hooks);
        let first_use = ["pointerenter", "focusin"].map(|event| {
            let pane = Rc::clone(&pane);
            EventListener::once(container, event, move |_| pane.equip_and_run(None))
        });
        Ok(Self { pane, _listeners: Rc::new((hooks, first_use)) })
    }
}

impl Pane {
    pub fn show(&self, path: Option<&str>) {
        self.path.replace(path.map(str::to_owned));
        let (shown, wanted) = (self.editor.model(), path.and_then(|path| self.models.get(path)));
        if shown.as_ref() == wanted.as_ref().map(|document| &document.model) {
            return;
        }
        if let Some(left) = shown.and_then(|model| self.models.known(&model.uri().path())) {
            left.view.set(self.editor.save_view());
        }
        self.editor.set_model(wanted.as_ref().map_or(&JsValue::NULL, |document| &document.model));
        if let Some(document) = wanted {
            self.editor.restore_view(&document.view.replace(JsValue::NULL));
        }
    }

    /// Follows a change of a file or folder.
    pub fn refresh(&self, path: &str, is_undoable: bool) {
        self.models.refresh(path, is_undoable);
        self.show(self.path().as_deref());
    }

    /// Both count from 1, and the column in characters.
    pub fn reveal(&self, line: u32, column: u32) {
        let start = Position { line: line.saturating_sub(1), column: 0 };
        let whole_line = shapes::range(Range { start, end: Position { line, column: 0 } });
        let text = self.editor.model().map(|model| model.text_in(&to_js(&whole_line)));
        let before = text.iter().flat_map(|text| text.chars());
        let units = before.take(column.saturating_sub(1) as usize).map(char::len_utf16);
        self.move_to(Position { column: units.sum::<usize>() as u32, ..start });
    }

    pub fn insert(&self, text: &str) {
        self.editor.focus();
        self.editor.trigger("page", "paste", &object(&[("text", text.into())]));
    }

    /// Runs one of Monaco's commands, as its key would.
    pub fn trigger(self: &Rc<Self>, command: &'static str) {
        self.editor.focus();
        Rc::clone(self).equip_and_run(Some(command));
    }

    pub fn set_problems(&self, problems: Vec<Problem>) {
        self.models.update_languages();
        self.models.mark(Mark::Problem, |marks| marks.problems = problems);
    }

    pub fn set_breakpoints(&self, breakpoints: Vec<Breakpoint>) {
        self.models.mark(Mark::Breakpoint, |marks| marks.breakpoints = breakpoints);
    }

    pub fn set_paused_at(&self, line: Option<Location>) {
        self.models.mark(Mark::Pause, |marks| marks.paused_at = line);
    }

    fn path(&self) -> Option<String> {
        self.path.borrow().clone()
    }

    fn move_to(&self, position: Position) {
        let position = to_js(&shapes::position(position));
        self.editor.set_cursor(&position);
        self.editor.scroll_to(&position, api::SCROLL_AT_ONCE);
        self.editor.focus();
    }

    fn equip_and_run(self: Rc<Self>, command: Option<&'static str>) {
        const UNEQUIPPED: &str =
            "Completion, hover and search did not load. Reload the page to get them.";
        spawn_local(async move {
            match (self.models.monaco.equip(&self.equipper).await, command) {
                (Ok(()), Some(command)) => {
                    self.editor.trigger("page", command, &JsValue::UNDEFINED)
                }
                (Ok(()), None) => {}
                (Err(_), _) => self.models.host.say(UNEQUIPPED.to_owned()),
            }
        });
    }

    /// Going to a definition may lead into another file.
    fn handle_jumps(self: &Rc<Self>, hooks: &mut Hooks) {
        let pane = Rc::clone(self);
        let open = hooks.function(move |_, uri, target| {
            let path = uri.unchecked_into::<Uri>().path();
            pane.models.host.show(&path);
            pane.show(Some(&path));
            if target.is_object() {
                pane.move_to(target.unchecked_into::<Spot>().range().start);
            }
            true.into()
        });
        let opener = object(&[("openCodeEditor", open)]);
        hooks.keep(self.models.monaco.editor().register_editor_opener(&opener));
    }

    fn handle_breakpoints(self: &Rc<Self>, hooks: &mut Hooks) {
        let on_line = |act: fn(Breakpoints, &str, u32)| {
            let pane = Rc::clone(self);
            move |clicked: Option<Spot>| {
                let host = pane.models.host;
                let path = pane.path().filter(|path| host.lexicon_of(path).is_some());
                if let (Some(path), Some(spot)) = (path, clicked.or_else(|| pane.editor.cursor())) {
                    act(host.breakpoints, &path, spot.line());
                }
            }
        };
        let (toggle, edit) = (on_line(Breakpoints::toggle), on_line(Breakpoints::edit_condition));
        for (id, label, key, act) in [
            ("toggleBreakpoint", "Toggle Breakpoint", api::KEY_F9, toggle.clone()),
            (
                "editCondition",
                "Conditional Breakpoint...",
                api::KEY_SHIFT | api::KEY_F9,
                edit.clone(),
            ),
        ] {
            let action = Action {
                id,
                label,
                keybindings: [key],
                keybinding_context: None,
                context_menu_group_id: "debug",
            };
            hooks.add_action(&self.editor, &action, move || act(None));
        }
        let click = move |event: MouseEvent| {
            if is_in_gutter(&event) && event.buttons().is_left() {
                toggle(event.target().position());
            }
        };
        hooks.on(|listener| self.editor.on_mouse_down(listener), click);
        let right_click = move |event: MouseEvent| {
            if is_in_gutter(&event) {
                edit(event.target().position());
            }
        };
        hooks.on(|listener| self.editor.on_context_menu(listener), right_click);
    }
}

/// The light bulb of a quick fix sits in the same margin.
fn is_in_gutter(event: &MouseEvent) -> bool {
    let target = event.target();
    target.kind() == api::TARGET_GLYPH_MARGIN
        && !target.element().is_some_and(|element| element.class_name().contains("lightbulb"))
}
