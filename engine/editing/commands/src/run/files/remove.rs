//! REMOVE.

use eyrie_design::*;
use eyrie_host::{FileError, path};
use eyrie_shapes::DrawingId;
use eyrie_text::Role;

use super::open::SheetAddress;
use crate::access::{Context, Desk, Disk, Edit};
use crate::edits::{annotate, library, partner, schematic};
use crate::fault::{Fault, Outcome};
use crate::model::asset::{AssetKind, split_asset};
use crate::model::entity::{Entity, live};
use crate::model::{object, standard};
use crate::run::library::assets::{find_asset, module_named};
use crate::syntax::Args;

pub(crate) fn remove(cx: &mut Desk, disk: &mut Disk, args: &mut Args) -> Outcome {
    let Some(name) = args.file_name() else { return cx.needs_person("a name to be typed") };
    if let Some(address) = SheetAddress::parse(&name) {
        return remove_sheet(cx, &address);
    }
    if path::extension(&name).eq_ignore_ascii_case(".mod")
        && cx.go_to(Role::Schematic)
        && let Some(module) = module_named(cx, &name)
    {
        return remove_module(cx.editing(), module?);
    }
    let is_in_library = cx.state().current.is_some() && cx.design().library().is_some();
    let is_asset =
        split_asset(&name).1.is_some() || (is_in_library && find_asset(cx, &name).is_ok());
    if !is_asset {
        return remove_file(cx, disk, &name);
    }
    if !cx.go_to(Role::Library) {
        return Err("no library is open; use OPEN first".into());
    }
    remove_asset(cx.editing(), &name)
}

fn remove_asset(cx: &mut Edit, name: &str) -> Outcome {
    let (asset, index) = find_asset(cx, name)?;
    let library = cx.design().library().ok_or("no library is open")?;
    let own = asset.name(library, index).unwrap_or_default().to_owned();
    if let Some(set) = library.device_sets.iter().find(|set| asset.is_used_by(&own, set)) {
        return Err(fault!("{name} is in use by the device set {}", set.name));
    }
    match asset {
        AssetKind::Package => drop(library::packages(cx, 0).remove(index)),
        AssetKind::Symbol => drop(library::symbols(cx, 0).remove(index)),
        AssetKind::DeviceSet => drop(library::device_sets(cx, 0).remove(index)),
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

fn remove_module(cx: &mut Edit, index: usize) -> Outcome {
    let name = schematic::modules(cx).items()[index].name.clone();
    let sheets =
        object::drawings(cx.design()).into_iter().filter_map(|it| object::sheet(cx.design(), it));
    if sheets.flat_map(|sheet| live(&sheet.module_instances)).any(|it| it.module == name) {
        return Err(fault!("the module {name} is in use"));
    }
    schematic::modules(cx).remove(index);
    cx.document_mut().edit(DrawingId::Sheet { module: None, sheet: 0 });
    Ok(())
}

fn remove_sheet(cx: &mut Desk, address: &SheetAddress) -> Outcome {
    let (module, cx) = (address.module(cx)?, cx.editing());
    let (index, count) = (address.number - 1, schematic::sheets(cx, module).items().len());
    if index >= count {
        return Err(fault!("there is no sheet {}", address.number));
    }
    let id_of = |cx: &Context, drawing| object::sheet(cx.design(), drawing).map(Entity::id);
    let edited = cx.document().drawing.and_then(|drawing| id_of(cx, drawing));
    annotate::forward(cx, |cx| {
        let doomed = object::sheet(cx.design(), DrawingId::Sheet { module, sheet: index as u32 });
        let parts = doomed.into_iter().flat_map(|it| live(&it.instances)).map(|it| it.part.clone());
        Vec::from_iter(parts).iter().for_each(|part| partner::watch_part(cx, part));
        let sheet = schematic::sheets(cx, module).remove(index).unwrap_or_default();
        if count == 1 {
            schematic::sheets(cx, module).add(Sheet::default());
        }
        live(&sheet.instances)
            .for_each(|instance| schematic::remove_part_if_unplaced(cx, module, &instance.part));
        Ok(())
    })?;
    let same =
        object::drawings(cx.design()).into_iter().find(|drawing| id_of(cx, *drawing) == edited);
    cx.document_mut().edit(same.unwrap_or(DrawingId::Sheet { module, sheet: 0 }));
    Ok(())
}

fn remove_file(cx: &mut Desk, disk: &mut Disk, name: &str) -> Outcome {
    let is_design = standard::design_role(path::extension(name)).is_some();
    let resolved = path::resolve(&disk.files().host.working_folder(), name);
    let entry = disk.files().host.entry(&resolved);
    let path = entry.as_ref().map_or(resolved, |entry| entry.path.clone());
    if is_design && !cx.state().removed.contains(&path) {
        cx.state_mut().removed.push(path.clone());
    }
    if entry.is_none() {
        cx.note(&format!("REMOVE finds no file {name}"));
    } else if !cx.state().written.contains(&path)
        && (is_design || disk.files().read_design(&path).is_ok())
    {
        cx.note(&format!(
            "REMOVE leaves {} where it is: a preview never deletes a design",
            path::name(&path)
        ));
    } else {
        match disk.remove(&path, name) {
            Err(Fault::File { cause: FileError::Denied(reason), .. }) => {
                cx.warn(&format!("{name} is not deleted: {reason}"))
            }
            other => other?,
        }
    }
    Ok(())
}
