//! The packages, symbols and device sets of a library.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use crate::access::Edit;
use crate::fault::Outcome;
use crate::history::Handle;
use crate::index::List;
use crate::model::asset::AssetKind;
use crate::model::entity::Entity;
use crate::model::object::Seen;

pub(crate) fn libraries<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<Library>> {
    cx.edit(|design| match &mut design.content {
        Content::Board(board) => Some(&mut board.libraries),
        Content::Schematic(schematic) => Some(&mut schematic.libraries),
        Content::Library(_) => None,
    })
    .indexed_as(List::Containers)
}

/// A library inside a board or schematic; in a library file, the file's own.
fn library_mut(design: &mut Design, index: usize) -> Option<&mut Library> {
    match &mut design.content {
        Content::Board(board) => board.libraries.get_mut(index),
        Content::Schematic(schematic) => schematic.libraries.get_mut(index),
        Content::Library(library) => Some(library),
    }
}

pub(crate) fn packages<'a>(cx: &'a mut Edit, library: usize) -> Handle<'a, Vec<Package>> {
    let list = cx.design().library().map(|_| List::Assets(AssetKind::Package));
    cx.edit(move |design| Some(&mut library_mut(design, library)?.packages)).indexed_as(list)
}

pub(crate) fn symbols<'a>(cx: &'a mut Edit, library: usize) -> Handle<'a, Vec<Symbol>> {
    let list = cx.design().library().map(|_| List::Assets(AssetKind::Symbol));
    cx.edit(move |design| Some(&mut library_mut(design, library)?.symbols)).indexed_as(list)
}

pub(crate) fn device_sets<'a>(cx: &'a mut Edit, library: usize) -> Handle<'a, Vec<DeviceSet>> {
    let list = cx.design().library().map(|_| List::Assets(AssetKind::DeviceSet));
    cx.edit(move |design| Some(&mut library_mut(design, library)?.device_sets)).indexed_as(list)
}

/// Adds an empty one to the open library, and returns its index.
pub(crate) fn create_asset(cx: &mut Edit, kind: AssetKind, name: String) -> usize {
    match kind {
        AssetKind::Package => packages(cx, 0).add(Package { name, ..Package::default() }),
        AssetKind::Symbol => symbols(cx, 0).add(Symbol { name, ..Symbol::default() }),
        AssetKind::DeviceSet => {
            let devices = vec![new_device(cx, String::new(), None)];
            device_sets(cx, 0).add(DeviceSet { name, devices, ..DeviceSet::default() })
        }
    }
}

/// Its empty technology gives way to the first that is named.
pub(crate) fn new_device(cx: &mut Edit, name: String, package: Option<String>) -> Device {
    let technology = Technology { span: cx.new_span(), ..Technology::default() };
    cx.document_mut().implied_technology = Some(technology.id());
    Device {
        span: cx.new_span(),
        name,
        package,
        technologies: vec![technology],
        ..Device::default()
    }
}

/// Follows a pad, pin or gate into the connections: to its new name, or with `None` out of them.
pub(crate) fn rewire(cx: &mut Edit, id: ItemId, old: &str, new: Option<&str>) {
    let Some((library, (asset, index))) = cx.design().library().zip(AssetKind::of(id.drawing))
    else {
        return;
    };
    let owner = asset.name(library, index).unwrap_or_default().to_owned();
    let is_concerned = |set: &DeviceSet| {
        asset.is_used_by(&owner, set) || (id.kind == Kind::Gate && set.name == owner)
    };
    device_sets(cx, 0).update_all(&is_concerned, &|DeviceSet { gates, devices, .. }| {
        for Device { package, connects, .. } in devices {
            let follow = |name: &mut String| {
                if name == old {
                    new.unwrap_or_default().clone_into(name);
                }
            };
            for connect in connects.iter_mut() {
                match asset {
                    AssetKind::DeviceSet => follow(&mut connect.gate),
                    AssetKind::Symbol
                        if gates.iter().any(|it| it.name == connect.gate && it.symbol == owner) =>
                    {
                        follow(&mut connect.pin)
                    }
                    AssetKind::Package
                        if package.as_ref() == Some(&owner)
                            && connect.pad_names().any(|pad| pad == old) =>
                    {
                        let pads = connect
                            .pad_names()
                            .filter_map(|pad| if pad == old { new } else { Some(pad) });
                        connect.pads = pads.collect::<Vec<_>>().join(" ");
                    }
                    _ => {}
                }
            }
            connects.retain(|it| !it.gate.is_empty() && !it.pin.is_empty() && !it.pads.is_empty());
        }
    });
}

/// Takes a pad, pin or gate that is about to be deleted out of the connections.
pub(crate) fn release(cx: &mut Edit, id: ItemId) -> Outcome {
    let name = cx.object(id).and_then(Seen::name).unwrap_or_default().to_owned();
    let before = cx.edit_count();
    rewire(cx, id, &name, None);
    if id.kind != Kind::Gate && cx.edit_count() > before {
        return Err(fault!("{name} is connected in a device set"));
    }
    Ok(())
}
