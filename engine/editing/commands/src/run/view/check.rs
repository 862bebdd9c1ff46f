//! DRC, ERC and ERRORS. Their findings hold until the design is edited.

use std::sync::Arc;

use eyrie_checks::{Findings, Scope, check_board, check_schematic};
use eyrie_text::Role;

use crate::access::{Context, View};
use crate::fault::Outcome;
use crate::syntax::Args;

/// How many findings ERRORS lists for one design.
const MAX_LISTED: usize = 40;

/// They would choose an area or open a dialog, which changes no design.
fn leave_out(cx: &Context, args: &mut Args) {
    if !args.is_empty() {
        args.take_all();
        cx.note(&format!("{} takes the whole design, and leaves out its parameters", cx.command()));
    }
}

fn report(cx: &mut Context, document: usize, findings: Findings) {
    cx.note(&format!("{}: {}", cx.command(), findings.tally("")));
    findings.notes.iter().for_each(|note| cx.note(note));
    cx.set_findings(document, Some(findings));
}

/// As in EAGLE, it takes the air wires as they are, and the layers that show.
pub(crate) fn drc(cx: &mut Context, args: &mut Args) -> Outcome {
    if cx.design().board().is_none() {
        args.take_all();
        cx.note("DRC is skipped: only a board has design rules");
        return Ok(());
    }
    leave_out(cx, args);
    let design = Arc::clone(cx.document().design());
    let findings = check_board(&design, cx.copper().complete(), Scope::AsShown);
    report(cx, cx.current(), findings);
    Ok(())
}

pub(crate) fn erc(cx: &mut View, args: &mut Args) -> Outcome {
    leave_out(cx, args);
    let state = cx.state();
    let Some(schematic) = state.in_current_pair(Role::Schematic) else {
        cx.note("ERC is skipped: no schematic is open");
        return Ok(());
    };
    let board = state.in_current_pair(Role::Board).map(|index| &**state.documents[index].design());
    let findings = check_schematic(state.documents[schematic].design(), board);
    report(cx, schematic, findings);
    Ok(())
}

pub(crate) fn errors(cx: &mut View, args: &mut Args) -> Outcome {
    let pair = cx.state().current_pair();
    if args.next_if(|word| word.keyword(&[((), "clear")])).is_some() {
        pair[0].inspect(|current| cx.set_findings(*current, None));
        return Ok(());
    }
    leave_out(cx, args);
    let checked = Vec::from_iter(pair.into_iter().filter_map(|index| cx.state().findings(index?)));
    if checked.is_empty() {
        cx.note("ERRORS has nothing to list: DRC or ERC has not run since the last edit");
    }
    for findings in checked {
        let mut open = findings.list.iter().filter(|finding| !finding.approved);
        open.by_ref().take(MAX_LISTED).for_each(|finding| cx.note(&finding.to_string()));
        if let more @ 1.. = open.count() {
            cx.note(&format!("and {more} more, which `errors()` gives a program"));
        }
    }
    Ok(())
}
