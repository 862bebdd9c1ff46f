//! A program written against the last release. If it no longer compiles, neither do users' programs:
//! restore the item, or re-export it from its old place. Never edit the modules to make it pass.

#![allow(unused, deprecated, clippy::all, reason = "the modules are generated, and never run")]

/// Takes a pointer, which unlike a reference is not converted to another type on the way.
fn is<T: ?Sized>(_: *const T) {}

#[rustfmt::skip]
mod commands;
#[rustfmt::skip]
mod compiler;
#[rustfmt::skip]
mod course;
#[rustfmt::skip]
mod debug;
#[rustfmt::skip]
mod design;
#[rustfmt::skip]
mod dialog;
#[rustfmt::skip]
mod formats;
#[rustfmt::skip]
mod geometry;
#[rustfmt::skip]
mod host;
#[rustfmt::skip]
mod ide;
#[rustfmt::skip]
mod learning;
#[rustfmt::skip]
mod objects;
#[rustfmt::skip]
mod reference;
#[rustfmt::skip]
mod render;
#[rustfmt::skip]
mod runtime;
#[rustfmt::skip]
mod scene;
#[rustfmt::skip]
mod session;
#[rustfmt::skip]
mod shapes;
#[rustfmt::skip]
mod syntax;
#[rustfmt::skip]
mod text;
#[rustfmt::skip]
mod vm;
#[rustfmt::skip]
mod workspace;
