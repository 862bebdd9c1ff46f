//! Shows cleaned HTML: no remote load unasked, and no style outside its box.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::RegExp;
use leptos::prelude::document;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use web_sys::{DocumentFragment, Element, Event, HtmlElement, Url};

use crate::Bytes;
use crate::browser::{base64, http_request, is_web_address, listen};
use crate::widgets::select_all;

/// None of these can hold an address or move anything out of the flow.
const STYLES: &str = "background-color color font-family font-size font-style font-weight \
    text-align text-decoration-line text-indent vertical-align white-space";
const PICTURE_TIMEOUT_SECONDS: u32 = 20;

type Outcome<T = ()> = Result<T, JsValue>;
type Read = dyn Fn(&str) -> Option<Bytes>;

/// What a text can reach outside itself.
pub struct Surroundings {
    /// The bytes of a picture among the project's files.
    pub read: Box<Read>,
    /// Hears a click on any link, and says whether it has dealt with it.
    pub follow: Rc<dyn Fn(&str) -> bool>,
}

/// `content` is `html` as the sanitiser gave it. Links and buttons work while the listeners live.
pub fn show(
    frame: &HtmlElement,
    html: &str,
    content: &DocumentFragment,
    surroundings: &Surroundings,
) -> Outcome<Vec<EventListener>> {
    frame.replace_children_with_node_1(content);
    for element in select_all(frame, "[data-style], [color], [bgcolor]") {
        restyle(&element)?;
    }
    let mut listeners = Vec::new();
    for image in select_all(frame, "img") {
        listeners.extend(show_image(image, surroundings)?);
    }
    for link in select_all(frame, "a[data-href]") {
        listeners.push(connect(&link, frame.clone(), Rc::clone(&surroundings.follow))?);
    }
    let body_colour = RegExp::new(r#"<body[^<>]{0,200}\sbgcolor\s*=\s*["']?(#?\w+)"#, "i");
    let colour = body_colour.exec(html).and_then(|found| found.get(1).as_string());
    paint(frame, &colour.unwrap_or_default())?;
    Ok(listeners)
}

pub fn scroll_to_anchor(frame: &Element, href: &str) {
    let name = href.split_once('#').map_or(href, |(_, name)| name);
    let anchors = select_all(frame, "a[data-name]");
    let anchor = anchors.iter().find(|anchor| attribute(anchor, "data-name") == name);
    anchor.inspect(|anchor| anchor.scroll_into_view());
}

fn attribute(element: &Element, name: &str) -> String {
    element.get_attribute(name).unwrap_or_default()
}

fn starts_with(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start))
}

fn create(tag: &str) -> Outcome<HtmlElement> {
    document().create_element(tag).map(JsCast::unchecked_into)
}

fn restyle(element: &HtmlElement) -> Outcome {
    let (style, wanted) = (element.style(), create("span")?.style());
    wanted.set_css_text(&attribute(element, "data-style"));
    element.remove_attribute("data-style")?;
    for name in STYLES.split(' ') {
        style.set_property(name, &wanted.get_property_value(name)?)?;
    }
    for (name, old_name) in [("color", "color"), ("background-color", "bgcolor")] {
        if wanted.get_property_value(name)?.is_empty() {
            wanted.set_property(name, &attribute(element, old_name))?;
        }
    }
    // The stylesheet lightens dark ink in the dark theme.
    let ink = wanted.get_property_value("color")?;
    if !ink.is_empty() {
        style.remove_property("color")?;
        style.set_property("--ink", &ink)?;
        element.class_list().add_1("has-ink")?;
    }
    paint(element, &wanted.get_property_value("background-color")?)
}

/// Text on a program's own background has the colours that it has in EAGLE.
fn paint(element: &HtmlElement, background: &str) -> Outcome {
    let style = element.style();
    style.remove_property("background-color")?;
    style.set_property("background-color", background)?;
    let is_clear = matches!(&*style.get_property_value("background-color")?, "" | "transparent");
    element.class_list().toggle_with_force("has-paper", !is_clear).map(drop)
}

fn show_image(image: HtmlElement, surroundings: &Surroundings) -> Outcome<Option<EventListener>> {
    let source = attribute(&image, "data-src");
    let name: String = eyrie_host::path::name(&source).chars().take(80).collect();
    if attribute(&image, "alt").is_empty() {
        image.set_attribute("alt", &name)?;
    }
    if starts_with(&source, "data:image/") {
        image.set_attribute("src", &source)?;
    } else if let Some(Ok(address)) = is_web_address(&source).then(|| Url::new(&source)) {
        return offer_to_load(image, &address.host(), source, name).map(Some);
    } else if let Some(bytes) = (surroundings.read)(&source) {
        image.set_attribute("src", &data_url(&bytes, &name))?;
    } else {
        let note = replace_with_note(&image, "span", "No picture")?;
        note.set_title(&format!("{name} is not in the project"));
    }
    Ok(None)
}

fn offer_to_load(
    image: HtmlElement,
    host: &str,
    source: String,
    name: String,
) -> Outcome<EventListener> {
    let button = replace_with_note(&image, "button", &format!("Load picture from {host}"))?;
    button.set_title(&source);
    let offer = Rc::new((button.clone(), image, source, name));
    Ok(listen(&button, "click", move |event: &Event| {
        event.prevent_default();
        event.stop_propagation();
        let offer = Rc::clone(&offer);
        spawn_local(async move {
            let (button, image, source, name) = &*offer;
            drop(match http_request(source, None, PICTURE_TIMEOUT_SECONDS, false).await {
                Ok(bytes) => image
                    .set_attribute("src", &data_url(&bytes, name))
                    .and_then(|()| button.replace_with_with_node_1(image)),
                // Few servers let a page read their pictures, but any shows them in a tab.
                Err(_) => {
                    replace_with_note(button, "a", "It cannot be shown here: open it in a new tab")
                        .and_then(|link| lead_to_new_tab(&link, source))
                }
            });
        });
    }))
}

fn replace_with_note(old: &Element, tag: &str, text: &str) -> Outcome<HtmlElement> {
    let note = create(tag)?;
    note.set_class_name("rich-absent");
    note.set_text_content(Some(text));
    old.replace_with_with_node_1(&note)?;
    Ok(note)
}

/// Unlike a blob's address, it has no part in the page's origin when opened in a tab of its own.
fn data_url(bytes: &[u8], name: &str) -> String {
    // Browsers tell all other formats by their content.
    let is_svg = eyrie_host::path::extension(name).eq_ignore_ascii_case(".svg");
    format!("data:image/{};base64,{}", if is_svg { "svg+xml" } else { "png" }, base64(bytes))
}

fn lead_to_new_tab(link: &Element, href: &str) -> Outcome {
    link.set_attribute("href", href)?;
    link.set_attribute("target", "_blank")?;
    link.set_attribute("rel", "noopener noreferrer")
}

fn connect(
    link: &HtmlElement,
    frame: HtmlElement,
    follow: Rc<dyn Fn(&str) -> bool>,
) -> Outcome<EventListener> {
    let href = attribute(link, "data-href");
    let is_external =
        is_web_address(&href) || starts_with(&href, "ftp://") || starts_with(&href, "mailto:");
    if is_external {
        lead_to_new_tab(link, &href)?;
    } else {
        link.set_attribute("href", "#")?;
    }
    link.set_title(&href);
    Ok(listen(link, "click", move |event: &Event| {
        let is_dealt_with = follow(&href);
        if is_dealt_with || !is_external {
            event.prevent_default();
        }
        if !is_dealt_with && href.starts_with('#') {
            scroll_to_anchor(&frame, &href);
        }
    }))
}
