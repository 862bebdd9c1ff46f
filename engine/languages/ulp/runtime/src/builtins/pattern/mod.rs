//! Regular expressions as Qt's `QRegExp` has them, which is what `strxstr` uses.
//!
//! The usual crates differ where programs would notice: Qt takes the longest of the leftmost
//! matches, and has lookahead and back references.

mod parse;
mod search;

use parse::{Anchor, Node, Set};
pub use search::Search;

/// The most instructions and members of sets that one pattern may become.
const MAX_SIZE: usize = 50_000;
const TOO_LARGE: &str = "it is too large";

#[derive(Debug)]
pub struct Pattern {
    code: Vec<Instruction>,
    forks: usize,
    groups: usize,
    has_references: bool,
}

#[derive(Debug)]
enum Instruction {
    Character(u32),
    Set(Set),
    Anchor(Anchor),
    /// Goes on both at the next instruction and at `other`.
    Fork {
        other: usize,
        number: usize,
    },
    Jump(usize),
    Mark(usize),
    Reference(usize),
    /// The inner pattern follows, and ends before `after`.
    Lookahead {
        wanted: bool,
        after: usize,
    },
    Match,
}

impl Pattern {
    /// The error says what is wrong with the pattern.
    pub fn new(text: &str) -> Result<Self, &'static str> {
        if text.len() > 4 * MAX_SIZE {
            return Err(TOO_LARGE);
        }
        let (tree, groups) = parse::parse(text)?;
        let mut pattern = Self { code: Vec::new(), forks: 0, groups, has_references: false };
        let mut allowance = MAX_SIZE;
        pattern.emit(&tree, &mut allowance)?;
        pattern.code.push(Instruction::Match);
        Ok(pattern)
    }

    pub fn size(&self) -> usize {
        self.code.len()
    }

    fn emit(&mut self, node: &Node, allowance: &mut usize) -> Result<(), &'static str> {
        let size = if let Node::Set(set) = node { set.size() } else { 1 };
        *allowance = allowance.checked_sub(size).ok_or(TOO_LARGE)?;
        match node {
            Node::Character(code) => self.code.push(Instruction::Character(*code)),
            Node::Set(set) => self.code.push(Instruction::Set(set.clone())),
            Node::Anchor(anchor) => self.code.push(Instruction::Anchor(*anchor)),
            Node::Reference(group) => {
                self.has_references = true;
                self.code.push(Instruction::Reference(*group));
            }
            Node::Sequence(items) => {
                items.iter().try_for_each(|item| self.emit(item, allowance))?
            }
            Node::Group { number, inner } => {
                self.code.push(Instruction::Mark(2 * number));
                self.emit(inner, allowance)?;
                self.code.push(Instruction::Mark(2 * number + 1));
            }
            Node::Lookahead { inner, wanted } => {
                let start = self.reserve();
                self.emit(inner, allowance)?;
                self.code.push(Instruction::Match);
                self.code[start] =
                    Instruction::Lookahead { wanted: *wanted, after: self.code.len() };
            }
            Node::Choice(options) => {
                let Some((last, others)) = options.split_last() else { return Ok(()) };
                let mut exits = Vec::new();
                for option in others {
                    let fork = self.reserve();
                    self.emit(option, allowance)?;
                    exits.push(self.reserve());
                    self.fork_to_here(fork);
                }
                self.emit(last, allowance)?;
                for exit in exits {
                    self.code[exit] = Instruction::Jump(self.code.len());
                }
            }
            Node::Repeat { inner, least, most } => {
                (0..*least).try_for_each(|_| self.emit(inner, allowance))?;
                let mut forks = Vec::new();
                for _ in 0..most.map_or(1, |most| most - least) {
                    forks.push(self.reserve());
                    self.emit(inner, allowance)?;
                }
                if most.is_none() {
                    self.code.push(Instruction::Jump(forks[0]));
                }
                forks.into_iter().for_each(|fork| self.fork_to_here(fork));
            }
        }
        Ok(())
    }

    /// A place for an instruction whose target is not known yet.
    fn reserve(&mut self) -> usize {
        self.code.push(Instruction::Match);
        self.code.len() - 1
    }

    fn fork_to_here(&mut self, place: usize) {
        self.code[place] = Instruction::Fork { other: self.code.len(), number: self.forks };
        self.forks += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn find(pattern: &str, text: &str) -> Option<String> {
        let pattern = Pattern::new(pattern).unwrap();
        let found = Search::new(&pattern, text).find(0).unwrap()?;
        Some(text[found].to_owned())
    }

    #[test]
    fn finds_the_longest_of_the_leftmost_matches() {
        for (pattern, text, expected) in [
            ("i.*a", "This is a string", "is is a"),
            ("a|ab|abc", "xabcd", "abc"),
            ("(a*)*b", "aab", "aab"),
            ("(a|)+c", "xaac", "aac"),
            (r"[\D]1[\D]", "(15*1+2)", "*1+"),
            (r"\d{2,3}", "1 2345", "234"),
            ("x{,2}y", "xxxy", "xxy"),
            ("x{2,}", "x xxxx", "xxxx"),
            (r"\bR\d+\b", "VR1 R22", "R22"),
            (r"a\B.", "a ab", "ab"),
            (r"[]a-c\]-]+", "x]b-y", "]b-"),
            ("[^a-z]+$", "a1b22", "22"),
            (r"\x00b5\0101\t", "xµA\t", "µA\t"),
            (r"\w+", "(größe)", "größe"),
            ("a.b", "a\nb", "a\nb"),
            (r"\d+(?=mm)", "12in 34mm", "34"),
            (r"R(?!1)\d", "R1 R2", "R2"),
            (r"(\w+) \1", "a bc bc", "bc bc"),
            ("(?:ab)+", "ababa", "abab"),
            ("", "abc", ""),
        ] {
            assert_eq!(find(pattern, text).as_deref(), Some(expected), "{pattern} in {text}");
        }
        assert_eq!(find("^b", "ab"), None);
        assert_eq!(find("a$", "a\n"), None);
    }

    #[test]
    fn work_grows_with_the_text_and_not_faster() {
        let (pattern, text) = (Pattern::new("(a+)+b").unwrap(), "a".repeat(10_000));
        let mut search = Search::new(&pattern, &text);
        assert_eq!(search.find(0), Ok(None));
        assert!(search.steps < 30 * text.len(), "{}", search.steps);
    }

    #[test]
    fn refuses_faulty_and_oversized_patterns() {
        let deep = "(".repeat(100_000);
        for pattern in ["(a", "a)", "[a", "*a", "a**", "a{3,1}", "a\\", r"\1", "(?<a)", &deep] {
            assert!(Pattern::new(pattern).is_err(), "{pattern}");
        }
        let repeated_set = format!("[{}]{{1000}}", "a".repeat(10_000));
        for pattern in ["(((){999}){999}){999}", &repeated_set] {
            assert_eq!(Pattern::new(pattern).unwrap_err(), TOO_LARGE);
        }
    }
}
