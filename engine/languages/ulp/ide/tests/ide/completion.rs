use eyrie_ide::Completion;

use crate::{MAIN, Project, program, project};

fn items(project: &Project) -> Vec<Completion> {
    project.ask(|file, at| file.complete(at)).map(|found| found.items).unwrap_or_default()
}

fn labels(project: &Project) -> Vec<String> {
    items(project).into_iter().map(|item| item.label).collect()
}

fn offers(text: &str, label: &str) -> bool {
    labels(&program(text)).iter().any(|offered| offered == label)
}

fn snippet(text: &str, label: &str) -> Option<String> {
    items(&program(text))
        .into_iter()
        .find(|item| item.label == label)
        .expect("the label is offered")
        .snippet
}

#[test]
fn members_follow_the_type_however_unfinished_the_line() {
    for line in [
        "E.‸",
        "E.‸ }",
        "E.‸\nint next; }",
        "E.‸\nprintf(\"x\"); }",
        "if (E.‸",
        "s = \"😀ä\" + E.p‸",
        "x y z E.‸;",
        "a[0].‸",
    ] {
        let text = format!("UL_ELEMENT a[]; string s; board(B) B.elements(E) {{ {line}");
        assert!(
            offers(&text, "populate") && !offers(&text, "elements") && !offers(&text, "printf"),
            "{line}"
        );
    }
    assert!(offers("board(B) B.elements(E) E.package.‸", "contacts"));
    assert!(offers("board(B) B.elements(E) { x y z E.package.‸", "contacts"));
    assert_eq!(labels(&program("project.‸")), ["board", "schematic"]);
}

#[test]
fn what_governs_a_statement_expands_to_its_block() {
    assert_eq!(snippet("board(B) B.‸", "elements").unwrap(), "elements(${1:E}) {\n\t$0\n}");
    assert_eq!(snippet("schematic(S) S.‸", "sheets").unwrap(), "sheets(${1:SH}) {\n\t$0\n}");
    assert_eq!(snippet("boa‸", "board").unwrap(), "board(${1:B}) {\n\t$0\n}");
    assert_eq!(snippet("if (boa‸", "board"), None);
    assert_eq!(snippet("board(B) B.el‸(E);", "elements"), None);
    assert_eq!(snippet("strl‸", "strlen").unwrap(), "strlen($1)");
}

#[test]
fn names_are_offered_only_where_they_are_in_scope() {
    let text = "int zOuter; void zFirst(int zGone) { } void f(int zParameter) { { int zClosed; } int zLocal; z‸ int zLater; } int zLast;";
    assert_eq!(labels(&program(text))[..4], ["zLocal", "zParameter", "zFirst", "zOuter"]);
    assert!(["zGone", "zClosed", "zLater", "zLast"].iter().all(|name| !offers(text, name)));
    assert!(offers("void f() { int inner;\n‸", "inner"));
    assert!(!offers("board(zB) status(zB.name);\n‸", "zB"));
}

#[test]
fn an_included_file_sees_what_comes_before_its_include() {
    let main = "int zBefore; { int zAround;\n#include \"part.inc\"\n} int zAfter;";
    let offered = labels(&project(&[(MAIN, main), ("/ulp/part.inc", "z‸")]));
    assert_eq!(
        offered.into_iter().filter(|label| label.starts_with('z')).collect::<Vec<_>>(),
        ["zAround", "zBefore"]
    );
}

#[test]
fn nothing_is_offered_in_comments_numbers_plain_strings_or_new_names() {
    for text in [
        "// st‸",
        "/* ‸ */",
        "real r = 1.‸",
        "string s = \"a‸\";",
        "int co‸",
        "board(‸)",
        "board(B) B.elements(E‸)",
        "a = b /‸",
    ] {
        assert_eq!(labels(&program(text)), [""; 0], "{text}");
    }
}

#[test]
fn names_come_from_the_open_design() {
    for (line, name) in [
        ("B.elements(E) if (E.name == \"‸\")", "R1"),
        ("B.elements(E) if (strstr(E.name, \"R‸", "R1"),
        ("B.signals(S) if (S.name != \"G‸\")", "GND"),
        ("B.layers(L) if (L.name == \"‸\")", "tPlace"),
        ("B.elements(E) status(E.attribute[\"‸\"]);", "MPN"),
        ("setvariant(\"‸\");", "LOW_POWER"),
    ] {
        assert!(
            labels(&program(&format!("board(B) {line}")).with_board()).contains(&name.to_owned()),
            "{line}"
        );
    }
    let layers = items(&program("board(B) B.wires(W) if (W.layer == tPl‸").with_board());
    assert_eq!((&*layers[0].label, layers[0].text.as_deref()), ("tPlace", Some("21")));
}

#[test]
fn an_include_offers_files_and_folders() {
    let files = |main| {
        project(&[(MAIN, main), ("/ulp/a.inc", ""), ("/ulp/lib/b.inc", ""), ("/ulp/notes.txt", "")])
    };
    assert_eq!(labels(&files("#include \"‸\"")), ["a.inc", "lib"]);
    assert_eq!(labels(&files("#include \"lib/‸\"")), ["lib/b.inc"]);
    assert_eq!(labels(&files("#inc‸")), ["#include"]);
}
