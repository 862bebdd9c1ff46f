//! The file commands of the Unix and Windows shells, for where no program can be started.

use eyrie_host::{Entry, FileError, Host, WriteMode, path};
use eyrie_text::wildcard_match;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ShellError {
    #[error("only plain commands that create, copy, move or delete files can be run here")]
    Unsupported,
    #[error("{path}: {cause}")]
    File { path: String, cause: FileError },
}

type Done = Result<(), ShellError>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verb {
    Create,
    Copy,
    Move,
    Rename,
    Delete,
    DeleteFolder,
}

struct Command {
    verb: Verb,
    is_recursive: bool,
    ignores_missing: bool,
    keeps_existing: bool,
    paths: Vec<String>,
}

/// Carries out `mkdir`, `cp`, `mv`, `rm`, `rmdir` or a Windows counterpart on the host's files.
/// Commands may be joined by `&&`. Nothing is done unless all of them are understood.
pub fn run_file_command(host: &mut dyn Host, line: &str) -> Done {
    let words = split(without_interpreter(line)).ok_or(ShellError::Unsupported)?;
    let commands: Option<Vec<_>> = words.split(|word| word == "&&").map(Command::parse).collect();
    commands.ok_or(ShellError::Unsupported)?.iter().try_for_each(|command| command.run(host))
}

fn without_interpreter(line: &str) -> &str {
    let line = line.trim();
    let interpreters = ["cmd /c ", "cmd.exe /c ", "command.com /c ", "sh -c ", "bash -c "];
    let inner = interpreters.iter().find_map(|prefix| {
        let (start, rest) = line.split_at_checked(prefix.len())?;
        start.eq_ignore_ascii_case(prefix).then_some(rest.trim())
    });
    let Some(inner) = inner else { return line };
    let unquoted = |quote: char| inner.strip_prefix(quote)?.strip_suffix(quote);
    unquoted('"').or(unquoted('\'')).unwrap_or(inner)
}

/// `None` for a line that needs a real shell: pipes, redirection, variables, open quotes.
fn split(line: &str) -> Option<Vec<String>> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        match (quote, character) {
            (Some(open), _) if open == character => quote = None,
            (None | Some('"'), '$' | '`') => return None,
            (None, '"' | '\'') => {
                quote = Some(character);
                word.get_or_insert_default();
            }
            (None, '&') if characters.next_if_eq(&'&').is_some() => {
                words.extend(word.take().into_iter().chain(["&&".to_owned()]));
            }
            (None, '|' | '&' | ';' | '<' | '>' | '%' | '\n') => return None,
            (None, '~') if word.is_none() => return None,
            (None, ' ' | '\t') => words.extend(word.take()),
            (None, '\\') if characters.peek() == Some(&' ') => {
                word.get_or_insert_default().extend(characters.next());
            }
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    quote.is_none().then_some(words)
}

impl Command {
    fn parse(words: &[String]) -> Option<Self> {
        let (name, arguments) = words.split_first()?;
        let (verb, unix_options, windows_options) = match &*path::name(name).to_lowercase() {
            "mkdir" | "md" => (Verb::Create, "pv", ""),
            "cp" => (Verb::Copy, "rRafpvn", ""),
            "copy" => (Verb::Copy, "", "ybv"),
            "mv" => (Verb::Move, "fvn", ""),
            "move" => (Verb::Move, "", "y"),
            "ren" | "rename" => (Verb::Rename, "", ""),
            "rm" => (Verb::Delete, "rRfv", ""),
            "del" | "erase" => (Verb::Delete, "", "fq"),
            "rmdir" | "rd" => (Verb::DeleteFolder, "v", "sq"),
            _ => return None,
        };
        let (mut options, mut paths) = (String::new(), Vec::new());
        for word in arguments {
            match word.as_bytes() {
                [] => return None,
                [b'-', ..] if word[1..].chars().all(|c| unix_options.contains(c)) => {
                    options += word
                }
                [b'-', ..] => return None,
                [b'/', letter] if !windows_options.is_empty() => {
                    let letter = char::from(letter.to_ascii_lowercase());
                    options.push(windows_options.contains(letter).then_some(letter)?);
                }
                _ => paths.push(word.clone()),
            }
        }
        let has_enough = match verb {
            Verb::Rename => paths.len() == 2,
            Verb::Copy | Verb::Move => paths.len() >= 2,
            _ => !paths.is_empty(),
        };
        has_enough.then_some(Self {
            verb,
            is_recursive: options.contains(['r', 'R', 'a', 's']),
            ignores_missing: verb == Verb::Delete && options.contains('f'),
            keeps_existing: options.contains('n'),
            paths,
        })
    }

