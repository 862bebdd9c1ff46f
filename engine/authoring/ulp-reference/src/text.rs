//! The written part of the reference.
//!
//! A section has a heading with the names that it serves, notes, a program, and perhaps what that
//! prints. A page on syntax puts its title and a colon before the names. The program's fence may
//! name a sample design.

use std::sync::LazyLock;

use eyrie_course::html;
use eyrie_language::learning::Sample;

const SYNTAX: &str = include_str!("../text/syntax.md");
const EXAMPLES: [&str; 6] = [
    include_str!("../text/text.md"),
    include_str!("../text/numbers.md"),
    include_str!("../text/surroundings.md"),
    include_str!("../text/dialogs.md"),
    include_str!("../text/boards.md"),
    include_str!("../text/schematics.md"),
];

pub(crate) struct Section {
    /// Empty unless it is a page on syntax.
    pub title: &'static str,
    pub names: Vec<&'static str>,
    pub notes: &'static str,
    design: &'static str,
    program: &'static str,
    pub prints: Option<&'static str>,
}

pub(crate) static SECTIONS: LazyLock<Vec<Section>> = LazyLock::new(|| {
    let texts = [SYNTAX].into_iter().chain(EXAMPLES);
    let sections = texts.flat_map(|text| text.trim_start_matches("# ").split("\n# "));
    sections
        .map(|text| Section::parse(text).expect("a section has a heading and a program"))
        .collect()
});

pub(crate) fn section(name: &str) -> Option<&'static Section> {
    SECTIONS.iter().find(|section| section.names.contains(&name))
}

impl Section {
    fn parse(text: &'static str) -> Option<Self> {
        let (heading, rest) = text.split_once('\n')?;
        let (title, names) = heading.split_once(':').unwrap_or(("", heading));
        let (notes, rest) = rest.split_once("```ulp")?;
        let (design, rest) = rest.split_once('\n')?;
        let (program, rest) = rest.split_once("```")?;
        let prints = rest.split_once("```text").and_then(|(_, rest)| rest.split("```").next());
        let names = names.split_whitespace().collect();
        Some(Self {
            title,
            names,
            notes,
            design: design.trim(),
            program,
            prints: prints.map(|text| text.trim_start_matches(['\r', '\n'])),
        })
    }

    pub fn sample(&self, name: &str) -> Sample {
        let design = Some(self.design.to_owned()).filter(|design| !design.is_empty());
        Sample {
            name: format!("{}.ulp", name.replace('.', "-")),
            program: self.program.to_owned(),
            design,
        }
    }

    pub fn example_html(&self) -> String {
        let subject =
            if self.design.is_empty() { "It".to_owned() } else { format!("On {} it", self.design) };
        let prints = self.prints.map(|text| {
            format!("<p class=\"muted\">{subject} prints:</p>{}", html::preformatted(text))
        });
        html::program(self.program) + &prints.unwrap_or_default()
    }
}
