//! What a language tells an editor. Nothing here knows Monaco or the Language Server Protocol.
//!
//! A [`Lexicon`] answers at once from one line of text. An [`Assistant`] has the compiler behind it.

mod answers;
mod assistant;
mod lexicon;

pub use answers::*;
pub use assistant::{Assistant, Refusal, Reply, SourceFile};
pub use lexicon::{Colour, Lexicon, LineState};
