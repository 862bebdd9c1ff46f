//! One mistake gives one error, and the parser finds its way back.

use eyrie_syntax::{StmtKind, parse};

#[test]
fn a_mistake_gives_one_error_and_the_next_definition_survives() {
    for (source, place, message) in [
        ("int a = 1", "1", "expected ';', found 'int'"),
        ("a = (1 + ;", ";", "expected an expression, found ';'"),
        ("f(1, 2;", ";", "expected ')', found ';'"),
        ("s = \"open;", "\"open;", "this string has no closing quote"),
        ("c = 'ab';", "'ab'", "a character constant holds exactly one character"),
        ("board(B) { B. }", ".", "expected the name of a member after '.'"),
        ("x = B.", ".", "expected the name of a member after '.'"),
        ("if (a) { }; else b;", "else", "this 'else' has no 'if'"),
        ("void f() { if (a) {\nvoid g() { }", "{", "this '{' has no closing '}'"),
        ("}", "}", "this '}' closes nothing"),
        ("#define N 3", "#define", "unknown directive '#define'"),
        ("#include <stdio.h>", "<", "expected a file name in double quotes, found '<'"),
        ("int f(int a);", ";", "a function needs a body"),
        ("void f(a, b) { }", "a", "expected the type of a parameter, found 'a'"),
        ("void f(int a[]) { }", "[]", "an array cannot be passed to a function"),
        ("int a[][];", "[]", "an array has only one dimension"),
        ("int real;", "real", "expected a name, found 'real'"),
        ("case 1: a;", "case", "'case' must stand directly in a 'switch'"),
        ("a = 1 @;", "@", "unexpected character '@'"),
    ] {
        let source = format!("{source}\nint next;");
        let parsed = parse(&source);
        let errors: Vec<_> =
            parsed.errors.iter().map(|error| (error.span.text(&source), &*error.message)).collect();
        assert_eq!(errors, [(place, message)], "{source}");
        let last = parsed.tree.last().map(|stmt| &stmt.kind);
        assert!(
            matches!(last, Some(StmtKind::Variables { variables, .. }) if variables[0].name.text == "next"),
            "{source}"
        );
    }
}

#[test]
fn fixes_repair_the_program() {
    for (broken, repaired) in [
        ("a = 1\nb = 2;", "a = 1;\nb = 2;"),
        ("f(a b);", "f(a, b);"),
        ("a = (int)b.c + 1;", "a = int(b.c) + 1;"),
        ("int a[10];", "int a[];"),
        ("int a[] = { 1, };", "int a[] = { 1 };"),
        ("a\u{A0}= 1;", "a = 1;"),
    ] {
        let fix = parse(broken).errors.remove(0).fix.unwrap();
        let mut source = broken.to_owned();
        source.replace_range(fix.span.range(), &fix.replacement);
        assert_eq!(source, repaired);
        assert_eq!(parse(repaired).errors, []);
    }
}

#[test]
fn what_is_left_open_is_shown_where_it_opens() {
    for (source, offset) in [("void f() {\n  if (a) { b; }\n", 9), ("a; /* b;", 3)] {
        let starts: Vec<_> = parse(source).errors.iter().map(|error| error.span.start).collect();
        assert_eq!(starts, [offset]);
    }
}
