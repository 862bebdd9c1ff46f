//! LAYER.

use eyrie_design::*;

use crate::access::Edit;
use crate::fault::{Fault, Outcome};
use crate::model::{object, standard};
use crate::names;
use crate::syntax::{Args, Word};

pub(crate) fn layer(cx: &mut Edit, args: &mut Args) -> Outcome {
    let is_quiet = args.next_if(|word| (word.text == "??").then_some(())).is_some();
    let Some(first) = args.next_word() else { return cx.needs_person("a layer to be chosen") };
    if let Some(doomed) = first.negated() {
        return delete_layer(cx, &doomed.text)
            .or_else(|cause| if is_quiet { Ok(()) } else { Err(cause) });
    }
    // The number and the name may come in either order.
    let name = match first.number() {
        Some(number) => args.next_word().map(|name| (number, name.text)),
        None => args.next_if(Word::number).map(|number| (number, first.text.clone())),
    };
    let Some((number, name)) = name else { return cx.choose_layer(&first.text) };
    let number = number.integer("a layer's number", 1, 255)? as u8;
    names::check(&name.replace(' ', "_"))?;
    let plain =
        Layer { number, color: 7, fill: 1, visible: true, active: true, ..Layer::default() };
    let layer = Layer { name, ..standard::layer(number).unwrap_or(plain) };
    cx.define_layer(layer.clone());
    cx.set_layer(number, |it| &mut it.name, layer.name);
    if number >= 100 {
        cx.set_layer(number, |it| &mut it.active, true);
    }
    cx.document_mut().layer = number;
    Ok(())
}

fn delete_layer(cx: &mut Edit, name: &str) -> Outcome {
    let number = cx.find_layer(name).ok_or_else(|| Fault::unknown("layer", name))?;
    if standard::layer(number).is_some() {
        return Err(fault!("layer {number} is predefined and cannot be deleted"));
    }
    if layers_in_use(cx.document().design()).contains(&number) {
        return Err(fault!("layer {number} is not empty"));
    }
    cx.edit(|design| Some(&mut design.layers)).remove_all(&|layer| layer.number == number);
    Ok(())
}

fn layers_in_use(design: &Design) -> Vec<u8> {
    let mut used = Vec::new();
    for drawing in object::drawings(design) {
        object::walk(design, drawing, &mut |_, seen| used.extend(seen.layer()));
    }
    for library in design.libraries() {
        let packages = library.packages.iter().map(|package| &package.figures);
        used.extend(
            packages
                .chain(library.symbols.iter().map(|symbol| &symbol.figures))
                .flat_map(Figures::layers),
        );
    }
    used
}
