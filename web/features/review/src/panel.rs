//! The Commands panel: the changes in words, and the commands behind them.

use eyrie_host::path;
use eyrie_kit::browser::download;
use eyrie_kit::widgets::{Icon, VirtualRows, empty, icon, icon_button, traceable};
use eyrie_kit::{Location, Message, Printed};
use eyrie_protocol::changes::{Applied, ChangeKind, Command, Refusal};
use eyrie_state::Verdict;
use eyrie_text::Role;
use leptos::prelude::*;

use crate::counted;
use crate::review::{Review, review};

const ROW_HEIGHT: f64 = 24.0;
/// How many bytes of an exit string are shown, and how many of a chain's exit strings.
const MAX_QUOTE: usize = 20_000;
const MAX_EXIT_STRINGS: usize = 20;
/// This many bytes after a command tell which exit string of a chain it stands in.
const FOLLOWING: usize = 200;

pub fn commands_panel() -> AnyView {
    let review = review();
    let has_nothing = Memo::new(move |_| {
        let applied = review.applied.read();
        applied.changes.is_empty() && applied.exit_strings.is_empty() && applied.refusal.is_none()
    });
    let count = Signal::derive(move || review.applied.read().changes.len());
    let hint = "When a program ends with editor commands, or you type one, its changes are listed here before you keep them.";
    view! {
        <div class="changes">
            {header(review)}
            {move || review.applied.read().refusal.as_ref().map(|refused| refusal(review, refused))}
            {move || has_nothing.get().then(|| empty(Icon::COMPARE, "No changes", hint))}
            <div class="changes-body" hidden=has_nothing>
                <section class="changes-list" aria-label="List of changes" hidden=move || count.get() == 0>
                    <VirtualRows count row_height=ROW_HEIGHT row=Callback::new(move |index| entry(review, index)) />
                </section>
                <section class="changes-detail" aria-label="Commands behind the changes" tabindex="0">{move || detail(review)}</section>
            </div>
        </div>
    }
    .into_any()
}

fn header(review: Review) -> AnyView {
    let page = review.page;
    let can_undo = page.watch(|state| state.review.can_undo());
    let can_redo = page.watch(|state| state.review.can_redo());
    let verdict = page.watch(|state| state.review.verdict);
    let has_files = move || !review.applied.read().files.is_empty();
    let action = move |symbol, label: &'static str, is_possible: Signal<bool>, act: fn(Review)| {
        view! {
            <button type="button" class="button is-quiet" on:click=move |_| act(review)
                disabled=move || !is_possible.get() || review.is_busy()>
                {icon(symbol)} {label}
            </button>
        }
        .into_any()
    };
    view! {
        <div class="changes-header">
            <span class="ellipsis">{move || summary(&review.applied.read(), verdict.get())}</span>
            <span class="spacer"></span>
            {action(Icon::UNDO, "Undo", can_undo.into(), |review| review.page.send(Message::Undo))}
            {action(Icon::REDO, "Redo", can_redo.into(), |review| review.page.send(Message::Redo))}
            {action(Icon::DOWNLOAD, "Download", Signal::derive(has_files), Review::download)}
        </div>
    }
    .into_any()
}

fn summary(applied: &Applied, verdict: Verdict) -> String {
    if applied.files.is_empty() {
        let has_commands = !applied.exit_strings.is_empty() || applied.is_typed;
        return if has_commands { "The commands changed no design." } else { "" }.to_owned();
    }
    let names: Vec<_> = applied.files.iter().map(|file| path::name(&file.path)).collect();
    let fate = match verdict {
        Verdict::Open => "",
        Verdict::Kept => ", kept",
        Verdict::Discarded => ", discarded",
        Verdict::Undone => ", undone",
        Verdict::Outdated => ", not kept: the file was replaced",
    };
    format!("{} to {}{fate}", counted(applied.changes.len(), "change"), names.join(" and "))
}

fn entry(review: Review, index: usize) -> AnyView {
    let applied = review.applied.get();
    let Some(change) = applied.changes.get(index) else { return ().into_any() };
    let (class, symbol, kind) = match change.kind {
        ChangeKind::Added => ("change is-added", Icon::PLUS, "Added"),
        ChangeKind::Removed => ("change is-removed", Icon::MINUS, "Removed"),
        ChangeKind::Altered => ("change is-altered", Icon::PENCIL, "Altered"),
    };
    let file =
        (applied.files.len() > 1).then(|| path::name(&applied.files[change.file].path).to_owned());
    let is_chosen = move || (review.chosen.get() == Some(index)).then_some("true");
    view! {
        <button type="button" class=class title=kind aria-current=is_chosen on:click=move |_| review.page.send(Message::ChooseChange(index))>
            {icon(symbol)}
            <span>{change.words.clone()}</span>
            <span class="muted">{file}</span>
        </button>
    }
    .into_any()
}

