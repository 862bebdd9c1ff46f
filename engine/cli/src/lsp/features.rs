//! Puts the engine's answers into the protocol's shapes.

use std::collections::BTreeSet;

use eyrie_language::help::{
    Assistant, Colour, Completion, Edit, Heading, Kind, Place, Position, Problem, Range, Refusal,
    SourceFile,
};
use eyrie_register::{Assistants, Languages};
use lsp_server::ErrorCode;
use serde_json::{Map, Value, json};

use super::documents::Documents;

pub struct Rejection(pub ErrorCode, pub String);

/// What the editor has said it can do.
pub struct Client {
    takes_snippets: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Self {
        Self {
            takes_snippets: capabilities["textDocument"]["completion"]["completionItem"]["snippetSupport"]
                == true,
        }
    }
}

pub fn capabilities() -> Value {
    let triggers: BTreeSet<_> =
        Languages::ALL.lexicons().flat_map(|lexicon| lexicon.completion_triggers()).collect();
    json!({
        "textDocumentSync": { "openClose": true, "change": 1, "save": true },
        "completionProvider": { "triggerCharacters": triggers },
        "hoverProvider": true,
        "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
        "definitionProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": { "prepareProvider": true },
        "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        "documentSymbolProvider": true,
        "foldingRangeProvider": true,
        "inlayHintProvider": true,
        "semanticTokensProvider": { "legend": { "tokenTypes": Colour::ALL.map(token_type), "tokenModifiers": [] }, "full": true },
        "documentFormattingProvider": true,
    })
}

/// The protocol's name for a colour.
fn token_type(colour: Colour) -> &'static str {
    match colour {
        Colour::Directive => "macro",
        Colour::Member => "property",
        Colour::Builtin => "method",
        Colour::Constant => "enumMember",
        alike => alike.name(),
    }
}

struct Question<'a> {
    file: SourceFile<'a>,
    params: &'a Value,
    client: &'a Client,
    documents: &'a Documents<'a>,
}

type Answer = Result<Value, Rejection>;

pub fn answer(
    method: &str,
    params: &Value,
    client: &Client,
    assistants: &mut Assistants,
    documents: &Documents,
) -> Answer {
    let feature = match method.strip_prefix("textDocument/").unwrap_or_default() {
        "completion" => completion,
        "hover" => hover,
        "signatureHelp" => signature_help,
        "definition" => definition,
        "references" => references,
        "documentHighlight" => occurrences,
        "prepareRename" => prepare_rename,
        "rename" => rename,
        "codeAction" => code_actions,
        "documentSymbol" => outline,
        "foldingRange" => folds,
        "inlayHint" => hints,
        "semanticTokens/full" => colours,
        "formatting" => formatting,
        _ => {
            let reason = format!("'{method}' is not supported");
            return Err(Rejection(ErrorCode::MethodNotFound, reason));
        }
    };
    let path = documents
        .path_of(params["textDocument"]["uri"].as_str().ok_or_else(|| lacks("textDocument"))?);
    let question = Question { file: SourceFile::new(documents, &path), params, client, documents };
    feature(assistants.of(documents, &path)?, &question)
}

impl From<Refusal> for Rejection {
    fn from(refusal: Refusal) -> Self {
        Self(ErrorCode::RequestFailed, refusal.to_string())
    }
}

fn lacks(parameter: &str) -> Rejection {
    Rejection(ErrorCode::InvalidParams, format!("the request has no valid '{parameter}'"))
}

impl Question<'_> {
    fn at(&self) -> Result<Position, Rejection> {
        read_position(&self.params["position"])
    }

    fn location(&self, place: &Place) -> Value {
        json!({ "uri": self.documents.uri_of(&place.path), "range": range(place.range) })
    }

    fn workspace_edit(&self, edits: &[Edit]) -> Value {
        let files = edits.chunk_by(|a, b| a.path == b.path).map(|edits| {
            let changes = edits
                .iter()
                .map(|edit| json!({ "range": range(edit.range), "newText": edit.text }));
            (self.documents.uri_of(&edits[0].path), changes.collect())
        });
        json!({ "changes": files.collect::<Map<_, _>>() })
    }
}

fn read_position(value: &Value) -> Result<Position, Rejection> {
    let number = |name| {
        value[name]
            .as_u64()
            .and_then(|number| u32::try_from(number).ok())
            .ok_or_else(|| lacks(name))
    };
    Ok(Position { line: number("line")?, column: number("character")? })
}

fn position(at: Position) -> Value {
    json!({ "line": at.line, "character": at.column })
}

fn range(range: Range) -> Value {
    json!({ "start": position(range.start), "end": position(range.end) })
}

fn markdown(text: &str) -> Value {
    json!({ "kind": "markdown", "value": text })
}

pub fn diagnostic(problem: &Problem) -> Value {
    const UNNECESSARY: &[u8] = &[1];
    let hint = problem.hint.as_ref().map(|hint| format!("\n{hint}")).unwrap_or_default();
    json!({
        "range": range(problem.range),
        "severity": if problem.is_error { 1 } else { 2 },
        "source": "eyrie",
        "message": format!("{}{hint}", problem.message),
        "tags": if problem.is_unused { UNNECESSARY } else { &[] },
    })
}

