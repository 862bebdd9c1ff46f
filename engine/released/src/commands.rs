// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_commands::Change) { match it { eyrie_commands::Change { document, kind, words, drawing, before, after, bounds, command } => { is::<std::sync::Arc<str>>(document); is::<eyrie_shapes::ChangeKind>(kind); is::<String>(words); is::<Option<eyrie_shapes::DrawingId>>(drawing); is::<Option<eyrie_shapes::ItemId>>(before); is::<Option<eyrie_shapes::ItemId>>(after); is::<eyrie_shapes::Bounds>(bounds); is::<Option<eyrie_commands::Place>>(command); } } }
fn _2() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_commands::Change>(); }
fn _3(it: &eyrie_commands::Document) { match it { eyrie_commands::Document { .. } => { } } }
fn _13() { fn has<T: Clone + Send + Sync>() {} has::<eyrie_commands::Document>(); }
fn _4<'this>(a: &'this eyrie_commands::Document) -> &'this str { <eyrie_commands::Document>::path(a) }
fn _5<'this>(a: &'this eyrie_commands::Document) -> &'this std::sync::Arc<eyrie_design::Design> { <eyrie_commands::Document>::design(a) }
fn _6<'this>(a: &'this eyrie_commands::Document) -> &'this std::sync::Arc<eyrie_design::Design> { <eyrie_commands::Document>::before(a) }
fn _7<'this>(a: &'this eyrie_commands::Document) -> bool { <eyrie_commands::Document>::is_changed(a) }
fn _8<'this>(a: &'this eyrie_commands::Document) -> bool { <eyrie_commands::Document>::is_new(a) }
fn _9<'this>(a: &'this eyrie_commands::Document) -> Option<eyrie_shapes::DrawingId> { <eyrie_commands::Document>::drawing(a) }
fn _10<'this>(a: &'this eyrie_commands::Document) -> &'this str { <eyrie_commands::Document>::variant(a) }
fn _11<'this>(a: &'this eyrie_commands::Document) -> bool { <eyrie_commands::Document>::is_poured(a) }
fn _12<'this>(a: &'this eyrie_commands::Document) -> Option<&'this std::sync::Arc<eyrie_geometry::Pours>> { <eyrie_commands::Document>::pours(a) }
fn _14(it: &eyrie_commands::Editor) { match it { eyrie_commands::Editor { .. } => { } } }
fn _36() { fn has<T: Default>() {} has::<eyrie_commands::Editor>(); }
fn _15() -> eyrie_commands::Editor { <eyrie_commands::Editor>::new() }
fn _16<'this>(a: &'this mut eyrie_commands::Editor, b: &str, c: std::sync::Arc<eyrie_design::Design>) { <eyrie_commands::Editor>::open(a, b, c) }
fn _17<'this>(a: &'this mut eyrie_commands::Editor) { <eyrie_commands::Editor>::pair_open_designs(a) }
fn _18<'this>(a: &'this eyrie_commands::Editor) -> &'this [eyrie_commands::Document] { <eyrie_commands::Editor>::documents(a) }
fn _19<'this>(a: &'this eyrie_commands::Editor) -> Option<&'this eyrie_commands::Document> { <eyrie_commands::Editor>::current(a) }
fn _20<'this>(a: &'this eyrie_commands::Editor) -> Option<&'this eyrie_commands::Document> { <eyrie_commands::Editor>::partner(a) }
fn _21<'this>(a: &'this mut eyrie_commands::Editor, b: &str, c: Option<eyrie_shapes::DrawingId>) -> bool { <eyrie_commands::Editor>::select(a, b, c) }
fn _22<'this>(a: &'this eyrie_commands::Editor) -> Vec<(eyrie_shapes::ItemId, u8)> { <eyrie_commands::Editor>::group(a) }
fn _23<'this>(a: &'this mut eyrie_commands::Editor, b: &[(eyrie_shapes::ItemId, u8)]) { <eyrie_commands::Editor>::set_group(a, b) }
fn _24<'this>(a: &'this mut eyrie_commands::Editor, b: &str) { <eyrie_commands::Editor>::set_variant(a, b) }
fn _25<'this>(a: &'this eyrie_commands::Editor) -> &'this [eyrie_shapes::Target] { <eyrie_commands::Editor>::shown(a) }
fn _26<'this>(a: &'this mut eyrie_commands::Editor, b: &str, c: &str) { <eyrie_commands::Editor>::submit(a, b, c) }
fn _27<'this>(a: &'this mut eyrie_commands::Editor) { <eyrie_commands::Editor>::cancel(a) }
fn _28<'this>(a: &'this mut eyrie_commands::Editor, b: &mut dyn eyrie_host::Host, c: u64) -> eyrie_commands::Step { <eyrie_commands::Editor>::step(a, b, c) }
fn _29<'this>(a: &'this eyrie_commands::Editor) -> Vec<eyrie_commands::Change> { <eyrie_commands::Editor>::changes(a) }
fn _30<'this>(a: &'this mut eyrie_commands::Editor) { <eyrie_commands::Editor>::keep(a) }
fn _31<'this>(a: &'this mut eyrie_commands::Editor) { <eyrie_commands::Editor>::discard(a) }
fn _32<'this>(a: &'this mut eyrie_commands::Editor) -> bool { <eyrie_commands::Editor>::undo(a) }
fn _33<'this>(a: &'this mut eyrie_commands::Editor) -> bool { <eyrie_commands::Editor>::redo(a) }
fn _34<'this>(a: &'this eyrie_commands::Editor) -> bool { <eyrie_commands::Editor>::can_undo(a) }
fn _35<'this>(a: &'this eyrie_commands::Editor) -> bool { <eyrie_commands::Editor>::can_redo(a) }
fn _37(it: &eyrie_commands::Launch) { match it { eyrie_commands::Launch { program, args, place } => { is::<String>(program); is::<Vec<String>>(args); is::<eyrie_commands::Place>(place); } } }
fn _38() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_commands::Launch>(); }
fn _39() { is::<u32>(&eyrie_commands::MAX_RUNS); }
fn _40(it: &eyrie_commands::Refusal) { match it { eyrie_commands::Refusal { place, cause, applied } => { is::<eyrie_commands::Place>(place); is::<String>(cause); is::<usize>(applied); } } }
fn _41() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_commands::Refusal>(); }
fn _42(it: &eyrie_commands::Step) { match it { eyrie_commands::Step::Done => { } eyrie_commands::Step::OutOfFuel => { } eyrie_commands::Step::Run(_0) => { is::<eyrie_commands::Launch>(_0); } eyrie_commands::Step::Refused(_0) => { is::<eyrie_commands::Refusal>(_0); } } }
fn _43() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_commands::Step>(); }
const _: () = { use eyrie_commands::ChangeKind; };
fn _44(a: &eyrie_design::Design, b: eyrie_shapes::DrawingId, c: &[eyrie_design::Point], d: &dyn Fn(u8) -> bool) -> Vec<(eyrie_shapes::ItemId, u8)> { eyrie_commands::group_within(a, b, c, d) }
fn _45(it: &eyrie_commands::Place) { match it { eyrie_commands::Place { source, line, command } => { is::<std::sync::Arc<str>>(source); is::<u32>(line); is::<std::sync::Arc<str>>(command); } } }
fn _46() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_commands::Place>(); }
fn _47() { is::<&[eyrie_commands::Command]>(&eyrie_commands::COMMANDS); }
fn _48(it: &eyrie_commands::Command) { match it { eyrie_commands::Command { name, syntax, description, .. } => { is::<&'static str>(name); is::<&'static [&'static str]>(syntax); is::<&'static str>(description); } } }
fn _50() { fn has<T: Send + Sync>() {} has::<eyrie_commands::Command>(); }
fn _49<'this>(a: &'this eyrie_commands::Command) -> eyrie_commands::Support { <eyrie_commands::Command>::support(a) }
fn _51(it: &eyrie_commands::Support) { match it { eyrie_commands::Support::Applied => { } eyrie_commands::Support::Skipped => { } eyrie_commands::Support::Refused => { } } }
const _: () = assert!(eyrie_commands::Support::Applied as isize == 0 && eyrie_commands::Support::Skipped as isize == 1 && eyrie_commands::Support::Refused as isize == 2);
fn _52() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_commands::Support>(); }
