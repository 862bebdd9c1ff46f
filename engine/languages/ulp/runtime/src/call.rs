//! What a builtin sees while it runs. The compiler has checked the arguments' types and number.

use eyrie_host::Host;
use eyrie_objects::Object;
use eyrie_vm::{Address, Array, Bank, CallSite, Fault, Frames, Place, Store, Str};

use crate::state::State;
use crate::{Reply, Request};

pub(crate) struct Call<'a> {
    pub host: &'a mut dyn Host,
    pub state: &'a mut State,
    pub store: &'a mut Store,
    pub site: &'a CallSite,
    pub frames: Frames<'a>,
    pub fuel: u32,
}

pub(crate) type Outcome = Result<Value, Halt>;

/// A builtin's result. It is converted to the declared type.
pub(crate) enum Value {
    Void,
    Int(i32),
    Real(f64),
    Text(Str),
    Object(Object),
}

/// How a builtin ends other than by returning.
pub(crate) enum Halt {
    Fault(Fault),
    /// The builtin is called again when there is a reply; see [`Call::reply`].
    Needs(Box<Request>),
    /// Run this action, then call the builtin again.
    Invoke(Address),
    Exit {
        status: i32,
        command: Option<String>,
    },
}

/// A run-time error.
pub(crate) fn fail<T>(message: impl Into<String>) -> Result<T, Halt> {
    Err(Fault::Other(message.into()).into())
}

pub(crate) fn ask<T>(request: Request) -> Result<T, Halt> {
    Err(Halt::Needs(Box::new(request)))
}

impl Call<'_> {
    /// How many arguments were given.
    pub fn count(&self) -> usize {
        self.site.arguments.len()
    }

    pub fn bank(&self, argument: usize) -> Bank {
        self.site.arguments[argument].slot.bank
    }

    /// Also for `char` parameters, which get the whole code and not just its low byte.
    pub fn int(&self, argument: usize) -> i32 {
        self.store.int(self.place(argument))
    }

    pub fn optional_int(&self, argument: usize) -> Option<i32> {
        (argument < self.count()).then(|| self.int(argument))
    }

    pub fn real(&self, argument: usize) -> f64 {
        self.store.real(self.place(argument))
    }

    /// A copy, which costs O(1).
    pub fn text(&self, argument: usize) -> Str {
        self.store.text(self.place(argument))
    }

    /// Empty if the argument was left out.
    pub fn optional_text(&self, argument: usize) -> Str {
        if argument < self.count() { self.text(argument) } else { Str::default() }
    }

    pub fn object(&self, argument: usize) -> Result<Object, Halt> {
        match self.bank(argument) {
            Bank::Object => Ok(self.state.objects.single[self.register(argument)]),
            _ => fail(format!("argument {} must be a UL_ object", argument + 1)),
        }
    }

    /// Assigns to a `string &` parameter.
    pub fn set_text(&mut self, argument: usize, text: impl Into<Str>) -> Result<(), Fault> {
        *self.store.text_mut(self.place(argument))? = text.into();
        Ok(())
    }

    /// An `int` or `char` array.
    pub fn ints(&mut self, argument: usize) -> &mut Array<i32> {
        let register = self.register(argument);
        &mut self.store.int_arrays[register]
    }

    pub fn texts(&mut self, argument: usize) -> &mut Array<Str> {
        let register = self.register(argument);
        &mut self.store.text_arrays[register]
    }

    pub fn register(&self, argument: usize) -> usize {
        self.site.arguments[argument].slot.register.into()
    }

    pub fn place(&self, argument: usize) -> Place {
        self.store.place(&self.site.arguments[argument])
    }

    /// The answer to this call's request, when it is called again after [`ask`].
    pub fn reply(&mut self) -> Option<Reply> {
        self.state.reply.take()
    }

    /// Charges for work on this many bytes, so that a slice of fuel takes about the same time.
    pub fn pay(&mut self, bytes: usize) {
        self.fuel = self.fuel.saturating_add(u32::try_from(bytes / 8).unwrap_or(u32::MAX));
    }
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

macro_rules! value_from {
    ($($type:ty => $make:expr,)*) => {$(
        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                $make(value)
            }
        }
    )*};
}

value_from! {
    () => |()| Value::Void,
    i32 => Value::Int,
    bool => |flag| Value::Int(i32::from(flag)),
    usize => |count| Value::Int(i32::try_from(count).unwrap_or(i32::MAX)),
    f64 => Value::Real,
    Str => Value::Text,
    String => |text| Value::Text(Str::from(text)),
    &str => |text| Value::Text(Str::from(text)),
}
