//! Findings of the rule checks: those of the last check, or else the approved ones that the file
//! stores as one line of text each.

use eyrie_checks::{Finding, Severity};
use eyrie_design::{Point, from_mm};

use super::{Found, OpenFile, SchematicView, Subject, area};
use crate::object::{Kind, Site};
use crate::{Cursor, Object};

const TYPE_WARNING: i32 = 1;
const TYPE_ERROR: i32 = 2;
const TYPE_CONSISTENCY: i32 = 3;

pub(super) fn all<T>(drawing: &Subject, approved: &[T]) -> Cursor {
    match drawing.file.findings() {
        Some(found) => drawing.each(Kind::Error, found),
        None => drawing.each(Kind::Error, approved),
    }
}

#[derive(Clone, Copy)]
pub(crate) struct FindingView<'w> {
    file: OpenFile<'w>,
    /// Without it, all that is known is in the hash.
    found: Option<&'w Finding>,
    /// `code,layer,hash` on a board, and `code,sheet,x,y,` then six names in a schematic.
    pub hash: &'w str,
    is_on_board: bool,
}

impl<'w> FindingView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (errors, is_on_board) = match it.file.design().board() {
            Some(board) => (&board.errors, true),
            None => (&SchematicView::of(it)?.schematic.errors, false),
        };
        let found = it.file.findings().map(|all| it.pick(all)).transpose()?;
        let hash = match found {
            Some(found) => found.signature.as_deref().unwrap_or(""),
            None => &it.pick(errors)?.hash,
        };
        Ok(Self { file: it.file, found, hash, is_on_board })
    }

    fn field(&self, index: usize) -> &'w str {
        let separator = if self.hash.contains(',') { ',' } else { ' ' };
        self.hash.split(separator).nth(index).unwrap_or("")
    }

    fn number(&self, index: usize) -> i32 {
        self.field(index).parse().unwrap_or(0)
    }

    pub fn code(&self) -> i32 {
        self.found.map_or_else(|| self.number(0), |found| found.code.unwrap_or(0).into())
    }

    pub fn layer(&self) -> i32 {
        let stored = || if self.is_on_board { self.number(1) } else { 0 };
        self.found.map_or_else(stored, |found| found.layer.unwrap_or(0).into())
    }

    pub fn sheet(&self) -> i32 {
        let stored = || if self.is_on_board { 0 } else { self.number(1) };
        self.found.map_or_else(stored, |found| found.sheet.unwrap_or(0) as i32)
    }

    pub fn text(&self, index: usize) -> &'w str {
        match self.found {
            _ if self.is_on_board => "",
            Some(found) => found.names.get(index).map_or("", String::as_str),
            None => self.field(4 + index),
        }
    }

    pub fn module(&self) -> &'w str {
        self.found.map_or_else(|| self.text(6), |found| found.module.as_deref().unwrap_or(""))
    }

    pub fn at(&self) -> Point {
        let length = |index| from_mm(self.field(index).parse().unwrap_or(0.0));
        match self.found {
            Some(found) => found.at.unwrap_or_default(),
            None if self.is_on_board => Point::default(),
            None => Point::new(length(2), length(3)),
        }
    }

    pub fn area(&self) -> Object {
        self.file.object(Kind::Area, Site::Area(self.at(), self.at()))
    }

    pub fn board_area(&self) -> Object {
        let element = self.file.other().and_then(|board| {
            let site = Site::Element(board.data.find(self.text(0))?);
            Some(area::measure(&board.subject(Kind::Package, site)))
        });
        element
            .unwrap_or(self.file.object(Kind::Area, Site::Area(Point::default(), Point::default())))
    }

    pub fn is_approved(&self) -> bool {
        self.found.is_none_or(|found| found.approved)
    }

    pub fn severity(&self) -> i32 {
        match self.found.map(|found| found.severity) {
            Some(Severity::Warning) => TYPE_WARNING,
            Some(Severity::Consistency) => TYPE_CONSISTENCY,
            None if !self.is_on_board && self.code() < 200 => TYPE_WARNING,
            _ => TYPE_ERROR,
        }
    }

    pub fn description(&self) -> String {
        if let Some(found) = self.found {
            return found.message.clone();
        }
        let [first, second, third] = [0, 1, 2].map(|index| self.text(index));
        match self.code() {
            code if self.is_on_board => format!("Design rule finding {code}"),
            101 => format!("Pin {first} {second} is not connected"),
            102 => format!("Supply pin {first} is on net {second}"),
            104 => format!("Power pin {first} {second} is on net {third}"),
            113 => format!("Part {first} has no value"),
            202 => format!("Input pin {first} {second} is not connected"),
            204 => format!("Power pin {first} {second} has no supply"),
            code => format!("Electrical rule finding {code}"),
        }
    }
}
