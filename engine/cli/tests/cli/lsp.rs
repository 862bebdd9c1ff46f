//! `eyrie lsp`, spoken to over its standard input and output.

use std::collections::BTreeMap;
use std::io::BufReader;
use std::process::{Child, ChildStdin, ChildStdout, Stdio};

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};

use crate::support::{BOARD, Folder};

const LIBRARY: &str = "// Doubles.\nint twice(int n) {\n  return 2 * n;\n}\n";

struct Editor {
    folder: Folder,
    server: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// The latest for each URI.
    diagnostics: BTreeMap<String, Value>,
}

impl Editor {
    /// `main.ulp` is open and unsaved; `my lib.inc` and a board are on the disk beside it.
    fn open(text: &str) -> Self {
        let folder = Folder::with(&[("my lib.inc", LIBRARY), ("b.brd", BOARD)]);
        let mut server = folder
            .command(&["lsp"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("eyrie starts");
        let (input, output) =
            (server.stdin.take().expect("piped"), server.stdout.take().expect("piped"));
        let mut editor = Self {
            folder,
            server,
            input,
            output: BufReader::new(output),
            diagnostics: BTreeMap::new(),
        };
        let capabilities = json!({ "textDocument": { "completion": { "completionItem": { "snippetSupport": true } } } });
        editor
            .request("initialize", json!({ "capabilities": capabilities }))
            .expect("it initializes");
        editor.notify(
            "textDocument/didOpen",
            json!({ "textDocument": { "uri": editor.uri("main.ulp"), "text": text } }),
        );
        editor
    }

    fn uri(&self, name: &str) -> String {
        format!("file://{}", self.folder.path(name).display())
    }

    fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.to_owned(), params))
            .write(&mut self.input)
            .expect("the server listens");
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        Message::from(Request::new(1.into(), method.to_owned(), params))
            .write(&mut self.input)
            .expect("the server listens");
        loop {
            match Message::read(&mut self.output).expect("the server speaks the protocol") {
                Some(Message::Response(response)) => return response.response_result,
                Some(Message::Notification(Notification { params, .. })) => {
                    self.diagnostics.insert(
                        params["uri"].as_str().expect("a URI").to_owned(),
                        params["diagnostics"].clone(),
                    );
                }
                other => panic!("unexpected: {other:?}"),
            }
        }
    }

    fn try_at(
        &mut self,
        feature: &str,
        line: u32,
        character: u32,
        mut params: Value,
    ) -> Result<Value, ResponseError> {
        params["textDocument"] = json!({ "uri": self.uri("main.ulp") });
        params["position"] = json!({ "line": line, "character": character });
        params["range"] =
            json!({ "start": params["position"], "end": { "line": 99, "character": 0 } });
        self.request(&format!("textDocument/{feature}"), params)
    }

    fn at(&mut self, feature: &str, line: u32, character: u32) -> Value {
        self.try_at(feature, line, character, json!({})).expect("the request succeeds")
    }

    fn diagnostics(&mut self, name: &str) -> Value {
        // The server works in order, so its reply comes after the diagnostics.
        self.at("foldingRange", 0, 0);
        self.diagnostics[&self.uri(name)].clone()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.server.kill().and_then(|()| self.server.wait()).expect("the server ends");
    }
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

#[test]
fn diagnostics_follow_edits_in_every_file_and_have_fixes() {
    let mut editor = Editor::open("#include \"my lib.inc\"\r\n/* 😀 */ twcie(1);");
    let found = editor.diagnostics("main.ulp");
    assert_eq!((&found[0]["range"], &found[0]["severity"]), (&range(1, 9, 14), &json!(1)));
    let edit = json!([{ "range": range(1, 9, 14), "newText": "twice" }]);
    assert_eq!(editor.at("codeAction", 1, 9)[0]["edit"]["changes"][editor.uri("main.ulp")], edit);

    let library = json!({ "uri": editor.uri("my%20lib.inc"), "text": LIBRARY });
    editor.notify("textDocument/didOpen", json!({ "textDocument": library }));
    editor.notify("textDocument/didChange", json!({ "textDocument": library, "contentChanges": [{ "text": "void twcie(int n) { n == 1; }" }] }));
    assert_eq!(editor.diagnostics("main.ulp"), json!([]));
    assert_eq!(editor.diagnostics("my%20lib.inc")[0]["severity"], 2);
    editor.notify("textDocument/didClose", json!({ "textDocument": library }));
    assert_eq!(editor.diagnostics("my%20lib.inc"), json!([]));
    assert_eq!(editor.diagnostics("main.ulp"), found);
}

