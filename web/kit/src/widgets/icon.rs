//! The one icon set: strokes on a grid of 16.

use leptos::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Icon(&'static str);

#[rustfmt::skip]
impl Icon {
    pub const BOARD: Self = Self("M2 2h12v12H2zM2 6h3l3 3h2M14 5h-3M10 9a1 1 0 1 0 2 0a1 1 0 1 0-2 0M5 14v-3");
    pub const BOOK: Self = Self("M8 4C6.5 2.7 4 2.5 2 3v9.5c2-.5 4.5-.3 6 1c1.5-1.3 4-1.5 6-1V3c-2-.5-4.5-.3-6 1v9.5");
    pub const BUG: Self = Self("M5 6h6v4a3 3 0 0 1-6 0zM6 6V5a2 2 0 0 1 4 0v1M2 9h3M11 9h3M3 4.5L5 6.5M13 4.5l-2 2M3 13.5l2.3-2M13 13.5l-2.3-2");
    pub const CHECK: Self = Self("M3 8.5l3.5 3.5L13 4.5");
    pub const CHEVRON_DOWN: Self = Self("M4 6l4 4l4-4");
    pub const CHEVRON_LEFT: Self = Self("M10 4L6 8l4 4");
    pub const CHEVRON_RIGHT: Self = Self("M6 4l4 4l-4 4");
    pub const CHEVRON_UP: Self = Self("M4 10l4-4l4 4");
    pub const CLOSE: Self = Self("M4 4l8 8M12 4l-8 8");
    pub const CODE: Self = Self("M5 4.5L1.5 8L5 11.5M11 4.5L14.5 8L11 11.5M9 3L7 13");
    pub const COMPARE: Self = Self("M5 2v6M2 5h6M9 12h5M12.5 2.5l-9 11");
    pub const COPY: Self = Self("M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1");
    pub const DOWNLOAD: Self = Self("M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11");
    pub const ERROR: Self = Self("M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8M6 6l4 4M10 6l-4 4");
    pub const EXTERNAL: Self = Self("M9.5 2.5h4v4M13.5 2.5l-6 6M11.5 9.5v4h-9v-9h4");
    pub const EYE: Self = Self("M1.5 8Q8 0 14.5 8Q8 16 1.5 8M6.5 8a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0");
    pub const FILE: Self = Self("M3.5 1.5H9L12.5 5v9.5h-9zM9 1.5V5h3.5");
    pub const FILE_PLUS: Self = Self("M3.5 1.5H9L12.5 5v9.5h-9zM8 7v4M6 9h4");
    pub const FIT: Self = Self("M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5");
    pub const FLIP: Self = Self("M8 1.5v13M5.5 4.5l-4 7h4zM10.5 4.5l4 7h-4z");
    pub const FOLDER: Self = Self("M1.5 3H6l1.5 2h7v8h-13z");
    pub const FOLDER_PLUS: Self = Self("M1.5 3H6l1.5 2h7v8h-13zM8 7.2v3.6M6.2 9h3.6");
    pub const GRID: Self = Self("M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z");
    pub const GROUP: Self = Self("M2 4V2h2M7 2h2M12 2h2v2M14 7v2M14 12v2h-2M9 14H7M4 14H2v-2M2 9V7");
    pub const HINT: Self = Self("M6 11.5c0-2-2-2.5-2-5.5a4 4 0 0 1 8 0c0 3-2 3.5-2 5.5zM6.5 14h3");
    pub const INFO: Self = Self("M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8M8 7.5V11M8 5v.1");
    pub const LATTICE: Self = Self("M5.5 2v12M10.5 2v12M2 5.5h12M2 10.5h12");
    pub const LAYERS: Self = Self("M8 2l6 3.2L8 8.4L2 5.2zM2 8.2l6 3.2l6-3.2M2 11l6 3.2l6-3.2");
    pub const LIBRARY: Self = Self("M4.5 2h7v12h-7zM2 5h2.5M2 8h2.5M2 11h2.5M11.5 5H14M11.5 8H14M11.5 11H14");
    pub const LINK: Self = Self("M6 10l4-4M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1");
    pub const LIST: Self = Self("M5.5 4H14M5.5 8H14M5.5 12H14M2.5 4h.1M2.5 8h.1M2.5 12h.1");
    pub const MINUS: Self = Self("M3 8h10");
    pub const MOON: Self = Self("M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.6 4.6 0 0 0 7 7z");
    pub const MORE: Self = Self("M3 8h.6M7.7 8h.6M12.4 8h.6");
    pub const PAUSE: Self = Self("M5.5 3v10M10.5 3v10");
    pub const PENCIL: Self = Self("M2.5 13.5l.7-3.2L11 2.5L13.5 5l-7.8 7.8zM9.5 4L12 6.5");
    pub const PLAY: Self = Self("M4.5 2.5L13 8l-8.5 5.5z");
    pub const PLUS: Self = Self("M8 3v10M3 8h10");
    pub const POUR: Self = Self("M8 2c2.5 3 4.3 5 4.3 7.7a4.3 4.3 0 0 1-8.6 0C3.7 7 5.5 5 8 2z");
    pub const REDO: Self = Self("M10.5 3l3 3l-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3");
    pub const RULER: Self = Self("M1.5 11L11 1.5L14.5 5L5 14.5zM4.5 8L6 9.5M6.7 5.8l1 1M9 3.5L10.5 5");
    pub const SCHEMATIC: Self = Self("M1 8h3M12 8h3M4 3l8 5l-8 5z");
    pub const SEARCH: Self = Self("M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M10.3 10.3L14 14");
    pub const STEP_INTO: Self = Self("M8 2v7M5 6.5l3 3l3-3M7.5 13h1");
    pub const STEP_OUT: Self = Self("M8 9.5v-7M5 5l3-3l3 3M7.5 13h1");
    pub const STEP_OVER: Self = Self("M2 8.5a6 6 0 0 1 11.5-1.5M14 3.5V7.5h-4M7.5 12.5h1");
    pub const STOP: Self = Self("M3.5 3.5h9v9h-9z");
    pub const SUN: Self = Self("M5.3 8a2.7 2.7 0 1 0 5.4 0a2.7 2.7 0 1 0-5.4 0M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7");
    pub const TABLE: Self = Self("M2 3h12v10H2zM2 6.5h12M6.5 3v10");
    pub const TERMINAL: Self = Self("M3 4.5L6.5 8L3 11.5M8.5 12H13");
    pub const TRASH: Self = Self("M2.5 4h11M6 4V2h4v2M4 4l.6 10h6.8L12 4M6.7 7v4M9.3 7v4");
    pub const UNDO: Self = Self("M5.5 3l-3 3l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7");
    pub const UPLOAD: Self = Self("M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11");
    pub const WARNING: Self = Self("M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1");
}

/// Hidden from screen readers: name the control that holds it.
pub fn icon(icon: Icon) -> AnyView {
    view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=icon.0 /></svg> }
        .into_any()
}

/// A button that shows only an icon. `label` is its name and its tooltip.
pub fn icon_button(symbol: Icon, label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    fn build(symbol: Icon, label: String, action: Box<dyn Fn()>) -> AnyView {
        let title = label.clone();
        view! {
            <button type="button" class="icon-button" aria-label=label title=title on:click=move |_| action()>
                {icon(symbol)}
            </button>
        }
        .into_any()
    }
    build(symbol, label.into(), Box::new(action))
}
