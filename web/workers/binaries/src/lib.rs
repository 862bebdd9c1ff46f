//! The engine behind the page, as services. Each runs in a Web Worker of its own.

mod ide;
mod run;
mod serve;
mod view;

pub use ide::Assistant;
pub use run::Runner;
pub use serve::{Handler, Responder, emit, now_ms, serve, serve_with, service_name};
pub use view::Pourer;
