//! Why a command is refused.

use eyrie_host::FileError;

pub(crate) type Outcome<T = ()> = Result<T, Fault>;

/// What it displays becomes the cause of a `Refusal`.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Fault {
    /// Nothing of this kind has this name.
    #[error("unknown {0} {1}")]
    Unknown(&'static str, String),
    #[error("the name {0} already exists")]
    Taken(String),
    #[error("unexpected parameter {0}")]
    Unexpected(String),
    #[error("this works only in {places}, not in {here}")]
    WrongEditor { places: &'static str, here: &'static str },
    /// The host has failed or refused.
    #[error("cannot {verb} {path}: {cause}")]
    File { verb: &'static str, path: String, cause: FileError },
    /// What only the person who wrote the command can act on.
    #[error("{0}")]
    Other(String),
}

impl Fault {
    pub fn unknown(what: &'static str, name: &str) -> Self {
        Self::Unknown(what, name.to_owned())
    }

    pub fn taken(name: &str) -> Self {
        Self::Taken(name.to_owned())
    }
}

impl From<&str> for Fault {
    fn from(words: &str) -> Self {
        Self::Other(words.to_owned())
    }
}

/// A [`Fault::Other`], written like `format!`.
macro_rules! fault {
    ($($words:tt)+) => { $crate::fault::Fault::Other(format!($($words)+)) };
}
