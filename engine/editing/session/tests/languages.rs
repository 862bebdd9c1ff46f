//! A second language, which has nothing but the seam in common with ULP.

use std::collections::VecDeque;

use eyrie_design::Design;
use eyrie_host::{Host, MemoryHost};
use eyrie_language::debug::{History, Printed};
use eyrie_language::dialog::MessageBox;
use eyrie_language::{Execution, Exit, Language, Program, Reply, Report, Request};
use eyrie_register::{Languages, Snapshot, ULP};
use eyrie_session::{Answers, Failure, FailureKind, Outcome, Session, Step, Task, check};

const BOTH: Languages = Languages::new(&[ULP, &Toy]);
const BOARD: &str = r#"<eagle version="7.7.0"><drawing>
<layers><layer number="45" name="Holes" color="7" fill="1" visible="yes" active="yes"/></layers>
<board><plain><hole x="1" y="1" drill="1"/></plain></board></drawing></eagle>"#;

/// Each line is a verb and a text. In the text, `$` is the arguments and `#` the number of holes.
struct Toy;

#[derive(Clone)]
struct Lines(VecDeque<(String, String)>);

struct ToyRun {
    lines: Lines,
    reply: Option<Reply>,
}

impl Language<Snapshot> for Toy {
    fn name(&self) -> &'static str {
        "toy"
    }

    fn suffixes(&self) -> Vec<&'static str> {
        vec![".toy"]
    }

    fn compile(
        &self,
        _: &dyn Host,
        _: &str,
        text: &str,
    ) -> Result<Box<dyn Program<Snapshot>>, Vec<Report>> {
        let parse = |line: &str| match line.split_once(' ') {
            Some((verb @ ("say" | "ask" | "edit"), text)) => Ok((verb.into(), text.into())),
            _ => Err(vec![Report::error(format!("no verb in '{line}'"))]),
        };
        Ok(Box::new(Lines(text.lines().map(parse).collect::<Result<_, _>>()?)))
    }
}

impl Program<Snapshot> for Lines {
    fn warnings(&self) -> Vec<Report> {
        Vec::new()
    }

    fn start(&self, editor: Snapshot, arguments: &[String]) -> Box<dyn Execution> {
        let holes = editor.edited.map_or(0, |(_, design)| holes(&design)).to_string();
        let mut lines = self.clone();
        for (_, text) in &mut lines.0 {
            *text = text.replace('#', &holes).replace('$', &arguments.join(" "));
        }
        Box::new(ToyRun { lines, reply: None })
    }
}

impl Execution for ToyRun {
    fn step(&mut self, host: &mut dyn Host, _: u32) -> eyrie_language::Step {
        use eyrie_language::Step::{Done, Needs, OutOfFuel};
        let Some((verb, text)) = self.lines.0.front() else { return Done(Exit::default()) };
        let line = match (verb.as_str(), self.reply.take()) {
            ("say", _) => format!("{text}\n"),
            ("ask", Some(Reply::Button(at))) => format!("button {at}\n"),
            ("ask", _) => return Needs(Request::Message(MessageBox::new(text, ["Yes", "No"]))),
            _ => return Done(Exit { status: 0, command: Some(text.clone()) }),
        };
        host.show(eyrie_host::Channel::Output, &line);
        self.lines.0.pop_front();
        OutOfFuel
    }

    fn reply(&mut self, reply: Reply) {
        self.reply = Some(reply);
    }
}

fn holes(design: &Design) -> usize {
    design.board().map_or(0, |board| board.plain.holes.len())
}

/// The first file is the program. It runs on the board, traced, and is answered with No.
fn run(
    languages: Languages,
    files: &[(&str, &str)],
) -> Result<(Session, Outcome, String), Failure> {
    let mut host = MemoryHost::default();
    for (path, text) in files.iter().chain([&("/a.brd", BOARD)]) {
        host.insert(path, *text);
    }
    let mut session = Session::open(&mut host, Some("/a.brd"))?.with_languages(languages);
    session.start(Task::Program { path: files[0].0.into(), arguments: Vec::new(), apply: true });
    let (mut answers, mut is_first) = (Answers::new(["No".to_owned()]), true);
    loop {
        match session.step(&mut host, 1000) {
            Step::Started if std::mem::take(&mut is_first) => {
                session.debugger().into_iter().for_each(|run| run.record(History::default()));
            }
            Step::Needs(request) => session.reply(answers.reply(&request).expect("it fits")),
            Step::Done(outcome) => return Ok((session, outcome, host.output())),
            Step::Failed(failure) => return Err(failure),
            _ => {}
        }
    }
}

