//! Eyrie's page: the frame, and the features composed in it.

mod explorer;
mod fault;
mod frame;
mod runner;
mod share;
mod workspace;

use eyrie_kit::Page;
use eyrie_kit::browser::{field, listen};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;

use crate::workspace::Workspace;

fn main() {
    std::panic::set_hook(Box::new(fault::report));
    eyrie_kit::widgets::drive_menus_and_tabs();
    leptos::mount::mount_to_body(app);
}

fn app() -> impl IntoView {
    let page = Page::provide();
    let workspace = Workspace::provide(page);
    frame::follow_theme(page);
    runner::connect(page);
    eyrie_learn::provide(page);
    offer_updates(page);

    let is_ready = RwSignal::new(false);
    spawn_local(async move {
        workspace.open_at_start().await;
        is_ready.set(true);
    });
    move || is_ready.get().then(|| untrack(frame::frame))
}

/// The service worker, which `web/js/boot.ts` installs, gives way to that of a new release.
fn offer_updates(page: Page) {
    // There is none in a page that is not served securely, or whose storage is blocked.
    let workers = field(&window().navigator(), "serviceWorker");
    if field(&workers, "controller").is_object() {
        let offer = move |_: &web_sys::Event| {
            let reload = || drop(location().reload());
            page.notices.offer("A new version of Eyrie is ready.", "Reload", reload);
        };
        listen(workers.unchecked_ref(), "controllerchange", offer).forget();
    }
}
