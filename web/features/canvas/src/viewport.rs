//! The picture, and what pointers, wheels and keys do to it.

use eyrie_kit::browser::listen;
use eyrie_kit::widgets::{Icon, busy, failure, icon_button};
use eyrie_protocol::view::{Accents, Hit, Reply, Request};
use eyrie_shapes::{Bounds, Point};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, ResizeObserver, WheelEvent};

use crate::gesture::{Action, Gesture, Pixel};
use crate::overlay;
use crate::screen::Screen;
use crate::stage::{Place, Stage, Status, Tool};

/// How near, in CSS pixels, a mouse and a finger must come to what they pick.
const MOUSE_REACH: f64 = 5.0;
const FINGER_REACH: f64 = 12.0;
const ZOOM_STEP: f64 = 1.5;
const PAN_STEP: f64 = 60.0;

/// What the user did that the viewport cannot act on alone.
pub enum Intent {
    Hover(Option<Hit>),
    /// With everything under the pointer, likeliest first.
    Click(Vec<Hit>),
    DoubleClick(Option<Hit>),
    /// With whether it adds to the group.
    Box(Bounds, bool),
    Escape,
}

#[derive(Clone, Copy)]
struct Input {
    stage: Stage,
    intend: Callback<Intent>,
    gesture: StoredValue<Gesture>,
    /// The worker has not answered the last question about where the pointer is.
    is_probing: StoredValue<bool>,
    /// The ruler has one end, and the other follows the pointer until the next click.
    is_measuring: StoredValue<bool>,
}

pub fn viewport(
    stage: Stage,
    label: Signal<String>,
    accents: Signal<Accents>,
    intend: Callback<Intent>,
) -> AnyView {
    let canvas = NodeRef::<html::Canvas>::new();
    let screen = Screen::new(stage, canvas, accents);
    follow_size(stage, screen, canvas);
    let input = Input {
        stage,
        intend,
        gesture: StoredValue::default(),
        is_probing: StoredValue::new(false),
        is_measuring: StoredValue::new(false),
    };
    let pressed = move |event: PointerEvent| {
        canvas
            .get_untracked()
            .and_then(|canvas| canvas.set_pointer_capture(event.pointer_id()).ok());
        let stretches = event.button() == 0
            && (event.shift_key() || stage.tool.get_untracked() != Tool::Select);
        if event.button() < 2 {
            input.gesture.write_value().press(event.pointer_id(), pixel_of(&event), stretches);
        }
    };
    let moved = move |event: PointerEvent| {
        let action = input.gesture.write_value().moved(event.pointer_id(), pixel_of(&event));
        input.act(action, &event);
    };
    let released = move |event: PointerEvent| {
        let action = input.gesture.write_value().release(event.pointer_id(), pixel_of(&event));
        input.act(action, &event);
    };
    let left = move |_| {
        stage.pointer.set(None);
        intend.run(Intent::Hover(None));
    };
    let cover = move || match stage.status.get() {
        Status::Opening => Some(busy("Drawing…")),
        Status::Failed(cause) => Some(failed(stage, &cause)),
        Status::Empty | Status::Ready => None,
    };
    let is_busy = move || (!screen.is_sharp.get() || stage.is_changing.get()).to_string();
    view! {
        <canvas node_ref=canvas class="canvas-picture" tabindex="0" role="img" aria-label=label aria-busy=is_busy
            aria-description="Arrow keys pan, plus and minus zoom, 0 fits, Escape clears the selection."
            class:is-aiming=move || stage.tool.get() != Tool::Select
            on:pointerdown=pressed on:pointermove=moved on:pointerup=released on:pointerleave=left
            on:pointercancel=move |event| input.gesture.write_value().cancel(event.pointer_id())
            on:dblclick=move |event| input.double_click(&event)
            on:wheel=move |event| input.wheel(&event) on:keydown=move |event| input.key(&event) />
        {overlay::overlay(stage)}
        <div class="canvas-zoom">
            {icon_button(Icon::PLUS, "Zoom in", move || stage.zoom(ZOOM_STEP))}
            {icon_button(Icon::MINUS, "Zoom out", move || stage.zoom(1.0 / ZOOM_STEP))}
            {icon_button(Icon::FIT, "Zoom to fit", move || stage.fit())}
        </div>
        <div class="canvas-cover" hidden=move || stage.is_ready()>{cover}</div>
    }
    .into_any()
}

fn failed(stage: Stage, cause: &str) -> AnyView {
    view! {
        {failure("This cannot be shown", cause)}
        <button type="button" class="button" on:click=move |_| stage.retry()>"Try again"</button>
    }
    .into_any()
}

fn follow_size(stage: Stage, screen: Screen, canvas: NodeRef<html::Canvas>) {
    let measure = move || {
        let Some(canvas) = canvas.try_get_untracked().flatten() else { return };
        // A hidden pane has no size, and keeps the view that it had.
        if canvas.client_width() > 0 && canvas.client_height() > 0 {
            screen.density.set(window().device_pixel_ratio());
            stage.resize(canvas.client_width() as u32, canvas.client_height() as u32);
        }
    };
    let callback = Closure::<dyn Fn()>::new(measure).into_js_value();
    let observer = StoredValue::new_local(ResizeObserver::new(callback.unchecked_ref()).ok());
    Effect::new(move |_| {
        if let (Some(observer), Some(canvas)) = (observer.get_value(), canvas.get()) {
            observer.observe(&canvas);
        }
    });
    // Moving the window to a screen of another density changes no size in CSS pixels.
    StoredValue::new_local(listen(&window(), "resize", move |_: &web_sys::Event| measure()));
    on_cleanup(move || {
        observer.try_get_value().flatten().inspect(|observer| observer.disconnect());
    });
}

