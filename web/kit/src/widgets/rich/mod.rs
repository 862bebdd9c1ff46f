//! Text from a program or a design, which may hold HTML.

mod html;
mod sanitiser;

use std::rc::Rc;

use eyrie_host::path;
use eyrie_language::dialog::{is_rich, plain_text};
use leptos::prelude::*;
use leptos::task::spawn_local;

use self::html::Surroundings;
use self::sanitiser::Sanitiser;
use crate::{Page, page};

/// In bytes. Laying out more would stall the page.
const MAX_SHOWN: usize = 1 << 20;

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
    let (page, element) = (page(), NodeRef::<leptos::html::Div>::new());
    let sanitiser = RwSignal::new_local(Sanitiser::loaded());
    let surroundings = Surroundings {
        read: Box::new(move |source| page.files.read(&find_file(page, source)?)),
        follow: Rc::new(move |href| match on_link {
            Some(on_link) => on_link.try_run(href.to_owned()).is_some(),
            None => open_file(page, href),
        }),
    };
    // The effect holds the listeners of what it shows until it runs again.
    Effect::new(move |_| {
        let (element, text) = (element.get(), shortened(&text.read()));
        let element = element?;
        let is_rich = is_rich(&text);
        element.set_class_name(if is_rich { "rich-text" } else { "rich-text is-plain" });
        if is_rich && let Some(sanitiser) = sanitiser.get() {
            let show = |content| html::show(&element, &text, &content, &surroundings).ok();
            if let Some(listeners) = sanitiser.clean(&text).and_then(show) {
                return Some(listeners);
            }
        } else if is_rich {
            spawn_local(async move {
                Sanitiser::load().await.map(|loaded| sanitiser.try_set(Some(loaded)));
            });
        }
        element.remove_attribute("style").unwrap_or_default();
        element.set_text_content(Some(&plain_text(&text)));
        None
    });
    Effect::new(move |_| {
        let link = link.map(|link| link.get()).filter(|link| !link.is_empty())?;
        let (element, _) = (element.get()?, sanitiser.get()?);
        let is_file = untrack(|| open_file(page, &link));
        (!is_file).then(|| html::scroll_to_anchor(&element, &link))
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
