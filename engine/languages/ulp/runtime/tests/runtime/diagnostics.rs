//! What a person is told about a faulty program.

use crate::support::{failure, reports};

#[test]
fn an_error_shows_its_place_the_line_and_a_near_name() {
    let report = &reports("int count;\n\t/* é */ cuont = 1;")[0];
    let expected = "/test.ulp:2:10: error: unknown identifier 'cuont'\n     2 |  /* é */ cuont = 1;\n       \
                    |          ^^^^^\n  hint: did you mean 'count'?";
    assert_eq!(report.to_string(), expected);
}

#[test]
fn each_mistake_gives_one_error_that_names_it() {
    let cases = [
        ("int n = \"1\";", "expected int, found string"),
        ("string s = 1 + \"a\";", "'+' does not work on int and string"),
        ("real r; r = r % 2;", "'%' does not work on real and int"),
        ("string s; if (s == 'a');", "'==' does not work on string and char"),
        ("string s; s++;", "'++' does not work on string"),
        ("int a[], b[]; a[0] = b;", "the array 'b' needs an index"),
        ("int n; n[0] = 1;", "only arrays and strings"),
        ("int a[] = 1;", "list in braces"),
        ("float f;", "unknown type 'float'"),
        ("void v;", "only a function can be void"),
        ("enum { A }; A = 1;", "'A' is a constant"),
        ("path_ulp[0] = \"\";", "'path_ulp' is a constant"),
        ("int f() { return f(); }", "no recursion"),
        ("void f(int n) {} f();", "does not take 0 arguments"),
        ("void f() {} int n = f();", "the function is void"),
        ("int n; n();", "'n' is not a function"),
        ("int n = strlen;", "is a function, not a value"),
        ("strlen(1);", "argument 1 of 'strlen' must be string, not int"),
        ("sprintf(\"a\", \"b\");", "a variable of type string"),
        ("break;", "not inside a loop"),
        ("int n; switch (n) { case n: }", "must be a constant"),
        ("switch (1) { case 1: case 2 - 1: }", "duplicate case value 1"),
        ("status(\"a\") status(\"b\");", "expected ';'"),
        ("string s = argc ? 1 : \"\";", "differ: int and string"),
        ("void main(int n) {}", "takes no parameters"),
        ("bord(B) B.elements(E) status(E.name);", "unknown identifier 'bord'"),
        ("board(B) B.elements(E) status(E.nmae);", "UL_ELEMENT has no member 'nmae'"),
        ("board(B) if (B.elements);", "is a loop member"),
        ("board(B) B.name(N);", "is not a loop member"),
        ("board(B) B.name = \"\";", "cannot be assigned"),
        ("board(B) B.signals(S) S.vias(V) if (V.diameter);", "needs an index"),
        ("board(B) { UL_WIRE w = B; }", "expected UL_WIRE, found UL_BOARD"),
        ("#include \"gone.inc\"", "cannot include 'gone.inc'"),
        ("#require 12.0", "requires EAGLE"),
    ];
    for (source, cause) in cases {
        let errors: Vec<_> = reports(source).into_iter().filter(|report| report.is_error).collect();
        assert!(
            matches!(&errors[..], [one] if one.message.contains(cause)),
            "{source}: {errors:?}"
        );
    }
}

#[test]
fn what_only_eagle_refuses_is_a_warning() {
    for source in ["int n; int n;", "real r = u2mm(1.5);", "int f() { }", "void f() { return 1; }"]
    {
        let all = reports(source);
        assert!(matches!(&all[..], [one] if !one.is_error), "{source}: {all:?}");
    }
}

#[test]
fn a_run_time_error_gives_the_calls_that_led_to_it() {
    let report = failure("int half(int n) { return 1 / n; }\nvoid f() {\n  half(0);\n}\nf();");
    let calls: Vec<_> =
        report.stack.iter().map(|it| (it.routine.as_str(), it.position.line)).collect();
    assert_eq!(calls, [("half()", 1), ("f()", 3), ("top level", 5)]);
    assert_eq!(report.position.unwrap().quote[1], "1 / n");
}
