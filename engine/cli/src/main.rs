//! The `eyrie` program.

mod arguments;
mod checks;
mod console;
mod dialogs;
mod disk;
mod driver;
mod fmt;
mod locate;
mod lsp;
mod network;
mod render;
mod run;
mod save;
mod settings;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use eyrie_host::Host;
use eyrie_session::{Failure, FailureKind};

use arguments::{Arguments, Command};
use console::{Console, ERROR};
use disk::DiskHost;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    NotZero = 1,
    BadInput = 2,
    ProgramError = 3,
    Refused = 4,
}

type Finished = Result<Status, Failure>;

fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    let status = match DiskHost::new() {
        Ok(mut host) => {
            let status =
                dispatch(&mut host, command).unwrap_or_else(|failure| fail(&mut host, &failure));
            finish_output(&mut host.console).max(status)
        }
        Err(error) => {
            Console::new().say_as(
                ERROR,
                "error",
                &format!("cannot use the working folder: {error}"),
            );
            Status::BadInput
        }
    };
    ExitCode::from(status as u8)
}

fn dispatch(host: &mut DiskHost, command: Command) -> Finished {
    match command {
        Command::Check { programs } => Ok(run::check(host, &programs)),
        Command::Run(arguments) => run::run(host, arguments),
        Command::Apply(arguments) => run::apply(host, arguments),
        Command::Render(arguments) => render::render(host, arguments),
        Command::Drc { board, listing } => checks::list(host, checks::drc, &board, listing),
        Command::Erc { schematic, listing } => checks::list(host, checks::erc, &schematic, listing),
        Command::Fmt { programs, check } => Ok(fmt::format(host, &programs, check)),
        Command::Lsp { .. } => lsp::serve(host),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "eyrie", &mut script);
            host.console.print(&String::from_utf8_lossy(&script));
            Ok(Status::Success)
        }
    }
}

/// Shows what went wrong, and gives the exit status for it.
fn fail(host: &mut DiskHost, failure: &Failure) -> Status {
    host.console.report(&failure.reports, &host.working_folder());
    match failure.kind {
        FailureKind::Input => Status::BadInput,
        FailureKind::Program => Status::ProgramError,
        FailureKind::Refused(_) => Status::Refused,
    }
}

/// A reader that has had enough, such as `head`, is no error. A full disk is.
fn finish_output(console: &mut Console) -> Status {
    console.flush();
    console.erase_status();
    match console.output_error.take().filter(|error| error.kind() != ErrorKind::BrokenPipe) {
        None => Status::Success,
        Some(error) => {
            console.say_as(ERROR, "error", &format!("cannot write to standard output: {error}"));
            Status::ProgramError
        }
    }
}
