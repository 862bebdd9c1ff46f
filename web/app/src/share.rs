//! The dialog that makes a link to the program.

use eyrie_host::path;
use eyrie_kit::browser::copy_text;
use eyrie_kit::widgets::{Icon, Modal, icon};
use eyrie_storage::export::linked_sources;
use eyrie_workspace::Project;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::workspace::{Workspace, is_sample, workspace};

/// What comes before a project's text in a link.
pub const LINK_START: &str = "#/share/";
/// Some chat and mail programs cut longer links.
const SAFE_LENGTH: usize = 8000;

pub fn share_button() -> AnyView {
    let is_open = RwSignal::new(false);
    let close = move |()| is_open.set(false);
    view! {
        <button type="button" class="button" aria-label="Share" on:click=move |_| is_open.set(true)>
            {icon(Icon::LINK)}<span class="wide-only">"Share"</span>
        </button>
        {move || is_open.get().then(|| view! { <Modal title="Share" on_close=close>{untrack(form)}</Modal> })}
    }
    .into_any()
}

#[derive(Clone)]
struct Link {
    text: Result<String, String>,
    names: Vec<String>,
    uses_sample: bool,
}

fn form() -> AnyView {
    let workspace = workspace();
    let with_design = RwSignal::new(false);
    let link = RwSignal::new(None::<Link>);
    Effect::new(move |_| {
        let wanted = with_design.get();
        link.set(None);
        spawn_local(async move {
            let made = make_link(workspace, wanted).await;
            if with_design.try_get_untracked() == Some(wanted) {
                link.set(Some(made));
            }
        });
    });
    let uses_sample = move || link.read().as_ref().is_some_and(|link| link.uses_sample);
    let design_choice = workspace.page.design.get().map(|design| view! {
        <label class="choice" hidden=uses_sample>
            <input type="checkbox" on:change=move |event| with_design.set(event_target_checked(&event)) />
            {format!("Include the design, {}", path::name(&design))}
        </label>
    });
    view! {
        <p class="muted">"The link itself holds the files, so nothing is uploaded. It opens as a new project, and does not run by itself."</p>
        {design_choice}
        <div class="share-result" aria-live="polite">{move || outcome(workspace, link.get())}</div>
    }
    .into_any()
}

fn outcome(workspace: Workspace, link: Option<Link>) -> AnyView {
    let Some(Link { text, names, .. }) = link else {
        return view! { <span class="spinner"></span> }.into_any();
    };
    let text = match text {
        Ok(text) => text,
        Err(cause) => return too_large(workspace, &cause),
    };
    let here = format!(
        "{}{}",
        location().origin().unwrap_or_default(),
        location().pathname().unwrap_or_default()
    );
    let address = format!("{here}{LINK_START}{text}");
    let frame = format!(
        r#"<iframe src="{here}?embed{LINK_START}{text}" title="Eyrie" width="100%" height="480"></iframe>"#
    );
    let caution = if address.len() > SAFE_LENGTH {
        " Some chat and mail programs cut a link this long."
    } else {
        ""
    };
    let summary =
        format!("It holds {}, in {} characters.{caution}", names.join(", "), address.len());
    view! { {copyable("Link", address)} {copyable("Embed code", frame)} <p class="muted">{summary}</p> }.into_any()
}

fn too_large(workspace: Workspace, cause: &str) -> AnyView {
    view! {
        <p class="form-error">{format!("Cannot make a link: {cause}. Leave the design out, or send the project as a file.")}</p>
        <button type="button" class="button" on:click=move |_| workspace.download_project()>
            {icon(Icon::DOWNLOAD)}"Download as .zip"
        </button>
    }
    .into_any()
}

fn copyable(label: &'static str, text: String) -> AnyView {
    let caption = RwSignal::new("Copy");
    let value = text.clone();
    let copy = move |_| {
        let text = text.clone();
        spawn_local(async move {
            caption.try_set(if copy_text(&text).await { "Copied" } else { "Press Ctrl+C" });
        });
    };
    let select =
        |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    view! {
        <div class="copyable">
            <label>{label}<input class="field" readonly prop:value=value on:focus=select /></label>
            <button type="button" class="button" on:click=copy>{caption}</button>
        </div>
    }
    .into_any()
}

async fn make_link(workspace: Workspace, with_design: bool) -> Link {
    let page = workspace.page;
    let mut setup = untrack(|| workspace.setup());
    let (tabs, all) = untrack(|| (page.tabs.get(), page.files.paths()));
    let mut paths = linked_sources(setup.program.clone(), tabs, &all, |path| page.files.read(path));
    if let Some(design) = &setup.design {
        setup.design_is_sample = is_sample(page.files, design).await;
        if with_design && !setup.design_is_sample {
            paths.push(design.clone());
            paths.extend(page.partner.get_untracked());
        }
    }
    let names = paths.iter().map(|path| path::name(path).to_owned()).collect();
    let entries = paths.iter().flat_map(|path| page.files.snapshot(path)).collect();
    if let Some(program) = &setup.program {
        setup.name = path::stem(program).to_owned();
    }
    let uses_sample = setup.design_is_sample;
    Link { text: workspace.link_text(Project { setup, entries }).await, names, uses_sample }
}
