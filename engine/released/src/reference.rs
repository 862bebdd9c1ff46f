// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(a: &str) -> String { eyrie_reference::contents(a) }
fn _2(a: &str) -> (String, Option<String>) { eyrie_reference::search(a) }
fn _3(a: &str) -> Option<eyrie_learning::Article> { eyrie_reference::article(a) }
