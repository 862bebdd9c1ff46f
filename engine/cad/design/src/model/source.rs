//! Where in its file an object came from. Tags and attributes that the model does not know stay in
//! that text, so that a writer can carry them over.

use std::fmt;
use std::hash::Hasher;
use std::ops::Range;
use std::sync::Arc;

use eyrie_text::Encoding;

/// The XML that a design was read from. Empty for a design that was made from nothing.
#[derive(Clone, Default)]
pub struct Source {
    text: Arc<String>,
    id: u32,
    pub encoding: Encoding,
}

impl Source {
    pub fn new(text: String, encoding: Encoding) -> Self {
        let mut hasher = rustc_hash::FxHasher::default();
        hasher.write(text.as_bytes());
        Self { id: hasher.finish() as u32 | 1, text: Arc::new(text), encoding }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn span(&self, range: Range<usize>) -> Span {
        Span { source: self.id, start: range.start as u32, end: range.end as u32 }
    }

    /// The bytes of an object's element, from `<` to the last `>`. `None` for an object that is
    /// new, or that was read from another text.
    pub fn range(&self, span: Span) -> Option<Range<usize>> {
        (span.source == self.id && span.end > 0).then_some(span.start as usize..span.end as usize)
    }
}

/// Names an object for as long as it exists, whatever is done to it or to the objects around it,
/// and again when its deletion is undone. No two objects of a drawing have the same one, unless
/// they were built by hand with the default [`Span`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct ObjectId(u64);

/// The place of an object in a [`Source`]. The default is that of a new object.
#[derive(Clone, Copy, Default)]
pub struct Span {
    source: u32,
    start: u32,
    end: u32,
}

impl Span {
    /// For a new object that is to be told from other new objects.
    pub const fn numbered(number: u32) -> Self {
        Self { source: 0, start: number, end: 0 }
    }

    /// The id of the object that has this span.
    pub fn id(self) -> ObjectId {
        ObjectId(u64::from(self.source) << 32 | u64::from(self.start))
    }

    /// The [`ObjectId`] as a number.
    pub fn identity(self) -> u64 {
        self.id().0
    }
}

/// Objects compare by content alone, so any two spans are equal.
impl PartialEq for Span {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Designs compare by content alone, so any two sources are equal.
impl PartialEq for Source {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("_")
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("_")
    }
}
