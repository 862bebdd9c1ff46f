//! The ruler and the selection box, drawn over the picture.

use leptos::prelude::*;

use crate::stage::{Place, Stage, Tool};
use crate::unit::{Unit, fixed};

pub fn overlay(stage: Stage) -> AnyView {
    let is_ruler = move || stage.tool.get() == Tool::Ruler;
    let path = move || {
        let Some((from, to)) = stage.stretch.get() else { return String::new() };
        let camera = stage.camera.get();
        let [(x1, y1), (x2, y2)] =
            [from, to].map(|end| camera.to_pixel(end)).map(|(x, y)| (x as i64, y as i64));
        if is_ruler() {
            format!("M{x1} {y1}m-6 0h12m-6-6v12m0-6L{x2} {y2}m-6 0h12m-6-6v12")
        } else {
            format!("M{x1} {y1}H{x2}V{y2}H{x1}z")
        }
    };
    let reading = move || {
        let ends = stage.stretch.get().filter(|_| is_ruler());
        ends.map(|(from, to)| reading(from, to, stage.unit.get()))
    };
    view! {
        <svg class="canvas-overlay" class:is-box=move || !is_ruler() aria-hidden="true"><path d=path /></svg>
        <output class="canvas-reading" aria-label="Ruler" hidden=move || !is_ruler()>
            {move || reading().unwrap_or_else(|| "Click two points. Hold Alt not to snap.".into())}
        </output>
    }
    .into_any()
}

fn reading(from: Place, to: Place, unit: Unit) -> String {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let angle = fixed(dy.atan2(dx).to_degrees().rem_euclid(360.0), 1);
    format!(
        "{}   Δx {}   Δy {}   {angle}°",
        unit.length(dx.hypot(dy)),
        unit.number(dx),
        unit.number(dy)
    )
}
