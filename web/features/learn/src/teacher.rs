//! Loading and testing a course that is not the site's own.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::{ReadError, http_request, read_file};
use eyrie_kit::{Files, Page, page};
use eyrie_language::learning::{File, Outline};
use eyrie_protocol::tutor::{COURSES, Reply, Request};
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{HtmlInputElement, SubmitEvent};

use crate::course::route;
use crate::tutor::{Pending, Tutor, button, lacking, tutor, unexpected};

const TIMEOUT_SECONDS: u32 = 30;

/// The ids of the courses in the open project.
pub(crate) fn installed(files: Files) -> Vec<String> {
    let folders = files.folders().into_iter().filter(|folder| path::parent(folder) == COURSES);
    folders.map(|folder| path::name(&folder).to_owned()).collect()
}

/// The end of a list of lessons.
pub(crate) fn other_courses(course: &str, outline: &Outline) -> AnyView {
    let others =
        std::iter::once(String::new()).chain(installed(page().files)).filter(|id| id != course);
    let link = |id: String| {
        let href = route(&id, "").href();
        let label = if id.is_empty() { "Eyrie's own course".to_owned() } else { id };
        view! { <li><a href=href>{label}</a></li> }.into_any()
    };
    view! {
        <h3>"Other courses"</h3>
        <ul class="lesson-list">{others.map(link).collect::<Vec<_>>()}</ul>
        <div class="lesson-help">
            <details><summary>"Load a teacher's course"</summary>{loader("")}</details>
            {(!course.is_empty()).then(|| tester(course, outline))}
        </div>
    }
    .into_any()
}

/// Where a teacher's link leads. Nothing is fetched until the learner says so.
pub(crate) fn invitation(address: &str) -> AnyView {
    view! {
        <div class="learn-scroll">
            <h2>"Load a course"</h2>
            <p>"This link points to a course on another site. Press Load to fetch it."</p>
            {loader(address)}
        </div>
    }
    .into_any()
}

fn loader(address: &str) -> AnyView {
    let (page, tutor) = (page(), tutor());
    let address = RwSignal::new(address.to_owned());
    let status = RwSignal::new(String::new());
    let start = move |pending: Pending<Reply>| {
        status.set("Loading…".to_owned());
        spawn_local(async move {
            let outcome = pending.await.and_then(|reply| install(page, reply));
            status.try_set(
                outcome
                    .err()
                    .map(|cause| format!("Cannot load the course: {cause}."))
                    .unwrap_or_default(),
            );
        });
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        start(Box::pin(from_address(tutor, address.get_untracked())));
    };
    let pick = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            start(Box::pin(from_file(tutor, file)));
        }
        input.set_value("");
    };
    view! {
        <form class="course-loader" on:submit=submit>
            <label>"From a .zip file"<input type="file" accept=".zip" on:change=pick /></label>
            <label>
                "From an address"
                <input class="field" type="url" required placeholder="https://…/course.zip" prop:value=address
                    on:input=move |event| address.set(event_target_value(&event)) />
            </label>
            <button type="submit" class="button">"Load"</button>
            <p role="status">{status}</p>
        </form>
    }
    .into_any()
}

async fn from_file(tutor: Tutor, file: web_sys::File) -> Result<Reply, String> {
    match read_file(&file).await {
        Ok(zip) => from_archive(tutor, zip).await,
        Err(ReadError::TooLarge) => Err("the file is larger than 128 MB".to_owned()),
        Err(ReadError::Refused(cause)) => Err(cause),
    }
}

async fn from_archive(tutor: Tutor, zip: Vec<u8>) -> Result<Reply, String> {
    tutor
        .ask(Request::BeginImport(Some(File { name: String::new(), bytes: Arc::new(zip) })))
        .await?;
    tutor.ask_with(&Request::Import, &lacking).await
}

/// The address of an archive, of a course's folder, or of its `course.toml`.
async fn from_address(tutor: Tutor, address: String) -> Result<Reply, String> {
    let address = address.trim();
    if !address.starts_with("https://") && !address.starts_with("http://") {
        return Err("the address must begin with https://".to_owned());
    }
    let plain = address.split(['?', '#']).next().unwrap_or(address);
    if plain.to_lowercase().ends_with(".zip") {
        let zip = http_request(address, None, TIMEOUT_SECONDS, true).await;
        return from_archive(tutor, zip.map_err(|cause| cause.to_string())?).await;
    }
    let folder = plain.trim_end_matches("course.toml").trim_end_matches('/');
    let download = |name: &str| -> Pending<Vec<u8>> {
        let (address, name) = (format!("{folder}/{name}"), name.to_owned());
        Box::pin(async move {
            http_request(&address, None, TIMEOUT_SECONDS, true)
                .await
                .map_err(|cause| format!("{name}: {cause}"))
        })
    };
    tutor.ask(Request::BeginImport(None)).await?;
    tutor.ask_with(&Request::Import, &download).await
}

/// The learner's code and progress are kept elsewhere, and so outlast a new edition.
fn install(page: Page, reply: Reply) -> Result<(), String> {
    let Reply::Imported { outline, files } = reply else { return unexpected() };
    let folder = format!("{COURSES}/{}", outline.id);
    let earlier = page.files.snapshot(&folder);
    page.files.apply(&Change::Removed { path: folder.clone() });
    for file in files {
        page.files.write(&path::resolve(&folder, &file.name), file.bytes);
    }
    if !earlier.is_empty() {
        page.notices.offer(
            format!("{} has replaced its earlier edition.", outline.title),
            "Undo",
            move || {
                earlier.iter().for_each(|change| page.files.apply(change));
            },
        );
    }
    let first = outline.lessons().next().map_or("", |lesson| &lesson.folder);
    // An address that is already open would not be read again.
    let contents = route(&outline.id, "");
    if page.route.get_untracked() == contents { route(&outline.id, first) } else { contents }
        .open();
    Ok(())
}

fn tester(course: &str, outline: &Outline) -> AnyView {
    let tutor = tutor();
    let report = RwSignal::new(String::new());
    let (course, lessons): (_, Vec<_>) =
        (course.to_owned(), outline.lessons().map(|lesson| lesson.folder.clone()).collect());
    let test = move || {
        let (course, lessons) = (course.clone(), lessons.clone());
        report.set("Testing…".to_owned());
        spawn_local(async move {
            let mut faults = String::new();
            for lesson in &lessons {
                if let Err(fault) = test_lesson(tutor, &course, lesson).await {
                    faults += &format!("{lesson}: {fault}\n");
                }
            }
            report.try_set(if faults.is_empty() {
                "Every solution passes, and no starter does.".to_owned()
            } else {
                faults
            });
        });
    };
    view! {
        <details>
            <summary>"For the teacher"</summary>
            {button("button", "Test every lesson", test)}
            <p class="course-report" role="status">{report}</p>
        </details>
    }
    .into_any()
}

async fn test_lesson(tutor: Tutor, course: &str, name: &str) -> Result<(), String> {
    let lesson = tutor.lesson(course, name).await?;
    if let Some(failure) = tutor.check(course, name, lesson.solution).await?.failure {
        return Err(format!(
            "the solution fails the case \"{}\". {}",
            failure.case, failure.problem
        ));
    }
    let verdict = tutor.check(course, name, lesson.desk.program).await?;
    verdict.failure.map(drop).ok_or_else(|| "the starter passes already.".to_owned())
}
