//! The services that a first Run needs.

use eyrie_worker::service_name;

fn main() {
    let name = service_name();
    panic!("there is no service named {name}");
}
