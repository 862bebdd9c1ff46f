//! The net classes and assembly variants of a board or schematic.

use eyrie_design::*;

use crate::access::{Context, Edit};
use crate::fault::{Fault, Outcome};
use crate::history::Handle;

pub(crate) fn classes<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<Class>> {
    cx.edit(|design| match &mut design.content {
        Content::Board(board) => Some(&mut board.classes),
        Content::Schematic(schematic) => Some(&mut schematic.classes),
        Content::Library(_) => None,
    })
}

pub(crate) fn variant_defs<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<VariantDef>> {
    cx.edit(|design| match &mut design.content {
        Content::Board(board) => Some(&mut board.variant_defs),
        Content::Schematic(schematic) => Some(&mut schematic.variant_defs),
        Content::Library(_) => None,
    })
}

/// A net class by number or name.
pub(crate) fn class(cx: &Context, text: &str) -> Outcome<u8> {
    let fits = |class: &&Class| text.parse() == Ok(class.number) || same_name(&class.name, text);
    let found = cx.design().classes().iter().find(fits).map(|class| class.number);
    found.or((text == "0").then_some(0)).ok_or_else(|| Fault::unknown("net class", text))
}
