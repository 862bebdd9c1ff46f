//! Strings that index by character in O(1), append in amortised O(1) and copy in O(1).

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use crate::memory::{self, Claim};
use crate::{Fault, compare};

const SHORT: usize = 15;

/// A ULP string. It never holds a zero character: one ends it, as in C.
///
/// Short ASCII text, which most names and values are, needs no allocation.
#[derive(Clone, Default)]
pub struct Str {
    /// Text padded with zeros, then its length. All zero while `long` is in use.
    short: [u8; SHORT + 1],
    long: Option<Rc<Long>>,
}

struct Long {
    text: String,
    /// In characters. It equals the length in bytes exactly when the text is ASCII.
    length: usize,
    /// Where each character starts. Made when text that is not ASCII is first indexed.
    starts: OnceCell<Vec<u32>>,
    claim: Claim,
}

impl Long {
    fn new(text: String) -> Self {
        let claim = Claim::new(text.capacity() + size_of::<Self>());
        Self { length: text.chars().count(), text, starts: OnceCell::new(), claim }
    }

    fn is_ascii(&self) -> bool {
        self.length == self.text.len()
    }

    fn starts(&self) -> &[u32] {
        self.starts.get_or_init(|| self.text.char_indices().map(|(at, _)| at as u32).collect())
    }

    fn offset(&self, index: usize) -> usize {
        if index >= self.length {
            self.text.len()
        } else if self.is_ascii() {
            index
        } else {
            self.starts()[index] as usize
        }
    }

    fn reserve(&mut self, more: usize) -> Result<(), Fault> {
        let needed = self.text.len() + more;
        if needed > self.text.capacity() {
            let capacity = memory::grown(self.text.capacity(), needed, 1)?;
            let more = capacity - self.text.len();
            self.text.try_reserve_exact(more).map_err(|_| Fault::OutOfMemory)?;
            self.claim = Claim::new(capacity + size_of::<Self>());
        }
        Ok(())
    }

    fn push(&mut self, tail: &str, length: usize) -> Result<(), Fault> {
        self.reserve(tail.len())?;
        let end = self.text.len();
        if let Some(starts) = self.starts.get_mut() {
            starts.extend(tail.char_indices().map(|(at, _)| (end + at) as u32));
        }
        self.text.push_str(tail);
        self.length += length;
        Ok(())
    }
}

impl Str {
    pub fn as_str(&self) -> &str {
        match &self.long {
            Some(long) => &long.text,
            None => std::str::from_utf8(self.as_bytes()).unwrap_or_default(),
        }
    }

