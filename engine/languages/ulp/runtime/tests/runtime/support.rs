use eyrie_host::{Host, MemoryHost};
use eyrie_objects::World;
use eyrie_runtime::{Reply, Report, Run, Step, compile_text};

pub const PROGRAM: &str = "/test.ulp";

/// A run and the files that it works on.
pub struct Trial {
    pub host: MemoryHost,
    pub run: Run,
}

impl Trial {
    pub fn new(source: &str) -> Self {
        Self::on(MemoryHost::default(), World::default(), source)
    }

    pub fn on(host: MemoryHost, world: World, source: &str) -> Self {
        let program = compile_text(&host, PROGRAM, source);
        let program = program.unwrap_or_else(|reports| panic!("{}", reports[0]));
        Self { run: Run::new(&program, world, &[]), host }
    }

    /// Runs until something other than fuel stops it.
    pub fn step(&mut self) -> Step {
        loop {
            match self.run.step(&mut self.host, 1_000) {
                Step::OutOfFuel => {}
                step => return step,
            }
        }
    }

    pub fn answer(&mut self, reply: Reply) -> Step {
        self.run.reply(reply);
        self.step()
    }

    /// All that was printed outside `output`.
    pub fn console(&self) -> String {
        self.host.output()
    }

    pub fn file(&self, path: &str) -> String {
        String::from_utf8(self.host.read(path).unwrap()).unwrap()
    }

    /// Runs to a normal end, and gives what was printed.
    #[track_caller]
    pub fn finish(&mut self) -> String {
        match self.step() {
            Step::Done(_) => self.console(),
            Step::Failed(report) => panic!("{report}"),
            other => panic!("the program did not end: {other:?}"),
        }
    }
}

#[track_caller]
pub fn printed(source: &str) -> String {
    Trial::new(source).finish()
}

/// The run-time error that the program ends with.
#[track_caller]
pub fn failure(source: &str) -> Report {
    match Trial::new(source).step() {
        Step::Failed(report) => *report,
        other => panic!("expected a failure, got {other:?}"),
    }
}

/// The compiler's errors, then its warnings.
pub fn reports(source: &str) -> Vec<Report> {
    compile_text(&MemoryHost::default(), PROGRAM, source).map_or_else(|all| all, |it| it.warnings())
}
