//! Reads a builtin's signature from the text that the reference shows, so that the two agree.

use super::Catalog;
use crate::Type;

/// For example `int strchr(string s, char c[, int index])`, or `string argv[]`.
///
/// `&` passes a variable, `[]` a whole array, `any` every type, and `...` repeats a parameter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub text: &'static str,
    pub name: &'static str,
    /// `Void` when the text names none.
    pub result: Type,
    pub is_array: bool,
    pub parameters: Vec<Parameter>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: &'static str,
    pub ty: Type,
    pub by_reference: bool,
    pub is_array: bool,
    pub optional: bool,
    pub repeats: bool,
}

impl Declaration {
    /// `None` if the text is malformed or names an unknown type.
    pub fn parse(text: &'static str, catalog: &Catalog) -> Option<Self> {
        let (head, list) = match text.split_once('(') {
            Some((head, rest)) => (head, rest.split_once(')')?.0),
            None => (text, ""),
        };
        let (result, name) = head.rsplit_once(' ').unwrap_or(("void", head));
        let mut parameters = Vec::new();
        let mut optional = false;
        for piece in list.split(',').map(str::trim).filter(|piece| !["", "void"].contains(piece)) {
            optional |= piece.starts_with('[');
            let (ty, rest) = piece.trim_start_matches('[').split_once(' ')?;
            let repeats = rest.contains("...");
            parameters.push(Parameter {
                name: rest.trim_matches(['&', '[', ']', '.', ' ']),
                ty: if ty == "any" { Type::Any } else { catalog.find_type(ty)? },
                by_reference: rest.starts_with('&'),
                is_array: rest.contains("[]"),
                optional: optional || repeats,
                repeats,
            });
            optional |= piece.ends_with('[');
        }
        Some(Self {
            text,
            name: name.trim_end_matches("[]"),
            result: catalog.find_type(result)?,
            is_array: name.ends_with("[]"),
            parameters,
        })
    }

    /// The parameter that takes the argument at this position.
    pub fn parameter(&self, position: usize) -> Option<&Parameter> {
        self.parameters.get(position).or(self.parameters.last().filter(|last| last.repeats))
    }

    pub fn required(&self) -> usize {
        self.parameters.iter().filter(|parameter| !parameter.optional).count()
    }

    pub fn takes(&self, count: usize) -> bool {
        count >= self.required() && (count == 0 || self.parameter(count - 1).is_some())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brackets_mean_both_arrays_and_optional_parameters() {
        let text = "edit(string &text[, string &history[][, int size]])";
        let declaration = Declaration::parse(text, &Catalog::default()).unwrap();
        let shapes = declaration.parameters.iter().map(|p| (p.name, p.is_array, p.optional));
        let expected = [("text", false, false), ("history", true, true), ("size", false, true)];
        assert_eq!(shapes.collect::<Vec<_>>(), expected);
        assert_eq!([0, 1, 3, 4].map(|count| declaration.takes(count)), [false, true, true, false]);
    }
}
