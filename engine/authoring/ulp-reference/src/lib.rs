//! The reference to the User Language, as HTML.
//!
//! Names, signatures and descriptions come from the tables that the engine itself runs on. The
//! pages on syntax and the examples are in `text/`.

mod builtins;
mod commands;
mod index;
mod map;
mod markup;
mod objects;
mod search;
#[cfg(test)]
mod tests;
mod text;

use eyrie_course::html;
use eyrie_language::learning::Article;

use index::Page;
pub use search::{contents, search};

/// The page for any name of the language, such as `strsub`, `UL_WIRE.x1`, `for` or `MOVE`. On it,
/// the row of a member or constant is marked. The empty name gives the front page.
pub fn article(name: &str) -> Option<Article> {
    let entry = index::find(name)?;
    let marked = entry.name.rsplit('.').next().unwrap_or_default();
    let (title, head_html, tail_html) = match entry.page {
        Page::Front => ("Reference", index::front_page(), String::new()),
        Page::Map => ("Object map", map::map(), String::new()),
        Page::Syntax(section) => (section.title, html::markdown(section.notes), String::new()),
        Page::Builtin(name) => (name, builtins::head(name), builtins::neighbours(name)),
        Page::Constants => ("Constants", builtins::constants(marked), String::new()),
        Page::Type(ty) => (ty.name, objects::head(ty), objects::members(ty, marked)),
        Page::Commands => ("Editor commands", commands::overview(), String::new()),
        Page::Command(command) => (command.name, commands::page(command), String::new()),
    };
    let name = entry.page.name();
    let section = text::section(name);
    let notes = section
        .filter(|_| !matches!(entry.page, Page::Syntax(_)))
        .map(|section| html::markdown(section.notes));
    Some(Article {
        name: name.to_owned(),
        title: title.to_owned(),
        head_html: head_html + &notes.unwrap_or_default(),
        example: section.map(|section| (section.sample(name), section.example_html())),
        tail_html,
    })
}
