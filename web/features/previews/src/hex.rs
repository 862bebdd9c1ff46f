//! Bytes in hexadecimal, with their offsets and as characters.

use eyrie_kit::Bytes;
use eyrie_kit::widgets::VirtualRows;
use leptos::prelude::*;

use crate::reader::ROW_HEIGHT;

const ROW_BYTES: usize = 16;

pub fn hex(bytes: Bytes) -> AnyView {
    let count = bytes.len().div_ceil(ROW_BYTES);
    let row = Callback::new(move |index: usize| {
        let row = bytes.chunks(ROW_BYTES).nth(index).unwrap_or_default();
        let digits: String = row.iter().map(|byte| format!("{byte:02x} ")).collect();
        let shown = |byte: &u8| if (b' '..=b'~').contains(byte) { char::from(*byte) } else { '.' };
        let letters: String = row.iter().map(shown).collect();
        view! {
            <div class="preview-row is-code">
                <span class="muted">{format!("{:08x}  ", index * ROW_BYTES)}</span>
                {format!("{digits:0$} {letters}", ROW_BYTES * 3)}
            </div>
        }
        .into_any()
    });
    view! { <VirtualRows count row_height=ROW_HEIGHT row /> }.into_any()
}
