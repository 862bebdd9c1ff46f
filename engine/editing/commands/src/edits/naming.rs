//! Names for new pads, pins, gates, elements and parts.

use eyrie_shapes::{DrawingId, Kind};

use crate::access::Context;
use crate::fault::{Fault, Outcome};
use crate::index::List;
use crate::names;
use crate::syntax::Word;

/// The name for the next object of a command, which counts up from the one given.
#[derive(Default)]
pub(crate) struct Naming {
    next: Option<String>,
    /// A name that was typed must be free; one that was counted gives way.
    is_given: bool,
}

impl Naming {
    pub fn give(&mut self, word: &Word) -> Outcome {
        let name = word.name();
        if !name.is_empty() {
            names::check(&name)?;
            *self = Self { next: Some(name), is_given: true };
        }
        Ok(())
    }

    pub fn is_given(&self) -> bool {
        self.is_given
    }

    pub fn take(&mut self, cx: &Context, prefix: &str) -> Outcome<String> {
        let lists = name_lists(cx);
        let is_taken = |name: &String| cx.lookup().is_taken(&lists, name);
        if let Some(name) = self.next.as_ref().filter(|name| self.is_given && is_taken(name)) {
            return Err(Fault::taken(name));
        }
        let counted = std::iter::successors(self.next.take(), |name| names::successor(name))
            .find(|name| !is_taken(name));
        *self = Self { next: counted.as_deref().and_then(names::successor), is_given: false };
        Ok(counted.unwrap_or_else(|| cx.lookup().unused_name(&lists, prefix)))
    }
}

/// The lists whose names a new pad, pin, gate, element or part must not repeat.
pub(crate) fn name_lists(cx: &Context) -> Vec<List> {
    let drawing = cx.document().drawing.unwrap_or_default();
    let kinds: &[_] = match drawing {
        DrawingId::Sheet { module, .. } => return vec![List::Parts(module)],
        DrawingId::Board => &[Kind::Element],
        DrawingId::Package(_) => &[Kind::Pad, Kind::Smd],
        DrawingId::Symbol(_) => &[Kind::Pin],
        DrawingId::DeviceSet(_) => &[Kind::Gate],
    };
    kinds.iter().map(|kind| List::top(drawing, *kind)).collect()
}
