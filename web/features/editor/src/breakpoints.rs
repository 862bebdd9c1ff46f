//! Setting, moving and removing breakpoints.

use eyrie_kit::widgets::Modal;
use eyrie_kit::{Breakpoint, Message, Page};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Breakpoints {
    page: Page,
    /// The one whose condition is being asked for.
    edited: RwSignal<Option<Breakpoint>>,
}

impl Breakpoints {
    pub fn new(page: Page) -> Self {
        Self { page, edited: RwSignal::default() }
    }

    /// Puts `new` in place of the one on a line.
    fn replace(
        self,
        path: &str,
        line: u32,
        new: impl FnOnce(Option<Breakpoint>) -> Option<Breakpoint>,
    ) {
        let mut all = self.page.breakpoints.get_untracked();
        let index = all.iter().position(|known| known.path == path && known.line == line);
        let old = index.map(|index| all.remove(index));
        all.extend(new(old));
        self.page.send(Message::SetBreakpoints(all));
    }

    pub fn toggle(self, path: &str, line: u32) {
        let plain = Breakpoint { path: path.to_owned(), line, condition: String::new() };
        self.replace(path, line, |old| old.is_none().then_some(plain));
    }

    pub fn edit_condition(self, path: &str, line: u32) {
        let all = self.page.breakpoints.read_untracked();
        let known = all.iter().find(|known| known.path == path && known.line == line);
        let condition = known.map(|known| known.condition.clone()).unwrap_or_default();
        self.edited.set(Some(Breakpoint { path: path.to_owned(), line, condition }));
    }

    /// Of those that land on one line, the first stays.
    pub fn move_to(self, path: &str, lines: &[u32]) {
        let (mut moved, mut lines) = (Vec::<Breakpoint>::new(), lines.iter());
        for mut breakpoint in self.page.breakpoints.get_untracked() {
            if breakpoint.path == path {
                breakpoint.line = lines.next().copied().unwrap_or(breakpoint.line);
            }
            if !moved
                .iter()
                .any(|known| known.path == breakpoint.path && known.line == breakpoint.line)
            {
                moved.push(breakpoint);
            }
        }
        if self.page.breakpoints.with_untracked(|all| *all != moved) {
            self.page.send(Message::SetBreakpoints(moved));
        }
    }

    pub fn prompt(self) -> AnyView {
        (move || self.edited.get().map(|breakpoint| self.condition_form(breakpoint))).into_any()
    }

    fn condition_form(self, breakpoint: Breakpoint) -> AnyView {
        let title = format!("Breakpoint on line {}", breakpoint.line);
        let field = NodeRef::<leptos::html::Input>::new();
        let condition = breakpoint.condition.clone();
        let submit = move |event: leptos::ev::SubmitEvent| {
            event.prevent_default();
            let condition = field
                .get_untracked()
                .map(|field| field.value().trim().to_owned())
                .unwrap_or_default();
            self.replace(&breakpoint.path, breakpoint.line, |_| {
                Some(Breakpoint { condition, ..breakpoint.clone() })
            });
            self.edited.set(None);
        };
        view! {
            <Modal title=title on_close=move || self.edited.set(None)>
                <form class="condition-form" on:submit=submit>
                    <label>
                        "Condition"
                        <input class="field" node_ref=field value=condition placeholder="E.name == \"R1\"" spellcheck="false" />
                    </label>
                    <p class="muted">"The program stops here when this is true. Leave it empty to stop every time."</p>
                    <div class="modal-actions"><button class="button is-primary">"Set breakpoint"</button></div>
                </form>
            </Modal>
        }
        .into_any()
    }
}
