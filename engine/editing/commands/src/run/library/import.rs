//! COPY of a package, symbol or device set into the open library.

use eyrie_design::*;

use crate::access::{Edit, Files};
use crate::edits::embed::{self, Supplier};
use crate::edits::fetch::{self, packages_named};
use crate::edits::library;
use crate::fault::{Fault, Outcome};
use crate::model::asset::{AssetKind, split_asset};
use crate::model::parts;
use crate::names::{self, position};

pub(crate) fn import(cx: &mut Edit, files: Files, spec: &str, new_name: Option<String>) -> Outcome {
    let (name, file) = spec.split_once('@').unwrap_or((spec, cx.document().path()));
    let (name, kind) = split_asset(name);
    new_name.as_deref().map(names::check).transpose()?;
    let (spec, find) = (format!("{name}@{file}"), |it: &Library, name: &str| find(it, name, kind));
    let (_, (kind, own)) =
        fetch::any(cx, files, ("object", &spec), &find, &|cx, from, (kind, own)| {
            match (new_name.as_deref(), kind) {
                (Some(name), _) if cx.lookup().asset(*kind, name).is_some() => {
                    return Err(Fault::taken(name));
                }
                (Some(name), _) => add_as(cx, from, (*kind, own), name.to_owned()),
                (None, AssetKind::Package) => drop(embed::package(cx, from, own)),
                (None, AssetKind::Symbol) => drop(embed::symbol(cx, from, own)),
                (None, AssetKind::DeviceSet) => drop(embed::device_set(cx, from, own)),
            }
            Ok(0)
        })?;
    if let Some(index) = cx.lookup().asset(kind, new_name.as_ref().unwrap_or(&own)) {
        cx.document_mut().edit(kind.drawing(index))
    }
    Ok(())
}

/// Without a kind, a device set comes before a package, and that before a symbol.
fn find(library: &Library, name: &str, kind: Option<AssetKind>) -> Vec<(AssetKind, String)> {
    let set = position(&library.device_sets, name, |it| &it.name);
    let exact = [
        (AssetKind::DeviceSet, set.map(|index| &library.device_sets[index].name)),
        (AssetKind::Package, parts::package_in(library, name).map(|it| &it.name)),
        (AssetKind::Symbol, parts::symbol_in(library, name).map(|it| &it.name)),
    ];
    let mut exact = exact.into_iter().filter(|(own, _)| kind.is_none_or(|kind| kind == *own));
    match exact.find_map(|(kind, name)| Some((kind, name?.clone()))) {
        Some(found) => vec![found],
        None if kind == Some(AssetKind::Package) => {
            packages_named(library, name).into_iter().map(|it| (AssetKind::Package, it)).collect()
        }
        None => Vec::new(),
    }
}

fn add_as(cx: &mut Edit, from: Supplier, (kind, own): (AssetKind, &str), name: String) {
    let (library, origin) = (from.library, Origin::default());
    match kind {
        AssetKind::Package => parts::package_in(library, own).map(|it| {
            embed::adopt_layers(cx, from.design, it.figures.layers());
            library::packages(cx, 0).add(Package { name, origin, ..it.clone() })
        }),
        AssetKind::Symbol => parts::symbol_in(library, own).map(|it| {
            embed::adopt_layers(cx, from.design, it.figures.layers());
            library::symbols(cx, 0).add(Symbol { name, origin, ..it.clone() })
        }),
        AssetKind::DeviceSet => library.device_sets.iter().find(|it| it.name == own).map(|it| {
            let set = embed::parts_of(cx, from, it);
            library::device_sets(cx, 0).add(DeviceSet { name, ..set })
        }),
    };
}
