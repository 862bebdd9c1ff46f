//! A course's list of lessons.

use eyrie_kit::widgets::{Icon, icon};
use eyrie_language::learning::{Chapter, Listing, Outline};
use leptos::prelude::*;

use crate::course::route;
use crate::{progress, teacher};

pub(crate) fn contents(course: &str, outline: &Outline) -> AnyView {
    let lessons: Vec<_> = outline.lessons().collect();
    let is_open = |lesson: &&&Listing| !progress::is_done(course, &lesson.folder);
    let done = lessons.len() - lessons.iter().filter(is_open).count();
    let last = progress::last_opened(course);
    let resume =
        lessons.iter().position(|lesson| Some(&lesson.folder) == last.as_ref()).unwrap_or(0);
    let next = lessons[resume..].iter().chain(&lessons).find(is_open).map(|lesson| {
        let label = if last.is_none() { "Start the first lesson".to_owned() } else { format!("Continue: {}", lesson.title) };
        view! { <a class="button is-primary" href=route(course, &lesson.folder).href()><span class="ellipsis">{label}</span></a> }.into_any()
    });
    let mut first = 1;
    let chapters = outline.chapters.iter().map(|listed| {
        first += listed.lessons.len();
        chapter(course, listed, first - listed.lessons.len())
    });
    view! {
        <div class="learn-scroll">
            <header class="course-head">
                <h2>{outline.title.clone()}</h2>
                <p class="muted">{outline.summary.clone()}</p>
                <label>
                    <progress max=lessons.len().to_string() value=done.to_string()></progress>
                    {format!("{done} of {} done", lessons.len())}
                </label>
                {next}
            </header>
            {chapters.collect::<Vec<_>>()}
            {teacher::other_courses(course, outline)}
        </div>
    }
    .into_any()
}

fn chapter(course: &str, chapter: &Chapter, first: usize) -> AnyView {
    let row = |(number, lesson): (usize, &Listing)| {
        let mark = if progress::is_done(course, &lesson.folder) {
            view! { <span class="lesson-mark is-done" role="img" aria-label="Done">{icon(Icon::CHECK)}</span> }.into_any()
        } else {
            view! { <span class="lesson-mark" aria-hidden="true">{number.to_string()}</span> }
                .into_any()
        };
        view! { <li><a href=route(course, &lesson.folder).href()>{mark}{lesson.title.clone()}</a></li> }.into_any()
    };
    view! {
        <h3>{chapter.title.clone()}</h3>
        <ol class="lesson-list">{(first..).zip(&chapter.lessons).map(row).collect::<Vec<_>>()}</ol>
    }
    .into_any()
}
