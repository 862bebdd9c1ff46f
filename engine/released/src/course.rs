// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(a: &str) -> String { eyrie_course::html::escape(a) }
fn _2(a: &str) -> String { eyrie_course::html::preformatted(a) }
fn _3(a: &str) -> String { eyrie_course::html::program(a) }
fn _4(a: &str) -> String { eyrie_course::html::markdown(a) }
fn _5(a: &str) -> String { eyrie_course::html::phrase(a) }
fn _6<'a>(it: &eyrie_course::Course<'a>) { match it { eyrie_course::Course { .. } => { } } }
fn _7<'a>(a: &'a dyn eyrie_host::Host, b: &str, c: &'a str) -> std::result::Result<eyrie_course::Course<'a>, eyrie_course::Error> { <eyrie_course::Course<'a>>::open(a, b, c) }
fn _8<'a, 'p>(a: impl Iterator<Item = &'p str>) -> Option<String> { <eyrie_course::Course<'a>>::find(a) }
fn _9<'this, 'a>(a: &'this eyrie_course::Course<'a>) -> &'this eyrie_learning::Outline { <eyrie_course::Course<'a>>::outline(a) }
fn _10<'this, 'a>(a: &'this eyrie_course::Course<'a>) -> std::result::Result<Vec<eyrie_learning::File>, eyrie_course::Error> { <eyrie_course::Course<'a>>::files(a) }
fn _11<'this, 'a>(a: &'this eyrie_course::Course<'a>, b: &str) -> std::result::Result<eyrie_learning::Lesson, eyrie_course::Error> { <eyrie_course::Course<'a>>::lesson(a, b) }
fn _12<'this, 'a>(a: &'this eyrie_course::Course<'a>, b: &str, c: &str) -> std::result::Result<eyrie_learning::Verdict, eyrie_course::Error> { <eyrie_course::Course<'a>>::check(a, b, c) }
fn _13(a: &dyn eyrie_host::Host, b: &str) -> std::result::Result<Vec<eyrie_learning::Shelf>, eyrie_course::Error> { eyrie_course::gallery(a, b) }
fn _14(it: &eyrie_course::Error) { match it { eyrie_course::Error::Missing(_0) => { is::<Vec<String>>(_0); } eyrie_course::Error::Invalid { file, cause } => { is::<String>(file); is::<String>(cause); } } }
fn _15() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_course::Error>(); }
fn _16(it: &eyrie_course::Observed) { match it { eyrie_course::Observed { output, status, dialogs, unused_answer, written } => { is::<String>(output); is::<i32>(status); is::<Vec<String>>(dialogs); is::<Option<String>>(unused_answer); is::<Vec<String>>(written); } } }
fn _17() { fn has<T: Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_course::Observed>(); }
fn _18(it: &eyrie_course::Trial) { match it { eyrie_course::Trial { .. } => { } } }
fn _19(a: &eyrie_learning::Desk) -> std::result::Result<eyrie_course::Trial, Box<eyrie_learning::Failure>> { <eyrie_course::Trial>::new(a) }
fn _20<'this>(a: &'this mut eyrie_course::Trial, b: &[String]) -> std::result::Result<eyrie_course::Observed, Box<eyrie_learning::Failure>> { <eyrie_course::Trial>::run(a, b) }
fn _21<'this>(a: &'this mut eyrie_course::Trial, b: &str) -> std::result::Result<String, Box<eyrie_learning::Failure>> { <eyrie_course::Trial>::inspect(a, b) }
fn _22<'this>(a: &'this eyrie_course::Trial) -> bool { <eyrie_course::Trial>::has_changed_design(a) }
fn _23<'this>(a: &'this eyrie_course::Trial, b: &str) -> Option<String> { <eyrie_course::Trial>::text_of(a, b) }
