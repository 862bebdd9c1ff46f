#![cfg(test)]

mod detection;
mod drawings;
mod gerber;
mod pictures;
mod robustness;
mod tables;
mod texts;
