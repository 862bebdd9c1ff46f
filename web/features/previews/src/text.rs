//! Text in the editor's viewer, a part at a time.

use eyrie_kit::page;
use eyrie_kit::widgets::{Icon, icon_button};
use eyrie_protocol::preview::{Reply, Request};
use leptos::prelude::*;

use crate::{Shown, trace};

pub fn text(file: &Shown, indents_json: bool) -> AnyView {
    let (reader, part, count) = (file.reader, RwSignal::new(0_usize), RwSignal::new(1));
    let name = if indents_json {
        format!("{}.json", file.name().trim_end_matches(".json"))
    } else {
        file.name().to_owned()
    };
    let (page, path) = (page(), file.path.clone());
    let is_long = Memo::new(move |_| count.get() > 1);
    let turn = move |by| part.set(part.get().saturating_add_signed(by).min(count.get() - 1));
    let pager = move || {
        view! {
            <div class="bar">
                {icon_button(Icon::CHEVRON_LEFT, "Previous part", move || turn(-1))}
                <span role="status">{move || format!("Part {} of {}", part.get() + 1, count.get())}</span>
                {icon_button(Icon::CHEVRON_RIGHT, "Next part", move || turn(1))}
                <span class="muted ellipsis">"A long file is shown in parts, each with its own line numbers."</span>
            </div>
        }
        .into_any()
    };
    let content = move || {
        let (name, path) = (name.clone(), path.clone());
        reader.show(&Request::Text { part: part.get(), indents_json }, move |reply| {
            let Reply::Text { text, parts, lines_before } = reply else { return None };
            count.set(parts);
            let on_line = move |line: u32| {
                // Indented JSON has other lines than those that were written.
                if !indents_json {
                    trace(page, &path, lines_before + line.saturating_sub(1));
                }
            };
            Some(eyrie_editor::viewer(&name, text, Callback::new(on_line)))
        })
    };
    (move || is_long.get().then(pager), content).into_any()
}
