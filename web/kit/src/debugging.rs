//! What the editor and the debugger share.

use std::rc::Rc;

pub use eyrie_language::debug::{Breakpoint, Printed};
use eyrie_protocol::{debug, run};
use eyrie_shapes::Target;
use futures::future::LocalBoxFuture;
use leptos::prelude::*;

use crate::{Location, Page};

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

impl Page {
    /// Asks the current or last run. `None` if its worker is gone.
    pub fn ask_run(self, request: debug::Request) -> impl Future<Output = Option<debug::Reply>> {
        let reply = self.run.client.call(&run::Request::Debug(request));
        async move {
            let Ok(run::Reply::Debug(reply)) = reply.await else { return None };
            Some(reply)
        }
    }

    /// Shows the call that produced some output, and highlights the object being visited then.
    pub fn trace(self, printed: Printed) {
        leptos::task::spawn_local(async move {
            let reply = self.ask_run(debug::Request::Trace(printed)).await;
            if let Some(debug::Reply::Traced(location, item)) = reply {
                self.tabs.go_to(location);
                self.highlight.set(item.map(Target::Item).into_iter().collect());
            }
        });
    }
}
