//! The state of one canvas, and its line to the worker that paints it.

use std::sync::Arc;

use eyrie_kit::{Client, Crashed, Message, Page, browser};
use eyrie_protocol::view::{Blob, Look, Reply, Request, Source, Subject, Summary, ViewService};
use eyrie_shapes::{Bounds, Camera};
use eyrie_text::{Locale, Moment};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::unit::Unit;

/// A point of the drawing, in millimetres.
pub type Place = (f64, f64);

/// How much of the viewport a whole drawing takes.
const WHOLE: f64 = 0.92;
/// What an open panel hides of the viewport's right side, and the width below which it lies at
/// the bottom instead. `canvas.css` agrees.
const PANEL_WIDTH: u32 = 256;
const NARROW: u32 = 480;
const UNIT_PREFERENCE: &str = "canvas.unit";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Group,
    Ruler,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Find,
    Layers,
    Inspector,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Empty,
    Opening,
    Ready,
    Failed(String),
}

#[derive(Clone, Copy)]
pub struct Stage {
    pub page: Page,
    pub client: Client<ViewService>,
    pub status: RwSignal<Status>,
    /// Set anew, equal or not, each time that the worker has another scene.
    pub summary: RwSignal<Arc<Summary>>,
    /// The worker is yet to answer the latest `show`.
    pub is_changing: RwSignal<bool>,
    /// In CSS pixels.
    pub camera: RwSignal<Camera>,
    pub look: Memo<Look>,
    /// The numbers of those that show, where they are not those of the file.
    pub layers: Signal<Option<Vec<u16>>>,
    pub show_layers: Callback<Option<Vec<u16>>>,
    pub has_grid: RwSignal<bool>,
    pub unit: RwSignal<Unit>,
    pub tool: RwSignal<Tool>,
    pub panel: RwSignal<Option<Panel>>,
    pub pointer: RwSignal<Option<Place>>,
    /// The two ends of the ruler, or opposite corners of the box that is being pulled out.
    pub stretch: RwSignal<Option<(Place, Place)>>,
    /// What the camera keeps in view while the viewport is resized, until the user moves it.
    fitted: StoredValue<Option<(Bounds, f64)>>,
    subject: StoredValue<Subject>,
    /// The files that the worker has, by their keys.
    sent: StoredValue<Vec<(u32, String, Blob)>>,
    serial: StoredValue<u32>,
}

fn time_text(milliseconds: f64) -> String {
    let minutes_behind = js_sys::Date::new(&milliseconds.into()).get_timezone_offset();
    let locale = Locale::parse(&window().navigator().language().unwrap_or_default());
    Moment::new((milliseconds / 1000.0) as i32, (minutes_behind * -60.0) as i32).usual(&locale)
}

impl Stage {
    /// For the open design: a run sees the layers that its panel has switched on.
    pub fn of_design(page: Page) -> Self {
        let layers = page.watch(|state| state.designs.layers.clone());
        Self::new(page, layers.into(), Callback::new(move |it| page.send(Message::ShowLayers(it))))
    }

    /// With a choice of layers of its own.
    pub fn apart(page: Page) -> Self {
        let layers = RwSignal::new(None);
        Self::new(page, layers.into(), Callback::new(move |numbers| layers.set(numbers)))
    }

    fn new(
        page: Page,
        layers: Signal<Option<Vec<u16>>>,
        show_layers: Callback<Option<Vec<u16>>>,
    ) -> Self {
        let camera = RwSignal::new(Camera::default());
        let flipped = Memo::new(move |_| camera.read().flipped);
        let is_mil =
            browser::preference(UNIT_PREFERENCE).is_some_and(|name| name == Unit::Mil.name());
        let stage = Self {
            page,
            client: Client::new(page.files),
            status: RwSignal::new(Status::Empty),
            summary: RwSignal::default(),
            is_changing: RwSignal::new(false),
            camera,
            look: Memo::new(move |_| Look {
                theme: page.theme.get(),
                flipped: flipped.get(),
                layers: layers.get(),
            }),
            layers,
            show_layers,
            has_grid: RwSignal::new(false),
            unit: RwSignal::new(if is_mil { Unit::Mil } else { Unit::Mm }),
            tool: RwSignal::new(Tool::Select),
            panel: RwSignal::default(),
            pointer: RwSignal::default(),
            stretch: RwSignal::default(),
            fitted: StoredValue::new(None),
            subject: StoredValue::default(),
            sent: StoredValue::default(),
            serial: StoredValue::new(0),
        };
        stage.client.warm_up();
        stage.client.on_crash(move |Crashed(cause)| {
            stage.sent.set_value(Vec::new());
            stage.status.set(Status::Failed(format!("The viewer stopped: {cause}")));
        });
        stage
    }

    pub fn set_unit(self, unit: Unit) {
        browser::set_preference(UNIT_PREFERENCE, unit.name());
        self.unit.set(unit);
    }

    /// A file of the project, or other bytes under its name.
    pub fn source(self, path: &str, bytes: Option<Blob>) -> Option<Source> {
        let bytes = bytes.or_else(|| self.page.files.read(path).map(Blob))?;
        Some(Source {
            path: path.to_owned(),
            key: 0,
            bytes: Some(bytes),
            last_change: time_text(self.page.files.with(|files| files.modified_ms(path)) as f64),
        })
    }

