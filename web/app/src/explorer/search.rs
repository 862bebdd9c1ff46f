//! Finding text in all files, without regard to case.

use std::time::Duration;

use eyrie_host::path;
use eyrie_kit::browser::{now_ms, sleep};
use eyrie_kit::widgets::{Icon, busy, empty, icon};
use eyrie_kit::{Location, Message, Page};
use eyrie_text::is_source;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::file_icon;

const MAX_HITS: usize = 300;
const MAX_FILE_SIZE: usize = 16 << 20;
const TYPING_PAUSE: Duration = Duration::from_millis(150);
/// How long the search may keep the page from answering.
const SLICE_MS: f64 = 20.0;
const LINES_PER_CLOCK_READING: u32 = 1000;
/// In characters, around a hit.
const SHOWN: (usize, usize) = (12, 120);

#[derive(Clone)]
struct Hit {
    location: Location,
    /// The text before the match, the match, and the text after it.
    excerpt: [String; 3],
}

#[derive(Clone, Default)]
struct Found {
    by_file: Vec<(String, Vec<Hit>)>,
    count: usize,
    too_large: usize,
}

pub fn results(page: Page, query: RwSignal<String>) -> AnyView {
    let found = RwSignal::new(None::<Found>);
    Effect::new(move |_| {
        let (wanted, paths) = (query.get(), page.files.paths());
        spawn_local(async move {
            let is_wanted = || !found.is_disposed() && *query.read_untracked() == wanted;
            if let Some(result) = search(page, paths, &wanted, &is_wanted).await {
                found.try_set(Some(result));
            }
        });
    });
    let content = move || match found.get() {
        None => busy("Searching"),
        Some(found) if found.by_file.is_empty() => {
            empty(Icon::SEARCH, "Nothing found", &caveat(&found))
        }
        Some(found) => {
            let caveat = caveat(&found);
            let files =
                found.by_file.into_iter().map(|(path, hits)| file_results(page, path, hits));
            view! { {files.collect_view()}<p class="muted">{caveat}</p> }.into_any()
        }
    };
    view! { <section class="search-results" aria-label="Search results">{content}</section> }
        .into_any()
}

fn caveat(found: &Found) -> String {
    match found {
        Found { count: MAX_HITS.., .. } => format!("Only the first {MAX_HITS} matches are shown."),
        Found { too_large: 1.., .. } => {
            format!("Files above {} MB were not searched.", MAX_FILE_SIZE >> 20)
        }
        _ => String::new(),
    }
}

async fn search(
    page: Page,
    mut paths: Vec<String>,
    wanted: &str,
    is_wanted: &dyn Fn() -> bool,
) -> Option<Found> {
    sleep(TYPING_PAUSE).await;
    if !is_wanted() {
        return None;
    }
    paths.sort_by_key(|path| !is_source(path));
    let (wanted, mut found, mut slice_start) = (folded(wanted), Found::default(), now_ms());
    for path in paths {
        let bytes = page.files.read(&path).unwrap_or_default();
        let is_too_large = bytes.len() > MAX_FILE_SIZE;
        found.too_large += usize::from(is_too_large);
        let text = eyrie_text::decode(if is_too_large { &[] } else { &bytes }).text;
        let mut hits = Vec::new();
        for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.contains('\0')) {
            if number % LINES_PER_CLOCK_READING == 1 && now_ms() - slice_start > SLICE_MS {
                sleep(Duration::ZERO).await;
                slice_start = is_wanted().then(now_ms)?;
            }
            hits.extend(hit(&path, line, number, &wanted));
            if found.count + hits.len() == MAX_HITS {
                break;
            }
        }
        if !hits.is_empty() || folded(path::name(&path)).contains(&wanted) {
            found.count += hits.len().max(1);
            found.by_file.push((path, hits));
        }
        if found.count == MAX_HITS {
            break;
        }
    }
    is_wanted().then_some(found)
}

/// In lower case, with as many characters as before.
fn folded(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.chars().map(|letter| letter.to_lowercase().next().unwrap_or(letter)).collect()
}

fn hit(path: &str, line: &str, number: u32, wanted: &str) -> Option<Hit> {
    let lower = folded(line);
    let start = lower[..lower.find(wanted)?].chars().count();
    let end = start + wanted.chars().count();
    let part = |from: usize, to: usize| line.chars().take(to).skip(from).collect::<String>();
    let before = part(start.saturating_sub(SHOWN.0), start).trim_start().to_owned();
    Some(Hit {
        location: Location { path: path.to_owned(), line: number, column: start as u32 + 1 },
        excerpt: [before, part(start, end), part(end, end + SHOWN.1)],
    })
}

fn file_results(page: Page, path: String, hits: Vec<Hit>) -> AnyView {
    let lines = hits.into_iter().map(|Hit { location, excerpt: [before, matched, after] }| {
        let line = location.line;
        view! {
            <button type="button" class="search-hit" on:click=move |_| page.send(Message::GoTo(location.clone()))>
                <span class="muted">{line}</span><span class="ellipsis">{before}<mark>{matched}</mark>{after}</span>
            </button>
        }
    });
    let (name, symbol, title) = (path::name(&path).to_owned(), file_icon(&path), path.clone());
    view! {
        <button type="button" class="search-file" title=title on:click=move |_| page.send(Message::Open(path.to_owned()))>
            {icon(symbol)}<span class="ellipsis">{name}</span>
        </button>
        {lines.collect_view()}
    }
    .into_any()
}
