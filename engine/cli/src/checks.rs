//! `eyrie drc` and `eyrie erc`.

use std::sync::Arc;

use eyrie_checks::{Finding, Findings, Scope, Severity, check_board, check_schematic};
use eyrie_design::{Coord, Design, UNITS_PER_MM};
use eyrie_geometry::CopperCache;
use eyrie_host::{Channel, Host};
use eyrie_session::Failure;
use serde_json::{Value, json};

use crate::arguments::Listing;
use crate::console::printable;
use crate::disk::DiskHost;
use crate::{Finished, Status, run};

/// Of the shape that `--json` prints.
const JSON_VERSION: u32 = 1;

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
    let (approved, open): (Vec<_>, Vec<_>) = findings.list.iter().partition(|it| it.approved);
    if listing.json {
        let list = Vec::from_iter(findings.list.iter().map(to_json));
        let all = json!({ "version": JSON_VERSION, "findings": list, "notes": findings.notes });
        host.console.print(&format!("{all:#}\n"));
    } else {
        open.iter().for_each(|finding| host.console.print(&(line(finding) + "\n")));
    }
    findings.notes.iter().for_each(|note| host.show(Channel::Note, note));
    let errors = open.iter().filter(|finding| finding.is_open_error()).count();
    let new = if listing.since.is_some() { "new " } else { "" };
    let count = |n: usize, what| format!("{n} {new}{what}{}", if n == 1 { "" } else { "s" });
    let (warnings, approved) = (count(open.len() - errors, "warning"), approved.len());
    host.console.say(&format!("{}, {warnings}, {approved} approved", count(errors, "error")));
    Ok(if errors > 0 { Status::NotZero } else { Status::Success })
}

/// Dividing gives the double nearest to the exact value, which prints in few digits.
fn mm(length: Coord) -> f64 {
    f64::from(length) / f64::from(UNITS_PER_MM)
}

fn severity(finding: &Finding) -> &'static str {
    if finding.severity == Severity::Warning { "warning" } else { "error" }
}

fn line(finding: &Finding) -> String {
    let parts = [
        Some(format!("{}: {}: {}", severity(finding), finding.kind, finding.message)),
        finding.layer.map(|layer| format!("layer {layer}")),
        finding.module.as_ref().map(|module| format!("module {module}")),
        finding.sheet.map(|sheet| format!("sheet {sheet}")),
        finding.at.map(|at| format!("at ({:.4} {:.4})", mm(at.x), mm(at.y))),
        finding.measured.map(|length| format!("measured {} mm", mm(length))),
        finding.allowed.map(|length| format!("allowed {} mm", mm(length))),
    ];
    printable(&Vec::from_iter(parts.into_iter().flatten()).join(", ")).replace('\n', " ")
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
