//! The pages of the editor's commands.

use eyrie_commands::{COMMANDS, Command, Support};
use eyrie_course::html;

use crate::markup::{link, list, row};

const INTRODUCTION: &str = "\
A program changes a design by handing commands to `exit`. You can also type them into the command line.

| Rule | Example |
|---|---|
| A command ends with a semicolon. Case does not matter, and it may be shortened | `cha wid 0.3;` |
| Names and texts go in single quotes; a quote inside is doubled | `VALUE 'R1' '10k';` |
| A point is in brackets, in the grid's unit unless it has its own | `(1.5 2)`, `(10mm 50mil)` |
| `R` makes a point relative to the mark, `P` polar, and `>` applies it to the group | `(R 1 0)`, `(P 5 45)`, `(> 0 0)` |
| An orientation is an angle after `R`; `M` mirrors | `R90`, `MR180` |
| A point picks only what is on a visible layer | `DISPLAY NONE 21;` |
";

const NOTATION: &str = "<p class=\"muted\">P is a point, .. repeats, [ ] is optional and | separates choices. \
    <a href=\"#/reference/commands\">All commands</a> has the general rules.</p>";

pub(crate) fn overview() -> String {
    let group = |title, support| {
        let commands = COMMANDS.iter().filter(|command| command.support() == support);
        list(
            title,
            &mut commands.map(|command| {
                row(&link(command.name, command.name), "", command.description, false)
            }),
        )
    };
    html::markdown(INTRODUCTION)
        + &group("Carried out", Support::Applied)
        + &group("Passed over with a note", Support::Skipped)
        + &group("Refused", Support::Refused)
}

pub(crate) fn page(command: &Command) -> String {
    let forms = command.syntax.iter().map(|form| {
        if form.starts_with(command.name) {
            (*form).to_owned()
        } else {
            format!("{} {form}", command.name)
        }
    });
    let forms: Vec<_> = forms.collect();
    let syntax = if forms.is_empty() {
        String::new()
    } else {
        html::preformatted(&forms.join("\n")) + NOTATION
    };
    let support = match command.support() {
        Support::Applied => "",
        Support::Skipped => "\n\n> This cannot change a design. Eyrie passes over it with a note.",
        Support::Refused => "\n\n> Eyrie cannot carry this out, and stops the commands here.",
    };
    html::markdown(&format!("{}{support}", command.description)) + &syntax
}
