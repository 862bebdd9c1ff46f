//! The engine as the page's services. Nothing here uses the browser, so the tests run natively.

mod archive;
mod ide;
mod pour;
mod preview;
mod run;
mod serve;
mod tutor;
mod view;

pub use archive::Archiver;
pub use eyrie_render::Picture;
pub use ide::Ide;
pub use pour::Pourer;
pub use preview::Previewer;
pub use run::Runner;
pub use serve::{Handler, Platform, Server, Worker};
pub use tutor::Tutor;
pub use view::View;
