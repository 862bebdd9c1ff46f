//! Requests to other servers.

use std::pin::pin;

use futures::future::{Either, select};
use gloo_timers::future::TimeoutFuture;
use js_sys::{Promise, TypeError, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AbortController, Headers, ReadableStreamDefaultReader, ReferrerPolicy, RequestCredentials,
    RequestInit, RequestRedirect, Response, ResponseType, Url,
};

use super::{base64, describe, field};

const MAX_BYTES: usize = 128 << 20;

/// Why a request brought no answer.
#[derive(Debug, thiserror::Error)]
pub enum NetworkError {
    #[error("the address must start with https:// or http://")]
    NotWeb,
    /// A browser does not tell a page which of the two it was.
    #[error("the server cannot be reached, or does not allow requests from web pages (CORS)")]
    Unreachable,
    #[error("the request timed out after {0} s")]
    TimedOut(u32),
    #[error(
        "the server redirects to another address, which a browser does not reveal; use the final address"
    )]
    Redirected,
    #[error("the server answered HTTP {}", format!("{status} {text}").trim_end())]
    Refused { status: u16, text: String },
    #[error("the answer is larger than the limit of {} MB", MAX_BYTES >> 20)]
    TooLarge,
    /// In the browser's words, as for a malformed address.
    #[error("{0}")]
    Other(String),
}

impl From<JsValue> for NetworkError {
    fn from(error: JsValue) -> Self {
        Self::Other(describe(&error))
    }
}

/// Asks another server, with no cookies and no referrer; `post` is a content type and a body. The
/// time-out counts silence. Dropping the future ends the request.
pub async fn http_request(
    url: &str,
    post: Option<(String, Vec<u8>)>,
    timeout_seconds: u32,
    follows_redirects: bool,
) -> Result<Vec<u8>, NetworkError> {
    if !is_web_address(url) {
        return Err(NetworkError::NotWeb);
    }
    let (address, headers, options) = (Url::new(url)?, Headers::new()?, RequestInit::new());
    move_credentials(&address, &headers)?;
    if let Some((content_type, body)) = post {
        if !content_type.is_empty() {
            headers.set("Content-Type", &content_type)?;
        }
        options.set_method("POST");
        options.set_body(&Uint8Array::from(&body[..]));
    }
    let abort = AbortOnDrop(AbortController::new()?);
    options.set_headers(&headers);
    options.set_signal(Some(&abort.0.signal()));
    options.set_credentials(RequestCredentials::Omit);
    options.set_referrer_policy(ReferrerPolicy::NoReferrer);
    if !follows_redirects {
        options.set_redirect(RequestRedirect::Manual);
    }
    let asked = window().fetch_with_str_and_init(&address.href(), &options);
    let response: Response = within(timeout_seconds, asked).await?.unchecked_into();
    if response.type_() == ResponseType::Opaqueredirect {
        Err(NetworkError::Redirected)
    } else if response.ok() {
        read_body(&response, timeout_seconds).await
    } else {
        Err(NetworkError::Refused { status: response.status(), text: response.status_text() })
    }
}

pub(crate) fn is_web_address(address: &str) -> bool {
    let is_web = |scheme: &str| matches!(scheme.to_ascii_lowercase().as_str(), "http" | "https");
    address.split_once("://").is_some_and(|(scheme, _)| is_web(scheme))
}

struct AbortOnDrop(AbortController);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// `fetch` refuses an address with a user and a password.
fn move_credentials(address: &Url, headers: &Headers) -> Result<(), JsValue> {
    if address.username().is_empty() {
        return Ok(());
    }
    // `unescape` gives a character for each byte, but would also take `%u` for an escape.
    let escaped = format!("{}:{}", address.username(), address.password()).replace("%u", "%25u");
    let bytes: Vec<_> = js_sys::unescape(&escaped).iter().map(|unit| unit as u8).collect();
    address.set_username("");
    address.set_password("");
    headers.set("Authorization", &format!("Basic {}", base64(&bytes)))
}

async fn read_body(response: &Response, timeout_seconds: u32) -> Result<Vec<u8>, NetworkError> {
    let promised = response.headers().get("Content-Length")?;
    if promised.and_then(|size| size.parse::<u64>().ok()) > Some(MAX_BYTES as u64) {
        return Err(NetworkError::TooLarge);
    }
    let Some(body) = response.body() else { return Ok(Vec::new()) };
    let reader = ReadableStreamDefaultReader::new(&body)?;
    // The pieces stay outside until the size is known, as WebAssembly's memory never shrinks.
    let (mut pieces, mut size) = (Vec::new(), 0);
    while let Ok(piece) =
        field(&within(timeout_seconds, reader.read()).await?, "value").dyn_into::<Uint8Array>()
    {
        size += piece.length() as usize;
        if size > MAX_BYTES {
            return Err(NetworkError::TooLarge);
        }
        pieces.push(piece);
    }
    let mut bytes = Vec::with_capacity(size);
    pieces.iter().for_each(|piece| bytes.extend(piece.to_vec()));
    Ok(bytes)
}

async fn within(seconds: u32, step: Promise) -> Result<JsValue, NetworkError> {
    // A longer delay overflows the browser's timer, which then fires at once.
    let silence = TimeoutFuture::new(seconds.saturating_mul(1000).min(i32::MAX as u32));
    match select(pin!(JsFuture::from(step)), silence).await {
        Either::Left((Err(error), _)) if error.is_instance_of::<TypeError>() => {
            Err(NetworkError::Unreachable)
        }
        Either::Left((outcome, _)) => Ok(outcome?),
        Either::Right(_) => Err(NetworkError::TimedOut(seconds)),
    }
}
