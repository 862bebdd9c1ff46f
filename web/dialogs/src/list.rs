//! List boxes and list views. Only the rows in sight exist, so their number does not matter.

use std::ops::Range;

use leptos::html;
use leptos::prelude::*;
use web_sys::{DragEvent, KeyboardEvent};

/// In pixels; `dialogs.css` must agree.
const LINE_HEIGHT: u32 = 18;
const ROW_PADDING: u32 = 4;
const HEADER_HEIGHT: i32 = 24;
/// Rows come and go after this many pixels of scrolling, and reach as far beyond the view.
const STRIDE: u32 = 200;
/// A column is as wide as the widest of this many of its longest texts.
const SAMPLES: usize = 6;

#[derive(Clone, Default, PartialEq)]
pub struct Contents {
    /// A list box has none.
    pub headers: Vec<String>,
    pub rows: Vec<String>,
    pub order: Vec<u32>,
    pub sort: i32,
}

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

impl Contents {
    pub fn plain(rows: Vec<String>) -> Self {
        Self { order: (0..rows.len() as u32).collect(), rows, ..Self::default() }
    }

    fn row_at(&self, place: usize) -> Option<usize> {
        self.order.get(place).map(|row| *row as usize)
    }

    fn place_of(&self, row: Option<usize>) -> Option<usize> {
        row.and_then(|row| self.order.iter().position(|other| *other as usize == row))
    }

    fn cell(&self, row: usize, column: usize) -> &str {
        let text = self.rows.get(row).map_or("", String::as_str);
        let cell = if self.headers.is_empty() { Some(text) } else { text.split('\t').nth(column) };
        cell.unwrap_or("").trim_end_matches('\n')
    }

    fn columns(&self) -> Range<usize> {
        0..self.headers.len().max(1)
    }

    /// Where each shown row starts, and then where the last one ends.
    fn tops(&self) -> Vec<u32> {
        let mut tops = vec![0];
        for row in self.order.iter().map(|row| *row as usize) {
            let is_tall = self.rows.get(row).is_some_and(|text| text.contains('\n'));
            let columns = self.columns().take_while(|_| is_tall);
            let lines =
                columns.map(|column| self.cell(row, column).lines().count()).fold(1, usize::max);
            tops.push(
                (lines as u32 * LINE_HEIGHT + ROW_PADDING).saturating_add(tops[tops.len() - 1]),
            );
        }
        tops
    }

    fn longest_texts(&self, column: usize) -> String {
        let mut texts: Vec<_> = (0..self.rows.len()).map(|row| self.cell(row, column)).collect();
        if texts.len() > SAMPLES {
            texts.select_nth_unstable_by_key(SAMPLES, |text| usize::MAX - text.len());
            texts.truncate(SAMPLES);
        }
        texts.join("\n")
    }

    /// About the size that shows everything, as a style.
    fn wanted_size(&self) -> String {
        let width = |column: usize| {
            let heading = self.headers.get(column).map_or(0, |heading| heading.chars().count() + 3);
            self.longest_texts(column)
                .lines()
                .map(|line| line.chars().count())
                .fold(heading, usize::max)
                + 3
        };
        let height = (self.rows.len() as u32 + 2).saturating_mul(LINE_HEIGHT + ROW_PADDING);
        format!("--width:{}ch;--height:{height}px", self.columns().map(width).sum::<usize>())
    }

    /// The place that a key moves to. A letter finds the next row that starts with it.
    fn step(&self, key: &str, from: Option<usize>, page: usize) -> Option<usize> {
        let last = self.order.len().checked_sub(1)?;
        Some(match key {
            "ArrowDown" => from.map_or(0, |at| (at + 1).min(last)),
            "ArrowUp" => from.unwrap_or(0).saturating_sub(1),
            "PageDown" => (from.unwrap_or(0) + page).min(last),
            "PageUp" => from.unwrap_or(0).saturating_sub(page),
            "Home" => 0,
            "End" => last,
            " " => from.unwrap_or(0),
            _ if key.chars().count() == 1 => {
                let (start, letter) = (from.map_or(0, |at| at + 1), key.to_lowercase());
                let text = |at: usize| self.cell(self.order[at] as usize, 0).to_lowercase();
                (start..=last)
                    .chain(0..start.min(last))
                    .find(|at| text(*at).starts_with(&letter))?
            }
            _ => return None,
        })
    }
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
        let page = ((list.client_height() - header_height()).max(0) as u32
            / (LINE_HEIGHT + ROW_PADDING))
            .max(1);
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
                on:scroll=move |event| scrolled.set(event_target::<web_sys::Element>(&event).scroll_top().max(0) as u32 / STRIDE * STRIDE)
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

/// A click on a heading sorts by it, and dragging it moves its column.
fn header(
    contents: Memo<Contents>,
    columns: Memo<Vec<usize>>,
    swapped: RwSignal<Vec<usize>>,
    on_sort: Callback<i32>,
) -> AnyView {
    let dragged = StoredValue::new(None::<usize>);
    let heading = move |column: usize| {
        let number = column as i32 + 1;
        let sort = Memo::new(move |_| contents.read().sort);
        let start = move |event: DragEvent| {
            dragged.set_value(Some(column));
            event.data_transfer().map(|data| data.set_data("text/x-column", "").is_ok());
        };
        let dropped = move |event: DragEvent| {
            event.prevent_default();
            let Some(moved) = dragged.write_value().take() else { return };
            let mut order = columns.get_untracked();
            let to = order.iter().position(|other| *other == column).unwrap_or(0);
            order.retain(|other| *other != moved);
            order.insert(to.min(order.len()), moved);
            swapped.set(order);
        };
        let direction = move || match sort.get() {
            sort if sort.abs() != number => None,
            ..0 => Some("descending"),
            _ => Some("ascending"),
        };
        view! {
            <div role="columnheader" draggable="true" aria-sort=direction
                on:click=move |_| on_sort.run(if sort.get_untracked() == number { -number } else { number })
                on:dragstart=start on:dragover=|event| event.prevent_default() on:drop=dropped>
                <button type="button">{move || contents.read().headers.get(column).cloned()}</button>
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
