//! The dialog that asks for a name or an address.

use std::sync::Arc;

use eyrie_host::path;
use eyrie_kit::widgets::Modal;
use eyrie_state::NameError;
use leptos::prelude::*;

type Accept = Arc<dyn Fn(&str) -> Result<(), NameError> + Send + Sync>;

#[derive(Clone, Copy)]
pub struct Wording {
    pub title: &'static str,
    pub label: &'static str,
    pub button: &'static str,
}

#[derive(Clone, Copy)]
pub struct Asker(RwSignal<Option<(Wording, String, Accept)>>);

impl Asker {
    pub fn new() -> Self {
        Self(RwSignal::default())
    }

    /// The dialog stays open, with the message, for as long as `accept` refuses.
    pub fn ask(
        self,
        wording: Wording,
        initial: String,
        accept: impl Fn(&str) -> Result<(), NameError> + Send + Sync + 'static,
    ) {
        self.0.set(Some((wording, initial, Arc::new(accept))));
    }

    pub fn dialog(self) -> AnyView {
        let close = move |()| self.0.set(None);
        let modal = move |(wording, initial, accept): (Wording, String, Accept)| {
            view! { <Modal title=wording.title on_close=close>{self.form(wording, initial, accept)}</Modal> }
        };
        (move || self.0.get().map(modal)).into_any()
    }

    fn form(self, wording: Wording, initial: String, accept: Accept) -> AnyView {
        let input = NodeRef::<leptos::html::Input>::new();
        let refusal = RwSignal::new(String::new());
        let units = |text: &str| text.encode_utf16().count() as u32;
        let start = units(path::folder(&initial));
        let end = start + units(path::stem(&initial));
        Effect::new(move |_| {
            input.get().map(|input| input.set_selection_range(start, end).is_ok())
        });
        let submit = move |event: web_sys::SubmitEvent| {
            event.prevent_default();
            let typed = input.get_untracked().map(|input| input.value()).unwrap_or_default();
            match accept(typed.trim()) {
                Ok(()) => self.0.set(None),
                Err(cause) => refusal.set(cause.to_string()),
            }
        };
        view! {
            <form on:submit=submit>
                <label class="labelled">
                    {wording.label}
                    <input class="field" required pattern=r".*\S.*" spellcheck="false" autocapitalize="off" value=initial node_ref=input />
                </label>
                <p class="form-error" role="alert">{refusal}</p>
                <div class="modal-actions">
                    <button type="button" class="button" on:click=move |_| self.0.set(None)>"Cancel"</button>
                    <button class="button is-primary">{wording.button}</button>
                </div>
            </form>
        }
        .into_any()
    }
}
