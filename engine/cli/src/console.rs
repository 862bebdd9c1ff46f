//! Standard output for the program's text; standard error for all else, with one status line.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use anstyle::{AnsiColor, Style};
use eyrie_session::Report;

pub const ERROR: Style = AnsiColor::BrightRed.on_default().bold();
pub const WARNING: Style = AnsiColor::Yellow.on_default().bold();
pub const NOTE: Style = AnsiColor::BrightCyan.on_default().bold();

/// A longer status line would wrap, and could then not be erased.
const STATUS_WIDTH: usize = 78;

pub struct Console {
    output: BufWriter<Stdout>,
    /// Why standard output took no more text.
    pub output_error: Option<io::Error>,
    is_terminal: bool,
    shows_status: bool,
    /// Whether standard output is on the terminal too.
    shares_terminal: bool,
    /// Whether the program has left a line unfinished there.
    is_mid_line: bool,
    last_status: String,
}

impl Console {
    pub fn new() -> Self {
        Self {
            output: BufWriter::with_capacity(1 << 16, io::stdout()),
            output_error: None,
            is_terminal: io::stderr().is_terminal(),
            shows_status: false,
            shares_terminal: io::stderr().is_terminal() && io::stdout().is_terminal(),
            is_mid_line: false,
            last_status: String::new(),
        }
    }

    pub fn print(&mut self, text: &str) {
        self.erase_status();
        if !text.is_empty() {
            self.is_mid_line = self.shares_terminal && !text.ends_with('\n');
        }
        if let Err(error) = self.output.write_all(text.as_bytes()) {
            self.output_error = Some(error);
        }
    }

    pub fn flush(&mut self) {
        if let Err(error) = self.output.flush() {
            self.output_error = Some(error);
        }
    }

    /// A status would otherwise overwrite what the program printed last.
    fn start_line(&mut self) {
        self.flush();
        if std::mem::take(&mut self.is_mid_line) {
            writeln!(io::stderr()).ok();
        }
    }

    /// Text that may hold colours, which are dropped where they do not belong.
    fn say_styled(&mut self, text: &str) {
        self.start_line();
        self.erase_status();
        // There is nowhere left to report that standard error is closed.
        writeln!(anstream::stderr(), "{text}").ok();
    }

    pub fn say(&mut self, text: &str) {
        self.say_styled(&printable(text));
    }

    pub fn say_as(&mut self, style: Style, word: &str, text: &str) {
        self.say_styled(&format!("{style}{word}{style:#}: {}", printable(text)));
    }

    /// Paths are shown from `folder`.
    pub fn report(&mut self, reports: &[Report], folder: &str) {
        for report in reports {
            let (style, word) =
                if report.is_error { (ERROR, "error:") } else { (WARNING, "warning:") };
            let mut report = report.clone();
            let calls = report.stack.iter_mut().map(|frame| &mut frame.position);
            for position in report.position.iter_mut().chain(calls) {
                if let Some(below) =
                    position.path.strip_prefix(folder).and_then(|rest| rest.strip_prefix('/'))
                {
                    position.path = below.to_owned();
                }
            }
            let text = printable(&report.to_string());
            self.say_styled(&text.replacen(word, &format!("{style}{word}{style:#}"), 1));
        }
    }

    pub fn prompt(&mut self, text: &str) {
        write!(io::stderr(), "{text}").ok();
    }

    /// On a terminal each status replaces the one before.
    pub fn status(&mut self, text: &str) {
        if text != self.last_status {
            text.clone_into(&mut self.last_status);
            if self.is_terminal {
                self.show_status(text);
            } else if !text.is_empty() {
                self.say(text);
            }
        }
    }

    /// Shown on a terminal only, beside the program's own status.
    pub fn progress(&mut self, text: &str) {
        if self.is_terminal {
            self.show_status(&format!("[{text}] {}", self.last_status));
        }
    }

    pub fn erase_status(&mut self) {
        if std::mem::take(&mut self.shows_status) {
            write!(io::stderr(), "\r{:STATUS_WIDTH$}\r", "").ok();
        }
    }

    fn show_status(&mut self, text: &str) {
        self.start_line();
        let line = printable(text).replace(['\n', '\t'], " ");
        write!(io::stderr(), "\r{line:STATUS_WIDTH$.STATUS_WIDTH$}").ok();
        self.shows_status = true;
    }
}

/// A program's or a design's text must not be able to steer the terminal.
pub fn printable(text: &str) -> String {
    let is_steering = |c: char| c.is_control() && c != '\n' && c != '\t';
    text.replace('\r', "").replace(is_steering, "\u{fffd}")
}
