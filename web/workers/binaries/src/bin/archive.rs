//! Loaded with the first .zip or link.

fn main() {
    eyrie_worker::serve::<eyrie_services::Archiver>();
}
