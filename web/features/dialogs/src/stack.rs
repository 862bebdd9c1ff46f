//! The windows that are open, from the first to the topmost.

use std::sync::Arc;

use eyrie_kit::{Message, Page, page};
use eyrie_language::dialog::{Dialog, FileDialog, MessageBox};
use eyrie_protocol::run::{Answer, Event, NetRequest, Question};
use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::Element;

use crate::form::Model;
use crate::keyboard::{focus, has_no_focus};
use crate::{file_dialog, message, network, widgets};

#[derive(Clone)]
enum Content {
    Form(Arc<Model>),
    Message(MessageBox),
    File(FileDialog),
    Permission(NetRequest),
}

#[derive(Clone, Copy)]
pub struct Stack {
    page: Page,
    windows: RwSignal<Vec<(u32, Content)>>,
    /// Grows with each window.
    serial: StoredValue<u32>,
    pending: StoredValue<Option<AbortHandle>>,
    /// What had the focus before each window.
    openers: StoredValue<Vec<Option<Element>>, LocalStorage>,
    /// The hosts that the user has allowed or refused during this run.
    pub hosts: StoredValue<Vec<(String, bool)>>,
}

/// Whether the window being built is the topmost, and so the one that takes input.
#[derive(Clone, Copy)]
pub struct IsTopmost(pub Memo<bool>);

pub fn dialogs() -> AnyView {
    let page = page();
    let stack = Stack {
        page,
        windows: RwSignal::default(),
        serial: StoredValue::new(0),
        pending: StoredValue::default(),
        openers: StoredValue::new_local(Vec::new()),
        hosts: StoredValue::default(),
    };
    page.runner.on_event(move |event| stack.hear(event));
    let run = page.watch(|state| state.run.state.is_active().then_some(state.run.serial));
    Effect::watch(move || run.get(), move |_, _, _| stack.end(), false);
    let window = move |(key, content): (u32, Content)| {
        let is_last =
            move |_: Option<&bool>| stack.windows.read().last().is_some_and(|last| last.0 == key);
        provide_context(IsTopmost(Memo::new(is_last)));
        match content {
            Content::Form(model) => widgets::form_window(model),
            Content::Message(message) => {
                message::message_box("Message", message, move |at| stack.close(Answer::Button(at)))
            }
            Content::File(dialog) => file_dialog::file_dialog(dialog, stack),
            Content::Permission(request) => network::permission(request, stack),
        }
    };
    view! {
        <div class="dlg-stack">
            <For each=move || stack.windows.get() key=|(key, _)| *key children=window />
        </div>
    }
    .into_any()
}

impl Stack {
    fn hear(self, event: &Event) {
        if !self.page.run.read_untracked().is_active() {
            return;
        }
        match event {
            Event::Asks(Question::Message(message)) => self.ask(Content::Message(message.clone())),
            Event::Asks(Question::File(dialog)) => self.ask(Content::File(dialog.clone())),
            Event::Asks(Question::Dialog(dialog)) => self.form(dialog).offer(dialog),
            Event::Asks(Question::Net(request)) => network::consider(request.clone(), self),
            Event::Redisplay(dialog) => self.form(dialog).show(dialog),
            Event::StillOpen(ids) => {
                self.keep(self.forms().iter().filter(|form| ids.contains(&form.id)).count())
            }
            _ => {}
        }
    }

    pub fn ask_permission(self, request: NetRequest) {
        self.ask(Content::Permission(request));
    }

    fn ask(self, content: Content) {
        self.open(content);
        self.page.send(Message::AwaitUser(true));
    }

    fn open(self, content: Content) {
        self.forms().iter().for_each(|form| form.forget_clicks());
        let depth = self.windows.read_untracked().len();
        let mut openers = self.openers.write_value();
        // Between one first window and the next, the focus has nowhere new to return to.
        if depth > 0 || openers.is_empty() {
            openers.truncate(depth);
            openers.push(document().active_element());
        }
        *self.serial.write_value() += 1;
        self.windows.write().push((self.serial.get_value(), content));
    }

    fn forms(self) -> Vec<Arc<Model>> {
        let form = |(_, content): &(u32, Content)| match content {
            Content::Form(model) => Some(Arc::clone(model)),
            _ => None,
        };
        self.windows.read_untracked().iter().filter_map(form).collect()
    }

    /// The window of this dialog, which is opened if it is new. Any above it have closed.
    fn form(self, dialog: &Dialog) -> Arc<Model> {
        let mut forms = self.forms();
        if let Some(at) = forms.iter().position(|form| form.id == dialog.id) {
            self.keep(at + 1);
            return forms.swap_remove(at);
        }
        let model = Arc::new(Model::new(dialog, self.page));
        self.open(Content::Form(Arc::clone(&model)));
        model
    }

    fn keep(self, count: usize) {
        if count < self.windows.read_untracked().len() {
            self.windows.write().truncate(count);
            if count > 0 {
                self.restore_focus(count);
            }
        }
    }

    fn restore_focus(self, depth: usize) {
        let opener = self.openers.read_value().get(depth).cloned().flatten();
        request_animation_frame(move || {
            if let Some(opener) = opener.filter(|_| has_no_focus()) {
                focus(&opener);
            }
        });
    }

    fn end(self) {
        self.restore_focus(0);
        self.keep(0);
        self.openers.write_value().clear();
        self.hosts.write_value().clear();
        self.pending.write_value().take().inspect(AbortHandle::abort);
    }

    /// Closes the topmost window, unless it is a program's own dialog. False if there is none.
    pub fn dismiss(self) -> bool {
        let windows = self.windows.get_untracked();
        let is_open = !matches!(windows.last(), None | Some((_, Content::Form(_))));
        if is_open {
            self.keep(windows.len() - 1);
            self.page.send(Message::AwaitUser(false));
        }
        is_open
    }

    pub fn close(self, answer: Answer) {
        if self.dismiss() {
            self.answer(answer);
        }
    }

    pub fn answer(self, answer: Answer) {
        self.page.send(Message::Answer(answer));
    }

    /// The work is dropped if the run ends first.
    pub fn answer_later(self, work: impl Future<Output = Answer> + 'static) {
        let (work, handle) = abortable(work);
        self.pending.set_value(Some(handle));
        spawn_local(async move { work.await.map_or((), |answer| self.answer(answer)) });
    }
}
