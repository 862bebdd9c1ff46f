#![cfg(test)]

mod airwires;
mod boards;
mod cache;
mod clearance;
mod contours;
mod pours;
mod sketches;
mod texts;
