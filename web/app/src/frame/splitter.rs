//! The movable line between two panes.

use eyrie_kit::browser::{preference, set_preference};
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

const LEAST: f64 = 8.0;
const MOST: f64 = 92.0;
const KEY_STEP: f64 = 2.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Across,
    Down,
}

/// The first pane's share of their parent, in per cent.
#[derive(Clone, Copy)]
pub struct Split {
    name: &'static str,
    axis: Axis,
    usual: f64,
    share: RwSignal<f64>,
}

impl Split {
    pub fn new(name: &'static str, axis: Axis, usual: f64) -> Self {
        let kept = preference(&format!("split.{name}")).and_then(|text| text.parse::<u32>().ok());
        let share = kept.map_or(usual, |tenths| (f64::from(tenths) / 10.0).clamp(LEAST, MOST));
        Self { name, axis, usual, share: RwSignal::new(share) }
    }

    /// For the parent.
    pub fn style(self) -> String {
        format!("--share: {}%", self.share.get())
    }

    fn set(self, share: f64) {
        let tenths = (share.clamp(LEAST, MOST) * 10.0) as u32;
        self.share.set(f64::from(tenths) / 10.0);
        set_preference(&format!("split.{}", self.name), &tenths.to_string());
    }

    fn drag(self, event: &PointerEvent) {
        let line = event_target::<Element>(event);
        let parent = line.parent_element().filter(|_| line.has_pointer_capture(event.pointer_id()));
        let Some(whole) = parent.map(|parent| parent.get_bounding_client_rect()) else { return };
        self.set(
            100.0
                * match self.axis {
                    Axis::Across => (f64::from(event.client_x()) - whole.left()) / whole.width(),
                    Axis::Down => (f64::from(event.client_y()) - whole.top()) / whole.height(),
                },
        );
    }

    fn press(self, event: &KeyboardEvent) {
        let share = self.share.get_untracked();
        self.set(match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => share - KEY_STEP,
            "ArrowRight" | "ArrowDown" => share + KEY_STEP,
            "Enter" => self.usual,
            _ => return,
        });
        event.prevent_default();
    }

    pub fn splitter(self, label: &'static str) -> AnyView {
        let grab = |event: PointerEvent| {
            event.prevent_default();
            drop(event_target::<Element>(&event).set_pointer_capture(event.pointer_id()));
        };
        view! {
            <div class="splitter" role="separator" tabindex="0" aria-label=label
                aria-orientation=if self.axis == Axis::Across { "vertical" } else { "horizontal" }
                aria-valuenow=move || (self.share.get() as u32).to_string()
                on:pointerdown=grab
                on:pointermove=move |event| self.drag(&event)
                on:dblclick=move |_| self.set(self.usual)
                on:keydown=move |event| self.press(&event)></div>
        }
        .into_any()
    }
}
