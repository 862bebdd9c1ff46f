//! The builtin constants, variables and functions, a topic to a file.

mod characters;
mod environment;
mod files;
mod lookup;
mod maths;
mod network;
mod number;
mod pattern;
mod selection;
mod sort;
mod strings;
mod time;
mod units;
mod xml;

use eyrie_host::Channel;
use eyrie_vm::Str;
use rustc_hash::FxHashSet;

use crate::call::{Call, Outcome};
use crate::table::Topic;

pub(crate) const TOPICS: &[Topic] = &[
    Topic { name: "Strings", builtins: strings::BUILTINS },
    Topic { name: "Characters", builtins: characters::BUILTINS },
    Topic { name: "Mathematics", builtins: maths::BUILTINS },
    Topic { name: "Sorting", builtins: sort::BUILTINS },
    Topic { name: "Tables", builtins: lookup::BUILTINS },
    Topic { name: "Files", builtins: files::BUILTINS },
    Topic { name: "Units and colours", builtins: units::BUILTINS },
    Topic { name: "Groups and variants", builtins: selection::BUILTINS },
    Topic { name: "Time", builtins: time::BUILTINS },
    Topic { name: "XML", builtins: xml::BUILTINS },
    Topic { name: "Network", builtins: network::BUILTINS },
    Topic { name: "Environment", builtins: environment::BUILTINS },
];

/// A loop could otherwise fill the console, and the memory, with warnings.
const MAX_WARNINGS: usize = 100;
/// In characters.
const MAX_QUOTED: usize = 200;
/// What a request to the host is charged, in bytes of work.
const HOST_COST: usize = 16_000;

/// What these builtins remember during a run.
#[derive(Default)]
pub(crate) struct Memory {
    /// The host's clock when the run began.
    pub started_ms: i64,
    net_error: String,
    patterns: strings::Patterns,
    /// Programs ask many questions of one text, so the last one stays parsed.
    xml: Option<(Str, xml::Parsed)>,
    warnings: FxHashSet<String>,
}

/// Tells the user of something that does not end the run, unless it was told before.
pub(crate) fn warn(call: &mut Call, message: String) {
    let warnings = &mut call.state.memory.warnings;
    if warnings.len() < MAX_WARNINGS && !warnings.contains(&message) {
        call.host.show(Channel::Warning, &message);
        warnings.insert(message);
        if warnings.len() == MAX_WARNINGS {
            call.host.show(Channel::Note, "further warnings of this run are not shown");
        }
    }
}

/// The start of a program's text, for a message.
fn excerpt(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Replaces the contents of the string array in argument 0, and returns their number.
fn fill_texts(call: &mut Call, texts: &mut dyn Iterator<Item = &str>) -> Outcome {
    let array = call.texts(0);
    array.fill(texts.map(Str::from))?;
    let count = array.items().len();
    call.pay(count.saturating_mul(32));
    Ok(count.into())
}
