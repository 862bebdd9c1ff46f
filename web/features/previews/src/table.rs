//! A sortable table, whose part names highlight the parts and whose rows lead to their `printf`.

use eyrie_kit::page;
use eyrie_kit::widgets::{Icon, has_selection, icon, icon_button};
use eyrie_protocol::preview::{Cell, Reply, Request, Row, Sort, TableHead};
use eyrie_shapes::Target;
use leptos::prelude::*;
use leptos::{ev, html};

use crate::reader::Reader;
use crate::{Shown, is_written, note, trace};

const SEPARATORS: [(char, &str); 5] =
    [(',', "Comma"), (';', "Semicolon"), ('\t', "Tab"), ('|', "Bar"), (' ', "Blanks")];

#[derive(Clone, Copy)]
struct State {
    reader: Reader,
    path: StoredValue<String>,
    sort: RwSignal<Option<Sort>>,
    shows_design: RwSignal<bool>,
}

pub fn table(file: &Shown) -> AnyView {
    let (reader, path) = (file.reader, StoredValue::new(file.path.clone()));
    let state =
        State { reader, path, sort: RwSignal::new(None), shows_design: RwSignal::new(false) };
    let separator = RwSignal::new(None);
    let content = move || {
        reader.use_design();
        state.sort.set(None);
        reader.show(&Request::Table { separator: separator.get(), sort: None }, move |reply| {
            let Reply::Table(head) = reply else { return None };
            Some(
                (toolbar(&head, separator), note(head.preamble.clone()), grid(head, state))
                    .into_any(),
            )
        })
    };
    let shows_design = Memo::new(move |_| state.shows_design.get());
    (content, move || shows_design.get().then(|| untrack(|| design(state)))).into_any()
}

fn toolbar(head: &TableHead, separator: RwSignal<Option<char>>) -> AnyView {
    let current = head.separator;
    let mut choices: Vec<_> =
        SEPARATORS.iter().map(|(sign, name)| (*sign, name.to_string())).collect();
    if choices.iter().all(|(sign, _)| *sign != current) {
        choices.push((current, current.into()));
    }
    let option = |(sign, name): (char, String)| {
        view! { <option value=sign.to_string() selected=sign == current>{name}</option> }
    };
    view! {
        <div class="bar">
            <span role="status">{format!("{} row{}", head.rows, if head.rows == 1 { "" } else { "s" })}</span>
            <span class="spacer"></span>
            <label class="muted">
                "Separator "
                <select class="field" on:change=move |event| separator.set(event_target_value(&event).chars().next())>
                    {choices.into_iter().map(option).collect::<Vec<_>>()}
                </select>
            </label>
        </div>
    }
    .into_any()
}

fn grid(head: TableHead, state: State) -> AnyView {
    let TableHead { separator, columns, rows, .. } = head;
    let widths: String =
        columns.iter().map(|(_, width)| format!("calc({width}ch + 17px) ")).collect();
    let headings =
        columns.into_iter().enumerate().map(|(index, (name, _))| heading(index, name, state));
    let body = move || {
        // Sorting leaves the headings in place, and so the focus and the scroll position.
        let request = Request::Table { separator: Some(separator), sort: state.sort.get() };
        state.reader.show(&request, move |_| {
            Some(state.reader.rows(rows, Callback::new(move |(index, one)| row(index, one, state))))
        })
    };
    let top = NodeRef::<html::Div>::new();
    let follow = move |event: ev::Event| {
        let scrolled = event_target::<web_sys::Element>(&event);
        let both =
            top.get().into_iter().flat_map(|top| [top.next_element_sibling(), Some(top.into())]);
        both.flatten().for_each(|pane| pane.set_scroll_left(scrolled.scroll_left()));
    };
    view! {
        <div class="preview-grid is-table" role="table" aria-label="Table" aria-rowcount=rows + 1
            aria-busy=move || state.reader.is_busy()
            style=format!("--columns: {widths}") on:scroll:capture=follow>
            <div class="preview-head" role="rowgroup" node_ref=top>
                <div class="preview-row" role="row" aria-rowindex="1">{headings.collect::<Vec<_>>()}</div>
            </div>
            {body}
        </div>
    }
    .into_any()
}

/// A click goes from the file's order to ascending, descending, and back.
fn heading(column: usize, name: String, state: State) -> AnyView {
    let descending =
        move || state.sort.get().filter(|sort| sort.column == column).map(|sort| sort.descending);
    let order = move || descending().map(|down| if down { "descending" } else { "ascending" });
    let arrow = move || {
        descending().map(|down| icon(if down { Icon::CHEVRON_DOWN } else { Icon::CHEVRON_UP }))
    };
    let next = move |_| {
        let sort = Sort { column, descending: descending().is_some() };
        state.sort.set(Some(sort).filter(|_| descending() != Some(true)));
    };
    let label = name.is_empty().then(|| format!("Column {}", column + 1));
    view! {
        <span role="columnheader" aria-sort=order>
            <button type="button" aria-label=label on:click=next><span class="ellipsis">{name}</span>{arrow}</button>
        </span>
    }
    .into_any()
}

fn row(index: usize, Row { line, cells }: Row, state: State) -> AnyView {
    let page = page();
    let is_traceable = is_written(page, &state.path.read_value());
    let pick = move |event: &ev::Event| {
        if event_target::<web_sys::Element>(event).tag_name() != "BUTTON" {
            trace(page, &state.path.read_value(), line);
        }
    };
    let cell = |Cell { text, parts }| {
        let title = (text.len() > 40).then(|| text.clone());
        let content =
            if parts.is_empty() { text.into_any() } else { part_button(text, parts, state) };
        view! { <span role="cell" title=title>{content}</span> }
    };
    view! {
        <div class="preview-row" role="row" aria-rowindex=index + 2
            tabindex=is_traceable.then_some("0") title=is_traceable.then_some("Show what wrote this")
            on:click=move |event| if !has_selection() { pick(&event) }
            on:keydown=move |event| if event.key() == "Enter" { pick(&event) }>
            {cells.into_iter().map(cell).collect::<Vec<_>>()}
        </div>
    }
    .into_any()
}

fn part_button(text: String, parts: Vec<String>, state: State) -> AnyView {
    let page = page();
    let targets: Vec<_> = parts.into_iter().map(Target::Part).collect();
    let own = targets.clone();
    let choose = move |_| {
        page.send(eyrie_kit::Message::Highlight(targets.clone()));
        state.shows_design.set(true);
    };
    view! {
        <button type="button" class="preview-parts" on:click=choose
            aria-pressed=move || (*page.highlight.read() == own).to_string()>{text}</button>
    }
    .into_any()
}

/// The design below the table, since the table takes the place of the canvas.
fn design(state: State) -> AnyView {
    view! {
        <section class="preview-design" aria-label="The highlighted parts">
            {eyrie_canvas::design_glance()}
            {icon_button(Icon::CLOSE, "Hide the design", move || state.shows_design.set(false))}
        </section>
    }
    .into_any()
}
