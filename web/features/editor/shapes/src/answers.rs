//! What the providers answer.

use eyrie_language::help::{self, Completion, Completions, Fix, Fold, Heading, Kind, Signatures};
use serde::Serialize;

use crate::{Position, Range, Value, position, range, value};

const INSERT_AS_SNIPPET: u32 = 4;
const SHOW_PARAMETERS: Command = Command { id: "editor.action.triggerParameterHints", title: "" };

/// Monaco's `CompletionItemKind` and `SymbolKind`.
fn kind_numbers(kind: Kind) -> (u32, u32) {
    match kind {
        Kind::Method => (0, 5),
        Kind::Function => (1, 11),
        Kind::Field => (3, 7),
        Kind::Variable => (4, 12),
        Kind::Class => (5, 4),
        Kind::Module => (8, 1),
        Kind::Value => (13, 14),
        Kind::Constant => (14, 13),
        Kind::Keyword => (17, 19),
        Kind::File => (20, 0),
        Kind::Folder => (23, 0),
    }
}

/// Monaco's `CompletionList`.
#[derive(Serialize)]
pub struct CompletionList<'a> {
    suggestions: Vec<Suggestion<'a>>,
    incomplete: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Suggestion<'a> {
    label: Label<'a>,
    kind: u32,
    detail: &'a str,
    documentation: Value,
    insert_text: &'a str,
    insert_text_rules: u32,
    sort_text: String,
    range: Range,
    command: Option<Command>,
}

#[derive(Serialize)]
struct Label<'a> {
    label: &'a str,
    description: &'a str,
}

#[derive(Serialize)]
struct Command {
    id: &'static str,
    title: &'static str,
}

/// In the engine's order.
pub fn completions(found: &Completions) -> CompletionList<'_> {
    let suggestions = found.items.iter().enumerate().map(|(rank, item)| {
        let Completion { label, kind, detail, about, text, snippet } = item;
        let opens_call = snippet.as_ref().is_some_and(|snippet| snippet.contains("($"));
        Suggestion {
            label: Label { label, description: detail },
            kind: kind_numbers(*kind).0,
            detail,
            documentation: value(about),
            insert_text: snippet.as_ref().or(text.as_ref()).unwrap_or(label),
            insert_text_rules: if snippet.is_some() { INSERT_AS_SNIPPET } else { 0 },
            sort_text: format!("{rank:04}"),
            range: range(found.range),
            command: opens_call.then_some(SHOW_PARAMETERS),
        }
    });
    CompletionList { suggestions: suggestions.collect(), incomplete: found.is_partial }
}

/// Monaco's `Hover`.
#[derive(Serialize)]
pub struct Hover {
    range: Range,
    contents: Vec<Value>,
}

/// `value` is that of the hover's expression, and `reference` the address before an entry's name.
pub fn hover(hover: &help::Hover, value: Option<String>, language: &str, reference: &str) -> Hover {
    // The fence is longer than any run of backticks in the code, which thus stays text.
    let code_block = |code: &str| {
        let fence = "`".repeat(3 + code.matches('`').count());
        format!("{fence}{language}\n{code}\n{fence}")
    };
    let evaluated = (hover.expression.as_ref().zip(value))
        .map(|(expression, value)| code_block(&format!("{expression} = {value}")));
    let link = hover.reference.as_ref().map(|entry| format!("[Reference]({reference}{entry})"));
    let about = format!("{}\n\n{}", hover.about, link.unwrap_or_default()).trim().to_owned();
    let parts = [evaluated.unwrap_or_default(), code_block(&hover.signature), about];
    let contents = parts.into_iter().filter(|part| !part.is_empty()).map(|value| Value { value });
    Hover { range: range(hover.range), contents: contents.collect() }
}

/// Monaco's `SignatureHelp`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SignatureHelp<'a> {
    signatures: Vec<Signature<'a>>,
    active_signature: u32,
    active_parameter: u32,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Signature<'a> {
    label: &'a str,
    documentation: Value,
    parameters: Vec<Parameter>,
    active_parameter: u32,
}

#[derive(Serialize)]
struct Parameter {
    label: [u32; 2],
}

/// For the parameter hints.
pub fn signatures(help: &Signatures) -> SignatureHelp<'_> {
    let signatures = help.overloads.iter().map(|overload| Signature {
        label: &overload.label,
        documentation: value(&overload.about),
        parameters: overload.parameters.iter().map(|&label| Parameter { label }).collect(),
        active_parameter: overload.active_parameter as u32,
    });
    let active_signature = help.active as u32;
    SignatureHelp { signatures: signatures.collect(), active_signature, active_parameter: 0 }
}

