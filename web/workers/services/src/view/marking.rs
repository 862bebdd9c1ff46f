//! Which of a scene's items something refers to. Each function gives one flag to the item.

use eyrie_shapes::{Item, ItemId, Kind, Scene, Target};
use rustc_hash::FxHashSet;

/// These objects with their pieces.
pub fn of_items(scene: &Scene, ids: &[ItemId]) -> Vec<bool> {
    let ids: FxHashSet<_> = ids.iter().collect();
    let is_named = |item: &Item| {
        ids.contains(&item.id) || item.id.owner().is_some_and(|owner| ids.contains(&owner))
    };
    scene.items.iter().map(is_named).collect()
}

pub fn of_targets(scene: &Scene, targets: &[Target]) -> Vec<bool> {
    let (mut part_names, mut net_names, mut ids) =
        (FxHashSet::default(), FxHashSet::default(), FxHashSet::default());
    for target in targets {
        match target {
            Target::Part(name) => part_names.insert(name),
            Target::Net(name) => net_names.insert(name),
            Target::Item(id) => ids.insert(*id),
        };
    }
    let parts: Vec<_> = scene.parts.iter().map(|name| part_names.contains(name)).collect();
    let mut nets: Vec<_> = scene.nets.iter().map(|name| net_names.contains(name)).collect();
    let mut named = Vec::new();
    for item in &scene.items {
        if ids.remove(&item.id) {
            named.push(item.id);
            // A signal or net takes in the pads and pins that are on it.
            let net = item.net.filter(|_| matches!(item.id.kind, Kind::Signal | Kind::Net));
            net.and_then(|net| nets.get_mut(net as usize))
                .into_iter()
                .for_each(|flag| *flag = true);
        }
    }
    // The lines of a package or symbol are drawn as their element or instance.
    named.extend(
        ids.into_iter()
            .filter_map(ItemId::owner)
            .filter(|owner| !matches!(owner.kind, Kind::Signal | Kind::Net)),
    );
    let has = |flags: &[bool], index: Option<u32>| {
        index.is_some_and(|index| flags.get(index as usize) == Some(&true))
    };
    let flags = scene.items.iter().zip(of_items(scene, &named));
    flags
        .map(|(item, is_named)| is_named || has(&parts, item.part) || has(&nets, item.net))
        .collect()
}
