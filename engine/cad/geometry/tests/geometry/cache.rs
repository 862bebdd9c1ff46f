//! When the cache pours, and when it does not.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_geometry::{CopperCache, Pours};

use crate::boards::{Board, plane, via};

fn board() -> Arc<Design> {
    Arc::new(
        Board::default().signal("A", &plane("")).signal("B", &via((5.0, 5.0), "1-16")).design(),
    )
}

fn edited(design: &Design, edit: impl FnOnce(&mut Design)) -> Arc<Design> {
    let mut design = design.clone();
    edit(&mut design);
    Arc::new(design)
}

fn without_via(design: &Design) -> Arc<Design> {
    edited(design, |design| design.board_mut().unwrap().signals[1].vias.clear())
}

fn poured(cache: &mut CopperCache) -> Arc<Pours> {
    std::iter::repeat_with(|| cache.step()).flatten().next().unwrap()
}

/// The plane's outline, and a hole for the via.
fn rings(pours: &Pours) -> usize {
    pours.polygon(0, 0).map_or(0, |poured| poured.rings().count())
}

#[test]
fn it_pours_in_steps_and_only_once() {
    let design = board();
    let mut cache = CopperCache::new(design.clone());
    assert_eq!((cache.pours_of(&design), cache.progress()), (None, None));
    assert_eq!(cache.step(), None);
    assert!(cache.progress().is_some_and(|done| done > 0.0 && done < 1.0));
    let pours = poured(&mut cache);
    assert_eq!((rings(&pours), cache.progress()), (2, None));
    assert!(Arc::ptr_eq(&cache.step().unwrap(), &pours));
}

#[test]
fn pours_outlast_a_change_of_the_grid_but_not_of_the_board_or_its_font() {
    let design = board();
    let mut cache = CopperCache::new(design.clone());
    let pours = poured(&mut cache);
    let regridded = edited(&design, |design| design.grid.multiple += 1);
    assert!(Arc::ptr_eq(&cache.follow(&regridded).step().unwrap(), &pours));
    let lettered = edited(&design, |design| design.settings.always_vector_font ^= true);
    assert_eq!(cache.pours_of(&lettered), None);
    assert_eq!(cache.pours_of(&without_via(&design)), None);
    assert_eq!(rings(&poured(cache.follow(&without_via(&design)))), 1);
}

#[test]
fn a_pour_that_is_under_way_starts_again_for_an_edited_board() {
    let design = board();
    let mut cache = CopperCache::new(design.clone());
    while cache.progress().is_none_or(|done| done < 0.5) {
        assert_eq!(cache.step(), None);
    }
    assert_eq!(rings(&poured(cache.follow(&without_via(&design)))), 1);
}

#[test]
fn clones_share_a_result_until_their_boards_differ() {
    let design = board();
    let cache = CopperCache::new(design.clone());
    let mut other = cache.clone();
    assert_eq!(rings(other.follow(&without_via(&design)).complete()), 1);
    assert_eq!(cache.pours_of(&design), None);
    cache.clone().complete();
    assert_eq!(cache.pours_of(&design).map(|pours| rings(pours)), Some(2));
}

#[test]
fn a_result_from_elsewhere_is_taken_and_can_be_ripped_up_and_restored() {
    let design = board();
    let pours = Arc::new(Pours::compute(&design));
    let mut cache = CopperCache::new(design);
    cache.accept(pours.clone());
    cache.rip_up(0);
    assert_eq!((rings(&cache.step().unwrap()), rings(cache.complete())), (0, 2));
    cache.restore();
    assert!(Arc::ptr_eq(&cache.step().unwrap(), &pours));
}
