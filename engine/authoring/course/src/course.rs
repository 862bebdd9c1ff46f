//! A course: its manifest, and the folders of its lessons.

use std::collections::BTreeSet;
use std::sync::Arc;

use eyrie_host::{Host, path};
use eyrie_language::learning::{Chapter, Desk, File, Lesson, Outline, Verdict};
use eyrie_text::Role;
use serde::Deserialize;

use crate::case::{Case, Check};
use crate::html::{self, Sections};
use crate::program_file;
use crate::source::{self, Error, PLAIN_NAME, invalid, is_plain_name};

const FORMAT: u32 = 1;
const MAX_LESSONS: usize = 500;
const MANIFEST: &str = "course.toml";
/// The site's designs that any course may use.
const SAMPLES: [&str; 7] = [
    "blinker.brd",
    "blinker.sch",
    "blinker.lbr",
    "nightlight.brd",
    "nightlight.sch",
    "nightlight.lbr",
    "filters.sch",
];

#[derive(Deserialize)]
struct Versioned {
    format: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    #[serde(rename = "format")]
    _format: u32,
    id: String,
    title: String,
    #[serde(default)]
    summary: String,
    #[serde(default)]
    designs: Vec<String>,
    chapter: Vec<Chapter>,
}

/// Files are read when they are first needed.
pub struct Course<'a> {
    host: &'a dyn Host,
    folder: String,
    samples: &'a str,
    designs: Vec<String>,
    outline: Outline,
}

impl<'a> Course<'a> {
    /// `samples` is the folder of the site's sample designs.
    pub fn open(host: &'a dyn Host, folder: &str, samples: &'a str) -> Result<Self, Error> {
        let file = path::resolve(folder, MANIFEST);
        let Versioned { format } = source::table(host, &file)?;
        if format != FORMAT {
            return invalid(
                &file,
                format!("it has format {format}, and this Eyrie reads format {FORMAT}"),
            );
        }
        let Manifest { id, title, summary, designs, chapter, .. } = source::table(host, &file)?;
        let outline = Outline { id, title, summary, chapters: chapter };

        let folders = outline.lessons().map(|lesson| &lesson.folder);
        if let Some(name) =
            folders.chain(&designs).chain([&outline.id]).find(|name| !is_plain_name(name))
        {
            return invalid(&file, format!("'{name}' cannot be a name: {PLAIN_NAME}"));
        }
        let mut seen = BTreeSet::new();
        if let Some(twice) =
            outline.lessons().find(|lesson| !seen.insert(lesson.folder.to_lowercase()))
        {
            return invalid(&file, format!("the lesson '{}' is listed twice", twice.folder));
        }
        if !(1..=MAX_LESSONS).contains(&seen.len()) {
            return invalid(&file, format!("a course needs from 1 to {MAX_LESSONS} lessons"));
        }
        Ok(Self { host, folder: folder.to_owned(), samples, designs, outline })
    }

