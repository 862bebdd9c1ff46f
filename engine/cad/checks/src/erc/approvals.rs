//! The hashes under which EAGLE stores approved findings: `code,sheet,x,y,` and six names.

use eyrie_design::{ApprovedError, Coord, to_mm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::rule::{CLOSE_NETS, JUNCTION_ON_OTHER_NET};
use crate::{Finding, Findings, Severity};

pub(super) fn signature(code: u16, finding: &Finding) -> Option<String> {
    let (sheet, at) = (sheet(finding)?, finding.at?);
    Some(format!("{code},{sheet},{},{},{}", length(at.x), length(at.y), names(&finding.names)))
}

/// Its signature and, as the order of two nets that meet is not known, that with them swapped.
fn spellings(code: u16, finding: &Finding) -> impl Iterator<Item = String> {
    let is_pair = [JUNCTION_ON_OTHER_NET, CLOSE_NETS].iter().any(|rule| rule.code == finding.code);
    let swapped = is_pair.then(|| {
        let names = finding.names.iter().rev().cloned().collect();
        signature(code, &Finding { names, ..finding.clone() })
    });
    signature(code, finding).into_iter().chain(swapped.flatten())
}

fn sheet(finding: &Finding) -> Option<String> {
    let sheet = finding.sheet?;
    Some(finding.module.as_ref().map_or(sheet.to_string(), |module| format!("{sheet}@{module}")))
}

fn names(names: &[String]) -> String {
    let name = |index| names.get(index).map(|name: &String| name.replace(',', "\\,"));
    [0, 1, 2, 3, 4, 5].map(|index| name(index).unwrap_or_default()).join(",")
}

/// Millimetres, to six significant digits.
fn length(units: Coord) -> String {
    format!("{:.5e}", to_mm(units)).parse::<f64>().unwrap_or_default().to_string()
}

/// What a rule may be called in a file of this version. Two warnings before 113 were dropped in
/// 6.5, and the error 203 was added after 6.1 and by 6.4.
fn stored_codes(code: u16, version: &str) -> [u16; 2] {
    let minor = version.strip_prefix("6.").and_then(|rest| rest.split('.').next()?.parse().ok());
    match (code, minor) {
        (113..=116, Some(0..=4_u32)) => [code + 2; 2],
        (204..=209, Some(0..=3)) => [code - 1, code],
        _ => [code; 2],
    }
}

/// The code of a stored approval, unless it is one whose rule is not known.
fn known_code(code: u16) -> Option<u16> {
    matches!(code, 101..=118 | 201..=209 | 213).then_some(code)
}

/// An approval without its place: the code, the module and the names.
fn placeless(hash: &str) -> Option<(Option<u16>, Option<&str>, &str)> {
    let mut fields = hash.splitn(5, ',');
    let (code, sheet) = (fields.next()?.parse().ok()?, fields.next()?);
    Some((known_code(code), sheet.split_once('@').map(|(_, module)| module), fields.nth(2)?))
}

/// A finding without a signature is approved by its names, and then takes the stored hash.
pub(super) fn honour(findings: &mut Findings, approvals: &[ApprovedError], version: &str) {
    let stored = FxHashSet::from_iter(approvals.iter().map(|it| it.hash.as_str()));
    let by_names = approvals.iter().filter_map(|it| Some((placeless(&it.hash)?, &*it.hash)));
    let by_names = FxHashMap::from_iter(by_names);
    let mut unused = stored.clone();
    for finding in findings.list.iter_mut().filter(|it| it.severity != Severity::Consistency) {
        let find = |code: Option<u16>| -> Option<&str> {
            match code.filter(|_| finding.signature.is_some()) {
                Some(code) => spellings(code, finding).find_map(|it| stored.get(&*it).copied()),
                None => by_names
                    .get(&(code, finding.module.as_deref(), &names(&finding.names)))
                    .copied(),
            }
        };
        let hash = match finding.code {
            Some(code) => stored_codes(code, version).into_iter().map(Some).find_map(find),
            None => find(None),
        };
        if let Some(hash) = hash {
            unused.remove(hash);
            (finding.approved, finding.signature) = (true, Some(hash.to_owned()));
        }
    }
    if !unused.is_empty() {
        let (unused, stored) = (unused.len(), stored.len());
        findings.notes.push(format!("stored approvals that fit no finding: {unused} of {stored}"));
    }
}
