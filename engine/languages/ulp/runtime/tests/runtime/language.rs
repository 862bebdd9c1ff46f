//! The core language. Expected values follow from the manual's rules and from arithmetic.

use eyrie_host::{Host, MemoryHost, WriteMode};
use eyrie_objects::World;
use eyrie_runtime::{Exit, Step};

use crate::support::{Trial, failure, printed};

#[track_caller]
fn ints(setup: &str, cases: &[(&str, i32)]) {
    for (expression, expected) in cases {
        let output = printed(&format!("{setup} printf(\"%d\", ({expression}));"));
        assert_eq!(output, expected.to_string(), "{expression}");
    }
}

#[test]
fn integer_operators_agree_on_constants_and_variables() {
    let cases = [
        ("A + B * 2", -1),
        ("A / B", -1),
        ("A % B", 3),
        ("B % A", -4),
        ("A << 29", -536_870_912),
        ("B >> 1", -2),
        ("(A & B) + (A | B) + (A ^ B)", -2),
        ("~A", -8),
        ("-B - -A", 11),
        ("INT_MAX + A", i32::MIN + 6),
        ("INT_MIN / (B + 3)", i32::MIN),
        ("A > B == B < A", 1),
        ("A <= B || B >= A", 0),
        ("A && B && !0", 1),
        ("A != B ? 10 : 20", 10),
        ("A, B", -4),
    ];
    ints("enum { A = 7, B = -4 };", &cases);
    ints("int A = 7, B = -4;", &cases);
}

#[test]
fn a_constant_may_use_every_operator() {
    let setup = "enum { A = 1 + !0, B = A > 1 && 5 || 0 ? 32 : 1, C = int(2.54 * 100 / 2), D };";
    ints(setup, &[("A", 2), ("B", 32), ("D", 128)]);
}

