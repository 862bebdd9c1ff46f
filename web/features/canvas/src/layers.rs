//! The layer panel.

use eyrie_protocol::view::LayerSummary;
use eyrie_shapes::DrawingId;
use leptos::prelude::*;

use crate::controls::text_button;
use crate::stage::Stage;

type Preset = (&'static str, fn(u16) -> bool);

const FOR_BOARDS: [Preset; 5] = [
    ("Top", |number| matches!(number, 1 | 17..=21 | 25 | 51)),
    ("Bottom", |number| matches!(number, 16..=20 | 22 | 26 | 52)),
    ("Copper", |number| number <= 20),
    ("Print", |number| matches!(number, 20..=22 | 25..=28)),
    ("Masks", |number| matches!(number, 20 | 29..=32)),
];
const FOR_ANY: [Preset; 2] = [("All", |_| true), ("None", |_| false)];

pub fn layer_list(stage: Stage) -> AnyView {
    let all = Memo::new(move |_| stage.summary.read().layers.clone());
    let is_board = Memo::new(move |_| {
        matches!(stage.summary.read().drawing, Some(DrawingId::Board | DrawingId::Package(_)))
    });
    let preset = move |&(name, takes): &Preset| {
        text_button(name, move || {
            let numbers = all.get_untracked().into_iter().map(|layer| layer.number);
            stage.show_layers.run(Some(numbers.filter(|number| takes(*number)).collect()));
        })
    };
    let presets = move || {
        FOR_BOARDS.iter().filter(|_| is_board.get()).chain(&FOR_ANY).map(preset).collect_view()
    };
    let shown = Memo::new(move |_| {
        let as_saved =
            || all.read().iter().filter(|layer| layer.visible).map(|layer| layer.number).collect();
        stage.layers.get().unwrap_or_else(as_saved)
    });
    let rows = move || {
        all.get()
            .into_iter()
            .filter(|layer| layer.is_used)
            .map(|layer| row(stage, shown, layer))
            .collect_view()
    };
    view! {
        <div class="canvas-presets" role="group" aria-label="Presets">
            {text_button("As saved", move || stage.show_layers.run(None))}
            {presets}
        </div>
        <ul class="canvas-list">{rows}</ul>
    }
    .into_any()
}

fn row(stage: Stage, shown: Memo<Vec<u16>>, layer: LayerSummary) -> AnyView {
    let LayerSummary { number, name, color, fill, .. } = layer;
    let switch = move |event| {
        let mut numbers = shown.get_untracked();
        numbers.retain(|shown| *shown != number);
        numbers.extend(event_target_checked(&event).then_some(number));
        stage.show_layers.run(Some(numbers));
    };
    let only = format!("Show only {name}");
    let prefix = untrack(|| stage.summary.read().drawing.map(|_| number));
    view! {
        <li class="canvas-layer">
            <label>
                <input type="checkbox" prop:checked=move || shown.read().contains(&number) on:change=switch />
                <span class="canvas-swatch" class:is-patterned=fill != 1 style:color=move || color.hex(stage.page.theme.get()) />
                <span class="ellipsis">{name}</span>
                <span class="muted">{prefix}</span>
            </label>
            <button type="button" class="button" aria-label=only on:click=move |_| stage.show_layers.run(Some(vec![number]))>
                "Only"
            </button>
        </li>
    }
    .into_any()
}
