//! Holds the state machine, and tells the page when it has moved.

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use eyrie_state::{Effect, Message, State};
use leptos::prelude::*;

use crate::browser::now_ms;

type Listener = Rc<dyn Fn(&Effect)>;

#[derive(Clone, Copy)]
pub(crate) struct Store {
    state: StoredValue<State>,
    moved: Trigger,
    /// Not yet carried out. The first one is being carried out.
    effects: StoredValue<VecDeque<Arc<Effect>>>,
    listeners: StoredValue<Vec<Listener>, LocalStorage>,
}

impl Store {
    pub fn new() -> Self {
        Self {
            state: StoredValue::default(),
            moved: Trigger::new(),
            effects: StoredValue::default(),
            listeners: StoredValue::new_local(Vec::new()),
        }
    }

    /// The state has moved on return. Effects keep their order even if a listener sends a message.
    pub fn send(self, message: Message) {
        let effects = self.state.write_value().update(message, now_ms() as i64);
        self.moved.notify();
        let is_nested = !self.effects.read_value().is_empty();
        self.effects.write_value().extend(effects.into_iter().map(Arc::new));
        while !is_nested && let Some(effect) = self.effects.with_value(|all| all.front().cloned()) {
            untrack(|| self.listeners.get_value().iter().for_each(|listener| listener(&effect)));
            self.effects.write_value().pop_front();
        }
    }

    pub fn on_effect(self, listener: impl Fn(&Effect) + 'static) {
        self.listeners.write_value().push(Rc::new(listener));
    }

    pub fn peek<T>(self, look: impl FnOnce(&State) -> T) -> T {
        look(&self.state.read_value())
    }

    pub fn watch<T: PartialEq + Send + Sync + 'static>(
        self,
        look: impl Fn(&State) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        self.watch_boxed(Box::new(look))
    }

    /// Compiled once for each type, not for each caller.
    fn watch_boxed<T: PartialEq + Send + Sync + 'static>(
        self,
        look: Box<dyn Fn(&State) -> T + Send + Sync>,
    ) -> Memo<T> {
        Memo::new(move |_| {
            self.moved.track();
            self.peek(&look)
        })
    }
}
