//! The order in which EAGLE paints layers.

use eyrie_design::layer;

/// What lies beneath the copper when a board is seen from above, lowest first.
const BENEATH: [u8; 16] = [24, 28, 26, 60, 58, 56, 54, 52, 22, 38, 36, 32, 30, 34, 40, 42];
const ABOVE: [u8; 28] = [
    17, 18, 43, 41, 39, 33, 29, 31, 35, 37, 45, 44, 21, 51, 50, 53, 55, 57, 59, 25, 27, 23, 46, 20,
    47, 19, 49, 48,
];

/// Every layer number, the one that is painted first at the front.
pub fn from_above() -> impl Iterator<Item = u8> {
    let copper = (layer::TOP..=layer::BOTTOM).rev();
    (61..=99).rev().chain(BENEATH).chain(copper).chain(ABOVE).chain(100..=255)
}

/// The same for a board that is turned over: the two sides trade places.
pub fn from_below() -> impl Iterator<Item = u8> {
    from_above().map(|number| match number {
        layer::TOP..=layer::BOTTOM => layer::TOP + layer::BOTTOM - number,
        21..=42 | 51..=60 if number % 2 == 1 => number + 1,
        21..=42 | 51..=60 => number - 1,
        _ => number,
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_layer_is_painted_once_from_either_side() {
        for mut order in [super::from_above().collect::<Vec<_>>(), super::from_below().collect()] {
            order.sort_unstable();
            assert_eq!(order, (1..=255).collect::<Vec<u8>>());
        }
    }
}
