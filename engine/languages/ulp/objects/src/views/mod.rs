//! From a handle to what it stands for.
//!
//! Each `UL_` type has a view, and its members are handed that and nothing else. What is `pub` in
//! a view is for them; what is `pub(super)` is how views reach each other. A view's `of` finds the
//! thing that an object is, or is in: for a pad seen through an element, that element.

mod area;
mod attribute;
mod board;
mod contact;
mod contents;
mod device;
mod drawing;
mod figure;
mod finding;
mod item;
mod library;
mod module;
mod net;
mod part;
mod polygon;
mod schematic;
mod site;
mod sketch;
mod text;

pub(crate) use {
    area::*, attribute::*, board::*, contact::*, contents::*, device::*, drawing::*, figure::*,
    finding::*, library::*, module::*, net::*, part::*, polygon::*, schematic::*, text::*,
};

use eyrie_checks::Finding;
use eyrie_design::Design;

use crate::file::File;
use crate::object::{Kind, Site};
use crate::{Cursor, Error, Object, World};

pub(crate) type Found<T> = Result<T, Error>;

/// For what a handle refers to by name and the file lacks.
trait OrMissing<T> {
    fn or_missing(self) -> Found<T>;
}

impl<T> OrMissing<T> for Option<T> {
    fn or_missing(self) -> Found<T> {
        self.ok_or_else(missing)
    }
}

#[cold]
fn missing() -> Error {
    Error::new("the design refers to a package, symbol, device or module that it does not contain")
}

fn nth<T>(list: &[T], index: u32) -> Found<&T> {
    list.get(index as usize).or_missing()
}

/// One of a world's two files.
#[derive(Clone, Copy)]
struct OpenFile<'w> {
    world: &'w World,
    data: &'w File,
    is_partner: bool,
}

impl<'w> OpenFile<'w> {
    fn design(self) -> &'w Design {
        &self.data.design
    }

    /// `None` until DRC or ERC has run, and after the next edit.
    fn findings(self) -> Option<&'w [Finding]> {
        Some(&self.world.findings[usize::from(self.is_partner)].as_ref()?.list)
    }

    /// The board's schematic, or the schematic's board.
    fn other(self) -> Option<Self> {
        let is_partner = !self.is_partner;
        Some(Self { data: self.world.file(is_partner)?, is_partner, ..self })
    }

    fn object(self, kind: Kind, site: Site) -> Object {
        Object::new(self.is_partner, kind, site)
    }

    fn subject(self, kind: Kind, site: Site) -> Subject<'w> {
        Subject { file: self, object: self.object(kind, site) }
    }

    /// An entry of a list of the whole drawing.
    fn entry(self, kind: Kind, index: u32) -> Object {
        self.object(kind, Site::Drawing).child(kind, index)
    }

    fn visit(self, cursor: Cursor) -> impl Iterator<Item = Subject<'w>> {
        cursor.into_objects(self.world).filter_map(move |object| Subject::new(self.world, object))
    }
}

/// An object of any kind in its world, which is what a view is made from.
#[derive(Clone, Copy)]
pub struct Subject<'w> {
    file: OpenFile<'w>,
    object: Object,
}

impl<'w> Subject<'w> {
    /// `None` for the null object.
    #[inline]
    pub(crate) fn new(world: &'w World, object: Object) -> Option<Self> {
        let data = world.file(object.in_partner).filter(|_| !object.is_null())?;
        Some(Self { file: OpenFile { world, data, is_partner: object.in_partner }, object })
    }

    /// The entry of one of the site's lists that this object is.
    fn pick<T>(&self, list: &'w [T]) -> Found<&'w T> {
        nth(list, self.object.index)
    }

    /// A loop over one of the site's lists, in file order.
    fn each<T>(&self, kind: Kind, list: &[T]) -> Cursor {
        Cursor::counting(self.object.child(kind, 0), list.len())
    }

    /// A loop over one of the site's lists, in the order of the names.
    fn by_name<T>(&self, kind: Kind, list: &'w [T], name: fn(&T) -> &str) -> Cursor {
        if list.len() < 2 {
            return self.each(kind, list);
        }
        Cursor::ordered(self.object.child(kind, 0), self.file.data.sorted(list, name))
    }

    /// A loop over the pieces of this object.
    fn pieces(&self, kind: Kind, count: usize) -> Cursor {
        let cursor = Cursor::counting(self.object.as_kind(kind), count);
        cursor.making(|template, piece| Object { piece, ..template })
    }
}
