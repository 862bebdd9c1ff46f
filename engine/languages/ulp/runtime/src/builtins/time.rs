//! The clock, and the parts of a time.

use eyrie_text::{Locale, Moment};
use eyrie_vm::memory;

use crate::call::{Call, Outcome, ask};
use crate::table::{Builtin, function};
use crate::{Reply, Request};

const DAY_MS: i64 = 86_400_000;
/// What reading the clock is charged, in bytes of work.
const CLOCK_COST: usize = 400;

pub(super) const BUILTINS: &[Builtin] = &[
    function("int time()", "The seconds since 1970 began in UTC.", |call| {
        Ok(((now_ms(call) / 1000) as i32).into())
    }),
    function(
        "int timems()",
        "The milliseconds since the program started. It wraps after a day.",
        |call| Ok((((now_ms(call) - call.state.memory.started_ms).max(0) % DAY_MS) as i32).into()),
    ),
    function("void sleep(int seconds)", "Waits for this many seconds.", |call| {
        match (call.reply(), call.int(0)) {
            (Some(Reply::Done), _) | (_, ..=0) => Ok(().into()),
            (_, seconds) => ask(Request::Sleep { seconds: seconds.unsigned_abs() }),
        }
    }),
    function("int t2year(int t)", "The year of a time, with all four digits.", |call| {
        Ok(local(call).year.into())
    }),
    function("int t2month(int t)", "The month of a time. January is 0.", |call| {
        Ok(local(call).month.into())
    }),
    function("int t2day(int t)", "The day of a time within its month, from 1.", |call| {
        Ok(local(call).day.into())
    }),
    function("int t2dayofweek(int t)", "The weekday of a time. Sunday is 0.", |call| {
        Ok(local(call).weekday.into())
    }),
    function("int t2hour(int t)", "The hour of a time on the local 24-hour clock.", |call| {
        Ok(local(call).hour.into())
    }),
    function("int t2minute(int t)", "The minute of a time within its hour.", |call| {
        Ok(local(call).minute.into())
    }),
    function("int t2second(int t)", "The second of a time within its minute.", |call| {
        Ok(local(call).second.into())
    }),
    function(
        "string t2string(int t[, string format])",
        "A time as text, in the local style or in a `format` such as `\"yyyy-MM-dd hh:mm:ss\"`. `ddd` and `MMM` give names, `AP` a 12-hour clock, and a leading `U` UTC. Text in single quotes is copied.",
        to_text,
    ),
];

fn now_ms(call: &mut Call) -> i64 {
    call.pay(CLOCK_COST);
    call.host.now_ms()
}

fn local(call: &mut Call) -> Moment {
    call.pay(CLOCK_COST);
    Moment::new(call.int(0), call.host.utc_offset(call.int(0).into()))
}

fn to_text(call: &mut Call) -> Outcome {
    let (locale, given) = (Locale::parse(&call.host.locale()), call.optional_text(1));
    memory::check(given.len().saturating_mul(4))?;
    call.pay(given.len().saturating_mul(200));
    let (moment, format) = match given.as_str().strip_prefix('U') {
        Some(format) => (Moment::new(call.int(0), 0), format),
        None => (local(call), given.as_str()),
    };
    Ok(if format.is_empty() {
        moment.usual(&locale)
    } else {
        moment.format(format, &locale.language)
    }
    .into())
}
