//! Reading the files of a course, which may not all have arrived yet.

use std::sync::Arc;

use eyrie_host::Host;
use eyrie_language::learning::File;
use eyrie_text::{Charset, Role};
use serde::de::DeserializeOwned;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// Whoever can fetch these paths should do so, and ask again.
    #[error("{} is missing", .0.join(" and "))]
    Missing(Vec<String>),
    #[error("{file}: {cause}")]
    Invalid { file: String, cause: String },
}

pub(crate) fn invalid<T>(file: &str, cause: impl ToString) -> Result<T, Error> {
    Err(Error::Invalid { file: file.to_owned(), cause: cause.to_string() })
}

/// Names all that are missing at once, so that they can be fetched together.
pub(crate) fn require(host: &dyn Host, paths: &[String]) -> Result<(), Error> {
    let mut missing: Vec<_> =
        paths.iter().filter(|path| host.entry(path).is_none()).cloned().collect();
    missing.sort();
    missing.dedup();
    if missing.is_empty() { Ok(()) } else { Err(Error::Missing(missing)) }
}

pub(crate) fn file(host: &dyn Host, path: &str, name: &str) -> Result<File, Error> {
    require(host, &[path.to_owned()])?;
    let bytes = host.read(path).or_else(|cause| invalid(path, cause))?;
    Ok(File { name: name.to_owned(), bytes: Arc::new(bytes) })
}

pub(crate) fn text(host: &dyn Host, path: &str) -> Result<String, Error> {
    let bytes = file(host, path, "")?.bytes;
    let decoded = eyrie_text::read_source(&bytes).or_else(|cause| invalid(path, cause))?;
    // Programs are read as EAGLE reads them. Prose may be in any of a dozen code pages.
    let is_program = matches!(Role::of(path), Some(Role::Program(_)));
    if decoded.encoding.charset == Charset::Windows1252 && !is_program {
        return invalid(path, "it is not Unicode; save it as UTF-8");
    }
    Ok(decoded.text)
}

pub(crate) fn table<T: DeserializeOwned>(host: &dyn Host, path: &str) -> Result<T, Error> {
    let text = text(host, path)?;
    toml::from_str(&text).or_else(|error: toml::de::Error| {
        let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or("");
        invalid(path, format!("line {}: {}", before.matches('\n').count() + 1, error.message()))
    })
}

/// Whether a name can stand in an address and a path, and leads nowhere else.
pub(crate) fn is_plain_name(name: &str) -> bool {
    let is_plain = |letter: char| letter.is_alphanumeric() || "-_.".contains(letter);
    name.len() <= 100 && name.starts_with(char::is_alphanumeric) && name.chars().all(is_plain)
}

pub(crate) const PLAIN_NAME: &str =
    "use up to 100 letters, digits, '-', '_' and '.', starting with a letter or digit";
