//! EAGLE's User Language.

use eyrie_host::Host;
use eyrie_language::help::Assistant;
use eyrie_language::{Execution, Language, Program, Report};
use eyrie_runtime::{Run, catalog, compile_text};
use eyrie_syntax::Keyword;

use crate::Snapshot;

/// EAGLE's User Language.
pub const ULP: &crate::Language = &Ulp;

struct Ulp;

struct Compiled(eyrie_runtime::Program);

impl Language<Snapshot> for Ulp {
    fn name(&self) -> &'static str {
        eyrie_text::ULP
    }

    fn compile(
        &self,
        host: &dyn Host,
        path: &str,
        text: &str,
    ) -> Result<Box<dyn Program<Snapshot>>, Vec<Report>> {
        Ok(Box::new(Compiled(compile_text(host, path, text)?)))
    }

    fn check(&self, host: &dyn Host, path: &str, text: &str) -> Result<Vec<Report>, Vec<Report>> {
        let program = compile_text(host, path, text)?;
        Ok(Report::of_problems(program.unit(), &eyrie_ide::lint(program.unit())))
    }

    fn assistant(&self) -> Option<Box<dyn Assistant>> {
        Some(Box::<eyrie_ide::Ide>::default())
    }

    /// The names of types such as `int` are too common to be worth a link each.
    fn is_documented(&self, name: &str) -> bool {
        match Keyword::from_word(name) {
            Some(keyword) => !keyword.is_type(),
            None => catalog().find(name).is_some() || catalog().find_type(name).is_some(),
        }
    }

    fn followed_by(&self, program: &str, mark: &str, statements: &str) -> Option<String> {
        let mark: String = mark.bytes().map(|byte| format!("\\{byte:03o}")).collect();
        Some(format!("{program}\nprintf(\"%s\", \"{mark}\");\n{statements}\n"))
    }
}

impl Program<Snapshot> for Compiled {
    fn warnings(&self) -> Vec<Report> {
        self.0.warnings()
    }

    fn description(&self) -> Option<&str> {
        self.0.unit().usage.first().map(String::as_str)
    }

    fn start(&self, editor: Snapshot, arguments: &[String]) -> Box<dyn Execution> {
        Box::new(Run::new(&self.0, editor.into(), arguments))
    }
}
