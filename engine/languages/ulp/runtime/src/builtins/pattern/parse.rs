//! The text of a pattern to a tree.

/// How deep groups may nest.
const MAX_DEPTH: usize = 100;
/// The largest count in `{n,m}`, as in Qt.
const MAX_COUNT: u32 = 1024;

#[derive(Clone, Debug)]
pub enum Node {
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Character(u32),
    Set(Set),
    Anchor(Anchor),
    Group { number: usize, inner: Box<Node> },
    Reference(usize),
    Lookahead { inner: Box<Node>, wanted: bool },
    Repeat { inner: Box<Node>, least: u32, most: Option<u32> },
}

#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    Start,
    End,
    WordEdge(bool),
}

#[derive(Clone, Debug, Default)]
pub struct Set {
    members: Vec<Member>,
    inverted: bool,
}

#[derive(Clone, Copy, Debug)]
enum Member {
    Range(u32, u32),
    Class(fn(u32) -> bool, bool),
}

impl Set {
    /// What it costs to keep, and to test.
    pub fn size(&self) -> usize {
        self.members.len().max(1)
    }

    pub fn contains(&self, code: u32) -> bool {
        let fits = |member: &Member| match *member {
            Member::Range(low, high) => (low..=high).contains(&code),
            Member::Class(test, wanted) => test(code) == wanted,
        };
        self.members.iter().any(fits) != self.inverted
    }
}

pub fn is_word(code: u32) -> bool {
    char::from_u32(code).is_some_and(|c| c.is_alphanumeric() || c == '_')
}

fn is_digit(code: u32) -> bool {
    char::from_u32(code).is_some_and(|c| c.is_ascii_digit())
}

fn is_space(code: u32) -> bool {
    char::from_u32(code).is_some_and(char::is_whitespace)
}

/// The tree and the number of its groups.
pub fn parse(pattern: &str) -> Result<(Node, usize), &'static str> {
    let mut parser = Parser { rest: pattern, groups: 0, depth: 0 };
    let tree = parser.choice()?;
    if parser.rest.is_empty() { Ok((tree, parser.groups)) } else { Err("a `)` has no `(`") }
}

struct Parser<'a> {
    rest: &'a str,
    groups: usize,
    depth: usize,
}

type Parsed<T> = Result<T, &'static str>;

