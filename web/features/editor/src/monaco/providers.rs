//! Monaco's language features. Each asks the `ide` worker, and hands on the answer in its shape.

use std::rc::Rc;

use eyrie_language::help::{Edit, Lexicon, Place, Range};
use eyrie_protocol::ide::{Answer, LEXICONS, Question};
use js_sys::Uint32Array;
use leptos::prelude::location;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::api::{Model, Spot, Uri};
use super::hooks::Hooks;
use super::models::Models;
use super::shapes::{self, FileEdit, Location, WorkspaceEdit};
use super::{object, set, to_js};

/// Makes the question from what follows the model in a call: where, and for a rename the name.
type Ask = fn(Range, JsValue) -> Question;

/// Each provider by the middle of the name that registers it, with its methods.
#[rustfmt::skip]
const PROVIDERS: [(&str, &[(&str, Ask)]); 13] = [
    ("CompletionItem", &[("provideCompletionItems", |at, _| Question::Complete(at.start))]),
    ("Hover", &[("provideHover", |at, _| Question::Hover(at.start))]),
    ("SignatureHelp", &[("provideSignatureHelp", |at, _| Question::Signatures(at.start))]),
    ("Definition", &[("provideDefinition", |at, _| Question::Definition(at.start))]),
    ("Reference", &[("provideReferences", |at, _| Question::References(at.start))]),
    ("DocumentHighlight", &[("provideDocumentHighlights", |at, _| Question::Occurrences(at.start))]),
    ("Rename", &[
        ("resolveRenameLocation", |at, _| Question::PrepareRename(at.start)),
        ("provideRenameEdits", |at, name| {
            Question::Rename { at: at.start, name: name.as_string().unwrap_or_default() }
        }),
    ]),
    ("CodeAction", &[("provideCodeActions", |at, _| Question::Fixes(at.start))]),
    ("DocumentFormattingEdit", &[("provideDocumentFormattingEdits", |_, _| Question::Format)]),
    ("DocumentSymbol", &[("provideDocumentSymbols", |_, _| Question::Outline)]),
    ("FoldingRange", &[("provideFoldingRanges", |_, _| Question::Folds)]),
    ("InlayHints", &[("provideInlayHints", |range, _| Question::Hints(range))]),
    // New tokens for a whole file would make Monaco match all of its brackets again.
    ("DocumentRangeSemanticTokens", &[
        ("provideDocumentRangeSemanticTokens", |range, _| Question::NameColours(range)),
    ]),
];

/// Where the reference is within the page.
const REFERENCE: &str = "/reference/";

pub fn register(models: &Rc<Models>, hooks: &mut Hooks) {
    let languages = models.monaco.languages();
    let dispose = hooks.listener(|_: JsValue| {});
    let legend = hooks.function(|_, _, _| to_js(&shapes::legend()));
    for lexicon in LEXICONS {
        let asker = Asker { models: Rc::clone(models), lexicon, dispose: dispose.clone() };
        for (kind, methods) in PROVIDERS {
            // Each kind of provider takes what it needs of these.
            let provider = object(&[
                ("triggerCharacters", to_js(&lexicon.completion_triggers())),
                ("signatureHelpTriggerCharacters", to_js(&&['(', ','][..])),
                ("signatureHelpRetriggerCharacters", to_js(&&[')'][..])),
                ("getLegend", legend.clone()),
            ]);
            for &(name, ask) in methods {
                let asker = asker.clone();
                let method = hooks.function(move |model, at, more| {
                    let question = ask(at.unchecked_into::<Spot>().range(), more);
                    asker.clone().provide(model.unchecked_into(), question)
                });
                set(&provider, name, &method);
            }
            let registrar = languages.function(&format!("register{kind}Provider"));
            hooks.keep(registrar.call(&languages, lexicon.name(), &provider));
        }
    }
    let own_path = models.monaco.uri().parse(&page_address()).path();
    let open = hooks.function(move |uri, _, _| {
        let uri: Uri = uri.unchecked_into();
        let is_ours = uri.path() == own_path && uri.fragment().starts_with(REFERENCE);
        (is_ours && location().set_hash(&uri.fragment()).is_ok()).into()
    });
    hooks.keep(models.monaco.editor().register_link_opener(&object(&[("open", open)])));
}

/// Monaco follows only whole addresses.
fn page_address() -> String {
    let parts = [location().origin(), location().pathname()];
    parts.into_iter().flatten().collect()
}

#[derive(Clone)]
struct Asker {
    models: Rc<Models>,
    lexicon: &'static dyn Lexicon,
    /// A function that does nothing. Monaco calls one on some answers when it is done with them.
    dispose: JsValue,
}

