//! From a handle to what it stands for.

mod board;
mod figure;
mod library;
mod schematic;
mod text;

use eyrie_design::{Design, Rules};

use crate::file::File;
use crate::object::{Kind, Site};
use crate::{Cursor, Error, Object, World};

pub(crate) use library::DeviceView;

pub(crate) type Found<T> = Result<T, Error>;

/// An object in its world.
#[derive(Clone, Copy)]
pub struct Subject<'w> {
    pub(crate) world: &'w World,
    pub(crate) file: &'w File,
    pub(crate) object: Object,
}

/// For what a handle refers to by name and the file lacks.
pub(crate) trait OrMissing<T> {
    fn or_missing(self) -> Found<T>;
}

impl<T> OrMissing<T> for Option<T> {
    fn or_missing(self) -> Found<T> {
        self.ok_or_else(missing)
    }
}

#[cold]
pub(crate) fn missing() -> Error {
    Error::new("the design refers to a package, symbol, device or module that it does not contain")
}

pub(crate) fn nth<T>(list: &[T], index: u32) -> Found<&T> {
    list.get(index as usize).or_missing()
}

impl<'w> Subject<'w> {
    /// `None` for the null object.
    pub(crate) fn new(world: &'w World, object: Object) -> Option<Self> {
        let file = world.file(object.in_partner).filter(|_| !object.is_null())?;
        Some(Self { world, file, object })
    }

    /// Another object of the same file.
    pub(crate) fn to(self, object: Object) -> Self {
        Self { object, ..self }
    }

    /// An object of the board's schematic, or of the schematic's board.
    pub(crate) fn across(self, kind: Kind, site: Site) -> Option<Self> {
        let in_partner = !self.object.in_partner;
        Self::new(self.world, Object { in_partner, ..self.object.at(kind, site) })
    }

    pub(crate) fn nothing(self) -> Found<()> {
        Ok(())
    }

    pub(crate) fn design(self) -> Found<&'w Design> {
        Ok(&self.file.design)
    }

    pub(crate) fn rules(self) -> &'w Rules {
        self.file.rules()
    }

    /// The entry of one of the site's lists that this object is.
    pub(crate) fn pick<T>(self, list: &'w [T]) -> Found<&'w T> {
        nth(list, self.object.index)
    }

    pub(crate) fn as_kind(self, kind: Kind) -> Object {
        self.object.as_kind(kind)
    }

    /// An entry of a list of the whole drawing.
    pub(crate) fn in_drawing(self, kind: Kind, index: u32) -> Object {
        self.object.at(kind, Site::Drawing).child(kind, index)
    }

    /// A loop over one of the site's lists, in file order.
    pub(crate) fn each<T>(self, kind: Kind, list: &[T]) -> Cursor {
        Cursor::counting(self.object.child(kind, 0), list.len())
    }

    /// A loop over one of the site's lists, in the order of the names.
    pub(crate) fn by_name<T>(self, kind: Kind, list: &'w [T], name: fn(&T) -> &str) -> Cursor {
        if list.len() < 2 {
            return self.each(kind, list);
        }
        Cursor::ordered(self.object.child(kind, 0), self.file.sorted(list, name))
    }

    /// The objects of a loop, each in this world.
    pub(crate) fn visit(self, cursor: Cursor) -> impl Iterator<Item = Self> {
        cursor.into_objects(self.world).filter_map(move |object| Self::new(self.world, object))
    }
}