impl Parser<'_> {
    fn next(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next();
        self.rest = characters.as_str();
        first
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn number(&mut self, radix: u32, most_digits: usize) -> Option<u32> {
        let digits = self.rest.chars().take(most_digits).take_while(|c| c.is_digit(radix)).count();
        let (number, rest) = self.rest.split_at(digits);
        self.rest = rest;
        u32::from_str_radix(number, radix).ok()
    }

    fn choice(&mut self) -> Parsed<Node> {
        let mut options = vec![self.sequence()?];
        while self.eat("|") {
            options.push(self.sequence()?);
        }
        Ok(Node::Choice(options))
    }

    fn sequence(&mut self) -> Parsed<Node> {
        let mut items = Vec::new();
        while !self.rest.is_empty() && !self.rest.starts_with(['|', ')']) {
            let item = self.atom()?;
            items.push(match self.counts()? {
                Some((least, most)) => Node::Repeat { inner: Box::new(item), least, most },
                None => item,
            });
        }
        Ok(Node::Sequence(items))
    }

    fn counts(&mut self) -> Parsed<Option<(u32, Option<u32>)>> {
        for (sign, counts) in [("*", (0, None)), ("+", (1, None)), ("?", (0, Some(1)))] {
            if self.eat(sign) {
                return Ok(Some(counts));
            }
        }
        if !self.eat("{") {
            return Ok(None);
        }
        let least = self.number(10, 9).unwrap_or(0);
        let most = if self.eat(",") { self.number(10, 9) } else { Some(least) };
        if !self.eat("}") || most.is_some_and(|most| most < least) {
            Err("a count must be written {n}, {n,}, {,m} or {n,m}")
        } else if most.unwrap_or(least) > MAX_COUNT {
            Err("a count is above 1024")
        } else {
            Ok(Some((least, most)))
        }
    }

    fn atom(&mut self) -> Parsed<Node> {
        Ok(match self.next().ok_or("it ends too early")? {
            '^' => Node::Anchor(Anchor::Start),
            '$' => Node::Anchor(Anchor::End),
            '.' => Node::Set(Set { members: Vec::new(), inverted: true }),
            '[' => Node::Set(self.set()?),
            '(' => self.group()?,
            '*' | '+' | '?' | '{' => return Err("a repeat has nothing before it to repeat"),
            '\\' if self.eat("b") => Node::Anchor(Anchor::WordEdge(true)),
            '\\' if self.eat("B") => Node::Anchor(Anchor::WordEdge(false)),
            '\\' if self.rest.starts_with(|c| matches!(c, '1'..='9')) => {
                let number = self.number(10, 1).map_or(0, |number| number as usize);
                if number > self.groups {
                    return Err("a back reference comes before its group");
                }
                Node::Reference(number - 1)
            }
            '\\' => match self.escape()? {
                Member::Range(code, _) => Node::Character(code),
                class => Node::Set(Set { members: vec![class], inverted: false }),
            },
            plain => Node::Character(plain.into()),
        })
    }

    fn group(&mut self) -> Parsed<Node> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err("its groups nest too deeply");
        }
        let node = if self.eat("?:") {
            self.choice()?
        } else if self.eat("?=") {
            Node::Lookahead { inner: Box::new(self.choice()?), wanted: true }
        } else if self.eat("?!") {
            Node::Lookahead { inner: Box::new(self.choice()?), wanted: false }
        } else if self.eat("?") {
            return Err("only `(?:`, `(?=` and `(?!` may follow a bracket with `?`");
        } else {
            self.groups += 1;
            Node::Group { number: self.groups - 1, inner: Box::new(self.choice()?) }
        };
        self.depth -= 1;
        if self.eat(")") { Ok(node) } else { Err("a `(` has no `)`") }
    }

    fn set(&mut self) -> Parsed<Set> {
        let mut set = Set { members: Vec::new(), inverted: self.eat("^") };
        while set.members.is_empty() || !self.eat("]") {
            let mut member = self.member()?;
            if let Member::Range(low, _) = member
                && !self.rest.starts_with("-]")
                && self.eat("-")
            {
                member = match self.member()? {
                    Member::Range(high, _) => Member::Range(low.min(high), low.max(high)),
                    class => {
                        set.members.extend([member, single('-')]);
                        class
                    }
                };
            }
            set.members.push(member);
        }
        Ok(set)
    }

    fn member(&mut self) -> Parsed<Member> {
        match self.next().ok_or("a `[` has no `]`")? {
            '\\' => self.escape(),
            plain => Ok(single(plain)),
        }
    }

    fn escape(&mut self) -> Parsed<Member> {
        let letter = self.next().ok_or("it ends with a backslash")?;
        let coded = |code: Option<u32>| Member::Range(code.unwrap_or(0), code.unwrap_or(0));
        Ok(match letter {
            'd' | 'D' => Member::Class(is_digit, letter == 'd'),
            's' | 'S' => Member::Class(is_space, letter == 's'),
            'w' | 'W' => Member::Class(is_word, letter == 'w'),
            'x' => coded(self.number(16, 4)),
            '0' => coded(self.number(8, 3)),
            'a' => single('\x07'),
            'f' => single('\x0c'),
            'n' => single('\n'),
            'r' => single('\r'),
            't' => single('\t'),
            'v' => single('\x0b'),
            plain => single(plain),
        })
    }
}

fn single(character: char) -> Member {
    Member::Range(character.into(), character.into())
}
