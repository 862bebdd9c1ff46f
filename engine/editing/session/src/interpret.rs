//! What an answer such as `OK`, `Fill areas=off` or `file=out.txt` means to a dialog.

use eyrie_host::path;
use eyrie_language::dialog::{
    Caption, Dialog, Event, FilePurpose, Kind, WidgetId, is_rich, plain_text,
};
use eyrie_language::{Reply, Request};

use crate::AnswerError;

/// The reply that an answer stands for, if it fits the request. An empty one is the default.
pub fn interpret(request: &Request, answer: &str) -> Result<Option<Reply>, AnswerError> {
    if answer.is_empty() {
        return Ok(Some(default_reply(request)));
    }
    let exact: Likeness = |label, wanted| tidy(label) == tidy(wanted);
    let caseless: Likeness =
        |label, wanted| tidy(label).to_lowercase() == tidy(wanted).to_lowercase();
    let invalid = |expected| AnswerError::Invalid { answer: answer.to_owned(), expected };
    Ok(match request {
        Request::File(_) => {
            let path = answer.strip_prefix("file=");
            path.map(|path| Reply::Path((!path.is_empty()).then(|| path.to_owned())))
        }
        Request::Message(message) => [exact, caseless].into_iter().find_map(|is_like| {
            let mut labels = message.buttons.iter().map(|button| &button.caption.text);
            labels.position(|label| is_like(label, answer)).map(Reply::Button)
        }),
        Request::Dialog(dialog) => {
            // `file=` is meant for a file dialog, and not for a field labelled "File".
            let likenesses =
                if answer.starts_with("file=") { &[exact][..] } else { &[exact, caseless] };
            let event = likenesses.iter().find_map(|is_like| event(dialog, answer, *is_like));
            event.transpose().map_err(invalid)?.map(Reply::Event)
        }
        _ => None,
    })
}

pub(crate) fn default_reply(request: &Request) -> Reply {
    match request {
        Request::Message(message) => Reply::Button(message.default_button()),
        Request::Dialog(dialog) => {
            Reply::Event(dialog.default_button().map_or(Event::Close, Event::Activate))
        }
        Request::File(dialog) => {
            let name = path::name(&dialog.start);
            Reply::Path(match dialog.purpose {
                FilePurpose::Folder => Some(path::resolve("/", &dialog.start)),
                FilePurpose::Save if !name.is_empty() && !name.contains(['*', '?']) => {
                    Some(dialog.start.clone())
                }
                _ => None,
            })
        }
        Request::Redisplay(_) | Request::Sleep { .. } => Reply::Done,
        Request::Net(_) => Reply::Net(Err("the network is not allowed".to_owned())),
        Request::System { .. } => Reply::Status(1),
    }
}

type Likeness = fn(&str, &str) -> bool;

/// A label without what nobody would type: its padding and its final colon.
fn tidy(label: &str) -> String {
    let words: Vec<_> = label.trim().trim_end_matches(':').split_whitespace().collect();
    words.join(" ").replace('…', "...")
}

/// A label's text as it is shown.
pub(crate) fn label_text(text: &str) -> String {
    if is_rich(text) { Caption::parse(&plain_text(text)).text } else { Caption::parse(text).text }
}

/// Every widget, with those on the tabs that are shown first.
fn by_visibility(dialog: &Dialog) -> Vec<WidgetId> {
    let mut is_hidden = vec![false; dialog.widgets.len()];
    for (id, widget) in dialog.widgets.iter().enumerate() {
        for (at, child) in widget.children.iter().enumerate() {
            is_hidden[*child] =
                is_hidden[id] || matches!(widget.kind, Kind::Tabs { selected } if selected != at);
        }
    }
    let mut ids: Vec<_> = (0..is_hidden.len()).collect();
    ids.sort_by_key(|id| is_hidden[*id]);
    ids
}

/// The error says what the field would take.
fn event(dialog: &Dialog, answer: &str, is_like: Likeness) -> Option<Result<Event, String>> {
    let ids = by_visibility(dialog);
    let activation = ids.iter().find_map(|id| match &dialog.widgets[*id].kind {
        Kind::Button(eyrie_language::dialog::Button { caption, .. })
        | Kind::Radio { caption, .. } => (is_like(&caption.text, answer)
            || answer == format!("#{id}"))
        .then_some(Event::Activate(*id)),
        Kind::Tabs { .. } => {
            let titles = choices(dialog, *id);
            titles.iter().position(|title| is_like(title, answer)).map(|at| Event::Select(*id, at))
        }
        _ => None,
    });
    activation.map(Ok).or_else(|| {
        answer.match_indices('=').find_map(|(at, _)| {
            let (name, value) = (&answer[..at], &answer[at + 1..]);
            let is_named =
                |id: &&WidgetId| names(dialog, **id).iter().any(|known| is_like(known, name));
            ids.iter().filter(is_named).find_map(|id| assignment(dialog, *id, value))
        })
    })
}