#[test]
fn completion_hover_and_signature_help() {
    let mut editor = Editor::open(
        "#include \"my lib.inc\"\nboard(B) B.signals(S) if (S.name == \"GN\") twice(1);\nboard(B) B.eleme",
    );
    assert_eq!(editor.at("completion", 1, 39)["items"][0]["label"], "GND");
    let item = editor.at("completion", 2, 16)["items"][0].take();
    assert_eq!(
        item["textEdit"],
        json!({ "range": range(2, 11, 16), "newText": "elements(${1:E}) {\n\t$0\n}" })
    );
    assert_eq!(
        editor.at("hover", 1, 43)["contents"]["value"],
        "```c\nint twice(int n)\n```\nDoubles."
    );
    assert_eq!(
        editor.at("signatureHelp", 1, 48)["signatures"][0]["parameters"],
        json!([{ "label": [10, 15] }])
    );
}

#[test]
fn definition_references_and_rename() {
    let mut editor = Editor::open("#include \"my lib.inc\"\ntwice(1);");
    let (main, library) = (editor.uri("main.ulp"), editor.uri("my%20lib.inc"));
    assert_eq!(editor.at("definition", 1, 0), json!({ "uri": library, "range": range(1, 4, 9) }));
    let uses = editor
        .try_at("references", 1, 0, json!({ "context": { "includeDeclaration": false } }))
        .unwrap();
    assert_eq!(uses, json!([{ "uri": main, "range": range(1, 0, 5) }]));
    assert_eq!(editor.at("documentHighlight", 1, 0), json!([{ "range": range(1, 0, 5) }]));
    assert_eq!(editor.at("prepareRename", 1, 2), range(1, 0, 5));
    let renamed = editor.try_at("rename", 1, 0, json!({ "newName": "dup" })).unwrap();
    assert_eq!(renamed["changes"][library], json!([{ "range": range(1, 4, 9), "newText": "dup" }]));
    assert_eq!(
        editor.try_at("rename", 1, 0, json!({ "newName": "if" })).unwrap_err().message,
        "'if' is a keyword."
    );
}

#[test]
fn views_of_the_whole_document() {
    let mut editor = Editor::open("void f(){\r\nboard(B);\r\n}");
    assert_eq!(editor.at("documentSymbol", 0, 0)[0]["selectionRange"], range(0, 5, 6));
    assert_eq!(
        editor.at("foldingRange", 0, 0),
        json!([{ "startLine": 0, "endLine": 1, "kind": "region" }])
    );
    assert_eq!(editor.at("inlayHint", 0, 0)[0]["label"], "UL_BOARD");
    assert_eq!(
        editor.at("semanticTokens/full", 0, 0)["data"],
        json!([0, 0, 4, 2, 0, 0, 5, 1, 6, 0, 1, 0, 5, 8, 0])
    );
    let edit = editor.at("formatting", 0, 0)[0].take();
    assert_eq!(edit["newText"], "void f() {\r\n  board(B);\r\n}\r\n");
    assert_eq!(edit["range"]["end"], json!({ "line": 2, "character": 1 }));
}

#[test]
fn bad_requests_are_refused_and_the_server_ends_in_order() {
    let mut editor = Editor::open("");
    assert_eq!(editor.request("workspace/symbol", json!({})).unwrap_err().code, -32601);
    assert_eq!(editor.request("textDocument/hover", json!({})).unwrap_err().code, -32602);
    assert_eq!(editor.at("hover", 7, 7), Value::Null);
    assert_eq!(editor.request("shutdown", Value::Null).unwrap(), Value::Null);
    editor.notify("exit", Value::Null);
    assert!(editor.server.wait().unwrap().success());
}
