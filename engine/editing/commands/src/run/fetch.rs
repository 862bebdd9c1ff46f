//! Library files: USE, and finding a package or device in them.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::{FolderKind, path};
use eyrie_text::{has_wildcards, wildcard_match};

use super::embed::Supplier;
use super::flow::file_name;
use crate::context::Context;
use crate::syntax::Args;
use crate::{Outcome, parts};

/// The fuel for finding a library and looking through it.
const SHELF_COST: usize = 2000;

/// A device set, a package variant and a technology, by name.
#[derive(Clone)]
pub(crate) struct DeviceName {
    pub set: String,
    pub device: String,
    pub technology: String,
}

/// A library to look in.
enum Shelf {
    File(String),
    Embedded(usize),
}

impl Context<'_> {
    pub(super) fn library_file(&self, name: &str) -> Option<String> {
        let file = if path::extension(name).eq_ignore_ascii_case(".lbr") {
            name.to_owned()
        } else {
            format!("{name}.lbr")
        };
        let used =
            self.settings().libraries.iter().find(|known| same_name(path::name(known), &file));
        used.cloned().or_else(|| self.locate_design(&file, ".lbr"))
    }

    /// The libraries in a folder whose names fit.
    fn libraries_in(&self, folder: &str, pattern: &str) -> Vec<String> {
        let paths = self.host.list(folder).unwrap_or_default().into_iter().map(|entry| entry.path);
        let fits = |it: &String| {
            wildcard_match(pattern, path::name(it)) || wildcard_match(pattern, path::stem(it))
        };
        paths.filter(|it| path::extension(it).eq_ignore_ascii_case(".lbr") && fits(it)).collect()
    }

    pub(super) fn load_library(&mut self, path: &str) -> Outcome<Arc<Design>> {
        let open = self.state.find(path).map(|index| self.state.documents[index].design());
        if let Some(design) = open.or(self.chain.libraries.get(path)) {
            return Ok(design.clone());
        }
        let design = self.read_design(path)?;
        design.library().ok_or_else(|| format!("{path} is not a library"))?;
        self.chain.libraries.insert(path.to_owned(), design.clone());
        Ok(design)
    }

    fn shelves(&self, library: Option<&str>) -> Outcome<Vec<Shelf>> {
        let libraries = self
            .design()
            .libraries()
            .iter()
            .enumerate()
            .filter(|_| self.design().library().is_none());
        let fits = |own: &str| {
            library.is_none_or(|name| same_name(own, name) || same_name(own, path::stem(name)))
        };
        let embedded =
            libraries.filter(|(_, it)| fits(&it.name)).map(|(index, _)| Shelf::Embedded(index));
        if let Some(name) = library {
            let shelves: Vec<_> =
                self.library_file(name).map(Shelf::File).into_iter().chain(embedded).collect();
            return if shelves.is_empty() {
                Err(format!("cannot find the library {name}"))
            } else {
                Ok(shelves)
            };
        }
        let folders = self
            .search_path(FolderKind::Libraries)
            .into_iter()
            .filter(|_| self.settings().uses_library_folders);
        let others = folders.flat_map(|folder| self.libraries_in(&folder, "*")).map(Shelf::File);
        Ok(self
            .settings()
            .libraries
            .iter()
            .cloned()
            .map(Shelf::File)
            .chain(embedded)
            .chain(others)
            .collect())
    }

    /// Finds `name[@library]` and copies it into the design. Returns the index of its library there.
    pub fn fetch<T>(
        &mut self,
        (what, spec): (&str, &str),
        find: &dyn Fn(&Library, &str) -> Vec<T>,
        embed: &dyn Fn(&mut Self, Supplier, &T) -> Outcome<usize>,
    ) -> Outcome<(usize, T)> {
        let (name, library) =
            spec.split_once('@').map_or((spec, None), |(name, library)| (name, Some(library)));
        let only = |mut found: Vec<T>| match found.len() {
            0 | 1 => Ok(found.pop()),
            count => Err(format!("{name} fits {count} {what}s; name one of them in full")),
        };
        for shelf in self.shelves(library)? {
            self.charge(SHELF_COST);
            let path = match shelf {
                Shelf::File(path) => path,
                Shelf::Embedded(index) => {
                    match only(find(&self.design().libraries()[index], name))? {
                        Some(found) => return Ok((index, found)),
                        None => continue,
                    }
                }
            };
            let design = match self.load_library(&path) {
                Err(cause) if library.is_none() => {
                    self.warn(&cause);
                    continue;
                }
                loaded => loaded?,
            };
            let Some(library) = design.library() else { continue };
            if let Some(found) = only(find(library, name))? {
                let supplier = Supplier { design: &design, library, name: path::stem(&path) };
                return Ok((embed(self, supplier, &found)?, found));
            }
        }
        Err(format!(
            "cannot find the {what} {spec}; put its library beside the design, or name it with USE"
        ))
    }

    pub fn fetch_package(&mut self, spec: &str) -> Outcome<(usize, String)> {
        self.fetch(("package", spec), &packages_named, &|cx, from, name| {
            Ok(cx.embed_package(from, name))
        })
    }

    pub fn fetch_device(&mut self, spec: &str) -> Outcome<(usize, DeviceName)> {
        self.fetch(("device", spec), &devices_named, &|cx, from, found| {
            Ok(cx.embed_device_set(from, &found.set))
        })
    }
}

