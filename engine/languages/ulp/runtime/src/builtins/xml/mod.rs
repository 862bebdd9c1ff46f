//! Questions about a string that holds XML.

mod document;
mod grammar;

use std::rc::Rc;

use eyrie_vm::memory;
use rustc_hash::FxHashSet;

use super::strings::paid_text;
use super::{fill_texts, warn};
use crate::call::{Call, Halt, Outcome};
use crate::table::{Builtin, function};
use document::Document;

/// `None` for faulty XML.
pub(super) type Parsed = Option<Rc<Document>>;

/// About how many bytes a parsed document takes for each of its text.
const GROWTH: usize = 8;

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "string xmltext(string xml, string path)",
        "The text inside the first element at `path`, such as `\"root/body\"`, without any tags.",
        |call| of_first(call, &Document::text),
    ),
    function(
        "string xmlelement(string xml, string path)",
        "The first element at `path` as XML, with its own tags.",
        |call| of_first(call, &Document::write),
    ),
    function(
        "string xmlattribute(string xml, string path, string name)",
        "The value of an attribute of the first element at `path`.",
        |call| {
            let wanted = call.text(2);
            of_first(call, &|document, element| {
                let found =
                    document.attributes(element).iter().rfind(|(name, _)| name == wanted.as_str());
                found.map(|(_, value)| value.clone()).unwrap_or_default()
            })
        },
    ),
    function(
        "int xmlelements(string &array[], string xml, string path)",
        "Puts every element at `path` in `array` as XML, and returns their number.",
        |call| {
            list(call, |document, elements| {
                elements.iter().map(|element| document.write(*element)).collect()
            })
        },
    ),
    function(
        "int xmlattributes(string &array[], string xml, string path)",
        "Puts the attribute names of the first element at `path` in `array`, and returns their number.",
        |call| {
            list(call, |document, elements| {
                let attributes =
                    elements.iter().take(1).flat_map(|element| document.attributes(*element));
                distinct(attributes.map(|(name, _)| name.as_str()))
            })
        },
    ),
    function(
        "int xmltags(string &array[], string xml, string path)",
        "Puts the names of the tags directly inside `path` in `array`, each once, and returns their number.",
        |call| {
            list(call, |document, elements| {
                let children =
                    elements.iter().take(1).flat_map(|element| document.children(*element));
                distinct(children.filter_map(|child| document.name(child)))
            })
        },
    ),
];

fn of_first(call: &mut Call, answer: &dyn Fn(&Document, usize) -> String) -> Outcome {
    let text = parsed(call, 0)?.and_then(|document| {
        Some(answer(&document, *document.find(call.text(1).as_str()).first()?))
    });
    Ok(text.unwrap_or_default().into())
}

fn list(call: &mut Call, answer: fn(&Document, &[usize]) -> Vec<String>) -> Outcome {
    let texts = parsed(call, 1)?.map(|xml| answer(&xml, &xml.find(call.text(2).as_str())));
    fill_texts(call, &mut texts.iter().flatten().map(String::as_str))
}

fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut seen = FxHashSet::default();
    names.filter(|name| seen.insert(*name)).map(str::to_owned).collect()
}

fn parsed(call: &mut Call, argument: usize) -> Result<Parsed, Halt> {
    let xml = paid_text(call, argument);
    memory::check(xml.len().saturating_mul(GROWTH))?;
    if let Some((_, document)) = call.state.memory.xml.as_ref().filter(|(last, _)| *last == xml) {
        return Ok(document.clone());
    } else if xml.as_bytes().trim_ascii().is_empty() {
        return Ok(None);
    }
    call.pay(xml.len().saturating_mul(32));
    let complain = |cause| warn(call, format!("the XML cannot be read: {cause}"));
    let document = Document::parse(xml.as_str()).map(Rc::new).map_err(complain).ok();
    call.state.memory.xml = Some((xml, document.clone()));
    Ok(document)
}