/// The protocol's numbers for the kind of a completion and of a symbol.
fn kind_numbers(kind: Kind) -> (u8, u8) {
    match kind {
        Kind::Method => (2, 6),
        Kind::Function => (3, 12),
        Kind::Field => (5, 8),
        Kind::Variable => (6, 13),
        Kind::Class => (7, 5),
        Kind::Module => (9, 2),
        Kind::Value => (12, 15),
        Kind::Keyword => (14, 20),
        Kind::File => (17, 1),
        Kind::Folder => (19, 1),
        Kind::Constant => (21, 14),
    }
}

fn completion(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let Some(found) = assistant.complete(question.file, question.at()?)? else {
        return Ok(Value::Null);
    };
    let item = |(rank, item): (usize, &Completion)| {
        let snippet = item.snippet.as_ref().filter(|_| question.client.takes_snippets);
        json!({
            "label": item.label,
            "kind": kind_numbers(item.kind).0,
            "detail": item.detail,
            "documentation": markdown(&item.about),
            "sortText": format!("{rank:04}"),
            "insertTextFormat": if snippet.is_some() { 2 } else { 1 },
            "textEdit": { "range": range(found.range), "newText": snippet.or(item.text.as_ref()).unwrap_or(&item.label) },
        })
    };
    Ok(
        json!({ "isIncomplete": found.is_partial, "items": found.items.iter().enumerate().map(item).collect::<Value>() }),
    )
}

fn hover(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let hover = assistant.hover(question.file, question.at()?)?.map(|hover| {
        let text = format!("```c\n{}\n```\n{}", hover.signature, hover.about);
        json!({ "range": range(hover.range), "contents": markdown(text.trim_end()) })
    });
    Ok(hover.into())
}

fn signature_help(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let Some(help) = assistant.signatures(question.file, question.at()?)? else {
        return Ok(Value::Null);
    };
    let signatures = help.overloads.iter().map(|overload| {
        let parameters: Value = overload.parameters.iter().map(|offsets| json!({ "label": offsets })).collect();
        json!({ "label": overload.label, "documentation": markdown(&overload.about), "parameters": parameters, "activeParameter": overload.active_parameter })
    });
    Ok(
        json!({ "signatures": signatures.collect::<Value>(), "activeSignature": help.active, "activeParameter": help.overloads[help.active].active_parameter }),
    )
}

fn definition(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let place = assistant.definition(question.file, question.at()?)?;
    Ok(place.map(|place| question.location(&place)).into())
}

fn references(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let at = question.at()?;
    let unwanted = assistant
        .definition(question.file, at)?
        .filter(|_| question.params["context"]["includeDeclaration"] == false);
    let places = assistant.references(question.file, at)?;
    Ok(places
        .iter()
        .filter(|place| Some(*place) != unwanted.as_ref())
        .map(|place| question.location(place))
        .collect())
}

fn occurrences(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let found = assistant.occurrences(question.file, question.at()?)?.into_iter();
    Ok(found.map(|found| json!({ "range": range(found) })).collect())
}

fn prepare_rename(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    Ok(range(assistant.prepare_rename(question.file, question.at()?)?))
}

fn rename(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let name = question.params["newName"].as_str().ok_or_else(|| lacks("newName"))?;
    Ok(question.workspace_edit(&assistant.rename(question.file, question.at()?, name)?))
}

fn code_actions(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let at = read_position(&question.params["range"]["start"])?;
    let fixes = assistant.fixes(question.file, at)?.into_iter();
    Ok(fixes.map(|fix| json!({ "title": fix.title, "kind": "quickfix", "edit": question.workspace_edit(&[fix.edit]) })).collect())
}

fn outline(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    Ok(assistant.outline(question.file)?.iter().map(symbol).collect())
}

fn symbol(heading: &Heading) -> Value {
    json!({
        "name": heading.name,
        "detail": heading.detail,
        "kind": kind_numbers(heading.kind).1,
        "range": range(heading.range),
        "selectionRange": range(heading.name_range),
        "children": heading.children.iter().map(symbol).collect::<Value>(),
    })
}

fn folds(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let folds = assistant.folds(question.file)?.into_iter();
    Ok(folds.map(|fold| json!({ "startLine": fold.first, "endLine": fold.last, "kind": if fold.is_comment { "comment" } else { "region" } })).collect())
}

fn hints(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let wanted = &question.params["range"];
    let wanted =
        Range { start: read_position(&wanted["start"])?, end: read_position(&wanted["end"])? };
    let hints = assistant.hints(question.file, wanted)?.into_iter();
    Ok(hints.map(|hint| json!({ "position": position(hint.position), "label": hint.text, "kind": 1, "paddingRight": true })).collect())
}

fn colours(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    Ok(json!({ "data": assistant.colours(question.file)? }))
}

fn formatting(assistant: &mut dyn Assistant, question: &Question) -> Answer {
    let old = question
        .documents
        .text(question.file.path)
        .ok_or_else(|| Refusal::Unreadable("The document is not open.".to_owned()))?;
    let decoded = eyrie_text::decode(old.as_bytes());
    let new = assistant.format(question.file.path, &decoded.text)?;
    if new == decoded.text {
        return Ok(json!([]));
    }
    let last_line = decoded.text.rsplit('\n').next().unwrap_or_default();
    let end = Position {
        line: decoded.text.matches('\n').count() as u32,
        column: last_line.encode_utf16().count() as u32,
    };
    let whole = Range { start: Position::default(), end };
    Ok(
        json!([{ "range": range(whole), "newText": new.replace('\n', decoded.encoding.line_end.as_str()) }]),
    )
}
