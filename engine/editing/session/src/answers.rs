//! A list of answers that stands in for the person.

use std::collections::VecDeque;

use eyrie_language::dialog::Event;
use eyrie_language::{Reply, Request};

use crate::interpret::{default_reply, interpret};

pub const MAX_UNANSWERED: u32 = 100;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum AnswerError {
    #[error("the answer '{answer}' is not valid: {expected}")]
    Invalid { answer: String, expected: String },
    #[error("the program still opens dialogs after {MAX_UNANSWERED} were left unanswered")]
    Endless,
}

/// Used in order. A dialog that the next one does not fit takes its default.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    waiting: VecDeque<String>,
    unanswered: u32,
    /// The dialogs whose default button has been pressed for want of an answer.
    tried: Vec<u32>,
}

impl Answers {
    pub fn new(answers: impl IntoIterator<Item = String>) -> Self {
        Self { waiting: answers.into_iter().collect(), ..Self::default() }
    }

    pub fn unused(&self) -> impl Iterator<Item = &str> {
        self.waiting.iter().map(String::as_str)
    }

    /// Answers any request. It does not wait, and refuses the network and other programs.
    pub fn reply(&mut self, request: &Request) -> Result<Reply, AnswerError> {
        let fitting = self.waiting.front().map(|next| interpret(request, next)).transpose()?;
        if let Some(reply) = fitting.flatten() {
            self.waiting.pop_front();
            return Ok(reply);
        }
        let reply = self.default_for(request);
        if matches!(request, Request::Message(_) | Request::File(_) | Request::Dialog(_)) {
            self.unanswered += 1;
        }
        if self.unanswered > MAX_UNANSWERED { Err(AnswerError::Endless) } else { Ok(reply) }
    }

    fn default_for(&mut self, request: &Request) -> Reply {
        let Request::Dialog(dialog) = request else { return default_reply(request) };
        // A default button that left its dialog open would do so again.
        if self.tried.contains(&dialog.id) {
            return Reply::Event(Event::Close);
        }
        self.tried.push(dialog.id);
        default_reply(request)
    }

    /// A new program numbers its dialogs afresh.
    pub fn next_program(&mut self) {
        self.tried.clear();
    }
}
