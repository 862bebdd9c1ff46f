//! Keeps a board and its schematic in step.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::context::Context;
use crate::history::Handle;
use crate::names::position;
use crate::run::{Supplier, member_count, terminals};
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

/// What a schematic asks of its board.
#[derive(Default)]
struct Demands {
    components: FxHashMap<String, Component>,
    /// The net and its class, by part and pad.
    nets: FxHashMap<(String, String), (String, u8)>,
}

impl Demands {
    fn of(cx: &Context) -> Self {
        let connected = terminals(cx.design()).into_iter().filter(|it| !it.net.is_empty());
        let nets: FxHashMap<_, _> =
            connected.map(|it| ((it.part, it.pad), (it.net, it.class))).collect();
        cx.charge(100 * nets.len());
        Self { components: cx.design().schematic().map(components).unwrap_or_default(), nets }
    }
}

/// Runs an edit. In a schematic, what it changes in parts and connections is done to the board too.
pub(crate) fn forward<T>(
    cx: &mut Context,
    edit: impl FnOnce(&mut Context) -> Outcome<T>,
) -> Outcome<T> {
    let board = cx.design().schematic().is_some().then(|| partner(cx)).flatten();
    let before = board.map(|_| Demands::of(cx));
    let result = edit(cx)?;
    if let Some((board, before)) = board.zip(before) {
        carry_over(cx, board, &before);
    }
    Ok(result)
}

/// Gives a new board all that the current schematic has.
pub(crate) fn fill(cx: &mut Context, board: usize) {
    let (own, classes) = (cx.current(), cx.design().classes().to_vec());
    cx.within(board, |cx| cx.classes().set(0, classes));
    carry_over(cx, board, &Demands::default());
    for index in [own, board] {
        cx.state.documents[index].is_consistent = Some(true);
    }
}

fn carry_over(cx: &mut Context, board: usize, before: &Demands) {
    let (after, schematic) = (Demands::of(cx), cx.document().design.clone());
    cx.within(board, |cx| {
        // First, so that the airwires of a pad that leaves are found where it still is.
        let renamed = renamed_nets(before, &after);
        let mut pads: Vec<_> = before.nets.keys().chain(after.nets.keys()).collect();
        let is_kept = |pad: &&(String, String)| match (before.nets.get(*pad), after.nets.get(*pad))
        {
            (Some((old, _)), Some((new, _))) => old == new || renamed.contains(&(old, new)),
            _ => false,
        };
        pads.retain(|pad| !is_kept(pad));
        pads.sort();
        pads.dedup();
        pads.iter().for_each(|(element, pad)| cx.disconnect(element, pad));
        for (old, new) in renamed {
            if let Some(signal) = cx.find_signal(old) {
                cx.rename_signal(signal, new);
            }
        }
        update_elements(cx, &schematic, before, &after);
        for (element, pad) in pads {
            if let Some((net, _)) = after.nets.get(&(element.clone(), pad.clone())) {
                let signal = cx.signal_named(net);
                cx.connect(signal, element, pad);
            }
        }
        let is_changed = |(pad, net): &(_, &(String, u8))| before.nets.get(*pad) != Some(net);
        let classes: FxHashMap<_, _> =
            after.nets.iter().filter(is_changed).map(|(_, net)| (&net.0, net.1)).collect();
        let differs = |it: &Signal| classes.get(&it.name).is_some_and(|class| *class != it.class);
        cx.signals().update_all(&differs, &|it| it.class = classes[&it.name]);
        let nets: FxHashSet<_> = before.nets.values().map(|net| &net.0).collect();

        cx.signals().remove_all(&|it| member_count(it) == 0 && nets.contains(&it.name));
    });
}

/// The nets that are gone, each with the one that has taken all its remaining pads.
fn renamed_nets<'a>(before: &'a Demands, after: &'a Demands) -> Vec<(&'a String, &'a String)> {
    let remaining: FxHashSet<_> = after.nets.values().map(|net| &net.0).collect();
    let gone = before.nets.iter().filter(|(_, net)| !remaining.contains(&net.0));
    let mut pairs: Vec<_> =
        gone.filter_map(|(pad, old)| Some((&old.0, &after.nets.get(pad)?.0))).collect();
    pairs.sort();
    pairs.dedup();
    let runs = pairs.chunk_by(|one, other| one.0 == other.0);
    runs.filter(|run| run.len() == 1).map(|run| run[0]).collect()
}