/// All that a field may be called in an answer, the most telling first.
pub(crate) fn names(dialog: &Dialog, id: WidgetId) -> Vec<String> {
    let widget = &dialog.widgets[id];
    let shown = |id: WidgetId| match &dialog.widgets[id].kind {
        Kind::Label { text } => Some(label_text(text)),
        Kind::CheckBox { caption, .. } | Kind::Group { title: caption } => {
            Some(caption.text.clone())
        }
        _ => None,
    };
    let own = match widget.kind {
        Kind::Radio { group, .. } => shown(group),
        Kind::CheckBox { .. } => shown(id),
        _ => None,
    };
    let names =
        [own, widget.label.and_then(shown), widget.variable.clone(), Some(format!("#{id}"))];
    names.into_iter().flatten().map(|name| tidy(&name)).filter(|name| !name.is_empty()).collect()
}

fn radio_buttons(dialog: &Dialog, of: WidgetId) -> Vec<WidgetId> {
    let is_member = |id: &WidgetId| matches!(dialog.widgets[*id].kind, Kind::Radio { group, .. } if group == of);
    (0..dialog.widgets.len()).filter(is_member).collect()
}

/// The texts among which a widget selects.
pub(crate) fn choices(dialog: &Dialog, id: WidgetId) -> Vec<&str> {
    let caption = |id: &WidgetId| match &dialog.widgets[*id].kind {
        Kind::Page { title: caption } | Kind::Radio { caption, .. } => caption.text.as_str(),
        _ => "",
    };
    match &dialog.widgets[id].kind {
        Kind::ComboBox { items, .. } | Kind::ListBox { items, .. } => {
            items.iter().map(String::as_str).collect()
        }
        Kind::ListView { rows, .. } => {
            rows.iter().map(|row| row.split('\t').next().unwrap_or("")).collect()
        }
        Kind::Radio { group, .. } => radio_buttons(dialog, *group).iter().map(caption).collect(),
        _ => dialog.widgets[id].children.iter().map(caption).collect(),
    }
}

/// `None` for a widget that holds no value.
fn assignment(dialog: &Dialog, id: WidgetId, value: &str) -> Option<Result<Event, String>> {
    let number = |min: f64, max: f64, is_whole: bool| match value.trim().parse::<f64>() {
        Ok(number) if (min..=max).contains(&number) && (!is_whole || number.fract() == 0.0) => {
            Ok(Event::Number(id, number))
        }
        _ => {
            let kind = if is_whole { "a whole number" } else { "a number" };
            let has_limits = min > f64::from(i32::MIN) && max < f64::from(i32::MAX);
            Err(if has_limits {
                format!("give {kind} from {min} to {max}")
            } else {
                format!("give {kind} that the field can hold")
            })
        }
    };
    Some(match &dialog.widgets[id].kind {
        Kind::CheckBox { .. } => match value.trim().to_lowercase().as_str() {
            "on" | "yes" | "true" | "1" => Ok(Event::Check(id, true)),
            "off" | "no" | "false" | "0" => Ok(Event::Check(id, false)),
            _ => Err("give on or off".to_owned()),
        },
        Kind::IntEdit { min, max, .. } | Kind::SpinBox { min, max, .. } => {
            number((*min).into(), (*max).into(), true)
        }
        Kind::RealEdit { min, max, .. } => number(*min, *max, false),
        Kind::StringEdit { .. } | Kind::TextEdit { .. } => Ok(Event::Text(id, value.to_owned())),
        Kind::Radio { group, .. } => {
            choose(dialog, id, value).map(|at| Event::Activate(radio_buttons(dialog, *group)[at]))
        }
        Kind::ComboBox { .. }
        | Kind::ListBox { .. }
        | Kind::ListView { .. }
        | Kind::Tabs { .. } => choose(dialog, id, value).map(|at| Event::Select(id, at)),
        _ => return None,
    })
}

/// By text, or else by position from 0.
fn choose(dialog: &Dialog, id: WidgetId, value: &str) -> Result<usize, String> {
    const LISTED: usize = 12;
    let (choices, value) = (choices(dialog, id), value.trim());
    let found = choices.iter().position(|choice| choice.trim() == value);
    let found = found
        .or_else(|| choices.iter().position(|choice| choice.trim().eq_ignore_ascii_case(value)));
    found.or(value.parse().ok().filter(|at| *at < choices.len())).ok_or_else(|| {
        let more = if choices.len() > LISTED { ", …" } else { "" };
        format!("choose among: {}{more}", choices[..choices.len().min(LISTED)].join(", "))
    })
}
