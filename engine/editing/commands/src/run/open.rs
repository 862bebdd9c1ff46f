//! OPEN, EDIT, BOARD, CLOSE and WRITE.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::{FileError, FolderKind, WriteMode, path};
use eyrie_shapes::DrawingId;

use super::flow::{file_name, with_default};
use crate::asset::{AssetKind, split_asset};
use crate::context::Context;
use crate::document::Document;
use crate::history::Handle;
use crate::index::List;
use crate::names::{self, position};
use crate::syntax::Args;
use crate::{Outcome, parts, standard};

/// EAGLE's limit.
const MAX_SHEETS: usize = 999;

pub(super) fn extension_of(design: &Design) -> &'static str {
    match design.content {
        Content::Board(_) => ".brd",
        Content::Schematic(_) => ".sch",
        Content::Library(_) => ".lbr",
    }
}

impl Context<'_> {
    pub fn read_design(&self, path: &str) -> Outcome<Arc<Design>> {
        let design = Design::read(&self.read(path)?);
        design.map(Arc::new).map_err(|cause| format!("cannot read {path}: {cause}"))
    }

    /// The absolute path of a design that is open or on disk.
    pub fn locate_design(&self, name: &str, extension: &str) -> Option<String> {
        let kind = if extension == ".lbr" { FolderKind::Libraries } else { FolderKind::Projects };
        let file = with_default(name, extension);
        let open = self.search_path(kind).into_iter().find_map(|folder| {
            let index = self.state.find(&path::resolve(&folder, &file))?;
            Some(self.state.documents[index].path.clone())
        });
        open.or_else(|| self.locate(name, extension, kind))
    }

    /// Makes a design the current one: an open one, one from disk with its partner, or a new one.
    fn open_design(&mut self, name: &str, extension: &str) -> Outcome {
        let found = self.locate_design(name, extension);
        let new_path =
            || path::resolve(&self.host.working_folder(), &with_default(name, extension));
        let path = found.clone().unwrap_or_else(new_path);
        let is_removed = self.settings().removed.contains(&path);
        self.set().removed.retain(|removed| *removed != path);
        let index = match self.state.find(&path) {
            Some(index) if !is_removed => index,
            None if found.is_some() && !is_removed => self.load_with_partner(&path)?,
            known => {
                let design =
                    standard::design(extension).ok_or("that is not the name of a design")?;
                let document = Document { is_new: true, ..Document::new(path, Arc::new(design)) };
                let index = known.unwrap_or(self.state.documents.len());
                self.state
                    .documents
                    .splice(index..index + usize::from(known.is_some()), [document]);
                self.history.forget_edits();
                index
            }
        };
        self.history.cover(self.state.documents.len());
        self.state.switch_to(index);
        Ok(())
    }

    fn load_with_partner(&mut self, path: &str) -> Outcome<usize> {
        let design = self.read_design(path)?;
        let other = match design.content {
            Content::Board(_) => self.host.entry(&path::with_extension(path, ".sch")),
            Content::Schematic(_) => self.host.entry(&path::with_extension(path, ".brd")),
            Content::Library(_) => None,
        };
        let index = self.state.documents.len();
        self.state.documents.push(Document::new(path.to_owned(), design));
        if let Some(other) = other.filter(|other| self.state.find(&other.path).is_none()) {
            match self.read_design(&other.path) {
                Ok(design) => self.state.documents.push(Document::new(other.path, design)),
                Err(cause) => self.warn(&cause),
            }
        }
        Ok(index)
    }

    /// Goes to the nearest open design of a kind: this one, its partner, or one visited before.
    pub fn go_to(&mut self, extension: &str) -> bool {
        let partner = self.state.current.and_then(|current| self.state.partner_of(current));
        let visited = self.state.visited.iter().rev().copied();
        let mut nearest = self.state.current.into_iter().chain(partner).chain(visited);
        let found = nearest
            .find(|index| extension_of(self.state.documents[*index].draft.working()) == extension);
        found.inspect(|index| self.state.switch_to(*index)).is_some()
    }

    pub fn sheets(&mut self, module: Option<u32>) -> Handle<'_, Vec<Sheet>> {
        self.edit(move |design| Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.sheets))
            .indexed_as(List::Containers)
    }

    pub fn modules(&mut self) -> Handle<'_, Vec<Module>> {
        self.edit(|design| Some(&mut design.schematic_mut()?.modules)).indexed_as(List::Containers)
    }
}

