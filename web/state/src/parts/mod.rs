//! The parts of the state. None of them reaches into another.

mod console;
mod copper;
mod debugger;
mod designs;
mod files;
mod history;
mod mirror;
mod outputs;
mod panes;
mod review;
mod run;
mod tabs;

pub use console::{Console, Line, Tone};
pub use copper::Copper;
pub use debugger::Debugger;
pub use designs::OpenDesigns;
pub(crate) use files::moved_path;
pub use files::{Bytes, FileTree, NameError, moved};
pub(crate) use history::Direction;
pub use mirror::Mirror;
pub use outputs::{Outputs, Written};
pub use panes::{Panel, Panes, Sight, Viewer};
pub use review::{Proposal, Review, Side, Verdict, plain_path};
pub use run::{Run, RunState, Task};
pub use tabs::Tabs;
