//! Searching, cutting, splitting and converting strings. Positions count characters from 0.

use std::rc::Rc;

use eyrie_compiler::catalog::Intrinsic;
use eyrie_vm::{Str, memory};
use memchr::memmem;

use super::characters::{lower, upper};
use super::number::{leading_int, leading_real};
use super::pattern::{Pattern, Search};
use super::{excerpt, fill_texts, warn};
use crate::call::{Call, Outcome, fail};
use crate::table::{Builtin, function, intrinsic};

/// The patterns used last, with the newest at the end. A faulty one has `None`.
pub(super) type Patterns = Vec<(Str, Option<Rc<Pattern>>)>;

const KEPT_PATTERNS: usize = 32;
/// Up to this many bytes a plain loop is quicker than setting up a search.
const SHORT_SEARCH: usize = 32;

pub(super) const BUILTINS: &[Builtin] = &[
    intrinsic("int strlen(string s)", "The number of characters.", Intrinsic::Length),
    function(
        "int strchr(string s, char c[, int index])",
        "Where `c` first occurs in `s` from `index` on, or -1. A negative `index` counts from the end.",
        |call| find_first(call, character(call, 1).encode_utf8(&mut [0; 4]).as_bytes()),
    ),
    function(
        "int strrchr(string s, char c[, int index])",
        "Where `c` last occurs in `s`, searching backwards from `index` or the end, or -1.",
        |call| find_last(call, character(call, 1).encode_utf8(&mut [0; 4]).as_bytes()),
    ),
    function(
        "int strstr(string s, string part[, int index])",
        "Where `part` first starts in `s` from `index` on, or -1. A negative `index` counts from the end.",
        |call| find_first(call, call.text(1).as_bytes()),
    ),
    function(
        "int strrstr(string s, string part[, int index])",
        "Where `part` last starts in `s`, searching backwards from `index` or the end, or -1.",
        |call| find_last(call, call.text(1).as_bytes()),
    ),
    function(
        "int strxstr(string s, string pattern[, int index[, int &length]])",
        "Where the regular expression `pattern` first matches in `s` from `index` on, or -1. `length` receives the length of the match.",
        find_pattern,
    ),
    function(
        "string strsub(string s, int start[, int length])",
        "The part of `s` that begins at `start` and has at most `length` characters. Empty if `start` lies outside `s`.",
        substring,
    ),
    function(
        "int strsplit(string &array[], string s, char separator)",
        "Cuts `s` at each `separator`, puts the pieces in `array` and returns their number. A final `'\\n'` makes no empty piece.",
        split,
    ),
    function(
        "string strjoin(string array[], char separator)",
        "All of `array` as one string, with `separator` in between. A `'\\n'` also ends the last line.",
        join,
    ),
    function("string strlwr(string s)", "A copy of `s` in small letters.", |call| {
        change_case(call, str::to_ascii_lowercase, lower)
    }),
    function("string strupr(string s)", "A copy of `s` in capital letters.", |call| {
        change_case(call, str::to_ascii_uppercase, upper)
    }),
    function(
        "int strtol(string s)",
        "The whole number at the start of `s`, or 0. As in a program, `0x` starts a hexadecimal number and `0` an octal one.",
        |call| Ok(leading_int(paid_text(call, 0).as_bytes()).into()),
    ),
    function(
        "real strtod(string s)",
        "The number at the start of `s`, or 0. It may have a decimal point and an exponent.",
        |call| Ok(leading_real(paid_text(call, 0).as_bytes()).into()),
    ),
    function(
        "string urnbase(string urn)",
        "A managed library's URN without its `/version`.",
        |call| Ok(split_urn(paid_text(call, 0).as_str()).0.into()),
    ),
    function("int urnversion(string urn)", "The version at the end of a URN, or -1.", |call| {
        Ok(split_urn(paid_text(call, 0).as_str()).1.into())
    }),
];

/// An argument that the builtin reads from end to end.
pub(super) fn paid_text(call: &mut Call, argument: usize) -> Str {
    let text = call.text(argument);
    call.pay(text.as_bytes().len());
    text
}

fn character(call: &Call, argument: usize) -> char {
    Str::character(call.int(argument))
}

fn position(text: &Str, offset: Option<usize>) -> Outcome {
    Ok(offset.map_or((-1).into(), |offset| text.index_at(offset).into()))
}

/// The byte at which a forward search starts, unless argument 2 lies past the end.
fn search_start(call: &Call, text: &Str) -> Option<usize> {
    match call.optional_int(2).unwrap_or(0) {
        0 => Some(0),
        index @ ..0 => Some(text.offset(text.len().saturating_sub(index.unsigned_abs() as usize))),
        index => (index as usize <= text.len()).then(|| text.offset(index as usize)),
    }
}