    fn run(&self, host: &mut dyn Host) -> Done {
        let has_target = matches!(self.verb, Verb::Copy | Verb::Move | Verb::Rename);
        let (sources, target) = self.paths.split_at(self.paths.len() - usize::from(has_target));
        if self.verb == Verb::Create {
            return sources.iter().try_for_each(|path| host.create_folder(path).map_err(at(path)));
        }
        let mut entries = Vec::new();
        for pattern in sources {
            let found = expand(host, pattern);
            if found.is_empty() && !self.ignores_missing {
                return Err(at(pattern)(FileError::NotFound));
            }
            entries.extend(found);
        }
        entries.iter().try_for_each(|entry| match target {
            [target] => self.transfer(host, entry, target, entries.len() > 1),
            _ => self.delete(host, entry),
        })
    }

    fn delete(&self, host: &mut dyn Host, entry: &Entry) -> Done {
        match (self.verb, entry.is_folder) {
            (Verb::DeleteFolder, false) => Err(refusal(&entry.path, "it is not a folder")),
            _ if entry.path == "/" => Err(refusal("/", "it holds all the files")),
            _ if self.is_recursive => remove_tree(host, entry),
            (Verb::Delete, true) => Err(at(&entry.path)(FileError::IsFolder)),
            _ => host.remove(&entry.path).map_err(at(&entry.path)),
        }
    }

    fn transfer(&self, host: &mut dyn Host, from: &Entry, to: &str, is_one_of_many: bool) -> Done {
        let is_rename = self.verb == Verb::Rename;
        let base = if is_rename { path::parent(&from.path) } else { host.working_folder() };
        let mut target = path::resolve(&base, to);
        match host.entry(&target) {
            Some(folder) if folder.is_folder => {
                target = path::resolve(&folder.path, path::name(&from.path));
            }
            _ if is_one_of_many || to.ends_with(['/', '\\']) => {
                return Err(refusal(to, "it is not a folder"));
            }
            _ => {}
        }
        // The host ignores letter case where it can, so another spelling may be the same file.
        if path::is_within(&target.to_lowercase(), &from.path.to_lowercase()) {
            return Err(refusal(&from.path, "it would be put onto or into itself"));
        } else if self.keeps_existing && host.entry(&target).is_some() {
            return Ok(());
        } else if from.is_folder && self.verb == Verb::Copy && !self.is_recursive {
            return Err(at(&from.path)(FileError::IsFolder));
        }
        for entry in tree(host, from)? {
            let copy = format!("{target}{}", &entry.path[from.path.len()..]);
            if entry.is_folder {
                host.create_folder(&copy).map_err(at(&copy))?;
            } else {
                let bytes = host.read(&entry.path).map_err(at(&entry.path))?;
                host.write(&copy, &bytes, WriteMode::Replace).map_err(at(&copy))?;
            }
        }
        if self.verb == Verb::Copy { Ok(()) } else { remove_tree(host, from) }
    }
}

fn expand(host: &dyn Host, pattern: &str) -> Vec<Entry> {
    let name = path::name(pattern);
    if !name.contains(['*', '?']) {
        return host.entry(pattern).into_iter().collect();
    }
    let mut entries = host.list(path::folder(pattern)).unwrap_or_default();
    entries.retain(|entry| wildcard_match(name, path::name(&entry.path)));
    entries
}

