//! A scene as pixels, PNG or SVG, and what lies under a point.
//!
//! This crate knows nothing of designs. It has a rasteriser of its own because a board is several
//! hundred thousand short round-ended lines, which general path renderers outline one by one.

mod arc;
mod coverage;
mod index;
mod look;
mod pattern;
mod pick;
mod picture;
mod png;
mod svg;
mod trace;

pub use index::IndexedScene;
pub use look::Look;
pub use picture::{Bands, Ink, Picture, PictureTooLarge};
pub use png::PngWriter;
pub use svg::svg;
