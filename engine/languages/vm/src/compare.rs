//! Compares bytes eight at a time. The standard way is a call, which in wasm takes them one by one.

use std::cmp::Ordering;

#[inline(always)]
pub(crate) fn order(a: &[u8], b: &[u8]) -> Ordering {
    let (mut left, mut right) = (a, b);
    while let (Some((x, after_x)), Some((y, after_y))) =
        (left.split_first_chunk(), right.split_first_chunk())
    {
        if u64::from_ne_bytes(*x) != u64::from_ne_bytes(*y) {
            return u64::from_be_bytes(*x).cmp(&u64::from_be_bytes(*y));
        }
        (left, right) = (after_x, after_y);
    }
    while let ([x, after_x @ ..], [y, after_y @ ..]) = (left, right) {
        if x != y {
            return x.cmp(y);
        }
        (left, right) = (after_x, after_y);
    }
    a.len().cmp(&b.len())
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_order_wherever_the_difference_lies() {
        let text = "abcdefghijklmnopqrs".as_bytes();
        let changed = |at: usize, byte| [&text[..at], &[byte], &text[at + 1..]].concat();
        let mut all: Vec<Vec<u8>> = (0..=text.len()).map(|end| text[..end].to_vec()).collect();
        all.extend((0..text.len()).flat_map(|at| [changed(at, 1), changed(at, 200)]));
        for a in &all {
            for b in &all {
                assert_eq!(super::order(a, b), a.cmp(b), "{a:?} and {b:?}");
            }
        }
    }
}
