// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_debug::Breakpoint) { match it { eyrie_debug::Breakpoint { path, line, condition } => { is::<String>(path); is::<u32>(line); is::<String>(condition); } } }
fn _2() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_debug::Breakpoint>(); }
fn _3(it: &eyrie_debug::Motion) { match it { eyrie_debug::Motion::Continue => { } eyrie_debug::Motion::Into => { } eyrie_debug::Motion::Over => { } eyrie_debug::Motion::Out => { } } }
const _: () = assert!(eyrie_debug::Motion::Continue as isize == 0 && eyrie_debug::Motion::Into as isize == 1 && eyrie_debug::Motion::Over as isize == 2 && eyrie_debug::Motion::Out as isize == 3);
fn _4() { fn has<'de, T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_debug::Motion>(); }
fn _5(it: &eyrie_debug::Node) { match it { eyrie_debug::Node { name, ty, value, children } => { is::<String>(name); is::<String>(ty); is::<String>(value); is::<Option<u32>>(children); } } }
fn _6() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_debug::Node>(); }
fn _7(it: &eyrie_debug::Printed) { match it { eyrie_debug::Printed::Console { line } => { is::<u32>(line); } eyrie_debug::Printed::File { path, line } => { is::<String>(path); is::<u32>(line); } eyrie_debug::Printed::Command { text } => { is::<String>(text); } } }
fn _8() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_debug::Printed>(); }
