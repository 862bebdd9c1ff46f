//! The state of a loop member.

use std::sync::Arc;
use std::vec;

use eyrie_design::Wire;

use crate::views::Subject;
use crate::{Object, World};

/// Gives the objects of a loop one by one, without allocating for any of them.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    source: Source,
    keep: Option<fn(&Subject) -> bool>,
}

/// Makes the object with an index from a template.
pub(crate) type Make = fn(Object, u32) -> Object;

#[derive(Clone, Debug, Default)]
enum Source {
    #[default]
    Empty,
    Indices {
        template: Object,
        make: Make,
        order: Option<Arc<[u32]>>,
        next: u32,
        end: u32,
    },
    Objects(vec::IntoIter<Object>),
    /// With whether they are in the partner.
    Strokes(bool, vec::IntoIter<Wire>),
}

fn with_index(template: Object, index: u32) -> Object {
    Object { index, ..template }
}

impl Cursor {
    pub fn next(&mut self, world: &World) -> Option<Object> {
        loop {
            let object = match &mut self.source {
                Source::Empty => return None,
                Source::Indices { next, end, .. } if next == end => return None,
                Source::Indices { template, make, order, next, .. } => {
                    let index = order.as_ref().map_or(*next, |order| order[*next as usize]);
                    *next += 1;
                    make(*template, index)
                }
                Source::Objects(objects) => objects.next()?,
                Source::Strokes(in_partner, wires) => Object::stroke(*in_partner, &wires.next()?),
            };
            if self.keep.is_none_or(|keep| Subject::new(world, object).as_ref().is_some_and(keep)) {
                return Some(object);
            }
        }
    }

    /// At most how many objects are left: a measure of the work that starting the loop took.
    pub fn remaining(&self) -> usize {
        match &self.source {
            Source::Empty => 0,
            Source::Indices { next, end, .. } => (end - next) as usize,
            Source::Objects(objects) => objects.len(),
            Source::Strokes(_, wires) => wires.len(),
        }
    }

    fn new(source: Source) -> Self {
        Self { source, keep: None }
    }

    pub(crate) fn counting(template: Object, count: usize) -> Self {
        let end = count as u32;
        Self::new(Source::Indices { template, make: with_index, order: None, next: 0, end })
    }

    pub(crate) fn ordered(template: Object, order: Arc<[u32]>) -> Self {
        let (end, order) = (order.len() as u32, Some(order));
        Self::new(Source::Indices { template, make: with_index, order, next: 0, end })
    }

    pub(crate) fn strokes(in_partner: bool, wires: Vec<Wire>) -> Self {
        Self::new(Source::Strokes(in_partner, wires.into_iter()))
    }

    /// For objects whose index goes into their site.
    pub(crate) fn making(mut self, new: Make) -> Self {
        if let Source::Indices { make, .. } = &mut self.source {
            *make = new;
        }
        self
    }

    pub(crate) fn keeping(self, keep: fn(&Subject) -> bool) -> Self {
        Self { keep: Some(keep), ..self }
    }

    pub(crate) fn into_objects(mut self, world: &World) -> impl Iterator<Item = Object> {
        std::iter::from_fn(move || self.next(world))
    }
}

impl From<Vec<Object>> for Cursor {
    fn from(objects: Vec<Object>) -> Self {
        Self::new(Source::Objects(objects.into_iter()))
    }
}

impl FromIterator<Object> for Cursor {
    fn from_iter<I: IntoIterator<Item = Object>>(objects: I) -> Self {
        Vec::from_iter(objects).into()
    }
}
