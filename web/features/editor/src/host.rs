//! What Monaco may ask of the page. `web/js/editor/host.ts` describes each method.

use eyrie_kit::Page;
use eyrie_protocol::ide::{Question, Request};
use js_sys::Promise;
use leptos::prelude::untrack;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use crate::breakpoints::Breakpoints;
use crate::checker::Checker;

#[wasm_bindgen(js_name = EditorHost)]
pub(crate) struct Host {
    page: Page,
    checker: Checker,
    breakpoints: Breakpoints,
}

impl Host {
    pub fn new(page: Page, checker: Checker, breakpoints: Breakpoints) -> Self {
        Self { page, checker, breakpoints }
    }
}

#[wasm_bindgen(js_class = EditorHost)]
impl Host {
    pub fn read(&self, path: &str) -> Option<String> {
        self.page.files.read_text(path)
    }

    pub fn write(&self, path: &str, text: &[u8]) {
        self.page.files.write_text(path, str::from_utf8(text).expect("TextEncoder writes UTF-8"));
    }

    #[wasm_bindgen(js_name = isUlp)]
    pub fn is_ulp(&self, path: &str) -> bool {
        untrack(|| self.checker.is_ulp(path))
    }

    pub fn show(&self, path: &str) {
        self.page.send(eyrie_kit::Message::ShowTab(path.to_owned()));
    }

    pub fn say(&self, text: String) {
        self.page.notices.say(text);
    }

    pub fn ask(
        &self,
        feature: String,
        path: String,
        line: u32,
        column: u32,
        last_line: u32,
        text: String,
    ) -> Promise {
        let question = Question { feature, path, line, column, last_line, text };
        let reply = self.checker.client.call_for_attachment(&Request::Ask(question));
        future_to_promise(
            async move { Ok(reply.await.map(|(_, answer)| answer).unwrap_or_default()) },
        )
    }

    pub fn evaluate(&self, expression: String) -> Promise {
        let value = self.page.evaluate(expression);
        future_to_promise(async move { Ok(value.await.into()) })
    }

    #[wasm_bindgen(js_name = toggleBreakpoint)]
    pub fn toggle_breakpoint(&self, path: &str, line: u32) {
        self.breakpoints.toggle(path, line);
    }

    #[wasm_bindgen(js_name = editCondition)]
    pub fn edit_condition(&self, path: &str, line: u32) {
        self.breakpoints.edit_condition(path, line);
    }

    #[wasm_bindgen(js_name = moveBreakpoints)]
    pub fn move_breakpoints(&self, path: &str, lines: &[u32]) {
        self.breakpoints.move_to(path, lines);
    }
}