pub(crate) fn open(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = file_name(args) else { return cx.needs_person("a file to be chosen") };
    match path::extension(&name).to_ascii_lowercase().as_str() {
        known @ (".brd" | ".sch" | ".lbr") => cx.open_design(&name, known),
        _ => cx.open_design(&format!("{name}.lbr"), ".lbr"),
    }
}

pub(crate) fn edit(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = file_name(args) else { return cx.needs_person("a file to be chosen") };
    if let Some(address) = SheetAddress::parse(&name) {
        let before = args.next_if(|word| SheetAddress::parse(&word.text));
        return edit_sheet(cx, &address, before.as_ref());
    }
    let here = cx.state.current.map(|_| cx.document());
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    let extension = format!(".{}", extension.to_ascii_lowercase());
    match (extension.as_str(), split_asset(&name), here) {
        (".brd" | ".sch" | ".lbr", _, Some(here)) if stem.is_empty() => {
            let partner = path::with_extension(here.path(), &extension);
            let is_pair = cx.design().library().is_none() && extension != ".lbr";
            if is_pair || !cx.go_to(&extension) {
                cx.open_design(&partner, &extension)
            } else {
                Ok(())
            }
        }
        (".brd" | ".sch" | ".lbr", ..) => cx.open_design(&name, &extension),
        (".mod", ..) => {
            edit_sheet(cx, &SheetAddress { module: Some(stem.to_owned()), number: 1 }, None)
        }
        (_, (stem, Some(asset)), _) => edit_asset(cx, stem, asset),
        (_, _, None) => Err(format!("add .brd, .sch or .lbr to {name}")),
        (_, _, Some(here)) => match here.drawing {
            Some(DrawingId::Package(_)) => edit_asset(cx, &name, AssetKind::Package),
            Some(DrawingId::Symbol(_)) => edit_asset(cx, &name, AssetKind::Symbol),
            Some(DrawingId::DeviceSet(_)) => edit_asset(cx, &name, AssetKind::DeviceSet),
            None => Err(format!("add .pac, .sym or .dev to {name}")),
            Some(_) => cx.open_design(&name, extension_of(cx.design())),
        },
    }
}

fn edit_asset(cx: &mut Context, name: &str, asset: AssetKind) -> Outcome {
    if name.is_empty() {
        return cx.needs_person("an object to be chosen");
    }
    if !cx.go_to(".lbr") {
        return Err("no library is open; use OPEN first".into());
    }
    let index = match cx.lookup().asset(asset, name) {
        Some(index) => index,
        None => {
            names::check(name)?;
            cx.create_asset(asset, name.to_ascii_uppercase())
        }
    };
    cx.document_mut().edit(asset.drawing(index));
    Ok(())
}

/// `.s2`, `.m2` or `NAME.m2`.
pub(super) struct SheetAddress {
    /// Empty for the module being edited.
    module: Option<String>,
    pub number: usize,
}

impl SheetAddress {
    pub fn parse(text: &str) -> Option<Self> {
        let (stem, extension) = text.rsplit_once('.')?;
        let (letter, number) = extension.split_at_checked(1)?;
        let number = number.parse().ok()?;
        match letter {
            "s" | "S" => Some(Self { module: None, number }),
            "m" | "M" => Some(Self { module: Some(stem.to_owned()), number }),
            _ => None,
        }
    }

