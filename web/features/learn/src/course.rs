//! The side pane on the Learn route.
//!
//! `LESSON` and the empty address belong to the site's course, `ID/LESSON` and `ID/` to a
//! teacher's. `?from=ADDRESS` offers to load one.

use std::sync::Arc;

use eyrie_kit::widgets::{Icon, empty};
use eyrie_kit::{Route, page};
use leptos::prelude::*;

use crate::tutor::{Build, loaded, tutor};
use crate::{contents, lesson, teacher};

pub fn course() -> AnyView {
    let route = page().route;
    // The last address stays while the pane is being taken down.
    let address = Memo::new(move |last: Option<&String>| match route.get() {
        Route::Learn(address) => address,
        _ => last.cloned().unwrap_or_default(),
    });
    let content = move || {
        let address = address.get();
        untrack(|| show(&address))
    };
    view! { <div class="learn fill">{content}</div> }.into_any()
}

pub(crate) fn route(course: &str, lesson: &str) -> Route {
    Route::Learn(if course.is_empty() { lesson.to_owned() } else { format!("{course}/{lesson}") })
}

fn show(address: &str) -> AnyView {
    if let Some(source) = address.strip_prefix("?from=") {
        return teacher::invitation(source);
    }
    let (course, name) = address.split_once('/').unwrap_or(("", address));
    if !course.is_empty() && !teacher::installed(page().files).iter().any(|known| known == course) {
        return not_found(
            "This course is not in the open project",
            "Load it from its .zip file or its address, at the end of the list of lessons.",
        );
    }
    let (tutor, course, name) = (tutor(), course.to_owned(), name.to_owned());
    loaded(
        "the course",
        Box::new(move || {
            let (course, name) = (course.clone(), name.clone());
            Box::pin(async move {
                let outline = tutor.outline(&course).await?;
                let place = outline.lessons().position(|lesson| lesson.folder == name);
                Ok(match place {
                    Some(place) => {
                        let lesson = tutor.lesson(&course, &name).await?;
                        Arc::new(move || lesson::lesson(&course, &outline, place, &lesson)) as Build
                    }
                    None if name.is_empty() => {
                        Arc::new(move || contents::contents(&course, &outline))
                    }
                    None => Arc::new(|| {
                        not_found("There is no such lesson", "It may have been renamed.")
                    }),
                })
            })
        }),
    )
}

fn not_found(title: &str, hint: &str) -> AnyView {
    view! {
        <div class="learn-failure">{empty(Icon::BOOK, title, hint)} <a class="button" href="#/learn">"All lessons"</a></div>
    }
    .into_any()
}
