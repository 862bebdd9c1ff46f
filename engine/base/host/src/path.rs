//! Paths as programs write them: text, with either slash.

const SEPARATORS: [char; 2] = ['/', '\\'];

/// The part after the last slash.
pub fn name(path: &str) -> &str {
    &path[folder(path).len()..]
}

/// Everything up to and including the last slash.
pub fn folder(path: &str) -> &str {
    &path[..path.rfind(SEPARATORS).map_or(0, |slash| slash + 1)]
}

/// The end of the name from its last dot, or nothing.
pub fn extension(path: &str) -> &str {
    let name = name(path);
    name.rfind('.').map_or("", |dot| &name[dot..])
}

/// The name without its extension.
pub fn stem(path: &str) -> &str {
    let name = name(path);
    &name[..name.len() - extension(name).len()]
}

/// `new` brings its own dot.
pub fn with_extension(path: &str, new: &str) -> String {
    format!("{}{new}", &path[..path.len() - extension(path).len()])
}

pub fn is_absolute(path: &str) -> bool {
    path.starts_with(SEPARATORS) || has_drive(path)
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', b'/' | b'\\', ..] if letter.is_ascii_alphabetic())
}

/// `path` seen from the absolute folder `base`: forward slashes, no `.`, `..` or final slash.
pub fn resolve(base: &str, path: &str) -> String {
    let whole = if is_absolute(path) { path.to_owned() } else { format!("{base}/{path}") };
    let (drive, rest) = whole.split_at(if has_drive(&whole) { 2 } else { 0 });
    let mut steps = Vec::new();
    for step in rest.split(SEPARATORS) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    format!("{drive}/{}", steps.join("/"))
}

/// The folder that holds a resolved path.
pub fn parent(path: &str) -> String {
    resolve(path, "..")
}

/// The folders that hold a resolved path, the outermost first and without the root.
pub fn folders_above(path: &str) -> impl Iterator<Item = &str> {
    path.match_indices('/').skip(1).map(|(slash, _)| &path[..slash])
}

/// Whether the resolved `path` is `folder` or lies below it.
pub fn is_within(path: &str, folder: &str) -> bool {
    path.strip_prefix(folder.trim_end_matches('/'))
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_a_path() {
        let path = r"/a.b\c.tar.gz";
        assert_eq!((folder(path), name(path)), (r"/a.b\", "c.tar.gz"));
        assert_eq!((stem(path), extension(path)), ("c.tar", ".gz"));
        assert_eq!(with_extension("/a.b/c", ".x"), "/a.b/c.x");
    }

    #[test]
    fn resolves_dots_and_backslashes() {
        assert_eq!(resolve("/a/b", r"..\c/./d/"), "/a/c/d");
        assert_eq!(resolve("/a", "/../../x"), "/x");
        assert_eq!(resolve("/a", r"C:\t\..\u"), "C:/u");
        assert_eq!(parent("/a"), "/");
    }

    #[test]
    fn a_longer_name_is_not_within() {
        assert!(is_within("/a/b", "/a/") && is_within("/a", "/"));
        assert!(!is_within("/ab", "/a"));
    }
}
