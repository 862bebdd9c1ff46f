//! What the browser offers, in plain Rust terms.

mod assets;
mod events;
mod network;
mod preferences;
mod transfer;
mod values;
pub(crate) mod worker;

pub use assets::{Bundle, asset_url, assets_in, fetch_asset};
pub use events::{first_event, intercept, listen};
pub use gloo_timers::future::sleep;
pub(crate) use network::is_web_address;
pub use network::{NetworkError, http_request};
pub use preferences::{preference, preference_names, remove_preference, set_preference};
pub use transfer::{ReadError, copy_text, download, read_file};
pub(crate) use values::base64;
pub use values::{describe, field, object, settle};

/// Milliseconds since 1970.
pub fn now_ms() -> f64 {
    js_sys::Date::now()
}
