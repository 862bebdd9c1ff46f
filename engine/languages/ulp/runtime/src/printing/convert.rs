//! Lays out values as C's `printf` does. Widths count characters, not bytes.

use std::fmt::Write;
use std::iter::repeat_n;

use eyrie_vm::{Bank, Fault, Str, memory};

use super::format::{Count, Piece, Specifier, Wanted, pieces};
use crate::call::Call;

/// For widths and precisions.
const MAX_FIELD: usize = 1 << 24;
/// A real has no more decimals than this that are not zero.
const EXACT_DECIMALS: usize = 1100;

/// Argument `first` is the format.
pub(super) fn render(call: &Call, first: usize, out: &mut String) -> Result<(), Fault> {
    let format = call.text(first);
    let format = format.as_str();
    let mut next = first + 1;
    for piece in pieces(format) {
        let mut specifier = match piece {
            Piece::Text(text) => {
                out.push_str(text);
                continue;
            }
            Piece::Specifier(specifier) => specifier,
        };
        let range = specifier.range.clone();
        let mut take = |wanted| {
            next += 1;
            check(call, next - 1, wanted, &format[range.clone()]).map(|()| next - 1)
        };
        let mut count = |count| match count {
            Count::Absent => Ok(None),
            Count::Given(number) => Ok(Some(i64::from(number))),
            Count::Argument => take(Wanted::Int).map(|at| Some(call.int(at).into())),
        };
        let (width, precision) =
            (count(specifier.width)?.unwrap_or(0), count(specifier.precision)?);
        let precision = precision.filter(|precision| *precision >= 0);
        if width.abs().max(precision.unwrap_or(0)) > MAX_FIELD as i64 {
            let message = format!("a field in a format is limited to {MAX_FIELD} characters");
            return Err(Fault::Other(message));
        }
        specifier.left |= width < 0;
        let (width, precision) = (width.unsigned_abs() as usize, precision.map(|it| it as usize));
        let (argument, field) = (take(specifier.wanted())?, Field { specifier, width, precision });
        match field.specifier.conversion {
            b's' => field.text(&call.text(argument), out)?,
            b'c' => field.padded(1, out, |out| out.push(Str::character(call.int(argument)))),
            b'e' | b'E' | b'f' | b'g' | b'G' => field.real(call.real(argument), out),
            _ => field.int(call.int(argument), out),
        }
        if out.len() > MAX_FIELD {
            memory::check(out.len())?;
        }
    }
    if next < call.count() {
        return Err(Fault::Other("format mismatch: more arguments than specifiers".to_owned()));
    }
    Ok(())
}

#[inline]
fn check(call: &Call, argument: usize, wanted: Wanted, specifier: &str) -> Result<(), Fault> {
    let (bank, wanted) = match wanted {
        Wanted::Int => (Bank::Int, "an int"),
        Wanted::Real => (Bank::Real, "a real"),
        Wanted::String => (Bank::Text, "a string"),
    };
    let found = match (argument < call.count()).then(|| call.bank(argument)) {
        Some(found) if found == bank => return Ok(()),
        None => "missing",
        Some(Bank::Int) => "an int",
        Some(Bank::Real) => "a real",
        Some(Bank::Text) => "a string",
        Some(_) => "an object",
    };
    let position = argument + 1;
    Err(Fault::Other(format!(
        "format mismatch: '{specifier}' needs {wanted}, but argument {position} is {found}"
    )))
}

struct Field {
    specifier: Specifier,
    width: usize,
    precision: Option<usize>,
}

impl Field {
    fn padded(&self, length: usize, out: &mut String, write: impl FnOnce(&mut String)) {
        let padding = self.width.saturating_sub(length);
        let (before, after) = if self.specifier.left { (0, padding) } else { (padding, 0) };
        out.extend(repeat_n(' ', before));
        write(out);
        out.extend(repeat_n(' ', after));
    }

    fn text(&self, text: &Str, out: &mut String) -> Result<(), Fault> {
        let length = text.len().min(self.precision.unwrap_or(usize::MAX));
        let shown = &text.as_str()[..text.offset(length)];
        memory::check(out.len() + shown.len())?;
        self.padded(length, out, |out| out.push_str(shown));
        Ok(())
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        match self.specifier {
            _ if is_negative => "-",
            Specifier { plus: true, .. } => "+",
            Specifier { space: true, .. } => " ",
            _ => "",
        }
    }

    /// Pads the number that was written from `start` on. Zeros go in at `digits`, if allowed.
    fn pad_number(&self, start: usize, digits: Option<usize>, out: &mut String) {
        let padding = self.width.saturating_sub(out.len() - start);
        match digits.filter(|_| self.specifier.zeros) {
            _ if padding == 0 => {}
            _ if self.specifier.left => out.extend(repeat_n(' ', padding)),
            Some(digits) => out.insert_str(digits, &"0".repeat(padding)),
            None => out.insert_str(start, &" ".repeat(padding)),
        }
    }

