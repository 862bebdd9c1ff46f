//! Files as people really have them: encodings, kinds of file, the order of names, wildcards.

mod arguments;
mod calendar;
mod encoding;
mod identify;
mod order;
mod suffix;
mod wildcard;
pub mod xml;

pub use arguments::split_arguments;
pub use calendar::{Locale, Moment};
pub use encoding::{Charset, Decoded, Encoding, LineEnd, decode, decode_exact, normalize};
pub use identify::{FileKind, MAX_FILE_SIZE, Unreadable, identify, read_design, read_source};
pub use order::natural_cmp;
pub use suffix::{Form, Role, ULP, is_design, is_runnable, is_source, partner_path};
pub use wildcard::{has_wildcards, wildcard_match};