fn detail(review: Review) -> AnyView {
    let applied = review.applied.get();
    let chosen = review.chosen.get().and_then(|index| applied.changes.get(index)?.command.as_ref());
    let passed_over = applied.exit_strings.len().saturating_sub(MAX_EXIT_STRINGS);
    let shown = applied.exit_strings.iter().skip(passed_over);
    let hint = chosen.is_none() && !applied.changes.is_empty();
    view! {
        {chosen.map(|chosen| command(review, chosen))}
        <p class="muted" hidden=!hint>"Choose a change to zoom to it and see its command."</p>
        <p class="muted" hidden=passed_over == 0>{format!("After {}:", counted(passed_over, "earlier run"))}</p>
        {shown.map(|(program, text)| exit_string(review, program, text)).collect_view()}
    }
    .into_any()
}

fn exit_string(review: Review, program: &str, text: &str) -> AnyView {
    let quoted = &text[..text.floor_char_boundary(MAX_QUOTE)];
    let more = if quoted.len() < text.len() { "…" } else { "" };
    let (name, script) = (format!("{}.scr", path::stem(program)), text.to_owned());
    let save = move || download(&name, script.as_bytes());
    let caption = view! {
        <span>{format!("Exit string of {}", path::name(program))}</span>
        {icon_button(Icon::DOWNLOAD, "Download as a script", save)}
    };
    let mut rest = quoted;
    let commands = quoted.split_inclusive([';', '\n']).map(|command| {
        let text = rest[..rest.floor_char_boundary(command.len() + FOLLOWING)].to_owned();
        rest = &rest[command.len()..];
        traceable(review.page, command.to_owned(), Printed::Command { text })
    });
    quote(caption.into_any(), (commands.collect_view(), more).into_any())
}

fn command(review: Review, command: &Command) -> AnyView {
    let Command { source, line, text } = command.clone();
    let shown = if !path::is_absolute(&source) {
        text.into_any()
    } else if is_script(&source) {
        traceable(review.page, text, Printed::File { path: source, line: line.saturating_sub(1) })
    } else {
        traceable(review.page, text.clone(), Printed::Command { text })
    };
    quote(place(review, command), shown)
}

fn quote(caption: AnyView, text: AnyView) -> AnyView {
    view! { <figure class="command-quote"><figcaption>{caption}</figcaption><pre>{text}</pre></figure> }.into_any()
}

/// Only a script holds its commands on the line that a command names.
fn is_script(source: &str) -> bool {
    path::is_absolute(source) && !matches!(Role::of(source), Some(Role::Program(_)))
}

/// Where a command stands; for a script that is still there, a link to that line.
fn place(review: Review, Command { source, line, .. }: &Command) -> AnyView {
    let name = path::name(source);
    if !path::is_absolute(source) {
        return format!("From {source}").into_any();
    }
    if !is_script(source) {
        return format!("Line {line} of the exit string of {name}").into_any();
    }
    let label = format!("Line {line} of {name}");
    if !review.page.files.exists(source) {
        return label.into_any();
    }
    let location = Location { path: source.clone(), line: *line, column: 1 };
    let open = move |_| review.page.send(Message::GoTo(location.clone()));
    view! { <button type="button" class="command-link" on:click=open>{label}</button> }.into_any()
}

fn refusal(review: Review, refusal: &Refusal) -> AnyView {
    let before = match refusal.applied {
        0 => "No command came before it.".to_owned(),
        1 => "The command before it was applied.".to_owned(),
        count => format!("The {count} commands before it were applied."),
    };
    view! {
        <div class="changes-refusal" role="alert">
            {icon(Icon::ERROR)}
            <div>
                <p><strong>"Refused: "</strong>{refusal.cause.clone()}</p>
                <p>{place(review, &refusal.command)} ": " <code>{refusal.command.text.clone()}</code> " " <span class="muted">{before}</span></p>
            </div>
        </div>
    }
    .into_any()
}