fn update_elements(cx: &mut Context, schematic: &Design, before: &Demands, after: &Demands) {
    let is_gone = |it: &Element| {
        before.components.contains_key(&it.name) && !after.components.contains_key(&it.name)
    };
    cx.elements().remove_all(&is_gone);
    let mut changed: Vec<_> = after.components.iter().collect();
    changed.retain(|(name, new)| {
        before.components.get(*name).is_none_or(|old| old.element != new.element)
    });
    changed.sort_by(|one, other| eyrie_text::natural_cmp(one.0, other.0));
    for (name, Component { package, element: new }) in changed {
        let library = &schematic.libraries()[package.library as usize];
        cx.embed_package(Supplier::embedded(schematic, library), &new.package);
        let blank = Element { name: name.clone(), populate: true, ..Element::default() };
        let index = position(cx.elements().items(), name, |it| &it.name).unwrap_or_else(|| {
            let at = parking_place(cx.elements().items());
            cx.elements().add(Element { at, ..blank.clone() })
        });
        let old = before.components.get(name).map_or(&blank, |old| &old.element);
        cx.repackage(index, new);
        if old.value != new.value {
            cx.elements().update(index, |it| it.value.clone_from(&new.value));
        }
        for Attribute { name, value, .. } in old.attributes.iter().chain(&new.attributes) {
            let wanted = Attribute::value_in(&new.attributes, name);
            if value.is_some() && Attribute::value_in(&old.attributes, name) != wanted {
                cx.set_hidden_attribute(element_id(index), name, wanted);
            }
        }
    }
}

fn parking_place(elements: &[Element]) -> Point {
    let taken: FxHashSet<_> = elements.iter().map(|element| element.at).collect();
    let place = |n: Coord| {
        Point::new(
            (-1 - n / PARKING_ROWS).saturating_mul(PARKING_PITCH),
            n % PARKING_ROWS * PARKING_PITCH,
        )
    };
    (0..=taken.len() as Coord).map(place).find(|at| !taken.contains(at)).unwrap_or_default()
}

pub(crate) fn element_id(index: usize) -> ItemId {
    ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Element, index)
}

/// A part, in the schematic with the given index among the documents.
#[derive(Clone, Copy)]
pub(crate) struct PartAt {
    pub document: usize,
    pub module: Option<u32>,
    pub index: usize,
}

/// The part of an instance, or of an element of a consistent board.
pub(crate) fn part_of(cx: &mut Context, id: ItemId) -> Outcome<Option<PartAt>> {
    let name = cx.object(id).and_then(|seen| seen.name()).unwrap_or_default().to_owned();
    let (document, module) = match id.kind {
        Kind::Instance => (Some(cx.current()), parts::module_of(id.drawing)),
        Kind::Element => (partner(cx), None),
        _ => return Ok(None),
    };
    let Some(document) = document else { return Ok(None) };
    let design = &cx.state.documents[document].design;
    if let Some((index, _)) = parts::find(design, module, &name) {
        return Ok(Some(PartAt { document, module, index }));
    }
    if design
        .schematic()
        .is_some_and(|it| !it.modules.is_empty() && components(it).contains_key(&name))
    {
        return Err(format!("{name} belongs to a module; change it in the schematic"));
    }
    Ok(None)
}

/// The elements that stand for a part of the current schematic, and the board that has them.
pub(crate) fn elements_of(cx: &mut Context, part: PartAt) -> Option<(usize, Vec<usize>)> {
    let board = partner(cx)?;
    let elements = &cx.state.documents[board].design.board()?.elements;
    let found = board_names(cx.design(), part)
        .into_iter()
        .filter_map(|name| position(elements, &name, |it| &it.name));
    Some((board, found.collect()))
}

/// One name, or in a module one for each of its instances.
pub(crate) fn board_names(design: &Design, part: PartAt) -> Vec<String> {
    let Some(schematic) = design.schematic() else { return Vec::new() };
    if part.module.is_none() {
        return Vec::from_iter(schematic.circuit.parts.get(part.index).map(|it| it.name.clone()));
    }
    let Hierarchy { scopes, parts, .. } =
        Hierarchy::new(schematic, &SchematicLinks::new(schematic));
    let is_it = |flat: &FlatPart| {
        scopes[flat.scope as usize].module == part.module && flat.part as usize == part.index
    };
    parts.into_iter().filter(is_it).map(|flat| flat.name).collect()
}
