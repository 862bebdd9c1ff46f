//! Keeps the `<canvas>` in step with the camera.
//!
//! Each animation frame only copies two bitmaps: the worker's latest picture, and beneath it a
//! small one of the whole drawing for wherever the first does not reach.

use eyrie_protocol::view::{Accents, Frame, Reply, Request};
use eyrie_shapes::{Camera, Color};
use js_sys::Uint8ClampedArray;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::stage::Stage;

/// The longer side of the picture of the whole drawing.
const OVERVIEW_PIXELS: u32 = 1024;

/// A picture from the worker, and the camera that it was taken with.
struct Bitmap {
    context: CanvasRenderingContext2d,
    camera: Camera,
}

#[derive(Default)]
struct State {
    visible: Option<CanvasRenderingContext2d>,
    detail: Option<Bitmap>,
    overview: Option<Bitmap>,
    /// The frame that the page wants, in device pixels.
    wanted: Frame,
    is_detail_stale: bool,
    is_overview_stale: bool,
    is_painting: bool,
    is_frame_requested: bool,
    /// Counts the drawings, so that a late picture of the last one is not shown for the next.
    drawing: u32,
}

#[derive(Clone, Copy)]
pub struct Screen {
    stage: Stage,
    state: StoredValue<State, LocalStorage>,
    /// Whether the canvas shows the worker's picture for the present camera and scene.
    pub is_sharp: RwSignal<bool>,
    pub density: RwSignal<f64>,
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    let options = js_sys::Object::new();
    js_sys::Reflect::set(&options, &"alpha".into(), &false.into()).ok()?;
    Some(canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into())
}

fn resize(context: &CanvasRenderingContext2d, camera: Camera) -> Option<()> {
    let canvas = context.canvas()?;
    if (canvas.width(), canvas.height()) != (camera.width, camera.height) {
        canvas.set_width(camera.width);
        canvas.set_height(camera.height);
    }
    Some(())
}

impl Screen {
    pub fn new(
        stage: Stage,
        canvas: NodeRef<leptos::html::Canvas>,
        accents: Signal<Accents>,
    ) -> Self {
        let state = StoredValue::new_local(State::default());
        let density = RwSignal::new(window().device_pixel_ratio());
        let screen = Self { stage, state, is_sharp: RwSignal::new(false), density };
        Effect::new(move |_| {
            state.write_value().visible = canvas.get().and_then(|canvas| context_of(&canvas))
        });
        let is_ready = Memo::new(move |_| stage.is_ready());
        let drawing = Memo::new(move |_| (is_ready.get(), stage.summary.read().drawing));
        Effect::new(move |_| {
            drawing.track();
            let mut state = state.write_value();
            (state.detail, state.overview) = (None, None);
            state.drawing += 1;
        });
        Effect::new(move |_| {
            let grid = stage.summary.read().grid;
            drawing.track();
            let mut state = state.write_value();
            (state.wanted.look, state.wanted.accents) = (stage.look.get(), accents.get());
            state.wanted.grid = stage.has_grid.get().then_some(grid);
            state.is_overview_stale = true;
            drop(state);
            screen.invalidate();
        });
        Effect::new(move |_| {
            let (camera, density) = (stage.camera.get(), density.get());
            state.update_value(|state| {
                (state.wanted.camera, state.wanted.density) = (camera.denser(density), density)
            });
            screen.invalidate();
        });
        screen
    }

    fn invalidate(self) {
        self.state.write_value().is_detail_stale = true;
        if self.is_sharp.get_untracked() {
            self.is_sharp.set(false);
        }
        self.request_frame();
        // Later in this turn the other half of a change, camera or scene, may follow.
        queue_microtask(move || self.order_picture().unwrap_or_default());
    }

    fn request_frame(self) {
        if !std::mem::replace(&mut self.state.write_value().is_frame_requested, true) {
            request_animation_frame(move || self.compose().unwrap_or_default());
        }
    }

