//! The content of a design file, as plain data.

mod board;
mod drawing;
mod figure;
mod keyword;
pub mod layer;
mod library;
mod schematic;
mod source;
mod unit;

pub use board::*;
pub use drawing::*;
pub use figure::*;
pub use keyword::*;
pub use library::*;
pub use schematic::*;
pub use source::*;
pub use unit::*;
