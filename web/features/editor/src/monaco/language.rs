//! Teaches Monaco each language's brackets and comments, and hands its lines to the lexer.

use std::cell::RefCell;
use std::collections::BTreeMap;

use eyrie_language::help::{Lexicon, LineState};
use eyrie_protocol::ide::LEXICONS;
use js_sys::{Reflect, RegExp};
use wasm_bindgen::prelude::*;

use super::hooks::Hooks;
use super::{Monaco, object, set, shapes, to_js};

/// What Monaco calls the language of a file.
pub fn id(lexicon: Option<&dyn Lexicon>) -> &'static str {
    lexicon.map_or("plaintext", Lexicon::name)
}

pub fn register_all(monaco: &Monaco) {
    // Monaco cannot forget a language.
    let (languages, hooks) = (monaco.languages(), Box::leak(Box::<Hooks>::default()));
    for lexicon in LEXICONS {
        languages.register(&object(&[("id", lexicon.name().into())]));
        let configuration = to_js(&shapes::configuration(lexicon));
        set(&configuration, "wordPattern", &RegExp::new(lexicon.word_pattern(), "g"));
        languages.set_configuration(lexicon.name(), &configuration);
        let tokenize = hooks.function(move |line, state, _| tokenize(lexicon, &line, &state));
        let initial = hooks.function(|_, _, _| state_object(0));
        let provider = object(&[("getInitialState", initial), ("tokenize", tokenize)]);
        languages.set_tokens_provider(lexicon.name(), &provider);
    }
}

fn tokenize(lexicon: &dyn Lexicon, line: &JsValue, state: &JsValue) -> JsValue {
    let (line, mut state) = (line.as_string().unwrap_or_default(), state_of(state));
    let tokens = shapes::tokens(&line, lexicon.colour_line(&mut state, &line));
    object(&[("tokens", to_js(&tokens)), ("endState", state_object(state))])
}

fn state_of(object: &JsValue) -> LineState {
    Reflect::get_u32(object, 0).ok().and_then(|state| state.as_f64()).unwrap_or(0.0) as LineState
}

/// Monaco keeps one of these for each line. All lines in one state share it.
fn state_object(state: LineState) -> JsValue {
    thread_local! {
        static MADE: RefCell<(BTreeMap<LineState, JsValue>, Hooks)> = RefCell::default();
    }
    MADE.with_borrow_mut(|(objects, hooks)| {
        let make = || {
            let clone = hooks.function(move |_, _, _| state_object(state));
            let equals = hooks.function(move |other, _, _| (state_of(&other) == state).into());
            object(&[("0", state.into()), ("clone", clone), ("equals", equals)])
        };
        objects.entry(state).or_insert_with(make).clone()
    })
}
