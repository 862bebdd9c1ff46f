//! The group, and the assembly variant.

use crate::call::{Call, Outcome};
use crate::table::{Builtin, function};

/// What walking an object that may hold others is charged, in bytes of work.
const WALK_COST: usize = 800;

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "int ingroup(any object)",
        "Whether the object, or any part of it, is in the group. A wire has a bit for each end, and a rectangle one for each corner.",
        |call| {
            call.pay(WALK_COST);
            Ok(call.state.world.in_group(call.object(0)?).into())
        },
    ),
    function(
        "void setgroup(any object[, int flags])",
        "Adds the object and all that it holds to the group; with `flags`, only those of its points.",
        |call| {
            let (object, points) = (call.object(0)?, call.optional_int(1).unwrap_or(0));
            call.pay(WALK_COST);
            call.state.world.set_group(object, points);
            Ok(().into())
        },
    ),
    function(
        "void clrgroup(any object)",
        "Takes the object and all that it holds out of the group.",
        |call| {
            let object = call.object(0)?;
            call.pay(WALK_COST);
            call.state.world.clear_group(object);
            Ok(().into())
        },
    ),
    function(
        "string variant()",
        "The name of the assembly variant in use. Empty for the default one.",
        |call| Ok(call.state.world.variant().into()),
    ),
    function(
        "int setvariant(string name)",
        "Shows the design in another assembly variant until the program ends. Returns 0 if there is no such variant.",
        set_variant,
    ),
];

fn set_variant(call: &mut Call) -> Outcome {
    let name = call.text(0);
    call.pay(WALK_COST);
    Ok(call.state.world.set_variant(name.as_str()).into())
}
