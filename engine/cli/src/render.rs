//! `eyrie render`.

use eyrie_design::Placeholders;
use eyrie_host::{Channel, Host, path};
use eyrie_register::Snapshot;
use eyrie_render::{IndexedScene, Ink, Look, Picture, svg};
use eyrie_scene::Subject;
use eyrie_session::Failure;
use eyrie_shapes::{Scene, Theme};

use crate::arguments::{Attendance, Render};
use crate::disk::DiskHost;
use crate::driver::Driver;
use crate::{Finished, Status, run, save};

pub fn render(host: &mut DiskHost, arguments: Render) -> Finished {
    let Render { design, output, before, light, flip, dpi } = arguments;
    let unwritable =
        |cause: &dyn std::fmt::Display| Failure::input(format!("cannot write {output}: {cause}"));
    let is_png = match path::extension(&output).to_lowercase().as_str() {
        ".png" => true,
        ".svg" if dpi.is_none() => false,
        ".svg" => return Err(unwritable(&"--dpi is for a .png file")),
        _ => return Err(unwritable(&"its name must end in .svg or .png")),
    };
    let mut session = run::open(host, Some(&design), Some(&output))?;
    let mut driver = Driver::new(host, Attendance::default());
    let outcome = driver.set_scene(&mut session, before)?;
    if outcome.status != 0 {
        return run::conclude(host, &mut session, outcome, Some(&output));
    }
    let editor = driver.snapshot(&mut session);
    let scene =
        scene(&editor).ok_or_else(|| Failure::input(format!("{design} has nothing to draw")))?;
    let look =
        Look { theme: if light { Theme::Light } else { Theme::Dark }, flipped: flip, layers: None };
    let indexed = IndexedScene::new(scene);
    if indexed.bounds(&look).is_empty() {
        let causes =
            "no layer that shows has anything on it, or EDIT named a drawing that is not there";
        host.show(Channel::Warning, &format!("the picture is empty: {causes}"));
    }
    let bytes = if is_png {
        let picture = Picture::whole(&indexed, &look, dpi.map(f64::from), Ink::Plain);
        picture.map_err(|cause| unwritable(&cause))?.png()
    } else {
        svg(indexed.scene(), &look).into_bytes()
    };
    host.replace(&output, &bytes).map_err(|cause| save::unwritable(&output, &cause))?;
    Ok(Status::Success)
}

/// The drawing that is being edited, or else the design's first.
fn scene(editor: &Snapshot) -> Option<Scene> {
    let (file, design) = editor.edited.as_ref()?;
    let texts = Placeholders {
        design,
        drawing_name: path::stem(file),
        last_change: &editor.last_change,
        plot_time: &editor.now,
        variant: &editor.variant,
        sheet: None,
    };
    let partner = editor.partner.as_ref().map(|(_, partner)| &**partner);
    let first = Subject { texts, partner, pours: editor.pours.as_deref(), ..Subject::new(design) };
    Subject { drawing: editor.drawing, ..first }.scene().or_else(|| first.scene())
}
