// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(a: &str) -> Option<Vec<String>> { eyrie_text::split_arguments(a) }
fn _2(it: &eyrie_text::Locale) { match it { eyrie_text::Locale { language, country } => { is::<String>(language); is::<String>(country); } } }
fn _4() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_text::Locale>(); }
fn _3(a: &str) -> eyrie_text::Locale { <eyrie_text::Locale>::parse(a) }
fn _5(it: &eyrie_text::Moment) { match it { eyrie_text::Moment { year, month, day, weekday, hour, minute, second } => { is::<i32>(year); is::<i32>(month); is::<i32>(day); is::<i32>(weekday); is::<i32>(hour); is::<i32>(minute); is::<i32>(second); } } }
fn _9() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_text::Moment>(); }
fn _6(a: i32, b: i32) -> eyrie_text::Moment { <eyrie_text::Moment>::new(a, b) }
fn _7<'this>(a: &'this eyrie_text::Moment, b: &eyrie_text::Locale) -> String { <eyrie_text::Moment>::usual(a, b) }
fn _8<'this>(a: &'this eyrie_text::Moment, b: &str, c: &str) -> String { <eyrie_text::Moment>::format(a, b, c) }
fn _10(it: &eyrie_text::Charset) { match it { eyrie_text::Charset::Utf8 => { } eyrie_text::Charset::Utf16Le => { } eyrie_text::Charset::Utf16Be => { } eyrie_text::Charset::Windows1252 => { } } }
const _: () = assert!(eyrie_text::Charset::Utf8 as isize == 0 && eyrie_text::Charset::Utf16Le as isize == 1 && eyrie_text::Charset::Utf16Be as isize == 2 && eyrie_text::Charset::Windows1252 as isize == 3);
fn _11() { fn has<'de, T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_text::Charset>(); }
fn _12(it: &eyrie_text::Decoded) { match it { eyrie_text::Decoded { text, encoding } => { is::<String>(text); is::<eyrie_text::Encoding>(encoding); } } }
fn _13() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_text::Decoded>(); }
fn _14(it: &eyrie_text::Encoding) { match it { eyrie_text::Encoding { charset, has_mark, line_end, ends_with_ctrl_z } => { is::<eyrie_text::Charset>(charset); is::<bool>(has_mark); is::<eyrie_text::LineEnd>(line_end); is::<bool>(ends_with_ctrl_z); } } }
fn _17() { fn has<'de, T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_text::Encoding>(); }
fn _15<'this>(a: &'this eyrie_text::Encoding, b: &str) -> Vec<u8> { <eyrie_text::Encoding>::encode(a, b) }
fn _16<'this>(a: &'this eyrie_text::Encoding, b: &str) -> Vec<u8> { <eyrie_text::Encoding>::encode_exact(a, b) }
fn _18(it: &eyrie_text::LineEnd) { match it { eyrie_text::LineEnd::Lf => { } eyrie_text::LineEnd::CrLf => { } eyrie_text::LineEnd::Cr => { } } }
const _: () = assert!(eyrie_text::LineEnd::Lf as isize == 0 && eyrie_text::LineEnd::CrLf as isize == 1 && eyrie_text::LineEnd::Cr as isize == 2);
fn _20() { fn has<'de, T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_text::LineEnd>(); }
fn _19(a: eyrie_text::LineEnd) -> &'static str { <eyrie_text::LineEnd>::as_str(a) }
fn _21(a: &[u8]) -> eyrie_text::Decoded { eyrie_text::decode(a) }
fn _22(a: &[u8]) -> eyrie_text::Decoded { eyrie_text::decode_exact(a) }
fn _23(a: String) -> String { eyrie_text::normalize(a) }
fn _24(it: &eyrie_text::FileKind) { match it { eyrie_text::FileKind::Design => { } eyrie_text::FileKind::Text => { } } }
const _: () = assert!(eyrie_text::FileKind::Design as isize == 0 && eyrie_text::FileKind::Text as isize == 1);
fn _25() { fn has<'de, T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_text::FileKind>(); }
fn _26() { is::<usize>(&eyrie_text::MAX_FILE_SIZE); }
fn _27(it: &eyrie_text::Unreadable) { match it { eyrie_text::Unreadable::Empty => { } eyrie_text::Unreadable::TooLarge => { } eyrie_text::Unreadable::OldBinary => { } eyrie_text::Unreadable::KiCad => { } eyrie_text::Unreadable::OtherCad(_0) => { is::<String>(_0); } eyrie_text::Unreadable::WebPage => { } eyrie_text::Unreadable::LfsPointer => { } eyrie_text::Unreadable::Alias => { } eyrie_text::Unreadable::AppleDouble => { } eyrie_text::Unreadable::Archive => { } eyrie_text::Unreadable::NotText => { } eyrie_text::Unreadable::NotADesign => { } eyrie_text::Unreadable::NotSource => { } } }
fn _28() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_text::Unreadable>(); }
fn _29(a: &[u8]) -> std::result::Result<eyrie_text::FileKind, eyrie_text::Unreadable> { eyrie_text::identify(a) }
fn _30(a: &[u8]) -> std::result::Result<eyrie_text::Decoded, eyrie_text::Unreadable> { eyrie_text::read_design(a) }
fn _31(a: &[u8]) -> std::result::Result<eyrie_text::Decoded, eyrie_text::Unreadable> { eyrie_text::read_source(a) }
fn _32(a: &str, b: &str) -> std::cmp::Ordering { eyrie_text::natural_cmp(a, b) }
fn _33(a: &str) -> bool { eyrie_text::has_wildcards(a) }
fn _34(a: &str, b: &str) -> bool { eyrie_text::wildcard_match(a, b) }
