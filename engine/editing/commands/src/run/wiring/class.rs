//! CLASS and VARIANT: tables that a board and its schematic share.

use eyrie_design::*;

use crate::access::Edit;
use crate::edits::{board, partner, schematic, tables};
use crate::fault::{Fault, Outcome};
use crate::model::entity::live;
use crate::model::parts;
use crate::names::position;
use crate::syntax::{Args, Number};

const HIGHEST_CLASS: i32 = 15;

pub(crate) fn class(cx: &mut Edit, args: &mut Args) -> Outcome {
    if cx.design().library().is_some() {
        return Err(cx.only_in("a board or a schematic"));
    }
    let Some(first) = args.next_word() else { return cx.needs_person("a dialog to be filled in") };
    let number = first.number().map(|it| it.integer("a net class", -HIGHEST_CLASS, HIGHEST_CLASS));
    match number.transpose()? {
        Some(number @ ..0) => clear_class(cx, number.unsigned_abs() as u8),
        Some(number) if !args.is_empty() => define_class(cx, args, number as u8),
        _ => tables::class(cx, &first.text).map(|number| cx.set().class = number),
    }
}

fn clear_class(cx: &mut Edit, number: u8) -> Outcome {
    let signals = live(board::all_signals(cx)).map(|it| it.class);
    let sheets = parts::circuit(cx.design(), None).into_iter().flat_map(|it| &it.sheets);
    if signals
        .chain(sheets.flat_map(|it| live(&it.nets)).map(|it| it.class))
        .any(|class| class == number)
    {
        return Err(fault!("net class {number} is in use"));
    }
    partner::on_both(cx, &|cx| {
        drop(tables::classes(cx).remove_all(&|class| class.number == number))
    });
    if cx.settings().class == number {
        cx.set().class = 0;
    }
    Ok(())
}

fn define_class(cx: &mut Edit, args: &mut Args, number: u8) -> Outcome {
    let (mut name, mut sizes, mut clearances) = (None, Vec::new(), Vec::new());
    while let Some(word) = args.next_word() {
        let pair = word.bare().and_then(|text| text.split_once(':'));
        match pair.and_then(|(other, size)| Number::parse(other).zip(Number::parse(size))) {
            Some((other, size)) => {
                clearances.push((
                    other.integer("the other class", 0, number.into())? as u8,
                    cx.length(size)?,
                ));
            }
            None if name.is_none() => name = Some(word.text),
            None => sizes.push(cx.length(
                word.number().filter(|_| sizes.len() < 3).ok_or_else(|| word.unexpected())?,
            )?),
        }
    }
    clearances.splice(0..0, sizes.get(1).map(|size| (number, *size)));
    partner::on_both(cx, &|cx| {
        let before = cx.design().classes().iter().take_while(|class| class.number < number).count();
        if cx.design().classes().iter().all(|class| class.number != number) {
            let span = cx.new_span();
            tables::classes(cx).insert(before, Class { span, number, ..Class::default() });
        }
        tables::classes(cx).update_all(&|class| class.number == number, &|class| {
            class.name = name.clone().unwrap_or_else(|| class.name.clone());
            class.width = sizes.first().copied().unwrap_or(class.width);
            class.drill = sizes.get(2).copied().unwrap_or(class.drill);
            for &(other, value) in &clearances {
                match class.clearances.iter_mut().find(|known| known.class == other) {
                    Some(known) => known.value = value,
                    None if value == 0 => {}
                    None => class.clearances.push(Clearance {
                        class: other,
                        value,
                        ..Clearance::default()
                    }),
                }
            }
        });
    });
    cx.set().class = number;
    Ok(())
}

