use eyrie_ide::Ide;

use crate::{MAIN, program, project};

const DEFINITIONS: &str = "int i; real r; string s; i++; r += r; s += s;\n";

/// The text and the message of each problem.
fn problems(line: &str) -> Vec<(String, String)> {
    let project = program(&format!("{DEFINITIONS}{line}"));
    let found = project.ask(|file, _| file.problems());
    found
        .into_iter()
        .map(|problem| (project.text_at(&problem.path, problem.range), problem.message))
        .collect()
}

#[test]
fn each_mistake_gets_one_warning_at_its_place() {
    for (line, place, words) in [
        ("printf(\"ä%5d\", r);", "r", "'%5d' needs a value of type int, but this is real"),
        ("sprintf(s, \"%*s\", i, i + 1);", "i + 1", "type string"),
        ("printf(\"%d %d\", i);", "\"%d %d\"", "no argument"),
        ("printf(\"100%%\", i);", "i", "no specifier"),
        ("if (i = 1) i++;", "=", "assigns"),
        ("while (s = argv[i]) i++;", "=", "assigns"),
        ("i == 1;", "i == 1", "no effect"),
        ("for (; i < 3; i + 1) r = 0;", "i + 1", "no effect"),
        ("if (i); { r = 0; }", ";", "ends the 'if'"),
        ("void f() { int idle; }", "idle", "never used"),
        ("int kept; kept = 1;", "kept", "never read"),
        ("s = \"R\" + i;", "i", "not digits"),
        ("s = s + \"R\" + i;", "i", "not digits"),
        ("s += i * 2;", "i * 2", "not digits"),
        ("i = 010;", "010", "this is 8"),
        ("board(B) B.polyShapes(P) i++;", "polyShapes", "only in Fusion"),
        ("board(B) B.polygons(P) i++;", "polygons", "in Fusion"),
        ("i = PAD_SHAPE_XLONGOCT;", "PAD_SHAPE_XLONGOCT", "obsolete"),
        ("int mm2u; mm2u++;", "mm2u", "reserve"),
        ("output(\"a\") printf(\"in\"); printf(\"out\");", "printf", "outside every output()"),
    ] {
        let found = problems(line);
        assert!(
            matches!(&found[..], [(text, message)] if text == place && message.contains(words)),
            "{line}: {found:?}"
        );
    }
}

#[test]
fn sound_idioms_get_no_warning() {
    for line in [
        "printf(\"%c%d %-*.*f %s%%\", i, 'a', i, i, r, s); printf(s, i);",
        "if ((i = 1)) i++; if (i); else i++;",
        "s += s[i]; s = s + ('A' + i) + char(i) + toupper(s[0]);",
        "string parts[]; i = strsplit(parts, s, ' ');",
        "void f(int unusedParameter) { } board(B) B.holes(H) i++;",
        "dlgDialog(\"t\") { int on; dlgHBoxLayout; dlgCheckBox(\"a\", on); };",
        "i = 007 + 009 + 0x10;",
    ] {
        assert_eq!(problems(line), [], "{line}");
    }
}

#[test]
fn fixes_write_what_was_meant() {
    for (line, title, fixed) in [
        ("s = \"😀\"; i = str‸lne(s);", "Change to 'strlen'", "s = \"😀\"; i = strlen(s);"),
        ("board(B) B.ele‸mnts(E) i++;", "Change to 'elements'", "board(B) B.elements(E) i++;"),
        ("if (i ‸= 1) i++;", "Change to '=='", "if (i == 1) i++;"),
        ("printf(\"%d\", ‸r);", "Change to 'int(r)'", "printf(\"%d\", int(r));"),
        ("‸i = 1", "Insert ';'", "i = 1;"),
    ] {
        let project = program(&format!("{DEFINITIONS}{line}"));
        let fix = project.ask(|file, at| file.fixes(at)).remove(0);
        assert_eq!(
            (&*fix.title, project.edited(MAIN, &[fix.edit])),
            (title, format!("{DEFINITIONS}{fixed}"))
        );
    }
}

#[test]
fn an_included_file_is_checked_as_part_of_its_program() {
    let part = "‸int forOthers; total += missing;";
    let project =
        project(&[(MAIN, "int total;\n#include \"part.inc\"\nwrong();"), ("/ulp/part.inc", part)]);
    let found = project.ask(|file, _| file.problems());
    assert_eq!(
        found
            .iter()
            .map(|problem| project.text_at(&problem.path, problem.range))
            .collect::<Vec<_>>(),
        ["missing", "wrong"]
    );
}

#[test]
fn a_change_of_an_included_file_is_noticed() {
    let (mut project, mut ide) = (program("#include \"part.inc\"\nf();"), Ide::default());
    let mut counts = vec![ide.file(&project.host, MAIN).unwrap().problems().len()];
    for part in ["void f() { }", "void g() { }"] {
        project.host.insert("/ulp/part.inc", part);
        counts.push(ide.file(&project.host, MAIN).unwrap().problems().len());
    }
    assert_eq!(counts, [2, 0, 1]);
}
