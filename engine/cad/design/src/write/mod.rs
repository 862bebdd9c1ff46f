//! From the model back to a file.
//!
//! The design and its source are both turned into [`Node`]s. Where they agree the source's text is
//! copied, so that only what differs is written anew, and unknown tags and attributes survive.

mod drawing;
mod figure;
mod library;
mod node;
mod patch;
mod scan;

use eyrie_text::Charset;

use crate::Design;
use node::Builder;
use patch::Writer;

const PROLOG: &str =
    "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!DOCTYPE eagle SYSTEM \"eagle.dtd\">\n";

impl Design {
    /// The file, in the encoding that it was read in. A Fusion archive becomes plain XML.
    pub fn write(&self) -> Vec<u8> {
        self.source.encoding.encode_exact(&self.to_xml())
    }

    /// The XML. Whatever has not been edited is as in the source, byte for byte.
    pub fn to_xml(&self) -> String {
        let (text, encoding) = (self.source.text(), self.source.encoding);
        let builder = Builder { has_fusion_layers: text.contains("<layer number=\"304\"") };
        let new = builder.eagle(self);
        let original = Self::from_source(&self.source).ok();
        let old = original.as_ref().map(|original| builder.eagle(original));
        let is_narrow = encoding.charset == Charset::Windows1252;
        let mut writer = Writer::new(&self.source, old.as_ref(), is_narrow);
        match old.as_ref().zip(scan::children(text, 0..text.len()).first()) {
            Some((old, root)) => {
                writer.out.push_str(&text[..root.range.start]);
                writer.patch(old, &new, root.range.clone());
                writer.out.push_str(&text[root.range.end..]);
            }
            None => {
                writer.out.push_str(PROLOG);
                writer.fresh(&new, "\n");
                writer.out.push('\n');
            }
        }
        writer.out
    }
}
