//! How types, members and constants are declared.

use std::borrow::Cow;
use std::fmt;

use crate::views::Subject;
use crate::{Cursor, Object, World};

#[derive(Debug)]
pub struct ObjectType {
    pub name: &'static str,
    pub other_names: &'static [&'static str],
    pub about: &'static str,
    pub era: Era,
    pub data: &'static [DataMember],
    pub loops: &'static [LoopMember],
}

/// Which programs know a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Era {
    /// Every EAGLE since 8.2, and most long before.
    Classic,
    /// EAGLE 9 and Fusion.
    Nine,
    Fusion,
    /// Kept for old programs. It says what to use instead.
    Obsolete(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Real,
    String,
    /// By its name in [`TYPES`](crate::TYPES).
    Object(&'static str),
}

/// A data member's index, or a loop member's second argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: &'static str,
    pub ty: Type,
    pub required: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Argument<'a> {
    #[default]
    None,
    Int(i32),
    Text(&'a str),
}

#[derive(Debug)]
pub struct Member<Result> {
    pub name: &'static str,
    pub about: &'static str,
    pub era: Era,
    /// Of the value, or of the loop's variable.
    pub ty: Type,
    pub parameter: Option<Parameter>,
    pub(crate) read: Result,
}

pub type Getter = for<'w> fn(&Subject<'w>, Argument) -> Result<Value<'w>, Error>;
pub type Starter = fn(&Subject, Argument) -> Result<Cursor, Error>;
pub type DataMember = Member<Getter>;
pub type LoopMember = Member<Starter>;

impl DataMember {
    pub fn get<'w>(
        &self,
        world: &'w World,
        object: Object,
        index: Argument,
    ) -> Result<Value<'w>, Error> {
        match &Subject::new(world, object) {
            Some(subject) => (self.read)(subject, index),
            None => Err(Error::null(self.name)),
        }
    }
}

impl LoopMember {
    pub fn start(
        &self,
        world: &World,
        object: Object,
        argument: Argument,
    ) -> Result<Cursor, Error> {
        match &Subject::new(world, object) {
            Some(subject) => (self.read)(subject, argument),
            None => Err(Error::null(self.name)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Constant {
    pub name: &'static str,
    pub value: i32,
    pub about: &'static str,
    pub era: Era,
    /// The type whose members it goes with.
    pub topic: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value<'w> {
    Int(i32),
    Real(f64),
    Text(Cow<'w, str>),
    Object(Object),
}

/// A run-time error of the program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<str>);

impl Error {
    pub(crate) fn new(message: impl Into<Box<str>>) -> Self {
        Self(message.into())
    }

    #[cold]
    fn null(member: &str) -> Self {
        Self::new(format!(
            "cannot read `{member}` of a missing object; test the object with `if` first"
        ))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl<'a> Argument<'a> {
    pub(crate) fn int(self) -> Option<i32> {
        if let Self::Int(number) = self { Some(number) } else { None }
    }

    pub(crate) fn text(self) -> Option<&'a str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }
}

macro_rules! value_from {
    ($($type:ty => $make:expr,)*) => {$(
        impl<'w> From<$type> for Value<'w> {
            fn from(value: $type) -> Self {
                $make(value)
            }
        }
    )*};
}

value_from! {
    i32 => Value::Int,
    u32 => |number| Value::Int(number as i32),
    u8 => |number| Value::Int(i32::from(number)),
    bool => |flag| Value::Int(i32::from(flag)),
    f64 => Value::Real,
    Cow<'w, str> => Value::Text,
    &'w str => |text| Value::Text(Cow::Borrowed(text)),
    &'w String => |text: &'w String| Value::Text(Cow::Borrowed(text)),
    String => |text| Value::Text(Cow::Owned(text)),
    Object => Value::Object,
    Option<Object> => |object: Option<Object>| Value::Object(object.unwrap_or_default()),
}

/// Declares a type. All that a member's expression can name is the type's view, the fields of that
/// which `|it @ View { field }|` lists, and its parameter, which holds the argument.
///
/// A member is `name: type = expression, "about";`. `name[layer: int]` takes an argument and
/// `name[layer: int ?]` may take one. `#[Nine]` and its like give the era.
macro_rules! object_type {
    (
        $(#[$era:ident])? $name:ident $(or $other:ident)?, $about:literal,
        |$it:ident @ $view:ident $fields:tt|
        data { $($data:tt)* } loops { $($loops:tt)* }
    ) => {
        pub(crate) const $name: $crate::ObjectType = $crate::ObjectType {
            name: stringify!($name),
            other_names: &[$(stringify!($other))?],
            about: $about,
            era: object_type!(@era $($era)?),
            data: object_type!(@members $it, $view, $fields; $($data)*),
            loops: object_type!(@members $it, $view, $fields; $($loops)*),
        };
    };
    (@members $it:ident, $view:ident, $fields:tt; $(
        $(#[$era:ident $(($instead:literal))?])?
        $name:ident $([$parameter:ident: $parameter_type:ident $($optional:tt)?])?: $type:ident
            = $value:expr, $about:literal;
    )*) => {&[$(
        $crate::Member {
            name: stringify!($name),
            about: $about,
            era: object_type!(@era $($era $(($instead))?)?),
            ty: object_type!(@type $type),
            parameter: object_type!(@parameter $($parameter $parameter_type $($optional)?)?),
            read: |subject, _argument| {
                #[allow(unused_variables)]
                let object_type!(@pattern $it, $view, $fields) = $crate::views::$view::of(subject)?;
                $(let $parameter = _argument;)?
                Ok($value.into())
            },
        },
    )*]};
    (@pattern $it:ident, $view:ident, { $($field:ident),* }) => {
        $it @ $crate::views::$view { $($field,)* .. }
    };
    (@era) => { $crate::Era::Classic };
    (@era $($era:tt)+) => { $crate::Era::$($era)+ };
    (@type int) => { $crate::Type::Int };
    (@type real) => { $crate::Type::Real };
    (@type string) => { $crate::Type::String };
    (@type $name:ident) => { $crate::Type::Object(stringify!($name)) };
    (@parameter) => { None };
    (@parameter $name:ident $type:ident $($optional:tt)?) => {
        Some($crate::Parameter {
            name: stringify!($name),
            ty: object_type!(@type $type),
            required: stringify!($($optional)?).is_empty(),
        })
    };
}

pub(crate) use object_type;