    /// Goes to the schematic, and finds the module if one is meant.
    pub fn module(&self, cx: &mut Context) -> Outcome<Option<u32>> {
        if !cx.go_to(".sch") {
            return Err("no schematic is open".into());
        }
        if !(1..=MAX_SHEETS).contains(&self.number) {
            return Err(format!("sheets are numbered from 1 to {MAX_SHEETS}"));
        }
        let Some(name) = &self.module else { return Ok(None) };
        let modules = cx.design().schematic().map_or(&[][..], |schematic| &schematic.modules);
        let current = cx.document().drawing.and_then(parts::module_of).filter(|_| name.is_empty());
        let found = current.or_else(|| position(modules, name, |it| &it.name).map(|it| it as u32));
        found.map(Some).ok_or_else(|| format!("unknown module {name}; making one is not supported"))
    }
}

fn edit_sheet(cx: &mut Context, address: &SheetAddress, before: Option<&SheetAddress>) -> Outcome {
    let module = address.module(cx)?;
    let count = parts::circuit(cx.design(), module).map_or(0, |circuit| circuit.sheets.len());
    let mut index = address.number - 1;
    if index >= count {
        index = cx.sheets(module).add(Sheet::default());
    }
    if let Some(before) = before {
        if before.module(cx)? != module {
            return Err("moving a sheet between modules is not supported".into());
        }
        let mut sheets = cx.sheets(module);
        let sheet = sheets.remove(index).unwrap_or_default();
        index =
            (before.number - 1 - usize::from(before.number - 1 > index)).min(sheets.items().len());
        sheets.insert(index, sheet);
    }
    cx.document_mut().edit(DrawingId::Sheet { module, sheet: index as u32 });
    Ok(())
}

pub(crate) fn board(cx: &mut Context, args: &mut Args) -> Outcome {
    args.next_if(|word| word.number());
    if cx.design().library().is_some() {
        return Err(cx.only_in("a schematic"));
    }
    let (from, path) = (cx.current(), path::with_extension(cx.document().path(), ".brd"));
    let exists = cx.design().board().is_some() || cx.locate_design(&path, ".brd").is_some();
    if cx.design().schematic().is_some() {
        cx.open_design(&path, ".brd")?;
    }
    if !exists {
        let board = cx.current();
        cx.within(from, |cx| crate::annotate::fill(cx, board));
    }
    Ok(())
}

pub(crate) fn close(cx: &mut Context, _: &mut Args) -> Outcome {
    cx.state.current = cx.state.visited.pop();
    Ok(())
}

pub(crate) fn write(cx: &mut Context, args: &mut Args) -> Outcome {
    let name = file_name(args).unwrap_or_default();
    let adopts = name.starts_with('@');
    let name = name.strip_prefix('@').unwrap_or(&name);
    let target = match name {
        "" => cx.document().path.clone(),
        _ => {
            path::resolve(&cx.host.working_folder(), &with_default(name, extension_of(cx.design())))
        }
    };
    let partner = cx.state.partner_of(cx.current()).map(|index| {
        (index, path::with_extension(&target, extension_of(cx.lookup_in(index).design)))
    });
    for (index, path) in [(cx.current(), target)].into_iter().chain(partner) {
        save(cx, index, &path)?;
        if adopts && cx.state.find(&path).is_none() {
            cx.state.documents[index].path = path;
        }
    }
    Ok(())
}

fn save(cx: &mut Context, document: usize, path: &str) -> Outcome {
    let (name, is_own) = (path::name(path), cx.settings().written.iter().any(|own| own == path));
    if !is_own && cx.host.entry(path).is_some() {
        cx.note(&format!("WRITE leaves {name} as it is: a preview never overwrites a design"));
        return Ok(());
    }
    let bytes = cx.state.documents[document].design().write();
    cx.charge(bytes.len());
    cx.chain.libraries.remove(path);
    match cx.host.write(path, &bytes, WriteMode::Replace) {
        Ok(()) => cx.set().written.extend((!is_own).then(|| path.to_owned())),
        Err(FileError::Denied(reason)) => cx.warn(&format!("{name} is not saved: {reason}")),
        Err(cause) => return Err(format!("cannot write {path}: {cause}")),
    }
    Ok(())
}
