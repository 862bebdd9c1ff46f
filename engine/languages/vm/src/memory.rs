//! Counts the bytes in strings and arrays, so that a runaway program gets an error, not a crash.
//!
//! The count is kept per thread because strings are shared and freed far from any machine.

use std::cell::Cell;

use crate::Fault;

pub const LIMIT: usize = 512 << 20;

thread_local! {
    static USED: Cell<usize> = const { Cell::new(0) };
}

/// Fails if this many more bytes would pass the limit. Ask before building anything large.
pub fn check(bytes: usize) -> Result<(), Fault> {
    if USED.get().saturating_add(bytes) > LIMIT { Err(Fault::OutOfMemory) } else { Ok(()) }
}

/// The capacity to grow to: double, for amortised appends, but never past the limit.
pub(crate) fn grown(capacity: usize, needed: usize, item_size: usize) -> Result<usize, Fault> {
    let most = capacity + LIMIT.saturating_sub(USED.get()) / item_size;
    if needed > most {
        return Err(Fault::OutOfMemory);
    }
    Ok(needed.max((capacity * 2).min(needed + (most - needed) / 2)))
}

/// A share of the count, given back when dropped.
#[derive(Debug, Default)]
pub(crate) struct Claim(usize);

impl Claim {
    pub fn new(bytes: usize) -> Self {
        USED.set(USED.get() + bytes);
        Self(bytes)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        USED.set(USED.get() - self.0);
    }
}
