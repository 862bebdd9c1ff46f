// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1() -> &'static eyrie_compiler::catalog::Catalog { eyrie_runtime::catalog() }
fn _2(it: &eyrie_runtime::Traced) { match it { eyrie_runtime::Traced { position, item } => { is::<eyrie_runtime::Position>(position); is::<Option<eyrie_shapes::ItemId>>(item); } } }
fn _3() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::Traced>(); }
const _: () = { use eyrie_runtime::Breakpoint; };
const _: () = { use eyrie_runtime::Motion; };
const _: () = { use eyrie_runtime::Node; };
const _: () = { use eyrie_runtime::Printed; };
fn _4(it: &eyrie_runtime::WrittenFile) { match it { eyrie_runtime::WrittenFile { path, temporary } => { is::<String>(path); is::<bool>(temporary); } } }
fn _5() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::WrittenFile>(); }
fn _6<'a>(it: &eyrie_runtime::format::Piece<'a>) { match it { eyrie_runtime::format::Piece::Text(_0) => { is::<&'a str>(_0); } eyrie_runtime::format::Piece::Specifier(_0) => { is::<eyrie_runtime::format::Specifier>(_0); } } }
fn _7() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_runtime::format::Piece<'static>>(); }
fn _8(it: &eyrie_runtime::format::Specifier) { match it { eyrie_runtime::format::Specifier { range, left, plus, space, zeros, alternate, width, precision, conversion } => { is::<std::ops::Range<usize>>(range); is::<bool>(left); is::<bool>(plus); is::<bool>(space); is::<bool>(zeros); is::<bool>(alternate); is::<eyrie_runtime::format::Count>(width); is::<eyrie_runtime::format::Count>(precision); is::<u8>(conversion); } } }
fn _11() { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_runtime::format::Specifier>(); }
fn _9<'this>(a: &'this eyrie_runtime::format::Specifier) -> eyrie_runtime::format::Wanted { <eyrie_runtime::format::Specifier>::wanted(a) }
fn _10<'this>(a: &'this eyrie_runtime::format::Specifier) -> impl Iterator<Item = eyrie_runtime::format::Wanted> { <eyrie_runtime::format::Specifier>::arguments(a) }
fn _12(it: &eyrie_runtime::format::Count) { match it { eyrie_runtime::format::Count::Absent => { } eyrie_runtime::format::Count::Given(_0) => { is::<u32>(_0); } eyrie_runtime::format::Count::Argument => { } } }
fn _13() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_runtime::format::Count>(); }
fn _14(it: &eyrie_runtime::format::Wanted) { match it { eyrie_runtime::format::Wanted::Int => { } eyrie_runtime::format::Wanted::Real => { } eyrie_runtime::format::Wanted::String => { } } }
const _: () = assert!(eyrie_runtime::format::Wanted::Int as isize == 0 && eyrie_runtime::format::Wanted::Real as isize == 1 && eyrie_runtime::format::Wanted::String as isize == 2);
fn _15() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_runtime::format::Wanted>(); }
fn _16(a: &str) -> impl Iterator<Item = eyrie_runtime::format::Piece<'_>> { eyrie_runtime::format::pieces(a) }
fn _17<'a>(it: &eyrie_runtime::HostIncludes<'a>) { match it { eyrie_runtime::HostIncludes(_0) => { is::<&'a dyn eyrie_host::Host>(_0); } } }
fn _19() { fn has<T: eyrie_compiler::Includes>() {} has::<eyrie_runtime::HostIncludes<'static>>(); }
fn _18<'this>(a: &'this eyrie_runtime::HostIncludes<'_>, b: &str, c: &str) -> Option<String> { <eyrie_runtime::HostIncludes<'_>>::find(a, b, c) }
fn _20(it: &eyrie_runtime::Program) { match it { eyrie_runtime::Program { .. } => { } } }
fn _25() { fn has<T: Clone>() {} has::<eyrie_runtime::Program>(); }
fn _21<'this>(a: &'this eyrie_runtime::Program) -> &'this str { <eyrie_runtime::Program>::path(a) }
fn _22<'this>(a: &'this eyrie_runtime::Program) -> Vec<eyrie_runtime::Report> { <eyrie_runtime::Program>::warnings(a) }
fn _23<'this>(a: &'this eyrie_runtime::Program) -> bool { <eyrie_runtime::Program>::hands_over_commands(a) }
fn _24<'this>(a: &'this eyrie_runtime::Program) -> &'this eyrie_compiler::Unit { <eyrie_runtime::Program>::unit(a) }
fn _26(a: &dyn eyrie_host::Host, b: &str) -> std::result::Result<eyrie_runtime::Program, Vec<eyrie_runtime::Report>> { eyrie_runtime::compile(a, b) }
fn _27(a: &dyn eyrie_host::Host, b: &str, c: &str) -> std::result::Result<eyrie_runtime::Program, Vec<eyrie_runtime::Report>> { eyrie_runtime::compile_text(a, b, c) }
fn _28(it: &eyrie_runtime::Position) { match it { eyrie_runtime::Position { path, line, column, quote } => { is::<String>(path); is::<u32>(line); is::<u32>(column); is::<[String; 3]>(quote); } } }
fn _29() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_runtime::Position>(); }
fn _30(it: &eyrie_runtime::Report) { match it { eyrie_runtime::Report { is_error, message, hint, position, stack } => { is::<bool>(is_error); is::<String>(message); is::<Option<String>>(hint); is::<Option<eyrie_runtime::Position>>(position); is::<Vec<eyrie_runtime::StackFrame>>(stack); } } }
fn _34() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_runtime::Report>(); }
fn _31(a: impl Into<String>) -> eyrie_runtime::Report { <eyrie_runtime::Report>::error(a) }
fn _32(a: &eyrie_compiler::Source, b: &eyrie_syntax::Diagnostic) -> eyrie_runtime::Report { <eyrie_runtime::Report>::of_diagnostic(a, b) }
fn _33(a: &eyrie_compiler::Unit, b: &[eyrie_compiler::Problem]) -> Vec<eyrie_runtime::Report> { <eyrie_runtime::Report>::of_problems(a, b) }
fn _35(it: &eyrie_runtime::StackFrame) { match it { eyrie_runtime::StackFrame { routine, position } => { is::<String>(routine); is::<eyrie_runtime::Position>(position); } } }
fn _36() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::StackFrame>(); }
fn _37(it: &eyrie_runtime::NetRequest) { match it { eyrie_runtime::NetRequest { url, post, timeout_seconds } => { is::<String>(url); is::<Option<(String, Vec<u8>)>>(post); is::<u32>(timeout_seconds); } } }
fn _38() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::NetRequest>(); }
fn _39(it: &eyrie_runtime::Reply) { match it { eyrie_runtime::Reply::Done => { } eyrie_runtime::Reply::Button(_0) => { is::<usize>(_0); } eyrie_runtime::Reply::Path(_0) => { is::<Option<String>>(_0); } eyrie_runtime::Reply::Event(_0) => { is::<eyrie_dialog::Event>(_0); } eyrie_runtime::Reply::Net(_0) => { is::<std::result::Result<Vec<u8>, String>>(_0); } eyrie_runtime::Reply::Status(_0) => { is::<i32>(_0); } } }
fn _40() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::Reply>(); }
fn _41(it: &eyrie_runtime::Request) { match it { eyrie_runtime::Request::Message(_0) => { is::<eyrie_dialog::MessageBox>(_0); } eyrie_runtime::Request::File(_0) => { is::<eyrie_dialog::FileDialog>(_0); } eyrie_runtime::Request::Dialog(_0) => { is::<eyrie_dialog::Dialog>(_0); } eyrie_runtime::Request::Redisplay(_0) => { is::<eyrie_dialog::Dialog>(_0); } eyrie_runtime::Request::Sleep { seconds } => { is::<u32>(seconds); } eyrie_runtime::Request::Net(_0) => { is::<eyrie_runtime::NetRequest>(_0); } eyrie_runtime::Request::System { command } => { is::<String>(command); } } }
fn _42() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::Request>(); }
fn _43(it: &eyrie_runtime::Exit) { match it { eyrie_runtime::Exit { status, command } => { is::<i32>(status); is::<Option<String>>(command); } } }
fn _44() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::Exit>(); }
fn _45(it: &eyrie_runtime::Run) { match it { eyrie_runtime::Run { .. } => { } } }
fn _46<'this>(a: &'this mut eyrie_runtime::Run, b: eyrie_runtime::Run) { <eyrie_runtime::Run>::follow(a, b) }
fn _47<'this>(a: &'this eyrie_runtime::Run, b: &eyrie_debug::Printed) -> Option<eyrie_runtime::Traced> { <eyrie_runtime::Run>::trace(a, b) }
fn _48<'this>(a: &'this mut eyrie_runtime::Run, b: usize) -> Vec<eyrie_debug::Node> { <eyrie_runtime::Run>::variables(a, b) }
fn _49<'this>(a: &'this mut eyrie_runtime::Run, b: u32) -> Vec<eyrie_debug::Node> { <eyrie_runtime::Run>::children(a, b) }
fn _50<'this>(a: &'this mut eyrie_runtime::Run, b: &mut dyn eyrie_host::Host, c: usize, d: &str) -> std::result::Result<eyrie_debug::Node, String> { <eyrie_runtime::Run>::evaluate(a, b, c, d) }
fn _51<'this>(a: &'this mut eyrie_runtime::Run) { <eyrie_runtime::Run>::enable_tracing(a) }
fn _52<'this>(a: &'this mut eyrie_runtime::Run, b: &[eyrie_debug::Breakpoint]) -> Vec<Option<u32>> { <eyrie_runtime::Run>::set_breakpoints(a, b) }
fn _53<'this>(a: &'this mut eyrie_runtime::Run, b: eyrie_debug::Motion) { <eyrie_runtime::Run>::resume(a, b) }
fn _54<'this>(a: &'this eyrie_runtime::Run) -> Option<&'this str> { <eyrie_runtime::Run>::condition_error(a) }
fn _55<'this>(a: &'this eyrie_runtime::Run) -> Vec<eyrie_runtime::StackFrame> { <eyrie_runtime::Run>::stack(a) }
fn _56<'this>(a: &'this eyrie_runtime::Run) -> Vec<eyrie_shapes::ItemId> { <eyrie_runtime::Run>::visiting(a) }
fn _57(a: &eyrie_runtime::Program, b: eyrie_objects::World, c: &[String]) -> eyrie_runtime::Run { <eyrie_runtime::Run>::new(a, b, c) }
fn _58<'this>(a: &'this mut eyrie_runtime::Run, b: &mut dyn eyrie_host::Host, c: u32) -> eyrie_runtime::Step { <eyrie_runtime::Run>::step(a, b, c) }
fn _59<'this>(a: &'this mut eyrie_runtime::Run, b: eyrie_runtime::Reply) { <eyrie_runtime::Run>::reply(a, b) }
fn _60<'this>(a: &'this eyrie_runtime::Run) -> Vec<u32> { <eyrie_runtime::Run>::open_dialogs(a) }
fn _61<'this>(a: &'this eyrie_runtime::Run) -> &'this [eyrie_runtime::WrittenFile] { <eyrie_runtime::Run>::written(a) }
fn _62<'this>(a: &'this eyrie_runtime::Run) -> &'this eyrie_objects::World { <eyrie_runtime::Run>::world(a) }
fn _63(it: &eyrie_runtime::Step) { match it { eyrie_runtime::Step::Done(_0) => { is::<eyrie_runtime::Exit>(_0); } eyrie_runtime::Step::Failed(_0) => { is::<Box<eyrie_runtime::Report>>(_0); } eyrie_runtime::Step::OutOfFuel => { } eyrie_runtime::Step::Paused => { } eyrie_runtime::Step::Needs(_0) => { is::<eyrie_runtime::Request>(_0); } } }
fn _64() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_runtime::Step>(); }
fn _65<'a>(a: &'a [String], b: &eyrie_text::Locale) -> &'a str { eyrie_runtime::usage(a, b) }
