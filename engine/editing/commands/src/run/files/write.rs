//! WRITE.

use eyrie_host::{FileError, path};

use crate::access::{Desk, Disk, with_default};
use crate::fault::{Fault, Outcome};
use crate::syntax::Args;

pub(crate) fn write(cx: &mut Desk, disk: &mut Disk, args: &mut Args) -> Outcome {
    cx.need_design()?;
    let name = args.file_name().unwrap_or_default();
    let adopts = name.starts_with('@');
    let name = name.strip_prefix('@').unwrap_or(&name);
    let target = match name {
        "" => cx.document().path.clone(),
        _ => path::resolve(
            &disk.files().host.working_folder(),
            &with_default(name, cx.document().role().suffix()),
        ),
    };
    let partner = cx.state().partner_of(cx.current()).map(|index| {
        (index, path::with_extension(&target, cx.state().documents[index].role().suffix()))
    });
    for (index, path) in [(cx.current(), target)].into_iter().chain(partner) {
        save(cx, disk, index, &path)?;
        if adopts && cx.state().find(&path).is_none() {
            cx.state_mut().documents[index].path = path;
        }
    }
    Ok(())
}

fn save(cx: &mut Desk, disk: &mut Disk, document: usize, path: &str) -> Outcome {
    let (name, is_own) = (path::name(path), cx.state().written.iter().any(|own| own == path));
    if !is_own && disk.files().host.entry(path).is_some() {
        cx.note(&format!("WRITE leaves {name} as it is: a preview never overwrites a design"));
        return Ok(());
    }
    let bytes = cx.state().documents[document].design().write();
    match disk.write(path, &bytes) {
        Ok(()) => cx.state_mut().written.extend((!is_own).then(|| path.to_owned())),
        Err(Fault::File { cause: FileError::Denied(reason), .. }) => {
            cx.warn(&format!("{name} is not saved: {reason}"))
        }
        Err(cause) => return Err(cause),
    }
    Ok(())
}
