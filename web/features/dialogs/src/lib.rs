//! Shows what a running program asks of the user, and sends back the answers.
//!
//! The windows are not modal for the page: Stop and the canvas stay in reach behind them.

mod fields;
mod file_dialog;
mod form;
mod keyboard;
mod layout;
mod list;
mod message;
mod network;
mod rows;
mod stack;
mod widgets;
mod window;

pub use stack::dialogs;
