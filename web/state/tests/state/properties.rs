//! What holds after any sequence of actions, however they fall between the worker's messages.
//!
//! Every action that edits a board drills a hole that no other does, so a board tells its history.

use std::collections::{BTreeMap, BTreeSet};

use eyrie_host::{Change, path};
use eyrie_state::{Bytes, Effect, Message, Task};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::page::{BOARD, DRILL, Page, board, file, holes_in};

const BOARDS: [&str; 2] = [BOARD, "/d/b.brd"];

#[derive(Clone, Debug)]
enum Action {
    Run,
    Type,
    Replace {
        path: &'static str,
        in_other_tab: bool,
    },
    /// The worker does a slice, and the page does not hear of it yet.
    Work,
    Wait,
    StopAndInsist,
    Crash,
    Send(Message),
}

fn action() -> impl Strategy<Value = Action> {
    let board = || prop::sample::select(&BOARDS[..]);
    let send = |messages: Vec<Message>| prop::sample::select(messages).prop_map(Action::Send);
    prop_oneof![
        3 => Just(Action::Run),
        4 => Just(Action::Type),
        2 => (board(), any::<bool>()).prop_map(|(path, in_other_tab)| Action::Replace { path, in_other_tab }),
        1 => Just(Action::Work),
        9 => Just(Action::Wait),
        1 => prop_oneof![Just(Action::StopAndInsist), Just(Action::Crash), send(vec![Message::Stop])],
        2 => board().prop_map(|path| Action::Send(Message::Open(path.into()))),
        8 => send(vec![Message::Keep, Message::Keep, Message::Discard, Message::Undo, Message::Redo, Message::BringBack]),
        1 => send(vec![
            Message::OpenDesign(None),
            Message::Edit(DRILL.into()),
            Message::CloseTab(DRILL.into()),
            Message::Delete("/d".into()),
            Message::Move(BOARD.into(), BOARDS[1].into()),
        ]),
    ]
}

type Files = BTreeMap<String, Bytes>;

fn files_of(page: &Page) -> Files {
    page.files.paths().map(|path| (path.clone(), page.files.read(path).unwrap())).collect()
}

/// What the test knows without asking the state.
#[derive(Default)]
struct Model {
    /// The files as the effects would have left them in storage.
    stored: Files,
    /// The holes of boards that came from outside.
    brought: BTreeSet<u32>,
    discarded: BTreeSet<u32>,
}

impl Model {
    fn act(&mut self, page: &mut Page, action: &Action, hole: u32) {
        match action {
            Action::Run | Action::Type => {
                page.send(Message::SetArguments(hole.to_string()));
                let typed = Task::Commands(format!("HOLE 1 ({hole} 0)"));
                page.send(Message::Start(if let Action::Run = action {
                    Task::Program
                } else {
                    typed
                }));
            }
            Action::Replace { path, in_other_tab } => {
                self.brought.insert(hole);
                let change = file(path, board([hole]));
                page.send(if *in_other_tab {
                    Message::Load(change, 0)
                } else {
                    Message::Write(vec![change])
                });
            }
            Action::Work => page.work(),
            Action::Wait => page.wait(),
            Action::StopAndInsist => {
                page.send(Message::Stop);
                page.send(Message::StopOverdue(page.run.serial));
            }
            Action::Crash => page.crash(),
            Action::Send(message) => page.send(message.clone()),
        }
        for effect in page.effects.drain(..) {
            match effect {
                Effect::Changed(Change::File { path, bytes }, _) => {
                    drop(self.stored.insert(path, bytes))
                }
                Effect::Changed(Change::Removed { path }, _) => {
                    self.stored.retain(|known, _| !path::is_within(known, &path));
                }
                _ => {}
            }
        }
    }

    fn check(&mut self, page: &mut Page, action: &Action, hole: u32) {
        let (before, replaced) = (files_of(page), page.workers_replaced);
        let can_decide = page.review.is_waiting() && !page.run.state.is_active();
        let waiting = page.review.applied.files.clone();
        self.act(page, action, hole);
        let after = files_of(page);
        assert_eq!(self.stored, after, "storage hears of every change");

        match action {
            Action::Replace { .. } | Action::Send(Message::Delete(_) | Message::Move(..)) => {}
            Action::Send(Message::Keep) if can_decide => {
                let mut expected = before;
                expected.extend(waiting.into_iter().map(|file| (file.path, file.bytes)));
                assert_eq!(after, expected, "Keep writes what was shown");
            }
            Action::Send(Message::Undo | Message::Redo) => {
                for (path, old) in before.iter().filter(|(path, _)| *path != DRILL) {
                    let brought = |bytes| &holes_in(bytes) & &self.brought;
                    assert_eq!(brought(old), brought(&after[path]), "undo takes back only runs");
                }
            }
            _ => {
                assert_eq!(before, after, "nothing else touches a file");
                if can_decide && matches!(action, Action::Send(Message::Discard)) {
                    for file in waiting {
                        self.discarded
                            .extend(&holes_in(&file.bytes) - &holes_in(&after[&file.path]));
                    }
                }
            }
        }

        for file in page.review.applied.files.iter().filter(|_| page.review.is_waiting()) {
            let proposed = holes_in(&file.bytes);
            assert!(
                proposed.is_superset(&holes_in(&after[&file.path])),
                "what waits builds on the file"
            );
            assert!(proposed.is_disjoint(&self.discarded), "what was discarded stays away");
        }
        let mut in_use = page.tabs.open.iter().chain(&page.tabs.program).chain(&page.designs.path);
        assert!(in_use.all(|path| after.contains_key(path)), "only files that exist are open");
        let may_replace = matches!(action, Action::StopAndInsist);
        assert!(may_replace || page.workers_replaced == replaced, "the worker stays");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_sequence_of_actions_loses_or_revives_an_edit(actions in prop::collection::vec(action(), 1..60)) {
        let (mut page, mut model) = (Page::new(), Model::default());
        model.act(&mut page, &Action::Replace { path: BOARDS[1], in_other_tab: false }, 1);
        for (hole, action) in (2..).zip(&actions) {
            model.check(&mut page, action, hole);
        }
    }

    #[test]
    fn undo_and_redo_walk_through_exactly_what_was_kept(keeps in prop::collection::vec(any::<(bool, bool)>(), 1..8)) {
        let mut page = Page::new();
        let mut states = vec![page.text(BOARD)];
        for (hole, (is_typed, is_kept)) in (1..).zip(keeps) {
            if is_typed { page.enter(&format!("HOLE 1 ({hole} 0)")) } else { page.run(&hole.to_string()) }
            page.send(if is_kept { Message::Keep } else { Message::Discard });
            states.extend(is_kept.then(|| page.text(BOARD)));
        }
        for state in states.iter().rev() {
            prop_assert_eq!(&page.text(BOARD), state);
            page.send(Message::Undo);
        }
        for state in &states {
            prop_assert_eq!(&page.text(BOARD), state);
            page.send(Message::Redo);
        }
    }
}
