//! The frame around every dialog: it moves, resizes and keeps the focus.

use std::rc::Rc;

use eyrie_kit::browser::listen;
use eyrie_kit::page;
use eyrie_kit::widgets::{Icon, icon_button};
use gloo_timers::callback::Timeout;
use leptos::html;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use crate::keyboard::{focus_end, focus_start, is, press_hotkey};
use crate::layout::Axis;
use crate::stack::IsTopmost;

/// This much of the title bar stays in the viewport, in pixels.
const HANDLE: f64 = 48.0;
const SMALLEST: [f64; 2] = [180.0, 100.0];
const KEY_STEP: f64 = 24.0;
/// By then pictures and rich text have their size.
const LAID_OUT_MS: u32 = 250;

pub struct Window {
    pub title: String,
    /// A message box: its text describes it, and hotkeys work without Alt.
    pub is_message: bool,
    pub is_busy: Signal<bool>,
    /// Enter, where the focused widget has no use for it.
    pub on_enter: Rc<dyn Fn()>,
    /// Escape, or the close box.
    pub on_close: Rc<dyn Fn()>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Grip {
    Move,
    Resize,
}

/// What the contents give up for lack of room. `dialogs.css` knows these by their numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    #[default]
    Roomy = 0,
    /// Lists, texts and fields give up their usual size.
    Tight = 1,
    /// So do the gaps.
    Cramped = 2,
}

#[derive(Clone, Copy)]
struct Frame {
    element: NodeRef<html::Div>,
    /// Without them, the window is centred and as large as its contents.
    corner: RwSignal<Option<[f64; 2]>>,
    size: RwSignal<Option<[f64; 2]>>,
    /// Across, and down.
    fit: RwSignal<[Fit; 2]>,
    /// The corner or the size, less the pointer's position, when a drag began.
    drag: StoredValue<Option<(Grip, [f64; 2])>>,
}

impl Frame {
    fn element(self) -> Option<Element> {
        self.element.try_get_untracked().flatten().map(Into::into)
    }

    fn measure(self, grip: Grip) -> [f64; 2] {
        let Some(bounds) = self.element().map(|element| element.get_bounding_client_rect()) else {
            return [0.0; 2];
        };
        if grip == Grip::Move {
            [bounds.x(), bounds.y()]
        } else {
            [bounds.width(), bounds.height()]
        }
    }

    fn adjust(self, grip: Grip, [x, y]: [f64; 2]) {
        if grip == Grip::Resize {
            self.corner.set(Some(self.measure(Grip::Move)));
            self.size.set(Some([x.max(SMALLEST[0]), y.max(SMALLEST[1])]));
            return self.fit.update(|fit| *fit = fit.map(|fit| fit.max(Fit::Tight)));
        }
        let Some(root) = document().document_element() else { return };
        let [width, _] = self.measure(Grip::Resize);
        let x = x.min(f64::from(root.client_width()) - HANDLE).max(3.0 * HANDLE - width);
        self.corner.set(Some([x, y.min(f64::from(root.client_height()) - HANDLE).max(0.0)]));
    }

    fn grab(self, grip: Grip, event: &PointerEvent) {
        let target: Element = event_target(event);
        if event.button() == 0 && !is(&target, "button, button *") {
            let [x, y] = self.measure(grip);
            let offset = [x - f64::from(event.client_x()), y - f64::from(event.client_y())];
            self.drag.set_value(Some((grip, offset)));
            target.set_pointer_capture(event.pointer_id()).unwrap_or_default();
            event.prevent_default();
        }
    }

    fn follow(self, event: &PointerEvent) {
        if let Some((grip, [x, y])) = self.drag.try_get_value().flatten() {
            self.adjust(grip, [x + f64::from(event.client_x()), y + f64::from(event.client_y())]);
        }
    }

    /// Whether the key was an arrow, which moves the window or with Shift resizes it.
    fn nudge(self, event: &KeyboardEvent) -> bool {
        let (across, down) = match event.key().as_str() {
            "ArrowLeft" => (-KEY_STEP, 0.0),
            "ArrowRight" => (KEY_STEP, 0.0),
            "ArrowUp" => (0.0, -KEY_STEP),
            "ArrowDown" => (0.0, KEY_STEP),
            _ => return false,
        };
        let grip = if event.shift_key() { Grip::Resize } else { Grip::Move };
        let [x, y] = self.measure(grip);
        self.adjust(grip, [x + across, y + down]);
        true
    }