    fn int(&self, value: i32, out: &mut String) {
        let Specifier { conversion, alternate, .. } = self.specifier;
        let start = out.len();
        out.push_str(match conversion {
            b'd' | b'i' => self.sign(value < 0),
            b'x' if alternate && value != 0 => "0x",
            b'X' if alternate && value != 0 => "0X",
            _ => "",
        });
        let digits = out.len();
        // Writing to a string cannot fail.
        match conversion {
            _ if value == 0 && self.precision == Some(0) => {}
            b'd' | b'i' => push_decimal(value.unsigned_abs().into(), 0, out),
            b'o' => drop(write!(out, "{value:o}")),
            b'x' => drop(write!(out, "{value:x}")),
            b'X' => drop(write!(out, "{value:X}")),
            _ => push_decimal((value as u32).into(), 0, out),
        }
        let octal_mark = conversion == b'o' && alternate && !out[digits..].starts_with('0');
        let zeros =
            self.precision.unwrap_or(0).saturating_sub(out.len() - digits).max(octal_mark.into());
        if zeros > 0 {
            out.insert_str(digits, &"0".repeat(zeros));
        }
        self.pad_number(start, self.precision.is_none().then_some(digits), out);
    }

    fn real(&self, value: f64, out: &mut String) {
        let Specifier { conversion, alternate, .. } = self.specifier;
        let start = out.len();
        // Unlike C, EAGLE writes no sign for a negative zero.
        out.push_str(self.sign(value < 0.0));
        let (digits, size, precision) = (out.len(), value.abs(), self.precision.unwrap_or(6));
        match conversion {
            _ if value.is_nan() => out.push_str("nan"),
            _ if value.is_infinite() => out.push_str("inf"),
            b'f' => push_fixed(size, precision, out),
            b'e' | b'E' => push_scientific(size, precision, out),
            _ => push_general(size, precision.max(1), alternate, out),
        }
        if alternate && value.is_finite() && !out[digits..].contains('.') {
            out.insert(out[digits..].find('e').map_or(out.len(), |at| digits + at), '.');
        }
        if conversion.is_ascii_uppercase() {
            out[digits..].make_ascii_uppercase();
        }
        self.pad_number(start, value.is_finite().then_some(digits), out);
    }
}

/// Writes the number with a point before its last `decimals` digits, of which there are at most 19.
fn push_decimal(mut number: u64, decimals: usize, out: &mut String) {
    let (mut buffer, mut at) = ([b'0'; 21], 21);
    let point = buffer.len() - decimals;
    while number > 0 || at >= point {
        at -= 1;
        buffer[at] += (number % 10) as u8;
        number /= 10;
    }
    out.extend(buffer[at..point].iter().map(|digit| char::from(digit & 127)));
    if decimals > 0 {
        out.push('.');
        out.extend(buffer[point..].iter().map(|digit| char::from(digit & 127)));
    }
}

fn push_fixed(size: f64, decimals: usize, out: &mut String) {
    if let Some(scaled) = scale(size, decimals) {
        return push_decimal(scaled, decimals, out);
    }
    let exact = decimals.min(EXACT_DECIMALS);
    let _ = write!(out, "{size:.exact$}");
    out.extend(repeat_n('0', decimals - exact));
}

/// `size` times ten to the `decimals`, rounded exactly with ties to even, if that fits 64 bits.
/// This covers coordinates, at a fraction of the general algorithm's time.
fn scale(size: f64, decimals: usize) -> Option<u64> {
    if size == 0.0 && decimals < 20 {
        return Some(0);
    }
    let bits = size.to_bits();
    let shift = 1075u64.checked_sub(bits >> 52).filter(|shift| (1..128).contains(shift))?;
    let mantissa = bits & ((1 << 52) - 1) | 1 << 52;
    let product = u128::from(mantissa) * u128::from(10u64.checked_pow(decimals as u32)?);
    let (whole, rest, half) = (product >> shift, product & ((1 << shift) - 1), 1 << (shift - 1));
    (whole + u128::from(rest > half || (rest == half && whole & 1 == 1))).try_into().ok()
}

fn split_scientific(size: f64, decimals: usize) -> (String, i32) {
    let exact = decimals.min(EXACT_DECIMALS);
    let text = format!("{size:.exact$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
    (mantissa.to_owned() + &"0".repeat(decimals - exact), exponent.parse().unwrap_or(0))
}

fn push_scientific(size: f64, decimals: usize, out: &mut String) {
    let (mantissa, exponent) = split_scientific(size, decimals);
    let _ = write!(out, "{mantissa}e{exponent:+03}");
}

fn push_general(size: f64, significant: usize, keep_zeros: bool, out: &mut String) {
    let (mut digits, exponent) = split_scientific(size, significant - 1);
    let is_fixed = (-4..significant as i32).contains(&exponent);
    if is_fixed {
        digits.clear();
        push_fixed(size, (significant as i32 - 1 - exponent) as usize, &mut digits);
    }
    let trims = !keep_zeros && digits.contains('.');
    out.push_str(if trims { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits });
    if !is_fixed {
        let _ = write!(out, "e{exponent:+03}");
    }
}
