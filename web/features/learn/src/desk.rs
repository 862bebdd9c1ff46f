//! Puts a program and its design on the workbench. No file of the user's is overwritten unasked.

use eyrie_host::path;
use eyrie_kit::browser::{assets_in, fetch_asset};
use eyrie_kit::{Message, Page, Route};
use eyrie_language::learning::{Desk, Sample};
use leptos::prelude::*;
use leptos::task::spawn_local;

/// Returns the program's path. What the learner has written there before is kept.
pub(crate) fn open_lesson(page: Page, folder: &str, desk: &Desk) -> String {
    let program = path::resolve(folder, &desk.program_name);
    if page.files.read(&program).is_none() {
        page.files.write_text(&program, &desk.program);
    }
    let mut altered = Vec::new();
    for file in &desk.files {
        let path = path::resolve(folder, &file.name);
        match page.files.read(&path) {
            None => page.files.write(&path, file.bytes.clone()),
            Some(bytes) if bytes != file.bytes => altered.push((path, file.bytes.clone())),
            Some(_) => {}
        }
    }
    if let Some((first, _)) = altered.first() {
        let text =
            format!("{} differs from the one that this lesson describes.", path::name(first));
        page.notices.offer(text, "Restore", move || {
            altered.iter().for_each(|(path, bytes)| page.files.write(path, bytes.clone()))
        });
    }

    // One tab for the course, not one for each lesson.
    for tab in page.tabs.get_untracked() {
        if tab != program && path::parent(&tab) == folder {
            page.send(Message::CloseTab(tab));
        }
    }
    page.send(Message::ClearRun);
    page.send(Message::Edit(program.to_owned()));
    page.send(Message::SetArguments(
        desk.arguments.iter().map(|argument| quoted(argument)).collect::<Vec<_>>().join(" "),
    ));
    if let Some(design) = &desk.design {
        page.send(Message::OpenDesign(Some(path::resolve(folder, design))));
    }
    program
}

fn quoted(argument: &str) -> String {
    if argument.is_empty() || argument.contains([' ', '\t', '\'', '"']) {
        format!("'{}'", argument.replace('\'', "''"))
    } else {
        argument.to_owned()
    }
}

/// Opens the program in `folder` on the workbench, with `design` or else with its sample.
pub(crate) fn open_sample(
    page: Page,
    folder: &'static str,
    sample: Sample,
    design: Option<String>,
) {
    spawn_local(async move {
        let design = match (design, &sample.design) {
            (None, Some(name)) => match add_sample_design(page, name).await {
                Ok(path) => Some(path),
                Err(cause) => return page.notices.error(format!("Cannot load {name}: {cause}.")),
            },
            (design, _) => design,
        };
        let mut program = path::resolve(folder, &sample.name);
        if page.files.read_text(&program).as_ref() != Some(&sample.program) {
            program = page.files.free_path(&program);
            page.files.write_text(&program, &sample.program);
        }
        Route::Workbench.open();
        if design.is_some() {
            page.send(Message::OpenDesign(design));
        }
        page.send(Message::SetArguments(String::new()));
        page.send(Message::Edit(program.to_owned()));
    });
}

async fn add_sample_design(page: Page, name: &str) -> Result<String, String> {
    for asset in assets_in("samples").iter().filter(|asset| path::stem(asset) == path::stem(name)) {
        let path = path::resolve("/designs", path::name(asset));
        if page.files.read(&path).is_none() {
            page.files.write(&path, fetch_asset(asset).await?);
        }
    }
    Ok(path::resolve("/designs", name))
}
