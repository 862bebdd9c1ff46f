//! A program that follows a route and prints what it finds.

use eyrie_objects::{Object, Type, Value, World};

use super::route::{Hop, Route, data_member, read};

/// Sets of members that may tell an object from the others in its loop, the plainest first.
const KEYS: [&[&str]; 7] = [
    &["number"],
    &["name"],
    &["x", "y"],
    &["x1", "y1", "x2", "y2"],
    &["layer"],
    &["x", "y", "layer"],
    &["x1", "y1", "x2", "y2", "layer"],
];
const PRINTED: [&str; 10] = ["name", "number", "value", "x", "y", "x1", "y1", "x2", "y2", "layer"];

pub fn snippet(world: &World, route: &Route) -> String {
    let mut code = Code::default();
    let mut expression = code.variable(route.context, false);
    code.open(&format!("{}({expression})", route.context));
    for (hop, object) in &route.hops {
        match hop {
            Hop::Data(member) => expression = format!("{expression}.{}", member.name),
            Hop::Loop(member, all, position) => {
                let inner = code.variable(member.name, false);
                let test = key_test(world, *object, all, &inner).unwrap_or_else(|| {
                    let counter = code.variable("n", true);
                    code.line(&format!("int {counter} = 0;"));
                    format!("{counter}++ == {position}")
                });
                code.open(&format!("{expression}.{}({inner})", member.name));
                code.open(&format!("if ({test})"));
                expression = inner;
            }
        }
    }
    code.line(&print_statement(route.end(), &expression));
    code.finish()
}

fn key_test(world: &World, object: Object, all: &[Object], variable: &str) -> Option<String> {
    KEYS.iter().find_map(|names| {
        let members: Vec<_> =
            names.iter().map(|name| data_member(object, name)).collect::<Option<_>>()?;
        let values: Vec<_> =
            members.iter().map(|member| read(world, object, member)).collect::<Option<_>>()?;
        let key = || members.iter().zip(&values);
        let fits = |other: &&Object| {
            key().all(|(member, value)| read(world, **other, member).as_ref() == Some(value))
        };
        let tests: Vec<_> = key()
            .map(|(member, value)| format!("{variable}.{} == {}", member.name, literal(value)))
            .collect();
        (all.iter().filter(fits).count() == 1).then(|| tests.join(" && "))
    })
}

fn print_statement(object: Object, expression: &str) -> String {
    let (mut formats, mut arguments) = (Vec::new(), String::new());
    for member in PRINTED.iter().filter_map(|name| data_member(object, name)) {
        let value = format!("{expression}.{}", member.name);
        let (format, argument) = match member.ty {
            Type::String => ("%s", value),
            Type::Int if member.name.starts_with(['x', 'y']) => ("%g mm", format!("u2mm({value})")),
            Type::Int => ("%d", value),
            Type::Real | Type::Object(_) => continue,
        };
        formats.push(format!("{} {format}", member.name));
        arguments += &format!(", {argument}");
    }
    let text = if formats.is_empty() { "found".into() } else { formats.join(", ") };
    format!("printf(\"{text}\\n\"{arguments});")
}

/// A value as a program would write it; for an object, its type.
pub fn literal(value: &Value) -> String {
    match value {
        Value::Int(number) => number.to_string(),
        Value::Real(number) if number.fract() == 0.0 => format!("{number}.0"),
        Value::Real(number) => number.to_string(),
        Value::Text(text) => {
            let escapes =
                [("\\", "\\\\"), ("\"", "\\\""), ("\n", "\\n"), ("\r", "\\r"), ("\t", "\\t")];
            let text = escapes
                .iter()
                .fold(text.to_string(), |text, (plain, escaped)| text.replace(plain, escaped));
            format!("\"{text}\"")
        }
        Value::Object(object) => object.object_type().map_or("none", |ty| ty.name).into(),
    }
}

#[derive(Default)]
struct Code {
    text: String,
    depth: usize,
    variables: Vec<String>,
}

impl Code {
    fn line(&mut self, line: &str) {
        self.text += &format!("{}{line}\n", "  ".repeat(self.depth));
    }

    fn open(&mut self, head: &str) {
        self.line(&format!("{head} {{"));
        self.depth += 1;
    }

    /// A new variable, named as EAGLE's programs name theirs.
    fn variable(&mut self, of: &str, is_counter: bool) -> String {
        let stem = match of {
            _ if is_counter => of.to_owned(),
            "schematic" => "SCH".into(),
            "sheets" => "SH".into(),
            "segments" => "SEG".into(),
            "symbols" => "SYM".into(),
            "packages" => "PAC".into(),
            _ => of.chars().take(1).flat_map(char::to_uppercase).collect(),
        };
        let taken = self.variables.iter().filter(|known| **known == stem).count();
        self.variables.push(stem.clone());
        if taken == 0 { stem } else { format!("{stem}{}", taken + 1) }
    }

    fn finish(mut self) -> String {
        while self.depth > 0 {
            self.depth -= 1;
            self.line("}");
        }
        self.text
    }
}
