// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(a: &str) -> &str { eyrie_host::path::name(a) }
fn _2(a: &str) -> &str { eyrie_host::path::folder(a) }
fn _3(a: &str) -> &str { eyrie_host::path::extension(a) }
fn _4(a: &str) -> &str { eyrie_host::path::stem(a) }
fn _5(a: &str, b: &str) -> String { eyrie_host::path::with_extension(a, b) }
fn _6(a: &str) -> bool { eyrie_host::path::is_absolute(a) }
fn _7(a: &str, b: &str) -> String { eyrie_host::path::resolve(a, b) }
fn _8(a: &str) -> String { eyrie_host::path::parent(a) }
fn _9(a: &str) -> impl Iterator<Item = &str> { eyrie_host::path::folders_above(a) }
fn _10(a: &str, b: &str) -> bool { eyrie_host::path::is_within(a, b) }
fn _11<S: serde::Serializer>(a: &std::sync::Arc<Vec<u8>>, b: S) -> std::result::Result<S::Ok, S::Error> { eyrie_host::shared_bytes::serialize(a, b) }
fn _12<'de, D: serde::Deserializer<'de>>(a: D) -> std::result::Result<std::sync::Arc<Vec<u8>>, D::Error> { eyrie_host::shared_bytes::deserialize(a) }
fn _13(it: &eyrie_host::Change) { match it { eyrie_host::Change::File { path, bytes } => { is::<String>(path); is::<std::sync::Arc<Vec<u8>>>(bytes); } eyrie_host::Change::Folder { path } => { is::<String>(path); } eyrie_host::Change::Removed { path } => { is::<String>(path); } } }
fn _15() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_host::Change>(); }
fn _14<'this>(a: &'this eyrie_host::Change) -> &'this str { <eyrie_host::Change>::path(a) }
fn _16(it: &eyrie_host::MemoryHost) { match it { eyrie_host::MemoryHost { working_folder, program_folder, now_ms, utc_offset, locale, settings, shown, .. } => { is::<String>(working_folder); is::<Option<String>>(program_folder); is::<i64>(now_ms); is::<i32>(utc_offset); is::<String>(locale); is::<std::collections::BTreeMap<String, String>>(settings); is::<Vec<(eyrie_host::Channel, String)>>(shown); } } }
fn _21() { fn has<T: Clone + Default + Send + Sync + eyrie_host::Host + std::fmt::Debug>() {} has::<eyrie_host::MemoryHost>(); }
fn _17<'this>(a: &'this mut eyrie_host::MemoryHost, b: &str, c: impl Into<Vec<u8>>) { <eyrie_host::MemoryHost>::insert(a, b, c) }
fn _18<'this>(a: &'this mut eyrie_host::MemoryHost, b: eyrie_host::Change) { <eyrie_host::MemoryHost>::mirror(a, b) }
fn _19<'this>(a: &'this mut eyrie_host::MemoryHost) -> Vec<eyrie_host::Change> { <eyrie_host::MemoryHost>::take_changes(a) }
fn _20<'this>(a: &'this eyrie_host::MemoryHost) -> String { <eyrie_host::MemoryHost>::output(a) }
fn _22(_: &dyn eyrie_host::Host) { struct Own<T>(T); impl<T> eyrie_host::Host for Own<T> where Self:  { fn read(self: &Self, _: &str) -> std::result::Result<Vec<u8>, eyrie_host::FileError> { unreachable!() } fn write(self: &mut Self, _: &str, _: &[u8], _: eyrie_host::WriteMode) -> std::result::Result<(), eyrie_host::FileError> { unreachable!() } fn remove(self: &mut Self, _: &str) -> std::result::Result<(), eyrie_host::FileError> { unreachable!() } fn create_folder(self: &mut Self, _: &str) -> std::result::Result<(), eyrie_host::FileError> { unreachable!() } fn list(self: &Self, _: &str) -> std::result::Result<Vec<eyrie_host::Entry>, eyrie_host::FileError> { unreachable!() } fn entry(self: &Self, _: &str) -> Option<eyrie_host::Entry> { unreachable!() } fn working_folder(self: &Self) -> String { unreachable!() } fn folders(self: &Self, _: eyrie_host::FolderKind) -> Vec<String> { unreachable!() } fn now_ms(self: &Self) -> i64 { unreachable!() } fn utc_offset(self: &Self, _: i64) -> i32 { unreachable!() } fn locale(self: &Self) -> String { unreachable!() } fn setting(self: &Self, _: &str) -> Option<String> { unreachable!() } fn set_setting(self: &mut Self, _: &str, _: &str) -> std::result::Result<(), eyrie_host::FileError> { unreachable!() } fn show(self: &mut Self, _: eyrie_host::Channel, _: &str) { unreachable!() } } }
fn _23<'this, Own: eyrie_host::Host>(a: &'this Own, b: &str) -> std::result::Result<Vec<u8>, eyrie_host::FileError> { <Own as eyrie_host::Host>::read(a, b) }
fn _24<'this, Own: eyrie_host::Host>(a: &'this mut Own, b: &str, c: &[u8], d: eyrie_host::WriteMode) -> std::result::Result<(), eyrie_host::FileError> { <Own as eyrie_host::Host>::write(a, b, c, d) }
fn _25<'this, Own: eyrie_host::Host>(a: &'this mut Own, b: &str) -> std::result::Result<(), eyrie_host::FileError> { <Own as eyrie_host::Host>::remove(a, b) }
fn _26<'this, Own: eyrie_host::Host>(a: &'this mut Own, b: &str) -> std::result::Result<(), eyrie_host::FileError> { <Own as eyrie_host::Host>::create_folder(a, b) }
fn _27<'this, Own: eyrie_host::Host>(a: &'this Own, b: &str) -> std::result::Result<Vec<eyrie_host::Entry>, eyrie_host::FileError> { <Own as eyrie_host::Host>::list(a, b) }
fn _28<'this, Own: eyrie_host::Host>(a: &'this Own, b: &str) -> Option<eyrie_host::Entry> { <Own as eyrie_host::Host>::entry(a, b) }
fn _29<'this, Own: eyrie_host::Host>(a: &'this Own) -> String { <Own as eyrie_host::Host>::working_folder(a) }
fn _30<'this, Own: eyrie_host::Host>(a: &'this Own, b: eyrie_host::FolderKind) -> Vec<String> { <Own as eyrie_host::Host>::folders(a, b) }
fn _31<'this, Own: eyrie_host::Host>(a: &'this Own) -> i64 { <Own as eyrie_host::Host>::now_ms(a) }
fn _32<'this, Own: eyrie_host::Host>(a: &'this Own, b: i64) -> i32 { <Own as eyrie_host::Host>::utc_offset(a, b) }
fn _33<'this, Own: eyrie_host::Host>(a: &'this Own) -> String { <Own as eyrie_host::Host>::locale(a) }
fn _34<'this, Own: eyrie_host::Host>(a: &'this Own, b: &str) -> Option<String> { <Own as eyrie_host::Host>::setting(a, b) }
fn _35<'this, Own: eyrie_host::Host>(a: &'this mut Own, b: &str, c: &str) -> std::result::Result<(), eyrie_host::FileError> { <Own as eyrie_host::Host>::set_setting(a, b, c) }
fn _36<'this, Own: eyrie_host::Host>(a: &'this mut Own, b: eyrie_host::Channel, c: &str) { <Own as eyrie_host::Host>::show(a, b, c) }
fn _37(it: &eyrie_host::WriteMode) { match it { eyrie_host::WriteMode::Replace => { } eyrie_host::WriteMode::Append => { } } }
const _: () = assert!(eyrie_host::WriteMode::Replace as isize == 0 && eyrie_host::WriteMode::Append as isize == 1);
fn _38() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_host::WriteMode>(); }
fn _39(it: &eyrie_host::FolderKind) { match it { eyrie_host::FolderKind::Home => { } eyrie_host::FolderKind::Installation => { } eyrie_host::FolderKind::Documents => { } eyrie_host::FolderKind::Libraries => { } eyrie_host::FolderKind::DesignRules => { } eyrie_host::FolderKind::Programs => { } eyrie_host::FolderKind::Scripts => { } eyrie_host::FolderKind::CamJobs => { } eyrie_host::FolderKind::Projects => { } } }
const _: () = assert!(eyrie_host::FolderKind::Home as isize == 0 && eyrie_host::FolderKind::Installation as isize == 1 && eyrie_host::FolderKind::Documents as isize == 2 && eyrie_host::FolderKind::Libraries as isize == 3 && eyrie_host::FolderKind::DesignRules as isize == 4 && eyrie_host::FolderKind::Programs as isize == 5 && eyrie_host::FolderKind::Scripts as isize == 6 && eyrie_host::FolderKind::CamJobs as isize == 7 && eyrie_host::FolderKind::Projects as isize == 8);
fn _40() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_host::FolderKind>(); }
fn _41(it: &eyrie_host::Channel) { match it { eyrie_host::Channel::Output => { } eyrie_host::Channel::Status => { } eyrie_host::Channel::Note => { } eyrie_host::Channel::Warning => { } } }
const _: () = assert!(eyrie_host::Channel::Output as isize == 0 && eyrie_host::Channel::Status as isize == 1 && eyrie_host::Channel::Note as isize == 2 && eyrie_host::Channel::Warning as isize == 3);
fn _42() { fn has<'de, T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_host::Channel>(); }
fn _43(it: &eyrie_host::Entry) { match it { eyrie_host::Entry { path, is_folder, size, modified_ms } => { is::<String>(path); is::<bool>(is_folder); is::<u64>(size); is::<i64>(modified_ms); } } }
fn _44() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_host::Entry>(); }
fn _45(it: &eyrie_host::FileError) { match it { eyrie_host::FileError::NotFound => { } eyrie_host::FileError::IsFolder => { } eyrie_host::FileError::Denied(_0) => { is::<String>(_0); } eyrie_host::FileError::Other(_0) => { is::<String>(_0); } } }
fn _46() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_host::FileError>(); }
