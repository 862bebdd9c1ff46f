//! The layers that every design has, and designs made from nothing.

use eyrie_design::*;
use eyrie_text::Role;

/// Number, name, colour and fill; then the name that Fusion uses, if it differs.
const LAYERS: [(u8, &str, u8, u8, &str); 45] = [
    (1, "Top", 4, 1, ""),
    (16, "Bottom", 1, 1, ""),
    (17, "Pads", 2, 1, ""),
    (18, "Vias", 2, 1, ""),
    (19, "Unrouted", 6, 1, ""),
    (20, "Dimension", 15, 1, "BoardOutline"),
    (21, "tPlace", 7, 1, "SilkscreenTop"),
    (22, "bPlace", 7, 1, "SilkscreenBottom"),
    (23, "tOrigins", 15, 1, "OriginsTop"),
    (24, "bOrigins", 15, 1, "OriginsBottom"),
    (25, "tNames", 7, 1, "NamesTop"),
    (26, "bNames", 7, 1, "NamesBottom"),
    (27, "tValues", 7, 1, "ValuesTop"),
    (28, "bValues", 7, 1, "ValuesBottom"),
    (29, "tStop", 7, 3, "SolderMaskTop"),
    (30, "bStop", 7, 6, "SolderMaskBottom"),
    (31, "tCream", 7, 4, "StencilTop"),
    (32, "bCream", 7, 5, "StencilBottom"),
    (33, "tFinish", 6, 3, ""),
    (34, "bFinish", 6, 6, ""),
    (35, "tGlue", 7, 4, ""),
    (36, "bGlue", 7, 5, ""),
    (37, "tTest", 7, 1, ""),
    (38, "bTest", 7, 1, ""),
    (39, "tKeepout", 4, 11, ""),
    (40, "bKeepout", 1, 11, ""),
    (41, "tRestrict", 4, 10, ""),
    (42, "bRestrict", 1, 10, ""),
    (43, "vRestrict", 2, 10, ""),
    (44, "Drills", 7, 1, ""),
    (45, "Holes", 7, 1, ""),
    (46, "Milling", 3, 1, ""),
    (47, "Measures", 7, 1, ""),
    (48, "Document", 7, 1, ""),
    (49, "Reference", 7, 1, ""),
    (51, "tDocu", 7, 1, ""),
    (52, "bDocu", 7, 1, ""),
    (91, "Nets", 2, 1, ""),
    (92, "Busses", 1, 1, ""),
    (93, "Pins", 2, 1, ""),
    (94, "Symbols", 4, 1, ""),
    (95, "Names", 7, 1, ""),
    (96, "Values", 7, 1, ""),
    (97, "Info", 7, 1, ""),
    (98, "Guide", 6, 1, ""),
];

pub(crate) fn layer(number: u8) -> Option<Layer> {
    let (name, color, fill) = match LAYERS.iter().find(|layer| layer.0 == number) {
        Some((_, name, color, fill, _)) => ((*name).to_owned(), *color, *fill),
        None if layer::is_copper(number) => (format!("Route{number}"), 1 + number % 2 * 3, 3),
        None if number == layer::MODULES => ("Modules".to_owned(), 5, 1),
        None => return None,
    };
    Some(Layer { number, name, color, fill, visible: true, active: true, ..Layer::default() })
}

pub(crate) fn layer_number(name: &str) -> Option<u8> {
    let fits = |known: &str| !known.is_empty() && known.eq_ignore_ascii_case(name);
    let fixed = LAYERS.iter().find(|layer| fits(layer.1) || fits(layer.4)).map(|layer| layer.0);
    fixed.or_else(|| (2..16).find(|number| fits(&format!("Route{number}"))))
}

/// The kind of design that a name or a bare suffix stands for, unless it is an archive or a backup.
pub(crate) fn design_role(name: &str) -> Option<Role> {
    Role::of_plain(name).filter(|role| role.is_design())
}

/// An empty board, schematic or library.
pub(crate) fn design(role: Role) -> Option<Design> {
    let classes = vec![Class { name: "default".into(), ..Class::default() }];
    let (content, active) = match role {
        Role::Board => (Content::Board(Box::new(Board { classes, ..Board::default() })), 1..=52),
        Role::Schematic => {
            let circuit = Circuit { parts: Vec::new(), sheets: vec![Sheet::default()] };
            let schematic = Schematic { classes, circuit, ..Schematic::default() };
            (Content::Schematic(Box::new(schematic)), 90..=98)
        }
        Role::Library => (Content::Library(Box::default()), 1..=98),
        _ => return None,
    };
    let layers = LAYERS.iter().filter_map(|row| layer(row.0)).map(|layer| {
        let active = active.contains(&layer.number);
        Layer { active, visible: active, ..layer }
    });
    Some(Design { version: "9.6.2".into(), layers: layers.collect(), content, ..Design::default() })
}
