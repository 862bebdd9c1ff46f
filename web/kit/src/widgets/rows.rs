//! A list of any length, of which only the rows in sight exist.

use leptos::html;
use leptos::prelude::*;

/// Browsers cap an element's height; beyond this, a pixel of scrolling moves further.
const MAX_HEIGHT: f64 = 8_000_000.0;
/// Rows that are kept on either side of those in sight. Short lists are thus whole, for
/// selecting, searching and screen readers, and their rows may be of any height.
const MARGIN: usize = 100;

#[component]
pub fn VirtualRows(
    #[prop(into)] count: Signal<usize>,
    /// In pixels; the rows' style must agree.
    row_height: f64,
    /// Builds the row with an index. It is built again when a signal that it reads changes.
    row: Callback<usize, AnyView>,
    /// Stays at the end while rows are added, unless the user has scrolled away from it.
    #[prop(optional)]
    follow: bool,
) -> AnyView {
    let scroller = NodeRef::<html::Div>::new();
    let top = RwSignal::new(0.0);
    let is_at_end = StoredValue::new(true);
    let height = move || (count.get() as f64 * row_height).min(MAX_HEIGHT);
    let in_sight = move || scroller.get().map_or(0.0, |list| f64::from(list.client_height()));
    // The distance from the first row to the top of the view, were the list not capped.
    let offset = move || {
        let whole = count.get() as f64 * row_height;
        let scale = (whole - in_sight()) / (height() - in_sight()).max(1.0);
        top.get() * scale.max(1.0)
    };
    let shown = Memo::new(move |_| {
        let first = ((offset() / row_height) as usize).min(count.get());
        let last = first + (in_sight() / row_height) as usize + MARGIN;
        first.saturating_sub(MARGIN)..last.min(count.get())
    });
    let scrolled = move |_| {
        let Some(list) = scroller.get_untracked() else { return };
        let position = f64::from(list.scroll_top());
        let below = f64::from(list.scroll_height() - list.client_height()) - position;
        if below < row_height || position < top.get_untracked() {
            is_at_end.set_value(below < row_height);
        }
        top.set(position);
    };
    Effect::new(move |_| {
        count.track();
        if follow && is_at_end.get_value() {
            request_animation_frame(move || {
                let list = scroller.try_get_untracked().flatten();
                list.inspect(|list| list.set_scroll_top(list.scroll_height()));
            });
        }
    });
    let is_whole = move || count.get() <= MARGIN;
    let shift = move || top.get() - offset() + shown.read().start as f64 * row_height;
    view! {
        <div class="virtual-rows" class:is-whole=is_whole tabindex="0" node_ref=scroller on:scroll=scrolled>
            <div style:height=move || if is_whole() { "auto".to_owned() } else { format!("{}px", height() as i64) }>
                <div style:transform=move || format!("translateY({}px)", shift() as i64)>
                    <For each=move || shown.get() key=|index| *index
                        children=move |index| move || row.run(index) />
                </div>
            </div>
        </div>
    }
    .into_any()
}
