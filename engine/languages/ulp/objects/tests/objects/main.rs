//! What needs no program. The members' values are tested by programs, in `eyrie-runtime`.

#![cfg(test)]

use std::collections::BTreeSet;
use std::sync::Arc;

use eyrie_design::Design;
use eyrie_objects::{Argument, CONSTANTS, CONTEXTS, Object, TYPES, Type, Value, World};

const SAMPLES: [(&str, &str); 3] = [
    ("/a.brd", include_str!("../../../../../../public/samples/blinker.brd")),
    ("/a.sch", include_str!("../../../../../../public/samples/blinker.sch")),
    ("/a.lbr", include_str!("../../../../../../public/samples/blinker.lbr")),
];

fn open(path: &str, xml: &str) -> (World, Object) {
    let world = World::new(path, Arc::new(Design::parse(xml).expect("the design is valid")));
    let root = CONTEXTS.iter().find_map(|context| context.root(&world));
    (world, root.expect("every design has a context"))
}

fn get<'w>(world: &'w World, object: Object, name: &str) -> Value<'w> {
    let member = object.object_type().and_then(|ty| ty.data.iter().find(|it| it.name == name));
    member.expect("it is a member").get(world, object, Argument::None).expect("it has a value")
}

fn each(world: &World, object: Object, name: &str) -> impl Iterator<Item = Object> {
    let member = object.object_type().and_then(|ty| ty.loops.iter().find(|it| it.name == name));
    let cursor = member.expect("it is a member").start(world, object, Argument::None);
    let mut cursor = cursor.expect("the loop starts");
    std::iter::from_fn(move || cursor.next(world))
}

/// Visits the objects below one, the first few of each loop, and checks the type of each value.
fn walk(world: &World, object: Object, depth: u32, visit: &mut dyn FnMut(Object)) {
    let Some(ty) = object.object_type() else { return };
    visit(object);
    let mut children = Vec::new();
    for member in ty.data {
        match (member.ty, member.get(world, object, Argument::None)) {
            (Type::Int, Ok(Value::Int(_)))
            | (Type::Real, Ok(Value::Real(_)))
            | (Type::String, Ok(Value::Text(_)))
            | (_, Err(_)) => {}
            (Type::Object(_), Ok(Value::Object(child))) => children.push((member.ty, child)),
            (_, Ok(value)) => panic!("{}.{} gives {value:?}", ty.name, member.name),
        }
    }
    for member in ty.loops.iter().filter(|member| member.ty != Type::Object("UL_POLYPOUR")) {
        let mut cursor = member.start(world, object, Argument::None).unwrap_or_default();
        children
            .extend(std::iter::from_fn(|| cursor.next(world)).take(2).map(|it| (member.ty, it)));
    }
    for (declared, child) in children {
        assert!(child.object_type().is_none_or(|actual| Type::Object(actual.name) == declared));
        if depth > 0 {
            walk(world, child, depth - 1, visit);
        }
    }
}

#[test]
fn names_are_unique_and_types_are_known() {
    let mut names = BTreeSet::new();
    assert!(CONSTANTS.iter().all(|constant| names.insert(constant.name)));
    for ty in TYPES {
        let data = ty.data.iter().map(|member| (member.name, member.ty));
        let mut names = BTreeSet::new();
        for (name, result) in data.chain(ty.loops.iter().map(|member| (member.name, member.ty))) {
            assert!(names.insert(name), "{}.{name} is declared twice", ty.name);
            if let Type::Object(result) = result {
                assert!(TYPES.iter().any(|known| known.name == result), "{result} is unknown");
            }
        }
    }
}

#[test]
fn values_have_their_declared_types_and_items_lead_back_to_their_objects() {
    for (path, xml) in SAMPLES {
        let (world, root) = open(path, xml);
        let mut items = 0;
        walk(&world, root, 4, &mut |object| {
            if let Some(item) = object.item(&world) {
                assert_eq!(world.object(item).and_then(|found| found.item(&world)), Some(item));
                items += 1;
            }
        });
        assert!(items > 20, "{path} has only {items} items");
    }
}

#[test]
fn visiting_every_contact_of_every_element_allocates_nothing_per_object() {
    let allocations = |count: usize| {
        let element = |number| {
            format!(
                r#"<element name="R{number}" library="l" package="P" x="{number}" y="0" rot="MR30"/>"#
            )
        };
        let elements: String = (0..count).map(element).collect();
        let (world, board) = open(
            "/a.brd",
            &format!(
                r#"<eagle><drawing><board><libraries><library name="l"><packages><package name="P">
            <pad name="2" x="1" y="0" drill="1"/><smd name="1" x="0" y="0" dx="1" dy="1" layer="1"/>
            </package></packages></library></libraries><elements>{elements}</elements></board></drawing></eagle>"#
            ),
        );
        // This links the board, which happens once for a design.
        each(&world, board, "elements").next().map(|first| get(&world, first, "package"));
        let mut visited = 0;
        let counted = allocation_counter::measure(|| {
            for element in each(&world, board, "elements") {
                let Value::Object(package) = get(&world, element, "package") else { continue };
                for contact in each(&world, package, "contacts") {
                    for member in ["name", "x", "y", "signal", "pad", "smd"] {
                        std::hint::black_box(get(&world, contact, member));
                    }
                    visited += 1;
                }
            }
        });
        assert_eq!(visited, 2 * count);
        counted.count_total
    };
    assert_eq!(allocations(2000), allocations(2));
    assert!(size_of::<Object>() <= 56);
}
