//! Every service that needs the machine or draws a design, so that they are downloaded once.

use eyrie_services::{Ide, Pourer, Runner, Tutor, View};
use eyrie_worker::{serve, service_name};

fn main() {
    match service_name().as_str() {
        "run" => serve::<Runner>(),
        "view" => serve::<View>(),
        "pour" => serve::<Pourer>(),
        "ide" => serve::<Ide>(),
        "tutor" => serve::<Tutor>(),
        name => panic!("there is no service named {name}"),
    }
}
