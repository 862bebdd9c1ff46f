//! The searchable list of a design's parts and nets, or of a library's content.

use eyrie_kit::Message;
use eyrie_protocol::view::Summary;
use eyrie_shapes::{DrawingId, Target};
use leptos::html;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::controls::text_button;
use crate::selection::Selection;
use crate::stage::Stage;

/// Rows are made in batches of this many, as the user nears the last.
const BATCH: usize = 150;

#[derive(Clone, PartialEq)]
enum Goal {
    Target(Target),
    Drawing(DrawingId),
}

#[derive(Clone, PartialEq)]
struct Findable {
    name: String,
    detail: String,
    kind: &'static str,
    goal: Goal,
}

pub fn library_kind(drawing: DrawingId) -> Option<&'static str> {
    match drawing {
        DrawingId::DeviceSet(_) => Some("device set"),
        DrawingId::Package(_) => Some("package"),
        DrawingId::Symbol(_) => Some("symbol"),
        DrawingId::Board | DrawingId::Sheet { .. } => None,
    }
}

fn entries(summary: &Summary) -> Vec<Findable> {
    let entry = |name: &str, detail: &str, kind, goal| Findable {
        name: name.into(),
        detail: detail.into(),
        kind,
        goal,
    };
    let parts = summary
        .parts
        .iter()
        .map(|(name, value)| entry(name, value, "part", Goal::Target(Target::Part(name.clone()))));
    let nets = summary
        .nets
        .iter()
        .map(|name| entry(name, "", "net", Goal::Target(Target::Net(name.clone()))));
    let drawings = summary.drawings.iter().filter_map(|(id, name, headline)| {
        Some(entry(name, headline, library_kind(*id)?, Goal::Drawing(*id)))
    });
    parts.chain(nets).chain(drawings).collect()
}

/// The positions of the entries that have every word of the query. Those whose name is the query
/// come first, then those whose name starts with it.
fn search(entries: &[Findable], query: &str) -> Vec<usize> {
    let query = query.trim().to_lowercase();
    let mut ranks: [Vec<usize>; 3] = Default::default();
    for (position, entry) in entries.iter().enumerate() {
        let name = entry.name.to_lowercase();
        let text = format!("{name} {}", entry.detail.to_lowercase());
        if query
            .split_whitespace()
            .all(|word| text.contains(word) || entry.kind.split(' ').any(|kind| kind == word))
        {
            ranks[usize::from(name != query) + usize::from(!name.starts_with(&query))]
                .push(position);
        }
    }
    ranks.concat()
}

pub fn finder(stage: Stage, selection: Selection) -> AnyView {
    let all = Memo::new(move |_| entries(&stage.summary.read()));
    let query = RwSignal::new(String::new());
    let found = Memo::new(move |_| search(&all.read(), &query.read()));
    let active = RwSignal::new(None::<usize>);
    let made = RwSignal::new(BATCH);
    let choose = move |row: usize| {
        let Some(entry) =
            found.read_untracked().get(row).map(|at| all.read_untracked()[*at].clone())
        else {
            return;
        };
        active.set(Some(row));
        if row + BATCH / 2 > made.get_untracked() {
            made.set(row + BATCH);
        }
        match entry.goal {
            Goal::Drawing(drawing) => stage.page.send(Message::ChooseDrawing(drawing)),
            Goal::Target(target) => {
                stage.page.send(Message::Highlight(vec![target.clone()]));
                selection.seek(target, true);
            }
        }
        request_animation_frame(move || scroll_to(row));
    };
    let typed = move |event| {
        query.set(event_target_value(&event));
        active.set(None);
        made.set(BATCH);
    };
    let pressed = move |event: KeyboardEvent| {
        let (row, last) = (active.get_untracked(), found.read_untracked().len().saturating_sub(1));
        let moved = |by| row.map_or(0, |row| row.saturating_add_signed(by).min(last));
        choose(match event.key().as_str() {
            "ArrowDown" => moved(1),
            "ArrowUp" => moved(-1),
            "PageDown" => moved(10),
            "PageUp" => moved(-10),
            "Enter" => moved(0),
            _ => return,
        });
        event.prevent_default();
    };
    let field = NodeRef::<html::Input>::new();
    let is_library = move || stage.summary.read().drawing.and_then(library_kind).is_some();
    // A library opens the list by itself, and must not take the focus from the editor.
    let has_focus = document()
        .active_element()
        .is_some_and(|element| element.closest(".canvas").is_ok_and(|found| found.is_some()));
    Effect::new(move |_| field.get().filter(|_| has_focus).map(|field| field.focus().is_ok()));
    let label = move || {
        if is_library() { "Search the library" } else { "Find a part or net" }
    };
    let rows = move || {
        let all = all.read();
        let option = |(row, at): (usize, &usize)| {
            option(&all[*at], row, active, Box::new(move || choose(row)))
        };
        found.read().iter().take(made.get()).enumerate().map(option).collect_view()
    };
    let rest = move || {
        let rest = found.read().len().saturating_sub(made.get());
        (rest > 0)
            .then(|| text_button(format!("Show more ({rest})"), move || *made.write() += 4 * BATCH))
    };
    view! {
        <input class="field" type="search" role="combobox" node_ref=field aria-label=label placeholder=label
            aria-expanded="true" aria-controls="canvas-found" autocomplete="off" spellcheck="false"
            aria-activedescendant=move || active.get().map(row_id) on:input=typed on:keydown=pressed />
        <div class="canvas-list">
            <ul id="canvas-found" role="listbox" aria-label="Found" hidden=move || found.read().is_empty()>{rows}</ul>
            <p class="muted" hidden=move || !found.read().is_empty()>"Nothing matches."</p>
            {rest}
        </div>
    }
    .into_any()
}

fn row_id(row: usize) -> String {
    format!("canvas-found-{row}")
}

fn option(
    entry: &Findable,
    row: usize,
    active: RwSignal<Option<usize>>,
    choose: Box<dyn Fn()>,
) -> AnyView {
    view! {
        <li role="option" id=row_id(row) aria-selected=move || (active.get() == Some(row)).to_string() on:click=move |_| choose()>
            <span class="ellipsis">{entry.name.clone()}</span>" "
            <span class="muted ellipsis">{entry.detail.clone()}</span>" "
            <span class="badge">{entry.kind}</span>
        </li>
    }
    .into_any()
}

fn scroll_to(row: usize) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    if let Some(row) = document().get_element_by_id(&row_id(row)) {
        row.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
