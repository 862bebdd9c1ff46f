//! Eyrie's page: the frame, and the features composed in it.

mod slots;

use eyrie_kit::Page;
use leptos::prelude::*;

fn main() {
    leptos::mount::mount_to_body(|| {
        Page::provide();
        view! {
            {slots::editor()} {slots::problems()} {slots::canvas()} {slots::preview(String::new())}
            {slots::commands()} {slots::command_line()} {slots::variables()} {slots::debug_controls()}
            {slots::dialogs()} {slots::examples()} {slots::learn()} {slots::reference()}
        }
    });
}
