//! The list beside a page: the table of contents, or what a search found.

use eyrie_course::html::escape;

use crate::index::{self, ENTRIES, Headword, Page};

const MAX_RESULTS: usize = 60;

/// The chapter of the page named `current` is unfolded.
pub fn contents(current: &str) -> String {
    let chapter = |(title, entries): (_, Vec<&Headword>)| {
        let item = |entry: &&Headword| {
            let mark = if entry.name == current { " aria-current=\"page\"" } else { "" };
            format!(
                "<li><a href=\"#/reference/{}\"{mark}>{}</a></li>",
                entry.name,
                escape(&entry.label)
            )
        };
        let open = if entries.iter().any(|entry| entry.name == current) { " open" } else { "" };
        format!(
            "<details{open}><summary>{title}</summary><ul>{}</ul></details>",
            entries.iter().map(item).collect::<String>()
        )
    };
    index::chapters().into_iter().map(chapter).collect()
}

/// The entries that have every word of the query, the best first. Also gives the first one's name.
pub fn search(query: &str) -> (String, Option<String>) {
    let found = matches(query);
    let item = |entry: &&Headword| {
        let about = escape(&entry.about.replace('`', ""));
        format!(
            "<li><a href=\"#/reference/{}\"><b>{}</b> <span>{about}</span></a></li>",
            entry.name,
            escape(&entry.label)
        )
    };
    let items: String = found.iter().take(MAX_RESULTS).map(item).collect();
    let count = match found.len() {
        0 => "Nothing matches.".to_owned(),
        1 => "1 match".to_owned(),
        count if count > MAX_RESULTS => format!("The best {MAX_RESULTS} of {count} matches"),
        count => format!("{count} matches"),
    };
    (
        format!("<p class=\"muted\">{count}</p><ul class=\"results\">{items}</ul>"),
        found.first().map(|entry| entry.name.clone()),
    )
}

pub(crate) fn matches(query: &str) -> Vec<&'static Headword> {
    let lower = query.to_lowercase();
    let words: Vec<_> = lower.split([' ', '(', ')']).filter(|word| !word.is_empty()).collect();
    let rank = |entry: &'static Headword| {
        let distance: u32 = words.iter().map(|word| distance(entry, word)).sum::<Option<_>>()?;
        Some((
            (entry.label != query.trim(), distance, entry.chapter.is_none(), entry.label.len()),
            entry,
        ))
    };
    let mut found: Vec<_> =
        ENTRIES.iter().filter(|entry| !entry.name.is_empty()).filter_map(rank).collect();
    found.sort_by_key(|(rank, _)| *rank);
    found.into_iter().map(|(_, entry)| entry).collect()
}

fn distance(entry: &Headword, word: &str) -> Option<u32> {
    let label = entry.label.to_lowercase();
    let own = label.rsplit('.').next().unwrap_or_default();
    let notes = match entry.page {
        Page::Syntax(section) if entry.chapter.is_some() => section.notes,
        _ => "",
    };
    let tests = [
        label == word
            || ["ul_", "dlg", "#", ""].iter().any(|prefix| own.strip_prefix(prefix) == Some(word)),
        own.starts_with(word),
        own.contains(word),
        label.contains(word),
        entry.about.to_lowercase().contains(word),
        notes.to_lowercase().contains(word),
    ];
    (0..).zip(tests).find_map(|(distance, holds)| holds.then_some(distance))
}
