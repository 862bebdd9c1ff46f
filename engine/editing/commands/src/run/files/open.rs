//! OPEN, EDIT, BOARD and CLOSE.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::path;
use eyrie_shapes::DrawingId;
use eyrie_text::Role;

use crate::access::{Desk, Files, with_default};
use crate::edits::{annotate, library, schematic};
use crate::fault::Outcome;
use crate::model::asset::{AssetKind, split_asset};
use crate::model::{parts, standard};
use crate::names::{self, position};
use crate::state::Document;
use crate::syntax::Args;

/// EAGLE's limit.
const MAX_SHEETS: usize = 999;

/// Makes a design the current one: an open one, one from disk with its partner, or a new one.
fn open_design(cx: &mut Desk, files: Files, name: &str, role: Role) -> Outcome {
    let found = files.locate_design(cx, name, role);
    let new_path =
        || path::resolve(&files.host.working_folder(), &with_default(name, role.suffix()));
    let path = found.clone().unwrap_or_else(new_path);
    let is_removed = cx.state().removed.contains(&path);
    cx.state_mut().removed.retain(|removed| *removed != path);
    let index = match cx.state().find(&path) {
        Some(index) if !is_removed => index,
        None if found.is_some() && !is_removed => load_with_partner(cx, files, &path)?,
        _ => {
            let design = standard::design(role).ok_or("that is not the name of a design")?;
            cx.open(Document { is_new: true, ..Document::new(path, Arc::new(design)) })
        }
    };
    cx.state_mut().switch_to(index);
    Ok(())
}

fn load_with_partner(cx: &mut Desk, files: Files, path: &str) -> Outcome<usize> {
    let document = Document::new(path.to_owned(), files.read_design(path)?);
    let other = document.role().partner().map(|role| path::with_extension(path, role.suffix()));
    let other = other.and_then(|other| files.host.entry(&other));
    let index = cx.open(document);
    if let Some(other) = other.filter(|other| cx.state().find(&other.path).is_none()) {
        match files.read_design(&other.path) {
            Ok(design) => drop(cx.open(Document::new(other.path, design))),
            Err(cause) => cx.warn(&cause.to_string()),
        }
    }
    Ok(index)
}

pub(crate) fn open(cx: &mut Desk, files: Files, args: &mut Args) -> Outcome {
    let Some(name) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    match standard::design_role(path::extension(&name)) {
        Some(role) => open_design(cx, files, &name, role),
        None => open_design(cx, files, &[&name, Role::Library.suffix()].concat(), Role::Library),
    }
}

pub(crate) fn edit(cx: &mut Desk, files: Files, args: &mut Args) -> Outcome {
    let Some(name) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    if let Some(address) = SheetAddress::parse(&name) {
        let before = args.next_if(|word| SheetAddress::parse(&word.text));
        return edit_sheet(cx, &address, before.as_ref());
    }
    let here = cx.state().current.map(|_| cx.document());
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    match (standard::design_role(&name), split_asset(&name), here) {
        (Some(role), _, Some(here)) if stem.is_empty() => {
            let partner = path::with_extension(here.path(), role.suffix());
            let is_pair = here.role() != Role::Library && role != Role::Library;
            if is_pair || !cx.go_to(role) { open_design(cx, files, &partner, role) } else { Ok(()) }
        }
        (Some(role), ..) => open_design(cx, files, &name, role),
        _ if extension.eq_ignore_ascii_case("mod") => {
            edit_sheet(cx, &SheetAddress { module: Some(stem.to_owned()), number: 1 }, None)
        }
        (_, (stem, Some(asset)), _) => edit_asset(cx, stem, asset),
        (_, _, None) => Err(fault!("add .brd, .sch or .lbr to {name}")),
        (_, _, Some(here)) => match here.drawing {
            Some(DrawingId::Package(_)) => edit_asset(cx, &name, AssetKind::Package),
            Some(DrawingId::Symbol(_)) => edit_asset(cx, &name, AssetKind::Symbol),
            Some(DrawingId::DeviceSet(_)) => edit_asset(cx, &name, AssetKind::DeviceSet),
            None => Err(fault!("add .pac, .sym or .dev to {name}")),
            Some(_) => open_design(cx, files, &name, here.role()),
        },
    }
}

fn edit_asset(cx: &mut Desk, name: &str, asset: AssetKind) -> Outcome {
    if name.is_empty() {
        return cx.needs_person("an object to be chosen");
    }
    if !cx.go_to(Role::Library) {
        return Err("no library is open; use OPEN first".into());
    }
    let index = match cx.lookup().asset(asset, name) {
        Some(index) => index,
        None => {
            names::check(name)?;
            library::create_asset(cx.editing(), asset, name.to_ascii_uppercase())
        }
    };
    cx.editing().document_mut().edit(asset.drawing(index));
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
    pub fn module(&self, cx: &mut Desk) -> Outcome<Option<u32>> {
        if !cx.go_to(Role::Schematic) {
            return Err("no schematic is open".into());
        }
        if !(1..=MAX_SHEETS).contains(&self.number) {
            return Err(fault!("sheets are numbered from 1 to {MAX_SHEETS}"));
        }
        let Some(name) = &self.module else { return Ok(None) };
        let modules = cx.design().schematic().map_or(&[][..], |schematic| &schematic.modules);
        let current = cx.document().drawing.and_then(parts::module_of).filter(|_| name.is_empty());
        let found = current.or_else(|| position(modules, name, |it| &it.name).map(|it| it as u32));
        found.map(Some).ok_or_else(|| fault!("unknown module {name}; making one is not supported"))
    }
}

fn edit_sheet(cx: &mut Desk, address: &SheetAddress, before: Option<&SheetAddress>) -> Outcome {
    let module = address.module(cx)?;
    let count = parts::circuit(cx.design(), module).map_or(0, |circuit| circuit.sheets.len());
    let mut index = address.number - 1;
    if index >= count {
        index = schematic::sheets(cx.editing(), module).add(Sheet::default());
    }
    if let Some(before) = before {
        if before.module(cx)? != module {
            return Err("moving a sheet between modules is not supported".into());
        }
        let mut sheets = schematic::sheets(cx.editing(), module);
        let sheet = sheets.remove(index).unwrap_or_default();
        index =
            (before.number - 1 - usize::from(before.number - 1 > index)).min(sheets.items().len());
        sheets.insert(index, sheet);
    }
    cx.editing().document_mut().edit(DrawingId::Sheet { module, sheet: index as u32 });
    Ok(())
}

pub(crate) fn board(cx: &mut Desk, files: Files, args: &mut Args) -> Outcome {
    cx.need_design()?;
    args.next_if(|word| word.number());
    if cx.design().library().is_some() {
        return Err(cx.only_in("a schematic"));
    }
    let (from, path) =
        (cx.current(), path::with_extension(cx.document().path(), Role::Board.suffix()));
    let exists =
        cx.design().board().is_some() || files.locate_design(cx, &path, Role::Board).is_some();
    if cx.design().schematic().is_some() {
        open_design(cx, files, &path, Role::Board)?;
    }
    if !exists {
        let board = cx.current();
        cx.editing().within(from, |cx| annotate::fill(cx, board));
    }
    Ok(())
}

pub(crate) fn close(cx: &mut Desk, _: Files, _: &mut Args) -> Outcome {
    let state = cx.state_mut();
    state.current = state.visited.pop();
    Ok(())
}
