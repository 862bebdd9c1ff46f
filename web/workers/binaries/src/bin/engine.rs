//! The services that a first Run needs.

use eyrie_worker::{serve, service_name};

fn main() {
    match service_name().as_str() {
        "run" => serve::<eyrie_worker::Runner>(),
        "view" => serve::<eyrie_services::View>(),
        "pour" => serve::<eyrie_worker::Pourer>(),
        "ide" => serve::<eyrie_worker::Assistant>(),
        name => panic!("there is no service named {name}"),
    }
}
