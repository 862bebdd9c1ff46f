//! The constants that go with the members of objects.

use crate::{Constant, Era};

const NO_SUPPLY_LAYERS: Era = Era::Obsolete("remove it: no shape has been this since EAGLE 6");
const NO_LONG_OCTAGONS: Era = Era::Obsolete("test for PAD_SHAPE_LONG and read `angle`");

macro_rules! constants {
    ($($topic:ident { $($name:ident = $value:literal $(in $era:ident)?, $about:literal;)* })*) => {
        pub static CONSTANTS: &[Constant] = &[$($(Constant {
            name: stringify!($name),
            value: $value,
            about: $about,
            era: [$($era,)? Era::Classic][0],
            topic: stringify!($topic),
        },)*)*];
    };
}

constants! {
    UL_ARC {
        CAP_FLAT = 0, "An arc that ends square.";
        CAP_ROUND = 1, "An arc that ends round.";
    }
    UL_ATTRIBUTE {
        ATTRIBUTE_DISPLAY_FLAG_OFF = 0, "Nothing of the attribute is shown.";
        ATTRIBUTE_DISPLAY_FLAG_VALUE = 1, "Its value is shown.";
        ATTRIBUTE_DISPLAY_FLAG_NAME = 2, "Its name is shown.";
    }
    UL_BOARD {
        ALWAYS_VECTOR_FONT_GUI = 1, "The user's settings force the vector font.";
        ALWAYS_VECTOR_FONT_PERSISTENT = 2, "The drawing forces the vector font.";
        VERTICAL_TEXT_UP = 0, "Upright texts read from bottom to top.";
        VERTICAL_TEXT_DOWN = 1, "Upright texts read from top to bottom.";
    }
    UL_BUS {
        BUS_NAME_LENGTH = 20, "A column width for the name, which may be longer.";
    }
    UL_CONTACT {
        CONTACT_NAME_LENGTH = 4, "A column width for the name, which may be longer.";
    }
    UL_CONTACTREF {
        CONTACT_ROUTE_ALL = 0, "Every pad of the pin needs a track.";
        CONTACT_ROUTE_ANY = 1, "A track to one pad of the pin is enough.";
    }
    UL_DEVICE {
        DEVICE_NAME_LENGTH = 20, "A column width for the name, which may be longer.";
        DEVICE_PREFIX_LENGTH = 8, "A column width for the prefix, which may be longer.";
    }
    UL_DIMENSION {
        DIMENSION_PARALLEL = 0, "Measures the straight distance.";
        DIMENSION_HORIZONTAL = 1, "Measures along x.";
        DIMENSION_VERTICAL = 2, "Measures along y.";
        DIMENSION_RADIUS = 3, "Measures a radius.";
        DIMENSION_DIAMETER = 4, "Measures a diameter.";
        DIMENSION_ANGLE = 5, "Measures an angle.";
        DIMENSION_LEADER = 6, "An arrow without a number.";
    }
    UL_ELEMENT {
        ELEMENT_NAME_LENGTH = 8, "A column width for the name, which may be longer.";
        ELEMENT_VALUE_LENGTH = 20, "A column width for the value, which may be longer.";
    }
    UL_ERROR {
        ERROR_STATE_ACTIVE = 0, "A finding that is still open.";
        ERROR_STATE_APPROVED = 1, "A finding that the user has accepted.";
        ERROR_STATE_PROCESSED = 2, "A finding marked as dealt with.";
        ERROR_TYPE_NONE = 0, "Not a fault.";
        ERROR_TYPE_WARNING = 1, "Something that may be a fault.";
        ERROR_TYPE_ERROR = 2, "A fault.";
        ERROR_TYPE_CONSISTENCY = 3, "Board and schematic disagree.";
    }
    UL_FRAME {
        FRAME_BORDER_BOTTOM = 1, "The frame has its bottom side.";
        FRAME_BORDER_RIGHT = 2, "The frame has its right side.";
        FRAME_BORDER_TOP = 4, "The frame has its top side.";
        FRAME_BORDER_LEFT = 8, "The frame has its left side.";
    }
    UL_GATE {
        GATE_ADDLEVEL_MUST = 0, "Placed whenever another gate of the part is.";
        GATE_ADDLEVEL_CAN = 1, "Placed only with INVOKE.";
        GATE_ADDLEVEL_NEXT = 2, "Placed by ADD, one after the other.";
        GATE_ADDLEVEL_REQUEST = 3, "Placed only with INVOKE; usual for power pins.";
        GATE_ADDLEVEL_ALWAYS = 4, "Placed with the part, but may be deleted.";
        GATE_NAME_LENGTH = 8, "A column width for the name, which may be longer.";
    }
    UL_GRID {
        GRID_UNIT_MIC = 0, "Micrometres.";
        GRID_UNIT_MM = 1, "Millimetres.";
        GRID_UNIT_MIL = 2, "Thousandths of an inch.";
        GRID_UNIT_INCH = 3, "Inches.";
    }
    UL_INSTANCE {
        INSTANCE_NAME_LENGTH = 16, "A column width for the name, which may be longer.";
    }
    UL_LAYER {
        LAYER_TOP = 1, "Copper on the top side.";
        LAYER_BOTTOM = 16, "Copper on the bottom side.";
        LAYER_PADS = 17, "Through-hole pads.";
        LAYER_VIAS = 18, "Vias.";
        LAYER_UNROUTED = 19, "Airwires.";
        LAYER_DIMENSION = 20, "The board's outline.";
        LAYER_TPLACE = 21, "Silkscreen on the top side.";
        LAYER_BPLACE = 22, "Silkscreen on the bottom side.";
        LAYER_TORIGINS = 23, "Origins of elements on the top side.";
        LAYER_BORIGINS = 24, "Origins of elements on the bottom side.";
        LAYER_TNAMES = 25, "Names of elements on the top side.";
        LAYER_BNAMES = 26, "Names of elements on the bottom side.";
        LAYER_TVALUES = 27, "Values of elements on the top side.";
        LAYER_BVALUES = 28, "Values of elements on the bottom side.";
        LAYER_TSTOP = 29, "Openings in the stop mask on the top side.";
        LAYER_BSTOP = 30, "Openings in the stop mask on the bottom side.";
        LAYER_TCREAM = 31, "Solder paste on the top side.";
        LAYER_BCREAM = 32, "Solder paste on the bottom side.";
        LAYER_TFINISH = 33, "Special plating on the top side.";
        LAYER_BFINISH = 34, "Special plating on the bottom side.";
        LAYER_TGLUE = 35, "Glue dots on the top side.";
        LAYER_BGLUE = 36, "Glue dots on the bottom side.";
        LAYER_TTEST = 37, "Test points on the top side.";
        LAYER_BTEST = 38, "Test points on the bottom side.";
        LAYER_TKEEPOUT = 39, "Areas kept free of components on the top side.";
        LAYER_BKEEPOUT = 40, "Areas kept free of components on the bottom side.";
        LAYER_TRESTRICT = 41, "Areas kept free of copper on the top side.";
        LAYER_BRESTRICT = 42, "Areas kept free of copper on the bottom side.";
        LAYER_VRESTRICT = 43, "Areas kept free of vias.";
        LAYER_DRILLS = 44, "Symbols for plated holes.";
        LAYER_HOLES = 45, "Symbols for unplated holes.";
        LAYER_MILLING = 46, "Milled contours.";
        LAYER_MEASURES = 47, "Measurements.";
        LAYER_DOCUMENT = 48, "Notes.";
        LAYER_REFERENCE = 49, "Alignment marks.";
        LAYER_TDOCU = 51, "Assembly drawing of the top side.";
        LAYER_BDOCU = 52, "Assembly drawing of the bottom side.";
        LAYER_MODULES = 90, "Module instances and ports.";
        LAYER_NETS = 91, "Nets.";
        LAYER_BUSSES = 92, "Busses.";
        LAYER_PINS = 93, "Connection points of pins.";
        LAYER_SYMBOLS = 94, "Symbols.";
        LAYER_NAMES = 95, "Names in a schematic.";
        LAYER_VALUES = 96, "Values in a schematic.";
        LAYER_INFO = 97, "Notes in a schematic.";
        LAYER_GUIDE = 98, "Guide lines.";
        LAYER_USER = 100, "The first layer that is free for your own use.";
        LAYER_NAME_LENGTH = 10, "A column width for the name, which may be longer.";
    }
    UL_LIBRARY {
        LIBRARY_NAME_LENGTH = 20, "A column width for the name, which may be longer.";
    }
    UL_NET {
        NET_NAME_LENGTH = 8, "A column width for the name, which may be longer.";
    }
    UL_PACKAGE {
        PACKAGE_NAME_LENGTH = 20, "A column width for the name, which may be longer.";
    }
    UL_PAD {
        PAD_FLAG_STOP = 1, "The pad has an opening in the stop mask.";
        PAD_FLAG_THERMALS = 2, "Pours join the pad by spokes.";
        PAD_FLAG_FIRST = 4, "The pad takes the design rules' shape for pin 1.";
        PAD_SHAPE_SQUARE = 0, "A square pad.";
        PAD_SHAPE_ROUND = 1, "A round pad.";
        PAD_SHAPE_OCTAGON = 2, "An eight-sided pad.";
        PAD_SHAPE_LONG = 3, "An oblong pad, drilled in the middle.";
        PAD_SHAPE_OFFSET = 4, "An oblong pad, drilled at one end.";
        PAD_SHAPE_ANNULUS = 5 in NO_SUPPLY_LAYERS, "The gap around a pad in a supply layer.";
        PAD_SHAPE_THERMAL = 6 in NO_SUPPLY_LAYERS, "The spokes of a pad in a supply layer.";
        PAD_SHAPE_XLONGOCT = 7 in NO_LONG_OCTAGONS, "A pad stretched along x.";
        PAD_SHAPE_YLONGOCT = 8 in NO_LONG_OCTAGONS, "A pad stretched along y.";
        PAD_NAME_LENGTH = 4, "A column width for the name, which may be longer.";
    }
    UL_PART {
        PART_NAME_LENGTH = 8, "A column width for the name, which may be longer.";
        PART_VALUE_LENGTH = 20, "A column width for the value, which may be longer.";
    }
    UL_PIN {
        PIN_DIRECTION_NC = 0, "Must stay unconnected.";
        PIN_DIRECTION_IN = 1, "An input.";
        PIN_DIRECTION_OUT = 2, "A push-pull output.";
        PIN_DIRECTION_IO = 3, "Both input and output.";
        PIN_DIRECTION_OC = 4, "An open collector or drain.";
        PIN_DIRECTION_PWR = 5, "Takes power.";
        PIN_DIRECTION_PAS = 6, "Belongs to a passive component.";
        PIN_DIRECTION_HIZ = 7, "A three-state output.";
        PIN_DIRECTION_SUP = 8, "Gives power, and names its net.";
        PIN_FUNCTION_FLAG_NONE = 0, "The pin has no mark.";
        PIN_FUNCTION_FLAG_DOT = 1, "The pin has an inverter's circle.";
        PIN_FUNCTION_FLAG_CLK = 2, "The pin has a clock's wedge.";
        PIN_LENGTH_POINT = 0, "A pin without a line.";
        PIN_LENGTH_SHORT = 1, "A pin 2.54 mm long.";
        PIN_LENGTH_MIDDLE = 2, "A pin 5.08 mm long.";
        PIN_LENGTH_LONG = 3, "A pin 7.62 mm long.";
        PIN_VISIBLE_FLAG_OFF = 0, "Neither name is shown.";
        PIN_VISIBLE_FLAG_PAD = 1, "The pad's name is shown.";
        PIN_VISIBLE_FLAG_PIN = 2, "The pin's name is shown.";
        PIN_NAME_LENGTH = 10, "A column width for the name, which may be longer.";
    }
    UL_POLYGON {
        POLYGON_POUR_SOLID = 0, "Filled completely.";
        POLYGON_POUR_HATCH = 1, "Filled with a mesh.";
        POLYGON_POUR_CUTOUT = 2, "Taken out of other polygons.";
    }
    UL_PORT {
        MODULE_BORDER_BOTTOM = 0, "On the bottom side of the box.";
        MODULE_BORDER_RIGHT = 1, "On the right side of the box.";
        MODULE_BORDER_TOP = 2, "On the top side of the box.";
        MODULE_BORDER_LEFT = 3, "On the left side of the box.";
        PORT_NAME_LENGTH = 10, "A column width for the name, which may be longer.";
    }
    UL_SIGNAL {
        SIGNAL_NAME_LENGTH = 8, "A column width for the name, which may be longer.";
    }
    UL_SMD {
        SMD_FLAG_STOP = 1, "The smd has an opening in the stop mask.";
        SMD_FLAG_THERMALS = 2, "Pours join the smd by spokes.";
        SMD_FLAG_CREAM = 4, "The smd gets solder paste.";
        SMD_NAME_LENGTH = 4, "A column width for the name, which may be longer.";
    }
    UL_SYMBOL {
        SYMBOL_NAME_LENGTH = 20, "A column width for the name, which may be longer.";
    }
    UL_TEXT {
        FONT_VECTOR = 0, "The font of strokes, which is what gets manufactured.";
        FONT_PROPORTIONAL = 1, "A screen font.";
        FONT_FIXED = 2, "A screen font whose letters are equally wide.";
        ALIGN_BOTTOM_LEFT = 0, "Anchored at the lower left corner.";
        ALIGN_BOTTOM_CENTER = 1, "Anchored at the middle of the lower edge.";
        ALIGN_BOTTOM_RIGHT = 2, "Anchored at the lower right corner.";
        ALIGN_CENTER_LEFT = 3, "Anchored at the middle of the left edge.";
        ALIGN_CENTER = 4, "Anchored at the centre.";
        ALIGN_CENTER_RIGHT = 5, "Anchored at the middle of the right edge.";
        ALIGN_TOP_LEFT = 6, "Anchored at the upper left corner.";
        ALIGN_TOP_CENTER = 7, "Anchored at the middle of the upper edge.";
        ALIGN_TOP_RIGHT = 8, "Anchored at the upper right corner.";
    }
    UL_VIA {
        VIA_FLAG_STOP = 1, "The via has an opening in the stop mask, whatever its size.";
        VIA_SHAPE_SQUARE = 0, "A square via.";
        VIA_SHAPE_ROUND = 1, "A round via.";
        VIA_SHAPE_OCTAGON = 2, "An eight-sided via.";
        VIA_SHAPE_ANNULUS = 5 in NO_SUPPLY_LAYERS, "The gap around a via in a supply layer.";
        VIA_SHAPE_THERMAL = 6 in NO_SUPPLY_LAYERS, "The spokes of a via in a supply layer.";
    }
    UL_WIRE {
        WIRE_STYLE_CONTINUOUS = 0, "A solid line.";
        WIRE_STYLE_LONGDASH = 1, "Long dashes.";
        WIRE_STYLE_SHORTDASH = 2, "Short dashes.";
        WIRE_STYLE_DASHDOT = 3, "Dashes and dots by turns.";
    }
}
