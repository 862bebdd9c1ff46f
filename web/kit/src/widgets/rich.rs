//! Text from a program or a design, which may hold HTML. The other half is `web/js/rich.ts`.

use std::cell::RefCell;

use eyrie_host::path;
use eyrie_language::dialog::{is_rich, plain_text};
use js_sys::{Object, Reflect, Uint8Array};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use crate::browser::Bundle;
use crate::{Page, page};

/// In bytes. Laying out more would stall the page.
const MAX_SHOWN: usize = 1 << 20;

thread_local! {
    static SANITISER: RefCell<Option<Bundle>> = const { RefCell::new(None) };
}

/// Until the sanitiser has loaded, or if it cannot, rich text is shown as plain words.
#[component]
pub fn RichText(
    #[prop(into)] text: Signal<String>,
    /// Takes every click on a link, in place of opening it.
    #[prop(optional_no_strip)]
    on_link: Option<Callback<String>>,
    /// A link to follow whenever it changes: an anchor such as `#top`, or a file.
    #[prop(optional, into)]
    link: Option<Signal<String>>,
) -> AnyView {
    let (page, element) = (page(), NodeRef::<html::Div>::new());
    let sanitiser = RwSignal::new_local(SANITISER.with_borrow(Clone::clone));
    let surroundings = StoredValue::new_local(surroundings(page, on_link));
    Effect::new(move |_| {
        let (Some(element), text) = (element.get(), text.read()) else { return };
        let text = shortened(&text);
        let is_rich = is_rich(&text);
        element.set_class_name(if is_rich { "rich-text" } else { "rich-text is-plain" });
        if is_rich && let Some(bundle) = sanitiser.get() {
            let arguments =
                [(&element).into(), text.as_str().into(), surroundings.read_value().0.clone()];
            if bundle.call("render", &arguments).is_ok() {
                return;
            }
        } else if is_rich {
            spawn_local(async move {
                if let Ok(bundle) = Bundle::load("rich").await {
                    SANITISER.set(Some(bundle.clone()));
                    sanitiser.try_set(Some(bundle));
                }
            });
        }
        element.remove_attribute("style").unwrap_or_default();
        element.set_text_content(Some(&plain_text(&text)));
    });
    Effect::new(move |_| {
        let link = link.map(|link| link.get()).filter(|link| !link.is_empty())?;
        let (element, bundle) = (element.get()?, sanitiser.get()?);
        let is_file = untrack(|| open_file(page, &link));
        (!is_file).then(|| bundle.call("scrollToAnchor", &[element.into(), link.into()]).is_ok())
    });
    view! { <div node_ref=element></div> }.into_any()
}

fn shortened(text: &str) -> String {
    let (shown, rest) = text.split_at(text.floor_char_boundary(MAX_SHOWN));
    match rest.chars().count() {
        0 => shown.to_owned(),
        more => format!("{shown}\n… {more} more characters are not shown."),
    }
}

type Callee = Closure<dyn Fn(String) -> JsValue>;

/// The object that `render` takes, and the functions that must live as long as it does.
fn surroundings(page: Page, on_link: Option<Callback<String>>) -> (JsValue, [Callee; 2]) {
    let read = Callee::new(move |source: String| {
        let bytes = find_file(page, &source).and_then(|path| page.files.read(&path));
        bytes.map(|bytes| Uint8Array::from(&bytes[..])).into()
    });
    let follow = Callee::new(move |href: String| match on_link {
        Some(on_link) => on_link.try_run(href).is_some().into(),
        None => open_file(page, &href).into(),
    });
    let object = Object::new();
    for (name, function) in [("read", &read), ("follow", &follow)] {
        Reflect::set(&object, &name.into(), function.as_ref()).unwrap_or_default();
    }
    (object.into(), [read, follow])
}

fn open_file(page: Page, href: &str) -> bool {
    let file = href.split('#').next().and_then(|file| find_file(page, file));
    file.inspect(|path| page.send(crate::Message::Open(path.to_string()))).is_some()
}

/// Looks beside the program, beside the design, and then for the same name anywhere.
fn find_file(page: Page, address: &str) -> Option<String> {
    let wanted = address.trim_start_matches("file:").to_lowercase();
    if wanted.is_empty() || wanted.starts_with("http:") || wanted.starts_with("https:") {
        return None;
    }
    let paths = untrack(|| page.files.paths());
    let find = |fits: &dyn Fn(&str) -> bool| paths.iter().find(|path| fits(&path.to_lowercase()));
    let neighbours =
        [page.program, page.design].into_iter().filter_map(|path| path.get_untracked());
    let mut places =
        neighbours.map(|file| path::resolve(&path::parent(&file.to_lowercase()), &wanted));
    let exact = places.find_map(|place| find(&|path| path == place));
    exact.or_else(|| find(&|path| path::name(path) == path::name(&wanted))).cloned()
}
