//! Gerber, Excellon, DXF, G-code and placements as pictures.

use eyrie_protocol::preview::{Reply, Request, Unit};
use leptos::prelude::*;

use crate::reader::Reader;
use crate::{note, toggle};

pub fn drawing(reader: Reader) -> AnyView {
    let chosen = RwSignal::new(None);
    let assumed = RwSignal::new(None);
    let states_no_unit = Memo::new(move |_| assumed.read().is_some());
    let picture = move || {
        reader.show(&Request::Drawing(chosen.get()), move |reply| {
            let Reply::Drawing { scene, notes, assumed_unit } = reply else { return None };
            assumed.set(assumed_unit);
            Some((note(notes.join("\n")), eyrie_canvas::scene_view(scene)).into_any())
        })
    };
    (move || states_no_unit.get().then(|| units(assumed, chosen)), picture).into_any()
}

fn units(assumed: RwSignal<Option<Unit>>, chosen: RwSignal<Option<Unit>>) -> AnyView {
    let choice = |(label, unit)| {
        toggle(label, Signal::derive(move || assumed.get() == Some(unit)), move || {
            chosen.set(Some(unit))
        })
    };
    let choices = [("mm", Unit::Millimetre), ("inch", Unit::Inch), ("mil", Unit::Mil)].map(choice);
    view! {
        <div class="bar">
            <span class="muted ellipsis">"No unit is stated. Drawn in"</span>
            <div class="segmented" role="group" aria-label="Unit">{choices}</div>
        </div>
    }
    .into_any()
}
