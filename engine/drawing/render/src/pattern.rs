//! EAGLE's sixteen fill styles, as tiles of eight by eight dots.

pub const SOLID: u8 = 1;
pub const TILE: usize = 8;

/// Whether the dot in column `x` and row `y` (downwards) is set.
pub fn is_set(fill: u8, x: usize, y: usize) -> bool {
    let (x, y) = (x % TILE, y % TILE);
    let (slash, backslash) = ((x + y) % TILE, (x + TILE - y) % TILE);
    match fill {
        0 => false,
        2 => y % 4 < 2,
        3 => slash == 0,
        4 => slash < 3,
        5 => backslash < 3,
        6 => backslash == 0,
        7 => x % 4 == 0 || y % 4 == 0,
        8 => slash == 0 || backslash == 0,
        9 => slash % 2 == 0,
        10 => x % 4 == 0 && y % 4 == 0 && slash == 0,
        11 => y % 2 == 0 && slash % 4 == 0,
        12..=15 => usize::from(fill - 12) == x % 2 + y % 2 * 2,
        _ => true,
    }
}
