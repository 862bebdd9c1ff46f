//! Light or dark: as the system is, until the user chooses.

use eyrie_kit::browser::{listen, preference, set_preference};
use eyrie_kit::widgets::{Icon, icon};
use eyrie_kit::{Message, Page, page};
use eyrie_shapes::Theme;
use leptos::prelude::*;

const CHOICE: &str = "theme";

fn name(theme: Theme) -> &'static str {
    if theme == Theme::Dark { "dark" } else { "light" }
}

pub fn follow_theme(page: Page) {
    let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let query = system.clone();
    let update = move || {
        let system_is_dark = query.as_ref().is_some_and(|query| query.matches());
        let is_dark =
            preference(CHOICE).map_or(system_is_dark, |choice| choice == name(Theme::Dark));
        page.send(Message::SetTheme(if is_dark { Theme::Dark } else { Theme::Light }));
    };
    update();
    system.inspect(|query| listen(query, "change", move |_: &web_sys::Event| update()).forget());
    Effect::new(move |_| {
        document()
            .document_element()
            .map(|root| root.set_attribute("data-theme", name(page.theme.get())));
    });
}

pub fn theme_button() -> AnyView {
    let page = page();
    let other = move || if page.theme.get() == Theme::Dark { Theme::Light } else { Theme::Dark };
    let label = move || format!("Switch to the {} theme", name(other()));
    let switch = move |_| {
        set_preference(CHOICE, name(other()));
        page.send(Message::SetTheme(other()));
    };
    view! {
        <button type="button" class="icon-button" aria-label=label title=label on:click=switch>
            {move || icon(if other() == Theme::Dark { Icon::MOON } else { Icon::SUN })}
        </button>
    }
    .into_any()
}
