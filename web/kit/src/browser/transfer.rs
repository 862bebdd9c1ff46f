//! Files and text on their way between the user and the page.

use eyrie_text::{MAX_FILE_SIZE, Unreadable};
use gloo_file::{Blob, FileReadError, ObjectUrl};
use gloo_timers::callback::Timeout;
use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlAnchorElement;

/// How long the browser has to start on a download.
const DOWNLOAD_START_MS: u32 = 60_000;

/// Why a file of the user's machine was not read.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("{}", Unreadable::TooLarge)]
    TooLarge,
    /// In the browser's words: the file has gone, changed or is locked.
    #[error("{0}")]
    Refused(String),
}

/// The content of a file that the user has picked or dropped.
pub async fn read_file(file: &web_sys::File) -> Result<Vec<u8>, ReadError> {
    use FileReadError::{NotFound, NotReadable, Security};
    if file.size() > MAX_FILE_SIZE as f64 {
        return Err(ReadError::TooLarge);
    }
    let content = gloo_file::futures::read_as_bytes(&file.clone().into()).await;
    content.map_err(|error| match error {
        NotFound(cause) | NotReadable(cause) | Security(cause) => ReadError::Refused(cause),
        other => ReadError::Refused(other.to_string()),
    })
}

/// Hands a file to the user.
pub fn download(name: &str, bytes: &[u8]) {
    // Without a type, some browsers add ".txt" to the name.
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    let link = document().create_element("a").expect("the tag is valid");
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_START_MS, move || drop(address)).forget();
}

/// Returns whether the browser allowed it.
pub async fn copy_text(text: &str) -> bool {
    // A page that is not served securely has no clipboard.
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
