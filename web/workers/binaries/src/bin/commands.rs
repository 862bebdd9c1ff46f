//! The run service with the editor's commands, which takes over when a run first needs them.

fn main() {
    eyrie_worker::serve_with(eyrie_worker::Runner::with_commands());
}
