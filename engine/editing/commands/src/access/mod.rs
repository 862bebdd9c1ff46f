//! What a command is handed. Its row in the table names the types, and it can touch nothing else.
//!
//! | Type | Lets a command |
//! |---|---|
//! | [`Context`] | Read the designs, change the settings of commands, and leave notes |
//! | [`View`] | Also set the grid, the look of layers, and the group |
//! | [`Canvas`] | Also add objects to the drawing, and change none that is there |
//! | [`Edit`] | Also change the design and its partner, through the history |
//! | [`Desk`] | Also open, switch and close designs, and undo |
//! | [`Files`] | Find and read files |
//! | [`Disk`] | Also write and remove them |
//!
//! `View`, `Canvas`, `Edit` and `Desk` dereference to `Context`, which grants the least. None of
//! them holds the host.

/// Lends the reading half of a wider access.
macro_rules! reads_as_context {
    ($name:ident) => {
        impl<'a> std::ops::Deref for $name<'a> {
            type Target = Context<'a>;

            fn deref(&self) -> &Context<'a> {
                &self.inner
            }
        }

        impl std::ops::DerefMut for $name<'_> {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.inner
            }
        }
    };
}

mod canvas;
mod clicks;
mod context;
mod desk;
mod edit;
mod files;
mod report;
mod view;

pub(crate) use canvas::Canvas;
pub(crate) use clicks::Clicks;
pub(crate) use context::Context;
pub(crate) use desk::Desk;
pub(crate) use edit::Edit;
pub(crate) use files::{Disk, Files, Trail, with_default};
pub(crate) use report::Report;
pub(crate) use view::View;
