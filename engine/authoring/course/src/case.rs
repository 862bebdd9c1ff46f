//! One case of a lesson's check: what the program is given, and what it must do.

use std::collections::BTreeMap;

use eyrie_host::path;
use eyrie_language::learning::{Desk, Failure};
use serde::Deserialize;

use crate::compare::differences;
use crate::source::{PLAIN_NAME, is_plain_name};
use crate::{LANGUAGE, Observed, Trial};

/// Printed between the learner's program and a case's `call`.
const MARK: &str = "\u{1}\u{2}\n";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Check {
    pub case: Vec<Case>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    pub name: String,
    pub design: Option<String>,
    #[serde(default)]
    pub args: Vec<String>,
    #[serde(default)]
    pub given: BTreeMap<String, String>,
    #[serde(default)]
    answers: Vec<String>,
    call: Option<String>,

    output: Option<String>,
    #[serde(default)]
    files: BTreeMap<String, String>,
    #[serde(default)]
    shows: Vec<String>,
    inspect: Option<String>,
    changed: Option<String>,
    #[serde(default)]
    status: i32,
    #[serde(default)]
    tolerance: f64,
}

type Judgement = Result<(), Box<Failure>>;

fn fail(problem: impl Into<String>, detail: &str) -> Judgement {
    Err(Box::new(Failure {
        problem: problem.into(),
        detail: detail.to_owned(),
        ..Failure::default()
    }))
}

impl Case {
    /// What is wrong with the case itself, as the end of a sentence.
    pub fn fault(&self) -> Option<String> {
        let expects_nothing = self.output.is_none()
            && self.files.is_empty()
            && self.shows.is_empty()
            && self.changed.is_none()
            && self.status == 0;
        Some(
            if let Some(name) =
                self.given.keys().chain(self.files.keys()).find(|name| !is_plain_name(name))
            {
                format!("'{name}' cannot be a file's name: {PLAIN_NAME}")
            } else if self.inspect.is_some() != self.changed.is_some() {
                "'inspect' and 'changed' must come together".to_owned()
            } else if self.inspect.is_some() && self.design.is_none() {
                "'inspect' needs a 'design'".to_owned()
            } else if !(0.0..f64::INFINITY).contains(&self.tolerance) {
                "'tolerance' must be a number from 0 upwards".to_owned()
            } else if expects_nothing {
                "nothing is expected: give 'output', 'files', 'shows', 'changed' or 'status'"
                    .to_owned()
            } else {
                return None;
            },
        )
    }

    pub fn judge(&self, desk: Desk) -> Judgement {
        self.observe(desk)
            .map_err(|failure| Box::new(Failure { case: self.name.clone(), ..*failure }))
    }

    fn observe(&self, mut desk: Desk) -> Judgement {
        if let Some(call) = &self.call {
            // The program's own errors come first, in its own terms.
            Trial::new(&desk)?.run(&self.answers)?;
            match LANGUAGE.followed_by(&desk.program, MARK, call) {
                Some(program) => desk.program = program,
                None => return fail("In this language, a check cannot call functions.", ""),
            }
        }
        let mut trial = Trial::new(&desk)?;
        let observed = trial.run(&self.answers).map_err(|failure| match &self.call {
            Some(call) => Box::new(Failure {
                problem: format!("The check added `{call}` to your program, and that failed."),
                place: None,
                ..*failure
            }),
            None => failure,
        })?;
        self.judge_dialogs(&observed)?;
        if observed.status != self.status {
            return fail(
                format!("The program ended with status {}, not {}.", observed.status, self.status),
                "",
            );
        }
        self.judge_output(&observed.output)?;
        for (name, expected) in &self.files {
            let Some(actual) = trial.text_of(name) else {
                let names: Vec<_> = observed.written.iter().map(|file| path::name(file)).collect();
                let others =
                    if names.is_empty() { "no file".to_owned() } else { names.join(" and ") };
                return fail(format!("{name} is missing: the program wrote {others}."), "");
            };
            self.compare(expected, &actual, &format!("{name} is not as expected."))?;
        }
        if let (Some(inspect), Some(expected)) = (&self.inspect, &self.changed) {
            let problem = if trial.has_changed_design() {
                "The design was changed, but not as expected."
            } else {
                "The design was not changed."
            };
            let actual = trial.inspect(inspect).map_err(|failure| Failure {
                problem: "The lesson could not inspect the design.".to_owned(),
                place: None,
                ..*failure
            })?;
            self.compare(expected, &actual, problem)?;
        }
        Ok(())
    }

    fn judge_dialogs(&self, observed: &Observed) -> Judgement {
        let last = observed.dialogs.last().map_or("", String::as_str);
        if last.is_empty() && !(self.answers.is_empty() && self.shows.is_empty()) {
            return fail("The program showed no dialog.", "");
        }
        if let Some(answer) = &observed.unused_answer {
            return match answer.split_once('=') {
                Some((label, _)) => fail(
                    format!("The check found no field labelled \"{label}\". This is what it saw:"),
                    last,
                ),
                None => fail(
                    format!(
                        "The check found no button \"{answer}\" to press. This is what it saw:"
                    ),
                    last,
                ),
            };
        }
        match self
            .shows
            .iter()
            .find(|text| !observed.dialogs.iter().any(|dialog| dialog.contains(*text)))
        {
            Some(text) => fail(
                format!("A dialog should have shown \"{text}\". This is what the check saw:"),
                last,
            ),
            None => Ok(()),
        }
    }

    fn judge_output(&self, output: &str) -> Judgement {
        let Some(expected) = &self.output else { return Ok(()) };
        let actual = match (&self.call, output.split_once(MARK)) {
            (None, _) => output,
            (Some(_), Some((_, called))) => called,
            (Some(_), None) => {
                return fail(
                    "The program ended before the check could call its functions. Remove the exit().",
                    "",
                );
            }
        };
        let problem = if actual.is_empty() {
            "The program printed nothing."
        } else {
            "The program printed something else."
        };
        self.compare(expected, actual, problem)
    }

    fn compare(&self, expected: &str, actual: &str, problem: &str) -> Judgement {
        let rows = differences(expected, actual, self.tolerance);
        if rows.is_empty() {
            return Ok(());
        }
        Err(Box::new(Failure { problem: problem.to_owned(), rows, ..Failure::default() }))
    }
}
