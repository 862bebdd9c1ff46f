//! What the presses and moves of a mouse, pen or fingers mean.

/// A place in the viewport, in CSS pixels.
pub type Pixel = (f64, f64);

/// A press that moves less than this is a click.
const SLACK: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Hover(Pixel),
    /// Drag the drawing, then magnify it around a pixel.
    Move {
        by: Pixel,
        factor: f64,
        around: Pixel,
    },
    /// A box or a ruler being pulled out; `done` once it is let go.
    Stretch {
        from: Pixel,
        to: Pixel,
        done: bool,
    },
    Click(Pixel),
}

#[derive(Default)]
pub struct Gesture {
    pointers: Vec<(i32, Pixel)>,
    start: Pixel,
    stretches: bool,
    has_moved: bool,
}

fn distance(one: Pixel, other: Pixel) -> f64 {
    (one.0 - other.0).hypot(one.1 - other.1)
}

fn middle(one: Pixel, other: Pixel) -> Pixel {
    (one.0.midpoint(other.0), one.1.midpoint(other.1))
}

impl Gesture {
    /// With `stretches`, a drag pulls out a box or ruler instead of panning.
    pub fn press(&mut self, pointer: i32, at: Pixel, stretches: bool) {
        self.cancel(pointer);
        self.pointers.push((pointer, at));
        let alone = self.pointers.len() == 1;
        (self.start, self.stretches, self.has_moved) = (at, stretches && alone, !alone);
    }

    pub fn moved(&mut self, pointer: i32, to: Pixel) -> Option<Action> {
        let Some(index) = self.pointers.iter().position(|(id, _)| *id == pointer) else {
            return Some(Action::Hover(to));
        };
        self.has_moved |= distance(self.start, to) > SLACK;
        if !self.has_moved {
            return None;
        }
        let from = std::mem::replace(&mut self.pointers[index].1, to);
        if self.stretches {
            return Some(Action::Stretch { from: self.start, to, done: false });
        }
        let other = self.pointers.iter().find(|(id, _)| *id != pointer).map(|(_, at)| *at);
        let (before, around, factor) = match other {
            Some(other) => {
                let factor = distance(to, other).max(1.0) / distance(from, other).max(1.0);
                (middle(from, other), middle(to, other), factor)
            }
            None => (from, to, 1.0),
        };
        Some(Action::Move { by: (around.0 - before.0, around.1 - before.1), factor, around })
    }

    pub fn release(&mut self, pointer: i32, at: Pixel) -> Option<Action> {
        let was_down = self.pointers.iter().any(|(id, _)| *id == pointer);
        self.cancel(pointer);
        match (was_down, self.has_moved, self.stretches) {
            (true, false, _) => Some(Action::Click(at)),
            (true, true, true) => Some(Action::Stretch { from: self.start, to: at, done: true }),
            _ => None,
        }
    }

    pub fn cancel(&mut self, pointer: i32) {
        self.pointers.retain(|(id, _)| *id != pointer);
    }
}
