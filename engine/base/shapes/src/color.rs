//! EAGLE's palettes, one for a dark and one for a light background.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Theme {
    #[default]
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Color {
    /// An entry of EAGLE's palette: 0 background, 1 blue, 2 green, 3 cyan, 4 red, 5 magenta,
    /// 6 yellow, 7 grey, and 8 more for the bright ones.
    Palette(u8),
    Rgb([u8; 3]),
}

const ON_DARK: [u32; 16] = [
    0x000000, 0x3232C8, 0x32C832, 0x32C8C8, 0xC83232, 0xC832C8, 0xC8C832, 0xC8C8C8, 0x646464,
    0x0000FF, 0x00FF00, 0x00FFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0xFFFFFF,
];

const ON_LIGHT: [u32; 16] = [
    0xFFFFFF, 0x000080, 0x008000, 0x008080, 0x800000, 0x800080, 0x808000, 0x808080, 0xC0C0C0,
    0x0000FF, 0x00FF00, 0x00FFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0x000000,
];

/// Entries 16 to 31, which version 9 gives to the inner layers and (24) the outline. EAGLE's
/// own values are not published; these are told apart easily on either background.
const LATER: [u32; 16] = [
    0xD9822B, 0x2E9BD6, 0x8FAE2B, 0xB05FD6, 0xD65F8F, 0x2BAE8F, 0xA8743F, 0x6F7FE0, 0xC9A227,
    0x4FA05A, 0xE0705A, 0x5A9AA8, 0x9A7FB8, 0xB8A06F, 0x7F9AC8, 0x909090,
];

impl Color {
    pub const BACKGROUND: Self = Self::Palette(0);

    pub fn rgb(self, theme: Theme) -> [u8; 3] {
        let packed = match (self, theme) {
            (Self::Rgb(rgb), _) => return rgb,
            (Self::Palette(index @ 0..16), Theme::Dark) => ON_DARK[usize::from(index)],
            (Self::Palette(index @ 0..16), Theme::Light) => ON_LIGHT[usize::from(index)],
            (Self::Palette(index), _) => LATER[usize::from(index) % 16],
        };
        let [_, red, green, blue] = packed.to_be_bytes();
        [red, green, blue]
    }

    /// Out of 255. Layers shine through each other; only the background is opaque.
    pub fn opacity(self) -> u8 {
        if self == Self::BACKGROUND { 0xFF } else { 0xB4 }
    }

    /// What is drawn with. On white, EAGLE's grey is too pale to read in thin strokes.
    pub fn ink(self, theme: Theme) -> [u8; 3] {
        if (self, theme) == (Self::Palette(7), Theme::Light) { [0x30; 3] } else { self.rgb(theme) }
    }

    /// The ink as CSS and SVG write it.
    pub fn hex(self, theme: Theme) -> String {
        let [red, green, blue] = self.ink(theme);
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}
