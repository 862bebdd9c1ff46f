//! Breakpoints, and where a run has paused.

use eyrie_language::debug::Breakpoint;
use eyrie_protocol::Location;
use eyrie_protocol::debug::Pause;

/// What the editor and the debugger's panel share.
#[derive(Default)]
pub struct Debugger {
    /// The editor sets them, and moves them as lines come and go.
    pub breakpoints: Vec<Breakpoint>,
    /// Whether they count in this run.
    pub is_attached: bool,
    /// It stays while a step is under way, so that the panel does not flicker, and after a failure.
    pub pause: Option<Pause>,
    /// Grows with each pause: variables may differ where the stack does not.
    pub pauses: u32,
    /// The chosen call, from the innermost.
    pub frame: usize,
    /// The line that the editor marks.
    pub paused_at: Option<Location>,
    /// Whether the canvas's highlight is the debugger's, and not a selection of the user's.
    pub(crate) highlights: bool,
}
