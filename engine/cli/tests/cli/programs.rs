use std::io::Read;
use std::process::Stdio;

use crate::support::{Folder, Ran, run};

#[test]
fn text_goes_to_standard_output_and_all_else_to_standard_error() {
    let source = r#"status("busy"); printf("%d %s|%s", argc, argv[1], argv[2]); exit("GRID MM;");"#;
    let ran = run(source, &["--", "a b", "-o"]);
    assert_eq!(ran.ends(0, "\nGRID MM;\n"), "3 a b|-o");
    assert!(ran.err.contains("busy\n"));
}

#[test]
fn each_kind_of_ending_has_its_status() {
    run("exit(-7);", &[]).ends(1, "ended with -7");
    run("int main() { return 256; }", &[]).ends(1, "256");
    run("", &["--no-such-option"]).ends(2, "error");
    run("int a = ;", &[]).ends(3, "a.ulp:1:9: error");
    run("exit(\"NOSUCHCOMMAND;\");", &["--apply"]).ends(4, "NOSUCHCOMMAND");
    Folder::with(&[]).eyrie(&["run", "gone.ulp"]).ends(2, "error: cannot read gone.ulp");
}

#[test]
fn a_run_time_error_shows_its_line_and_the_calls() {
    let ran = run("int half(int n) {\n  return 1 / n;\n}\nhalf(0);", &[]);
    ran.ends(3, "  return 1 / n;");
    let first = ran.err.lines().next().unwrap();
    assert!(first.starts_with("a.ulp:2:") && first.ends_with("error: division by zero"), "{first}");
    assert!(ran.err.contains("half()") && ran.err.contains("a.ulp:4:1"), "{}", ran.err);
}

#[test]
fn check_goes_through_all_programs_and_runs_none() {
    let good = "#include \"UTIL.INC\"\noutput(\"made.txt\") printf(word);";
    let folder = Folder::with(&[
        ("ulp/good.ulp", good),
        ("ulp/util.inc", "string word;"),
        ("bad.ulp", "strlem(\"\");"),
    ]);
    folder.eyrie(&["check", "ulp/good.ulp"]).ends(0, "");
    let ran = folder.eyrie(&["check", "bad.ulp", "gone.ulp", "ulp/good.ulp"]);
    ran.ends(3, "strlen");
    assert!(ran.err.starts_with("bad.ulp:1:1: error") && ran.err.contains("cannot read gone.ulp"));
    assert_eq!(folder.read("made.txt"), None);
}

#[test]
fn check_judges_each_program_by_its_own_folder() {
    let source = "#include \"util.inc\"";
    let folder = Folder::with(&[("a/x.ulp", source), ("a/util.inc", ""), ("b/y.ulp", source)]);
    folder.eyrie(&["check", "a/x.ulp", "b/y.ulp"]).ends(3, "b/y.ulp:1:10: error: cannot include");
}

#[test]
fn settings_last_and_a_damaged_file_is_kept() {
    let counter = r#"string n = cfgget("a.n") + "i"; cfgset("a.n", n); printf(n);"#;
    let folder = Folder::with(&[("a.ulp", counter)]);
    assert_eq!([1, 2].map(|_| folder.eyrie(&["run", "a.ulp"]).out), ["i", "ii"]);
    let folder = Folder::with(&[("a.ulp", counter), ("../settings/settings.json", "{oops")]);
    assert_eq!(folder.eyrie(&["run", "a.ulp"]).ends(0, "cannot read the settings"), "i");
    assert_eq!(folder.read("../settings/settings.json").unwrap(), "{oops");
}

#[cfg(target_os = "linux")]
#[test]
fn the_time_zone_and_language_are_the_users() {
    let source = r#"printf("%s %d %d", language(), t2hour(0), t2hour(1000000000));"#;
    let folder = Folder::with(&[("a.ulp", source)]);
    let mut command = folder.command(&["run", "a.ulp"]);
    command
        .env("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")
        .env("LC_ALL", "de_DE.UTF-8")
        .env_remove("LANGUAGE");
    assert_eq!(Ran::of(&mut command).out, "de 1 3");
}

#[test]
fn an_endless_printer_ends_when_its_reader_does() {
    let folder = Folder::with(&[("a.ulp", "for (;;) printf(\"y\\n\");")]);
    let mut command = folder.command(&["run", "a.ulp"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 8]).unwrap();
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_message_cannot_steer_the_terminal() {
    let ran = run(r#"dlgMessageBox("a\x1B]0;b");"#, &[]);
    ran.ends(0, "]0;b");
    assert!(!ran.err.contains('\x1b'));
}

#[test]
fn it_describes_itself() {
    let folder = Folder::with(&[]);
    assert_eq!(
        folder.eyrie(&["--version"]).out,
        concat!("eyrie ", env!("CARGO_PKG_VERSION"), "\n")
    );
    assert!(folder.eyrie(&["run", "--help"]).out.contains("Examples:"));
    assert!(folder.eyrie(&["completions", "bash"]).out.contains("--allow-write"));
}
