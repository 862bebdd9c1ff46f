#![cfg(test)]

mod placement;
mod queries;
mod read;
mod write;

/// A file around this board, schematic or library.
fn file(content: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?>\n<eagle version=\"9.6.2\">\n<drawing>\n{content}\n</drawing>\n</eagle>\n"
    )
}
