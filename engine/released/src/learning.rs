// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_learning::Outline) { match it { eyrie_learning::Outline { id, title, summary, chapters } => { is::<String>(id); is::<String>(title); is::<String>(summary); is::<Vec<eyrie_learning::Chapter>>(chapters); } } }
fn _3() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Outline>(); }
fn _2<'this>(a: &'this eyrie_learning::Outline) -> impl Iterator<Item = &'this eyrie_learning::Listing> { <eyrie_learning::Outline>::lessons(a) }
fn _4(it: &eyrie_learning::Chapter) { match it { eyrie_learning::Chapter { title, lessons } => { is::<String>(title); is::<Vec<eyrie_learning::Listing>>(lessons); } } }
fn _5() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Chapter>(); }
fn _6(it: &eyrie_learning::Listing) { match it { eyrie_learning::Listing { folder, title } => { is::<String>(folder); is::<String>(title); } } }
fn _7() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Listing>(); }
fn _8(it: &eyrie_learning::Lesson) { match it { eyrie_learning::Lesson { explanation_html, task_html, hints_html, solution, solution_html, desk } => { is::<String>(explanation_html); is::<String>(task_html); is::<Vec<String>>(hints_html); is::<String>(solution); is::<String>(solution_html); is::<eyrie_learning::Desk>(desk); } } }
fn _9() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Lesson>(); }
fn _10(it: &eyrie_learning::Desk) { match it { eyrie_learning::Desk { program_name, program, arguments, design, files } => { is::<String>(program_name); is::<String>(program); is::<Vec<String>>(arguments); is::<Option<String>>(design); is::<Vec<eyrie_learning::File>>(files); } } }
fn _11() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Desk>(); }
fn _12(it: &eyrie_learning::File) { match it { eyrie_learning::File { name, bytes } => { is::<String>(name); is::<std::sync::Arc<Vec<u8>>>(bytes); } } }
fn _13() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::File>(); }
fn _14(it: &eyrie_learning::Verdict) { match it { eyrie_learning::Verdict { passed, failure } => { is::<Vec<String>>(passed); is::<Option<eyrie_learning::Failure>>(failure); } } }
fn _15() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Verdict>(); }
fn _16(it: &eyrie_learning::Failure) { match it { eyrie_learning::Failure { case, problem, detail, place, rows } => { is::<String>(case); is::<String>(problem); is::<String>(detail); is::<Option<(u32, u32)>>(place); is::<Vec<eyrie_learning::Row>>(rows); } } }
fn _17() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Failure>(); }
fn _18(it: &eyrie_learning::Row) { match it { eyrie_learning::Row { expected, actual, agrees } => { is::<Option<String>>(expected); is::<Option<String>>(actual); is::<bool>(agrees); } } }
fn _19() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Row>(); }
fn _20(it: &eyrie_learning::Shelf) { match it { eyrie_learning::Shelf { title, cards } => { is::<String>(title); is::<Vec<eyrie_learning::Card>>(cards); } } }
fn _21() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Shelf>(); }
fn _22(it: &eyrie_learning::Card) { match it { eyrie_learning::Card { sample, usage } => { is::<eyrie_learning::Sample>(sample); is::<String>(usage); } } }
fn _23() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Card>(); }
fn _24(it: &eyrie_learning::Sample) { match it { eyrie_learning::Sample { name, program, design } => { is::<String>(name); is::<String>(program); is::<Option<String>>(design); } } }
fn _25() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Sample>(); }
fn _26(it: &eyrie_learning::Article) { match it { eyrie_learning::Article { name, title, head_html, example, tail_html } => { is::<String>(name); is::<String>(title); is::<String>(head_html); is::<Option<(eyrie_learning::Sample, String)>>(example); is::<String>(tail_html); } } }
fn _27() { fn has<'de, T: Clone + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_learning::Article>(); }
