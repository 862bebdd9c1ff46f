// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_formats::Format) { match it { eyrie_formats::Format::Text => { } eyrie_formats::Format::Table => { } eyrie_formats::Format::Html => { } eyrie_formats::Format::Svg => { } eyrie_formats::Format::Json => { } eyrie_formats::Format::Image(_0) => { is::<&'static str>(_0); } eyrie_formats::Format::Binary => { } eyrie_formats::Format::Gerber => { } eyrie_formats::Format::Excellon => { } eyrie_formats::Format::Dxf => { } eyrie_formats::Format::Gcode => { } eyrie_formats::Format::Placement => { } } }
fn _2() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Format>(); }
fn _3(a: &str, b: &[u8]) -> eyrie_formats::Format { eyrie_formats::detect(a, b) }
fn _4(a: &[u8]) -> bool { eyrie_formats::is_binary(a) }
fn _5(it: &eyrie_formats::Change) { match it { eyrie_formats::Change::Same => { } eyrie_formats::Change::Added => { } eyrie_formats::Change::Removed => { } eyrie_formats::Change::Skipped(_0) => { is::<u32>(_0); } } }
fn _6() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Change>(); }
fn _7(it: &eyrie_formats::DiffLine) { match it { eyrie_formats::DiffLine { change, before, after } => { is::<eyrie_formats::Change>(change); is::<u32>(before); is::<u32>(after); } } }
fn _8() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::DiffLine>(); }
fn _9(it: &eyrie_formats::LineDiff) { match it { eyrie_formats::LineDiff { lines, added, removed } => { is::<Vec<eyrie_formats::DiffLine>>(lines); is::<u32>(added); is::<u32>(removed); } } }
fn _11() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::LineDiff>(); }
fn _10(a: &str, b: &str) -> eyrie_formats::LineDiff { <eyrie_formats::LineDiff>::new(a, b) }
fn _12(a: &str) -> String { eyrie_formats::indent_json(a) }
fn _13(it: &eyrie_formats::PartNames) { match it { eyrie_formats::PartNames { .. } => { } } }
fn _16() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::PartNames>(); }
fn _14<'a>(a: impl IntoIterator<Item = &'a str>) -> eyrie_formats::PartNames { <eyrie_formats::PartNames>::new(a) }
fn _15<'this>(a: &'this eyrie_formats::PartNames, b: &str) -> Vec<String> { <eyrie_formats::PartNames>::named_in(a, b) }
fn _17(it: &eyrie_formats::Plot) { match it { eyrie_formats::Plot { scene, notes, assumed_unit } => { is::<eyrie_shapes::Scene>(scene); is::<Vec<String>>(notes); is::<Option<eyrie_formats::Unit>>(assumed_unit); } } }
fn _18() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Plot>(); }
fn _19(it: &eyrie_formats::Unit) { match it { eyrie_formats::Unit::Millimetre => { } eyrie_formats::Unit::Inch => { } eyrie_formats::Unit::Mil => { } } }
const _: () = assert!(eyrie_formats::Unit::Millimetre as isize == 0 && eyrie_formats::Unit::Inch as isize == 1 && eyrie_formats::Unit::Mil as isize == 2);
fn _20() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Unit>(); }
fn _21(a: eyrie_formats::Format, b: &str, c: Option<eyrie_formats::Unit>) -> Option<eyrie_formats::Plot> { eyrie_formats::plot(a, b, c) }
fn _22(a: eyrie_formats::Format, b: &str, c: Option<eyrie_formats::Unit>, d: usize) -> Option<eyrie_formats::Plot> { eyrie_formats::plot_at_most(a, b, c, d) }
fn _23(it: &eyrie_formats::Separator) { match it { eyrie_formats::Separator::Byte(_0) => { is::<u8>(_0); } eyrie_formats::Separator::Blanks => { } } }
fn _25() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Separator>(); }
fn _24(a: &str) -> eyrie_formats::Separator { <eyrie_formats::Separator>::guess(a) }
fn _26(it: &eyrie_formats::Table) { match it { eyrie_formats::Table { .. } => { } } }
fn _35() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_formats::Table>(); }
fn _27(a: &str, b: eyrie_formats::Separator) -> eyrie_formats::Table { <eyrie_formats::Table>::parse(a, b) }
fn _28<'this>(a: &'this eyrie_formats::Table) -> usize { <eyrie_formats::Table>::columns(a) }
fn _29<'this>(a: &'this eyrie_formats::Table) -> usize { <eyrie_formats::Table>::rows(a) }
fn _30<'this>(a: &'this eyrie_formats::Table) -> Vec<String> { <eyrie_formats::Table>::preamble(a) }
fn _31<'this>(a: &'this eyrie_formats::Table) -> impl Iterator<Item = &'this str> { <eyrie_formats::Table>::heading(a) }
fn _32<'this>(a: &'this eyrie_formats::Table, b: usize) -> impl Iterator<Item = &'this str> { <eyrie_formats::Table>::row(a, b) }
fn _33<'this>(a: &'this eyrie_formats::Table, b: usize) -> Option<u32> { <eyrie_formats::Table>::line(a, b) }
fn _34<'this>(a: &'this mut eyrie_formats::Table, b: Option<(usize, bool)>) { <eyrie_formats::Table>::sort(a, b) }