/// Monaco's `Location`.
#[derive(Serialize)]
pub struct Location<Uri> {
    pub uri: Uri,
    pub range: Range,
}

/// Monaco's `DocumentHighlight`.
#[derive(Serialize)]
pub struct Highlight {
    range: Range,
}

/// For one use of the name at the cursor.
pub fn highlight(found: help::Range) -> Highlight {
    Highlight { range: range(found) }
}

/// Monaco's `TextEdit`.
#[derive(Serialize)]
pub struct TextEdit<'a> {
    range: Range,
    text: &'a str,
}

/// Also the name that a rename starts from.
pub fn text_edit(replaced: help::Range, text: &str) -> TextEdit<'_> {
    TextEdit { range: range(replaced), text }
}

/// Monaco's `WorkspaceEdit & Rejection`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct WorkspaceEdit<'a, Uri> {
    pub edits: Vec<FileEdit<'a, Uri>>,
    pub reject_reason: Option<String>,
}

/// Monaco's `IWorkspaceTextEdit`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FileEdit<'a, Uri> {
    pub resource: Uri,
    pub text_edit: TextEdit<'a>,
    pub version_id: u32,
}

/// Monaco's `CodeAction`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CodeAction<'a, Uri> {
    title: &'a str,
    kind: &'static str,
    is_preferred: bool,
    /// Monaco lights these up while the action is chosen.
    diagnostics: [Range; 1],
    edit: WorkspaceEdit<'a, Uri>,
}

/// `edit` is that of the fix.
pub fn quick_fix<'a, Uri>(fix: &'a Fix, edit: WorkspaceEdit<'a, Uri>) -> CodeAction<'a, Uri> {
    let diagnostics = [range(fix.range)];
    CodeAction { title: &fix.title, kind: "quickfix", is_preferred: true, diagnostics, edit }
}

/// Monaco's `DocumentSymbol`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Symbol<'a> {
    name: &'a str,
    detail: &'a str,
    kind: u32,
    tags: [u32; 0],
    range: Range,
    selection_range: Range,
    children: Vec<Symbol<'a>>,
}

/// For the outline.
pub fn symbol(heading: &Heading) -> Symbol<'_> {
    Symbol {
        name: &heading.name,
        detail: &heading.detail,
        kind: kind_numbers(heading.kind).1,
        tags: [],
        range: range(heading.range),
        selection_range: range(heading.name_range),
        children: heading.children.iter().map(symbol).collect(),
    }
}

/// Monaco's `FoldingRange`.
#[derive(Serialize)]
pub struct FoldingRange {
    start: u32,
    end: u32,
    kind: Option<Value>,
}

/// For the arrow in the margin.
pub fn folding_range(fold: &Fold) -> FoldingRange {
    let kind = fold.is_comment.then(|| value("comment"));
    FoldingRange { start: fold.first + 1, end: fold.last + 1, kind }
}

/// Monaco's `InlayHint`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct InlayHint<'a> {
    position: Position,
    label: &'a str,
    padding_right: bool,
}

/// For the text before a position.
pub fn inlay_hint(at: help::Position, label: &str) -> InlayHint<'_> {
    InlayHint { position: position(at), label, padding_right: true }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_snippet_goes_before_a_text_and_that_before_the_label() {
        let item = |text: Option<&str>, snippet: Option<&str>| Completion {
            label: "label".to_owned(),
            kind: Kind::Function,
            detail: String::new(),
            about: String::new(),
            text: text.map(str::to_owned),
            snippet: snippet.map(str::to_owned),
        };
        let items = vec![item(Some("16"), Some("f($1)")), item(Some("16"), None), item(None, None)];
        let found = Completions { items, ..Completions::default() };
        let inserted: Vec<_> = (completions(&found).suggestions.iter())
            .map(|it| (it.insert_text, it.insert_text_rules, it.command.is_some()))
            .collect();
        assert_eq!(inserted, [("f($1)", 4, true), ("16", 0, false), ("label", 0, false)]);
    }

    #[test]
    fn a_value_cannot_end_its_code_block() {
        let described = help::Hover {
            range: help::Range::default(),
            signature: "string s".to_owned(),
            about: String::new(),
            reference: Some("string".to_owned()),
            expression: Some("s".to_owned()),
        };
        let shown = hover(&described, Some("\n```".to_owned()), "ulp", "#/");
        assert_eq!(
            shown.contents.iter().map(|part| &part.value).collect::<Vec<_>>(),
            ["``````ulp\ns = \n```\n``````", "```ulp\nstring s\n```", "[Reference](#/string)"]
        );
    }
}
