//! What `cfgset` stores: one JSON file in the user's configuration folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    values: BTreeMap<String, String>,
}

pub struct Settings {
    file: Option<PathBuf>,
    values: BTreeMap<String, String>,
}

impl Settings {
    /// With the reason, if the stored ones cannot be read.
    pub fn load() -> (Self, Option<String>) {
        let file = folder().map(|folder| folder.join("settings.json"));
        match file.as_deref().map(read).transpose() {
            Ok(values) => (Self { file, values: values.unwrap_or_default() }, None),
            Err(cause) => (Self { file, values: BTreeMap::new() }, Some(cause)),
        }
    }

    pub fn get(&self, name: &str) -> Option<String> {
        self.values.get(name).cloned()
    }

    /// The value holds for this run even if it cannot be stored.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        if self.values.insert(name.to_owned(), value.to_owned()).as_deref() == Some(value) {
            return Ok(());
        }
        let file = self.file.as_deref().ok_or("there is no home folder; set EYRIE_CONFIG_DIR")?;
        // Read again: another run may have stored something, and a damaged file must be kept.
        let mut stored = Stored { version: VERSION, values: read(file)? };
        stored.values.insert(name.to_owned(), value.to_owned());
        write(file, &stored).map_err(|error| format!("cannot write {}: {error}", file.display()))
    }
}

fn folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    variable("EYRIE_CONFIG_DIR").or_else(|| {
        let base = match env::consts::OS {
            "windows" => variable("APPDATA")?,
            "macos" => env::home_dir()?.join("Library/Application Support"),
            _ => variable("XDG_CONFIG_HOME").or_else(|| Some(env::home_dir()?.join(".config")))?,
        };
        Some(base.join("eyrie"))
    })
}

fn read(file: &Path) -> Result<BTreeMap<String, String>, String> {
    let values = match fs::read(file) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(BTreeMap::new()),
        Err(error) => Err(error.to_string()),
        Ok(bytes) => match serde_json::from_slice::<Stored>(&bytes) {
            Ok(stored) if stored.version <= VERSION => Ok(stored.values),
            Ok(_) => Err("they were stored by a later release".to_owned()),
            Err(error) => Err(error.to_string()),
        },
    };
    values.map_err(|cause| format!("cannot read the settings in {}: {cause}", file.display()))
}

fn write(file: &Path, stored: &Stored) -> io::Result<()> {
    file.parent().map(fs::create_dir_all).transpose()?;
    let draft = file.with_extension(process::id().to_string());
    fs::write(&draft, serde_json::to_vec_pretty(stored)?)?;
    fs::rename(draft, file)
}
