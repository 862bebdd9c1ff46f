//! `eyrie lsp`: the editor's features over the Language Server Protocol, on standard input and
//! output.

mod documents;
mod features;

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use eyrie_host::{Host, path};
use eyrie_language::help::{Checked, Problem, SourceFile};
use eyrie_register::{Assistants, Languages};
use eyrie_session::Failure;
use eyrie_text::Role;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use self::documents::Documents;
use self::features::{Client, Rejection};
use crate::disk::DiskHost;
use crate::{Finished, Status};

struct Server<'a> {
    documents: Documents<'a>,
    assistants: Assistants,
    /// `None` until `initialize`.
    client: Option<Client>,
    has_named_designs: bool,
    is_shut_down: bool,
    /// For each open document, the files of its program.
    programs: BTreeMap<String, Vec<String>>,
}

pub fn serve(disk: &mut DiskHost) -> Finished {
    let mut server = Server {
        documents: Documents::new(disk),
        assistants: Assistants::new(Languages::ALL),
        client: None,
        has_named_designs: false,
        is_shut_down: false,
        programs: BTreeMap::new(),
    };
    server.run().map_err(|cause| Failure::input(format!("cannot talk to the editor: {cause}")))?;
    Ok(if server.is_shut_down { Status::Success } else { Status::NotZero })
}

impl Server<'_> {
    fn run(&mut self) -> io::Result<()> {
        while let Some(message) = Message::read(&mut io::stdin().lock())? {
            let replies = match message {
                Message::Notification(notification) if notification.method == "exit" => break,
                Message::Notification(notification) => self.notice(&notification),
                Message::Request(request) => vec![self.respond(request).into()],
                Message::Response(_) => Vec::new(),
            };
            replies.iter().try_for_each(|reply| reply.write(&mut io::stdout().lock()))?;
        }
        Ok(())
    }

    fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        let result = match (method.as_str(), &self.client) {
            _ if self.is_shut_down => {
                Err(Rejection(ErrorCode::InvalidRequest, "the server is shut down".to_owned()))
            }
            ("initialize", _) => Ok(self.initialize(&params)),
            (_, None) => Err(Rejection(
                ErrorCode::ServerNotInitialized,
                "'initialize' must come first".to_owned(),
            )),
            ("shutdown", _) => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            (_, Some(client)) => {
                features::answer(&method, &params, client, &mut self.assistants, &self.documents)
            }
        };
        match result {
            Ok(result) => Response::new_ok(id, result),
            Err(Rejection(code, message)) => Response::new_err(id, code as i32, message),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        self.client = Some(Client::new(&params["capabilities"]));
        if let Some(root) = params["rootUri"].as_str() {
            self.documents.root = self.documents.path_of(root);
        }
        if let Some(designs) = params["initializationOptions"]["designs"].as_array() {
            let paths = designs
                .iter()
                .filter_map(Value::as_str)
                .map(|design| path::resolve(&self.documents.root, design));
            self.assistants.use_designs(&self.documents, paths.collect());
            self.has_named_designs = true;
        }
        json!({ "capabilities": features::capabilities(), "serverInfo": { "name": "eyrie", "version": env!("CARGO_PKG_VERSION") } })
    }

    fn notice(&mut self, Notification { method, params }: &Notification) -> Vec<Message> {
        let document = &params["textDocument"];
        let (Some(uri), Some(_)) = (document["uri"].as_str(), &self.client) else {
            return Vec::new();
        };
        let path = self.documents.path_of(uri);
        let changed_text = params["contentChanges"]
            .as_array()
            .and_then(|changes| changes.last()?["text"].as_str());
        match (method.as_str(), changed_text.or(document["text"].as_str())) {
            ("textDocument/didOpen", Some(text)) => {
                self.documents.open(uri, text);
                self.use_designs_near(&path);
            }
            ("textDocument/didChange", Some(text)) => self.documents.open(uri, text),
            ("textDocument/didClose", _) => self.documents.close(&path),
            ("textDocument/didSave", _) => {}
            _ => return Vec::new(),
        }
        self.publish(&path)
    }

    /// Takes the first board or schematic beside the program, or else in the root, with its partner.
    fn use_designs_near(&mut self, program: &str) {
        const PARTNERS: [Role; 2] = [Role::Board, Role::Schematic];
        let is_design =
            |file: &String| Role::of_plain(file).is_some_and(|role| PARTNERS.contains(&role));
        let folders = [path::parent(program), self.documents.root.clone()];
        let files =
            folders.iter().flat_map(|folder| self.documents.list(folder).unwrap_or_default());
        if let (Some(design), false) =
            (files.map(|entry| entry.path).find(is_design), self.has_named_designs)
        {
            let paths = PARTNERS.map(|role| path::with_extension(&design, role.suffix()));
            self.assistants.use_designs(&self.documents, paths.into());
        }
    }

    /// Checks each open document whose program holds the changed file.
    fn publish(&mut self, changed: &str) -> Vec<Message> {
        let affected =
            self.programs.extract_if(.., |_, files| files.iter().any(|file| file == changed));
        let mut affected: BTreeMap<_, _> = affected.collect();
        affected.entry(changed.to_owned()).or_default();
        let mut found: BTreeMap<String, Vec<Problem>> = BTreeMap::new();
        for document in affected.keys().filter(|document| self.documents.text(document).is_some()) {
            let Checked { problems, files, .. } =
                match self.assistants.of(&self.documents, document) {
                    Ok(assistant) => assistant.check(SourceFile::new(&self.documents, document)),
                    Err(refusal) => Checked::unreadable(document, refusal.to_string()),
                };
            for file in &files {
                found.insert(
                    file.clone(),
                    problems.iter().filter(|problem| problem.path == *file).cloned().collect(),
                );
            }
            self.programs.insert(document.clone(), files);
        }
        let in_use: BTreeSet<_> = self.programs.values().flatten().collect();
        let left = affected.into_values().flatten().filter(|file| !in_use.contains(file));
        found.extend(left.map(|file| (file, Vec::new())));
        let notifications = found.iter().map(|(file, problems)| {
            let diagnostics: Vec<_> = problems.iter().map(features::diagnostic).collect();
            let params = json!({ "uri": self.documents.uri_of(file), "diagnostics": diagnostics });
            Notification::new("textDocument/publishDiagnostics".to_owned(), params).into()
        });
        notifications.collect()
    }
}
