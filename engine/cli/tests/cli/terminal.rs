//! What only a person at a terminal gets: questions and progress.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::process::Child;

use rustix::fs::{Mode, OFlags};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::pty::{self, OpenptFlags};

use crate::support::Folder;

struct Terminal {
    device: File,
    program: Child,
    _folder: Folder,
}

impl Terminal {
    fn run(source: &str, options: &[&str]) -> Self {
        let device = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        fcntl_setfd(&device, FdFlags::CLOEXEC).unwrap();
        pty::grantpt(&device).and_then(|()| pty::unlockpt(&device)).unwrap();
        let name = pty::ptsname(&device, []).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let line =
            || rustix::fs::open(OsStr::from_bytes(name.as_bytes()), flags, Mode::empty()).unwrap();
        let folder = Folder::with(&[("a.ulp", source)]);
        let mut command = folder.command(&[&["run", "a.ulp"], options].concat());
        let program = command.stdin(line()).stdout(line()).stderr(line()).spawn().unwrap();
        Self { device: device.into(), program, _folder: folder }
    }

    /// Gives all that is shown up to and with `end`.
    #[track_caller]
    fn until(&mut self, end: &str) -> String {
        let (mut shown, mut byte) = (Vec::new(), [0]);
        while !shown.ends_with(end.as_bytes()) {
            let is_read = self.device.read_exact(&mut byte).is_ok();
            assert!(is_read, "no '{end}' in: {}", String::from_utf8_lossy(&shown));
            shown.extend(byte);
        }
        String::from_utf8(shown).unwrap()
    }

    /// Types at the next prompt, and gives what was shown before it.
    #[track_caller]
    fn answer(&mut self, keys: &str) -> String {
        let shown = self.until("Enter for the default") + &self.until("> ");
        self.device.write_all(keys.as_bytes()).unwrap();
        shown
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.program.kill().and_then(|()| self.program.wait()).unwrap();
    }
}

const FORM: &str = r#"
int count = 1, fill;
int result = dlgDialog("Export") {
  dlgCheckBox("Fill", fill);
  dlgHBoxLayout { dlgLabel("Count"); dlgIntEdit(count, 1, 9); }
  dlgPushButton("+OK") dlgAccept();
};
printf("got %d %d %d;\n", result, fill, count);
"#;

#[test]
fn a_dialog_is_asked_about_once_the_answers_are_used_up() {
    let mut terminal = Terminal::run(FORM, &["--answer", "Fill=on"]);
    assert!(terminal.answer("Count=10\n").contains("[x] Fill"));
    assert!(terminal.answer("Later\n").contains("a whole number from 1 to 9"));
    assert!(terminal.answer("count=7\n").contains("nothing here fits 'Later'"));
    assert!(terminal.answer("\n").contains("Count  <7>"));
    terminal.until("got 1 1 7;");

    let mut terminal = Terminal::run(FORM, &[]);
    terminal.answer("Count=7\n");
    terminal.answer("-\n");
    terminal.until("got -1 0 1;");
}

#[test]
fn messages_and_files_are_asked_about_until_the_input_ends() {
    let source = r#"string choice() { return filename(dlgFileSave("Keep", "usual.txt")); }
        printf("got %d %s|%s|%s|%s;\n", dlgMessageBox("Sure?", "Yes", "No"), choice(), choice(), choice(), choice());"#;
    let mut terminal = Terminal::run(source, &[]);
    assert!(terminal.answer("no\n").contains("[[Yes]] [No]"));
    for keys in ["own file.txt\n", "-\n", "\x04"] {
        terminal.answer(keys);
    }
    terminal.until("got 1 own file.txt||usual.txt|usual.txt;");
}

#[test]
fn long_work_shows_progress_below_what_was_printed() {
    let mut terminal = Terminal::run(r#"printf("begun"); status("busy"); for (;;);"#, &[]);
    assert!(terminal.until("busy").contains("begun\r\n"));
    terminal.until("[running a.ulp, ");
    terminal.until(" s] busy");
}
