//! The course, the reference and the gallery. A worker of their own reads and renders their
//! content, so that none of it counts towards the page's first download.

mod contents;
mod course;
mod desk;
mod gallery;
mod lesson;
mod progress;
mod reference;
mod teacher;
mod tutor;
mod verdict;

pub use course::course;
pub use gallery::gallery;
pub use reference::reference;
pub use tutor::provide;
