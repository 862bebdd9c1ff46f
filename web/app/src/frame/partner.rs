//! The choice of the board that goes with a schematic, or the reverse.

use eyrie_host::path;
use eyrie_kit::Page;
use eyrie_kit::widgets::{Icon, Menu, menu_item};
use leptos::prelude::*;

use crate::explorer::file_icon;

pub fn partner_menu(page: Page) -> AnyView {
    let candidates = Memo::new(move |_| {
        let wanted = match page.design.read().as_deref().map(file_icon) {
            Some(Icon::BOARD) => Icon::SCHEMATIC,
            Some(Icon::SCHEMATIC) => Icon::BOARD,
            _ => return Vec::new(),
        };
        page.files.paths().into_iter().filter(|path| file_icon(path) == wanted).collect()
    });
    let item = move |partner: Option<String>| {
        let is_chosen = *page.partner.read_untracked() == partner;
        let unchosen = partner.as_deref().map_or(Icon::CLOSE, file_icon);
        let label = partner.as_deref().map_or("No partner".to_owned(), |file| {
            format!("{} in {}", path::name(file), path::parent(file))
        });
        let choose =
            move || page.pair.set(page.design.get_untracked().map(|it| (it, partner.clone())));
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
