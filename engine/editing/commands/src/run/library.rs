//! The packages, symbols and device sets of a library: DESCRIPTION, RENAME and REMOVE.

use eyrie_design::{Content, Description, Design, DeviceSet, Library, Package, Symbol};
use eyrie_host::{FileError, path};
use eyrie_shapes::DrawingId;

use super::flow::file_name;
use super::open::SheetAddress;
use crate::asset::{AssetKind, split_asset};
use crate::context::Context;
use crate::entity::{Entity, live};
use crate::history::Handle;
use crate::index::List;
use crate::names::{self, position};
use crate::syntax::Args;
use crate::{Outcome, annotate, object, parts};

/// A library inside a board or schematic; in a library file, the file's own.
pub(super) fn library_mut(design: &mut Design, index: usize) -> Option<&mut Library> {
    match &mut design.content {
        Content::Board(board) => board.libraries.get_mut(index),
        Content::Schematic(schematic) => schematic.libraries.get_mut(index),
        Content::Library(library) => Some(library),
    }
}

impl Context<'_> {
    /// Adds an empty one to the open library, and returns its index.
    pub fn create_asset(&mut self, kind: AssetKind, name: String) -> usize {
        match kind {
            AssetKind::Package => self.packages(0).add(Package { name, ..Package::default() }),
            AssetKind::Symbol => self.symbols(0).add(Symbol { name, ..Symbol::default() }),
            AssetKind::DeviceSet => {
                let devices = vec![self.new_device(String::new(), None)];
                self.device_sets(0).add(DeviceSet { name, devices, ..DeviceSet::default() })
            }
        }
    }

    pub fn packages(&mut self, library: usize) -> Handle<'_, Vec<Package>> {
        let list = self.design().library().map(|_| List::Assets(AssetKind::Package));
        self.edit(move |design| Some(&mut library_mut(design, library)?.packages)).indexed_as(list)
    }

    pub fn symbols(&mut self, library: usize) -> Handle<'_, Vec<Symbol>> {
        let list = self.design().library().map(|_| List::Assets(AssetKind::Symbol));
        self.edit(move |design| Some(&mut library_mut(design, library)?.symbols)).indexed_as(list)
    }

    pub fn device_sets(&mut self, library: usize) -> Handle<'_, Vec<DeviceSet>> {
        let list = self.design().library().map(|_| List::Assets(AssetKind::DeviceSet));
        self.edit(move |design| Some(&mut library_mut(design, library)?.device_sets))
            .indexed_as(list)
    }
}

