//! `printf` against the C library, on seeded random formats and values.

use std::ffi::{CString, c_char, c_int};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::support::printed;

#[derive(Clone, Debug)]
enum Value {
    Int(i32),
    Real(f64),
    Text(String),
}

#[derive(Clone, Debug)]
struct Case {
    flags: String,
    /// With whether it is passed as an argument, for `*`.
    width: Option<(i32, bool)>,
    precision: Option<(i32, bool)>,
    conversion: char,
    value: Value,
}

#[allow(unsafe_code, reason = "the C library is what the test compares with")]
fn c_library(case: &Case) -> String {
    unsafe extern "C" {
        fn snprintf(buffer: *mut u8, size: usize, format: *const c_char, ...) -> c_int;
    }
    let format = CString::new(format!("%{}*.*{}", case.flags, case.conversion)).unwrap();
    // A negative precision stands for none.
    let (width, precision) =
        (case.width.map_or(0, |it| it.0), case.precision.map_or(-1, |it| it.0));
    let mut buffer = vec![0; 1024];
    let (out, size, format) = (buffer.as_mut_ptr(), buffer.len(), format.as_ptr());
    // SAFETY: the buffer has the given size, and each value has the type of its conversion.
    let length = unsafe {
        match &case.value {
            Value::Int(value) => snprintf(out, size, format, width, precision, *value),
            // Adding 0 turns a negative zero, which has a test of its own, into a plain one.
            Value::Real(value) => snprintf(out, size, format, width, precision, *value + 0.0),
            Value::Text(text) => {
                let text = CString::new(text.as_str()).unwrap();
                snprintf(out, size, format, width, precision, text.as_ptr())
            }
        }
    };
    String::from_utf8(buffer[..length as usize].to_vec()).unwrap()
}

fn statement(case: &Case) -> String {
    let (mut format, mut arguments) = (format!("%{}", case.flags), String::new());
    for (count, prefix) in [(case.width, ""), (case.precision, ".")] {
        match count {
            Some((count, false)) if count >= 0 => format += &format!("{prefix}{count}"),
            Some((count, _)) => {
                format += &format!("{prefix}*");
                arguments += &format!("{count}, ");
            }
            None => {}
        }
    }
    let value = match &case.value {
        Value::Int(value) => value.to_string(),
        Value::Real(value) => format!("{value:e}"),
        Value::Text(text) => format!("{text:?}"),
    };
    format!("printf(\"{format}{}\\n\", {arguments}{value});\n", case.conversion)
}

fn case() -> impl Strategy<Value = Case> {
    let letter = |letters: &str| prop::sample::select(letters.chars().collect::<Vec<_>>());
    let text = move |letters, most| {
        prop::collection::vec(letter(letters), 0..most).prop_map(String::from_iter)
    };
    let int = prop_oneof![any::<i32>(), -20..20, Just(i32::MIN)].prop_map(Value::Int);
    let real = prop_oneof![
        prop::num::f64::POSITIVE
            | prop::num::f64::NEGATIVE
            | prop::num::f64::NORMAL
            | prop::num::f64::ZERO,
        -1e4..1e4,
        // Ties, editor units in millimetres, and values that round up to a power of ten.
        (-4000..4000).prop_map(|n| f64::from(n) / 64.0),
        any::<i32>().prop_map(|n| f64::from(n / 100 * 10) * 3.125e-6),
        (-8..18_i32, 1..16_i32)
            .prop_map(|(power, nines)| 10f64.powi(power) * (1.0 - 10f64.powi(-nines))),
    ];
    // C leaves `#` and `0` undefined for the other conversions.
    let parts = prop_oneof![
        2 => (text("-+ 0", 4), letter("diu"), int.clone()),
        2 => (text("-+ 0#", 4), letter("oxX"), int),
        6 => (text("-+ 0#", 4), letter("fffeE"), real.clone().prop_map(Value::Real)),
        2 => (text("-+ 0", 4), letter("gG"), real.prop_map(Value::Real)),
        // glibc drops the zeros of `%#g` when rounding carries into an exponent, so none does here.
        1 => (Just("#".to_owned()), letter("gG"), (-9.0..9.0).prop_map(Value::Real)),
        1 => (text("-+ ", 3), Just('c'), (32..127).prop_map(Value::Int)),
        1 => (text("-+ ", 3), Just('s'), text("ab %", 20).prop_map(Value::Text)),
    ];
    let width = prop::option::of((prop_oneof![1..30, -30..0], any::<bool>()));
    let precision =
        prop::option::weighted(0.8, (prop_oneof![3 => 0..8, 1 => -2..40], any::<bool>()));
    (parts, width, precision).prop_map(|((flags, conversion, value), width, precision)| Case {
        flags,
        width,
        precision,
        conversion,
        value,
    })
}

#[test]
fn agrees_with_the_c_library() {
    let config = Config { cases: 200, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]));
    let result = runner.run(&prop::collection::vec(case(), 1..300), |cases| {
        let output = printed(&cases.iter().map(statement).collect::<String>());
        prop_assert_eq!(output.lines().count(), cases.len());
        for (case, line) in cases.iter().zip(output.lines()) {
            prop_assert_eq!(line, c_library(case), "{}", statement(case));
        }
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn differs_from_c_where_eagle_does() {
    let source = r#"real zero; printf("%.f %.1f %.1f", 787.4, -zero, -0.01);"#;
    assert_eq!(printed(source), "787.400000 0.0 -0.0");
}
