//! Answers the editor's questions about a program.

use std::ops::RangeInclusive;

use eyrie_ide::{File, Ide, Position};
use eyrie_protocol::Location;
use eyrie_protocol::ide::{Checked, IdeService, Problem, Question, Request};
use eyrie_services::{Handler, Worker};
use js_sys::Uint32Array;
use serde::Serialize;
use wasm_bindgen::JsValue;

#[derive(Default)]
pub struct Assistant(Ide);

impl Handler for Assistant {
    type Service = IdeService;

    fn handle(&mut self, worker: &mut Worker<IdeService>, request: Request) -> Checked {
        let files = &mut worker.files;
        match request {
            Request::UseDesigns { paths } => self.0.use_designs(files, &paths),
            Request::Check { path } => {
                let (problems, files) = match self.0.file_around(files, &path, 0..=0) {
                    Ok(file) => (file.problems(), file.paths().map(str::to_owned).collect()),
                    Err(cause) => (vec![eyrie_ide::Problem::unreadable(path, cause)], Vec::new()),
                };
                worker.attachment = Some(Box::new(to_js(&problems)));
                let problems = problems.into_iter().map(listed).collect();
                return Checked { problems, files };
            }
            Request::Ask(question) => {
                let file = match question.feature.as_str() {
                    "references" | "occurrences" | "rename" => self.0.file(files, &question.path),
                    _ => self.0.file_around(files, &question.path, lines(&question)),
                };
                let answer = file.map(|file| answer(&file, &question));
                worker.attachment = Some(Box::new(answer.unwrap_or_default()));
            }
        }
        Checked::default()
    }
}

fn lines(question: &Question) -> RangeInclusive<u32> {
    question.line..=question.last_line
}

fn answer(file: &File, question: &Question) -> JsValue {
    let at = Position { line: question.line, column: question.column };
    match question.feature.as_str() {
        "complete" => to_js(&file.complete(at)),
        "hover" => to_js(&file.hover(at)),
        "usage" => file.usage(&question.text).into(),
        "signatures" => to_js(&file.signatures(at)),
        "definition" => to_js(&file.definition(at)),
        "references" => to_js(&file.references(at)),
        "occurrences" => to_js(&file.occurrences(at)),
        "prepareRename" => to_js(&file.prepare_rename(at)),
        "rename" => to_js(&file.rename(at, &question.text)),
        "fixes" => to_js(&file.fixes(at)),
        "outline" => to_js(&file.outline()),
        "folds" => to_js(&file.folds()),
        "hints" => to_js(&file.hints_on(lines(question))),
        "colours" => Uint32Array::from(&file.colours_on(lines(question))[..]).into(),
        "format" => to_js(&file.format()),
        other => panic!("the editor asked for {other}, which is no feature"),
    }
}

fn to_js(answer: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(answer).expect("answers are plain data")
}

fn listed(problem: eyrie_ide::Problem) -> Problem {
    let eyrie_ide::Problem { path, range, character, is_error, message, hint, .. } = problem;
    let location = Location { path, line: range.start.line + 1, column: character + 1 };
    Problem { location, is_error, message, hint }
}
