//! Taking a command's words and points as they come.

use std::ops::Deref;

use eyrie_design::*;

use super::context::Context;
use crate::fault::{Fault, Outcome};
use crate::syntax::{Args, Click, Token, Word};

pub(crate) trait Clicks<'a>: Deref<Target = Context<'a>> + Sized {
    /// For a `LAYER` line in the middle of a command, which only some that edit can have.
    fn turn_to_layer(&mut self, name: &str) -> Outcome {
        Err(Fault::Unexpected(name.to_owned()))
    }

    /// `each` gets the points, `word` the words between them.
    fn clicks<S>(
        &mut self,
        args: &mut Args,
        state: &mut S,
        word: impl Fn(&mut Self, &mut S, Word, &mut Args) -> Outcome,
        each: impl Fn(&mut Self, &mut S, Point, Click) -> Outcome,
    ) -> Outcome {
        while let Some(token) = args.next() {
            match token {
                Token::Word(found) => word(self, state, found, args)?,
                Token::Layer(name) => self.turn_to_layer(&name)?,
                Token::Click(click) => {
                    let at = self.point(click)?;
                    each(self, state, at, click)?;
                }
            }
        }
        Ok(())
    }
}
