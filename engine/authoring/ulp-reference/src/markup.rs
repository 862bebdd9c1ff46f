//! The pieces of HTML that the pages share.

use eyrie_course::html::{escape, phrase};

pub(crate) fn link(name: &str, label: &str) -> String {
    format!("<a href=\"#/reference/{}\">{}</a>", escape(name), escape(label))
}

/// One line of a list of names. `term` and `kind` are HTML; `about` is Markdown.
pub(crate) fn row(term: &str, kind: &str, about: &str, is_marked: bool) -> String {
    let class = if is_marked { " class=\"is-marked\"" } else { "" };
    format!(
        "<div{class}><dt><code>{term}</code> <span>{kind}</span></dt><dd>{}</dd></div>",
        phrase(about)
    )
}

/// Nothing if there are no rows.
pub(crate) fn list(title: &str, rows: &mut dyn Iterator<Item = String>) -> String {
    let rows: String = rows.collect();
    if rows.is_empty() { rows } else { format!("<h3>{title}</h3><dl class=\"names\">{rows}</dl>") }
}
