//! `printf`, `sprintf`, `output` and `exit`: how a program hands over its results.

mod convert;
pub mod format;
mod outputs;

use eyrie_compiler::catalog::Form;
use eyrie_host::Channel;
use eyrie_vm::{Phase, Str};

pub(crate) use outputs::Outputs;

use crate::builtins::warn;
use crate::call::{Call, Halt, Outcome, Value};
use crate::debug::{self, Stream};
use crate::table::{Meaning, Topic, constant, function, statement};

pub(crate) const TOPIC: Topic = Topic {
    name: "Output",
    builtins: &[
        function(
            "int printf(string format, any values...)",
            "Writes the values, laid out by the format, to the innermost open output(). \
             Returns the number of characters.",
            printf,
        ),
        function(
            "int sprintf(string &result, string format, any values...)",
            "Puts the values, laid out by the format, into a string. \
             Returns the number of characters.",
            sprintf,
        ),
        statement(
            Form::Block,
            "output(string file[, string mode])",
            "Opens a file for the printf() calls of the statement that follows. The mode's letters: \
             w replaces, a appends, t is text, b is binary, D marks a temporary file, and F allows \
             a design's extension.",
            output,
        ),
        function(
            "void exit(int status)",
            "Ends the program. A status other than 0 means failure and stops a calling script.",
            |call| Err(Halt::Exit { status: call.int(0), command: None }),
        ),
        function(
            "void exit(string commands)",
            "Ends the program and hands the commands to the editor.",
            |call| {
                debug::note_exit(call);
                Err(Halt::Exit { status: 0, command: Some(call.text(0).to_string()) })
            },
        ),
        constant("EXIT_SUCCESS", "The status of a program that went well.", Meaning::Int(0)),
        constant("EXIT_FAILURE", "The status of a program that failed.", Meaning::Int(-1)),
    ],
};

/// Formats the arguments from `first` on, in a buffer that is used again by the next call.
fn with_text(call: &mut Call, first: usize, then: fn(&mut Call, &str) -> Outcome) -> Outcome {
    let mut text = std::mem::take(&mut call.state.outputs.scratch);
    text.clear();
    convert::render(call, first, &mut text)?;
    call.pay(text.len() * 4);
    let outcome = then(call, &text);
    call.state.outputs.scratch = text;
    outcome
}

fn printf(call: &mut Call) -> Outcome {
    with_text(call, 0, |call, text| {
        let stream = call.state.outputs.print(text, call.host)?;
        if stream == Stream::Console {
            if !std::mem::replace(&mut call.state.outputs.used_console, true) {
                warn(
                    call,
                    "printf() outside output() goes to the console; EAGLE would refuse it".into(),
                );
            }
            call.host.show(Channel::Output, text);
        }
        debug::note_print(call, stream, text);
        Ok(text.chars().count().into())
    })
}

fn sprintf(call: &mut Call) -> Outcome {
    with_text(call, 1, |call, text| {
        debug::note_string(call, text);
        let text = Str::from(text);
        let length = text.len();
        call.set_text(0, text)?;
        Ok(length.into())
    })
}

fn output(call: &mut Call) -> Outcome {
    if call.site.phase == Phase::Enter {
        let (name, mode) = (call.text(0), call.optional_text(1));
        let (file, appends) = call.state.outputs.open(name.as_str(), mode.as_str(), call.host)?;
        debug::note_open(call, file, appends);
    } else {
        call.state.outputs.close(call.host)?;
    }
    call.pay(16_000);
    Ok(Value::Void)
}