    /// Goes a step further in each frame, until all is in sight or nothing more can give way.
    fn tighten_if_cut_off(self) {
        let body = self.element().and_then(|window| window.query_selector(".dlg-body").ok()?);
        let Some(body) = body.filter(|_| self.size.read_untracked().is_none()) else { return };
        let next = |fit, is_cut_off| match (fit, is_cut_off) {
            (fit, false) => fit,
            (Fit::Roomy, true) => Fit::Tight,
            (_, true) => Fit::Cramped,
        };
        let [across, down] = self.fit.get_untracked();
        let fit = [
            next(across, body.scroll_width() > body.client_width()),
            next(down, body.scroll_height() > body.client_height()),
        ];
        if fit != [across, down] {
            self.fit.set(fit);
            request_animation_frame(move || self.tighten_if_cut_off());
        }
    }

    fn fit_along(self, axis: Axis) -> Option<u8> {
        Some(self.fit.get()[axis as usize]).filter(|fit| *fit != Fit::Roomy).map(|fit| fit as u8)
    }

    fn style(self) -> String {
        let corner =
            self.corner.get().map(|[x, y]| format!("position:fixed;left:{x}px;top:{y}px;"));
        let size = self.size.get().map(|[x, y]| format!("width:{x}px;height:{y}px"));
        corner.unwrap_or_default() + &size.unwrap_or_default()
    }
}

pub fn window(window: Window, body: AnyView) -> AnyView {
    let Window { title, is_message, is_busy, on_enter, on_close } = window;
    let (IsTopmost(is_topmost), page) = (expect_context(), page());
    let frame = Frame {
        element: NodeRef::new(),
        corner: RwSignal::default(),
        size: RwSignal::default(),
        fit: RwSignal::default(),
        drag: StoredValue::default(),
    };
    frame.element.on_load(move |element| {
        focus_start(&element);
        request_animation_frame(move || frame.tighten_if_cut_off());
        Timeout::new(LAID_OUT_MS, move || frame.tighten_if_cut_off()).forget();
    });
    let close = Rc::clone(&on_close);
    let keys = listen(&leptos::prelude::window(), "keydown", move |event: &KeyboardEvent| {
        let Some(element) = frame.element().filter(|_| is_topmost.get_untracked()) else { return };
        let target: Element = event_target(event);
        let is_inside = element.contains(Some(&target));
        let is_elsewhere = !is_inside && !is(&target, "body");
        match event.key().as_str() {
            _ if event.default_prevented() || event.is_composing() || event.meta_key() => return,
            "Tab" if !is_inside && !is(&target, "dialog *") => {
                focus_end(&element, event.shift_key())
            }
            _ if is_elsewhere => return,
            _ if event.ctrl_key() && event.alt_key() && frame.nudge(event) => {}
            _ if event.ctrl_key() => return,
            "Escape" => close(),
            "Enter" if !is(&target, "button, a, textarea") => on_enter(),
            _ if (event.alt_key() || is_message) && press_hotkey(&element, event) => {}
            _ => return,
        }
        event.prevent_default();
    });
    StoredValue::new_local(keys);
    let guard = move |wraps_to_last: bool| {
        let wrap =
            move |_| drop(frame.element().inspect(|window| focus_end(window, wraps_to_last)));
        view! { <span class="dlg-guard" tabindex="0" on:focus=wrap></span> }
    };
    let label = if title.trim().is_empty() { "Dialog".to_owned() } else { title.clone() };
    view! {
        <div class="dlg-window" role="dialog" tabindex="-1" node_ref=frame.element aria-label=label
            aria-describedby=is_message.then_some("dlg-message")
            aria-busy=move || is_busy.get().then_some("true")
            inert=move || !is_topmost.get()
            data-narrow=move || frame.fit_along(Axis::Across) data-short=move || frame.fit_along(Axis::Down)
            style=move || frame.style()
            on:pointermove=move |event| frame.follow(&event)
            on:lostpointercapture=move |_| frame.drag.set_value(None)>
            {guard(true)}
            <div class="dlg-body">{body}</div>
            <div class="dlg-title" title="Ctrl+Alt+arrows move the dialog, and with Shift resize it"
                on:pointerdown=move |event| frame.grab(Grip::Move, &event)>
                <h2 class="ellipsis">{title}</h2>
                <span class="spinner"></span>
                {icon_button(Icon::STOP, "End the program", move || page.send(eyrie_kit::Message::Stop))}
                {icon_button(Icon::CLOSE, "Dismiss", move || on_close())}
            </div>
            <div class="dlg-resize" on:pointerdown=move |event| frame.grab(Grip::Resize, &event)></div>
            {guard(false)}
        </div>
    }
    .into_any()
}