pub(crate) fn variant(cx: &mut Edit, args: &mut Args) -> Outcome {
    if cx.design().library().is_some() {
        return Err(cx.only_in("a board or a schematic"));
    }
    let Some(first) = args.next_word() else { return cx.needs_person("a dialog to be filled in") };
    let signed = first
        .bare()
        .and_then(|text| text.split_at_checked(1))
        .filter(|(sign, _)| "+-".contains(sign));
    let (sign, name) = match signed {
        Some((sign, "")) => (sign, args.word("the variant's name")?.text),
        Some((sign, name)) => (sign, name.to_owned()),
        None => ("", first.text.clone()),
    };
    let defined = cx.design().variant_defs();
    let known = position(defined, &name, |it| &it.name).map(|index| defined[index].name.clone());
    match (sign, known) {
        ("-", _) if name == "*" => delete_variants(cx, &|_| true),
        ("-", Some(name)) => delete_variants(cx, &|other| same_name(other, &name)),
        ("+", Some(_)) => {}
        ("+", None) => define_variant(cx, &name)?,
        ("", known) if !args.is_empty() => {
            let name = known.unwrap_or(name);
            define_variant(cx, &name)?;
            set_variant(cx, args, &name)?;
        }
        ("", known) if known.is_some() || name.is_empty() => {
            let name = known.unwrap_or_default();
            partner::on_both(cx, &|cx| cx.document_mut().variant.clone_from(&name));
        }
        _ => return Err(Fault::unknown("assembly variant", &name)),
    }
    Ok(())
}

fn define_variant(cx: &mut Edit, name: &str) -> Outcome {
    if name.is_empty() {
        return Err("the default variant cannot be changed this way".into());
    }
    partner::on_both(cx, &|cx| {
        if position(cx.design().variant_defs(), name, |it| &it.name).is_none() {
            tables::variant_defs(cx)
                .add(VariantDef { name: name.to_owned(), ..VariantDef::default() });
        }
    });
    Ok(())
}

fn delete_variants(cx: &mut Edit, is_doomed: &dyn Fn(&str) -> bool) {
    let has = |variants: &[Variant]| variants.iter().any(|variant| is_doomed(&variant.name));
    let strip = |variants: &mut Vec<Variant>| variants.retain(|variant| !is_doomed(&variant.name));
    partner::on_both(cx, &|cx| {
        tables::variant_defs(cx).remove_all(&|variant| is_doomed(&variant.name));
        schematic::parts(cx, None)
            .update_all(&|part| has(&part.variants), &|part| strip(&mut part.variants));
        board::elements(cx).update_all(&|it| has(&it.variants), &|it| strip(&mut it.variants));
        if is_doomed(&cx.document().variant) {
            cx.document_mut().variant.clear();
        }
    });
}

fn set_variant(cx: &mut Edit, args: &mut Args, name: &str) -> Outcome {
    let part = args.word("the part")?.text;
    let populate = args.choice("the state", &[(true, "populate"), (false, "nopopulate")])?;
    let value = args.next_word().map(|word| word.text).filter(|value| !value.is_empty());
    let technology = args.next_word().map(|word| word.name());
    let variant =
        Variant { name: name.to_owned(), populate, value, technology, ..Variant::default() };
    let set = |variants: &mut Vec<Variant>| {
        variants.retain(|other| !same_name(&other.name, name));
        if !populate || variant.value.is_some() || variant.technology.is_some() {
            variants.push(variant.clone());
        }
    };
    // With a schematic, only the schematic records variants.
    let schematic =
        if cx.design().schematic().is_some() { Some(cx.current()) } else { partner::partner(cx) };
    let found = schematic.and_then(|index| Some((index, cx.lookup_in(index).part(None, &part)?.0)));
    if let Some((document, index)) = found {
        return cx.within(document, |cx| {
            let known = parts::circuit(cx.design(), None)
                .and_then(|it| parts::device_of(cx.design(), &it.parts[index]));
            if let Some((technology, known)) = variant.technology.as_ref().zip(known)
                && known.device.technologies.iter().all(|it| it.name != *technology)
            {
                return Err(fault!("{part} has no technology {technology}"));
            }
            schematic::parts(cx, None).update(index, |part| set(&mut part.variants));
            Ok(())
        });
    }
    let index = cx.lookup().element(&part).ok_or(Fault::unknown("part", &part))?;
    if variant.technology.is_some() {
        return Err("a technology can only be given in a schematic".into());
    }
    board::elements(cx).update(index, |element| set(&mut element.variants));
    Ok(())
}
