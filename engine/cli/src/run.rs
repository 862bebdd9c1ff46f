//! `eyrie check`, `eyrie run` and `eyrie apply`.

use eyrie_host::{Channel, Host};
use eyrie_register::Languages;
use eyrie_session::{Failure, Outcome, Session, Task};

use crate::arguments::{Apply, Run};
use crate::console::ERROR;
use crate::disk::DiskHost;
use crate::driver::Driver;
use crate::{Finished, Status, checks, fail, save};

pub fn check(host: &mut DiskHost, programs: &[String]) -> Status {
    let check_one = |program: &String| {
        // An include beside one program must not hide that the next one lacks it.
        host.forget_search_folders();
        host.work_beside(program);
        match eyrie_session::check(host, Languages::ALL, program) {
            Ok(warnings) => {
                host.console.report(&warnings, &host.working_folder());
                Status::Success
            }
            Err(failure) => fail(host, &failure),
        }
    };
    programs.iter().map(check_one).fold(Status::Success, Status::max)
}

pub fn run(host: &mut DiskHost, arguments: Run) -> Finished {
    let Run { program, design, before, apply, deny_new_errors, output, attendance, arguments } =
        arguments;
    let mut session = open(host, design.as_deref(), output.as_deref())?;
    host.work_beside(&program);
    if deny_new_errors {
        host.forbid_replacing();
    }
    let mut driver = Driver::new(host, attendance);
    let mut outcome = driver.set_scene(&mut session, before)?;
    if outcome.status == 0 {
        outcome =
            driver.perform(&mut session, Task::Program { path: program, arguments, apply })?;
    }
    driver.finish();
    review(host, &mut session, outcome, output.as_deref(), deny_new_errors)
}

pub fn apply(host: &mut DiskHost, arguments: Apply) -> Finished {
    let Apply { design, script, output, deny_new_errors, attendance } = arguments;
    let mut session = open(host, Some(&design), Some(&output))?;
    host.work_beside(&script);
    if deny_new_errors {
        host.forbid_replacing();
    }
    let mut driver = Driver::new(host, attendance);
    let outcome = driver.perform(&mut session, Task::Script(script))?;
    driver.finish();
    review(host, &mut session, outcome, Some(&output), deny_new_errors)
}

/// Concludes, once it has said what the commands have broken.
fn review(
    host: &mut DiskHost,
    session: &mut Session,
    outcome: Outcome,
    output: Option<&str>,
    deny_new_errors: bool,
) -> Finished {
    if outcome.status == 0 && checks::summarise_changes(host, session.editor()) && deny_new_errors {
        host.console.say_as(
            ERROR,
            "error",
            "the commands caused a new error, so the result was not saved",
        );
        return Ok(Status::Refused);
    }
    conclude(host, session, outcome, output)
}

pub fn open(
    host: &mut DiskHost,
    design: Option<&str>,
    output: Option<&str>,
) -> Result<Session, Failure> {
    if let Some(design) = design {
        host.work_beside(design);
    }
    if let Some(output) = output {
        save::prepare(host, output)?;
    }
    Ok(Session::open(host, design)?.with_languages(Languages::ALL))
}

pub fn conclude(
    host: &mut DiskHost,
    session: &mut Session,
    outcome: Outcome,
    output: Option<&str>,
) -> Finished {
    match &outcome.command {
        Some(command) => {
            host.show(Channel::Note, "the program ended with these commands; --apply runs them");
            host.console.say(command.trim_end());
        }
        // The commands that were shown may need the temporary files, so those stay otherwise.
        None => session.remove_temporary_files(host),
    }
    if outcome.status != 0 {
        let unsaved = output.map(|output| format!(", so {output} was not written"));
        let note =
            format!("the program ended with {}{}", outcome.status, unsaved.unwrap_or_default());
        host.show(Channel::Note, &note);
        return Ok(Status::NotZero);
    }
    save::save(host, session.editor(), output).map(|()| Status::Success)
}
