//! The table of `UL_` types.

mod board;
mod contact;
mod device;
mod drawing;
mod error;
mod figure;
mod library;
mod module;
mod net;
mod polygon;
mod schematic;

pub(crate) use {
    board::*, contact::*, device::*, drawing::*, error::*, figure::*, library::*, module::*,
    net::*, polygon::*, schematic::*,
};

use crate::ObjectType;

/// In the order of their names.
pub static TYPES: &[ObjectType] = &[
    UL_ARC,
    UL_AREA,
    UL_ATTRIBUTE,
    UL_BOARD,
    UL_BUS,
    UL_CIRCLE,
    UL_CLASS,
    UL_CONTACT,
    UL_CONTACTREF,
    UL_DEVICE,
    UL_DEVICESET,
    UL_DIMENSION,
    UL_ELEMENT,
    UL_ERROR,
    UL_FRAME,
    UL_GATE,
    UL_GRID,
    UL_HOLE,
    UL_INSTANCE,
    UL_JUNCTION,
    UL_LABEL,
    UL_LAYER,
    UL_LIBRARY,
    UL_MODULE,
    UL_MODULEINST,
    UL_NET,
    UL_PACKAGE,
    UL_PACKAGE3D,
    UL_PAD,
    UL_PART,
    UL_PIN,
    UL_PINREF,
    UL_POLYCUTOUT,
    UL_POLYGON,
    UL_POLYPOUR,
    UL_POLYSHAPE,
    UL_PORT,
    UL_PORTREF,
    UL_RECTANGLE,
    UL_SCHEMATIC,
    UL_SEGMENT,
    UL_SHEET,
    UL_SIGNAL,
    UL_SMD,
    UL_SYMBOL,
    UL_TEXT,
    UL_VARIANT,
    UL_VARIANTDEF,
    UL_VIA,
    UL_WIRE,
];
