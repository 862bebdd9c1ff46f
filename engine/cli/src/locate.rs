//! From the paths that programs write to those of the file system, and back.

use std::fs;
use std::path::{Path, PathBuf};

use eyrie_host::path;

/// A path as the engine spells it, with forward slashes.
pub fn engine_path(native: &Path) -> String {
    let text = native.to_string_lossy();
    if cfg!(windows) { text.trim_start_matches(r"\\?\").replace('\\', "/") } else { text.into() }
}

/// The absolute path, in which each step that exists in another letter case is spelt as stored.
pub fn locate(working_folder: &str, path: &str) -> PathBuf {
    let wanted = PathBuf::from(path::resolve(working_folder, path));
    if wanted.symlink_metadata().is_ok() {
        return wanted;
    }
    wanted.iter().fold(PathBuf::new(), |folder, step| {
        let exact = folder.join(step);
        if exact.symlink_metadata().is_ok() {
            return exact;
        }
        let lower = step.to_string_lossy().to_lowercase();
        let entries = fs::read_dir(&folder).into_iter().flatten().flatten();
        let alike = entries.filter(|e| e.file_name().to_string_lossy().to_lowercase() == lower);
        alike.map(|entry| entry.path()).min().unwrap_or(exact)
    })
}

/// Where a write to this absolute path would land, with every link followed.
/// `None` when it leads through a link whose target is missing.
pub fn destination(path: &Path) -> Option<PathBuf> {
    let existing = path.ancestors().find(|ancestor| ancestor.symlink_metadata().is_ok())?;
    let mut real = existing.canonicalize().ok()?;
    real.extend(path.strip_prefix(existing).ok()?);
    Some(real)
}
