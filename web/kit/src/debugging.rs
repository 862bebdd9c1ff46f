//! What the editor and the debugger share.

use std::rc::Rc;

use futures::future::LocalBoxFuture;
use leptos::prelude::*;

use crate::Location;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breakpoint {
    pub path: String,
    /// Counts from 1.
    pub line: u32,
    /// An expression, or empty to stop every time.
    pub condition: String,
}

type Evaluator = Rc<dyn Fn(String) -> LocalBoxFuture<'static, Option<String>>>;

#[derive(Clone, Copy)]
pub struct Debugging {
    /// The editor sets them, and moves them as lines come and go.
    pub breakpoints: RwSignal<Vec<Breakpoint>>,
    /// The line that the editor marks. Use `Tabs::go_to` to bring it into view.
    pub paused_at: RwSignal<Option<Location>>,
    evaluator: StoredValue<Option<Evaluator>, LocalStorage>,
}

impl Debugging {
    pub(crate) fn new() -> Self {
        Self {
            breakpoints: RwSignal::default(),
            paused_at: RwSignal::default(),
            evaluator: StoredValue::new_local(None),
        }
    }

    /// Says how to find the value of an expression under the pointer while a program is paused.
    pub fn set_evaluator<F: Future<Output = Option<String>> + 'static>(
        self,
        evaluate: impl Fn(String) -> F + 'static,
    ) {
        self.evaluator.set_value(Some(Rc::new(move |expression| Box::pin(evaluate(expression)))));
    }

    pub async fn evaluate(self, expression: String) -> Option<String> {
        self.paused_at.get_untracked()?;
        self.evaluator.get_value()?(expression).await
    }
}
