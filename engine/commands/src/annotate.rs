//! Keeps a board and its schematic in step.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::context::Context;
use crate::history::{Entity, Handle};
use crate::names::position;
use crate::run::terminals;
use crate::{Outcome, parts};

/// New elements are parked in columns left of the origin, this far apart: 0.4 inch.
const PARKING_PITCH: Coord = 400 * UNITS_PER_MIL;
const PARKING_ROWS: Coord = 10;

impl Context<'_> {
    pub fn elements(&mut self) -> Handle<'_, Vec<Element>> {
        self.list(DrawingId::Board, Parent::Drawing)
    }

    pub fn signals(&mut self) -> Handle<'_, Vec<Signal>> {
        self.edit(|design| Some(&mut design.board_mut()?.signals))
    }

    pub fn parts(&mut self, module: Option<u32>) -> Handle<'_, Vec<Part>> {
        self.edit(move |design| Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.parts))
    }

    /// For a change of the board's parts or connections, which only the schematic may make.
    pub fn warn_if_linked(&mut self) {
        if self.design().board().is_some() && partner(self).is_some() {
            self.warn("EAGLE refuses this while the schematic is open; the two no longer agree");
        }
    }
}

/// The other half of the current design, if the two had the same parts before any edit.
pub(crate) fn partner(cx: &mut Context) -> Option<usize> {
    let own = cx.current();
    let other = cx.state.partner_of(own)?;
    let documents = &mut cx.state.documents;
    if documents[own].is_consistent.and(documents[other].is_consistent).is_none() {
        let pair = [&documents[own].before, &documents[other].before];
        let (board, schematic) =
            (pair.iter().find_map(|it| it.board())?, pair.iter().find_map(|it| it.schematic())?);
        let agree = Some(have_the_same_parts(board, schematic));
        (documents[own].is_consistent, documents[other].is_consistent) = (agree, agree);
    }
    if documents[own].is_consistent != Some(true) {
        cx.note("the board and the schematic have different parts, so no change is carried over");
        return None;
    }
    Some(other)
}

fn have_the_same_parts(board: &Board, schematic: &Schematic) -> bool {
    let (links, mut wanted) = (BoardLinks::new(board), components(schematic));
    let has_contacts = |index| links.package(board, index).is_some_and(|it| it.contact_count() > 0);
    let mut elements = board.elements.iter().enumerate();
    elements.all(|(index, it)| wanted.remove(&it.name).is_some() || !has_contacts(index))
        && wanted.is_empty()
}

/// A part with a package, as the board should have it.
#[derive(PartialEq)]
struct Component {
    package: Asset,
    /// Without a place.
    element: Element,
}

/// By the name on the board.
fn components(schematic: &Schematic) -> FxHashMap<String, Component> {
    let links = SchematicLinks::new(schematic);
    let hierarchy = Hierarchy::new(schematic, &links);
    let component = |flat: &FlatPart| {
        let module = hierarchy.scopes[flat.scope as usize].module;
        let (part, links) =
            (&schematic.circuit_of(module)?.parts[flat.part as usize], links.circuit(module)?);
        let PartDevice { library, set, device, package } = links.device(schematic, flat.part)?;
        let inherited = device.attributes(&part.technology).iter();
        let attributes = inherited
            .filter(|it| Attribute::find(&part.attributes, &it.name).is_none())
            .chain(&part.attributes);
        let attribute = |it: &Attribute| Attribute {
            name: it.name.clone(),
            value: it.value.clone(),
            ..Attribute::default()
        };
        let element = Element {
            name: flat.name.clone(),
            library: library.name.clone(),
            library_urn: library.urn.clone(),
            package: package?.name.clone(),
            value: part.value_in("", set, device).into_owned(),
            populate: true,
            attributes: attributes
                .filter(|it| !same_name(&it.name, "VALUE"))
                .map(attribute)
                .collect(),
            ..Element::default()
        };
        Some((flat.name.clone(), Component { package: links.part(flat.part)?.package?, element }))
    };
    hierarchy.parts.iter().filter_map(component).collect()
}
