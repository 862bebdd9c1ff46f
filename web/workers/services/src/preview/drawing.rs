//! A file as a picture.

use eyrie_formats::{Format, plot};
use eyrie_protocol::preview::{Reply, Unit};
use eyrie_protocol::view::Blob;

const UNITS: [(Unit, eyrie_formats::Unit); 3] = [
    (Unit::Millimetre, eyrie_formats::Unit::Millimetre),
    (Unit::Inch, eyrie_formats::Unit::Inch),
    (Unit::Mil, eyrie_formats::Unit::Mil),
];

pub fn of_file(format: Format, text: &str, unit: Option<Unit>) -> Reply {
    let unit = UNITS.iter().find(|pair| Some(pair.0) == unit).map(|pair| pair.1);
    let Some(plot) = plot(format, text, unit) else {
        return Reply::Refused("This file is not a drawing.".into());
    };
    let mut notes = plot.notes;
    if plot.scene.layers.is_empty() {
        notes.insert(0, "The file draws nothing.".into());
    }
    let assumed_unit =
        UNITS.iter().find(|pair| Some(pair.1) == plot.assumed_unit).map(|pair| pair.0);
    let scene = postcard::to_stdvec(&plot.scene).expect("a scene is plain data");
    Reply::Drawing { scene: Blob(scene.into()), notes, assumed_unit }
}