    /// The text as UTF-8. Quicker than [`Self::as_str`].
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.long {
            Some(long) => long.text.as_bytes(),
            None => &self.short[..self.short_length()],
        }
    }

    /// In characters.
    #[inline]
    pub fn len(&self) -> usize {
        self.long.as_ref().map_or(self.short_length(), |long| long.length)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The byte at which a character starts, or the end of the text.
    pub fn offset(&self, index: usize) -> usize {
        self.long.as_ref().map_or(index.min(self.short_length()), |long| long.offset(index))
    }

    /// The index of the character that starts at this byte.
    pub fn index_at(&self, offset: usize) -> usize {
        match &self.long {
            Some(long) if !long.is_ascii() => {
                long.starts().partition_point(|&start| (start as usize) < offset)
            }
            _ => offset,
        }
    }

    /// The character's code, or 0 past the end.
    pub fn code_at(&self, index: i32) -> Result<i32, Fault> {
        let index = usize::try_from(index).map_err(|_| Fault::NegativeStringIndex(index))?;
        Ok(self.as_str()[self.offset(index)..].chars().next().map_or(0, |letter| letter as i32))
    }

    /// Zero cuts the string, and writing just past the end appends. Further out lies behind the
    /// zero that ends the string, so nothing changes.
    pub fn set_code(&mut self, index: i32, code: i32) -> Result<(), Fault> {
        let index = usize::try_from(index).map_err(|_| Fault::NegativeStringIndex(index))?;
        match index.cmp(&self.len()) {
            Ordering::Greater => Ok(()),
            Ordering::Equal => self.push_code(code),
            Ordering::Less if code == 0 => self.truncate(index),
            Ordering::Less if self.long.is_none() && (1..128).contains(&code) => {
                self.short[index] = code as u8;
                Ok(())
            }
            Ordering::Less => {
                let letter = Self::character(code);
                let long = self.own(0)?;
                let old = long.offset(index)..long.offset(index + 1);
                if old.len() != letter.len_utf8() {
                    long.reserve(letter.len_utf8())?;
                    long.starts.take();
                }
                long.text.replace_range(old, letter.encode_utf8(&mut [0; 4]));
                Ok(())
            }
        }
    }

    pub fn push_code(&mut self, code: i32) -> Result<(), Fault> {
        if !self.push_short(code) && code != 0 {
            self.own(4)?.push(Self::character(code).encode_utf8(&mut [0; 4]), 1)?;
        }
        Ok(())
    }

    pub fn append(&mut self, tail: &Self) -> Result<(), Fault> {
        let (length, more) = (self.short_length(), tail.short_length());
        if self.long.is_none() && tail.long.is_none() && length + more <= SHORT {
            // The tail's length byte is shifted out, or lands on the byte that is set below.
            let joined =
                u128::from_le_bytes(self.short) | u128::from_le_bytes(tail.short) << (8 * length);
            self.short = joined.to_le_bytes();
            self.short[SHORT] = (length + more) as u8;
        } else if self.is_empty() {
            self.clone_from(tail);
        } else if !tail.is_empty() {
            let text = tail.as_str();
            self.own(text.len())?.push(text, tail.len())?;
        }
        Ok(())
    }

    /// The character that a number stands for. Negative bytes are read as unsigned.
    pub fn character(code: i32) -> char {
        let code = if (-128..0).contains(&code) { code + 256 } else { code };
        char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    fn truncate(&mut self, length: usize) -> Result<(), Fault> {
        let end = self.offset(length);
        match self.long.as_mut().and_then(Rc::get_mut) {
            Some(long) => {
                long.text.truncate(end);
                long.length = length;
                if let Some(starts) = long.starts.get_mut() {
                    starts.truncate(length);
                }
            }
            None => {
                memory::check(end)?;
                *self = Self::from(&self.as_str()[..end]);
            }
        }
        Ok(())
    }

    #[inline]
    fn short_length(&self) -> usize {
        usize::from(self.short[SHORT]) & SHORT
    }

    /// The text in a buffer that no other string shares.
    fn own(&mut self, spare: usize) -> Result<&mut Long, Fault> {
        if self.long.as_ref().is_none_or(|long| Rc::strong_count(long) > 1) {
            let old = self.as_str();
            let capacity = (old.len() + spare).max(48);
            memory::check(capacity)?;
            let mut text = String::with_capacity(capacity);
            text.push_str(old);
            *self = Self::long(text);
        }
        self.long.as_mut().and_then(Rc::get_mut).ok_or(Fault::OutOfMemory)
    }

    fn long(text: String) -> Self {
        Self { short: [0; SHORT + 1], long: Some(Rc::new(Long::new(text))) }
    }
}

/// The inner loop's forms, which never allocate or free.
impl Str {
    /// `None` for a negative index, and for text that is not ASCII.
    #[inline(always)]
    pub(crate) fn ascii_at(&self, index: i32) -> Option<i32> {
        let bytes = match &self.long {
            None => &self.short[..SHORT],
            Some(long) if long.is_ascii() => long.text.as_bytes(),
            Some(_) => return None,
        };
        bytes.get(index as usize).map(|&byte| byte.into()).or((index >= 0).then_some(0))
    }

    /// False if the longer text would not be short.
    #[inline(always)]
    pub(crate) fn push_short(&mut self, code: i32) -> bool {
        let length = self.short_length();
        let fits = self.long.is_none() && length < SHORT && (1..128).contains(&code);
        if fits {
            self.short[length] = code as u8;
            self.short[SHORT] += 1;
        }
        fits
    }

    /// Makes way for [`Self::fill`]. False if this string is the last to hold its buffer.
    #[inline(always)]
    pub(crate) fn let_go(&mut self) -> bool {
        match self.long.take() {
            Some(long) if Rc::strong_count(&long) == 1 => {
                std::mem::forget(self.long.replace(long));
                false
            }
            _ => true,
        }
    }

    /// Assigns to a string that holds no buffer.
    #[inline(always)]
    pub(crate) fn fill(&mut self, text: Self) {
        debug_assert!(self.long.is_none());
        std::mem::forget(std::mem::replace(self, text));
    }
}

impl From<&str> for Str {
    fn from(text: &str) -> Self {
        if text.len() <= SHORT && text.bytes().all(|byte| (1..128).contains(&byte)) {
            let mut short = [0; SHORT + 1];
            short[..text.len()].copy_from_slice(text.as_bytes());
            short[SHORT] = text.len() as u8;
            return Self { short, long: None };
        }
        Self::long(text[..text.find('\0').unwrap_or(text.len())].to_owned())
    }
}

impl From<String> for Str {
    fn from(text: String) -> Self {
        if text.len() <= SHORT || text.contains('\0') { text[..].into() } else { Self::long(text) }
    }
}

impl PartialEq for Str {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        match (&self.long, &other.long) {
            (None, None) => u128::from_le_bytes(self.short) == u128::from_le_bytes(other.short),
            _ => {
                let (a, b) = (self.as_bytes(), other.as_bytes());
                a.len() == b.len() && compare::order(a, b).is_eq()
            }
        }
    }
}

impl Eq for Str {}

impl Ord for Str {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.long, &other.long) {
            (None, None) => u128::from_be_bytes(self.short).cmp(&u128::from_be_bytes(other.short)),
            _ => compare::order(self.as_bytes(), other.as_bytes()),
        }
    }
}

impl PartialOrd for Str {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

impl fmt::Debug for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}