/// `\n` is a line break and `\\` a backslash. Any other backslash stays, as in `\!`.
pub(super) fn unescape(text: &str) -> String {
    text.split("\\\\").map(|piece| piece.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
}

/// The id and the descriptions of the whole design, a module, or a drawing.
macro_rules! described {
    ($design:expr, $stars:expr, $drawing:expr, $get:ident $circuit_of:ident $($m:tt)?) => {{
        macro_rules! of {
            ($owner:expr) => {{
                let owner = $owner;
                Some((owner.span.id(), & $($m)? owner.descriptions))
            }};
        }
        match (& $($m)? $design.content, $stars, $drawing) {
            (Content::Board(board), ..) => of!(board),
            (Content::Schematic(it), 0, Some(DrawingId::Sheet { module, sheet })) => {
                of!(it.$circuit_of(module)?.sheets.$get(sheet as usize)?)
            }
            (Content::Schematic(it), 2, drawing) => {
                of!(it.modules.$get(parts::module_of(drawing?)? as usize)?)
            }
            (Content::Schematic(it), ..) => of!(it),
            (Content::Library(it), 0, Some(DrawingId::Package(at))) => of!(it.packages.$get(at as usize)?),
            (Content::Library(it), 0, Some(DrawingId::Symbol(at))) => of!(it.symbols.$get(at as usize)?),
            (Content::Library(it), 0, Some(DrawingId::DeviceSet(at))) => {
                of!(it.device_sets.$get(at as usize)?)
            }
            (Content::Library(it), ..) => of!(it),
        }
    }};
}

pub(crate) fn description(cx: &mut Context, args: &mut Args) -> Outcome {
    let stars = if args.skip("**") { 2 } else { usize::from(args.skip("*")) };
    let words: Vec<_> = std::iter::from_fn(|| args.next_word()).map(|word| word.text).collect();
    if words.is_empty() {
        return cx.needs_person("a text to be typed");
    }
    let (text, drawing) = (unescape(&words.join(" ")), cx.document().drawing);
    let find = || described!(cx.design(), stars, drawing, get circuit_of);
    let (owner, _) = find().ok_or("there is nothing to describe here")?;
    cx.history.touch(owner);
    let mut list = cx.edit(move |design| {
        Some(described!(design, stars, drawing, get_mut circuit_of_mut mut)?.1)
    });
    let is_english = |it: &Description| it.language.as_deref().is_none_or(|code| code == "en");
    match (
        list.items().iter().position(is_english).or(list.items().len().checked_sub(1)),
        text.is_empty(),
    ) {
        (Some(index), true) => drop(list.remove(index)),
        (Some(index), false) => list.update(index, |it| it.text = text),
        (None, false) => drop(list.add(Description { text, ..Description::default() })),
        (None, true) => {}
    }
    Ok(())
}

fn find_asset(cx: &Context, name: &str) -> Outcome<(AssetKind, usize)> {
    cx.design().library().ok_or_else(|| cx.only_in("a library"))?;
    let (stem, asset) = split_asset(name);
    let edited = cx.document().drawing.and_then(AssetKind::of).map(|(asset, _)| asset);
    let asset = asset.or(edited).ok_or_else(|| format!("add .pac, .sym or .dev to {name}"))?;
    Ok((asset, cx.lookup().asset(asset, stem).ok_or_else(|| format!("the library has no {name}"))?))
}

fn module_named(cx: &Context, name: &str) -> Option<Outcome<usize>> {
    let stem = name
        .get(..name.len().saturating_sub(4))
        .filter(|_| path::extension(name).eq_ignore_ascii_case(".mod"))
        .unwrap_or(name);
    let modules = &cx.design().schematic()?.modules;
    Some(position(modules, stem, |it| &it.name).ok_or_else(|| format!("unknown module {stem}")))
}

pub(crate) fn rename(cx: &mut Context, args: &mut Args) -> Outcome {
    let old = args.word("the old name")?.text;
    let new = args.word("the new name")?.name();
    let new = split_asset(&new).0.trim_end_matches(".MOD").to_owned();
    names::check(&new)?;
    if let Some(module) = module_named(cx, &old) {
        return rename_module(cx, module?, &new);
    }
    let (asset, index) = find_asset(cx, &old)?;
    let library = cx.design().library().ok_or("no library is open")?;
    if cx.lookup().asset(asset, &new).is_some_and(|other| other != index) {
        return Err(names::taken(&new));
    }
    let old = asset.name(library, index).unwrap_or_default().to_owned();
    match asset {
        AssetKind::Package => cx.packages(0).update(index, |it| it.name.clone_from(&new)),
        AssetKind::Symbol => cx.symbols(0).update(index, |it| it.name.clone_from(&new)),
        AssetKind::DeviceSet => cx.device_sets(0).update(index, |it| it.name.clone_from(&new)),
    }
    let swap = |name: &mut String| {
        if *name == old {
            name.clone_from(&new);
        }
    };
    cx.device_sets(0).update_all(&|set| asset.is_used_by(&old, set), &|set| match asset {
        AssetKind::Package => {
            set.devices.iter_mut().filter_map(|it| it.package.as_mut()).for_each(swap)
        }
        _ => set.gates.iter_mut().for_each(|gate| swap(&mut gate.symbol)),
    });
    let mut models = cx.edit(|design| Some(&mut design.library_mut()?.packages_3d));
    models.update_all(&|it| asset == AssetKind::Package && it.packages.contains(&old), &|it| {
        it.packages.iter_mut().for_each(swap)
    });
    Ok(())
}

fn rename_module(cx: &mut Context, index: usize, new: &str) -> Outcome {
    if position(cx.modules().items(), new, |it| &it.name).is_some_and(|other| other != index) {
        return Err(names::taken(new));
    }
    let old = cx.modules().items()[index].name.clone();
    cx.modules().update(index, |it| new.clone_into(&mut it.name));
    for drawing in object::drawings(cx.design()) {
        let mut instances =
            cx.list::<eyrie_design::ModuleInstance>(drawing, eyrie_shapes::Parent::Drawing);
        instances.update_all(&|it| it.module == old, &|it| new.clone_into(&mut it.module));
    }
    Ok(())
}

pub(crate) fn remove(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = file_name(args) else { return cx.needs_person("a name to be typed") };
    if let Some(address) = SheetAddress::parse(&name) {
        return remove_sheet(cx, &address);
    }
    let extension = path::extension(&name).to_ascii_lowercase();
    if extension == ".mod"
        && cx.go_to(".sch")
        && let Some(module) = module_named(cx, &name)
    {
        return remove_module(cx, module?);
    }
    let is_in_library = cx.state.current.is_some() && cx.design().library().is_some();
    let is_asset =
        split_asset(&name).1.is_some() || (is_in_library && find_asset(cx, &name).is_ok());
    if !is_asset {
        return remove_file(cx, &name, &extension);
    }
    if !cx.go_to(".lbr") {
        return Err("no library is open; use OPEN first".into());
    }
    let (asset, index) = find_asset(cx, &name)?;
    let library = cx.design().library().ok_or("no library is open")?;
    let own = asset.name(library, index).unwrap_or_default().to_owned();
    if let Some(set) = library.device_sets.iter().find(|set| asset.is_used_by(&own, set)) {
        return Err(format!("{name} is in use by the device set {}", set.name));
    }
    match asset {
        AssetKind::Package => drop(cx.packages(0).remove(index)),
        AssetKind::Symbol => drop(cx.symbols(0).remove(index)),
        AssetKind::DeviceSet => drop(cx.device_sets(0).remove(index)),
    }
    let mut models = cx.edit(|design| Some(&mut design.library_mut()?.packages_3d));
    models.update_all(&|it| asset == AssetKind::Package && it.packages.contains(&own), &|it| {
        it.packages.retain(|name| *name != own)
    });
    let drawing = &mut cx.document_mut().drawing;
    if let Some((_, edited)) =
        drawing.and_then(AssetKind::of).filter(|(kind, edited)| *kind == asset && *edited >= index)
    {
        *drawing = (edited > index).then(|| asset.drawing(edited - 1));
    }
    Ok(())
}

fn remove_module(cx: &mut Context, index: usize) -> Outcome {
    let name = cx.modules().items()[index].name.clone();
    let sheets =
        object::drawings(cx.design()).into_iter().filter_map(|it| object::sheet(cx.design(), it));
    if sheets.flat_map(|sheet| live(&sheet.module_instances)).any(|it| it.module == name) {
        return Err(format!("the module {name} is in use"));
    }
    cx.modules().remove(index);
    cx.document_mut().edit(DrawingId::Sheet { module: None, sheet: 0 });
    Ok(())
}

fn remove_sheet(cx: &mut Context, address: &SheetAddress) -> Outcome {
    let module = address.module(cx)?;
    let (index, count) = (address.number - 1, cx.sheets(module).items().len());
    if index >= count {
        return Err(format!("there is no sheet {}", address.number));
    }
    let id_of = |cx: &Context, drawing| object::sheet(cx.design(), drawing).map(Entity::id);
    let edited = cx.document().drawing.and_then(|drawing| id_of(cx, drawing));
    annotate::forward(cx, |cx| {
        let doomed = object::sheet(cx.design(), DrawingId::Sheet { module, sheet: index as u32 });
        let parts = doomed.into_iter().flat_map(|it| live(&it.instances)).map(|it| it.part.clone());
        Vec::from_iter(parts).iter().for_each(|part| cx.watch_part(part));
        let sheet = cx.sheets(module).remove(index).unwrap_or_default();
        if count == 1 {
            cx.sheets(module).add(eyrie_design::Sheet::default());
        }
        live(&sheet.instances)
            .for_each(|instance| cx.remove_part_if_unplaced(module, &instance.part));
        Ok(())
    })?;
    let same =
        object::drawings(cx.design()).into_iter().find(|drawing| id_of(cx, *drawing) == edited);
    cx.document_mut().edit(same.unwrap_or(DrawingId::Sheet { module, sheet: 0 }));
    Ok(())
}

fn remove_file(cx: &mut Context, name: &str, extension: &str) -> Outcome {
    let is_design = matches!(extension, ".brd" | ".sch" | ".lbr");
    let resolved = path::resolve(&cx.host.working_folder(), name);
    let entry = cx.host.entry(&resolved);
    let path = entry.as_ref().map_or(resolved, |entry| entry.path.clone());
    if is_design && !cx.settings().removed.contains(&path) {
        cx.set().removed.push(path.clone());
    }
    if entry.is_none() {
        cx.note(&format!("REMOVE finds no file {name}"));
    } else if !cx.settings().written.contains(&path) && (is_design || cx.read_design(&path).is_ok())
    {
        cx.note(&format!(
            "REMOVE leaves {} where it is: a preview never deletes a design",
            path::name(&path)
        ));
    } else {
        match cx.host.remove(&path) {
            Err(FileError::Denied(reason)) => cx.warn(&format!("{name} is not deleted: {reason}")),
            other => other.map_err(|cause| format!("cannot delete {name}: {cause}"))?,
        }
    }
    Ok(())
}
