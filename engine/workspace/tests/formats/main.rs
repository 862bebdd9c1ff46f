//! The project .zip and the share link. The files in `tests/stored` must open in every release.

#![cfg(test)]

mod archive;
mod link;

use std::sync::Arc;

use eyrie_host::Change;
use eyrie_workspace::{Project, Setup};
use proptest::test_runner::{Config, RngSeed};

fn file(path: &str, bytes: impl Into<Vec<u8>>) -> Change {
    Change::File { path: path.to_owned(), bytes: Arc::new(bytes.into()) }
}

/// What the stored samples of version 1 have in common.
fn stored_project() -> Project {
    Project {
        setup: Setup {
            name: "Stored".into(),
            program: Some("/ulp/greet.ulp".into()),
            arguments: "one two".into(),
            ..Setup::default()
        },
        entries: vec![
            file(
                "/ulp/greet.ulp",
                "#include \"word.inc\"\r\nprintf(\"%s %s\\n\", word, argv[2]);\r\n",
            ),
            file("/ulp/word.inc", b"string word = \"Gr\xfc\xdfe\";\n"),
        ],
    }
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