pub(super) fn packages_named(library: &Library, name: &str) -> Vec<String> {
    let fitting =
        library.packages.iter().filter(|it| has_wildcards(name) && wildcard_match(name, &it.name));
    parts::package_in(library, name)
        .map_or_else(|| fitting.map(|it| it.name.clone()).collect(), |it| vec![it.name.clone()])
}

fn devices_named(library: &Library, name: &str) -> Vec<DeviceName> {
    let (mut exact, mut fitting) = (Vec::new(), Vec::new());
    for (set, device) in library
        .device_sets
        .iter()
        .flat_map(|set| set.devices.iter().map(move |device| (set, device)))
    {
        let names = device
            .technologies
            .iter()
            .map(|it| it.name.as_str())
            .chain(device.technologies.is_empty().then_some(""));
        for technology in names {
            let full = set.full_name(&device.name, technology);
            let list = match same_name(&full, name) {
                true => &mut exact,
                false
                    if same_name(&set.name, name)
                        || (has_wildcards(name) && wildcard_match(name, &full)) =>
                {
                    &mut fitting
                }
                false => continue,
            };
            list.push(DeviceName {
                set: set.name.clone(),
                device: device.name.clone(),
                technology: technology.to_owned(),
            });
        }
    }
    exact.truncate(1);
    if exact.is_empty() { fitting } else { exact }
}

pub(crate) fn use_libraries(cx: &mut Context, args: &mut Args) -> Outcome {
    if args.is_empty() {
        return cx.needs_person("a file to be chosen");
    }
    while let Some(name) = file_name(args) {
        if let Some(pattern) = name.strip_prefix('-') {
            let fits = |it: &String| {
                [it, path::name(it), path::stem(it)].iter().any(|own| wildcard_match(pattern, own))
            };
            cx.set().libraries.retain(|it| !fits(it));
            cx.set().uses_library_folders &= pattern != "*";
            continue;
        }
        let mut found = Vec::from_iter(cx.library_file(&name));
        for folder in cx.search_path(FolderKind::Libraries) {
            let full = path::resolve(&folder, &name);
            found.extend(cx.libraries_in(&full, "*"));
            found.extend(
                has_wildcards(&name)
                    .then(|| cx.libraries_in(&path::parent(&full), path::name(&full)))
                    .into_iter()
                    .flatten(),
            );
        }
        if found.is_empty() {
            cx.warn(&format!("cannot find the library {name}"));
        }
        for path in found {
            if !cx.settings().libraries.contains(&path) {
                cx.set().libraries.push(path);
            }
        }
    }
    Ok(())
}
