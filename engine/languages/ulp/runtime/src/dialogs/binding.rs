//! How a widget and its variables stay in step.

use eyrie_language::dialog::Kind;
use eyrie_text::natural_cmp;
use eyrie_vm::{Address, Fault, Place, Store, Str};

/// The work of refreshing one widget or row, in bytes.
const ITEM_COST: usize = 64;

#[derive(Clone, Default)]
pub(super) struct Binding {
    /// The text, value or selection.
    pub value: Option<Place>,
    /// A list view's sort column, or a text view's link.
    pub extra: Option<Place>,
    /// The register of a list's items or of an edit's history.
    pub array: Option<usize>,
    pub numeric: bool,
    /// A radio button's number in its group, the array index of a list view's first row, or the
    /// size of a history.
    pub number: i32,
    /// Whether the person has typed since the history was last extended.
    pub edited: bool,
    pub action: Option<Address>,
    /// Whether the action also runs when a list's selection changes.
    pub follows_selection: bool,
}

impl Binding {
    /// A list ends at its first empty string.
    fn items<'s>(&self, store: &'s Store) -> &'s [Str] {
        let all = self.array.map_or(&[][..], |array| store.text_arrays[array].items());
        &all[..all.iter().take_while(|item| !item.is_empty()).count()]
    }

    /// Gives the size of the work.
    pub fn show(&self, kind: &mut Kind, store: &Store) -> usize {
        let int = || self.value.map_or(0, |place| store.int(place));
        let text_of = |place| store.text(place).to_string();
        let items = self.items(store);
        let within = |index: i32, count| usize::try_from(index).ok().filter(|index| *index < count);
        match (kind, self.value) {
            (Kind::Label { text }, Some(place)) => *text = text_of(place),
            (Kind::TextView { text, link }, _) => {
                self.value.into_iter().for_each(|place| *text = text_of(place));
                *link = self.extra.map(text_of).unwrap_or_default();
            }
            (Kind::Tabs { selected }, Some(_)) => *selected = int().max(0) as usize,
            (Kind::CheckBox { checked, .. }, _) => *checked = int() != 0,
            (Kind::Radio { checked, .. }, _) => *checked = int() == self.number,
            (Kind::IntEdit { value, min, max } | Kind::SpinBox { value, min, max }, _) => {
                *value = int().min(*max).max(*min);
            }
            (Kind::RealEdit { value, min, max }, Some(place)) => {
                *value = store.real(place).min(*max).max(*min);
            }
            (Kind::StringEdit { value, history }, Some(place)) => {
                *value = text_of(place);
                *history = self.array.map(|_| items.iter().map(Str::to_string).collect());
            }
            // Blanks that are still being typed stay in the field.
            (Kind::TextEdit { value }, Some(place))
                if trim_lines(value) != store.text(place).as_str() =>
            {
                *value = text_of(place);
            }
            (Kind::ComboBox { items: shown, selected }, _) => {
                copy(items, shown);
                *selected = within(int(), items.len()).or(within(0, items.len()));
            }
            (Kind::ListBox { items: shown, selected }, _) => {
                copy(items, shown);
                *selected = within(int(), items.len());
            }
            (Kind::ListView { headers, rows, order, selected, sort }, _) => {
                let (head, items) = items.split_at(items.len().min(self.number as usize));
                if let Some(head) = head.first() {
                    *headers = head.as_str().split('\t').map(str::to_owned).collect();
                }
                let wanted = self.extra.map_or(*sort, |place| store.int(place));
                if copy(items, rows) | (std::mem::replace(sort, wanted) != wanted) {
                    *order = self.order(rows, wanted, headers.len());
                }
                *selected = match int() {
                    -2 => order.first().map(|&row| row as usize),
                    index => within(index.saturating_sub(self.number), rows.len()),
                };
            }
            _ => {}
        }
        (1 + items.len()) * ITEM_COST
    }

    pub fn order(&self, rows: &[String], sort: i32, columns: usize) -> Vec<u32> {
        let mut order: Vec<u32> = (0..rows.len() as u32).collect();
        let column = sort.unsigned_abs() as usize;
        if (1..=columns).contains(&column) {
            let keys: Vec<&str> =
                rows.iter().map(|row| row.split('\t').nth(column - 1).unwrap_or("")).collect();
            let compare = if self.numeric { natural_cmp } else { str::cmp };
            order.sort_by(|&a, &b| {
                let (a, b) = if sort > 0 { (a, b) } else { (b, a) };
                compare(keys[a as usize], keys[b as usize])
            });
        }
        order
    }

    pub fn commit(&self, kind: &Kind, store: &mut Store) -> Result<(), Fault> {
        let Some(place) = self.value else { return Ok(()) };
        match kind {
            Kind::IntEdit { value, .. } | Kind::SpinBox { value, .. } => {
                *store.int_mut(place)? = *value
            }
            Kind::RealEdit { value, .. } => *store.real_mut(place)? = *value,
            Kind::CheckBox { checked, .. } => *store.int_mut(place)? = (*checked).into(),
            Kind::ComboBox { selected, .. } => {
                *store.int_mut(place)? = selected.unwrap_or(0) as i32
            }
            Kind::ListView { selected, .. } => {
                *store.int_mut(place)? = selected.map_or(-1, |row| row as i32 + self.number);
            }
            Kind::TextEdit { value } => *store.text_mut(place)? = trim_lines(value).into(),
            _ => {}
        }
        Ok(())
    }

    /// Puts what the person typed at the front of the edit's history.
    pub fn extend_history(&mut self, store: &mut Store) -> Result<(), Fault> {
        let Some((place, array)) = self.value.zip(self.array) else { return Ok(()) };
        // A list has an array too, but its value is a number and is never edited.
        if !std::mem::take(&mut self.edited) {
            return Ok(());
        }
        let text = store.text(place);
        if text.is_empty() {
            return Ok(());
        }
        let older = self.items(store).iter().filter(|item| **item != text).cloned();
        let size = if self.number > 0 { self.number as usize } else { usize::MAX };
        let history: Vec<Str> = [text.clone()].into_iter().chain(older).take(size).collect();
        store.text_arrays[array].fill(history)
    }
}

/// Whether anything changed.
fn copy(items: &[Str], shown: &mut Vec<String>) -> bool {
    let is_same = items.iter().map(Str::as_bytes).eq(shown.iter().map(String::as_bytes));
    if !is_same {
        *shown = items.iter().map(Str::to_string).collect();
    }
    !is_same
}

/// Drops blanks at the ends of lines, and empty lines at the end. The last line keeps its end.
pub(super) fn trim_lines(text: &str) -> String {
    let kept = text.trim_end();
    let last_line_end =
        if !kept.is_empty() && text[kept.len()..].contains('\n') { "\n" } else { "" };
    kept.lines().map(str::trim_end).collect::<Vec<_>>().join("\n") + last_line_end
}