    /// Hands the worker another subject. `then` is called once it is shown, unless a later one
    /// has been asked for by then.
    pub fn show(self, mut subject: Subject, then: impl FnOnce(&Summary) + 'static) {
        self.subject.set_value(subject.clone());
        subject.plot_time = time_text(browser::now_ms());
        let known = self.sent.get_value();
        let mut sent = Vec::new();
        let before = subject.before.as_mut().map(|(source, _)| source);
        for source in
            [subject.design.as_mut(), subject.partner.as_mut(), before].into_iter().flatten()
        {
            let Some(bytes) = source.bytes.clone() else { continue };
            match known.iter().find(|(_, path, known)| *known == bytes && *path == source.path) {
                Some((key, ..)) => (source.key, source.bytes) = (*key, None),
                None => source.key = self.next_serial(),
            }
            sent.push((source.key, source.path.clone(), bytes));
        }
        self.sent.set_value(sent);
        self.is_changing.set(true);
        let serial = self.next_serial();
        self.ask(&Request::Show(self.look.get_untracked(), Box::new(subject)), move |reply| {
            if self.serial.get_value() != serial {
                return;
            }
            match reply {
                Reply::Shown(summary) => {
                    then(&summary);
                    self.summary.set(Arc::new(summary));
                    self.status.set(Status::Ready);
                }
                Reply::Failed(cause) => self.status.set(Status::Failed(cause)),
                _ => {}
            }
            self.is_changing.set(false);
        });
    }

    /// Shows nothing, whatever the worker is still to answer.
    pub fn clear(self) {
        self.next_serial();
        self.status.set(Status::Empty);
    }

    pub fn retry(self) {
        self.status.set(Status::Opening);
        self.show(self.subject.get_value(), move |summary| self.fit_whole(summary.bounds));
    }

    fn next_serial(self) -> u32 {
        *self.serial.write_value() += 1;
        self.serial.get_value()
    }

    /// `then` is not called if the worker or the canvas is gone by the time of the answer.
    pub fn ask(self, request: &Request, then: impl FnOnce(Reply) + 'static) {
        self.ask_boxed(request, Box::new(then));
    }

    fn ask_boxed(self, request: &Request, then: Box<dyn FnOnce(Reply)>) {
        let answer = self.client.call(request);
        spawn_local(async move {
            if let (Ok(reply), false) = (answer.await, self.serial.is_disposed()) {
                then(reply);
            }
        });
    }

    pub fn is_ready(self) -> bool {
        *self.status.read() == Status::Ready
    }

    /// Brings the whole drawing into view.
    pub fn fit(self) {
        self.ask(&Request::Measure(self.look.get_untracked()), move |reply| {
            if let Reply::Bounds(bounds) = reply {
                self.fit_whole(bounds);
            }
        });
    }

    pub fn fit_whole(self, bounds: Bounds) {
        self.fit_to(bounds, WHOLE);
    }

    /// Brings a box into view, with enough around it to tell where it is.
    pub fn zoom_to(self, bounds: Bounds) {
        let longer_side = bounds.size().x.max(bounds.size().y);
        self.fit_to(bounds.grown((8.0 - longer_side / 4.0).max(0.0)), 0.8);
    }

    fn fit_to(self, bounds: Bounds, share: f64) {
        self.fitted.set_value(Some((bounds, share)));
        let camera = self.camera.get_untracked();
        let hidden = match (self.panel.get_untracked(), camera.width < NARROW) {
            (None, _) => (0, 0),
            (_, true) => (0, camera.height / 2),
            (_, false) => (PANEL_WIDTH, 0),
        };
        let free =
            Camera { width: camera.width - hidden.0, height: camera.height - hidden.1, ..camera };
        let fitted =
            Camera { width: camera.width, height: camera.height, ..free.fitted(bounds, share) };
        self.camera.set(fitted.panned((-f64::from(hidden.0) / 2.0, -f64::from(hidden.1) / 2.0)));
    }

    pub fn resize(self, width: u32, height: u32) {
        self.camera.update(|camera| (camera.width, camera.height) = (width, height));
        self.refit();
    }

    pub fn set_panel(self, panel: Option<Panel>) {
        self.panel.set(panel);
        self.refit();
    }

    fn refit(self) {
        if let Some((bounds, share)) = self.fitted.get_value() {
            self.fit_to(bounds, share);
        }
    }

    pub fn move_to(self, camera: Camera) {
        self.fitted.set_value(None);
        let Camera { width, height, .. } = self.camera.get_untracked();
        self.camera.set(Camera { width, height, ..camera });
    }

    /// The camera, if the user has moved it since it was last fitted.
    pub fn chosen_camera(self) -> Option<Camera> {
        self.fitted.read_value().is_none().then(|| self.camera.get_untracked())
    }

    pub fn zoom(self, factor: f64) {
        let camera = self.camera.get_untracked();
        self.move_to(camera.zoomed(factor, camera.to_pixel(camera.center)));
    }

    pub fn set_flipped(self, flipped: bool) {
        self.camera.write().flipped = flipped;
        self.refit();
    }

    /// Taking up the tool in hand puts it down.
    pub fn toggle_tool(self, tool: Tool) {
        self.stretch.set(None);
        self.tool.update(|held| *held = if *held == tool { Tool::Select } else { tool });
    }
}
