//! The choice of the board that goes with a schematic, or the reverse.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, Menu, menu_item};
use eyrie_kit::{Message, Page};
use eyrie_text::Role;
use leptos::prelude::*;

use crate::explorer::file_icon;

pub fn partner_menu(page: Page) -> AnyView {
    let candidates = Memo::new(move |_| {
        let wanted = page.design.read().as_deref().and_then(Role::of).and_then(Role::partner);
        let mut paths = wanted.map(|_| page.files.paths()).unwrap_or_default();
        paths.retain(|path| Role::of(path) == wanted);
        paths
    });
    let item = move |partner: Option<String>| {
        let is_chosen = *page.partner.read_untracked() == partner;
        let unchosen = partner.as_deref().map_or(Icon::CLOSE, file_icon);
        let label = partner.as_deref().map_or("No partner".to_owned(), |file| {
            format!("{} in {}", path::name(file), path::parent(file))
        });
        let choose = move || page.send(Message::ChoosePartner(partner.clone()));
        menu_item(if is_chosen { Icon::CHECK } else { unchosen }, label, choose)
    };
    let items = move || {
        candidates.get_untracked().into_iter().map(Some).chain([None]).map(item).collect_view()
    };
    view! {
        <span class="spacer"></span>
        <div hidden=move || candidates.read().is_empty()>
            <Menu label="Choose the partner" symbol=Icon::LINK>{items()}</Menu>
        </div>
    }
    .into_any()
}
