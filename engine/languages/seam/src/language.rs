//! A language, and a program in it that is ready to run.

use eyrie_host::Host;
use eyrie_text::Role;

use crate::help::Assistant;
use crate::{Execution, Report};

/// All that the command line, a session, a course and the page know of a language.
///
/// `Editor` is what a run sees of the editor. It holds designs, so this crate cannot name it; the
/// register of languages does.
///
/// A `path` is absolute, and tells where includes are looked for. Its `text` need not be stored.
pub trait Language<Editor> {
    /// Its name in the list of suffixes, as in [`Role::Program`].
    fn name(&self) -> &'static str;

    /// Those of its programs, then those of the files that they include, each with its dot.
    fn suffixes(&self) -> Vec<&'static str> {
        let roles = [Role::Program(self.name()), Role::Include(self.name())];
        roles.into_iter().flat_map(Role::suffixes).collect()
    }

    /// Fails with every error and warning, the errors first.
    fn compile(
        &self,
        host: &dyn Host,
        path: &str,
        text: &str,
    ) -> Result<Box<dyn Program<Editor>>, Vec<Report>>;

    /// Fails like [`Language::compile`]. Otherwise gives all warnings, which may be more than a
    /// run has time to look for.
    fn check(&self, host: &dyn Host, path: &str, text: &str) -> Result<Vec<Report>, Vec<Report>> {
        self.compile(host, path, text).map(|program| program.warnings())
    }

    /// A new one, which remembers nothing yet. `None` if the language has no help for editors.
    fn assistant(&self) -> Option<Box<dyn Assistant>> {
        None
    }

    /// Whether a name in a lesson should lead to the language's reference.
    fn is_documented(&self, _name: &str) -> bool {
        false
    }

    /// A program that does what `program` does, prints `mark`, and then runs `statements`. This is
    /// how a lesson tries a learner's functions. `None` if the language has no way to say that.
    fn followed_by(&self, _program: &str, _mark: &str, _statements: &str) -> Option<String> {
        None
    }
}

/// A compiled program without errors.
pub trait Program<Editor> {
    /// What the compiler found doubtful.
    fn warnings(&self) -> Vec<Report>;

    /// What the program says that it is for, as rich text.
    fn description(&self) -> Option<&str> {
        None
    }

    /// Nothing runs before the first [`Execution::step`]. `arguments` follow the program's name.
    fn start(&self, editor: Editor, arguments: &[String]) -> Box<dyn Execution>;
}
