use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use eyrie_workspace::link::{read, write};
use eyrie_workspace::{Error, Project};
use proptest::prelude::*;

use crate::{file, stored_project};

fn stored() -> &'static str {
    include_str!("../stored/link-1.txt").trim()
}

fn link_of(plain: &[u8]) -> String {
    format!("1.{}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(plain, 1)))
}

#[test]
fn opens_the_stored_link_of_version_1() {
    let mut project = stored_project();
    project.setup.design = Some("/designs/blinker.brd".into());
    project.setup.design_is_sample = true;
    assert_eq!(read(stored()), Ok(project.clone()));
    assert_eq!(read(&format!("{}).", stored())), Ok(project));
}

#[test]
fn refuses_every_cut_off_copy() {
    for length in 0..stored().len() {
        assert!(matches!(read(&stored()[..length]), Err(Error::Damaged(_))), "{length} characters");
    }
}

#[test]
fn refuses_a_newer_version() {
    assert_eq!(read("2.anything"), Err(Error::Newer(2)));
}

#[test]
fn says_when_a_project_is_too_large() {
    let noise = std::iter::successors(Some(1u32), |last| {
        Some(last.wrapping_mul(1_664_525).wrapping_add(1))
    });
    let noise: Vec<_> = noise.take(60_000).map(|number| (number >> 24) as u8).collect();
    let project = Project { entries: vec![file("/a", noise)], ..Project::default() };
    // Base64 takes four characters for three bytes.
    assert!(matches!(write(&project), Err(Error::TooLongForLink(80_000..81_000))));
}

#[test]
fn stops_unpacking_at_the_limit() {
    assert_eq!(read(&link_of(&vec![0; 9 << 20])), Err(Error::TooLarge(8)));
}

#[test]
fn checks_the_sizes_and_paths_that_a_link_claims() {
    let with = |file: &str| {
        read(&link_of(format!("{{\"setup\":{{}},\"files\":[{file}]}}\nabc").as_bytes()))
    };
    assert_eq!(with(r#"{"path":"../x","size":3}"#).unwrap().entries, [file("/x", "abc")]);
    assert!(matches!(with(r#"{"path":"x","size":4}"#), Err(Error::Damaged(_))));
    assert_eq!(with(r#"{"path":"/","size":3}"#), Err(Error::BadPath("/".into())));
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn reads_back_what_it_writes(name: String, one: Vec<u8>, other: Vec<u8>) {
        let mut project = Project { entries: vec![file("/a/ü.ulp", one), file("/b", other)], ..Project::default() };
        project.setup.name = name;
        let text = write(&project).unwrap();
        prop_assert!(text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-_".contains(&byte)));
        prop_assert_eq!(read(&text), Ok(project));
    }
}
