//! Ways to look at a design that need neither an index nor an editor.

pub mod area;
pub mod asset;
pub mod entity;
pub mod group;
pub mod ids;
pub mod netlist;
pub mod object;
pub mod parts;
pub mod standard;
