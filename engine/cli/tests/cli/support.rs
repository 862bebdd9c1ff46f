use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub const BOARD: &str = r#"<?xml version="1.0" encoding="utf-8"?>
<eagle version="9.6.2"><drawing>
<layers><layer number="1" name="Top" color="4" fill="1" visible="yes" active="yes"/>
<layer number="20" name="Dimension" color="15" fill="1" visible="yes" active="yes"/></layers>
<board><plain/><libraries><library name="l"><packages><package name="p"/></packages></library></libraries>
<elements><element name="R1" library="l" package="p" value="1k" x="0" y="0"/></elements>
<signals><signal name="GND"><polygon width="0.2" layer="1" orphans="yes">
<vertex x="0" y="0"/><vertex x="5" y="0"/><vertex x="5" y="5"/></polygon></signal></signals>
</board></drawing></eagle>
"#;

pub const SCHEMATIC: &str = r#"<eagle version="9.6.2"><drawing><schematic><sheets><sheet/><sheet/></sheets></schematic></drawing></eagle>"#;

/// The working folder is `work`, so that there is room beside it.
pub struct Folder(TempDir);

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::create_dir(folder.path("")).unwrap();
        for (name, text) in files {
            fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            fs::write(folder.path(name), text).unwrap();
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("work").join(name)
    }

    pub fn read(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.path(name)).ok()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_eyrie"));
        command.args(arguments).current_dir(self.path("")).stdin(Stdio::null());
        command.env("EYRIE_CONFIG_DIR", self.path("../settings")).env("NO_PROXY", "*");
        command
    }

    pub fn eyrie(&self, arguments: &[&str]) -> Ran {
        Ran::of(&mut self.command(arguments))
    }
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    /// Checks the exit status and a part of standard error, and gives standard output.
    #[track_caller]
    pub fn ends(&self, status: i32, said: &str) -> &str {
        assert!(self.status == status && self.err.contains(said), "{}\n{}", self.status, self.err);
        &self.out
    }
}

/// Runs one program without a design.
pub fn run(source: &str, options: &[&str]) -> Ran {
    Folder::with(&[("a.ulp", source)]).eyrie(&[&["run", "a.ulp"], options].concat())
}