impl Asker {
    /// A promise. The question is sent at once, so it is about the text as Monaco has it now.
    fn provide(self, model: Model, question: Question) -> JsValue {
        let host = self.models.host;
        let answer = host.checker.ask(self.lexicon, model.uri().path(), question.clone());
        let shaped = async move {
            let failed = |_| Answer::Refused("The engine did not answer. Try again.".to_owned());
            let answer = answer.await.unwrap_or_else(failed);
            let mut value = None;
            if let Answer::Hover(hover) = &answer
                && let Some(expression) = hover.expression.clone()
            {
                value = host.evaluate(expression).await;
            }
            // The file may have been deleted meanwhile, and a model that is gone throws.
            let shape =
                (!model.is_disposed()).then(|| self.shape(&model, &question, answer, value));
            Ok(shape.unwrap_or_default())
        };
        future_to_promise(shaped).into()
    }

    /// `value` is that of a hover's expression.
    fn shape(
        &self,
        model: &Model,
        asked: &Question,
        answer: Answer,
        value: Option<String>,
    ) -> JsValue {
        match answer {
            Answer::Nothing | Answer::Check { .. } | Answer::Usage(_) => JsValue::UNDEFINED,
            Answer::Refused(reason) => self.refuse(asked, reason),
            Answer::Complete(found) => to_js(&shapes::completions(&found)),
            Answer::Hover(hover) => {
                let reference = format!("{}#{REFERENCE}", page_address());
                to_js(&shapes::hover(&hover, value, self.lexicon.name(), &reference))
            }
            Answer::Signatures(help) => self.list("value", to_js(&shapes::signatures(&help))),
            Answer::Definition(place) => self.locations(vec![place]),
            Answer::References(places) => self.locations(places),
            Answer::Occurrences(ranges) => each(&ranges, |range| shapes::highlight(*range)),
            Answer::PrepareRename(range) => {
                let name = model.text_in(&to_js(&shapes::range(range)));
                to_js(&shapes::text_edit(range, &name))
            }
            Answer::Rename(edits) => to_js(&self.workspace_edit(&edits)),
            Answer::Fixes(fixes) => {
                let edit = |edit| self.workspace_edit(std::slice::from_ref(edit));
                self.list("actions", each(&fixes, |fix| shapes::quick_fix(fix, edit(&fix.edit))))
            }
            Answer::Outline(headings) => each(&headings, shapes::symbol),
            Answer::Folds(folds) => each(&folds, shapes::folding_range),
            Answer::Hints(hints) => {
                self.list("hints", each(&hints, |(at, text)| shapes::inlay_hint(*at, text)))
            }
            Answer::NameColours(data) => object(&[("data", Uint32Array::from(&data[..]).into())]),
            Answer::Format(text) => to_js(&[shapes::text_edit(model.whole().range(), &text)]),
        }
    }

    /// The user is told only of what they asked for themselves.
    fn refuse(&self, asked: &Question, reason: String) -> JsValue {
        match asked {
            Question::PrepareRename(_) | Question::Rename { .. } => {
                let reject_reason = Some(reason);
                return to_js(&WorkspaceEdit::<Uri> { edits: Vec::new(), reject_reason });
            }
            Question::Format | Question::References(_) => self.models.host.say(reason),
            _ => {}
        }
        JsValue::UNDEFINED
    }

    fn list(&self, name: &str, content: JsValue) -> JsValue {
        object(&[(name, content), ("dispose", self.dispose.clone())])
    }

    /// Monaco can show or edit only files that have a model.
    fn locations(&self, places: Vec<Place>) -> JsValue {
        let located = places.iter().filter_map(|Place { path, range }| {
            Some(Location { uri: self.models.get(path)?.model.uri(), range: shapes::range(*range) })
        });
        to_js(&located.collect::<Vec<_>>())
    }

    fn workspace_edit<'a>(&self, edits: &'a [Edit]) -> WorkspaceEdit<'a, Uri> {
        let edits = edits.iter().filter_map(|Edit { path, range, text }| {
            let model = &self.models.get(path)?.model;
            let text_edit = shapes::text_edit(*range, text);
            Some(FileEdit { resource: model.uri(), text_edit, version_id: model.version() })
        });
        WorkspaceEdit { edits: edits.collect(), reject_reason: None }
    }
}

fn each<'a, T, S: serde::Serialize>(items: &'a [T], shape: impl Fn(&'a T) -> S) -> JsValue {
    items.iter().map(|item| to_js(&shape(item))).collect::<js_sys::Array>().into()
}
