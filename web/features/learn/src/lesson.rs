//! One lesson, beside the workbench that holds its program.

use eyrie_kit::widgets::{Icon, icon};
use eyrie_kit::{Message, Page, page};
use eyrie_language::learning::{Lesson, Outline};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::course::route;
use crate::tutor::{button, prose, tutor};
use crate::verdict::{Outcome, verdict};
use crate::{desk, progress};

const FOLDER: &str = "/learn";

/// `place` counts the course's lessons from 0.
pub(crate) fn lesson(course: &str, outline: &Outline, place: usize, lesson: &Lesson) -> AnyView {
    let page = page();
    let listings: Vec<_> = outline.lessons().collect();
    let listing = listings[place];
    let href = |place: Option<usize>| Some(route(course, &listings.get(place?)?.folder).href());
    let (previous, next, all) =
        (href(place.checked_sub(1)), href(Some(place + 1)), route(course, "").href());
    let chapter = outline.chapters.iter().find(|chapter| chapter.lessons.contains(listing));

    let folder = if course.is_empty() { FOLDER.to_owned() } else { format!("{FOLDER}/{course}") };
    let program = desk::open_lesson(page, &folder, &lesson.desk);
    progress::mark_opened(course, &listing.folder);

    let scroller = NodeRef::<html::Div>::new();
    Effect::new(move |_| scroller.get().map(|scroller| scroller.focus().is_ok()));
    let onward = next.clone().map_or((all.clone(), "All lessons"), |next| (next, "Next lesson"));
    view! {
        <nav class="bar" aria-label="Lessons">
            {link(Some(all), Icon::LIST, "All lessons")}
            <span class="ellipsis spacer">{chapter.map(|chapter| chapter.title.clone())}</span>
            <span class="muted lesson-count">{format!("{} of {}", place + 1, listings.len())}</span>
            {link(previous, Icon::CHEVRON_LEFT, "Previous")}
            {link(next, Icon::CHEVRON_RIGHT, "Next")}
        </nav>
        <div class="learn-scroll" tabindex="0" role="article" aria-label=listing.title.clone() node_ref=scroller>
            <h2>{listing.title.clone()}</h2>
            {prose(&lesson.explanation_html)}
            <section class="task"><h3>"Your task"</h3>{prose(&lesson.task_html)}</section>
            {help(page, &program, lesson)}
        </div>
        {checker(page, course, &listing.folder, &program, lesson, onward)}
    }
    .into_any()
}

fn link(href: Option<String>, symbol: Icon, label: &'static str) -> AnyView {
    match href {
        Some(href) => view! { <a class="icon-button" href=href aria-label=label title=label>{icon(symbol)}</a> }.into_any(),
        None => view! { <span class="icon-button is-absent">{icon(symbol)}</span> }.into_any(),
    }
}

fn help(page: Page, program: &str, lesson: &Lesson) -> AnyView {
    let disclosure = |title: String, content: AnyView| {
        view! { <details><summary>{title}</summary>{content}</details> }.into_any()
    };
    let hints = (1..)
        .zip(&lesson.hints_html)
        .map(|(number, hint)| disclosure(format!("Hint {number}"), prose(hint)));
    let (program, solution) = (program.to_owned(), lesson.solution.clone());
    let take = move || replace(page, &program, &solution, "The solution has replaced your code.");
    let solution =
        (prose(&lesson.solution_html), button("button", "Put it in the editor", take)).into_any();
    view! { <div class="lesson-help">{hints.collect::<Vec<_>>()}{disclosure("Solution".to_owned(), solution)}</div> }.into_any()
}

fn replace(page: Page, program: &str, text: &str, notice: &str) {
    let before = page.files.read_text(program).filter(|before| before != text);
    page.files.write_text(program, text);
    page.send(Message::Edit(program.to_owned()));
    if let Some(before) = before {
        let program = program.to_owned();
        page.notices.offer(notice, "Undo", move || page.files.write_text(&program, &before));
    }
}

fn checker(
    page: Page,
    course: &str,
    name: &str,
    program: &str,
    lesson: &Lesson,
    onward: (String, &'static str),
) -> AnyView {
    let tutor = tutor();
    let outcome = RwSignal::new(Outcome::None);
    let is_done = RwSignal::new(progress::is_done(course, name));
    let names = StoredValue::new([course, name, program].map(str::to_owned));
    let check = move || {
        let [course, name, program] = names.get_value();
        let Some(text) = page.files.read_text(&program) else {
            return outcome.set(Outcome::Broken(format!("{program} is gone. Press Start again")));
        };
        outcome.set(Outcome::Checking);
        spawn_local(async move {
            let result = tutor.check(&course, &name, text).await;
            if result.as_ref().is_ok_and(|verdict| verdict.failure.is_none()) {
                progress::mark_done(&course, &name);
                is_done.try_set(true);
            }
            outcome.try_set(result.map_or_else(Outcome::Broken, Outcome::Judged));
        });
    };
    let starter = lesson.desk.program.clone();
    let restart = move || {
        outcome.set(Outcome::None);
        replace(page, &names.read_value()[2], &starter, "The lesson's code is back to its start.");
    };
    let program = program.to_owned();
    let (href, label) = onward;
    view! {
        <footer class="lesson-foot">
            <div class="verdict-area" role="status" aria-label="Result of the check">{move || verdict(page, &program, outcome)}</div>
            <div class="lesson-actions">
                <button type="button" class="button" class:is-primary=move || !is_done.get() on:click=move |_| check()>{icon(Icon::CHECK)}"Check"</button>
                {button("button is-quiet", "Start again", restart)}
                <span class="spacer"></span>
                <a class="button is-primary" href=href hidden=move || !is_done.get()>{label}{icon(Icon::CHEVRON_RIGHT)}</a>
            </div>
        </footer>
    }
    .into_any()
}
