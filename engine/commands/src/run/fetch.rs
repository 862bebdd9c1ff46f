//! Library files: USE and UPDATE, finding a package or device, and copying it into a design.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::{FolderKind, path};
use eyrie_text::{has_wildcards, wildcard_match};

use super::flow::file_name;
use super::view::layers_of;
use crate::context::Context;
use crate::history::Handle;
use crate::syntax::Args;
use crate::{Outcome, object, parts};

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

/// A library of some design, under the name that it has once it is embedded.
#[derive(Clone, Copy)]
pub(crate) struct Supplier<'a> {
    pub design: &'a Design,
    pub library: &'a Library,
    pub name: &'a str,
}

impl<'a> Supplier<'a> {
    pub fn embedded(design: &'a Design, library: &'a Library) -> Self {
        Self { design, library, name: &library.name }
    }

    /// Only what comes from another drawing keeps its ties to a managed library.
    fn origin(&self, origin: &Origin) -> Origin {
        if self.library.name.is_empty() { Origin::default() } else { origin.clone() }
    }
}

impl Context<'_> {
    pub fn libraries(&mut self) -> Handle<'_, Vec<Library>> {
        self.edit(|design| match &mut design.content {
            Content::Board(board) => Some(&mut board.libraries),
            Content::Schematic(schematic) => Some(&mut schematic.libraries),
            Content::Library(_) => None,
        })
    }

    fn library_file(&self, name: &str) -> Option<String> {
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

    fn load_library(&mut self, path: &str) -> Outcome<Arc<Design>> {
        let open = self.state.find(path).map(|index| &self.state.documents[index].design);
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
        embed: &dyn Fn(&mut Self, Supplier, &T) -> usize,
    ) -> Outcome<(usize, T)> {
        let (name, library) =
            spec.split_once('@').map_or((spec, None), |(name, library)| (name, Some(library)));
        let only = |mut found: Vec<T>| match found.len() {
            0 | 1 => Ok(found.pop()),
            count => Err(format!("{name} fits {count} {what}s; name one of them in full")),
        };
        for shelf in self.shelves(library)? {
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
                return Ok((embed(self, supplier, &found), found));
            }
        }
        Err(format!(
            "cannot find the {what} {spec}; put its library beside the design, or name it with USE"
        ))
    }

    pub fn fetch_package(&mut self, spec: &str) -> Outcome<(usize, String)> {
        self.fetch(("package", spec), &packages_named, &|cx, from, name| {
            cx.embed_package(from, name)
        })
    }

    pub fn fetch_device(&mut self, spec: &str) -> Outcome<(usize, DeviceName)> {
        self.fetch(("device", spec), &devices_named, &|cx, from, found| {
            cx.embed_device_set(from, &found.set)
        })
    }

    fn embedded_library(&mut self, from: Supplier) -> usize {
        let is_file = from.library.name.is_empty();
        let urn = if is_file { String::new() } else { from.library.urn.clone() };
        let is_same = |it: &Library| {
            self.design().library().is_some() || (same_name(&it.name, from.name) && it.urn == urn)
        };
        let found = self.design().libraries().iter().position(is_same);
        found.unwrap_or_else(|| {
            self.libraries().add(Library { name: from.name.to_owned(), urn, ..Library::default() })
        })
    }

    pub fn adopt_layers(&mut self, from: &Design, numbers: impl Iterator<Item = u8>) {
        let missing: Vec<_> =
            numbers.filter(|number| self.design().layer(*number).is_none()).collect();
        missing
            .into_iter()
            .filter_map(|number| from.layer(number))
            .for_each(|layer| self.define_layer(layer.clone()));
    }

    /// Whether the design lacks something. If it has another version of it, that one stays.
    fn lacks(&mut self, name: &str, is_same: Option<bool>) -> bool {
        if is_same == Some(false) {
            self.warn(&format!(
                "the design keeps its own version of {name}; UPDATE takes the library's"
            ));
        }
        is_same.is_none()
    }

    pub fn embed_package(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = parts::package_in(from.library, name) else { return index };
        let own = parts::package_in(&self.design().libraries()[index], name);
        if self.lacks(
            name,
            own.map(|own| {
                (&own.figures, &own.pads, &own.smds) == (&new.figures, &new.pads, &new.smds)
            }),
        ) {
            self.adopt_layers(from.design, layers_of(&new.figures));
            self.packages(index).add(Package { origin: from.origin(&new.origin), ..new.clone() });
        }
        index
    }

    pub fn embed_symbol(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = parts::symbol_in(from.library, name) else { return index };
        let own = parts::symbol_in(&self.design().libraries()[index], name);
        if self.lacks(name, own.map(|own| (&own.figures, &own.pins) == (&new.figures, &new.pins))) {
            self.adopt_layers(from.design, layers_of(&new.figures));
            self.symbols(index).add(Symbol { origin: from.origin(&new.origin), ..new.clone() });
        }
        index
    }

    /// The set's symbols and packages are embedded; the set itself is returned.
    pub fn embed_parts_of(&mut self, from: Supplier, set: &DeviceSet) -> DeviceSet {
        for gate in &set.gates {
            self.embed_symbol(from, &gate.symbol);
        }
        for package in set.devices.iter().filter_map(|it| it.package.as_ref()) {
            self.embed_package(from, package);
        }
        let devices = set
            .devices
            .iter()
            .map(|it| Device { package_3d_urns: Vec::new(), ..it.clone() })
            .collect();
        DeviceSet { origin: from.origin(&set.origin), devices, ..set.clone() }
    }

    pub fn embed_device_set(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = from.library.device_sets.iter().find(|it| it.name == name) else {
            return index;
        };
        let new = self.embed_parts_of(from, new);
        let mut sets = self.device_sets(index);
        match sets.items().iter().position(|it| it.name == name) {
            Some(own) => sets.update(own, |own| {
                let added: Vec<_> = new
                    .devices
                    .into_iter()
                    .filter(|it| own.devices.iter().all(|known| known.name != it.name))
                    .collect();
                own.devices.extend(added);
            }),
            None => drop(sets.add(new)),
        }
        index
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

pub(crate) fn update(cx: &mut Context, args: &mut Args) -> Outcome {
    let names: Vec<_> = std::iter::from_fn(|| file_name(args)).collect();
    if cx.design().library().is_some() && names.is_empty() {
        return cx.needs_person("a file to be chosen");
    }
    let own =
        |cx: &Context| cx.design().libraries().iter().map(|it| it.name.clone()).collect::<Vec<_>>();
    let pairs: Vec<(String, String)> = match &names[..] {
        [] => own(cx).into_iter().map(|name| (name.clone(), name)).collect(),
        [first, ..] if first == "+@" || first == "-@" => {
            return Err(format!("{first} is not supported"));
        }
        [old, equals, new] if equals == "=" => vec![(path::stem(old).to_owned(), new.clone())],
        _ => names.iter().map(|name| (path::stem(name).to_owned(), name.clone())).collect(),
    };
    let documents: Vec<_> =
        [cx.current()].into_iter().chain(crate::annotate::partner(cx)).collect();
    for (old, file) in pairs {
        let Some(path) = cx.library_file(&file) else {
            cx.note("UPDATE leaves the libraries whose files it cannot find as they are");
            continue;
        };
        if cx.design().library().is_some() {
            return Err("updating one library from another is not supported".into());
        }
        let design = cx.load_library(&path)?;
        let Some(library) = design.library() else { continue };
        let from = Supplier { design: &design, library, name: path::stem(&path) };
        documents
            .iter()
            .try_for_each(|index| cx.within(*index, |cx| update_library(cx, &old, from)))?;
    }
    Ok(())
}

fn update_library(cx: &mut Context, name: &str, from: Supplier) -> Outcome {
    let Some(index) = cx.design().libraries().iter().position(|it| same_name(&it.name, name))
    else {
        return Ok(());
    };
    let mut own = cx.design().libraries()[index].clone();
    let moved = |what: &str| {
        format!(
            "the pads, pins or connections of {what} differ in {}; such an update is not supported",
            from.name
        )
    };
    let sorted = |mut all: Vec<(String, Point)>| {
        all.sort();
        all
    };
    for package in &mut own.packages {
        let Some(new) = parts::package_in(from.library, &package.name) else { continue };
        let contacts = |it: &Package| {
            sorted(it.contacts().map(|it| (it.name().to_owned(), it.at())).collect())
        };
        (contacts(package) == contacts(new)).then_some(()).ok_or_else(|| moved(&package.name))?;
        cx.adopt_layers(from.design, layers_of(&new.figures));
        *package = Package {
            span: package.span,
            origin: package.origin.clone(),
            name: package.name.clone(),
            ..new.clone()
        };
    }
    for symbol in &mut own.symbols {
        let Some(new) = parts::symbol_in(from.library, &symbol.name) else { continue };
        let pins =
            |it: &Symbol| sorted(it.pins.iter().map(|it| (it.name.clone(), it.at)).collect());
        (pins(symbol) == pins(new)).then_some(()).ok_or_else(|| moved(&symbol.name))?;
        *symbol = Symbol {
            span: symbol.span,
            origin: symbol.origin.clone(),
            name: symbol.name.clone(),
            ..new.clone()
        };
    }
    for set in &mut own.device_sets {
        let Some(new) = from.library.device_sets.iter().find(|it| it.name == set.name) else {
            continue;
        };
        for device in &mut set.devices {
            let same = new.devices.iter().find(|it| {
                (&it.name, &it.package, &it.connects)
                    == (&device.name, &device.package, &device.connects)
            });
            device.technologies.clone_from(&same.ok_or_else(|| moved(&set.name))?.technologies);
        }
        (set.descriptions, set.prefix, set.user_value) =
            (new.descriptions.clone(), new.prefix.clone(), new.user_value);
    }
    if !same_name(name, from.name) {
        if cx.design().libraries().iter().any(|it| same_name(&it.name, from.name)) {
            return Err(format!(
                "the design already has a library {}; merging two is not supported",
                from.name
            ));
        }
        let (old, new) = (std::mem::replace(&mut own.name, from.name.to_owned()), from.name);
        cx.elements().update_all(&|it| it.library == old, &|it| new.clone_into(&mut it.library));
        for module in object::drawings(cx.design()).into_iter().map(parts::module_of) {
            cx.parts(module)
                .update_all(&|it| it.library == old, &|it| new.clone_into(&mut it.library));
        }
    }
    cx.libraries().replace(index, own);
    Ok(())
}
