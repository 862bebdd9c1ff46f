// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_workspace::archive::Archive) { match it { eyrie_workspace::archive::Archive::Project(_0) => { is::<eyrie_workspace::Project>(_0); } eyrie_workspace::archive::Archive::Plain(_0) => { is::<Vec<eyrie_host::Change>>(_0); } } }
fn _2() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_workspace::archive::Archive>(); }
fn _3(a: &eyrie_workspace::archive::Archive) -> std::result::Result<Vec<u8>, eyrie_workspace::Error> { eyrie_workspace::archive::write(a) }
fn _4(a: &[u8]) -> std::result::Result<eyrie_workspace::archive::Archive, eyrie_workspace::Error> { eyrie_workspace::archive::read(a) }
fn _5() { is::<usize>(&eyrie_workspace::link::MAX_LENGTH); }
fn _6(a: &eyrie_workspace::Project) -> std::result::Result<String, eyrie_workspace::Error> { eyrie_workspace::link::write(a) }
fn _7(a: &str) -> std::result::Result<eyrie_workspace::Project, eyrie_workspace::Error> { eyrie_workspace::link::read(a) }
fn _8() { is::<usize>(&eyrie_workspace::MAX_ENTRIES); }
fn _9() { is::<usize>(&eyrie_workspace::MAX_UNPACKED_SIZE); }
fn _10(it: &eyrie_workspace::Project) { match it { eyrie_workspace::Project { setup, entries } => { is::<eyrie_workspace::Setup>(setup); is::<Vec<eyrie_host::Change>>(entries); } } }
fn _11() { fn has<'de, T: Clone + Default + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_workspace::Project>(); }
fn _12(it: &eyrie_workspace::Setup) { match it { eyrie_workspace::Setup { name, program, design, design_is_sample, variant, arguments } => { is::<String>(name); is::<Option<String>>(program); is::<Option<String>>(design); is::<bool>(design_is_sample); is::<String>(variant); is::<String>(arguments); } } }
fn _13() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_workspace::Setup>(); }
fn _14(it: &eyrie_workspace::Error) { match it { eyrie_workspace::Error::Damaged(_0) => { is::<String>(_0); } eyrie_workspace::Error::Unsupported(_0) => { is::<String>(_0); } eyrie_workspace::Error::Newer(_0) => { is::<u32>(_0); } eyrie_workspace::Error::TooLarge(_0) => { is::<usize>(_0); } eyrie_workspace::Error::TooManyEntries => { } eyrie_workspace::Error::BadPath(_0) => { is::<String>(_0); } eyrie_workspace::Error::TooLongForLink(_0) => { is::<usize>(_0); } } }
fn _15() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_workspace::Error>(); }
fn _16(a: &str) -> std::result::Result<String, eyrie_workspace::Error> { eyrie_workspace::checked_path(a) }
fn _17(a: &str) -> bool { eyrie_workspace::is_clutter(a) }
