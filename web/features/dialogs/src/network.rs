//! `netget` and `netpost`: nothing is sent to a host before the user has allowed it.

use eyrie_kit::browser::http_request;
use eyrie_language::dialog::{Icon, MessageBox};
use eyrie_protocol::run::{Answer, NetRequest};
use leptos::prelude::*;
use web_sys::Url;

use crate::message::message_box;
use crate::stack::Stack;

/// How much of an address or of posted data the question shows, in characters.
const EXCERPT: usize = 300;

fn host_of(url: &str) -> Result<String, String> {
    let parsed = Url::new(url).map_err(|_| format!("'{url}' is not a web address"))?;
    match parsed.protocol().as_str() {
        "http:" | "https:" => Ok(parsed.host()),
        other => Err(format!("only http: and https: addresses can be fetched, not {other}")),
    }
}

pub fn consider(request: NetRequest, stack: Stack) {
    let refuse = |cause| stack.answer(Answer::Net(Err(cause)));
    let host = match host_of(&request.url) {
        Ok(host) => host,
        Err(cause) => return refuse(cause),
    };
    let decision = stack.hosts.read_value().iter().find(|(known, _)| *known == host).cloned();
    match decision {
        None => stack.ask_permission(request),
        Some((_, false)) => refuse(format!("access to {host} was not allowed")),
        Some((_, true)) => stack.answer_later(async move {
            // A redirect could lead to a host that the user has not allowed.
            let answer = http_request(&request.url, request.post, request.timeout_seconds, false);
            Answer::Net(answer.await.map_err(|cause| cause.to_string()))
        }),
    }
}

pub fn permission(request: NetRequest, stack: Stack) -> AnyView {
    let host = host_of(&request.url).unwrap_or_default();
    let excerpt = |text: &str| match text.char_indices().nth(EXCERPT) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    };
    // The first line holds no tag, so the whole text is shown as it is.
    let mut text = format!("Let this program talk to {host} until it ends?\n\n");
    text += &match &request.post {
        None => format!("It asks for {}", excerpt(&request.url)),
        Some((_, body)) => {
            let data = excerpt(&String::from_utf8_lossy(body));
            format!("It sends {} bytes to {}\n\n{data}", body.len(), excerpt(&request.url))
        }
    };
    let message = MessageBox {
        icon: Some(Icon::Warning),
        text,
        ..MessageBox::new("", ["Allow", "+-Refuse"])
    };
    message_box("Network access", message, move |button| {
        if stack.dismiss() {
            stack.hosts.write_value().push((host.clone(), button == 0));
            consider(request.clone(), stack);
        }
    })
}
