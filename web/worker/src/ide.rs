//! Answers the editor's questions about a program.

use eyrie_host::MemoryHost;
use eyrie_ide::{File, Ide, Position};
use eyrie_protocol::Location;
use eyrie_protocol::ide::{IdeService, Problem, Question, Request};
use js_sys::Uint32Array;
use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::{Handler, Responder};

#[derive(Default)]
pub struct Assistant(Ide);

impl Handler for Assistant {
    type Service = IdeService;

    fn handle(
        &mut self,
        files: &mut MemoryHost,
        request: Request,
        responder: Responder<IdeService>,
    ) {
        match request {
            Request::UseDesigns { paths } => self.0.use_designs(files, &paths),
            Request::Check { path } => {
                let problems = match self.0.file(files, &path) {
                    Ok(file) => file.problems(),
                    Err(cause) => vec![eyrie_ide::Problem::unreadable(path, cause)],
                };
                let markers = to_js(&problems);
                responder.reply_with(&problems.into_iter().map(listed).collect(), &markers);
            }
            Request::Ask(question) => {
                let answer =
                    self.0.file(files, &question.path).map(|file| answer(&file, &question));
                responder.reply_with(&Vec::new(), &answer.unwrap_or_default());
            }
        }
    }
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
        "hints" => to_js(&file.hints()),
        "colours" => Uint32Array::from(&file.colours(false)[..]).into(),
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
