//! The editor's questions, with each answer sent through the messages' encoding.

#![cfg(test)]

use eyrie_host::MemoryHost;
use eyrie_language::help::{Colour, Position, Range};
use eyrie_protocol::Location;
use eyrie_protocol::ide::{Answer, LEXICONS, Question, Request};
use eyrie_register::Languages;
use eyrie_services::Ide;

const MAIN: &str = "/main.ulp";

#[derive(Default)]
struct Editor {
    files: MemoryHost,
    ide: Ide,
}

impl Editor {
    fn with(text: &str) -> Self {
        let mut editor = Self::default();
        editor.files.insert(MAIN, text);
        editor
    }

    fn ask_about(&mut self, path: &str, question: Question) -> Answer {
        let request = Request::Ask { language: "ulp".into(), path: path.into(), question };
        let sent = postcard::to_stdvec(&self.ide.answer(&self.files, request)).unwrap();
        postcard::from_bytes(&sent).unwrap()
    }

    fn ask(&mut self, question: Question) -> Answer {
        self.ask_about(MAIN, question)
    }
}

fn at(line: u32, column: u32) -> Position {
    Position { line, column }
}

fn range(line: u32, start: u32, end: u32) -> Range {
    Range { start: at(line, start), end: at(line, end) }
}

#[test]
fn the_page_can_colour_every_language() {
    let languages: Vec<_> = Languages::ALL.lexicons().map(|lexicon| lexicon.name()).collect();
    assert_eq!(languages, LEXICONS.map(|lexicon| lexicon.name()));
}

#[test]
fn a_problem_is_listed_by_characters_and_underlined_by_utf16_units() {
    let mut editor = Editor::with("#include \"mill.pp\"\n");
    editor.files.insert("/mill.pp", "/*😀*/ exit(feed);");
    let Answer::Check { problems, files } = editor.ask_about("/mill.pp", Question::Check) else {
        panic!("no check");
    };
    assert_eq!(files, [MAIN, "/mill.pp"]);
    let location = Location { path: "/mill.pp".into(), line: 1, column: 12 };
    assert_eq!((&problems[0].location, problems[0].range), (&location, range(0, 12, 16)));
}

#[test]
fn a_file_that_is_gone_is_a_problem_and_refuses_other_questions() {
    let mut editor = Editor::default();
    let Answer::Check { problems, .. } = editor.ask(Question::Check) else { panic!("no check") };
    assert!(problems[0].is_error && problems[0].message.starts_with("cannot read /main.ulp"));
    for question in [Question::Hover(at(0, 0)), Question::Format] {
        assert_eq!(editor.ask(question), Answer::Refused(problems[0].message.clone()));
    }
}

#[test]
fn uses_in_functions_that_a_check_has_skipped_are_found_and_renamed() {
    let mut editor = Editor::default();
    let rename = Question::Rename { at: at(0, 4), name: "m".into() };
    for question in [Question::References(at(0, 4)), Question::Occurrences(at(0, 4)), rename] {
        // The second check knows the function from the first.
        for end in ["", " "] {
            editor.files.insert(MAIN, format!("int n;{end}\nint get() {{ return n; }}"));
            editor.ask(Question::Check);
        }
        let found: Vec<_> = match editor.ask(question) {
            Answer::References(places) => places.iter().map(|place| place.range).collect(),
            Answer::Occurrences(ranges) => ranges,
            Answer::Rename(edits) => edits.iter().map(|edit| edit.range).collect(),
            other => panic!("{other:?}"),
        };
        assert_eq!(found, [range(0, 4, 5), range(1, 19, 20)]);
    }
}

#[test]
fn designs_count_whether_they_are_named_before_or_after_the_first_question() {
    for asks_first in [false, true] {
        let mut editor = Editor::with("board(B) B.signals(S) S.name == \"GN");
        editor.files.insert("/a.brd", include_bytes!("../../../../public/samples/blinker.brd"));
        if asks_first {
            assert_eq!(editor.ask(Question::Complete(at(0, 35))), Answer::Nothing);
        }
        editor.ide.answer(&editor.files, Request::UseDesigns { paths: vec!["/a.brd".into()] });
        let answer = editor.ask(Question::Complete(at(0, 35)));
        assert!(matches!(answer, Answer::Complete(found) if found.items[0].label == "GND"));
    }
}

#[test]
fn hints_and_colours_keep_to_the_range() {
    let mut editor = Editor::with("exit(0);\nboard(B) B.elements(E);");
    let hints = vec![(at(1, 20), "UL_ELEMENT".to_owned())];
    assert_eq!(editor.ask(Question::Hints(range(1, 7, 20))), Answer::Hints(hints));
    let colours = vec![0, 0, 4, Colour::Builtin as u32, 0];
    assert_eq!(editor.ask(Question::NameColours(range(0, 0, 8))), Answer::NameColours(colours));
}

#[test]
fn a_refusal_gives_its_reason() {
    let mut editor = Editor::with("exit(0);\r\nint a=;");
    let reason = "'exit' is part of the language.".to_owned();
    assert_eq!(editor.ask(Question::PrepareRename(at(0, 1))), Answer::Refused(reason));
    let Answer::Refused(reason) = editor.ask(Question::Format) else { panic!("it is formatted") };
    assert!(reason.starts_with("A file with a syntax error cannot be formatted. Line 2: expected"));
}
