//! Dropping files anywhere on the page.

use eyrie_kit::browser::intercept;
use eyrie_kit::widgets::{Icon, icon};
use leptos::prelude::*;
use web_sys::{DragEvent, Element};

use crate::workspace::{dropped_files, workspace};

pub fn drop_target() -> AnyView {
    let workspace = workspace();
    let is_over = RwSignal::new(false);
    on_file_drag("dragover", move |_| is_over.set(true));
    on_file_drag("dragleave", move |event| is_over.set(event.related_target().is_some()));
    on_file_drag("drop", move |event| {
        is_over.set(false);
        let row = event_target::<Element>(event).closest("[data-folder]").ok().flatten();
        let folder = row.and_then(|row| row.get_attribute("data-folder"));
        event.data_transfer().inspect(|transfer| workspace.import(dropped_files(transfer), folder));
    });
    view! {
        <div class="drop-hint" hidden=move || !is_over.get()>
            <p>{icon(Icon::UPLOAD)}"Drop programs, designs, folders or a .zip"</p>
        </div>
    }
    .into_any()
}

/// Heard on the way down, as the editor would paste a file's name.
fn on_file_drag(name: &'static str, action: impl Fn(&DragEvent) + 'static) {
    intercept(name, move |event: &DragEvent| {
        if event
            .data_transfer()
            .is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0))
        {
            event.prevent_default();
            event.stop_propagation();
            action(event);
        }
    });
}
