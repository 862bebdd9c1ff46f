//! Released items that name ULP's own types. Nothing else in this crate knows a language.

use std::any::Any;

use eyrie_host::Host;
use eyrie_objects::World;
use eyrie_runtime::{Program, Run};

use crate::{Failure, Outcome, Session, Step, load};

/// Compiles a file as ULP. Tells one that cannot be read from one that has errors.
#[deprecated = "use `check`, or `Language::compile`"]
pub fn compile(host: &dyn Host, file: &str) -> Result<Program, Failure> {
    let (path, text) = load::read_source(host, file)?;
    eyrie_runtime::compile_text(host, &path, &text).map_err(Failure::program)
}

impl Session {
    /// The current or last run, if it is of a ULP.
    #[deprecated = "use `Session::debugger`"]
    pub fn run(&self) -> Option<&Run> {
        <dyn Any>::downcast_ref(&*self.run.as_ref()?.1)
    }

    /// The current or last run, if it is of a ULP.
    #[deprecated = "use `Session::debugger`"]
    pub fn run_mut(&mut self) -> Option<&mut Run> {
        <dyn Any>::downcast_mut(&mut *self.run.as_mut()?.1)
    }

    /// The editor as a ULP would see it now. `None` asks for another call: copper is being poured.
    #[deprecated = "use `Session::snapshot`"]
    pub fn world(&mut self, host: &dyn Host) -> Option<World> {
        self.snapshot(host).map(World::from)
    }

    /// Like [`Session::step`], but it is done where commands would be applied. A caller that uses
    /// only this does not link the editor's commands.
    #[deprecated = "use `Session::step`"]
    pub fn step_without_commands(&mut self, host: &mut dyn Host, fuel: u32) -> Step {
        self.advance(host, fuel, |_, _, _| Ok(Step::Done(Outcome::default())))
    }
}
