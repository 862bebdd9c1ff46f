//! `sort`. Equal items keep their order.

use std::cmp::Ordering;

use eyrie_text::natural_cmp;
use eyrie_vm::{Argument, Bank, Fault, Store, Str, memory};

use crate::call::{Call, Outcome, Value, fail};
use crate::table::{Builtin, function};

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "void sort(int count, any &items[])",
        "Sorts the first count items. In a numeric string array, R2 comes before R10.",
        |call| {
            let (array, order) = (&call.site.arguments[1], order(call, 1)?);
            let (register, store) = (usize::from(array.slot.register), &mut *call.store);
            match array.slot.bank {
                Bank::Ints => rearrange(store.int_arrays[register].first(order.len())?, &order),
                Bank::Reals => rearrange(store.real_arrays[register].first(order.len())?, &order),
                _ => rearrange(store.text_arrays[register].first(order.len())?, &order),
            }
        },
    ),
    function(
        "void sort(int count, int &order[], any &keys[]...)",
        "Fills order with the indices of the first count items, sorted by the first array of keys, \
         then by the next. The keys stay as they are.",
        |call| {
            let order = order(call, 2)?;
            call.ints(1).first(order.len())?.copy_from_slice(&order);
            Ok(Value::Void)
        },
    ),
];

enum Key<'a> {
    Ints(&'a [i32]),
    Reals(&'a [f64]),
    Texts(&'a [Str]),
    Numeric(Vec<&'a str>),
}

impl<'a> Key<'a> {
    fn new(array: &Argument, store: &'a Store) -> Self {
        let register = usize::from(array.slot.register);
        match array.slot.bank {
            Bank::Ints => Self::Ints(store.int_arrays[register].items()),
            Bank::Reals => Self::Reals(store.real_arrays[register].items()),
            _ if array.numeric => {
                Self::Numeric(store.text_arrays[register].items().iter().map(Str::as_str).collect())
            }
            _ => Self::Texts(store.text_arrays[register].items()),
        }
    }

    #[inline]
    fn compare(&self, a: usize, b: usize) -> Ordering {
        match self {
            Self::Ints(items) => items[a].cmp(&items[b]),
            // Adding zero turns -0.0 into 0.0.
            Self::Reals(items) => (items[a] + 0.0).total_cmp(&(items[b] + 0.0)),
            Self::Texts(items) => items[a].cmp(&items[b]),
            Self::Numeric(items) => natural_cmp(items[a], items[b]),
        }
    }
}

/// The indices in sorted order, by the arrays from argument `first` on.
fn order(call: &mut Call, first: usize) -> Result<Vec<i32>, crate::call::Halt> {
    let Ok(count) = usize::try_from(call.int(0)) else {
        return fail(format!("sort() cannot sort {} items", call.int(0)));
    };
    memory::check(count.saturating_mul(8))?;
    let arrays = &call.site.arguments[first..];
    arrays.iter().try_for_each(|array| extend(array, count, call.store))?;
    let keys: Vec<Key> = arrays.iter().map(|array| Key::new(array, call.store)).collect();
    let mut order: Vec<i32> = (0..count as i32).collect();
    order.sort_by(|&a, &b| {
        let mut orders = keys.iter().map(|key| key.compare(a as usize, b as usize));
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
    call.pay(count.saturating_mul(128));
    Ok(order)
}

fn extend(array: &Argument, count: usize, store: &mut Store) -> Result<(), Fault> {
    let register = usize::from(array.slot.register);
    match array.slot.bank {
        Bank::Ints => store.int_arrays[register].first(count).map(drop),
        Bank::Reals => store.real_arrays[register].first(count).map(drop),
        Bank::Texts => store.text_arrays[register].first(count).map(drop),
        _ => Err(Fault::Other("sort() cannot compare objects".to_owned())),
    }
}

fn rearrange<T: Default>(items: &mut [T], order: &[i32]) -> Outcome {
    memory::check(size_of_val(items))?;
    let sorted: Vec<T> = order.iter().map(|&at| std::mem::take(&mut items[at as usize])).collect();
    items.iter_mut().zip(sorted).for_each(|(item, next)| *item = next);
    Ok(Value::Void)
}
