//! Eyrie's page: the frame, and the features composed in it.

mod explorer;
mod frame;
mod runner;
mod share;
mod workspace;

use eyrie_kit::Page;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use crate::workspace::Workspace;

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    #[wasm_bindgen(js_name = keepOffline)]
    fn keep_offline(on_update: &JsValue);
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(cause: &str);
}

fn main() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
    leptos::mount::mount_to_body(app);
}

fn app() -> impl IntoView {
    let page = Page::provide();
    let workspace = Workspace::provide(page);
    frame::follow_theme(page);
    runner::connect(page);
    eyrie_learn::provide(page);
    let offer_update = move || {
        page.notices
            .offer("A new version of Eyrie is ready.", "Reload", || drop(location().reload()));
    };
    keep_offline(&Closure::<dyn Fn()>::new(offer_update).into_js_value());

    let is_ready = RwSignal::new(false);
    spawn_local(async move {
        workspace.open_at_start().await;
        is_ready.set(true);
    });
    move || is_ready.get().then(|| untrack(frame::frame))
}
