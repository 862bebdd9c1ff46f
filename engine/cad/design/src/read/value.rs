//! The values of attributes, each refused with its tag and name if it is not what it should be.

use crate::xml::{Reader, Result};
use crate::{Coord, Extent, Keyword, Point, ReadError, Rotation, UNITS_PER_MM};

/// What can be read from an attribute.
pub(super) trait Value: Sized {
    fn read(text: &str) -> Option<Self>;
    fn expected() -> String;
}

/// Millimetres in the file, editor units here.
pub(super) struct Length(pub Coord);

pub(super) struct LayerNumber(pub u8);

impl Value for f64 {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok().filter(|number: &f64| number.is_finite())
    }

    fn expected() -> String {
        "a number".into()
    }
}

impl Value for i32 {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok().or_else(|| whole(f64::read(text)?))
    }

    fn expected() -> String {
        "a whole number".into()
    }
}

fn whole(number: f64) -> Option<i32> {
    (number.abs() <= f64::from(i32::MAX)).then(|| number.round() as i32)
}

impl Value for u8 {
    fn read(text: &str) -> Option<Self> {
        i32::read(text)?.try_into().ok()
    }

    fn expected() -> String {
        "a number from 0 to 255".into()
    }
}

impl Value for Length {
    fn read(text: &str) -> Option<Self> {
        whole(f64::read(text)? * f64::from(UNITS_PER_MM)).map(Self)
    }

    fn expected() -> String {
        "a length from -6710 to 6710 mm".into()
    }
}

impl Value for LayerNumber {
    /// Fusion counts its lower copper layers back from 304, where EAGLE counts back from 16.
    fn read(text: &str) -> Option<Self> {
        match i32::read(text)? {
            number @ 290..=304 => Some(Self((number - 288) as u8)),
            number => number.try_into().ok().map(Self),
        }
    }

    fn expected() -> String {
        "a layer from 0 to 255".into()
    }
}

impl Value for bool {
    fn read(text: &str) -> Option<Self> {
        let is = |word: &str| text.eq_ignore_ascii_case(word);
        let is_yes = is("yes") || is("true");
        (is_yes || is("no") || is("false")).then_some(is_yes)
    }

    fn expected() -> String {
        "yes or no".into()
    }
}

impl Value for Rotation {
    fn read(text: &str) -> Option<Self> {
        Self::parse(text)
    }

    fn expected() -> String {
        "an orientation such as R90 or MR180".into()
    }
}

impl Value for Extent {
    fn read(text: &str) -> Option<Self> {
        let (top, bottom) = text.split_once('-')?;
        Some(Self { top: LayerNumber::read(top)?.0, bottom: LayerNumber::read(bottom)?.0 })
    }

    fn expected() -> String {
        "two layers such as 1-16".into()
    }
}

impl<K: Keyword> Value for K {
    fn read(text: &str) -> Option<Self> {
        Self::from_word(text)
    }

    fn expected() -> String {
        let words: Vec<_> = K::WORDS.iter().map(|(_, word)| *word).collect();
        format!("one of {}", words.join(", "))
    }
}

impl<'a> Reader<'a> {
    pub(super) fn optional<T: Value>(&self, name: &str) -> Result<Option<T>> {
        match self.raw(name).map(str::trim_ascii) {
            None | Some("") => Ok(None),
            Some(text) => T::read(text).map(Some).ok_or_else(|| self.wrong(name, &T::expected())),
        }
    }

    pub(super) fn required<T: Value>(&self, name: &str) -> Result<T> {
        self.optional(name)?.ok_or_else(|| self.missing(name))
    }

    pub(super) fn or<T: Value>(&self, name: &str, default: T) -> Result<T> {
        Ok(self.optional(name)?.unwrap_or(default))
    }

    pub(super) fn or_default<T: Value + Default>(&self, name: &str) -> Result<T> {
        self.or(name, T::default())
    }

    pub(super) fn length(&self, name: &str) -> Result<Coord> {
        Ok(self.required::<Length>(name)?.0)
    }

    pub(super) fn optional_length(&self, name: &str) -> Result<Option<Coord>> {
        Ok(self.optional::<Length>(name)?.map(|length| length.0))
    }

    pub(super) fn length_or_zero(&self, name: &str) -> Result<Coord> {
        Ok(self.optional_length(name)?.unwrap_or(0))
    }

    pub(super) fn point(&self, x: &str, y: &str) -> Result<Point> {
        Ok(Point::new(self.length(x)?, self.length(y)?))
    }

    pub(super) fn at(&self) -> Result<Point> {
        self.point("x", "y")
    }

    pub(super) fn layer(&self) -> Result<u8> {
        Ok(self.required::<LayerNumber>("layer")?.0)
    }

    /// A text that must be there, though it may be empty.
    pub(super) fn string(&self, name: &str) -> Result<String> {
        self.attribute(name).ok_or_else(|| self.missing(name))
    }

    pub(super) fn string_or_empty(&self, name: &str) -> String {
        self.attribute(name).unwrap_or_default()
    }

    /// Adds the children of that name to a list.
    pub(super) fn list<T>(
        &mut self,
        name: &str,
        list: &mut Vec<T>,
        read: fn(&mut Self) -> Result<T>,
    ) -> Result<()> {
        self.children(&mut |xml, child| if child == name { xml.push(list, read) } else { Ok(()) })?;
        Ok(())
    }

    pub(super) fn push<T>(
        &mut self,
        list: &mut Vec<T>,
        read: fn(&mut Self) -> Result<T>,
    ) -> Result<()> {
        list.push(read(self)?);
        Ok(())
    }

    fn missing(&self, name: &str) -> ReadError {
        self.error(format!("<{}> lacks `{name}`", self.name()))
    }

    fn wrong(&self, name: &str, expected: &str) -> ReadError {
        let found: String = self.raw(name).unwrap_or("").chars().take(40).collect();
        self.error(format!("`{name}` of <{}> is {found:?}, but must be {expected}", self.name()))
    }
}
