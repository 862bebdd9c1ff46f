//! List boxes and list views. Only the rows in sight exist, so their number does not matter.

use leptos::html;
use leptos::prelude::*;
use web_sys::{DragEvent, Element, KeyboardEvent};

use crate::keyboard::focus;
use crate::rows::{Contents, ROW_HEIGHT};

/// In pixels; `dialogs.css` must agree.
const HEADER_HEIGHT: i32 = 24;
/// Rows come and go after this many pixels of scrolling, and reach as far beyond the view.
const STRIDE: u32 = 200;

pub struct List {
    pub id: String,
    pub labelled_by: Option<String>,
    pub name: Option<String>,
    pub contents: Memo<Contents>,
    /// An index into the rows, as `on_select` gets it too.
    pub selected: Memo<Option<usize>>,
    pub on_select: Callback<usize>,
    /// A double click, or Enter.
    pub on_activate: Option<Callback<()>>,
    pub on_sort: Callback<i32>,
}

pub fn list(list: List) -> AnyView {
    let List { id, labelled_by, name, contents, selected, on_select, on_activate, on_sort } = list;
    let (scroller, scrolled) = (NodeRef::<html::Div>::new(), RwSignal::new(0_u32));
    let has_headers = Memo::new(move |_| !contents.read().headers.is_empty());
    let header_height = move || if has_headers.get_untracked() { HEADER_HEIGHT } else { 0 };
    let tops = Memo::new(move |_| contents.read().tops());
    let shown = Memo::new(move |_| {
        let tops = tops.read();
        let place = |y: u32| tops.partition_point(|top| *top < y).min(tops.len() - 1);
        // No list is taller than the page.
        let tallest = document().document_element().map_or(0, |page| page.client_height()) as u32;
        let end = place(scrolled.get().saturating_add(tallest + STRIDE));
        place(scrolled.get().saturating_sub(STRIDE)).saturating_sub(1)..end
    });
    let top_of = move |place: usize| tops.read().get(place).copied().unwrap_or(0);
    let place = Memo::new(move |_| contents.read().place_of(selected.get()));
    Effect::new(move |_| {
        let (scroller, place) = (scroller.get()?, place.get()?);
        let (top, bottom) = untrack(|| (top_of(place) as i32, top_of(place + 1) as i32));
        let lowest = bottom + header_height() - scroller.client_height();
        scroller.set_scroll_top(scroller.scroll_top().max(lowest).min(top));
        Some(())
    });

    let swapped = RwSignal::new(Vec::<usize>::new());
    let columns = Memo::new(move |_| match (swapped.get(), contents.read().columns()) {
        (order, all) if order.len() == all.len() => order,
        (_, all) => all.collect(),
    });
    let row_id = StoredValue::new(format!("{id}-"));
    let row_id = move |place: usize| row_id.get_value() + &place.to_string();
    let role = move |in_view, in_box| if has_headers.get() { in_view } else { in_box };
    let row = move |at: usize| {
        let cells = move || {
            let (contents, role) = (contents.read(), role(Some("gridcell"), None));
            let text = |column| contents.row_at(at).map_or("", |row| contents.cell(row, column));
            let cell = |column| view! { <div role=role>{text(column).to_owned()}</div> };
            columns.get().into_iter().map(cell).collect_view()
        };
        let select = move || {
            let row = contents.read_untracked().row_at(at);
            if let Some(row) = row.filter(|row| selected.get_untracked() != Some(*row)) {
                on_select.run(row);
            }
        };
        view! {
            <div class="dlg-list-row" id=row_id(at) role=move || role(Some("row"), Some("option"))
                aria-rowindex=move || has_headers.get().then_some(at + 2)
                aria-selected=move || (place.get() == Some(at)).to_string()
                on:click=move |_| select()
                on:dblclick=move |_| on_activate.map_or((), |activate| activate.run(()))>
                {cells}
            </div>
        }
        .into_any()
    };
    let key_pressed = move |event: KeyboardEvent| {
        let is_on_list =
            |list: &web_sys::HtmlDivElement| event.target().as_ref() == Some(list.as_ref());
        let Some(list) = scroller.get_untracked().filter(is_on_list) else { return };
        let page = ((list.client_height() - header_height()).max(0) as u32 / ROW_HEIGHT).max(1);
        let (key, from, contents) = (event.key(), place.get_untracked(), contents.read_untracked());
        let next = contents.step(&key, from, page as usize).map(|at| (at, contents.row_at(at)));
        drop(contents);
        match (next, on_activate) {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            (Some((at, _)), _) if Some(at) == from => {}
            (Some((_, Some(row))), _) => on_select.run(row),
            (_, Some(activate)) if key == "Enter" && from.is_some() => activate.run(()),
            _ => return,
        }
        event.prevent_default();
    };
    let samples = move || {
        let sample = |column| view! { <div data-text=contents.read().longest_texts(column)></div> };
        columns.get().into_iter().map(sample).collect_view()
    };
    let style = move || {
        let tracks = "max-content ".repeat(columns.read().len() - 1);
        format!("grid-template-columns:{tracks}minmax(max-content,1fr)")
    };
    let above = move || format!("{}px", top_of(shown.read().start));
    let below = move || {
        let bottom = tops.read().last().copied().unwrap_or(0);
        format!("{}px", bottom.saturating_sub(top_of(shown.read().end)))
    };
    view! {
        <div class="dlg-large" style=contents.read_untracked().wanted_size()>
            <div class="field dlg-list" id=id tabindex="0" node_ref=scroller style=style
                role=move || role(Some("grid"), Some("listbox")) aria-labelledby=labelled_by aria-label=name
                aria-rowcount=move || has_headers.get().then(|| tops.read().len())
                aria-activedescendant=move || place.get().filter(|at| shown.read().contains(at)).map(row_id)
                on:scroll=move |event| scrolled.set(event_target::<Element>(&event).scroll_top().max(0) as u32 / STRIDE * STRIDE)
                on:keydown=key_pressed>
                {move || has_headers.get().then(|| header(contents, columns, swapped, on_sort))}
                <div class="dlg-list-samples" aria-hidden="true" style:height=above>{samples}</div>
                <For each=move || shown.get() key=|at| *at children=row />
                <div aria-hidden="true" style:height=below></div>
            </div>
        </div>
    }
    .into_any()
}

