use crate::Fault;
use crate::memory::{self, Claim};

/// An array without an end: reading past the last element gives the default, writing grows it.
#[derive(Debug)]
pub struct Array<T> {
    items: Vec<T>,
    claim: Claim,
}

impl<T> Default for Array<T> {
    fn default() -> Self {
        Self { items: Vec::new(), claim: Claim::default() }
    }
}

/// The inner loop's forms, which never allocate.
impl<T: Clone + Default> Array<T> {
    #[inline(always)]
    pub(crate) fn existing(&self, index: i32) -> Option<&T> {
        self.items.get(index as usize)
    }

    /// `None` for a negative index.
    #[inline(always)]
    pub(crate) fn copied(&self, index: i32) -> Option<T> {
        self.existing(index).cloned().or_else(|| (index >= 0).then(T::default))
    }

    /// False if the array would have to grow, or to fill a gap.
    #[inline(always)]
    pub(crate) fn set_within_capacity(&mut self, index: i32, item: T) -> bool {
        let length = self.items.len();
        if let Some(place) = self.items.get_mut(index as usize) {
            *place = item;
        } else if index as usize == length && length < self.items.capacity() {
            self.items.push(item);
        } else {
            return false;
        }
        true
    }
}

impl<T: Clone + Default> Array<T> {
    /// The elements up to the highest one that was written.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// `None` stands for the default value past the end.
    #[inline(always)]
    pub fn peek(&self, index: i32) -> Result<Option<&T>, Fault> {
        match self.items.get(index as usize) {
            None if index < 0 => Err(Fault::NegativeArrayIndex(index)),
            found => Ok(found),
        }
    }

    #[inline(always)]
    pub fn get(&self, index: i32) -> Result<T, Fault> {
        Ok(self.peek(index)?.cloned().unwrap_or_default())
    }

    #[inline(always)]
    pub fn at(&mut self, index: i32) -> Result<&mut T, Fault> {
        if index as usize >= self.items.len() {
            self.reach(index)?;
        }
        Ok(&mut self.items[index as usize])
    }

    /// The first `count` elements, made if they are not there yet.
    pub fn first(&mut self, count: usize) -> Result<&mut [T], Fault> {
        if count > self.items.len() {
            self.reserve(count)?;
            self.items.resize(count, T::default());
        }
        Ok(&mut self.items[..count])
    }

    pub fn push(&mut self, item: T) -> Result<(), Fault> {
        self.reserve(self.items.len() + 1)?;
        self.items.push(item);
        Ok(())
    }

    pub fn clear(&mut self) {
        self.items.clear();
    }

    /// Replaces the whole contents.
    pub fn fill(&mut self, items: impl IntoIterator<Item = T>) -> Result<(), Fault> {
        self.clear();
        items.into_iter().try_for_each(|item| {
            // The items may be strings that are made as they are asked for.
            memory::check(0)?;
            self.push(item)
        })
    }

    #[inline(never)]
    fn reach(&mut self, index: i32) -> Result<(), Fault> {
        let Ok(index) = usize::try_from(index) else {
            return Err(Fault::NegativeArrayIndex(index));
        };
        if index == self.items.len() {
            return self.push(T::default());
        }
        self.first(index + 1).map(drop)
    }

    #[inline]
    fn reserve(&mut self, count: usize) -> Result<(), Fault> {
        if count > self.items.capacity() {
            let capacity = memory::grown(self.items.capacity(), count.max(4), size_of::<T>())?;
            let more = capacity - self.items.len();
            self.items.try_reserve_exact(more).map_err(|_| Fault::OutOfMemory)?;
            self.claim = Claim::new(capacity * size_of::<T>());
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writing_grows_and_reading_does_not() {
        let mut array = Array::<i32>::default();
        assert_eq!(array.get(7), Ok(0));
        *array.at(2).unwrap() = 5;
        assert_eq!(array.items(), [0, 0, 5]);
    }

    #[test]
    fn impossible_indices_are_faults() {
        let mut array = Array::<f64>::default();
        assert_eq!(array.get(-1), Err(Fault::NegativeArrayIndex(-1)));
        assert_eq!(array.at(-2), Err(Fault::NegativeArrayIndex(-2)));
        assert_eq!(array.at(i32::MAX), Err(Fault::OutOfMemory));
    }
}
