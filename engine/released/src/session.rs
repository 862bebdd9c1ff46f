// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_session::AnswerError) { match it { eyrie_session::AnswerError::Invalid { answer, expected } => { is::<String>(answer); is::<String>(expected); } eyrie_session::AnswerError::Endless => { } } }
fn _2() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_session::AnswerError>(); }
fn _3(it: &eyrie_session::Answers) { match it { eyrie_session::Answers { .. } => { } } }
fn _8() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::Answers>(); }
fn _4(a: impl IntoIterator<Item = String>) -> eyrie_session::Answers { <eyrie_session::Answers>::new(a) }
fn _5<'this>(a: &'this eyrie_session::Answers) -> impl Iterator<Item = &'this str> { <eyrie_session::Answers>::unused(a) }
fn _6<'this>(a: &'this mut eyrie_session::Answers, b: &eyrie_runtime::Request) -> std::result::Result<eyrie_runtime::Reply, eyrie_session::AnswerError> { <eyrie_session::Answers>::reply(a, b) }
fn _7<'this>(a: &'this mut eyrie_session::Answers) { <eyrie_session::Answers>::next_program(a) }
fn _9() { is::<u32>(&eyrie_session::MAX_UNANSWERED); }
fn _10(a: &eyrie_runtime::Request) -> String { eyrie_session::describe(a) }
const _: () = { use eyrie_session::NetRequest; };
const _: () = { use eyrie_session::Reply; };
const _: () = { use eyrie_session::Report; };
const _: () = { use eyrie_session::Request; };
fn _11(it: &eyrie_session::Failure) { match it { eyrie_session::Failure { kind, reports } => { is::<eyrie_session::FailureKind>(kind); is::<Vec<eyrie_runtime::Report>>(reports); } } }
fn _14() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::Failure>(); }
fn _12(a: impl Into<String>) -> eyrie_session::Failure { <eyrie_session::Failure>::input(a) }
fn _13(a: Vec<eyrie_runtime::Report>) -> eyrie_session::Failure { <eyrie_session::Failure>::program(a) }
fn _15(it: &eyrie_session::FailureKind) { match it { eyrie_session::FailureKind::Input => { } eyrie_session::FailureKind::Program => { } eyrie_session::FailureKind::Refused(_0) => { is::<eyrie_commands::Refusal>(_0); } } }
fn _16() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::FailureKind>(); }
fn _17(a: &eyrie_runtime::Request, b: &str) -> std::result::Result<Option<eyrie_runtime::Reply>, eyrie_session::AnswerError> { eyrie_session::interpret(a, b) }
fn _18(a: &dyn eyrie_host::Host, b: &str) -> std::result::Result<eyrie_runtime::Program, eyrie_session::Failure> { eyrie_session::compile(a, b) }
fn _19(it: &eyrie_session::ExitString) { match it { eyrie_session::ExitString { program, text } => { is::<String>(program); is::<String>(text); } } }
fn _20() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::ExitString>(); }
fn _21(it: &eyrie_session::Outcome) { match it { eyrie_session::Outcome { status, command } => { is::<i32>(status); is::<Option<String>>(command); } } }
fn _22() { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::Outcome>(); }
fn _23(it: &eyrie_session::Session) { match it { eyrie_session::Session { .. } => { } } }
fn _41() { fn has<T: Default>() {} has::<eyrie_session::Session>(); }
fn _24(a: &mut dyn eyrie_host::Host, b: Option<&str>) -> std::result::Result<eyrie_session::Session, eyrie_session::Failure> { <eyrie_session::Session>::open(a, b) }
fn _25(a: &mut dyn eyrie_host::Host, b: &str, c: Option<&str>) -> std::result::Result<eyrie_session::Session, eyrie_session::Failure> { <eyrie_session::Session>::open_pair(a, b, c) }
fn _26<'this>(a: &'this eyrie_session::Session) -> &'this eyrie_commands::Editor { <eyrie_session::Session>::editor(a) }
fn _27<'this>(a: &'this mut eyrie_session::Session) -> &'this mut eyrie_commands::Editor { <eyrie_session::Session>::editor_mut(a) }
fn _28<'this>(a: &'this mut eyrie_session::Session, b: std::sync::Arc<eyrie_geometry::Pours>) { <eyrie_session::Session>::set_pours(a, b) }
fn _29<'this>(a: &'this mut eyrie_session::Session, b: eyrie_session::Task) { <eyrie_session::Session>::start(a, b) }
fn _30<'this>(a: &'this mut eyrie_session::Session) { <eyrie_session::Session>::stop(a) }
fn _31<'this>(a: &'this mut eyrie_session::Session, b: &mut dyn eyrie_host::Host, c: u32) -> eyrie_session::Step { <eyrie_session::Session>::step(a, b, c) }
fn _32<'this>(a: &'this mut eyrie_session::Session, b: &mut dyn eyrie_host::Host, c: u32) -> eyrie_session::Step { <eyrie_session::Session>::step_without_commands(a, b, c) }
fn _33<'this>(a: &'this mut eyrie_session::Session, b: eyrie_runtime::Reply) { <eyrie_session::Session>::reply(a, b) }
fn _34<'this>(a: &'this eyrie_session::Session) -> Option<&'this eyrie_runtime::Run> { <eyrie_session::Session>::run(a) }
fn _35<'this>(a: &'this mut eyrie_session::Session) -> Option<&'this mut eyrie_runtime::Run> { <eyrie_session::Session>::run_mut(a) }
fn _36<'this>(a: &'this eyrie_session::Session) -> Vec<u32> { <eyrie_session::Session>::open_dialogs(a) }
fn _37<'this>(a: &'this eyrie_session::Session) -> &'this [eyrie_session::ExitString] { <eyrie_session::Session>::exit_strings(a) }
fn _38<'this>(a: &'this eyrie_session::Session) -> String { <eyrie_session::Session>::activity(a) }
fn _39<'this>(a: &'this mut eyrie_session::Session, b: &mut dyn eyrie_host::Host) { <eyrie_session::Session>::remove_temporary_files(a, b) }
fn _40<'this>(a: &'this mut eyrie_session::Session, b: &dyn eyrie_host::Host) -> Option<eyrie_objects::World> { <eyrie_session::Session>::world(a, b) }
fn _42(it: &eyrie_session::Step) { match it { eyrie_session::Step::Working => { } eyrie_session::Step::Started => { } eyrie_session::Step::Paused => { } eyrie_session::Step::Needs(_0) => { is::<eyrie_runtime::Request>(_0); } eyrie_session::Step::Done(_0) => { is::<eyrie_session::Outcome>(_0); } eyrie_session::Step::Failed(_0) => { is::<eyrie_session::Failure>(_0); } } }
fn _43() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::Step>(); }
fn _44(it: &eyrie_session::Task) { match it { eyrie_session::Task::Program { path, arguments, apply } => { is::<String>(path); is::<Vec<String>>(arguments); is::<bool>(apply); } eyrie_session::Task::Script(_0) => { is::<String>(_0); } eyrie_session::Task::Commands { source, text } => { is::<String>(source); is::<String>(text); } } }
fn _45() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_session::Task>(); }
fn _46(it: &eyrie_session::ShellError) { match it { eyrie_session::ShellError::Unsupported => { } eyrie_session::ShellError::File { path, cause } => { is::<String>(path); is::<eyrie_host::FileError>(cause); } } }
fn _47() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_session::ShellError>(); }
fn _48(a: &mut dyn eyrie_host::Host, b: &str) -> std::result::Result<(), eyrie_session::ShellError> { eyrie_session::run_file_command(a, b) }
