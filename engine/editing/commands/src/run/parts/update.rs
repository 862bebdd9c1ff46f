//! UPDATE.

use eyrie_design::*;
use eyrie_host::path;

use crate::access::{Context, Edit, Files};
use crate::edits::embed::{self, Supplier};
use crate::edits::{board, fetch, library, partner, schematic};
use crate::fault::Outcome;
use crate::model::{object, parts};
use crate::syntax::Args;

pub(crate) fn update(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    let names: Vec<_> = std::iter::from_fn(|| args.file_name()).collect();
    if cx.design().library().is_some() && names.is_empty() {
        return cx.needs_person("a file to be chosen");
    }
    let own =
        |cx: &Context| cx.design().libraries().iter().map(|it| it.name.clone()).collect::<Vec<_>>();
    let pairs: Vec<(String, String)> = match &names[..] {
        [] => own(cx).into_iter().map(|name| (name.clone(), name)).collect(),
        [first, ..] if first == "+@" || first == "-@" => {
            return Err(fault!("{first} is not supported"));
        }
        [old, equals, new] if equals == "=" => vec![(path::stem(old).to_owned(), new.clone())],
        _ => names.iter().map(|name| (path::stem(name).to_owned(), name.clone())).collect(),
    };
    let documents: Vec<_> = [cx.current()].into_iter().chain(partner::partner(cx)).collect();
    for (old, file) in pairs {
        let Some(path) = fetch::library_file(cx, files, &file) else {
            cx.note("UPDATE leaves the libraries whose files it cannot find as they are");
            continue;
        };
        if cx.design().library().is_some() {
            return Err("updating one library from another is not supported".into());
        }
        let design = files.load_library(cx, &path)?;
        let Some(library) = design.library() else { continue };
        let from = Supplier { design: &design, library, name: path::stem(&path) };
        documents
            .iter()
            .try_for_each(|index| cx.within(*index, |cx| update_library(cx, &old, from)))?;
    }
    Ok(())
}

fn update_library(cx: &mut Edit, name: &str, from: Supplier) -> Outcome {
    let Some(index) = cx.design().libraries().iter().position(|it| same_name(&it.name, name))
    else {
        return Ok(());
    };
    let mut own = cx.design().libraries()[index].clone();
    let moved = |what: &str| {
        fault!(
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
        embed::adopt_layers(cx, from.design, new.figures.layers());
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
        embed::adopt_layers(cx, from.design, new.figures.layers());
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
            return Err(fault!(
                "the design already has a library {}; merging two is not supported",
                from.name
            ));
        }
        let (old, new) = (std::mem::replace(&mut own.name, from.name.to_owned()), from.name);
        board::elements(cx)
            .update_all(&|it| it.library == old, &|it| new.clone_into(&mut it.library));
        for module in object::drawings(cx.design()).into_iter().map(parts::module_of) {
            schematic::parts(cx, module)
                .update_all(&|it| it.library == old, &|it| new.clone_into(&mut it.library));
        }
    }
    library::libraries(cx).replace(index, own);
    Ok(())
}
