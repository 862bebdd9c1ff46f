//! Loaded with the first preview of a written file.

fn main() {
    eyrie_worker::serve::<eyrie_services::Previewer>();
}
