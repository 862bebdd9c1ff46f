//! The order in which EAGLE lists names.

use std::cmp::Ordering;

/// Runs of digits compare as numbers and other characters by code: `C9` comes before `C10`.
pub fn natural_cmp(a: &str, b: &str) -> Ordering {
    let (mut left, mut right) = (a.as_bytes(), b.as_bytes());
    while let (Some(x), Some(y)) = (left.first(), right.first()) {
        let order;
        if x.is_ascii_digit() && y.is_ascii_digit() {
            let (x, y) = (take_number(&mut left), take_number(&mut right));
            order = x.len().cmp(&y.len()).then_with(|| x.cmp(y));
        } else {
            order = x.cmp(y);
            (left, right) = (&left[1..], &right[1..]);
        }
        if order.is_ne() {
            return order;
        }
    }
    left.len().cmp(&right.len()).then_with(|| a.cmp(b))
}

/// Takes the digits off the front, and returns them without leading zeros.
fn take_number<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let (digits, rest) = text.split_at(text.iter().take_while(|c| c.is_ascii_digit()).count());
    *text = rest;
    &digits[digits.iter().take_while(|digit| **digit == b'0').count()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_eagle_does() {
        let sorted = "+3V3 +5V +12V +12V_MOT 7SEG C9 C10 GND GND1 J16 JP1 N$58 N17 R01 R1 R02 \
                      R99999999999999999999999 VIN V_T";
        let names: Vec<_> = sorted.split(' ').collect();
        for (i, a) in names.iter().enumerate() {
            for (j, b) in names.iter().enumerate() {
                assert_eq!(natural_cmp(a, b), i.cmp(&j), "{a} and {b}");
            }
        }
    }
}
