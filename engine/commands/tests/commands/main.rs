#![cfg(test)]

mod board;
mod changes;
mod drawing;
mod files;
mod library;
mod schematic;
mod support;
mod undo;
