//! Requests to web servers. Whoever drives the run sends them, if the user allows it.

use base64::Engine;
use sha1_smol::Sha1;

use super::files::deliver;
use super::strings::paid_text;
use crate::call::{Call, Outcome, ask};
use crate::table::{Builtin, function};
use crate::{NetRequest, Reply, Request};

const DEFAULT_TIMEOUT_SECONDS: u32 = 20;
const DEFAULT_CONTENT_TYPE: &str = "text/html; charset=utf-8";

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "int netget(string &lines[], string url[, int timeout])",
        "Fetches `url`, one line to an element, and returns the number of lines, or -1. `timeout` is in seconds.",
        get,
    ),
    function(
        "int netget(char &bytes[], string url[, int timeout])",
        "Fetches `url` byte for byte, and returns the number of bytes, or -1.",
        get,
    ),
    function(
        "int netget(string &text, string url[, int timeout])",
        "Fetches `url` into one string, and returns its length, or -1.",
        get,
    ),
    function(
        "int netpost(string &lines[], string url, string data[, int timeout[, string type]])",
        "Posts `data` to `url`, stores the response line by line, and returns the number of lines, or -1. `type` is the content type of `data`.",
        post,
    ),
    function(
        "int netpost(char &bytes[], string url, string data[, int timeout[, string type]])",
        "Posts `data` to `url`, stores the response byte for byte, and returns the number of bytes, or -1.",
        post,
    ),
    function(
        "int netpost(string &text, string url, string data[, int timeout[, string type]])",
        "Posts `data` to `url`, stores the response in one string, and returns its length, or -1.",
        post,
    ),
    function(
        "string neterror()",
        "Why the last `netget` or `netpost` failed. Empty if it worked.",
        |call| Ok(call.state.memory.net_error.as_str().into()),
    ),
    function(
        "string fdlsignature(string s, string key)",
        "The signature that Farnell's DesignLink service asks for: HMAC-SHA1 of `s`, in Base64.",
        |call| {
            let code = hmac_sha1(paid_text(call, 0).as_bytes(), paid_text(call, 1).as_bytes());
            Ok(base64::prelude::BASE64_STANDARD.encode(code).into())
        },
    ),
];

fn get(call: &mut Call) -> Outcome {
    send(call, None, call.optional_int(2))
}

fn post(call: &mut Call) -> Outcome {
    let given = call.optional_text(4);
    let content_type = if given.is_empty() { DEFAULT_CONTENT_TYPE } else { given.as_str() };
    let content = (content_type.to_owned(), call.text(2).as_bytes().to_vec());
    send(call, Some(content), call.optional_int(3))
}

fn send(call: &mut Call, post: Option<(String, Vec<u8>)>, timeout: Option<i32>) -> Outcome {
    let Some(Reply::Net(response)) = call.reply() else {
        let timeout = timeout.filter(|seconds| *seconds > 0).map(i32::unsigned_abs);
        let timeout_seconds = timeout.unwrap_or(DEFAULT_TIMEOUT_SECONDS);
        let url = call.text(1).as_str().trim().to_owned();
        return ask(Request::Net(NetRequest { url, post, timeout_seconds }));
    };
    call.state.memory.net_error = response.as_ref().err().cloned().unwrap_or_default();
    match response {
        Ok(body) => deliver(call, &body),
        Err(_) => deliver(call, &[]).map(|_| (-1).into()),
    }
}

fn hmac_sha1(message: &[u8], key: &[u8]) -> [u8; 20] {
    let mut block = [0; 64];
    match block.get_mut(..key.len()) {
        Some(start) => start.copy_from_slice(key),
        None => block[..20].copy_from_slice(&Sha1::from(key).digest().bytes()),
    }
    let hash = |pad: u8, content: &[u8]| {
        let mut hasher = Sha1::from(block.map(|byte| byte ^ pad));
        hasher.update(content);
        hasher.digest().bytes()
    };
    hash(0x5c, &hash(0x36, message))
}
