//! The files that `output` statements hold open.

use eyrie_host::{FileError, Host, WriteMode, path};
use eyrie_language::WrittenFile;
use eyrie_text::Role;
use eyrie_vm::Fault;
use rustc_hash::FxHashMap;

use crate::debug::Stream;

const BUFFER: usize = 1 << 18;
/// An endless loop around `printf` must not fill the disk or the browser's memory.
const MAX_OUTPUT: usize = 1 << 30;

#[derive(Default)]
pub(crate) struct Outputs {
    /// The innermost last.
    open: Vec<Open>,
    written: Vec<WrittenFile>,
    positions: FxHashMap<String, usize>,
    total: usize,
    pub scratch: String,
    pub used_console: bool,
}

struct Open {
    /// An index into `written`.
    file: usize,
    binary: bool,
    buffer: Vec<u8>,
}

#[derive(Default)]
struct Mode {
    appends: bool,
    binary: bool,
    temporary: bool,
    forced: bool,
}

impl Mode {
    fn parse(letters: &str) -> Result<Self, Fault> {
        let mut mode = Self::default();
        for letter in letters.chars() {
            match letter {
                'a' | 'w' => mode.appends = letter == 'a',
                'b' | 't' => mode.binary = letter == 'b',
                'D' => mode.temporary = true,
                'F' => mode.forced = true,
                _ => {
                    let message =
                        format!("invalid file mode '{letters}': use the letters wa tb D F");
                    return Err(Fault::Other(message));
                }
            }
        }
        Ok(mode)
    }
}

impl Outputs {
    pub fn written(&self) -> &[WrittenFile] {
        &self.written
    }

    /// Gives the file's index in [`Self::written`], and whether its old contents stay.
    pub fn open(
        &mut self,
        name: &str,
        mode: &str,
        host: &mut dyn Host,
    ) -> Result<(usize, bool), Fault> {
        let mode = Mode::parse(mode)?;
        let refuse =
            |cause: &str| Fault::Other(format!("cannot open '{name}' for output: {cause}"));
        if name.is_empty() {
            return Err(refuse("the file name is empty"));
        }
        if Role::of_plain(name).is_some_and(Role::is_design) && !mode.forced {
            return Err(refuse("writing a design's file needs the mode letter F"));
        }
        let stored = |host: &dyn Host| host.entry(name).map(|entry| entry.path);
        let known = stored(host).and_then(|path| self.positions.get(&path).copied());
        if self.open.iter().any(|open| Some(open.file) == known) {
            return Err(refuse("another output() has it open"));
        }
        let how = if mode.appends { WriteMode::Append } else { WriteMode::Replace };
        host.write(name, &[], how).map_err(|error| match error {
            FileError::NotFound => refuse("its folder does not exist"),
            other => refuse(&other.to_string()),
        })?;
        let file = known.unwrap_or_else(|| {
            let path = stored(host).unwrap_or_else(|| path::resolve(&host.working_folder(), name));
            self.positions.insert(path.clone(), self.written.len());
            self.written.push(WrittenFile { path, temporary: false });
            self.written.len() - 1
        });
        self.written[file].temporary |= mode.temporary && !mode.appends;
        self.open.push(Open { file, binary: mode.binary, buffer: Vec::new() });
        Ok((file, mode.appends))
    }

    pub fn close(&mut self, host: &mut dyn Host) -> Result<(), Fault> {
        self.open.pop().map_or(Ok(()), |mut open| open.flush(&self.written, host))
    }

    pub fn flush(&mut self, host: &mut dyn Host) -> Result<(), Fault> {
        self.open.iter_mut().try_for_each(|open| open.flush(&self.written, host))
    }

    /// Writes to the innermost file. If there is none, showing the text is up to the caller.
    pub fn print(&mut self, text: &str, host: &mut dyn Host) -> Result<Stream, Fault> {
        self.total += text.len();
        if self.total > MAX_OUTPUT {
            return Err(Fault::Other(format!("a run may print at most {} MB", MAX_OUTPUT >> 20)));
        }
        let Some(open) = self.open.last_mut() else { return Ok(Stream::Console) };
        if open.binary && !text.is_ascii() {
            // In a binary file a character below 256 is that byte.
            for letter in text.chars() {
                match u8::try_from(letter) {
                    Ok(byte) => open.buffer.push(byte),
                    Err(_) => open.buffer.extend(letter.encode_utf8(&mut [0; 4]).bytes()),
                }
            }
        } else {
            open.buffer.extend_from_slice(text.as_bytes());
        }
        if open.buffer.len() > BUFFER {
            open.flush(&self.written, host)?;
        }
        Ok(Stream::File(open.file))
    }
}

impl Open {
    fn flush(&mut self, written: &[WrittenFile], host: &mut dyn Host) -> Result<(), Fault> {
        if self.buffer.is_empty() {
            return Ok(());
        }
        let path = &written[self.file].path;
        let result = host.write(path, &self.buffer, WriteMode::Append);
        self.buffer.clear();
        result.map_err(|error| Fault::Other(format!("cannot write '{path}': {error}")))
    }
}
