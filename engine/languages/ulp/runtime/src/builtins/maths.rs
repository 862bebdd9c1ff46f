//! Mathematical functions.

use eyrie_compiler::catalog::Intrinsic;
use eyrie_vm::Fault;

use crate::call::{Call, Outcome};
use crate::table::{Builtin, Meaning, constant, function, intrinsic};

pub(super) const BUILTINS: &[Builtin] = &[
    constant("PI", "Half a turn, in radians.", Meaning::Real(std::f64::consts::PI)),
    constant("INT_MAX", "The largest int.", Meaning::Int(i32::MAX)),
    constant("INT_MIN", "The most negative int.", Meaning::Int(i32::MIN)),
    constant("REAL_MAX", "The largest real.", Meaning::Real(f64::MAX)),
    constant(
        "REAL_MIN",
        "The smallest real above 0 that has full precision.",
        Meaning::Real(f64::MIN_POSITIVE),
    ),
    constant(
        "REAL_EPSILON",
        "The step from 1 to the next larger real.",
        Meaning::Real(f64::EPSILON),
    ),
    intrinsic("int abs(int x)", "The number without its sign.", Intrinsic::Abs),
    intrinsic("real abs(real x)", "The number without its sign.", Intrinsic::Abs),
    intrinsic("int min(int x, int y)", "The smaller of two numbers.", Intrinsic::Min),
    intrinsic("real min(real x, real y)", "The smaller of two numbers.", Intrinsic::Min),
    intrinsic("int max(int x, int y)", "The larger of two numbers.", Intrinsic::Max),
    intrinsic("real max(real x, real y)", "The larger of two numbers.", Intrinsic::Max),
    intrinsic(
        "real sqrt(real x)",
        "The square root. A negative x is an error.",
        Intrinsic::SquareRoot,
    ),
    function("real ceil(real x)", "Rounds up to a whole number.", |call| {
        Ok(call.real(0).ceil().into())
    }),
    function("real floor(real x)", "Rounds down to a whole number.", |call| {
        Ok(call.real(0).floor().into())
    }),
    function(
        "real round(real x)",
        "Rounds to the nearest whole number; halves go away from zero.",
        |call| Ok(call.real(0).round().into()),
    ),
    function("real trunc(real x)", "Drops the digits after the point.", |call| {
        Ok(call.real(0).trunc().into())
    }),
    function("real frac(real x)", "The digits after the point, with the sign of x.", |call| {
        Ok(call.real(0).fract().into())
    }),
    function("real sin(real x)", "The sine of an angle in radians.", |call| {
        checked(call, "sin", f64::sin)
    }),
    function("real cos(real x)", "The cosine of an angle in radians.", |call| {
        checked(call, "cos", f64::cos)
    }),
    function("real tan(real x)", "The tangent of an angle in radians.", |call| {
        checked(call, "tan", f64::tan)
    }),
    function(
        "real asin(real x)",
        "The angle in radians whose sine is x, for x from -1 to 1.",
        |call| checked(call, "asin", f64::asin),
    ),
    function(
        "real acos(real x)",
        "The angle in radians whose cosine is x, for x from -1 to 1.",
        |call| checked(call, "acos", f64::acos),
    ),
    function("real atan(real x)", "The angle in radians whose tangent is x.", |call| {
        checked(call, "atan", f64::atan)
    }),
    function("real exp(real x)", "Euler's number to the power of x.", |call| {
        checked(call, "exp", f64::exp)
    }),
    function("real log(real x)", "The natural logarithm, for x above 0.", |call| {
        checked(call, "log", f64::ln)
    }),
    function("real log10(real x)", "The logarithm to base 10, for x above 0.", |call| {
        checked(call, "log10", f64::log10)
    }),
    function("real pow(real x, real y)", "x to the power of y.", |call| {
        let (x, y) = (call.real(0), call.real(1));
        finite("pow", &[x, y], x.powf(y))
    }),
];

fn checked(call: &Call, name: &str, function: fn(f64) -> f64) -> Outcome {
    let x = call.real(0);
    finite(name, &[x], function(x))
}

/// Where C would report a domain or range error, EAGLE ends the program.
fn finite(name: &str, arguments: &[f64], result: f64) -> Outcome {
    if !result.is_finite() && arguments.iter().all(|argument| argument.is_finite()) {
        return Err(Fault::invalid_argument(name, arguments).into());
    }
    Ok(result.into())
}