/// The entry and all below it, each folder before its contents.
fn tree(host: &dyn Host, top: &Entry) -> Result<Vec<Entry>, ShellError> {
    let (mut entries, mut next) = (vec![top.clone()], 0);
    while let Some(entry) = entries.get(next) {
        if entry.is_folder {
            entries.extend(host.list(&entry.path).map_err(at(&entry.path))?);
        }
        next += 1;
    }
    Ok(entries)
}

fn remove_tree(host: &mut dyn Host, top: &Entry) -> Done {
    let entries = tree(host, top)?;
    entries.iter().rev().try_for_each(|entry| host.remove(&entry.path).map_err(at(&entry.path)))
}

fn at(path: &str) -> impl Fn(FileError) -> ShellError {
    move |cause| ShellError::File { path: path.to_owned(), cause }
}

fn refusal(path: &str, cause: &str) -> ShellError {
    at(path)(FileError::Other(cause.to_owned()))
}

#[cfg(test)]
mod tests {
    use eyrie_host::MemoryHost;

    use super::*;

    const UNTOUCHED: &str = "/a.txt=A /b.txt=B /d /d/c.scr=C";

    fn after(line: &str) -> (Done, String) {
        let mut host = MemoryHost::default();
        for (path, text) in [("/a.txt", "A"), ("/b.txt", "B"), ("/d/c.scr", "C")] {
            host.insert(path, text);
        }
        let done = run_file_command(&mut host, line);
        let entries = tree(&host, &host.entry("/").unwrap()).unwrap();
        let describe = |entry: &Entry| match host.read(&entry.path) {
            Ok(bytes) => format!("{}={}", entry.path, String::from_utf8(bytes).unwrap()),
            Err(_) => entry.path.clone(),
        };
        let mut files: Vec<_> = entries[1..].iter().map(describe).collect();
        files.sort();
        (done, files.join(" "))
    }

    #[test]
    fn both_shells_create_copy_move_and_delete() {
        for (line, expected) in [
            ("mkdir -p 'e f/g' && rm -rf d *.txt gone", "/e f /e f/g"),
            (r#"CMD /C "mkdir "\d\e f"""#, "/a.txt=A /b.txt=B /d /d/c.scr=C /d/e f"),
            ("cp *.txt d", "/a.txt=A /b.txt=B /d /d/a.txt=A /d/b.txt=B /d/c.scr=C"),
            ("cp -r d e", "/a.txt=A /b.txt=B /d /d/c.scr=C /e /e/c.scr=C"),
            ("cp -n a.txt b.txt", UNTOUCHED),
            (r"cmd.exe /c copy /Y d\c.scr a.txt", "/a.txt=C /b.txt=B /d /d/c.scr=C"),
            (r"mv d e\ f", "/a.txt=A /b.txt=B /e f /e f/c.scr=C"),
            (r"move a.txt d", "/b.txt=B /d /d/a.txt=A /d/c.scr=C"),
            (r"ren d\c.scr x.scr", "/a.txt=A /b.txt=B /d /d/x.scr=C"),
            (r#"del /q "?.TXT" && rd /s /q d"#, ""),
        ] {
            assert_eq!(after(line), (Ok(()), expected.to_owned()), "{line}");
        }
    }

    #[test]
    fn a_failure_loses_nothing() {
        for line in [
            "mv a.txt A.TXT",
            "mv d d/e",
            "mv *.txt x",
            "mv a.txt no/x",
            "rm d",
            "rmdir d",
            "rm a.txt gone",
            "rm -rf /",
            "cp d e",
            "rmdir a.txt",
        ] {
            let (done, files) = after(line);
            assert!(matches!(done, Err(ShellError::File { .. })), "{line}");
            assert_eq!(files, UNTOUCHED, "{line}");
        }
    }

    #[test]
    fn anything_else_is_not_started() {
        for line in ["", "zip x", "rm a.txt && ls", "rm a.txt | x", "rm $X", "rm -i a.txt", "rm 'a"]
        {
            assert_eq!(after(line), (Err(ShellError::Unsupported), UNTOUCHED.to_owned()), "{line}");
        }
    }
}
