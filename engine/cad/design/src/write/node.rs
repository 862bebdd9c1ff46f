//! An element as the model would have it written.

use std::borrow::Cow;

use crate::{Coord, Extent, Keyword, Point, Rotation, Span, UNITS_PER_MM};

/// Kept unformatted, as most values are only compared.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value<'a> {
    Text(Cow<'a, str>),
    Length(Coord),
    Number(f64),
    Rotation(Rotation),
}

impl Value<'_> {
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Length(length) => millimetres(*length).into(),
            Self::Number(number) => (number + 0.0).to_string().into(),
            Self::Rotation(rotation) => rotation.to_string().into(),
        }
    }
}

/// Exact, as an editor unit is 0.000003125 mm.
fn millimetres(length: Coord) -> String {
    let (size, per_mm) = (length.unsigned_abs(), UNITS_PER_MM.unsigned_abs());
    let sign = if length < 0 { "-" } else { "" };
    let mut text = format!("{sign}{}.{:09}", size / per_mm, size % per_mm * 3125);
    text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
    text
}

/// When an element without children is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    /// Always, as `<tag/>`.
    Leaf,
    /// Always, with an end tag.
    Section,
    /// Never.
    List,
    /// Never; and when it differs it is written anew, as nothing in it has an identity.
    Derived,
}

#[derive(Debug, PartialEq)]
pub(super) struct Node<'a> {
    pub tag: &'static str,
    pub role: Role,
    pub span: Option<Identity>,
    pub attributes: Vec<(&'static str, Value<'a>)>,
    pub children: Vec<Node<'a>>,
    pub text: Option<&'a str>,
}

/// A span that compares by identity, so that equal objects which swap places are seen to move.
#[derive(Clone, Copy, Debug)]
pub(super) struct Identity(pub Span);

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        self.0.identity() == other.0.identity()
    }
}

impl<'a> Node<'a> {
    pub fn new(tag: &'static str, role: Role) -> Self {
        Self { tag, role, span: None, attributes: Vec::new(), children: Vec::new(), text: None }
    }

    pub fn leaf(tag: &'static str, span: Span) -> Self {
        Self { span: Some(Identity(span)), ..Self::new(tag, Role::Leaf) }
    }

    pub fn section(tag: &'static str, span: Span) -> Self {
        Self { role: Role::Section, ..Self::leaf(tag, span) }
    }

    pub fn is_omitted(&self) -> bool {
        self.children.is_empty() && matches!(self.role, Role::List | Role::Derived)
    }

    pub fn get(&self, name: &str) -> Option<&Value<'a>> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    pub fn with(mut self, name: &'static str, value: Value<'a>) -> Self {
        self.attributes.push((name, value));
        self
    }

    pub fn maybe(self, name: &'static str, value: Option<Value<'a>>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    pub fn string(self, name: &'static str, text: &'a str) -> Self {
        self.with(name, Value::Text(text.into()))
    }

    pub fn optional(self, name: &'static str, text: Option<&'a str>) -> Self {
        self.maybe(name, text.map(|text| Value::Text(text.into())))
    }

    pub fn unless_empty(self, name: &'static str, text: &'a str) -> Self {
        self.optional(name, Some(text).filter(|text| !text.is_empty()))
    }

    pub fn length(self, name: &'static str, length: Coord) -> Self {
        self.with(name, Value::Length(length))
    }

    pub fn unless_zero(self, name: &'static str, length: Coord) -> Self {
        self.maybe(name, (length != 0).then_some(Value::Length(length)))
    }

    pub fn point(self, x: &'static str, y: &'static str, point: Point) -> Self {
        self.length(x, point.x).length(y, point.y)
    }

    pub fn at(self, point: Point) -> Self {
        self.point("x", "y", point)
    }

    pub fn number(self, name: &'static str, number: impl Into<f64>) -> Self {
        self.with(name, Value::Number(number.into()))
    }

    pub fn number_or(self, name: &'static str, number: impl Into<f64>, default: u8) -> Self {
        let number = number.into();
        self.maybe(name, (number != f64::from(default)).then_some(Value::Number(number)))
    }

    pub fn yes_no(self, name: &'static str, value: bool) -> Self {
        self.string(name, if value { "yes" } else { "no" })
    }

    pub fn flag(self, name: &'static str, value: bool, default: bool) -> Self {
        if value == default { self } else { self.yes_no(name, value) }
    }

    pub fn keyword<K: Keyword + Default>(self, name: &'static str, value: K) -> Self {
        self.optional(name, (value != K::default()).then(|| value.word()))
    }

    pub fn rotation(self, rotation: Rotation) -> Self {
        self.maybe("rot", (rotation != Rotation::default()).then_some(Value::Rotation(rotation)))
    }

    pub fn child(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub fn all<T>(mut self, items: &'a [T], node: impl Fn(&'a T) -> Self) -> Self {
        self.children.extend(items.iter().map(node));
        self
    }

    /// Adds an element that holds a list, and is left out when that is empty.
    pub fn list<T>(self, tag: &'static str, items: &'a [T], node: impl Fn(&'a T) -> Self) -> Self {
        self.child(Self::new(tag, Role::List).all(items, node))
    }

    /// Adds an element that holds a list, even an empty one.
    pub fn group<T>(self, tag: &'static str, items: &'a [T], node: impl Fn(&'a T) -> Self) -> Self {
        self.child(Self::new(tag, Role::Section).all(items, node))
    }
}

/// Turns the model into nodes.
#[derive(Clone, Copy)]
pub(super) struct Builder {
    /// Whether the bottom layer is number 304, as in newer files of Fusion.
    pub has_fusion_layers: bool,
}

impl Builder {
    pub fn layer_number(self, layer: u8) -> u16 {
        let is_shifted = self.has_fusion_layers && layer == crate::layer::BOTTOM;
        if is_shifted { 304 } else { layer.into() }
    }

    pub fn extent(self, extent: Extent) -> Value<'static> {
        let [top, bottom] = [extent.top, extent.bottom].map(|layer| self.layer_number(layer));
        Value::Text(format!("{top}-{bottom}").into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_written_exactly_and_briefly() {
        let cases = [
            (0, "0"),
            (1, "0.000003125"),
            (-812_800, "-2.54"),
            (3_200_000, "10"),
            (i32::MIN, "-6710.8864"),
        ];
        for (length, text) in cases {
            assert_eq!(millimetres(length), text);
        }
    }
}
