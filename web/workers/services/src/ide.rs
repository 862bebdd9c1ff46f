//! Answers the editor's questions about a program.

use eyrie_host::Host;
use eyrie_language::help::{self, Assistant, Refusal, Reply, SourceFile};
use eyrie_protocol::Location;
use eyrie_protocol::ide::{Answer, IdeService, Problem, Question, Request};
use eyrie_register::Assistants;

use crate::{Handler, Worker};

/// Hands each question to the assistant of its language.
#[derive(Default)]
pub struct Ide(Assistants);

impl Ide {
    /// `files` are the page's.
    pub fn answer(&mut self, files: &dyn Host, request: Request) -> Answer {
        match request {
            Request::UseDesigns { paths } => {
                self.0.use_designs(files, paths);
                Answer::Nothing
            }
            Request::Ask { language, path, question } => {
                let file = SourceFile::new(files, &path);
                self.0
                    .named(files, &language)
                    .and_then(|assistant| ask(assistant, file, question))
                    .unwrap_or_else(|refusal| Answer::Refused(refusal.to_string()))
            }
        }
    }
}

impl Handler for Ide {
    type Service = IdeService;

    fn handle(&mut self, worker: &mut Worker<IdeService>, request: Request) -> Answer {
        self.answer(&worker.files, request)
    }
}

fn ask(assistant: &mut dyn Assistant, file: SourceFile, question: Question) -> Reply<Answer> {
    use Answer::Nothing;
    Ok(match question {
        Question::Check => {
            let help::Checked { problems, files, .. } = assistant.check(file);
            Answer::Check { problems: problems.into_iter().map(listed).collect(), files }
        }
        Question::Usage { locale } => Answer::Usage(assistant.usage(file, &locale)?),
        Question::Complete(at) => assistant.complete(file, at)?.map_or(Nothing, Answer::Complete),
        Question::Hover(at) => assistant.hover(file, at)?.map_or(Nothing, Answer::Hover),
        Question::Signatures(at) => {
            assistant.signatures(file, at)?.map_or(Nothing, Answer::Signatures)
        }
        Question::Definition(at) => {
            assistant.definition(file, at)?.map_or(Nothing, Answer::Definition)
        }
        Question::References(at) => Answer::References(assistant.references(file, at)?),
        Question::Occurrences(at) => Answer::Occurrences(assistant.occurrences(file, at)?),
        Question::PrepareRename(at) => Answer::PrepareRename(assistant.prepare_rename(file, at)?),
        Question::Rename { at, name } => Answer::Rename(assistant.rename(file, at, &name)?),
        Question::Fixes(at) => Answer::Fixes(assistant.fixes(file, at)?),
        Question::Outline => Answer::Outline(assistant.outline(file)?),
        Question::Folds => Answer::Folds(assistant.folds(file)?),
        Question::Hints(range) => {
            let hints = assistant.hints(file, range)?.into_iter();
            Answer::Hints(hints.map(|hint| (hint.position, hint.text.to_owned())).collect())
        }
        Question::NameColours(range) => {
            Answer::NameColours(assistant.name_colours(file, range.start.line..=range.end.line)?)
        }
        Question::Format => {
            let unreadable =
                |cause| Refusal::Unreadable(format!("cannot read {}: {cause}", file.path));
            let bytes = file.host.read(file.path).map_err(unreadable)?;
            Answer::Format(assistant.format(file.path, &eyrie_text::decode(&bytes).text)?)
        }
    })
}

fn listed(problem: help::Problem) -> Problem {
    let help::Problem { path, range, character, is_error, is_unused, message, hint } = problem;
    let location = Location { path, line: range.start.line + 1, column: character + 1 };
    Problem { location, range, is_error, is_unused, message, hint }
}
