//! DESCRIPTION and RENAME.

use eyrie_design::*;
use eyrie_host::path;
use eyrie_shapes::{DrawingId, Parent};

use crate::access::{Context, Edit};
use crate::edits::{library, schematic};
use crate::fault::{Fault, Outcome};
use crate::model::asset::{AssetKind, split_asset};
use crate::model::{object, parts};
use crate::names::{self, position};
use crate::syntax::{Args, unescape};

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

pub(crate) fn description(cx: &mut Edit, args: &mut Args) -> Outcome {
    let stars = if args.skip("**") { 2 } else { usize::from(args.skip("*")) };
    let words: Vec<_> = std::iter::from_fn(|| args.next_word()).map(|word| word.text).collect();
    if words.is_empty() {
        return cx.needs_person("a text to be typed");
    }
    let (text, drawing) = (unescape(&words.join(" ")), cx.document().drawing);
    let find = || described!(cx.design(), stars, drawing, get circuit_of);
    let (owner, _) = find().ok_or("there is nothing to describe here")?;
    cx.touch(owner);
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

pub(crate) fn find_asset(cx: &Context, name: &str) -> Outcome<(AssetKind, usize)> {
    cx.design().library().ok_or_else(|| cx.only_in("a library"))?;
    let (stem, asset) = split_asset(name);
    let edited = cx.document().drawing.and_then(AssetKind::of).map(|(asset, _)| asset);
    let asset = asset.or(edited).ok_or_else(|| fault!("add .pac, .sym or .dev to {name}"))?;
    Ok((asset, cx.lookup().asset(asset, stem).ok_or_else(|| fault!("the library has no {name}"))?))
}

pub(crate) fn module_named(cx: &Context, name: &str) -> Option<Outcome<usize>> {
    let stem = name
        .get(..name.len().saturating_sub(4))
        .filter(|_| path::extension(name).eq_ignore_ascii_case(".mod"))
        .unwrap_or(name);
    let modules = &cx.design().schematic()?.modules;
    Some(position(modules, stem, |it| &it.name).ok_or_else(|| Fault::unknown("module", stem)))
}

pub(crate) fn rename(cx: &mut Edit, args: &mut Args) -> Outcome {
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
        return Err(Fault::taken(&new));
    }
    let old = asset.name(library, index).unwrap_or_default().to_owned();
    match asset {
        AssetKind::Package => library::packages(cx, 0).update(index, |it| it.name.clone_from(&new)),
        AssetKind::Symbol => library::symbols(cx, 0).update(index, |it| it.name.clone_from(&new)),
        AssetKind::DeviceSet => {
            library::device_sets(cx, 0).update(index, |it| it.name.clone_from(&new))
        }
    }
    let swap = |name: &mut String| {
        if *name == old {
            name.clone_from(&new);
        }
    };
    library::device_sets(cx, 0).update_all(
        &|set| asset.is_used_by(&old, set),
        &|set| match asset {
            AssetKind::Package => {
                set.devices.iter_mut().filter_map(|it| it.package.as_mut()).for_each(swap)
            }
            _ => set.gates.iter_mut().for_each(|gate| swap(&mut gate.symbol)),
        },
    );
    let mut models = cx.edit(|design| Some(&mut design.library_mut()?.packages_3d));
    models.update_all(&|it| asset == AssetKind::Package && it.packages.contains(&old), &|it| {
        it.packages.iter_mut().for_each(swap)
    });
    Ok(())
}

fn rename_module(cx: &mut Edit, index: usize, new: &str) -> Outcome {
    if position(schematic::modules(cx).items(), new, |it| &it.name)
        .is_some_and(|other| other != index)
    {
        return Err(Fault::taken(new));
    }
    let old = schematic::modules(cx).items()[index].name.clone();
    schematic::modules(cx).update(index, |it| new.clone_into(&mut it.name));
    for drawing in object::drawings(cx.design()) {
        let mut instances = cx.list::<ModuleInstance>(drawing, Parent::Drawing);
        instances.update_all(&|it| it.module == old, &|it| new.clone_into(&mut it.module));
    }
    Ok(())
}
