//! Kinds and cases of single characters.

use eyrie_vm::Str;

use crate::call::{Call, Outcome};
use crate::table::{Builtin, function};

pub(super) const BUILTINS: &[Builtin] = &[
    function("int isalnum(char c)", "Whether `c` is an ASCII letter or digit.", |call| {
        test(call, u8::is_ascii_alphanumeric)
    }),
    function("int isalpha(char c)", "Whether `c` is an ASCII letter.", |call| {
        test(call, u8::is_ascii_alphabetic)
    }),
    function("int iscntrl(char c)", "Whether `c` is a control code: below 32, or 127.", |call| {
        test(call, u8::is_ascii_control)
    }),
    function("int isdigit(char c)", "Whether `c` is a decimal digit.", |call| {
        test(call, u8::is_ascii_digit)
    }),
    function("int isgraph(char c)", "Whether `c` is ASCII and leaves a mark on paper.", |call| {
        test(call, u8::is_ascii_graphic)
    }),
    function("int islower(char c)", "Whether `c` is a small ASCII letter.", |call| {
        test(call, u8::is_ascii_lowercase)
    }),
    function(
        "int isprint(char c)",
        "Whether `c` is a visible ASCII character or a space.",
        |call| test(call, |byte| matches!(byte, b' '..=b'~')),
    ),
    function(
        "int ispunct(char c)",
        "Whether `c` is visible ASCII but no letter or digit.",
        |call| test(call, u8::is_ascii_punctuation),
    ),
    function(
        "int isspace(char c)",
        "Whether `c` is white space, such as a tab or a line end.",
        |call| test(call, |byte| matches!(byte, b'\t'..=b'\r' | b' ')),
    ),
    function("int isupper(char c)", "Whether `c` is a capital ASCII letter.", |call| {
        test(call, u8::is_ascii_uppercase)
    }),
    function(
        "int isxdigit(char c)",
        "Whether `c` is a hexadecimal digit of either case.",
        |call| test(call, u8::is_ascii_hexdigit),
    ),
    function(
        "char tolower(char c)",
        "The small form of a letter; any other character as it is.",
        |call| Ok((lower(Str::character(call.int(0))) as i32).into()),
    ),
    function(
        "char toupper(char c)",
        "The capital form of a letter; any other character as it is.",
        |call| Ok((upper(Str::character(call.int(0))) as i32).into()),
    ),
];

fn test(call: &Call, is_of_kind: impl Fn(&u8) -> bool) -> Outcome {
    Ok(u8::try_from(call.int(0)).is_ok_and(|byte| is_of_kind(&byte)).into())
}

pub(super) fn lower(letter: char) -> char {
    if letter.is_ascii() {
        letter.to_ascii_lowercase()
    } else {
        other_case(letter, letter.to_lowercase())
    }
}

pub(super) fn upper(letter: char) -> char {
    if letter.is_ascii() {
        letter.to_ascii_uppercase()
    } else {
        other_case(letter, letter.to_uppercase())
    }
}

/// A letter stays if its other case is several letters or no longer fits a `char`, as with
/// `ß` and `µ`: a value of 10µF must not become 10ΜF, nor a string change its length.
fn other_case(letter: char, mut other: impl Iterator<Item = char>) -> char {
    match (other.next(), other.next()) {
        (Some(other), None) if letter > 'ÿ' || other <= 'ÿ' => other,
        _ => letter,
    }
}
