//! Breakpoints, steps, inspection and the tracing of output.

use std::sync::Arc;

use eyrie_host::MemoryHost;
use eyrie_language::dialog::Event;
use eyrie_objects::World;
use eyrie_runtime::{Breakpoint, Motion, Node, Printed, Reply, Request, Step};

use crate::support::{PROGRAM, Trial};

const SUMS: &str = "int total;
int twice(int n) {
  int result = n * 2;
  return result;
}
for (int i = 0; i < 3; i++) {
  total += twice(i);
}

printf(\"%d\", total);";

const BOARD: &str = r#"<eagle version="9.6.2"><drawing><layers/><board><signals>
  <signal name="A"/><signal name="B"><via x="1" y="2" extent="1-16" drill="0.5"/></signal>
</signals></board></drawing></eagle>"#;

fn on_board(source: &str) -> Trial {
    let design = eyrie_design::Design::read(BOARD.as_bytes()).unwrap();
    Trial::on(MemoryHost::default(), World::new("/b.brd", Arc::new(design)), source)
}

fn set(trial: &mut Trial, line: u32, condition: &str) -> Option<u32> {
    let breakpoint = Breakpoint { path: PROGRAM.into(), line, condition: condition.into() };
    trial.run.set_breakpoints(&[breakpoint])[0]
}

/// The line that the run pauses at.
#[track_caller]
fn go(trial: &mut Trial, motion: Motion) -> u32 {
    trial.run.resume(motion);
    assert_eq!(trial.step(), Step::Paused);
    trial.run.stack()[0].position.line
}

fn value(trial: &mut Trial, frame: usize, text: &str) -> Result<String, String> {
    trial.run.evaluate(&mut trial.host, frame, text).map(|node| node.value)
}

fn child(trial: &mut Trial, parent: &Node, name: &str) -> Node {
    trial.run.children(parent.children.unwrap()).into_iter().find(|node| node.name == name).unwrap()
}

#[test]
fn steps_go_into_over_and_out_of_calls() {
    let mut trial = Trial::new(SUMS);
    use Motion::{Into, Out, Over};
    let lines =
        [Into, Over, Over, Into, Over, Out, Over, Over].map(|motion| go(&mut trial, motion));
    assert_eq!(lines, [1, 6, 7, 3, 4, 6, 7, 6]);
    trial.run.resume(Motion::Continue);
    assert_eq!(trial.finish(), "6");
}

#[test]
fn a_breakpoint_stops_when_its_condition_holds() {
    let mut trial = Trial::new(SUMS);
    assert_eq!((set(&mut trial, 9, ""), set(&mut trial, 11, "")), (Some(10), None));
    set(&mut trial, 4, "n == 2");
    assert_eq!(go(&mut trial, Motion::Continue), 4);
    let seen: Vec<_> =
        trial.run.variables(0).into_iter().map(|it| it.name + "=" + &it.value).collect();
    assert_eq!(seen, ["result=4", "n=2", "total=2"]);
    assert_eq!(value(&mut trial, 1, "i * 1.5 + strlen(argv[0])"), Ok("12.0".into()));
    for refused in
        ["i", "total = 0", "twice(1)", "exit(1)", "1 +", "1 / (n - 2)", "dlgMessageBox(\"\")"]
    {
        assert!(value(&mut trial, 0, refused).is_err(), "{refused}");
    }
    trial.run.resume(Motion::Continue);
    assert_eq!(trial.finish(), "6");
}

#[test]
fn a_faulty_condition_pauses_and_says_why() {
    let mut trial = Trial::new(SUMS);
    set(&mut trial, 7, "nothing");
    go(&mut trial, Motion::Continue);
    assert_eq!(trial.run.condition_error(), Some("unknown identifier 'nothing'"));
}

#[test]
fn a_breakpoint_on_a_statement_that_waits_is_hit_once() {
    let mut trial =
        Trial::new("dlgDialog(\"\") {\n dlgPushButton(\"a\")\n  dlgMessageBox(\"b\");\n};");
    set(&mut trial, 3, "");
    assert!(matches!(trial.step(), Step::Needs(Request::Dialog(_))));
    assert_eq!(trial.answer(Reply::Event(Event::Activate(1))), Step::Paused);
    assert_eq!(trial.run.stack()[0].routine, "dialog action");
    assert!(matches!(trial.step(), Step::Needs(Request::Message(_))));
    assert!(matches!(trial.answer(Reply::Button(0)), Step::Needs(Request::Dialog(_))));
}

#[test]
fn variables_stay_after_a_run_time_error() {
    let mut trial = Trial::new("int a[];\nfor (int i = 250; ; i--) a[i] = 500 / i;");
    assert!(matches!(trial.step(), Step::Failed(_)));
    let mut node = trial.run.evaluate(&mut trial.host, 0, "a").unwrap();
    assert_eq!(node.value, "251 elements");
    for name in ["more", "more", "[250]"] {
        node = child(&mut trial, &node, name);
    }
    assert_eq!(node.value, "2");
}

#[test]
fn objects_unfold_and_the_loops_say_where_they_are() {
    let mut trial = on_board("board(B) B.signals(S) printf(S.name);");
    set(&mut trial, 1, "S.name == \"B\"");
    go(&mut trial, Motion::Continue);
    assert_eq!(trial.run.visiting().iter().map(|item| item.index).collect::<Vec<_>>(), [1]);
    let mut node = trial.run.variables(0).remove(0);
    for name in ["vias()", "[0]", "y"] {
        node = child(&mut trial, &node, name);
    }
    assert_eq!(node.value, "640000");
}

#[test]
fn each_line_of_output_leads_to_its_call_and_object() {
    let mut trial = on_board(
        r#"string all, one; printf("a");
        printf("b\nc\n");
        output("f.txt") board(B) B.signals(S) {
          printf("%s\n", S.name);
          sprintf(one, "SHOW %s;\n", S.name); all += one;
        }
        exit(all + "WINDOW FIT;");"#,
    );
    trial.run.enable_tracing();
    trial.finish();
    let origin = |printed| {
        let traced = trial.run.trace(&printed)?;
        Some((traced.position.line, traced.item.map(|item| item.index)))
    };
    let console = [0, 1, 2].map(|line| origin(Printed::Console { line }));
    assert_eq!(console, [Some((1, None)), Some((2, None)), None]);
    assert_eq!(origin(Printed::File { path: "/f.txt".into(), line: 1 }), Some((4, Some(1))));
    assert_eq!(origin(Printed::Command { text: "SHOW A".into() }), Some((5, Some(0))));
    assert_eq!(origin(Printed::Command { text: "WINDOW FIT;".into() }), Some((7, None)));
}

#[test]
fn output_after_an_inner_loop_leads_to_the_outer_object() {
    let mut trial = on_board(
        r#"void show() { printf("x\n"); }
        board(B) B.signals(S) { B.signals(T) { show(); break; } show(); }
        show();"#,
    );
    trial.run.enable_tracing();
    trial.finish();
    let item = |line| trial.run.trace(&Printed::Console { line }).unwrap().item.map(|it| it.index);
    assert_eq!([0, 1, 2, 3, 4].map(item), [Some(0), Some(0), Some(0), Some(1), None]);
}

#[test]
fn output_leads_to_the_program_of_a_chain_that_produced_it() {
    let mut first = Trial::new(
        r#"printf("a\nb");
        output("f.txt") printf("old\n");
        exit("GRID MM; RUN second;");"#,
    );
    first.run.enable_tracing();
    first.finish();
    let source = "\n\n\nprintf(\"c\\nd\\n\");\noutput(\"f.txt\", \"at\") printf(\"new\\n\");\nexit(\"GRID MM;\");";
    let mut second = Trial::on(first.host, World::default(), source);
    second.run.follow(first.run);
    second.finish();
    let line_of = |printed| second.run.trace(&printed).map(|traced| traced.position.line);
    let console = [0, 1, 2, 3].map(|line| line_of(Printed::Console { line }));
    assert_eq!(console, [Some(1), Some(1), Some(4), None]);
    let file = [0, 1].map(|line| line_of(Printed::File { path: "/f.txt".into(), line }));
    assert_eq!(file, [Some(2), Some(5)]);
    let commands = ["GRID MM; RUN", "GRID MM;", "UNDO;"];
    let commands = commands.map(|text| line_of(Printed::Command { text: text.into() }));
    assert_eq!(commands, [Some(3), Some(6), None]);
}
