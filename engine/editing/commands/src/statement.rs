//! Finds where each command starts and ends.

use std::ops::Range;

use crate::fault::{Fault, Outcome};
use crate::syntax::{Lexer, Position, Token, Word};
use crate::table::{self, Command, STRAY_POINT};

const LABELS: [&str; 7] = ["BRD:", "SCH:", "LBR:", "DEV:", "SYM:", "PAC:", "FPT:"];
/// Commands that go on after a `LAYER` line.
const RESUMING: [&str; 5] = ["ATTRIBUTE", "LABEL", "LINE", "ROUTE", "WIRE"];

pub(crate) struct Statement {
    pub line: u32,
    pub span: Range<usize>,
    /// The editor that a label such as `BRD:` has limited the statement to.
    pub label: Option<&'static str>,
    /// The command and its parameters, or why they cannot be read.
    pub content: Outcome<(&'static Command, Vec<Token>)>,
}

/// A place in a text whose lines end in `\n`.
pub(crate) struct Reader {
    at: Position,
    label: Option<&'static str>,
}

impl Reader {
    pub fn new() -> Self {
        Self { at: Position { offset: 0, line: 1, starts_line: true }, label: None }
    }

    pub fn next(&mut self, text: &str) -> Option<Statement> {
        let mut lexer = Lexer { text, at: self.at };
        loop {
            if lexer.peek()? == ';' {
                lexer.advance(1);
            } else if let Some(label) = label(&lexer) {
                self.label = Some(label);
                lexer.advance(label.len());
            } else {
                break;
            }
        }
        let Position { offset: start, line, .. } = lexer.at;
        let mut end = start;
        let content = read(&mut lexer, &mut end);
        if content.is_err() {
            let rest = lexer.rest();
            end = lexer.at.offset + rest.find([';', '\n']).unwrap_or(rest.len());
            lexer.advance(end - lexer.at.offset);
        }
        self.at = lexer.at;
        Some(Statement { line, span: start..end, label: self.label, content })
    }
}

fn label(lexer: &Lexer) -> Option<&'static str> {
    let start = lexer.rest().get(..4)?;
    LABELS.into_iter().find(|label| label.eq_ignore_ascii_case(start))
}

fn read(lexer: &mut Lexer, end: &mut usize) -> Outcome<(&'static Command, Vec<Token>)> {
    let command = match lexer.token()? {
        Token::Word(Word { text, .. }) => {
            table::find(&text).map_err(|candidates| match candidates[..] {
                [] => Fault::unknown("command", &text),
                _ => fault!("{text} is ambiguous: it may mean {}", candidates.join(" or ")),
            })?
        }
        _ => &STRAY_POINT,
    };
    let mut tokens = Vec::new();
    loop {
        *end = lexer.at.offset;
        match lexer.peek() {
            None => break,
            Some(';') => {
                lexer.advance(1);
                *end = lexer.at.offset;
                break;
            }
            Some(_) => {}
        }
        let before = lexer.at;
        if before.starts_line && label(lexer).is_some() {
            break;
        }
        let token = lexer.token()?;
        match before.starts_line.then(|| as_command(&token)).flatten() {
            None => tokens.push(token),
            Some(next) => {
                let resumes = next.name == "LAYER" && RESUMING.contains(&command.name);
                let Some(layer) = resumes.then(|| lone_word(lexer)).flatten() else {
                    lexer.at = before;
                    break;
                };
                tokens.push(Token::Layer(layer));
            }
        }
    }
    Ok((command, tokens))
}

fn as_command(token: &Token) -> Option<&'static Command> {
    match token {
        Token::Word(Word { text, is_quoted: false }) if text.len() > 1 => table::find(text).ok(),
        _ => None,
    }
}

/// The one parameter of a `LAYER` that chooses a layer, and neither defines nor deletes one.
fn lone_word(lexer: &mut Lexer) -> Option<String> {
    lexer.peek().filter(|next| *next != ';')?;
    let Ok(Token::Word(word)) = lexer.token() else { return None };
    let after = lexer.at;
    let is_alone = matches!(lexer.peek(), None | Some(';' | '(')) || lexer.at.starts_line;
    lexer.at = after;
    (is_alone && !word.text.starts_with(['-', '?'])).then_some(word.text)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each statement as `line COMMAND|parameter|...`.
    fn statements(text: &str) -> Vec<String> {
        let mut reader = Reader::new();
        let show = |token: &Token| match token {
            Token::Word(word) => format!("|{}", word.text),
            Token::Click(_) => "|P".to_owned(),
            Token::Layer(layer) => format!("|layer {layer}"),
        };
        let describe = |Statement { line, content, .. }| match content {
            Ok((command, tokens)) => {
                format!("{line} {}{}", command.name, tokens.iter().map(show).collect::<String>())
            }
            Err(cause) => format!("{line} {cause}"),
        };
        std::iter::from_fn(|| reader.next(text)).map(describe).collect()
    }

    #[test]
    fn a_command_ends_at_a_semicolon_or_at_the_next_command() {
        assert_eq!(
            statements(";;cha wid 1;WIRE(0 0)(1 1)\n (2 2) # to here; really\nrect (0 0)(1 1)"),
            ["1 CHANGE|wid|1", "1 WIRE|P|P|P", "3 RECT|P|P"]
        );
    }

    #[test]
    fn a_backslash_keeps_the_next_word_from_being_a_command() {
        assert_eq!(statements("VALUE R1 \\ \nGRID\nGRID"), ["1 VALUE|R1|GRID", "3 GRID"]);
    }

    #[test]
    fn quotes_protect_everything() {
        assert_eq!(
            statements("TEXT 'it''s; #1 (0 0)\\\nmore' '' '''''' -'a b' 'x y'@lib A(B) don't;"),
            ["1 TEXT|it's; #1 (0 0)more||''|-a b|x y@lib|A(B)|don't"]
        );
    }

    #[test]
    fn a_layer_line_does_not_end_a_wire() {
        assert_eq!(
            statements("WIRE (0 0)\nLAYER 16\n(1 1)\nLAYER 100 mine"),
            ["1 WIRE|P|layer 16|P", "4 LAYER|100|mine"]
        );
    }

    #[test]
    fn faults_name_their_cause() {
        for (text, cause) in [
            ("FLY;", "unknown command FLY"),
            ("GR;", "GRID or GROUP"),
            ("WIRE (1 x);", "(1 x) is not a point"),
            ("TEXT 'open", "never closed"),
        ] {
            assert!(statements(text)[0].contains(cause), "{text}");
        }
    }
}
