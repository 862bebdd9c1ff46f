//! Why a task could not be finished.

use eyrie_commands::Refusal;
use eyrie_language::Report;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub kind: FailureKind,
    /// The errors first, and never none.
    pub reports: Vec<Report>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FailureKind {
    /// A file or an argument cannot be used.
    Input,
    /// A compile or run-time error.
    Program,
    Refused(Refusal),
}

impl Failure {
    pub fn input(message: impl Into<String>) -> Self {
        Self { kind: FailureKind::Input, reports: vec![Report::error(message)] }
    }

    pub fn program(reports: Vec<Report>) -> Self {
        Self { kind: FailureKind::Program, reports }
    }

    pub(crate) fn refused(refusal: Refusal) -> Self {
        let place = &refusal.place;
        let command = place.command.lines().next().unwrap_or("");
        let message = format!(
            "{}\n  in {}, line {}: {command}",
            refusal.cause,
            eyrie_host::path::name(&place.source),
            place.line
        );
        Self { kind: FailureKind::Refused(refusal), reports: vec![Report::error(message)] }
    }
}
