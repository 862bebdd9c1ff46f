#![expect(clippy::disallowed_methods, reason = "the tests read the site's files")]

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use eyrie_course::Course;
use eyrie_host::MemoryHost;

/// `/lessons`, `/samples` and `/examples`.
pub static SITE: LazyLock<MemoryHost> = LazyLock::new(|| {
    let mut host = MemoryHost::default();
    let public = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../public");
    for folder in ["lessons", "samples", "examples"] {
        copy(&mut host, &public.join(folder), &format!("/{folder}"));
    }
    host
});

fn copy(host: &mut MemoryHost, from: &Path, to: &str) {
    if from.is_file() {
        return host.insert(to, fs::read(from).unwrap());
    }
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        copy(host, &entry.path(), &format!("{to}/{}", entry.file_name().to_string_lossy()));
    }
}

pub fn site_course() -> Course<'static> {
    Course::open(&*SITE, "/lessons", "/samples").unwrap()
}

pub const MANIFEST: &str = "format = 1\nid = 'mine'\ntitle = 'Mine'\n[[chapter]]\ntitle = 'One'\nlessons = [{ folder = 'first', title = 'First' }]\n";

/// A course in `/mine` with the lesson `first`, and some of its files replaced.
pub fn teachers_course(changes: &[(&str, &str)]) -> MemoryHost {
    let usual = [
        ("course.toml", MANIFEST),
        ("first/lesson.md", "Words.\n\n## Task\n\nPrint.\n"),
        ("first/starter.ulp", ""),
        ("first/solution.ulp", "printf(\"a\");"),
        ("first/check.toml", "[[case]]\nname = 'Only'\noutput = 'a'\n"),
    ];
    let mut host = SITE.clone();
    for (name, text) in usual.iter().chain(changes) {
        host.insert(&format!("/mine/{name}"), *text);
    }
    host
}
