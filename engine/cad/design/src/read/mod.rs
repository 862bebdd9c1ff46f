//! From a file to the model. What the model does not know is skipped, and stays in the source.

mod archive;
mod board;
mod drawing;
mod figure;
mod library;
mod schematic;
mod value;

use eyrie_text::{Encoding, Unreadable};

use crate::xml::Reader;
use crate::{Design, Source};

pub use archive::is_archive;

/// Each message continues a sentence that names the file: "cannot read x.brd: ...".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error("the archive is damaged ({0}); copy or download it again")]
    DamagedArchive(String),
    #[error("line {line}: {cause}")]
    Invalid { line: usize, cause: String },
}

impl Design {
    /// Reads a `.brd`, `.sch` or `.lbr` of EAGLE 6 or later, or Fusion's zipped form of one.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        let decoded = if is_archive(bytes) {
            eyrie_text::read_design(&archive::unpack(bytes)?)?
        } else {
            eyrie_text::read_design(bytes)?
        };
        Self::from_source(&Source::new(decoded.text, decoded.encoding))
    }

    /// Reads XML that is already text.
    pub fn parse(xml: &str) -> Result<Self, ReadError> {
        let xml = xml.trim_start_matches('\u{feff}');
        Self::from_source(&Source::new(xml.to_owned(), Encoding::default()))
    }

    /// The design as its source has it, before any edit.
    pub fn from_source(source: &Source) -> Result<Self, ReadError> {
        let mut xml = Reader::new(source);
        if xml.root()? != "eagle" {
            return Err(Unreadable::NotADesign.into());
        }
        let design = drawing::eagle(&mut xml)?;
        xml.expect_end()?;
        Ok(Self { source: source.clone(), ..design })
    }
}