    /// Asks the worker for what is most wanted, one picture at a time.
    fn order_picture(self) -> Option<()> {
        let mut state = self.state.try_write_value()?;
        let camera = state.wanted.camera;
        if state.is_painting
            || camera.width == 0
            || camera.height == 0
            || !untrack(|| self.stage.is_ready())
        {
            return None;
        }
        // Without any overview, a long drag would show bare background until it ends.
        let needs_overview = state.detail.is_some() && state.overview.is_none();
        let is_overview = state.is_overview_stale && (needs_overview || !state.is_detail_stale);
        let stale =
            if is_overview { &mut state.is_overview_stale } else { &mut state.is_detail_stale };
        std::mem::take(stale).then_some(())?;
        let mut frame = state.wanted.clone();
        if is_overview {
            let whole = Camera { width: OVERVIEW_PIXELS, height: OVERVIEW_PIXELS, ..camera };
            let camera = whole.fitted(self.stage.summary.read_untracked().bounds, 0.98);
            frame = Frame { camera, density: 1.0, grid: None, ..frame };
        }
        state.is_painting = true;
        let (camera, drawing) = (frame.camera, state.drawing);
        let answer = self.stage.client.call_for_attachment(&Request::Paint(Box::new(frame)));
        spawn_local(async move {
            let answer = answer.await;
            let Some(mut state) = self.state.try_write_value() else { return };
            state.is_painting = false;
            if let (Ok((Reply::Painted, pixels)), true) = (answer, state.drawing == drawing) {
                let slot = if is_overview { &mut state.overview } else { &mut state.detail };
                *slot = Bitmap::new(slot.take(), camera, pixels);
            }
            drop(state);
            self.request_frame();
            self.order_picture();
        });
        Some(())
    }

    fn compose(self) -> Option<()> {
        let mut state = self.state.try_write_value()?;
        state.is_frame_requested = false;
        let (context, camera) = (state.visible.as_ref()?, state.wanted.camera);
        resize(context, camera)?;
        let is_current = state.detail.as_ref().is_some_and(|detail| detail.camera == camera);
        if !state
            .detail
            .as_ref()
            .is_some_and(|detail| detail.camera.bounds().encloses(camera.bounds()))
        {
            context.set_fill_style_str(&Color::BACKGROUND.hex(state.wanted.look.theme));
            context.fill_rect(0.0, 0.0, camera.width.into(), camera.height.into());
            state.overview.as_ref().and_then(|overview| overview.draw(context, camera));
        }
        state.detail.as_ref()?.draw(context, camera)?;
        if is_current
            && !state.is_detail_stale
            && !state.is_painting
            && !self.is_sharp.get_untracked()
        {
            self.is_sharp.set(true);
        }
        Some(())
    }
}

impl Bitmap {
    fn new(old: Option<Self>, camera: Camera, pixels: JsValue) -> Option<Self> {
        let fresh = || context_of(&document().create_element("canvas").ok()?.unchecked_into());
        let context = old.map(|old| old.context).or_else(fresh)?;
        resize(&context, camera)?;
        let pixels: Uint8ClampedArray = pixels.unchecked_into();
        let image = ImageData::new_with_js_u8_clamped_array(&pixels, camera.width).ok()?;
        context.put_image_data(&image, 0.0, 0.0).ok()?;
        Some(Self { context, camera })
    }

    /// Draws the picture where `camera` sees what it shows.
    fn draw(&self, onto: &CanvasRenderingContext2d, camera: Camera) -> Option<()> {
        let (across, down) =
            (camera.scale_x() / self.camera.scale_x(), camera.scale / self.camera.scale);
        let (x, y) = camera.to_pixel(self.camera.to_plane((0.0, 0.0)));
        // Whole pixels and no smoothing make this a plain copy, even without a graphics card.
        onto.set_image_smoothing_enabled(false);
        onto.set_transform(across, 0.0, 0.0, down, x.round(), y.round()).ok()?;
        onto.draw_image_with_html_canvas_element(&self.context.canvas()?, 0.0, 0.0).ok()?;
        onto.reset_transform().ok()
    }
}