#[test]
fn numbers_convert_in_every_direction() {
    ints(
        "real r = -2.75; char c = 200; int big = 1000;",
        &[
            ("int(r)", -2),
            ("char(big)", 232),
            ("c + c", 400),
            ("c += 100", 44),
            ("big = r * 10", -27),
            ("big *= 0.5", 500),
            ("int(1e30)", i32::MIN),
            ("-2147483648 < 0", 1),
        ],
    );
    let mixed = r#"int n = 7; printf("%.2f %.1f %.1f %d", n / 2 + n / 2.0, n ? 1 : 2.5, max(n, 7.5), abs(-n));"#;
    assert_eq!(printed(mixed), "6.50 1.0 7.5 7");
    assert_eq!(printed(r#"real a = 2, b = 3; printf("%g", a * b + a * a + (b + a * b));"#), "19");
}

#[test]
fn operands_are_read_from_left_to_right() {
    let setup =
        "int n = 1, a[]; int bump() { return ++n; } int pair(int x, int y) { return x * 10 + y; }";
    ints(
        setup,
        &[
            ("n + bump()", 3),
            ("bump() * 10 + bump()", 23),
            ("pair(n, bump())", 12),
            ("pair(pair(1, 2), pair(3, 4))", 154),
            ("n++ + n", 3),
            ("n = n++", 1),
            ("0 && bump(), 1 || bump(), n", 1),
            ("a[2] = a[3] = 5, a[2]++ + --a[3] + a[2]", 15),
        ],
    );
}

#[test]
fn a_value_is_computed_before_the_index_that_it_is_stored_at() {
    let source = r#"string from[] = { "a", "b" }, to[]; int n; to[n++] = from[n]; printf(to[0]);"#;
    assert_eq!(printed(source), "a");
}

#[test]
fn strings_are_values_made_of_characters() {
    let source = r#"
        string s = "90°", t = s, w[] = { "abc" }, copy;
        if (s[2] == '°') s[2] = 0;
        t += 'C'; t += 33; t[0]--;
        for (int k = 0, n; t[k]; k++) copy[n++] = t[k];
        w[0][1] = 'Ω'; w[0] += "d"; w[3] += w[0];
        printf("%s %s %s %d %d %d", s, copy, w[3], strlen(w[3]), w[0][1], s[9]);"#;
    assert_eq!(printed(source), "90 80°C! aΩcd 4 937 0");
    let itself = r#"string s = "ab"; string f() { s = "x"; return "c"; }
        s += s; s = s + "-" + s; printf("%s ", s); s = s + f() + s; printf(s);"#;
    assert_eq!(printed(itself), "abab-abab abab-ababcx");
}

#[test]
fn strings_compare_by_code_and_are_true_unless_empty() {
    ints(
        r#"string s = "a string too long to be kept inline", e, list[] = { "b" }; s[1] = 0;"#,
        &[
            (r#"s == "a""#, 1),
            (r#"s < "ab" && "B" < s && s <= s && s >= e"#, 1),
            (r#"list[0] != s && list[5] == e && "b" == list[0]"#, 1),
            (r#"!e + !"0""#, 1),
        ],
    );
}

#[test]
fn definitions_reset_and_for_variables_outlive_their_loop() {
    let source = r#"
        for (int k = 0; k < 2; k++) { int n, a[]; string s; n++; a[1]++; s += "x"; printf("%d%d%s ", n, a[1], s); }
        { int k = k + 5; printf("%d ", k); }
        for (int j = 0; j != 2; ++j) for (int j = 0; j < 3; j += 2) printf(".");
        printf("%d", k);"#;
    assert_eq!(printed(source), "11x 11x 7 ....2");
}

#[test]
fn loops_and_switches_jump_where_c_would() {
    let source = r#"
        int i, limit = 9;
        for (i = 0; i <= limit; i++) {
          switch (i) { case 1: continue; case 1 + 1: printf("two"); default: printf("%d", i); break; case 3: }
          if (i == 4) limit = 5;
        }
        do { if (++i == 7) continue; if (i > 8) break; printf("d"); } while (1);
        while (i) i -= 3;
        for (; i < 0; i++) printf("never");
        if (i > 0) printf("+"); else if (i < 0) printf("-"); else printf("=");"#;
    assert_eq!(printed(source), "0two245d=");
}

#[test]
fn functions_copy_their_arguments_and_give_zero_without_a_return() {
    let source = r#"
        string shout(string s) { s += "!"; return s; }
        int sign(real v) { if (v < 0) return -1; else if (v > 0) return 1; }
        string s = "hi"; int sign = sign(-3);
        printf("%s %s %s %d %d", shout(s), shout(shout(s)), s, sign, sign(0));"#;
    assert_eq!(printed(source), "hi! hi!! hi -1 0");
}

#[test]
fn a_program_may_take_a_builtins_name() {
    let source = r#"int mm2u(int n) { return n + 1; } string footprint = "SO8"; printf("%d%s", mm2u(1), footprint);"#;
    assert_eq!(printed(source), "2SO8");
}

#[test]
fn main_runs_after_the_top_level_and_gives_the_status() {
    let mut trial = Trial::new("int main() { printf(\"b\"); return argc + 2; } printf(\"a\");");
    assert_eq!(trial.step(), Step::Done(Exit { status: 3, command: None }));
    assert_eq!(trial.console(), "ab");
}

#[test]
fn an_include_is_read_once_and_in_place() {
    let mut host = MemoryHost::default();
    host.create_folder("/Lib").unwrap();
    host.write("/Lib/a.inc", b"#include \"b.inc\"\nn += 10;", WriteMode::Replace).unwrap();
    host.write("/Lib/b.inc", b"#include \"a.inc\"\nn *= 2;", WriteMode::Replace).unwrap();
    let source =
        "int n = 1; { #include \"lib\\\\A.inc\"\n}\n#include \"Lib/b.inc\"\nprintf(\"%d\", n);";
    assert_eq!(Trial::on(host, World::default(), source).finish(), "12");
}

#[test]
fn an_include_is_found_from_the_root_of_its_package() {
    let mut host = MemoryHost::default();
    host.insert("/pack/source/a.inc", "#include \"settings/b.inc\"");
    host.insert("/pack/settings/b.inc", "printf(\"found\");");
    let source = "#include \"pack/source/a.inc\"";
    assert_eq!(Trial::on(host, World::default(), source).finish(), "found");
}

#[test]
fn printf_goes_to_the_innermost_output_however_that_is_left() {
    let mut trial = Trial::new(
        r#"void row(string s) { output("b.txt", "at") { printf(s); return; } }
        output("a.txt") {
          for (;;) output("c.bin", "wb") { printf("%c%c", 0, 200); break; }
          row("1"); printf("µ"); row("2");
          exit("SCRIPT a.txt;");
        }"#,
    );
    assert_eq!(trial.step(), Step::Done(Exit { status: 0, command: Some("SCRIPT a.txt;".into()) }));
    assert_eq!((trial.file("a.txt"), trial.file("b.txt")), ("µ".into(), "12".into()));
    assert_eq!(trial.host.read("c.bin").unwrap(), [0, 200]);
}

#[test]
fn sort_orders_one_array_or_an_index() {
    let source = r#"
        numeric string names[] = { "R10", "R2", "C1", "R2" }; string plain[] = { "R2", "R10" };
        real size[] = { 1, 5, 3, 4 }; int order[], n[] = { 3, -1, 2, 0 };
        sort(4, order, names, size); sort(2, plain); sort(3, n); sort(4, size); sort(4, names);
        for (int i = 0; i < 4; i++) printf("%d:%d:%g:%s ", order[i], n[i], size[i], names[i]);
        printf(plain[0]);"#;
    assert_eq!(printed(source), "2:-1:1:C1 3:2:3:R2 1:3:4:R2 0:0:5:R10 R10");
}

#[test]
fn mathematical_functions_give_the_textbook_values() {
    let cases = [
        ("sin(PI / 6) + cos(PI / 3) + tan(PI / 4)", "2"),
        ("(asin(1) + acos(0) + 4 * atan(1)) / PI", "2"),
        ("log(exp(2)) * log10(1000) + pow(2, 10) + sqrt(16)", "1034"),
        ("ceil(-1.5) * 100 + floor(-1.5) * 10 + trunc(-1.5)", "-121"),
        ("round(2.5) - round(-2.5) + frac(-1.25)", "5.75"),
        ("min(2, 1.5) + abs(-0.25) + min(3, 4) + max(3, 4)", "8.75"),
        ("REAL_MAX * REAL_MIN + (1 + REAL_EPSILON > 1) + EXIT_FAILURE + EXIT_SUCCESS", "4"),
    ];
    for (expression, expected) in cases {
        assert_eq!(printed(&format!("printf(\"%g\", {expression});")), expected, "{expression}");
    }
}

#[test]
fn faults_end_the_run_only_when_reached() {
    assert_eq!(printed(r#"if (argc > 9) printf("%d %d", 1 / 0); printf("ok");"#), "ok");
    let cases = [
        ("int z; z = 1 % z;", "division by zero"),
        ("real z; z = 1 / z;", "division by zero"),
        ("int a[]; if (a[-1]);", "negative array index -1"),
        ("string s; s[-2] = 'x';", "negative string index -2"),
        ("int z; z = 1 / z;", "division by zero"),
        ("int a[], i = a[-3];", "negative array index -3"),
        ("real a[], r = a[-4];", "negative array index -4"),
        ("string a[], s = a[-5];", "negative array index -5"),
        ("int a[]; a[-6] = 1;", "negative array index -6"),
        ("real a[]; a[-7] = 1;", "negative array index -7"),
        ("string a[]; if (a[-8] == \"\");", "negative array index -8"),
        ("string s; if (s[-9]);", "negative string index -9"),
        ("string s = \"ä\"; int c = s[-1];", "negative string index -1"),
        ("real x = -1; x = sqrt(2 * x);", "invalid argument in call to 'sqrt(-2)'"),
        ("log(0);", "invalid argument in call to 'log(0)'"),
        ("printf(\"%f\", 1);", "'%f' needs a real, but argument 2 is an int"),
        ("printf(\"%d\");", "argument 2 is missing"),
        ("printf(\"\", 1);", "more arguments than specifiers"),
        ("printf(\"%999999999d\", 1);", "limited to"),
        ("int a[]; a[2000000000] = 1;", "out of memory"),
        ("string s = \"x\"; for (;;) s += s;", "out of memory"),
        ("int a[]; sort(-1, a);", "cannot sort -1"),
        ("output(\"a.brd\");", "mode letter F"),
        ("output(\"a\", \"r\");", "invalid file mode"),
        ("output(\"no/a\");", "folder does not exist"),
        ("output(\"a\") output(\"./A\");", "has it open"),
        ("board(B);", "no design is loaded"),
        ("UL_WIRE w; int x = w.x1;", "missing object"),
    ];
    for (source, cause) in cases {
        let message = failure(source).message;
        assert!(message.contains(cause), "{source}: {message}");
    }
}

#[test]
fn an_endless_loop_gives_control_back() {
    for source in ["for (;;);", "void f() {} while (1) f();", "do strsub(\"a\", 0); while (1);"] {
        let mut trial = Trial::new(source);
        assert_eq!(trial.run.step(&mut trial.host, 10_000), Step::OutOfFuel);
    }
}

#[test]
fn a_program_may_have_more_constants_than_there_are_registers() {
    let lines: String =
        (0..25_000).map(|n| format!("i += {n}; r += {n}.5; s = \"{n}\";\n")).collect();
    let source = format!("int i; real r; string s; {lines} printf(\"%d %.0f %s\", i, r, s);");
    assert_eq!(printed(&source), "312487500 312500000 24999");
}

#[test]
fn a_program_knows_whether_it_hands_over_commands() {
    let hands_over = |source| {
        let host = eyrie_host::MemoryHost::default();
        eyrie_runtime::compile_text(&host, "/a.ulp", source).unwrap().hands_over_commands()
    };
    assert!(hands_over("void end(string s) { exit(s + \";\"); }"));
    assert!(!hands_over("printf(\"exit\"); exit(EXIT_FAILURE);"));
}

#[test]
fn a_long_string_survives_each_way_of_copying_and_replacing_it() {
    let source = r#"string own = "twenty letters long", a, b, all[];
        own += '1'; a = own; a = a; b = a; a = b; own = "";
        all[0] = a; a = all[0]; b = all[1]; own = a + "2"; own = a;
        printf("%s|%s|%s|%s|%d%d", own, a, b, all[0], all[0] == a, all[2] == b);"#;
    let text = "twenty letters long1";
    assert_eq!(printed(source), format!("{text}|{text}||{text}|11"));
}

#[test]
fn min_and_max_of_reals_take_their_arguments_in_either_order() {
    let cases = [("min(A, B)", -2), ("min(B, A)", -2), ("max(A, B)", 3), ("max(B, A)", 3)];
    for (call, expected) in cases {
        ints("real A = -2.5, B = 3.5;", &[(&format!("int({call})"), expected)]);
    }
}
