//! The engine behind the page, as services. Each runs in a Web Worker of its own.

mod serve;

pub use serve::{Handler, Responder, emit, now_ms, serve, service_name};