fn find_first(call: &mut Call, part: &[u8]) -> Outcome {
    let text = call.text(0);
    let Some(start) = search_start(call, &text) else { return position(&text, None) };
    let rest = &text.as_bytes()[start..];
    let found = match *part {
        [] => Some(0),
        [byte] if rest.len() <= SHORT_SEARCH => rest.iter().position(|other| *other == byte),
        [byte] => memchr::memchr(byte, rest),
        [first, ..] if rest.len() <= SHORT_SEARCH => {
            rest.windows(part.len()).position(|window| window[0] == first && window == part)
        }
        _ => memmem::find(rest, part),
    };
    call.pay(found.unwrap_or(rest.len()) + part.len());
    position(&text, found.map(|offset| start + offset))
}

fn find_last(call: &mut Call, part: &[u8]) -> Outcome {
    let text = call.text(0);
    let last_start = match call.optional_int(2) {
        None => Some(text.len()),
        Some(index @ ..0) => text.len().checked_sub(index.unsigned_abs() as usize),
        Some(index) => Some(index as usize),
    };
    let Some(last_start) = last_start else { return position(&text, None) };
    let bytes = text.as_bytes();
    let before = &bytes[..bytes.len().min(text.offset(last_start) + part.len())];
    let found = match *part {
        [byte] => memchr::memrchr(byte, before),
        _ => memmem::rfind(before, part),
    };
    call.pay(before.len() - found.unwrap_or(0) + part.len());
    position(&text, found)
}

fn find_pattern(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let mut found = None;
    if let (Some(pattern), Some(start)) = (compiled_pattern(call), search_start(call, &text)) {
        let mut search = Search::new(&pattern, text.as_str());
        let Ok(result) = search.find(start) else {
            return fail(format!(
                "the pattern '{}' needs too much work for this text",
                excerpt(call.text(1).as_str())
            ));
        };
        call.pay(search.steps.saturating_mul(16));
        found = result;
    }
    if call.count() > 3 {
        let length = found.clone().map_or(0, |at| text.index_at(at.end) - text.index_at(at.start));
        *call.store.int_mut(call.place(3))? = length as i32;
    }
    position(&text, found.map(|found| found.start))
}

fn compiled_pattern(call: &mut Call) -> Option<Rc<Pattern>> {
    let source = paid_text(call, 1);
    let known = &mut call.state.memory.patterns;
    if let Some((_, pattern)) = known.iter().rfind(|(text, _)| *text == source) {
        return pattern.clone();
    }
    let pattern = Pattern::new(source.as_str()).map(Rc::new);
    if known.len() == KEPT_PATTERNS {
        known.remove(0);
    }
    known.push((source.clone(), pattern.clone().ok()));
    call.pay(pattern.as_ref().map_or(super::HOST_COST, |pattern| 256 * pattern.size()));
    let quoted = excerpt(source.as_str());
    let complain = |cause| warn(call, format!("the pattern '{quoted}' matches nothing: {cause}"));
    pattern.map_err(complain).ok()
}

fn substring(call: &mut Call) -> Outcome {
    let text = call.text(0);
    let (start, length) = (call.int(1), call.optional_int(2).unwrap_or(i32::MAX));
    let (Ok(start), Ok(length)) = (usize::try_from(start), usize::try_from(length)) else {
        return Ok(Str::default().into());
    };
    if start == 0 && length >= text.len() {
        return Ok(text.into());
    }
    let part = &text.as_str()[text.offset(start)..text.offset(start + length)];
    memory::check(part.len())?;
    call.pay(part.len());
    Ok(part.into())
}

fn split(call: &mut Call) -> Outcome {
    let (text, separator) = (paid_text(call, 1), character(call, 2));
    if separator == '\n' {
        fill_texts(call, &mut text.as_str().split_terminator(separator))
    } else {
        fill_texts(call, &mut text.as_str().split(separator))
    }
}

fn join(call: &mut Call) -> Outcome {
    let separator = Some(character(call, 1)).filter(|separator| *separator != '\0');
    let items = call.texts(0).items();
    let add = |sum: usize, item: &Str| {
        sum.saturating_add(item.as_bytes().len() + separator.map_or(0, char::len_utf8))
    };
    let size = items.iter().fold(0, add);
    memory::check(size)?;
    let mut joined = String::with_capacity(size);
    for item in items {
        joined.push_str(item.as_str());
        joined.extend(separator);
    }
    if separator.is_some_and(|separator| separator != '\n') {
        joined.pop();
    }
    let work = size + 8 * items.len();
    call.pay(work);
    Ok(joined.into())
}

fn change_case(call: &mut Call, ascii: fn(&str) -> String, any: fn(char) -> char) -> Outcome {
    let text = paid_text(call, 0);
    let text = text.as_str();
    memory::check(text.len())?;
    Ok(if text.is_ascii() { ascii(text) } else { text.chars().map(any).collect() }.into())
}

fn split_urn(urn: &str) -> (&str, i32) {
    let versioned = urn.rsplit_once('/').and_then(|(base, tail)| Some((base, tail.parse().ok()?)));
    versioned.unwrap_or((urn, -1))
}
