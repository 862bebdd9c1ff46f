//! The services that a first Run needs.

use eyrie_worker::{serve, service_name};

fn main() {
    match service_name().as_str() {
        "view" => serve::<eyrie_view::View>(),
        "pour" => serve::<eyrie_worker::Pourer>(),
        name => panic!("there is no service named {name}"),
    }
}
