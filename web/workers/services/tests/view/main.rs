#![cfg(test)]

mod inspecting;
mod showing;

use std::sync::Arc;

use eyrie_protocol::view::{Blob, Look, Reply, Request, Source, Subject, Summary};
use eyrie_services::View;

const BOARD: &str = include_str!("../../../../../public/samples/blinker.brd");
const SCHEMATIC: &str = include_str!("../../../../../public/samples/blinker.sch");
const LIBRARY: &str = include_str!("../../../../../public/samples/blinker.lbr");

fn source(key: u32, text: &str) -> Source {
    Source {
        path: "/blinker".into(),
        key,
        bytes: Some(Blob(Arc::new(text.into()))),
        last_change: String::new(),
    }
}

fn subject(text: &str) -> Subject {
    Subject { design: Some(source(1, text)), ..Subject::default() }
}

fn show(view: &mut View, subject: Subject) -> Summary {
    match view.answer(Request::Show(Look::default(), Box::new(subject))).0 {
        Reply::Shown(summary) => summary,
        other => panic!("{other:?}"),
    }
}

fn showing(subject: Subject) -> View {
    let mut view = View::default();
    show(&mut view, subject);
    view
}
