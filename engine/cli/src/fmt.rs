//! `eyrie fmt`.

use eyrie_host::Host;
use eyrie_language::help::Refusal;
use eyrie_register::{Assistants, Languages};
use eyrie_session::{Failure, Report};

use crate::disk::DiskHost;
use crate::save::unwritable;
use crate::{Finished, Status, fail};

/// With `check`, nothing is written and a file that would change gives the status 1.
pub fn format(host: &mut DiskHost, programs: &[String], check: bool) -> Status {
    let format_one = |program: &String| {
        format_file(host, program, check).unwrap_or_else(|failure| fail(host, &failure))
    };
    programs.iter().map(format_one).fold(Status::Success, Status::max)
}

fn format_file(host: &mut DiskHost, program: &str, check: bool) -> Finished {
    let unreadable =
        |cause: &dyn std::fmt::Display| Failure::input(format!("cannot read {program}: {cause}"));
    let bytes = host.read(program).map_err(|cause| unreadable(&cause))?;
    let decoded = eyrie_text::read_source(&bytes).map_err(|cause| unreadable(&cause))?;
    let formatted = Assistants::new(Languages::ALL)
        .of(host, program)
        .and_then(|assistant| assistant.format(&host.absolute(program), &decoded.text));
    let text = formatted.map_err(|refusal| {
        let verdict = format!("{program} was not formatted");
        match refusal {
            Refusal::BadSyntax(report) => Failure::program(vec![*report, Report::error(verdict)]),
            other => Failure::input(format!("{verdict}. {other}")),
        }
    })?;
    if text == decoded.text {
        return Ok(Status::Success);
    }
    if check {
        host.console.print(&format!("{program}\n"));
        return Ok(Status::NotZero);
    }
    host.replace(program, &decoded.encoding.encode(&text))
        .map_err(|cause| unwritable(program, &cause))?;
    Ok(Status::Success)
}
