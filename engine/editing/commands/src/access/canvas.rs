//! For commands that only add to the drawing.

use super::clicks::Clicks;
use super::context::Context;
use super::edit::Edit;
use crate::fault::Outcome;
use crate::model::object::Listed;

pub(crate) struct Canvas<'a> {
    inner: Edit<'a>,
}

reads_as_context!(Canvas);

impl<'a> Clicks<'a> for Canvas<'a> {}

impl<'a> Canvas<'a> {
    pub fn new(context: Context<'a>) -> Self {
        Self { inner: Edit::new(context) }
    }

    pub fn draw<T: Listed>(&mut self, object: T) -> Outcome {
        self.inner.draw(object)
    }
}
