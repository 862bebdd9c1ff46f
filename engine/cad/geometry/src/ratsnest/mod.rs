//! RATSNEST: pours the polygons of a board and works out its airwires, in short steps.

mod airwire;
mod clearance;
mod clip;
mod copper;
mod fill;
mod pour;
mod region;
mod result;
mod shape;
mod thermal;

use eyrie_design::{Board, Design, Pour, layer};

use airwire::Spanning;
use copper::Copper;
pub use fill::fill_wires;
use pour::{FinishedPour, Pouring};
pub use result::{Poured, Pours};

/// The anchors that one step joins to what they lie on.
const STEP_ANCHORS: usize = 1000;

#[derive(Clone, Copy)]
enum Task {
    /// From this figure on.
    Plain(usize),
    Element(usize),
    /// From this via or wire on.
    Signal {
        signal: usize,
        start: usize,
    },
    Index(usize),
    Pour {
        signal: usize,
        polygon: usize,
    },
    /// From this anchor on.
    Join {
        signal: usize,
        start: usize,
    },
    Airwires(usize),
}

impl Task {
    /// A rough measure of its time.
    fn weight(self) -> f32 {
        if matches!(self, Self::Pour { .. }) { 500.0 } else { 1.0 }
    }
}

/// The work in progress. Drop it to cancel.
pub struct Ratsnest {
    /// The next is last.
    tasks: Vec<Task>,
    total_weight: f32,
    done_weight: f32,
    copper: Copper,
    finished: Vec<FinishedPour>,
    pouring: Option<Pouring>,
    spanning: Option<Spanning>,
    pours: Pours,
}

impl Ratsnest {
    /// For a design that is not a board there is nothing to do.
    pub fn new(design: &Design) -> Self {
        let empty = Board::default();
        let board = design.board().unwrap_or(&empty);
        let (copper, signals) = (Copper::new(board), 0..board.signals.len());
        let mut tasks = vec![Task::Plain(0)];
        tasks.extend((0..board.elements.len()).map(Task::Element));
        tasks.extend(signals.clone().map(|signal| Task::Signal { signal, start: 0 }));
        tasks.extend((0..copper.planes.len()).map(Task::Index));
        tasks.extend(pouring_order(board).map(|(signal, polygon)| Task::Pour { signal, polygon }));
        tasks.extend(
            signals.flat_map(|signal| [Task::Join { signal, start: 0 }, Task::Airwires(signal)]),
        );
        tasks.reverse();
        let polygons =
            board.signals.iter().map(|signal| vec![None; signal.polygons.len()]).collect();
        Self {
            total_weight: tasks.iter().map(|task| task.weight()).sum(),
            done_weight: 0.0,
            tasks,
            copper,
            finished: Vec::new(),
            pouring: None,
            spanning: None,
            pours: Pours { polygons, airwires: vec![Vec::new(); board.signals.len()] },
        }
    }

    /// Leaves the polygons as outlines, as after `SET POLYGON_RATSNEST OFF`.
    pub fn without_pours(mut self) -> Self {
        self.tasks.retain(|task| !matches!(task, Task::Pour { .. }));
        self.total_weight = self.tasks.iter().map(|task| task.weight()).sum();
        self
    }

    /// Works for at most a few hundredths of a second, and returns whether all is done.
    /// The design must be the one that this was made for.
    pub fn step(&mut self, design: &Design) -> bool {
        let (Some(board), Some(task)) = (design.board(), self.tasks.pop()) else { return true };
        match self.work(task, design, board) {
            Some(rest) => self.tasks.push(rest),
            None => self.done_weight += task.weight(),
        }
        self.tasks.is_empty()
    }

    /// Returns what is left of the task.
    fn work(&mut self, task: Task, design: &Design, board: &Board) -> Option<Task> {
        let copper = &mut self.copper;
        match task {
            Task::Plain(start) => return copper.add_plain(design, board, start).map(Task::Plain),
            Task::Element(index) => copper.add_element(design, board, index),
            Task::Signal { signal, start } => {
                return Some(Task::Signal {
                    signal,
                    start: copper.add_signal(board, signal, start)?,
                });
            }
            Task::Index(number) => copper.planes[number].as_mut()?.build_index(),
            Task::Pour { signal, polygon } => {
                let start = || Pouring::new(board, copper, signal, polygon);
                if !self.pouring.get_or_insert_with(start).step(copper, &self.finished) {
                    return Some(task);
                }
                let poured = self.pouring.take()?.finish(copper, &mut self.finished);
                self.pours.polygons[signal][polygon] = poured;
            }
            Task::Join { signal, start } => {
                for index in start..start + STEP_ANCHORS {
                    copper.join_at(signal, *copper.anchors[signal].get(index)?);
                }
                return Some(Task::Join { signal, start: start + STEP_ANCHORS });
            }
            Task::Airwires(signal) => {
                let start = || Spanning::new(&copper.anchors[signal], &mut copper.groups);
                let Some(airwires) = self.spanning.get_or_insert_with(start).step() else {
                    return Some(task);
                };
                (self.pours.airwires[signal], self.spanning) = (airwires, None);
            }
        }
        None
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        let current = self.pouring.as_ref().zip(self.tasks.last());
        let begun = current.map_or(0.0, |(pouring, task)| pouring.progress() * task.weight());
        ((self.done_weight + begun) / self.total_weight).min(1.0)
    }

    /// What is done so far: before the last step, some polygons are not poured.
    pub fn finish(self) -> Pours {
        self.pours
    }
}

/// Lower ranks come first, since they are cut out of higher ones.
fn pouring_order(board: &Board) -> impl Iterator<Item = (usize, usize)> {
    let mut order = Vec::new();
    for (signal, owner) in board.signals.iter().enumerate() {
        for (index, polygon) in owner.polygons.iter().enumerate() {
            if polygon.pour != Pour::Cutout && layer::is_copper(polygon.layer) {
                order.push((pour::rank(polygon), signal, index));
            }
        }
    }
    order.sort_unstable();
    order.into_iter().map(|(_, signal, index)| (signal, index))
}
