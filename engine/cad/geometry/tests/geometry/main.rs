#![cfg(test)]

mod airwires;
mod boards;
mod clearance;
mod contours;
mod pours;
mod sketches;
mod texts;
