//! From what the page has open to a session that is ready to step.

use std::sync::Arc;

use eyrie_host::path;
use eyrie_protocol::EditorState;
use eyrie_protocol::changes::{COMMAND_LINE, Resume};
use eyrie_protocol::run::Launch;
use eyrie_session::{Failure, Session, Task};
use eyrie_text::Role;

use super::designs::HeldDesigns;
use super::host::BrowserHost;

/// The session before, if the launch goes on from it and it has the design open.
pub fn resume(mut session: Session, launch: &Launch) -> Option<Session> {
    let editor = session.editor_mut();
    match launch.resume {
        Resume::No => return None,
        Resume::Pending => {}
        Resume::Kept => editor.keep(),
        Resume::Discarded => editor.discard(),
    }
    let fits = match &launch.editor.design {
        Some(design) => editor.select(design, launch.editor.drawing),
        None => editor.current().is_none(),
    };
    fits.then_some(session)
}

pub fn open(
    host: &mut BrowserHost,
    designs: &mut HeldDesigns,
    launch: &Launch,
    resumed: Option<Session>,
) -> Result<Session, Failure> {
    host.files.working_folder =
        path::parent(launch.editor.design.as_ref().unwrap_or(&launch.program));
    host.files.program_folder = (!launch.program.is_empty()).then(|| path::parent(&launch.program));
    host.files.locale.clone_from(&launch.locale);
    host.files.settings = launch.settings.iter().cloned().collect();
    match resumed {
        // The page's group and copper are those of the file, not of the waiting changes.
        Some(session) if launch.resume == Resume::Pending => Ok(session),
        Some(session) => Ok(set_scene(session, &launch.editor)),
        None => {
            let session = match &launch.editor.design {
                Some(design) => designs.open(host, design, launch.editor.partner.as_deref())?,
                None => Session::default(),
            };
            Ok(set_scene(session, &launch.editor))
        }
    }
}

pub fn task(launch: &Launch) -> Result<Task, Failure> {
    if let Some(text) = &launch.commands {
        return Ok(Task::Commands { source: COMMAND_LINE.to_owned(), text: text.clone() });
    }
    if Role::of(&launch.program) == Some(Role::Script) {
        return Ok(Task::Script(launch.program.clone()));
    }
    let arguments = eyrie_text::split_arguments(&launch.arguments)
        .ok_or_else(|| Failure::input("a quote in the arguments is not closed"))?;
    Ok(Task::Program { path: launch.program.clone(), arguments, apply: true })
}

fn set_scene(mut session: Session, state: &EditorState) -> Session {
    let editor = session.editor_mut();
    let Some(current) = editor.current() else { return session };
    let path = current.path().to_owned();
    let differs = |shown: &&Vec<u16>| {
        current
            .design()
            .layers
            .iter()
            .any(|layer| layer.visible != shown.contains(&layer.number.into()))
    };
    if let Some(shown) = state.layers.as_ref().filter(differs) {
        let mut design = current.design().clone();
        for layer in &mut Arc::make_mut(&mut design).layers {
            layer.visible = shown.contains(&layer.number.into());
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
    session
}