/// A click on a heading sorts by it, and dragging it or Shift with an arrow moves its column.
fn header(
    contents: Memo<Contents>,
    columns: Memo<Vec<usize>>,
    swapped: RwSignal<Vec<usize>>,
    on_sort: Callback<i32>,
) -> AnyView {
    let dragged = StoredValue::new(None::<usize>);
    let put = move |column: usize, to: usize| {
        let mut order = columns.get_untracked();
        order.retain(|other| *other != column);
        order.insert(to.min(order.len()), column);
        swapped.set(order);
    };
    let heading = move |column: usize| {
        let number = column as i32 + 1;
        let sort = Memo::new(move |_| contents.read().sort);
        let start = move |event: DragEvent| {
            dragged.set_value(Some(column));
            event.data_transfer().map(|data| data.set_data("text/x-column", "").is_ok());
        };
        let place = move || columns.read_untracked().iter().position(|other| *other == column);
        let dropped = move |event: DragEvent| {
            event.prevent_default();
            if let Some((moved, to)) = dragged.write_value().take().zip(place()) {
                put(moved, to);
            }
        };
        let key_pressed = move |event: KeyboardEvent| {
            let to = match (event.key().as_str(), place()) {
                _ if !event.shift_key() || event.ctrl_key() => return,
                ("ArrowLeft", Some(at)) => at.saturating_sub(1),
                ("ArrowRight", Some(at)) => at + 1,
                _ => return,
            };
            event.prevent_default();
            put(column, to);
            // An element loses the focus when it is moved.
            let button: Element = event_target(&event);
            request_animation_frame(move || focus(&button));
        };
        let direction = move || match sort.get() {
            sort if sort != number && sort != -number => None,
            ..0 => Some("descending"),
            _ => Some("ascending"),
        };
        view! {
            <div role="columnheader" draggable="true" aria-sort=direction
                on:click=move |_| on_sort.run(if sort.get_untracked() == number { -number } else { number })
                on:dragstart=start on:dragover=|event| event.prevent_default() on:drop=dropped>
                <button type="button" on:keydown=key_pressed>{move || contents.read().headers.get(column).cloned()}</button>
            </div>
        }
        .into_any()
    };
    view! {
        <div class="dlg-list-header" role="row">
            <For each=move || columns.get() key=|column| *column children=heading />
        </div>
    }
    .into_any()
}
