//! String arrays as tables: one record to an element, and the first field as its key.

use std::borrow::Cow;

use eyrie_vm::{Str, memory};

use super::{excerpt, warn};
use crate::call::{Call, Outcome};
use crate::table::{Builtin, function};

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "string lookup(string array[], string key, int field[, char separator])",
        "A field of the record whose first field is `key`, or an empty string. Fields count from 0 and are divided by tabs unless `separator` is given. An empty `key` means the first record.",
        |call| field(call, usize::try_from(call.int(2)).ok()),
    ),
    function(
        "string lookup(string array[], string key, string heading[, char separator])",
        "Like the form with a number, for the field that the first record names `heading`.",
        named_field,
    ),
];

fn separator(call: &Call) -> char {
    call.optional_int(3).map_or('\t', Str::character)
}

fn named_field(call: &mut Call) -> Outcome {
    let (heading, headings) = (call.text(2), call.texts(0).get(0)?);
    call.pay(headings.len());
    let column =
        fields(headings.as_str(), separator(call)).position(|name| name == heading.as_str());
    // An empty key is how a program asks whether the heading exists.
    if column.is_none() && !call.text(1).is_empty() {
        let heading = excerpt(heading.as_str());
        warn(call, format!("lookup: the first record has no field named '{heading}'"));
    }
    field(call, column)
}

fn field(call: &mut Call, column: Option<usize>) -> Outcome {
    let (key, separator) = (call.text(1), separator(call));
    let has_key = |record: &Str| {
        let bytes = record.as_bytes();
        let may_fit = bytes.starts_with(key.as_bytes()) || bytes.starts_with(b"\"");
        may_fit && fields(record.as_str(), separator).next().as_deref() == Some(key.as_str())
    };
    let records = call.texts(0).items();
    let row = if key.is_empty() { Some(0) } else { records.iter().position(has_key) };
    let record = row.and_then(|row| records.get(row)).cloned().unwrap_or_default();
    let rows_read = row.unwrap_or(records.len());
    call.pay(rows_read.saturating_mul(16 + key.len()).saturating_add(record.len()));
    memory::check(record.len())?;
    let value = column.and_then(|column| fields(record.as_str(), separator).nth(column));
    Ok(value.as_deref().unwrap_or("").into())
}

fn fields(record: &str, separator: char) -> impl Iterator<Item = Cow<'_, str>> {
    let mut remaining = Some(record);
    std::iter::from_fn(move || {
        let text = remaining?;
        let (field, rest) = quoted_field(text, separator).unwrap_or_else(|| {
            let (field, rest) = text.split_at(text.find(separator).unwrap_or(text.len()));
            (field.into(), rest)
        });
        remaining = rest.strip_prefix(separator);
        Some(field)
    })
}

/// The field at the start of the text and what follows it, if all of it is in quotes.
fn quoted_field(text: &str, separator: char) -> Option<(Cow<'_, str>, &str)> {
    let inner = text.strip_prefix('"')?;
    let mut end = inner.find('"')?;
    while inner[end..].starts_with("\"\"") {
        end += 2 + inner[end + 2..].find('"')?;
    }
    let rest = &inner[end + 1..];
    (rest.is_empty() || rest.starts_with(separator))
        .then(|| (inner[..end].replace("\"\"", "\"").into(), rest))
}
