use crate::{MAIN, Project, program, project};

const SHARED: &str = "/ulp/lib/shared.inc";
const OTHER: &str = "/tools/other.ulp";

fn two_programs() -> Project {
    project(&[
        (MAIN, "#include \"lib\\\\SHARED.inc\"\n/* ü😀 */ tw‸ice(1);"),
        (SHARED, "int twice(int n) { return 2 * n; }"),
        (OTHER, "#include \"../ulp/lib/shared.inc\"\ntwice(twice(2));"),
        ("/ulp/unrelated.ulp", "// #include \"lib/shared.inc\"\nint twice;"),
    ])
}

#[test]
fn definitions_and_references_cross_files() {
    let project = two_programs();
    let definition = project.ask(|file, at| file.definition(at)).unwrap();
    assert_eq!((&*definition.path, definition.range.start.column), (SHARED, 4));
    let references = project.ask(|file, at| file.references(at));
    assert_eq!(
        references.iter().map(|place| &*place.path).collect::<Vec<_>>(),
        [OTHER, OTHER, SHARED, MAIN]
    );
    assert!(references.iter().all(|place| project.text_at(&place.path, place.range) == "twice"));
}

#[test]
fn an_include_leads_to_its_file() {
    let project = project(&[(MAIN, "#include \"lib/sh‸ared.inc\""), (SHARED, "int a;")]);
    assert_eq!(project.ask(|file, at| file.definition(at)).unwrap().path, SHARED);
}

#[test]
fn renaming_reaches_every_program_that_shares_the_name() {
    let project = two_programs();
    let edits = project.ask(|file, at| file.rename(at, "dup")).unwrap();
    assert!(project.edited(MAIN, &edits).ends_with("/* ü😀 */ dup(1);"));
    assert!(project.edited(OTHER, &edits).ends_with("dup(dup(2));"));
    assert!(project.edited(SHARED, &edits).starts_with("int dup("));
}

#[test]
fn renaming_leaves_other_things_of_that_name_alone() {
    let project = program("int ‸x; board(B) B.holes(H) { x = H.x; int x; x++; } // x\nx = ");
    let edits = project.ask(|file, at| file.rename(at, "left")).unwrap();
    assert_eq!(
        project.edited(MAIN, &edits),
        "int left; board(B) B.holes(H) { left = H.x; int x; x++; } // x\nleft = "
    );
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    for (text, name, reason) in [
        ("int ‸a; { int b; a = b; }", "b", "already means"),
        ("int a; { int ‸b; a = 1; }", "a", "already means"),
        ("int ‸a, b;", "b", "already means"),
        ("int ‸a;", "while", "keyword"),
        ("int ‸a;", "strlen", "part of the language"),
        ("int ‸a;", "größe", "letters"),
        ("int ‸a;", "", "letters"),
        ("‸strlen(\"\");", "b", "part of the language"),
        ("void ‸main() { }", "b", "when the program starts"),
    ] {
        let refusal = program(text).ask(|file, at| file.rename(at, name)).unwrap_err();
        assert!(refusal.contains(reason), "{text}: {refusal}");
    }
    assert!(program("{ int ‸a; } { int b; }").ask(|file, at| file.rename(at, "b")).is_ok());
}
