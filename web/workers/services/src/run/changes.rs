//! What the commands of a run have done, as the page reviews it.

use std::sync::Arc;

use eyrie_commands::{ChangeKind, Document, Editor, Place};
use eyrie_design::Layer;
use eyrie_protocol::EditorState;
use eyrie_protocol::changes::{Applied, Change, ChangedFile, Command, Refusal};
use eyrie_protocol::view::Marks;
use eyrie_session::{Failure, FailureKind, Session};

/// How a run began, which the page needs to know of its changes.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    pub is_typed: bool,
    pub is_cumulative: bool,
}

/// The changed designs, and the changes in them.
type Edits = (Vec<ChangedFile>, Vec<Change>);

fn edits(editor: &Editor) -> Edits {
    let edited: Vec<_> = editor.documents().iter().filter(|document| is_edited(document)).collect();
    let mut marks = vec![Marks::default(); edited.len()];
    let mut changes = Vec::new();
    for change in editor.changes() {
        let Some(file) = edited.iter().position(|it| it.path() == &*change.document) else {
            continue;
        };
        let marks = &mut marks[file];
        let (before, after) = match change.kind {
            ChangeKind::Added | ChangeKind::Removed => (&mut marks.removed, &mut marks.added),
            ChangeKind::Altered => (&mut marks.altered_before, &mut marks.altered_after),
        };
        before.extend(change.before);
        after.extend(change.after);
        let (words, drawing, bounds) = (change.words, change.drawing, change.bounds);
        changes.push(Change {
            file,
            kind: change.kind,
            words,
            drawing,
            bounds,
            command: change.command.as_ref().map(command),
        });
    }
    let file = |(document, marks): (&&Document, Marks)| ChangedFile {
        path: document.path().to_owned(),
        bytes: Arc::new(document.design().write()),
        marks: Arc::new(marks),
    };
    (edited.iter().zip(marks).map(file).collect(), changes)
}

pub fn applied(session: &Session, origin: Origin, failure: Option<&Failure>) -> Applied {
    let editor = session.editor();
    let (files, changes) = edits(editor);
    Applied {
        is_typed: origin.is_typed,
        is_cumulative: origin.is_cumulative,
        files,
        changes,
        exit_strings: session
            .exit_strings()
            .iter()
            .map(|it| (it.program.clone(), it.text.clone()))
            .collect(),
        refusal: failure.and_then(refusal),
        editor: state(editor),
        wants_pours: editor.documents().iter().any(Document::is_poured),
        shown: editor.shown().to_vec(),
    }
}

/// The grid and the choice of layers are in the file too, but alone they are nothing to review.
fn is_edited(document: &Document) -> bool {
    let (before, after) = (document.before(), document.design());
    let defined = |layer: &Layer| Layer { visible: true, ..layer.clone() };
    !Arc::ptr_eq(before, after)
        && (before.content != after.content
            || before.settings != after.settings
            || !before.layers.iter().map(defined).eq(after.layers.iter().map(defined)))
}

fn state(editor: &Editor) -> EditorState {
    let Some(current) = editor.current() else { return EditorState::default() };
    let shown = |layers: &[Layer]| -> Vec<u16> {
        layers.iter().filter(|layer| layer.visible).map(|layer| layer.number.into()).collect()
    };
    let layers = shown(&current.design().layers);
    EditorState {
        design: Some(current.path().to_owned()),
        partner: editor.partner().map(|partner| partner.path().to_owned()),
        drawing: current.drawing(),
        variant: current.variant().to_owned(),
        group: editor.group(),
        layers: (layers != shown(&current.before().layers)).then_some(layers),
        pours: None,
    }
}

fn command(place: &Place) -> Command {
    Command { source: place.source.to_string(), line: place.line, text: place.command.to_string() }
}

fn refusal(failure: &Failure) -> Option<Refusal> {
    let FailureKind::Refused(refusal) = &failure.kind else { return None };
    Some(Refusal {
        command: command(&refusal.place),
        cause: refusal.cause.clone(),
        applied: refusal.applied,
    })
}
