//! Puts the engine's answers into the protocol's shapes.

use eyrie_ide::{Completion, Edit, File, Heading, Ide, Kind, Place, Position, Problem, Range};
use lsp_server::ErrorCode;
use serde_json::{Map, Value, json};

use super::documents::Documents;

/// In the order of `eyrie_ide::Colour`.
const TOKEN_TYPES: [&str; 10] = [
    "comment",
    "keyword",
    "type",
    "macro",
    "number",
    "string",
    "function",
    "property",
    "method",
    "enumMember",
];

pub struct Refusal(pub ErrorCode, pub String);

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
    json!({
        "textDocumentSync": { "openClose": true, "change": 1, "save": true },
        "completionProvider": { "triggerCharacters": [".", "\"", "#", "/"] },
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
        "semanticTokensProvider": { "legend": { "tokenTypes": TOKEN_TYPES, "tokenModifiers": [] }, "full": true },
        "documentFormattingProvider": true,
    })
}

struct Question<'a> {
    file: File<'a>,
    path: String,
    params: &'a Value,
    client: &'a Client,
    documents: &'a Documents<'a>,
}

type Answer = Result<Value, Refusal>;

pub fn answer(
    method: &str,
    params: &Value,
    client: &Client,
    ide: &mut Ide,
    documents: &Documents,
) -> Answer {
    let feature: fn(&Question) -> Answer = match method
        .strip_prefix("textDocument/")
        .unwrap_or_default()
    {
        "completion" => completion,
        "hover" => hover,
        "signatureHelp" => signature_help,
        "definition" => |question| {
            Ok(question
                .file
                .definition(question.at()?)
                .map(|place| question.location(&place))
                .into())
        },
        "references" => references,
        "documentHighlight" => |question| {
            Ok(question
                .file
                .occurrences(question.at()?)
                .into_iter()
                .map(|found| json!({ "range": range(found) }))
                .collect())
        },
        "prepareRename" => {
            |question| question.file.prepare_rename(question.at()?).map(range).map_err(failed)
        }
        "rename" => |question| {
            let name = question.params["newName"].as_str().ok_or_else(|| lacks("newName"))?;
            Ok(question
                .workspace_edit(&question.file.rename(question.at()?, name).map_err(failed)?))
        },
        "codeAction" => code_actions,
        "documentSymbol" => |question| Ok(question.file.outline().iter().map(symbol).collect()),
        "foldingRange" => folds,
        "inlayHint" => hints,
        "semanticTokens/full" => |question| Ok(json!({ "data": question.file.colours(true) })),
        "formatting" => formatting,
        _ => {
            return Err(Refusal(ErrorCode::MethodNotFound, format!("'{method}' is not supported")));
        }
    };
    let path = documents
        .path_of(params["textDocument"]["uri"].as_str().ok_or_else(|| lacks("textDocument"))?);
    feature(&Question {
        file: ide.file(documents, &path).map_err(failed)?,
        path,
        params,
        client,
        documents,
    })
}

fn failed(reason: String) -> Refusal {
    Refusal(ErrorCode::RequestFailed, reason)
}

fn lacks(parameter: &str) -> Refusal {
    Refusal(ErrorCode::InvalidParams, format!("the request has no valid '{parameter}'"))
}

impl Question<'_> {
    fn at(&self) -> Result<Position, Refusal> {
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

fn read_position(value: &Value) -> Result<Position, Refusal> {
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

fn completion(question: &Question) -> Answer {
    let Some(found) = question.file.complete(question.at()?) else { return Ok(Value::Null) };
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

fn hover(question: &Question) -> Answer {
    let hover = question.file.hover(question.at()?).map(|hover| {
        let text = format!("```c\n{}\n```\n{}", hover.signature, hover.about);
        json!({ "range": range(hover.range), "contents": markdown(text.trim_end()) })
    });
    Ok(hover.into())
}

fn signature_help(question: &Question) -> Answer {
    let Some(help) = question.file.signatures(question.at()?) else { return Ok(Value::Null) };
    let signatures = help.overloads.iter().map(|overload| {
        let parameters: Value = overload.parameters.iter().map(|offsets| json!({ "label": offsets })).collect();
        json!({ "label": overload.label, "documentation": markdown(&overload.about), "parameters": parameters, "activeParameter": overload.active_parameter })
    });
    Ok(
        json!({ "signatures": signatures.collect::<Value>(), "activeSignature": help.active, "activeParameter": help.overloads[help.active].active_parameter }),
    )
}

fn references(question: &Question) -> Answer {
    let at = question.at()?;
    let unwanted = question
        .file
        .definition(at)
        .filter(|_| question.params["context"]["includeDeclaration"] == false);
    let places = question.file.references(at);
    Ok(places
        .iter()
        .filter(|place| Some(*place) != unwanted.as_ref())
        .map(|place| question.location(place))
        .collect())
}

fn code_actions(question: &Question) -> Answer {
    let fixes = question.file.fixes(read_position(&question.params["range"]["start"])?).into_iter();
    Ok(fixes.map(|fix| json!({ "title": fix.title, "kind": "quickfix", "edit": question.workspace_edit(&[fix.edit]) })).collect())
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

fn folds(question: &Question) -> Answer {
    let folds = question.file.folds().into_iter();
    Ok(folds.map(|fold| json!({ "startLine": fold.first, "endLine": fold.last, "kind": if fold.is_comment { "comment" } else { "region" } })).collect())
}

fn hints(question: &Question) -> Answer {
    let wanted = &question.params["range"];
    let wanted = read_position(&wanted["start"])?..=read_position(&wanted["end"])?;
    let hints = question.file.hints().into_iter().filter(|hint| wanted.contains(&hint.position));
    Ok(hints.map(|hint| json!({ "position": position(hint.position), "label": hint.text, "kind": 1, "paddingRight": true })).collect())
}

fn formatting(question: &Question) -> Answer {
    let old = question
        .documents
        .text(&question.path)
        .ok_or_else(|| failed("The document is not open.".to_owned()))?;
    let decoded = eyrie_text::decode(old.as_bytes());
    let new = question.file.format().map_err(failed)?;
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
