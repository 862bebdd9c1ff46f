//! UNDO and REDO.

use crate::access::Desk;
use crate::fault::Outcome;
use crate::syntax::Args;

pub(crate) fn undo(cx: &mut Desk, args: &mut Args) -> Outcome {
    if args.skip("LIST") {
        return cx.needs_person("a step to be chosen");
    }
    if !cx.undo() {
        cx.warn("there is nothing to undo");
    }
    Ok(())
}

pub(crate) fn redo(cx: &mut Desk, _: &mut Args) -> Outcome {
    if !cx.redo() {
        cx.warn("there is nothing to redo");
    }
    Ok(())
}
