//! What an editor must know of a language on every key, and so cannot ask a worker for.

use std::ops::Range;

/// What the lines above have left open, such as a comment. It is 0 at the start of a file, and
/// otherwise means what the language wants it to.
pub type LineState = u8;

/// A language's words and delimiters. The page links this and nothing else of a language, so it
/// must not reach the compiler.
pub trait Lexicon: Sync {
    /// The name that the list of suffixes gives the language.
    fn name(&self) -> &'static str;

    /// The bytes of a line that have a colour, in order and apart. The line has no line end, and
    /// `state` is moved on to the next.
    fn colour_line(&self, state: &mut LineState, line: &str) -> Vec<(Range<usize>, Colour)>;

    /// What starts a comment that ends with its line.
    fn line_comment(&self) -> &'static str {
        "//"
    }

    /// What starts and what ends any other comment.
    fn block_comment(&self) -> [&'static str; 2] {
        ["/*", "*/"]
    }

    /// A regular expression for what completion replaces.
    fn word_pattern(&self) -> &'static str {
        r"\w+"
    }

    /// What opens the list of completions, apart from the start of a word.
    fn completion_triggers(&self) -> &'static [char] {
        &['.']
    }
}

/// What a piece of source is coloured as. Semantic tokens number these in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Comment,
    Keyword,
    Type,
    Directive,
    Number,
    String,
    Function,
    Member,
    Builtin,
    Constant,
}

impl Colour {
    /// In the order of their numbers.
    pub const ALL: [Self; 10] = [
        Self::Comment,
        Self::Keyword,
        Self::Type,
        Self::Directive,
        Self::Number,
        Self::String,
        Self::Function,
        Self::Member,
        Self::Builtin,
        Self::Constant,
    ];

    /// As styles spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Comment => "comment",
            Self::Keyword => "keyword",
            Self::Type => "type",
            Self::Directive => "directive",
            Self::Number => "number",
            Self::String => "string",
            Self::Function => "function",
            Self::Member => "member",
            Self::Builtin => "builtin",
            Self::Constant => "constant",
        }
    }
}
