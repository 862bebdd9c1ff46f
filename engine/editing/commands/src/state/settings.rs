//! What stays set from one command to the next.

use std::rc::Rc;

use eyrie_design::*;
use eyrie_shapes::Target;

use super::clipboard::Clipboard;
use crate::syntax::Token;

const MIL: Coord = UNITS_PER_MIL;

/// Most defaults are kept as the object that the next command would draw.
#[derive(Clone)]
pub(crate) struct Settings {
    pub wire: Wire,
    pub lettering: Lettering,
    pub polygon: Polygon,
    pub pad: Pad,
    pub smd: Smd,
    pub via: Via,
    pub pin: Pin,
    pub gate: Gate,
    pub frame: Frame,
    pub dimension: Dimension,
    pub drill: Coord,
    pub is_clockwise: bool,
    pub class: u8,
    pub display: AttributeDisplay,
    pub xref: bool,
    pub attribute_layer: Option<u8>,
    pub label_layer: u8,

    pub wire_bend: u8,
    pub net_width: Coord,
    pub bus_width: Coord,
    pub auto_junction: bool,
    /// Whether `NAME` takes all of a net, and not only the segment at the point.
    pub renames_whole_nets: bool,
    pub pours_on_ratsnest: bool,
    /// How far a point reaches, as a share of the drawing's size; 0 is any distance.
    pub catch_factor: f64,

    pub mark: Option<Point>,
    /// By command and name.
    pub aliases: Vec<(&'static str, String, Vec<Token>)>,
    pub shown: Vec<Target>,
    pub clipboard: Option<Rc<Clipboard>>,
    /// The libraries that `USE` has named.
    pub libraries: Vec<String>,
    /// Whether the library folders count too, as they do until `USE -*`.
    pub uses_library_folders: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            wire: Wire { width: 16 * MIL, ..Wire::default() },
            lettering: Lettering::default(),
            polygon: Polygon::default(),
            pad: Pad { stop: true, thermals: true, ..Pad::default() },
            smd: Smd {
                dx: 50 * MIL,
                dy: 25 * MIL,
                stop: true,
                thermals: true,
                cream: true,
                ..Smd::default()
            },
            via: Via::default(),
            pin: Pin::default(),
            gate: Gate::default(),
            frame: Frame {
                columns: 8,
                rows: 5,
                border_left: true,
                border_top: true,
                border_right: true,
                border_bottom: true,
                ..Frame::default()
            },
            dimension: Dimension { width: from_mm(0.13), precision: 2, ..Dimension::default() },
            drill: from_mm(0.6),
            is_clockwise: true,
            class: 0,
            display: AttributeDisplay::Value,
            xref: false,
            attribute_layer: None,
            label_layer: layer::NAMES,
            wire_bend: 0,
            net_width: 6 * MIL,
            bus_width: 30 * MIL,
            auto_junction: true,
            renames_whole_nets: false,
            pours_on_ratsnest: true,
            catch_factor: 0.05,
            mark: None,
            aliases: Vec::new(),
            shown: Vec::new(),
            clipboard: None,
            libraries: Vec::new(),
            uses_library_folders: true,
        }
    }
}
