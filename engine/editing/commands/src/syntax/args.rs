//! A command's parameters, taken one by one.

use std::collections::VecDeque;

use super::{Click, Number, Token, Turn, Word};
use crate::fault::{Fault, Outcome};

/// Gives the full name of the command that a word stands for.
type Commands = fn(&str) -> Option<&'static str>;

pub(crate) struct Args {
    tokens: VecDeque<Token>,
    pub command_named: Commands,
}

impl Args {
    pub fn new(tokens: Vec<Token>, command_named: Commands) -> Self {
        Self { tokens: tokens.into(), command_named }
    }

    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    pub fn next(&mut self) -> Option<Token> {
        self.tokens.pop_front()
    }

    pub fn put_back(&mut self, tokens: &[Token]) {
        tokens.iter().rev().for_each(|token| self.tokens.push_front(token.clone()));
    }

    pub fn take_all(&mut self) -> Vec<Token> {
        self.tokens.drain(..).collect()
    }

    /// How many words come before the next point.
    pub fn leading_words(&self) -> usize {
        self.tokens.iter().take_while(|token| matches!(token, Token::Word(_))).count()
    }

    pub fn has_click(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token, Token::Click(_)))
    }

    pub fn click_count(&self) -> usize {
        self.tokens.iter().filter(|token| matches!(token, Token::Click(_))).count()
    }

    pub fn peek_word(&self) -> Option<&Word> {
        if let Token::Word(word) = self.tokens.front()? { Some(word) } else { None }
    }

    pub fn next_word(&mut self) -> Option<Word> {
        self.peek_word()?;
        if let Token::Word(word) = self.next()? { Some(word) } else { None }
    }

    /// The next word, if `read` makes something of it.
    pub fn next_if<T>(&mut self, read: impl FnOnce(&Word) -> Option<T>) -> Option<T> {
        let value = read(self.peek_word()?)?;
        self.next();
        Some(value)
    }

    pub fn next_click(&mut self) -> Option<Click> {
        let Token::Click(click) = *self.tokens.front()? else { return None };
        self.next();
        Some(click)
    }

    /// Takes the next word if it is this keyword, spelt out.
    pub fn skip(&mut self, keyword: &str) -> bool {
        self.next_if(|word| word.is(keyword).then_some(())).is_some()
    }

    pub fn word(&mut self, what: &str) -> Outcome<Word> {
        self.next_word().ok_or_else(|| fault!("{what} is missing"))
    }

    /// A number in quotes is accepted where only a number can stand.
    pub fn number(&mut self, what: &str) -> Outcome<Number> {
        let word = self.word(what)?;
        Number::parse(word.text.trim())
            .ok_or_else(|| fault!("{what} must be a number, not {}", word.text))
    }

    pub fn integer(&mut self, what: &str, low: i32, high: i32) -> Outcome<i32> {
        self.number(what)?.integer(what, low, high)
    }

    pub fn choice<T: Copy>(&mut self, what: &str, choices: &[(T, &str)]) -> Outcome<T> {
        let word = self.word(what)?;
        keyword(&word.text, choices).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|(_, name)| name.to_uppercase()).collect();
            fault!("{what} cannot be {}; choose from {}", word.text, names.join(", "))
        })
    }

    /// A file name, which may stand in double quotes too. For an empty one EAGLE opens a dialog.
    pub fn file_name(&mut self) -> Option<String> {
        let first = self.next_word().filter(|word| !word.text.is_empty())?;
        let Some(mut name) =
            first.bare().and_then(|text| text.strip_prefix('"')).map(str::to_owned)
        else {
            return Some(first.text);
        };
        while !name.ends_with('"')
            && let Some(word) = self.next_word()
        {
            name.extend([" ", &word.text]);
        }
        Some(name.trim_end_matches('"').to_owned())
    }

    pub fn switch(&mut self, what: &str) -> Outcome<bool> {
        let digit = self.next_if(|word| word.number().map(|number| number.value != 0.0));
        digit.map_or_else(|| self.choice(what, &[(true, "on"), (false, "off")]), Ok)
    }
}

/// The choice that the text spells out, or else the only one that it is the start of.
pub(crate) fn keyword<T: Copy>(text: &str, choices: &[(T, &str)]) -> Option<T> {
    let begins =
        |name: &str| name.get(..text.len()).is_some_and(|it| it.eq_ignore_ascii_case(text));
    let mut begun = choices.iter().filter(|(_, name)| !text.is_empty() && begins(name));
    let whole = begun.clone().find(|(_, name)| name.len() == text.len());
    whole.or_else(|| begun.next().filter(|_| begun.next().is_none())).map(|(value, _)| *value)
}

impl Word {
    pub fn plain(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_quoted: false }
    }

    /// The text, unless it is quoted.
    pub fn bare(&self) -> Option<&str> {
        (!self.is_quoted).then_some(&self.text)
    }

    pub fn is(&self, keyword: &str) -> bool {
        self.bare().is_some_and(|text| text.eq_ignore_ascii_case(keyword))
    }

    pub fn keyword<T: Copy>(&self, choices: &[(T, &str)]) -> Option<T> {
        keyword(self.bare()?, choices)
    }

    /// A keyword where a name could stand instead: a letter or two are taken as the name.
    pub fn option<T: Copy>(&self, choices: &[(T, &str)]) -> Option<T> {
        let is_whole = choices.iter().any(|(_, name)| self.is(name));
        self.keyword(choices).filter(|_| is_whole || self.text.len() > 2)
    }

    pub fn number(&self) -> Option<Number> {
        Number::parse(self.bare()?)
    }

    pub fn turn(&self) -> Option<Turn> {
        Turn::parse(self.bare()?)
    }

    /// As the name of an object: in capitals. Programs write the empty name as two apostrophes.
    pub fn name(&self) -> String {
        if self.text == "''" { String::new() } else { self.text.to_ascii_uppercase() }
    }

    /// What follows a minus sign.
    pub fn negated(&self) -> Option<Self> {
        self.bare()?.strip_prefix('-').map(Self::plain)
    }

    pub fn unexpected(&self) -> Fault {
        Fault::Unexpected(self.text.clone())
    }
}

impl Number {
    pub fn integer(self, what: &str, low: i32, high: i32) -> Outcome<i32> {
        let is_valid =
            self.scale.is_none() && (f64::from(low)..=f64::from(high)).contains(&self.value);
        if is_valid {
            Ok(self.value.round() as i32)
        } else {
            Err(fault!("{what} must be a whole number from {low} to {high}"))
        }
    }
}

/// `\n` is a line break and `\\` a backslash. Any other backslash stays, as in `\!`.
pub(crate) fn unescape(text: &str) -> String {
    text.split("\\\\").map(|piece| piece.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
}
