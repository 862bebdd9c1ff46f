//! Objects keep their ids, their order and their place in the group, whatever is deleted around them.

use std::collections::{BTreeMap, BTreeSet};

use eyrie_commands::{ItemIds, Step, object_id};
use eyrie_design::{Design, Point, UNITS_PER_MM};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent, Target};
use proptest::prelude::*;

use crate::support::{Bench, LIBRARY};

/// In millimetres. No two objects ever have the same x.
type Spot = (i32, i32);
/// The holes, the elements, and then the vias of each signal.
type Lists = Vec<(String, Vec<Spot>)>;

#[derive(Clone, Copy, Debug)]
enum Act {
    /// To the list with this name.
    Add(&'static str),
    Move(usize),
    Delete(usize),
    /// Deletes, and is then refused.
    Fail(usize),
    Choose(usize),
    DeleteGroup,
    Undo,
    Redo,
}

fn act() -> impl Strategy<Value = Act> {
    prop_oneof![
        8 => prop::sample::select(&["holes", "elements", "A", "B", "C"][..]).prop_map(Act::Add),
        1 => any::<usize>().prop_map(Act::Move),
        4 => any::<usize>().prop_map(Act::Delete),
        1 => any::<usize>().prop_map(Act::Fail),
        3 => any::<usize>().prop_map(Act::Choose),
        1 => Just(Act::DeleteGroup),
        3 => Just(Act::Undo),
        2 => Just(Act::Redo),
    ]
}

/// Plain lists that close up, with a whole copy for each step of undo.
#[derive(Default)]
struct Oracle {
    lists: Lists,
    group: BTreeSet<i32>,
    done: Vec<Lists>,
    undone: Vec<Lists>,
    last_x: i32,
}

impl Oracle {
    fn spots(&self) -> impl Iterator<Item = Spot> {
        self.lists.iter().flat_map(|(_, spots)| spots).copied()
    }

    fn edit(&mut self, change: impl Fn(&mut Lists)) {
        let before = self.lists.clone();
        change(&mut self.lists);
        self.lists.retain(|(name, spots)| name.len() > 1 || !spots.is_empty());
        if self.lists != before {
            self.done.push(before);
            self.undone.clear();
        }
    }

    fn delete(&mut self, is_doomed: impl Fn(i32) -> bool) {
        self.edit(|lists| lists.iter_mut().for_each(|it| it.1.retain(|(x, _)| !is_doomed(*x))));
    }

