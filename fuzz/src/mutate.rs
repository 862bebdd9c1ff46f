//! Mutations that tend to leave text well-formed.

use fastrand::Rng;

const NUMBERS: [&str; 14] = [
    "0",
    "-1",
    "1",
    "255",
    "256",
    "360",
    "6710",
    "-6710",
    "65536",
    "2147483647",
    "-2147483648",
    "1e300",
    "0.000001",
    "359.9999",
];

/// A few changes: a number becomes an extreme, or a word or a line is dropped or copied.
pub fn mutate(input: &[u8], seed: u64) -> Vec<u8> {
    let (mut random, mut bytes) = (Rng::with_seed(seed), input.to_vec());
    for _ in 0..random.usize(1..5) {
        let belongs: fn(&u8) -> bool = match random.u8(..4) {
            0 | 1 => |byte| byte.is_ascii_digit() || *byte == b'.',
            2 => |byte| byte.is_ascii_alphanumeric() || *byte == b'_',
            _ => |byte| *byte != b'\n',
        };
        let [Some(old), Some(other)] = [(); 2].map(|()| pick(&bytes, belongs, &mut random)) else {
            continue;
        };
        let new = match random.u8(..8) {
            _ if !belongs(&b'a') => NUMBERS[random.usize(..NUMBERS.len())].into(),
            0 => Vec::new(),
            _ => bytes[other].to_vec(),
        };
        bytes.splice(old, new);
    }
    bytes
}

/// A run of bytes that belong together, at or after a random place.
fn pick(
    bytes: &[u8],
    belongs: fn(&u8) -> bool,
    random: &mut Rng,
) -> Option<std::ops::Range<usize>> {
    let from = random.usize(..=bytes.len());
    let inside = from + bytes[from..].iter().position(belongs)?;
    let before = bytes[..inside].iter().rev().take_while(|byte| belongs(byte)).count();
    Some(inside - before..inside + bytes[inside..].iter().take_while(|byte| belongs(byte)).count())
}
