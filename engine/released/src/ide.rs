// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1<'a>(it: &eyrie_ide::File<'a>) { match it { eyrie_ide::File { .. } => { } } }
fn _2<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Option<eyrie_ide::Completions> { <eyrie_ide::File<'_>>::complete(a, b) }
fn _3<'this>(a: &'this eyrie_ide::File<'_>, b: &str) -> &'this str { <eyrie_ide::File<'_>>::usage(a, b) }
fn _4<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Option<eyrie_ide::Hover> { <eyrie_ide::File<'_>>::hover(a, b) }
fn _5<'this>(a: &'this eyrie_ide::File<'_>) -> impl Iterator<Item = &'this str> { <eyrie_ide::File<'_>>::paths(a) }
fn _6<'this>(a: &'this eyrie_ide::File<'_>) -> Vec<eyrie_ide::Problem> { <eyrie_ide::File<'_>>::problems(a) }
fn _7<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Vec<eyrie_ide::Fix> { <eyrie_ide::File<'_>>::fixes(a, b) }
fn _8<'this>(a: &'this eyrie_ide::File<'_>) -> std::result::Result<String, String> { <eyrie_ide::File<'_>>::format(a) }
fn _9<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Option<eyrie_ide::Place> { <eyrie_ide::File<'_>>::definition(a, b) }
fn _10<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Vec<eyrie_ide::Range> { <eyrie_ide::File<'_>>::occurrences(a, b) }
fn _11<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Vec<eyrie_ide::Place> { <eyrie_ide::File<'_>>::references(a, b) }
fn _12<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> std::result::Result<eyrie_ide::Range, String> { <eyrie_ide::File<'_>>::prepare_rename(a, b) }
fn _13<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position, c: &str) -> std::result::Result<Vec<eyrie_ide::Edit>, String> { <eyrie_ide::File<'_>>::rename(a, b, c) }
fn _14<'this>(a: &'this eyrie_ide::File<'_>, b: eyrie_ide::Position) -> Option<eyrie_ide::Signatures> { <eyrie_ide::File<'_>>::signatures(a, b) }
fn _15<'this>(a: &'this eyrie_ide::File<'_>) -> Vec<eyrie_ide::Heading> { <eyrie_ide::File<'_>>::outline(a) }
fn _16<'this>(a: &'this eyrie_ide::File<'_>) -> Vec<eyrie_ide::Fold> { <eyrie_ide::File<'_>>::folds(a) }
fn _17<'this>(a: &'this eyrie_ide::File<'_>) -> Vec<eyrie_ide::Hint> { <eyrie_ide::File<'_>>::hints(a) }
fn _18<'this>(a: &'this eyrie_ide::File<'_>, b: std::ops::RangeInclusive<u32>) -> Vec<eyrie_ide::Hint> { <eyrie_ide::File<'_>>::hints_on(a, b) }
fn _19<'this>(a: &'this eyrie_ide::File<'_>, b: bool) -> Vec<u32> { <eyrie_ide::File<'_>>::colours(a, b) }
fn _20<'this>(a: &'this eyrie_ide::File<'_>, b: std::ops::RangeInclusive<u32>) -> Vec<u32> { <eyrie_ide::File<'_>>::colours_on(a, b) }
fn _21(it: &eyrie_ide::Ide) { match it { eyrie_ide::Ide { .. } => { } } }
fn _25() { fn has<T: Default>() {} has::<eyrie_ide::Ide>(); }
fn _22<'this>(a: &'this mut eyrie_ide::Ide, b: &dyn eyrie_host::Host, c: &[String]) { <eyrie_ide::Ide>::use_designs(a, b, c) }
fn _23<'a>(a: &'a mut eyrie_ide::Ide, b: &'a dyn eyrie_host::Host, c: &str) -> std::result::Result<eyrie_ide::File<'a>, String> { <eyrie_ide::Ide>::file(a, b, c) }
fn _24<'a>(a: &'a mut eyrie_ide::Ide, b: &'a dyn eyrie_host::Host, c: &str, d: std::ops::RangeInclusive<u32>) -> std::result::Result<eyrie_ide::File<'a>, String> { <eyrie_ide::Ide>::file_around(a, b, c, d) }
fn _26(a: &eyrie_compiler::Unit) -> Vec<eyrie_compiler::Problem> { eyrie_ide::lint(a) }
fn _27(it: &eyrie_ide::Position) { match it { eyrie_ide::Position { line, column } => { is::<u32>(line); is::<u32>(column); } } }
fn _28() { fn has<T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Position>(); }
fn _29(it: &eyrie_ide::Range) { match it { eyrie_ide::Range { start, end } => { is::<eyrie_ide::Position>(start); is::<eyrie_ide::Position>(end); } } }
fn _30() { fn has<T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Range>(); }
fn _31(it: &eyrie_ide::Place) { match it { eyrie_ide::Place { path, range } => { is::<String>(path); is::<eyrie_ide::Range>(range); } } }
fn _32() { fn has<T: Clone + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Place>(); }
fn _33(it: &eyrie_ide::Edit) { match it { eyrie_ide::Edit { path, range, text } => { is::<String>(path); is::<eyrie_ide::Range>(range); is::<String>(text); } } }
fn _34() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Edit>(); }
fn _35(it: &eyrie_ide::Problem) { match it { eyrie_ide::Problem { path, range, character, is_error, is_unused, message, hint } => { is::<String>(path); is::<eyrie_ide::Range>(range); is::<u32>(character); is::<bool>(is_error); is::<bool>(is_unused); is::<String>(message); is::<Option<String>>(hint); } } }
fn _37() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Problem>(); }
fn _36(a: String, b: String) -> eyrie_ide::Problem { <eyrie_ide::Problem>::unreadable(a, b) }
fn _38(it: &eyrie_ide::Fix) { match it { eyrie_ide::Fix { title, range, edit } => { is::<String>(title); is::<eyrie_ide::Range>(range); is::<eyrie_ide::Edit>(edit); } } }
fn _39() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Fix>(); }
fn _40(it: &eyrie_ide::Kind) { match it { eyrie_ide::Kind::Variable => { } eyrie_ide::Kind::Constant => { } eyrie_ide::Kind::Function => { } eyrie_ide::Kind::Field => { } eyrie_ide::Kind::Method => { } eyrie_ide::Kind::Class => { } eyrie_ide::Kind::Module => { } eyrie_ide::Kind::Keyword => { } eyrie_ide::Kind::Value => { } eyrie_ide::Kind::File => { } eyrie_ide::Kind::Folder => { } } }
const _: () = assert!(eyrie_ide::Kind::Variable as isize == 0 && eyrie_ide::Kind::Constant as isize == 1 && eyrie_ide::Kind::Function as isize == 2 && eyrie_ide::Kind::Field as isize == 3 && eyrie_ide::Kind::Method as isize == 4 && eyrie_ide::Kind::Class as isize == 5 && eyrie_ide::Kind::Module as isize == 6 && eyrie_ide::Kind::Keyword as isize == 7 && eyrie_ide::Kind::Value as isize == 8 && eyrie_ide::Kind::File as isize == 9 && eyrie_ide::Kind::Folder as isize == 10);
fn _41() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Kind>(); }
fn _42(it: &eyrie_ide::Completions) { match it { eyrie_ide::Completions { range, items, is_partial } => { is::<eyrie_ide::Range>(range); is::<Vec<eyrie_ide::Completion>>(items); is::<bool>(is_partial); } } }
fn _43() { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Completions>(); }
fn _44(it: &eyrie_ide::Completion) { match it { eyrie_ide::Completion { label, kind, detail, about, text, snippet } => { is::<String>(label); is::<eyrie_ide::Kind>(kind); is::<String>(detail); is::<String>(about); is::<Option<String>>(text); is::<Option<String>>(snippet); } } }
fn _45() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Completion>(); }
fn _46(it: &eyrie_ide::Hover) { match it { eyrie_ide::Hover { range, signature, about, reference, expression } => { is::<eyrie_ide::Range>(range); is::<String>(signature); is::<String>(about); is::<Option<String>>(reference); is::<Option<String>>(expression); } } }
fn _47() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Hover>(); }
fn _48(it: &eyrie_ide::Signatures) { match it { eyrie_ide::Signatures { overloads, active } => { is::<Vec<eyrie_ide::Signature>>(overloads); is::<usize>(active); } } }
fn _49() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Signatures>(); }
fn _50(it: &eyrie_ide::Signature) { match it { eyrie_ide::Signature { label, about, parameters, active_parameter } => { is::<String>(label); is::<String>(about); is::<Vec<[u32; 2]>>(parameters); is::<usize>(active_parameter); } } }
fn _51() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Signature>(); }
fn _52(it: &eyrie_ide::Heading) { match it { eyrie_ide::Heading { name, detail, kind, range, name_range, children } => { is::<String>(name); is::<String>(detail); is::<eyrie_ide::Kind>(kind); is::<eyrie_ide::Range>(range); is::<eyrie_ide::Range>(name_range); is::<Vec<eyrie_ide::Heading>>(children); } } }
fn _53() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Heading>(); }
fn _54(it: &eyrie_ide::Fold) { match it { eyrie_ide::Fold { first, last, is_comment } => { is::<u32>(first); is::<u32>(last); is::<bool>(is_comment); } } }
fn _55() { fn has<T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Fold>(); }
fn _56(it: &eyrie_ide::Hint) { match it { eyrie_ide::Hint { position, text } => { is::<eyrie_ide::Position>(position); is::<&'static str>(text); } } }
fn _57() { fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_ide::Hint>(); }
fn _58(it: &eyrie_ide::Colour) { match it { eyrie_ide::Colour::Comment => { } eyrie_ide::Colour::Keyword => { } eyrie_ide::Colour::Type => { } eyrie_ide::Colour::Directive => { } eyrie_ide::Colour::Number => { } eyrie_ide::Colour::String => { } eyrie_ide::Colour::Function => { } eyrie_ide::Colour::Member => { } eyrie_ide::Colour::Builtin => { } eyrie_ide::Colour::Constant => { } } }
const _: () = assert!(eyrie_ide::Colour::Comment as isize == 0 && eyrie_ide::Colour::Keyword as isize == 1 && eyrie_ide::Colour::Type as isize == 2 && eyrie_ide::Colour::Directive as isize == 3 && eyrie_ide::Colour::Number as isize == 4 && eyrie_ide::Colour::String as isize == 5 && eyrie_ide::Colour::Function as isize == 6 && eyrie_ide::Colour::Member as isize == 7 && eyrie_ide::Colour::Builtin as isize == 8 && eyrie_ide::Colour::Constant as isize == 9);
fn _59() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_ide::Colour>(); }