    /// Does it, and returns the command that should do the same.
    fn act(&mut self, act: Act) -> Option<String> {
        let spots = Vec::from_iter(self.spots());
        let spot = |number: usize| spots.get(number.checked_rem(spots.len())?).copied();
        Some(match act {
            Act::Add(list) => {
                self.last_x += 10;
                let x = self.last_x;
                self.edit(|lists| match lists.iter_mut().find(|(name, _)| name == list) {
                    Some((_, spots)) => spots.push((x, 0)),
                    None => lists.push((list.into(), vec![(x, 0)])),
                });
                match list {
                    "holes" => format!("HOLE ({x} 0);"),
                    "elements" => format!("ADD LARGE@parts ({x} 0);"),
                    signal => format!("VIA '{signal}' ({x} 0);"),
                }
            }
            Act::Move(number) => {
                let (x, y) = spot(number)?;
                self.edit(|lists| {
                    let all = lists.iter_mut().flat_map(|(_, spots)| spots);
                    all.filter(|it| it.0 == x).for_each(|it| it.1 += 5);
                });
                format!("MOVE ({x} {y}) ({x} {});", y + 5)
            }
            Act::Delete(number) => {
                let (x, y) = spot(number)?;
                self.delete(|other| other == x);
                format!("DELETE ({x} {y});")
            }
            Act::Fail(number) => spot(number).map(|(x, y)| format!("DELETE ({x} {y}) NOBODY;"))?,
            Act::Choose(number) => {
                let (x, y) = spot(number)?;
                self.group = &self.group ^ &BTreeSet::from([x]);
                format!("GROUP (C {x} {y});")
            }
            Act::DeleteGroup => {
                let group = self.group.clone();
                self.delete(|x| group.contains(&x));
                "DELETE (>0 0);".into()
            }
            Act::Undo => {
                let lists = self.done.pop()?;
                self.undone.push(std::mem::replace(&mut self.lists, lists));
                "UNDO;".into()
            }
            Act::Redo => {
                let lists = self.undone.pop()?;
                self.done.push(std::mem::replace(&mut self.lists, lists));
                "REDO;".into()
            }
        })
    }
}

fn lists_of(design: &Design) -> Lists {
    let (board, spot) =
        (design.board().unwrap(), |at: Point| (at.x / UNITS_PER_MM, at.y / UNITS_PER_MM));
    let vias = |it: &eyrie_design::Signal| it.vias.iter().map(|via| spot(via.at)).collect();
    let plain = [
        ("holes".into(), board.plain.holes.iter().map(|it| spot(it.at)).collect()),
        ("elements".into(), board.elements.iter().map(|it| spot(it.at)).collect()),
    ];
    plain.into_iter().chain(board.signals.iter().map(|it| (it.name.clone(), vias(it)))).collect()
}

/// Where each object should be, by its x.
fn items_of(lists: &Lists) -> BTreeMap<i32, ItemId> {
    let each = lists.iter().zip(0..).flat_map(|((_, spots), number)| {
        let (parent, kind) = match number {
            0 => (Parent::Drawing, Kind::Hole),
            1 => (Parent::Drawing, Kind::Element),
            _ => (Parent::Signal(number - 2), Kind::Via),
        };
        let item = move |index| ItemId::new(DrawingId::Board, parent, kind, index);
        spots.iter().enumerate().map(move |(index, (x, _))| (*x, item(index)))
    });
    each.collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, failure_persistence: None, ..Default::default() })]

    #[test]
    fn after_every_slice_the_design_is_that_of_plain_lists(acts in prop::collection::vec(act(), 0..80)) {
        let mut bench = Bench::new(&format!("{LIBRARY} EDIT a.brd; GRID mm;"));
        let mut oracle = Oracle { lists: lists_of(bench.design()), ..Oracle::default() };
        let mut ids = BTreeMap::new();
        // A refusal ends a script. Within one, the index has to follow every edit.
        for acts in acts.split_inclusive(|act| matches!(act, Act::Fail(_))) {
            let steps = Vec::from_iter(acts.iter().filter_map(|act| {
                Some((oracle.act(*act)?, oracle.lists.clone(), oracle.group.clone()))
            }));
            bench.editor.submit("test", &String::from_iter(steps.iter().map(|it| it.0.as_str())));
            for (command, lists, group) in steps {
                let step = bench.editor.step(&mut bench.host, 1);
                prop_assert_eq!(matches!(step, Step::Refused(_)), command.contains("NOBODY"));
                prop_assert_eq!(&lists_of(bench.design()), &lists, "after {}", command);
                let (items, found) = (items_of(&lists), ItemIds::of(bench.design(), DrawingId::Board));
                for (x, item) in &items {
                    ids.entry(*x).or_insert(object_id(bench.design(), *item).unwrap());
                }
                for (x, id) in &ids {
                    prop_assert_eq!(found.get(*id), items.get(x).copied());
                }
                let members = BTreeSet::from_iter(bench.editor.group().into_iter().map(|it| it.0));
                prop_assert_eq!(members, group.iter().filter_map(|x| items.get(x).copied()).collect());
            }
        }
        prop_assert_eq!(lists_of(&Design::read(&bench.design().write()).unwrap()), oracle.lists);
    }
}

#[test]
fn a_selection_and_what_is_shown_count_positions_as_the_design_does() {
    let hole = |index| ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Hole, index);
    let mut bench = Bench::board();
    bench.run("HOLE (0 0) (5 0) (10 0) (15 0); DELETE (0 0);").editor.set_group(&[(hole(1), 1)]);
    assert_eq!(bench.run("DELETE (5 0); SHOW (15 0);").editor.group(), [(hole(0), 1)]);
    assert_eq!(bench.editor.shown(), [Target::Item(hole(1))]);
    bench.run("DELETE (>0 0);").has("<plain><hole x='15' y='0' drill='0.6'/></plain>");
}

#[test]
fn a_signal_or_net_is_found_again_after_an_earlier_one_is_deleted() {
    let sheet = DrawingId::Sheet { module: None, sheet: 0 };
    for (file, drawing, kind, commands) in [
        ("a.brd", DrawingId::Board, Kind::Signal, "VIA 'A' (0 0) 'B' (9 0);"),
        ("a.sch", sheet, Kind::Net, "NET A (0 0) (1 0); NET B (9 0) (10 0);"),
    ] {
        let item = |index| ItemId::new(drawing, Parent::Drawing, kind, index);
        let mut bench = Bench::new(&format!("EDIT {file}; GRID mm; {commands}"));
        let ids = [0, 1].map(|index| object_id(bench.design(), item(index)).unwrap());
        let found = ItemIds::of(bench.run("DELETE (0 0);").design(), drawing);
        assert_eq!(ids.map(|id| found.get(id)), [None, Some(item(0))]);
    }
}
