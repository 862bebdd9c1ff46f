//! Finds a package or device in library files, and copies it into the design.

use eyrie_design::*;
use eyrie_host::{FolderKind, path};
use eyrie_text::{Role, has_wildcards, wildcard_match};

use super::embed::{self, Supplier};
use crate::access::{Context, Edit, Files};
use crate::fault::Outcome;
use crate::model::parts;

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

pub(crate) fn library_file(cx: &Context, files: Files, name: &str) -> Option<String> {
    let file =
        if is_library(name) { name.to_owned() } else { [name, Role::Library.suffix()].concat() };
    let used = cx.settings().libraries.iter().find(|known| same_name(path::name(known), &file));
    used.cloned().or_else(|| files.locate_design(cx, &file, Role::Library))
}

fn is_library(name: &str) -> bool {
    Role::of_plain(path::extension(name)) == Some(Role::Library)
}

/// The libraries in a folder whose names fit.
pub(crate) fn libraries_in(files: Files, folder: &str, pattern: &str) -> Vec<String> {
    let paths = files.host.list(folder).unwrap_or_default().into_iter().map(|entry| entry.path);
    let fits = |it: &String| {
        wildcard_match(pattern, path::name(it)) || wildcard_match(pattern, path::stem(it))
    };
    paths.filter(|it| is_library(it) && fits(it)).collect()
}

fn shelves(cx: &Context, files: Files, library: Option<&str>) -> Outcome<Vec<Shelf>> {
    let libraries =
        cx.design().libraries().iter().enumerate().filter(|_| cx.design().library().is_none());
    let fits = |own: &str| {
        library.is_none_or(|name| same_name(own, name) || same_name(own, path::stem(name)))
    };
    let embedded =
        libraries.filter(|(_, it)| fits(&it.name)).map(|(index, _)| Shelf::Embedded(index));
    if let Some(name) = library {
        let shelves: Vec<_> =
            library_file(cx, files, name).map(Shelf::File).into_iter().chain(embedded).collect();
        return if shelves.is_empty() {
            Err(fault!("cannot find the library {name}"))
        } else {
            Ok(shelves)
        };
    }
    let folders = files
        .search_path(cx, FolderKind::Libraries)
        .into_iter()
        .filter(|_| cx.settings().uses_library_folders);
    let others = folders.flat_map(|folder| libraries_in(files, &folder, "*")).map(Shelf::File);
    Ok(cx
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
pub(crate) fn any<T>(
    cx: &mut Edit,
    files: Files,
    (what, spec): (&str, &str),
    find: &dyn Fn(&Library, &str) -> Vec<T>,
    embed: &dyn Fn(&mut Edit, Supplier, &T) -> Outcome<usize>,
) -> Outcome<(usize, T)> {
    let (name, library) =
        spec.split_once('@').map_or((spec, None), |(name, library)| (name, Some(library)));
    let only = |mut found: Vec<T>| match found.len() {
        0 | 1 => Ok(found.pop()),
        count => Err(fault!("{name} fits {count} {what}s; name one of them in full")),
    };
    for shelf in shelves(cx, files, library)? {
        cx.charge(SHELF_COST);
        let path = match shelf {
            Shelf::File(path) => path,
            Shelf::Embedded(index) => match only(find(&cx.design().libraries()[index], name))? {
                Some(found) => return Ok((index, found)),
                None => continue,
            },
        };
        let design = match files.load_library(cx, &path) {
            Err(cause) if library.is_none() => {
                cx.warn(&cause.to_string());
                continue;
            }
            loaded => loaded?,
        };
        let Some(library) = design.library() else { continue };
        if let Some(found) = only(find(library, name))? {
            let supplier = Supplier { design: &design, library, name: path::stem(&path) };
            return Ok((embed(cx, supplier, &found)?, found));
        }
    }
    Err(fault!(
        "cannot find the {what} {spec}; put its library beside the design, or name it with USE"
    ))
}

pub(crate) fn package(cx: &mut Edit, files: Files, spec: &str) -> Outcome<(usize, String)> {
    any(cx, files, ("package", spec), &packages_named, &|cx, from, name| {
        Ok(embed::package(cx, from, name))
    })
}

pub(crate) fn device(cx: &mut Edit, files: Files, spec: &str) -> Outcome<(usize, DeviceName)> {
    any(cx, files, ("device", spec), &devices_named, &|cx, from, found| {
        Ok(embed::device_set(cx, from, &found.set))
    })
}

pub(crate) fn packages_named(library: &Library, name: &str) -> Vec<String> {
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
