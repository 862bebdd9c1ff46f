//! `eyrie drc` and `eyrie erc`, and what the commands of a run have broken.

use std::sync::Arc;

use eyrie_checks::{Finding, Findings, Scope, Severity, check_board, check_schematic};
use eyrie_commands::{Document, Editor};
use eyrie_design::{Coord, Design, UNITS_PER_MM};
use eyrie_geometry::CopperCache;
use eyrie_host::{Channel, Host, path};
use eyrie_session::Failure;
use eyrie_text::partner_path;
use serde_json::{Value, json};

use crate::arguments::Listing;
use crate::console::printable;
use crate::disk::DiskHost;
use crate::{Finished, Status, run};

/// Of the shape that `--json` prints.
const JSON_VERSION: u32 = 1;
/// Of those that a run caused in one design.
const SHOWN_ERRORS: usize = 5;

type Check = fn(&mut DiskHost, &str) -> Result<Findings, Failure>;

pub fn drc(host: &mut DiskHost, file: &str) -> Result<Findings, Failure> {
    let session = run::open(host, Some(file), None)?;
    let design = session.editor().documents().first().map(|document| document.design());
    let design = design.filter(|design| design.board().is_some());
    Ok(whole_board(design.ok_or_else(|| Failure::input(format!("{file} is not a board")))?))
}

fn whole_board(design: &Arc<Design>) -> Findings {
    check_board(design, CopperCache::new(Arc::clone(design)).complete(), Scope::Whole)
}

pub fn erc(host: &mut DiskHost, file: &str) -> Result<Findings, Failure> {
    let session = run::open(host, Some(file), None)?;
    let mut designs = session.editor().documents().iter().map(|document| document.design());
    let design = designs.next().filter(|design| design.schematic().is_some());
    let design = design.ok_or_else(|| Failure::input(format!("{file} is not a schematic")))?;
    Ok(check_schematic(design, designs.next().map(|board| &**board)))
}

/// Prints what a check finds in a file, less what is approved.
pub fn list(host: &mut DiskHost, check: Check, file: &str, listing: Listing) -> Finished {
    let mut findings = check(host, file)?;
    if let Some(old) = &listing.since {
        findings = findings.since(&check(host, old)?);
    }
    if listing.json {
        let list = Vec::from_iter(findings.list.iter().map(to_json));
        let all = json!({ "version": JSON_VERSION, "findings": list, "notes": findings.notes });
        host.console.print(&format!("{all:#}\n"));
    } else {
        findings
            .list
            .iter()
            .filter(|it| !it.approved)
            .for_each(|it| host.console.print(&format!("{}: {}\n", severity(it), details(it))));
    }
    findings.notes.iter().for_each(|note| host.show(Channel::Note, note));
    host.console.say(&findings.tally(if listing.since.is_some() { "new " } else { "" }));
    let has_error = findings.list.iter().any(Finding::is_open_error);
    Ok(if has_error { Status::NotZero } else { Status::Success })
}

/// Says what the commands have broken in the open designs. Gives whether there is a new error.
pub fn summarise_changes(host: &mut DiskHost, editor: &Editor) -> bool {
    let (documents, mut has_error) = (editor.documents(), false);
    for document in documents {
        let is_partner = |other: &&Document| {
            partner_path(document.path()).is_some_and(|it| it.eq_ignore_ascii_case(other.path()))
        };
        let is_schematic = document.design().schematic().is_some();
        let board = documents.iter().find(is_partner).filter(|_| is_schematic);
        let is_changed = document.is_changed() || board.is_some_and(Document::is_changed);
        if !is_changed || document.design().library().is_some() {
            continue;
        }
        let [old, now] = [Document::before, Document::design].map(|state| match is_schematic {
            true => check_schematic(state(document), board.map(|board| &**state(board))),
            false => whole_board(state(document)),
        });
        let (new, name) = (now.since(&old), path::name(document.path()));
        let is_broken = new.list.iter().any(Finding::is_open_error);
        let channel = if is_broken { Channel::Warning } else { Channel::Note };
        host.show(channel, &format!("{name}: {}", new.summary_of_new()));
        let errors = new.list.iter().filter(|finding| finding.is_open_error());
        errors.take(SHOWN_ERRORS).for_each(|it| host.console.say(&format!("  {}", details(it))));
        for note in new.notes.iter().filter(|note| !old.notes.contains(note)) {
            host.show(Channel::Note, &format!("{name}: {note}"));
        }
        has_error |= is_broken;
    }
    has_error
}

/// Dividing gives the double nearest to the exact value, which prints in few digits.
fn mm(length: Coord) -> f64 {
    f64::from(length) / f64::from(UNITS_PER_MM)
}

fn severity(finding: &Finding) -> &'static str {
    if finding.severity == Severity::Warning { "warning" } else { "error" }
}

fn details(finding: &Finding) -> String {
    printable(&finding.to_string()).replace('\n', " ")
}

fn to_json(finding: &Finding) -> Value {
    json!({
        "kind": finding.kind,
        "code": finding.code,
        "severity": severity(finding),
        "message": finding.message,
        "names": finding.names,
        "layer": finding.layer,
        "module": finding.module,
        "sheet": finding.sheet,
        "x": finding.at.map(|at| mm(at.x)),
        "y": finding.at.map(|at| mm(at.y)),
        "measured": finding.measured.map(mm),
        "allowed": finding.allowed.map(mm),
        "signature": finding.signature,
        "approved": finding.approved,
    })
}
