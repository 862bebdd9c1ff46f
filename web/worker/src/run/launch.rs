//! From what the page has open to a session that is ready to step.

use std::sync::Arc;

use eyrie_host::{Host, path};
use eyrie_protocol::EditorState;
use eyrie_protocol::run::Launch;
use eyrie_session::{Failure, Session, Task};

use super::host::BrowserHost;

pub fn open(host: &mut BrowserHost, launch: &Launch) -> Result<Session, Failure> {
    host.files.working_folder =
        path::parent(launch.editor.design.as_ref().unwrap_or(&launch.program));
    host.files.locale.clone_from(&launch.locale);
    host.files.settings = launch.settings.iter().cloned().collect();
    open_editor(host, &launch.editor)
}

pub fn task(launch: &Launch) -> Result<Task, Failure> {
    let arguments = eyrie_text::split_arguments(&launch.arguments)
        .ok_or_else(|| Failure::input("a quote in the arguments is not closed"))?;
    Ok(Task::Program { path: launch.program.clone(), arguments, apply: true })
}

fn open_editor(host: &mut dyn Host, state: &EditorState) -> Result<Session, Failure> {
    let mut session = Session::open(host, state.design.as_deref())?;
    let editor = session.editor_mut();
    let Some(current) = editor.current() else { return Ok(session) };
    let path = current.path().to_owned();
    if let Some(shown) = &state.layers {
        let mut design = current.design().clone();
        for layer in &mut Arc::make_mut(&mut design).layers {
            layer.visible = shown.contains(&layer.number);
        }
        editor.open(&path, design);
    }
    editor.select(&path, state.drawing);
    editor.set_variant(&state.variant);
    editor.set_group(&state.group);
    if let Some(pours) = &state.pours {
        let pours =
            postcard::from_bytes(pours).expect("the pours come from a worker of this build");
        session.set_pours(Arc::new(pours));
    }
    Ok(session)
}
