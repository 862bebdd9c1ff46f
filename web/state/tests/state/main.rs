#![cfg(test)]

mod files;
mod page;
mod properties;
mod reviewing;
mod running;
