//! Joins programs and editor commands, in the same way for the command line, the page and lessons.
//!
//! A [`Session`] has a design open, with its partner. It works on one [`Task`] in slices, and hands
//! back whatever needs time or a person. [`Answers`] stands in for the person. A
//! program may be in any of the session's languages.

mod answers;
mod describe;
mod failure;
mod interpret;
mod load;
mod session;
mod shell;
mod ulp_compatibility;

pub use answers::{AnswerError, Answers, MAX_UNANSWERED};
pub use describe::describe;
pub use eyrie_language::{NetRequest, Reply, Report, Request};
pub use failure::{Failure, FailureKind};
pub use interpret::interpret;
pub use load::check;
pub use session::{ExitString, Outcome, Session, Step, Task};
pub use shell::{ShellError, run_file_command};
#[expect(deprecated, reason = "it was released")]
pub use ulp_compatibility::compile;