fn pixel_of(event: &MouseEvent) -> Pixel {
    (event.offset_x().into(), event.offset_y().into())
}

impl Input {
    fn act(self, action: Option<Action>, event: &PointerEvent) {
        let (stage, camera) = (self.stage, self.stage.camera.get_untracked());
        let reach =
            if event.pointer_type() == "touch" { FINGER_REACH } else { MOUSE_REACH } / camera.scale;
        let is_ruler = stage.tool.get_untracked() == Tool::Ruler;
        match action {
            Some(Action::Move { by, factor, around }) => {
                stage.move_to(camera.panned(by).zoomed(factor, around))
            }
            Some(Action::Hover(at)) => self.hover(camera.to_plane(at), reach),
            Some(Action::Click(at)) if is_ruler => {
                let at = camera.to_plane(at);
                let start = stage.stretch.get_untracked().filter(|_| self.is_measuring.get_value());
                self.is_measuring.set_value(start.is_none());
                self.measure(start.map_or(at, |(start, _)| start), at, reach, event.alt_key());
            }
            Some(Action::Click(at)) => {
                self.probe(camera.to_plane(at), reach, move |hits, _| {
                    self.intend.run(Intent::Click(hits))
                });
            }
            Some(Action::Stretch { from, to, done }) => {
                let (from, to) = (camera.to_plane(from), camera.to_plane(to));
                stage.pointer.set(Some(to));
                stage.stretch.set((!done || is_ruler).then_some((from, to)));
                self.is_measuring.set_value(false);
                if done && is_ruler {
                    self.measure(from, to, reach, event.alt_key());
                } else if done {
                    let adds = event.ctrl_key() || event.meta_key();
                    self.intend.run(Intent::Box(Bounds::between(from.into(), to.into()), adds));
                }
            }
            None => {}
        }
    }

    fn probe(self, at: Place, reach: f64, then: impl FnOnce(Vec<Hit>, Option<Point>) + 'static) {
        let request = Request::Probe(self.stage.look.get_untracked(), at.into(), reach as f32);
        self.stage.ask(&request, move |reply| match reply {
            Reply::Probed { hits, snap } => then(hits, snap),
            _ => then(Vec::new(), None),
        });
    }

    fn hover(self, at: Place, reach: f64) {
        let stage = self.stage;
        stage.pointer.set(Some(at));
        if self.is_measuring.get_value() {
            stage.stretch.update(|ends| *ends = ends.map(|(start, _)| (start, at)));
        }
        if std::mem::replace(&mut *self.is_probing.write_value(), true) {
            return;
        }
        self.probe(at, reach, move |hits, _| {
            self.is_probing.set_value(false);
            let Some(now) = stage.pointer.get_untracked() else { return };
            self.intend.run(Intent::Hover(hits.into_iter().next()));
            if now != at {
                self.hover(now, reach);
            }
        });
    }

    /// Lays the ruler. Unless `is_free`, each end then moves to a corner or centre near it.
    fn measure(self, from: Place, to: Place, reach: f64, is_free: bool) {
        let stretch = self.stage.stretch;
        stretch.set(Some((from, to)));
        for end in [from, to].into_iter().filter(|_| !is_free) {
            self.probe(end, 2.0 * reach, move |_, snap| {
                let snapped = |at: Place| snap.filter(|_| at == end).map_or(at, Place::from);
                stretch.update(|ends| *ends = ends.map(|(from, to)| (snapped(from), snapped(to))));
            });
        }
    }

    fn double_click(self, event: &MouseEvent) {
        let camera = self.stage.camera.get_untracked();
        if self.stage.tool.get_untracked() == Tool::Select {
            self.probe(
                camera.to_plane(pixel_of(event)),
                MOUSE_REACH / camera.scale,
                move |hits, _| {
                    self.intend.run(Intent::DoubleClick(
                        hits.into_iter().find(|hit| hit.leads_to.is_some()),
                    ));
                },
            );
        }
    }

    fn wheel(self, event: &WheelEvent) {
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
        // A pinch on a trackpad arrives as a wheel with Ctrl held, in much smaller steps.
        let steps = (pixels / if event.ctrl_key() { 40.0 } else { 180.0 }).clamp(-1.0, 1.0);
        let camera = self.stage.camera.get_untracked();
        self.stage.move_to(camera.zoomed(ZOOM_STEP.powf(-steps), pixel_of(event)));
    }

    fn key(self, event: &KeyboardEvent) {
        let stage = self.stage;
        let pan = |x, y| stage.move_to(stage.camera.get_untracked().panned((x, y)));
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => pan(PAN_STEP, 0.0),
            "ArrowRight" => pan(-PAN_STEP, 0.0),
            "ArrowUp" => pan(0.0, PAN_STEP),
            "ArrowDown" => pan(0.0, -PAN_STEP),
            "+" | "=" => stage.zoom(ZOOM_STEP),
            "-" => stage.zoom(1.0 / ZOOM_STEP),
            "0" | "Home" => stage.fit(),
            "Escape" if stage.tool.get_untracked() != Tool::Select => {
                stage.toggle_tool(Tool::Select)
            }
            "Escape" => self.intend.run(Intent::Escape),
            _ => return,
        }
        event.prevent_default();
    }
}
