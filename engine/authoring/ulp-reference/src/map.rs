//! The hierarchy of objects as three trees.

use std::collections::{BTreeMap, VecDeque};

use eyrie_objects::{Era, ObjectType};

use crate::index::find_type;
use crate::objects::{Path, paths};

const ROOTS: [(&str, &str); 3] =
    [("board(B)", "UL_BOARD"), ("schematic(S)", "UL_SCHEMATIC"), ("library(L)", "UL_LIBRARY")];
/// Their members only lead to the strokes that they are drawn with, or back up the tree.
const LEAVES: [&str; 15] = [
    "UL_ATTRIBUTE",
    "UL_CONTACTREF",
    "UL_DIMENSION",
    "UL_ERROR",
    "UL_FRAME",
    "UL_LABEL",
    "UL_LIBRARY",
    "UL_PINREF",
    "UL_POLYCUTOUT",
    "UL_POLYGON",
    "UL_POLYPOUR",
    "UL_POLYSHAPE",
    "UL_PORTREF",
    "UL_TEXT",
    "UL_VARIANT",
];

/// For each type that is unfolded, the type and member under which that happens.
type Homes = BTreeMap<&'static str, (&'static str, &'static str)>;

pub(crate) fn map() -> String {
    let mut html = "<p>Each box is a member and the type that it gives; brackets mark a loop. Click one for its page. \
        A type is unfolded once in each tree.</p>".to_owned();
    for (context, root) in
        ROOTS.iter().filter_map(|(context, name)| Some((context, find_type(name)?)))
    {
        html += &format!(
            "<ul class=\"object-map\"><li>{}{}</li></ul>",
            node(context, root),
            branches(root, &homes(root))
        );
    }
    html
}

fn shown_paths(ty: &ObjectType) -> Vec<Path> {
    let is_synonym = |path: &Path| {
        let is_other_spelling = path.era == Era::Fusion && !path.name.contains(char::is_uppercase);
        is_other_spelling || (path.to.name == "UL_PACKAGE" && path.era == Era::Nine)
    };
    let mut shown = paths(ty);
    shown.retain(|path| !matches!(path.era, Era::Obsolete(_)) && !is_synonym(path));
    shown
}

/// The way that programs usually take comes before those that reach the same type otherwise.
fn is_detour(from: &ObjectType, path: &Path) -> bool {
    let is_overview = from.name == "UL_SCHEMATIC" && path.to.name == "UL_NET";
    let belongs_to_library = from.name == "UL_PART" && !path.is_loop;
    is_overview
        || belongs_to_library
        || path.name.starts_with("all")
        || (from.name, path.name) == ("UL_LIBRARY", "devices")
}

fn homes(root: &'static ObjectType) -> Homes {
    let mut homes = Homes::from([(root.name, ("", ""))]);
    let mut waiting = VecDeque::from([root]);
    while let Some(from) = waiting.pop_front() {
        for path in shown_paths(from) {
            let is_leaf = LEAVES.contains(&path.to.name) || shown_paths(path.to).is_empty();
            if !is_leaf && !is_detour(from, &path) && !homes.contains_key(path.to.name) {
                homes.insert(path.to.name, (from.name, path.name));
                waiting.push_back(path.to);
            }
        }
    }
    homes
}

/// The members that are not unfolded share one line, above the others.
fn branches(ty: &ObjectType, homes: &Homes) -> String {
    let (unfolded, folded): (Vec<_>, Vec<_>) = shown_paths(ty)
        .into_iter()
        .partition(|path| homes.get(path.to.name) == Some(&(ty.name, path.name)));
    let leaves: String = folded.iter().map(|path| node(&path.label, path.to)).collect();
    let leaves =
        if leaves.is_empty() { leaves } else { format!("<li class=\"leaves\">{leaves}</li>") };
    let subtrees: String = unfolded
        .iter()
        .map(|path| format!("<li>{}{}</li>", node(&path.label, path.to), branches(path.to, homes)))
        .collect();
    format!("<ul>{leaves}{subtrees}</ul>")
}

fn node(label: &str, ty: &ObjectType) -> String {
    format!("<a href=\"#/reference/{0}\"><b>{label}</b> <span>{0}</span></a>", ty.name)
}
