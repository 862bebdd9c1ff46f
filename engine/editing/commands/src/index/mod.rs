//! Finds what a design holds by name and by place, so that a command's time does not grow with it.
//!
//! A table is made when it is first asked, and is then told of every edit. It may name too much but
//! never too little, so whoever asks checks the answer against the design.

mod list;
mod lookup;
mod parts;
mod table;
mod terminal;
mod topic;
mod vacancies;

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use eyrie_design::Design;
use eyrie_shapes::Kind;
use rustc_hash::FxHashMap;

use crate::model::area::Area;
use crate::model::object;
use table::Table;
use vacancies::Vacancies;

pub(crate) use list::{List, ListEntry};
pub(crate) use lookup::Lookup;
pub(crate) use terminal::{Anchor, Land, SheetPin};
pub(crate) use topic::Topic;

/// The fuel for filing an entry, or for looking at one.
const ENTRY_COST: u64 = 12;

/// The tables of one design.
#[derive(Default)]
pub(crate) struct Index {
    tables: RefCell<FxHashMap<Topic, Rc<RefCell<Table>>>>,
    vacancies: RefCell<Vacancies>,
    cost: Cell<u64>,
}

impl Index {
    pub fn of<'a>(&'a self, design: &'a Design) -> Lookup<'a> {
        Lookup { design, index: self }
    }

    /// The fuel that has been used since the last call.
    pub fn take_cost(&self) -> u64 {
        self.cost.take()
    }

    pub fn charge(&self, fuel: u64) {
        self.cost.set(self.cost.get() + fuel);
    }

    /// For an edit that is not worth following.
    pub fn forget(&mut self) {
        *self = Self { cost: self.cost.clone(), ..Self::default() };
    }

    /// Before an entry is replaced.
    pub fn replacing(&mut self, design: &Design, entry: ListEntry) {
        match entry.list {
            List::Containers => self.forget(),
            _ => self.vacancies.get_mut().vacate(design, entry),
        }
    }

    /// Before an entry is removed.
    pub fn removing(&mut self, design: &Design, entry: ListEntry) {
        if matches!(entry.list, List::Containers | List::Assets(_)) {
            return self.forget();
        }
        self.vacancies.get_mut().vacate(design, entry);
    }

    /// After an entry has been appended, replaced or moved up.
    pub fn arrived(&mut self, design: &Design, entry: ListEntry) {
        if self.tables.get_mut().is_empty() {
            return;
        }
        Topic::covering(entry.list).for_each(|topic| self.refile(design, topic, entry));
        for list in entry.contents() {
            list.entries(design).for_each(|inner| self.arrived(design, inner));
        }
        // Another device has other pins.
        if let (List::Parts(module), Some(name)) = (entry.list, entry.name(design)) {
            for sheet in object::sheets(design, module) {
                let (topic, list) = (Topic::Terminals(sheet), List::top(sheet, Kind::Instance));
                if self.tables.get_mut().contains_key(&topic) {
                    for index in self.of(design).called(list, name) {
                        self.refile(design, topic, list.entry(index));
                    }
                }
            }
        }
    }

    fn refile(&self, design: &Design, topic: Topic, entry: ListEntry) {
        let table = self.tables.borrow().get(&topic).cloned();
        if let Some(table) = table {
            self.file(design, topic, entry, &mut table.borrow_mut());
        }
    }

    fn file(&self, design: &Design, topic: Topic, entry: ListEntry, table: &mut Table) {
        self.charge(ENTRY_COST);
        if let Some(filing) = topic.filing(self.of(design), entry) {
            table.file(entry, filing);
        }
    }

    fn table(&self, design: &Design, topic: Topic) -> Rc<RefCell<Table>> {
        if let Some(table) = self.tables.borrow().get(&topic) {
            return table.clone();
        }
        let (mut table, mut lists) = (Table::default(), topic.roots());
        while let Some(list) = lists.pop() {
            let is_covered = Topic::covering(list).any(|it| it == topic);
            for entry in list.entries(design) {
                if is_covered {
                    self.file(design, topic, entry, &mut table);
                }
                if !matches!(topic, Topic::Names(_)) {
                    lists.extend(entry.contents().into_iter().filter(|it| it.len(design) > 0));
                }
            }
        }
        let table = Rc::new(RefCell::new(table));
        self.tables.borrow_mut().insert(topic, table.clone());
        table
    }

    /// What is filed under some keys and overlaps an area, in order. Without keys, all that does.
    fn fetch(
        &self,
        design: &Design,
        topic: Topic,
        keys: Option<&[u64]>,
        area: Area,
    ) -> Vec<ListEntry> {
        let (table, mut found) = (self.table(design, topic), Vec::new());
        let mut table = table.borrow_mut();
        let keys = keys.map_or_else(|| Cow::Owned(table.keys_near(area)), Cow::Borrowed);
        let cards = table.review(&keys, area, &mut |entry| {
            let filing = topic.filing(self.of(design), entry)?;
            found.push(entry);
            Some(filing)
        });
        self.charge(2 * (keys.len() + cards) as u64 + ENTRY_COST * (1 + found.len() as u64));
        found
    }
}
