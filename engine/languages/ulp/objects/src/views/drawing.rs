//! What boards, schematics and libraries have in common.

use eyrie_design::{Class, Coord, Grid, Layer, Settings, Variant, VariantDef};

use super::{AttributeList, Found, OpenFile, PartView, Subject};
use crate::file::File;
use crate::object::{Kind, Site};
use crate::{Cursor, Error, Object};

/// The index of the variant that every drawing has and no file lists.
const DEFAULT_VARIANT: u32 = u32::MAX;

pub(crate) struct DrawingView<'w> {
    it: Subject<'w>,
    pub path: &'w str,
    pub settings: &'w Settings,
}

impl<'w> DrawingView<'w> {
    pub(super) fn new(file: OpenFile<'w>) -> Self {
        let it = file.subject(Kind::Grid, Site::Drawing);
        Self { it, path: &file.data.path, settings: &file.design().settings }
    }

    pub fn grid(&self) -> Object {
        self.it.object
    }

    /// A board or schematic file also lists the other's layers, as inactive.
    pub fn layers(&self, keep: fn(&Layer) -> bool) -> Cursor {
        let mut layers: Vec<_> = (0..).zip(&self.it.file.design().layers).collect();
        layers.retain(|(_, layer)| keep(layer));
        layers.sort_by_key(|(_, layer)| layer.number);
        layers.into_iter().map(|(index, _)| self.it.file.entry(Kind::Layer, index)).collect()
    }

    pub fn classes(&self) -> Cursor {
        let mut numbers =
            Vec::from_iter(self.it.file.design().classes().iter().map(|it| it.number));
        numbers.sort_unstable();
        numbers.into_iter().map(|number| self.it.file.entry(Kind::Class, number.into())).collect()
    }

    pub fn libraries(&self) -> Cursor {
        let all = self.it.by_name(Kind::Library, self.it.file.design().libraries(), |it| &it.name);
        all.making(|drawing, index| drawing.at(Kind::Library, Site::Library(index)))
    }

    pub fn attributes(&self) -> Cursor {
        AttributeList::new(self.it, self.it.file.design().attributes()).by_name()
    }

    pub fn variant_defs(&self) -> Cursor {
        each_variant_def(&self.it)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct GridView<'w> {
    pub grid: &'w Grid,
}

impl<'w> GridView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { grid: &it.file.design().grid })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct LayerView<'w> {
    file: &'w File,
    pub layer: &'w Layer,
}

impl<'w> LayerView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { file: it.file.data, layer: it.pick(&it.file.design().layers)? })
    }

    pub fn is_used(&self) -> bool {
        self.file.used_layers()[usize::from(self.layer.number)]
    }
}

/// A class is known by its number, which a signal may use without the class being defined.
#[derive(Clone, Copy)]
pub(crate) struct ClassView<'w> {
    pub number: u32,
    pub class: Option<&'w Class>,
}

impl<'w> ClassView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (number, classes) = (it.object.index, it.file.design().classes());
        Ok(Self { number, class: classes.iter().find(|class| u32::from(class.number) == number) })
    }

    /// To another class, or without one within this.
    pub fn clearance(&self, other: Option<i32>) -> Found<Coord> {
        let own = self.number as i32;
        let other = other.unwrap_or(own);
        if !(0..=own).contains(&other) {
            let cause =
                format!("net class {own} has clearances to classes 0 to {own}, not {other}");
            return Err(Error::new(cause));
        }
        let mut clearances = self.class.into_iter().flat_map(|class| &class.clearances);
        Ok(clearances.find(|it| i32::from(it.class) == other).map_or(0, |it| it.value))
    }
}

/// Those of the module that the object is in, or else of the drawing.
fn variant_defs<'w>(it: &Subject<'w>) -> &'w [VariantDef] {
    let design = it.file.design();
    let module = || design.schematic()?.modules.get(it.object.site.level().get()? as usize);
    module().map_or(design.variant_defs(), |module| &module.variant_defs)
}

pub(super) fn each_variant_def(holder: &Subject) -> Cursor {
    let named = holder.by_name(Kind::VariantDef, variant_defs(holder), |it| &it.name);
    let default = holder.object.child(Kind::VariantDef, DEFAULT_VARIANT);
    [default].into_iter().chain(named.into_objects(holder.file.world)).collect()
}

#[derive(Clone, Copy)]
pub(crate) struct VariantDefView<'w> {
    pub name: &'w str,
}

impl<'w> VariantDefView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let is_default = it.object.index == DEFAULT_VARIANT;
        Ok(Self { name: if is_default { "''" } else { &it.pick(variant_defs(it))?.name } })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct VariantView<'w> {
    it: Subject<'w>,
    pub variant: &'w Variant,
}

impl<'w> VariantView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        Ok(Self { it: *it, variant: it.pick(&PartView::of(it)?.part.variants)? })
    }

    pub fn definition(&self) -> Option<Object> {
        let index = variant_defs(&self.it).iter().position(|it| it.name == self.variant.name)?;
        let circuit = Site::Circuit(self.it.object.site.level());
        Some(self.it.object.at(Kind::VariantDef, circuit).child(Kind::VariantDef, index as u32))
    }
}
