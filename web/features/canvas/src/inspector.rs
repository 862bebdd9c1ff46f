//! The members of the selected object, as a program reads them.

use eyrie_kit::Message;
use eyrie_kit::widgets::{Icon, RichText, empty, failure, icon_button};
use eyrie_protocol::view::{Inspection, MemberValue, Reply, Request, Step};
use leptos::prelude::*;

use crate::controls::text_button;
use crate::selection::Selection;
use crate::stage::Stage;

const MM_PER_EDITOR_UNIT: f64 = 3.125e-6;
const HINT: &str = "Click an object to see what a program reads from it.";

/// The members that the user has followed from the selected object, each with its name.
type Trail = RwSignal<Vec<(Step, String)>>;

pub fn inspector(stage: Stage, selection: Selection) -> AnyView {
    let trail: Trail = RwSignal::default();
    let answer = RwSignal::new(None::<Result<Inspection, String>>);
    let item = Memo::new(move |_| selection.hit.read().as_ref().map(|hit| hit.item));
    Effect::new(move |last| {
        if last != Some(item.get()) {
            trail.write_untracked().clear();
        }
        let steps = trail.read().iter().map(|(step, _)| *step).collect();
        match item.get() {
            _ if stage.is_changing.get() => {}
            Some(item) => {
                let request =
                    Request::Inspect { item, steps, group: stage.page.group.read().to_vec() };
                stage.ask(&request, move |reply| {
                    answer.try_set(match reply {
                        Reply::Inspected(inspection) => Some(Ok(inspection)),
                        Reply::Failed(cause) => Some(Err(cause)),
                        _ => None,
                    });
                });
            }
            None => answer.set(None),
        }
        item.get()
    });
    let content = move || match answer.get() {
        None => overview(stage),
        Some(Err(cause)) => failure("Nothing to inspect", &cause),
        Some(Ok(inspection)) => untrack(|| details(stage, selection, trail, inspection)),
    };
    content.into_any()
}

/// With nothing selected, what the drawing and the design say of themselves.
fn overview(stage: Stage) -> AnyView {
    let texts = stage.summary.read().descriptions.clone();
    if texts.is_empty() {
        return empty(Icon::INFO, "Nothing is selected", HINT);
    }
    view! {
        <div class="canvas-list" tabindex="0" role="group" aria-label="Description">
            {texts.into_iter().map(described).collect_view()}
            <p class="muted">{HINT}</p>
        </div>
    }
    .into_any()
}

fn described(text: String) -> AnyView {
    let is_empty = text.trim().is_empty();
    view! { <div class="canvas-description" hidden=is_empty><RichText text /></div> }.into_any()
}

fn details(stage: Stage, selection: Selection, trail: Trail, inspection: Inspection) -> AnyView {
    let Inspection { type_name, members, siblings, description, code } = inspection;
    let Some(hit) = selection.hit.get() else { return ().into_any() };
    let last = trail.read().last().cloned();
    let title = last.as_ref().map_or(hit.label, |(_, name)| name.clone());
    let back = last
        .is_some()
        .then(|| icon_button(Icon::CHEVRON_LEFT, "Back", move || drop(trail.write().pop())));
    let pager = match last {
        Some((Step::Loop(member, position), _)) => pager(trail, member, position, siblings),
        _ => ().into_any(),
    };
    let rows = members.into_iter().map(|member| row(stage, trail, member)).collect_view();
    let page = stage.page;
    let insert = move || match page.active_tab.get_untracked() {
        Some(_) => page.send(Message::Insert(code.clone())),
        None => {
            let path = page.files.free_path("/ulp/inspect.ulp");
            page.files.write_text(&path, &code);
            page.send(Message::Edit(path.to_owned()));
        }
    };
    view! {
        <div class="canvas-subject">
            {back}
            <div class="ellipsis"><code>{type_name}</code><div class="muted ellipsis">{title}</div></div>
            {pager}
        </div>
        <div class="canvas-list" tabindex="0" role="group" aria-label="Members">
            {described(description)}
            <table class="canvas-members"><tbody>{rows}</tbody></table>
        </div>
        <div class="canvas-presets">
            {text_button("Insert ULP", insert)}
        </div>
    }
    .into_any()
}

fn pager(trail: Trail, member: u32, position: u32, count: u32) -> AnyView {
    let turn = move |by: u32| {
        if let Some((step, _)) = trail.write().last_mut() {
            *step = Step::Loop(member, (position + by) % count.max(1));
        }
    };
    view! {
        <span class="spacer" />
        <span class="muted">{format!("{}/{count}", position + 1)}</span>
        {icon_button(Icon::CHEVRON_UP, "Previous", move || turn(count.saturating_sub(1)))}
        {icon_button(Icon::CHEVRON_DOWN, "Next", move || turn(1))}
    }
    .into_any()
}

fn row(stage: Stage, trail: Trail, member: MemberValue) -> AnyView {
    let MemberValue { name, about, value, length, meaning, step } = member;
    let value = match step {
        Some(step) => {
            let name = name.clone();
            text_button(value, move || trail.write().push((step, name.clone())))
        }
        None => value.into_any(),
    };
    let length =
        move || length.map(|units| stage.unit.get().length(f64::from(units) * MM_PER_EDITOR_UNIT));
    view! { <tr><th scope="row" title=about>{name}</th><td>{value}" "<span class="muted">{length}{meaning}</span></td></tr> }.into_any()
}
