//! The predefined dialogs, and the functions that actions call.

use eyrie_language::dialog::{FileDialog, FilePurpose, Filter, MessageBox};
use eyrie_vm::Str;

use super::open::Ending;
use crate::call::{Call, Outcome, Value, ask};
use crate::table::{Builtin, function};
use crate::{Reply, Request};

pub(super) const SELECTION_CHANGED: &str = "dlgSelectionChanged";

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "int dlgMessageBox(string message, string buttons...)",
        "Shows a message and returns the number of the button that was pressed, from 0. A message \
         that starts with ; or ! or : gets an information, warning or error icon.",
        message_box,
    ),
    function(
        "string dlgFileOpen(string title[, string start[, string filter]])",
        "Asks for an existing file. Returns its path, or an empty string if the user cancels.",
        |call| choose(call, FilePurpose::Open),
    ),
    function(
        "string dlgFileSave(string title[, string start[, string filter]])",
        "Asks where to save a file. Returns its path, or an empty string if the user cancels.",
        |call| choose(call, FilePurpose::Save),
    ),
    function(
        "string dlgDirectory(string title[, string start])",
        "Asks for a folder. Returns its path, or an empty string if the user cancels.",
        |call| choose(call, FilePurpose::Folder),
    ),
    function(
        "void dlgAccept([int result])",
        "Closes the dialog when the action is over and keeps its values. The result is 1 unless given.",
        |call| end(call, Ending { result: call.optional_int(0).unwrap_or(1), keeps_values: true }),
    ),
    function(
        "void dlgReject([int result])",
        "Closes the dialog when the action is over and undoes its changes. The result is 0 unless given.",
        |call| {
            reset(call)?;
            end(call, Ending { result: call.optional_int(0).unwrap_or(0), keeps_values: false })
        },
    ),
    function(
        "void dlgReset()",
        "Gives the dialog's variables the values that they started with.",
        reset,
    ),
    function(
        "void dlgRedisplay()",
        "Shows the variables' values at once, in the middle of a long action.",
        redisplay,
    ),
    function(
        "int dlgSelectionChanged()",
        "In a list's action: 1 after a new selection, 0 after a double click. An action that calls \
         it runs for both.",
        |call| Ok(call.state.dialogs.stack.last().is_some_and(|it| it.selection_changed).into()),
    ),
];

fn message_box(call: &mut Call) -> Outcome {
    match call.reply() {
        Some(Reply::Button(button)) if button < (call.count() - 1).max(1) => Ok(button.into()),
        _ => {
            let buttons: Vec<Str> = (1..call.count()).map(|at| call.text(at)).collect();
            let message = MessageBox::new(call.text(0).as_str(), buttons.iter().map(Str::as_str));
            ask(Request::Message(message))
        }
    }
}

fn choose(call: &mut Call, purpose: FilePurpose) -> Outcome {
    if let Some(Reply::Path(path)) = call.reply() {
        return Ok(path.unwrap_or_default().into());
    }
    let [title, start, filter] = [0, 1, 2].map(|at| call.optional_text(at).to_string());
    ask(Request::File(FileDialog { purpose, title, start, filters: Filter::parse_list(&filter) }))
}

fn end(call: &mut Call, ending: Ending) -> Outcome {
    if let Some(dialog) = call.state.dialogs.stack.last_mut() {
        dialog.ending = Some(ending);
    }
    Ok(Value::Void)
}

fn reset(call: &mut Call) -> Outcome {
    if let Some(dialog) = call.state.dialogs.stack.last() {
        dialog.reset(call.store)?;
    }
    Ok(Value::Void)
}

fn redisplay(call: &mut Call) -> Outcome {
    let was_shown = call.reply().is_some();
    let shown = call.state.dialogs.stack.iter_mut().rfind(|dialog| dialog.is_shown);
    let Some(dialog) = shown.filter(|_| !was_shown) else { return Ok(Value::Void) };
    let before = dialog.view.clone();
    let work = dialog.refresh(call.store);
    if dialog.view != before {
        return ask(Request::Redisplay(dialog.view.clone()));
    }
    call.pay(work);
    Ok(Value::Void)
}