#[test]
fn it_prints_asks_and_changes_the_board() {
    let program = "say # hole\nask Sure?\nedit GRID MM; HOLE 0.8 (5 5);";
    let (session, outcome, output) = run(BOTH, &[("/a.TOY", program)]).unwrap();
    assert_eq!((outcome, output.as_str()), (Outcome::default(), "1 hole\nbutton 1\n"));
    assert_eq!(holes(session.editor().current().unwrap().design()), 2);
}

#[test]
fn run_leads_from_one_language_to_the_other_and_back() {
    let files = [
        ("/a.toy", "edit HOLE (1 1); RUN b x;"),
        (
            "/b.ulp",
            r#"int n; board(B) B.holes(H) n++; printf("%s %d\n", argv[1], n);
               exit("HOLE (2 2); RUN c.toy y z;");"#,
        ),
        ("/c.toy", "say $ #"),
    ];
    let (session, _, output) = run(BOTH, &files).unwrap();
    assert_eq!(output, "x 2\ny z 3\n");
    let programs: Vec<_> = session.exit_strings().iter().map(|it| it.program.as_str()).collect();
    assert_eq!(programs, ["/a.toy", "/b.ulp"]);
}

#[test]
fn output_is_traced_along_a_chain_but_not_past_a_language_that_records_nothing() {
    let origins = |second: &str| {
        let first = format!(r#"printf("a\n"); exit("RUN {second};");"#);
        let files = [
            ("/a.ulp", first.as_str()),
            ("/b.ulp", r#"printf("b\n"); exit("RUN c;");"#),
            ("/b.toy", "say b\nedit RUN c;"),
            ("/c.ulp", r#"printf("c\n");"#),
        ];
        let (mut session, _, output) = run(BOTH, &files).unwrap();
        assert_eq!(output, "a\nb\nc\n");
        let debugger = session.debugger().unwrap();
        [0, 1, 2].map(|line| Some(debugger.trace(&Printed::Console { line })?.position.path))
    };
    assert_eq!(origins("b.ulp"), ["/a.ulp", "/b.ulp", "/c.ulp"].map(|path| Some(path.into())));
    assert_eq!(origins("b.toy"), [None, None, None]);
}

#[test]
fn the_suffix_chooses_and_an_unknown_one_means_ulp() {
    let mut host = MemoryHost::default();
    for path in ["/a.toy", "/a.txt", "/a"] {
        host.insert(path, "int n = 1;");
    }
    let failure = check(&host, BOTH, "/a.toy").unwrap_err();
    assert_eq!(failure, Failure::program(vec![Report::error("no verb in 'int n = 1;'")]));
    assert!(check(&host, BOTH, "/a.txt").is_ok() && check(&host, BOTH, "/a").is_ok());
}

#[test]
fn a_language_that_the_session_lacks_is_named() {
    let files = [("/a.toy", "edit RUN b;"), ("/b.ulp", "say b")];
    let Err(failure) = run(Languages::new(&[&Toy]), &files) else { panic!("it ran") };
    assert_eq!(failure.kind, FailureKind::Input);
    let message = "cannot read /b.ulp: the language 'ulp' is not available here";
    assert_eq!(failure.reports[0].message, message);
}

#[test]
#[expect(deprecated, reason = "they were released")]
fn the_released_methods_still_give_ulp_s_own_types() {
    let (mut session, ..) = run(BOTH, &[("/a.ulp", r#"output("/b.txt") printf("b");"#)]).unwrap();
    assert_eq!(session.run().unwrap().written()[0].path, "/b.txt");
    assert_eq!(session.run_mut().unwrap().world().path(), Some("/a.brd"));
    assert_eq!(session.world(&MemoryHost::default()).unwrap().path(), Some("/a.brd"));
    assert!(run(BOTH, &[("/a.toy", "")]).unwrap().0.run().is_none());
}
