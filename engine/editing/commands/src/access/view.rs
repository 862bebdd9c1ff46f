//! For commands that change how a design is shown. `UNDO` passes over them.

use eyrie_design::*;

use super::clicks::Clicks;
use super::context::Context;
use super::edit::Edit;
use crate::model::entity::Entity;
use crate::model::group::{Group, shown_layers};

pub(crate) struct View<'a> {
    inner: Edit<'a>,
}

reads_as_context!(View);

impl<'a> Clicks<'a> for View<'a> {}

impl<'a> View<'a> {
    pub fn new(context: Context<'a>) -> Self {
        Self { inner: Edit::new(context) }
    }

    pub fn group_mut(&mut self) -> &mut Group {
        &mut self.inner.document_mut().group
    }

    /// The one before becomes what `GRID LAST` goes back to.
    pub fn set_grid(&mut self, grid: Grid) {
        let old = self.design().grid;
        self.inner.document_mut().last_grid = Some(old);
        self.inner.edit(|design| Some(&mut design.grid)).set(old.id(), grid);
    }

    /// Those before become what `DISPLAY LAST` goes back to.
    pub fn show_layers(&mut self, shown: &[u8]) {
        let before = shown_layers(self.design());
        let all = Vec::from_iter(self.design().layers.iter().map(|layer| layer.number));
        for number in all.into_iter().filter(|it| shown.contains(it) != before.contains(it)) {
            self.inner.set_layer(number, |it| &mut it.visible, shown.contains(&number));
        }
        self.inner.document_mut().last_display = Some(before);
    }

    pub fn set_color(&mut self, layer: u8, color: u8) {
        self.inner.set_layer(layer, |it| &mut it.color, color);
    }

    pub fn set_fill(&mut self, layer: u8, fill: u8) {
        self.inner.set_layer(layer, |it| &mut it.fill, fill);
    }

    pub fn set_vector_font(&mut self, is_on: bool) {
        let owner = self.design().settings.span.id();
        self.inner.edit(|design| Some(&mut design.settings.always_vector_font)).set(owner, is_on);
    }

    /// Of cross-reference labels, or else of `>XREF` texts.
    pub fn set_xref_format(&mut self, of_labels: bool, format: String) {
        let owner = self.design().schematic().map(|it| it.span.id()).unwrap_or_default();
        let mut field = self.inner.edit(move |design| {
            let schematic = design.schematic_mut()?;
            Some(if of_labels { &mut schematic.xref_label } else { &mut schematic.xref_part })
        });
        field.set(owner, Some(format));
    }
}