    /// The folder of the topmost manifest among the paths of an unpacked archive.
    pub fn find<'p>(paths: impl Iterator<Item = &'p str>) -> Option<String> {
        paths
            .filter(|file| path::name(file) == MANIFEST)
            .min_by_key(|file| file.len())
            .map(path::parent)
    }

    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// All of the course's own files, named from its folder, once every lesson proves readable.
    pub fn files(&self) -> Result<Vec<File>, Error> {
        let lessons = self.outline.lessons().flat_map(|lesson| lesson_files(&lesson.folder));
        let designs = self.designs.iter().map(|name| format!("designs/{name}"));
        let names: Vec<_> = lessons.chain(designs).chain([MANIFEST.to_owned()]).collect();
        let paths: Vec<_> = names.iter().map(|name| self.path(name)).collect();
        source::require(self.host, &paths)?;
        for lesson in self.outline.lessons() {
            self.sections(&lesson.folder)?;
            self.cases(&lesson.folder)?;
        }
        paths.iter().zip(&names).map(|(path, name)| source::file(self.host, path, name)).collect()
    }

    pub fn lesson(&self, folder: &str) -> Result<Lesson, Error> {
        let cases = self.cases(folder)?;
        let Sections { explanation, task, hints } = self.sections(folder)?;
        let text =
            |stem| source::text(self.host, &self.path(&program_file(&format!("{folder}/{stem}"))));
        let solution = text("solution")?;
        Ok(Lesson {
            explanation_html: explanation,
            task_html: task,
            hints_html: hints,
            solution_html: html::program(&solution),
            solution,
            desk: self.desk(folder, &cases[0], text("starter")?)?,
        })
    }

    /// Runs `program` on each case of a lesson, each time with fresh files.
    pub fn check(&self, folder: &str, program: &str) -> Result<Verdict, Error> {
        let cases = self.cases(folder)?;
        let designs = cases.iter().filter_map(|case| case.design.as_deref());
        source::require(
            self.host,
            &designs.flat_map(|name| self.design_paths(name)).collect::<Vec<_>>(),
        )?;
        let mut verdict = Verdict::default();
        for case in cases {
            verdict.failure = case
                .judge(self.desk(folder, &case, program.to_owned())?)
                .err()
                .map(|failure| *failure);
            if verdict.failure.is_some() {
                break;
            }
            verdict.passed.push(case.name);
        }
        Ok(verdict)
    }

    fn path(&self, name: &str) -> String {
        path::resolve(&self.folder, name)
    }

    fn sections(&self, folder: &str) -> Result<Sections, Error> {
        let file = self.path(&format!("{folder}/lesson.md"));
        html::lesson(&source::text(self.host, &file)?).or_else(|cause| invalid(&file, cause))
    }

    /// There is at least one.
    fn cases(&self, folder: &str) -> Result<Vec<Case>, Error> {
        if !self.outline.lessons().any(|lesson| lesson.folder == folder) {
            return invalid(&self.path(MANIFEST), format!("there is no lesson '{folder}'"));
        }
        source::require(self.host, &lesson_files(folder).map(|name| self.path(&name)))?;
        let file = self.path(&format!("{folder}/check.toml"));
        let Check { case: cases } = source::table(self.host, &file)?;
        if cases.is_empty() {
            return invalid(&file, "it needs at least one [[case]]");
        }
        for case in &cases {
            let unknown = case.design.as_deref().filter(|name| self.design_paths(name).is_empty());
            let unknown = unknown.map(|name| {
                format!("{name} is neither a sample nor among the designs of {MANIFEST}")
            });
            if let Some(fault) = unknown.or_else(|| case.fault()) {
                return invalid(&file, format!("in the case '{}', {fault}", case.name));
            }
        }
        Ok(cases)
    }

    /// A design and its partner. The course's own hide samples of the same name.
    fn design_paths(&self, design: &str) -> Vec<String> {
        let (folder, names) = if self.designs.iter().any(|name| name == design) {
            (self.path("designs"), self.designs.iter().map(String::as_str).collect())
        } else if SAMPLES.contains(&design) {
            (self.samples.to_owned(), SAMPLES.to_vec())
        } else {
            return Vec::new();
        };
        let is_paired = |name: &str| Role::of_plain(name).and_then(Role::partner).is_some();
        let belongs = |name: &&str| {
            *name == design
                || (is_paired(name) && is_paired(design) && path::stem(name) == path::stem(design))
        };
        names.into_iter().filter(belongs).map(|name| path::resolve(&folder, name)).collect()
    }

    fn desk(&self, folder: &str, case: &Case, program: String) -> Result<Desk, Error> {
        let paths = case.design.as_deref().map(|name| self.design_paths(name)).unwrap_or_default();
        source::require(self.host, &paths)?;
        let designs = paths.iter().map(|file| source::file(self.host, file, path::name(file)));
        let given = case.given.iter().map(|(name, text)| {
            Ok(File { name: name.clone(), bytes: Arc::new(text.clone().into_bytes()) })
        });
        Ok(Desk {
            program_name: program_file(folder),
            program,
            arguments: case.args.clone(),
            design: case.design.clone(),
            files: designs.chain(given).collect::<Result<_, _>>()?,
        })
    }
}

/// Named from the course's folder.
fn lesson_files(folder: &str) -> [String; 4] {
    let names = ["lesson.md", &program_file("starter"), &program_file("solution"), "check.toml"];
    names.map(|name| format!("{folder}/{name}"))
}
