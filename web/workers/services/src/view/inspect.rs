//! An object's members, read from the table that programs read.

use eyrie_objects::{Argument, CONSTANTS, DataMember, Era, LoopMember, Object, Type, Value, World};
use eyrie_protocol::view::{Inspection, MemberValue, Step};
use eyrie_shapes::ItemId;

use super::route::{Hop, Route, data_member, objects_of, read};
use super::snippet::{literal, snippet};

const LENGTHS: &str = "x y x1 y1 x2 y2 x3 y3 xc yc dx dy width radius drill diameter size isolate \
                       spacing extlength extoffset extwidth";
/// The layers that a member with a layer for its index is listed for.
const SIDES: [(&str, i32); 4] =
    [("LAYER_TOP", 1), ("LAYER_BOTTOM", 16), ("LAYER_TSTOP", 29), ("LAYER_BSTOP", 30)];
/// Loops whose length is not known without pouring or filling a polygon.
const COSTLY: [&str; 2] = ["contours", "fillings"];

pub fn inspect(world: &World, item: ItemId, steps: &[Step]) -> Result<Inspection, String> {
    let mut route = Route::to(world, item).ok_or("No loop of a program gives this object.")?;
    let mut siblings = 0;
    // A step that leads nowhere, into an empty loop, leaves the inspector where it is.
    for &step in steps {
        let Some((hop, object)) = follow(world, route.end(), step) else { break };
        if let Hop::Loop(_, all, _) = &hop {
            siblings = all.len() as u32;
        }
        route.hops.push((hop, object));
    }
    let object = route.end();
    let ty = object.object_type().ok_or("The object is missing.")?;
    let is_listed = |era| matches!(era, Era::Classic | Era::Nine);
    let mut members = Vec::new();
    for (position, member) in (0..).zip(ty.data).filter(|(_, member)| is_listed(member.era)) {
        add_data(&mut members, world, object, member, position);
    }
    members.sort_by_key(|member| !matches!(member.name.as_str(), "name" | "value"));
    let loops = (0..).zip(ty.loops).filter(|(_, member)| is_listed(member.era));
    members.extend(loops.map(|(position, member)| loop_row(world, object, member, position)));
    members.push(row(
        "ingroup()".into(),
        "Which of its points are in the group.",
        world.in_group(object).to_string(),
    ));
    let (description, code) =
        (description(world, object).unwrap_or_default(), snippet(world, &route));
    Ok(Inspection { type_name: ty.name.into(), members, siblings, description, code })
}

fn description(world: &World, object: Object) -> Option<String> {
    let ways = ["description", "deviceset", "part", "package"];
    match ways.iter().find_map(|name| read(world, object, data_member(object, name)?))? {
        Value::Text(text) => Some(text.into_owned()),
        Value::Object(inner) => description(world, inner),
        Value::Int(_) | Value::Real(_) => None,
    }
}

fn follow(world: &World, object: Object, step: Step) -> Option<(Hop, Object)> {
    let ty = object.object_type()?;
    match step {
        Step::Data(member) => {
            let member = ty.data.get(member as usize)?;
            let Value::Object(inner) = read(world, object, member)? else { return None };
            Some((Hop::Data(member), inner))
        }
        Step::Loop(member, position) => {
            let member = ty.loops.get(member as usize)?;
            let all = objects_of(world, object, member);
            let inner = *all.get(position as usize)?;
            Some((Hop::Loop(member, all, position as usize), inner))
        }
    }
}

fn row(name: String, about: &str, value: String) -> MemberValue {
    MemberValue {
        name,
        about: about.into(),
        value,
        length: None,
        meaning: String::new(),
        step: None,
    }
}

fn add_data(
    rows: &mut Vec<MemberValue>,
    world: &World,
    object: Object,
    member: &DataMember,
    position: u32,
) {
    let mut add = |name: String, argument| {
        let Ok(value) = member.get(world, object, argument) else { return };
        let mut row = row(name, member.about, literal(&value));
        match value {
            Value::Object(inner) if !inner.is_null() => row.step = Some(Step::Data(position)),
            Value::Int(number) if LENGTHS.split(' ').any(|length| length == member.name) => {
                row.length = Some(number)
            }
            Value::Int(number) => row.meaning = meaning(world, member, number).unwrap_or_default(),
            _ => {}
        }
        rows.push(row);
    };
    match member.parameter.filter(|parameter| parameter.required).map(|parameter| parameter.ty) {
        None => add(member.name.into(), Argument::None),
        Some(Type::Int) => SIDES.iter().for_each(|(name, layer)| {
            add(format!("{}[{name}]", member.name), Argument::Int(*layer))
        }),
        Some(_) => {
            let names = attribute_names(world, object).unwrap_or_default();
            names
                .iter()
                .for_each(|name| add(format!("{}[\"{name}\"]", member.name), Argument::Text(name)));
        }
    }
}

fn attribute_names(world: &World, object: Object) -> Option<Vec<String>> {
    let attributes =
        object.object_type()?.loops.iter().find(|member| member.name == "attributes")?;
    let name_of = |attribute: Object| {
        if let Value::Text(name) = read(world, attribute, data_member(attribute, "name")?)? {
            Some(name.into_owned())
        } else {
            None
        }
    };
    objects_of(world, object, attributes).into_iter().map(name_of).collect()
}

/// A layer's name, or the constant for the number in the family that the member's text names.
fn meaning(world: &World, member: &DataMember, number: i32) -> Option<String> {
    if member.name == "layer" {
        return Some(world.design()?.layer(number.try_into().ok()?)?.name.clone());
    }
    let family = member.about.strip_suffix(" constant.")?.rsplit(' ').next()?;
    let constant = CONSTANTS
        .iter()
        .find(|constant| constant.name.starts_with(family) && constant.value == number)?;
    Some(constant.name.into())
}

fn loop_row(world: &World, object: Object, member: &LoopMember, position: u32) -> MemberValue {
    let count = (!COSTLY.contains(&member.name)).then(|| objects_of(world, object, member).len());
    let ty = if let Type::Object(name) = member.ty { name } else { "" };
    let value = match count {
        Some(0) => "none".into(),
        Some(count) => format!("{count} × {ty}"),
        None => ty.into(),
    };
    let step = (count != Some(0)).then_some(Step::Loop(position, 0));
    MemberValue { step, ..row(format!("{}()", member.name), member.about, value) }
}
