#![cfg(test)]

mod board;
mod changes;
mod drawing;
mod files;
mod ids;
mod library;
mod modules;
mod scale;
mod schematic;
mod support;
mod undo;
