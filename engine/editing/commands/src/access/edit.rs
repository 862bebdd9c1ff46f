//! For commands that change a design.

use std::rc::Rc;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::clicks::Clicks;
use super::context::Context;
use crate::demands::Demands;
use crate::fault::Outcome;
use crate::history::Handle;
use crate::index::List;
use crate::model::entity::Entity;
use crate::model::object::{self, Listed, Object, Seen, with_kinds};
use crate::model::standard;
use crate::state::Document;

pub(crate) struct Edit<'a> {
    inner: Context<'a>,
    /// While an edit is to reach the board: what the parts and nets that it changes asked before.
    pub watched: Option<Demands>,
}

reads_as_context!(Edit);

impl<'a> Clicks<'a> for Edit<'a> {
    fn turn_to_layer(&mut self, name: &str) -> Outcome {
        if self.command() == "LABEL" {
            self.set().label_layer = self.layer(name)?;
            return Ok(());
        }
        self.choose_layer(name)
    }
}

impl<'a> Edit<'a> {
    pub fn new(inner: Context<'a>) -> Self {
        Self { inner, watched: None }
    }

    /// For the layer, variant and drawing being edited. Its design only changes through a handle.
    pub fn document_mut(&mut self) -> &mut Document {
        let index = self.current();
        &mut self.inner.state.documents[index]
    }

    /// Works on another document for a moment.
    pub fn within<T>(&mut self, document: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let current = self.inner.state.current.replace(document);
        let result = work(self);
        self.inner.state.current = current;
        result
    }

    /// A list that the index covers must be given its address with [`Handle::indexed_as`].
    pub fn edit<T: 'static>(
        &mut self,
        lens: impl Fn(&mut Design) -> Option<&mut T> + 'static,
    ) -> Handle<'_, T> {
        let index = self.current();
        let Context { state, history, .. } = &mut self.inner;
        Handle::new(&mut state.documents[index].draft, index, history, Rc::new(lens))
    }

    /// An id for something that the command makes.
    pub fn new_span(&mut self) -> Span {
        self.inner.history.new_span()
    }

    /// Records that the command has changed something inside this entity.
    pub fn touch(&mut self, id: ObjectId) {
        self.inner.history.touch(id);
    }

    /// How many edits the command has made so far.
    pub fn edit_count(&self) -> usize {
        self.inner.history.open_edits()
    }

    pub fn check_room(&self, more: usize) -> Outcome {
        self.inner.history.check_room(more)
    }

    pub fn list<T: Listed>(&mut self, drawing: DrawingId, parent: Parent) -> Handle<'_, Vec<T>> {
        self.edit(move |design| T::among(object::list_mut(design, drawing, parent, T::KIND)?))
            .indexed_as(List::Objects(drawing, parent, T::KIND))
    }

    pub fn update(&mut self, id: ItemId, change: impl FnOnce(&mut Object)) {
        if let Some(mut object) = self.object(id).map(Seen::owned) {
            change(&mut object);
            self.replace(id, object);
        }
    }

    pub fn draw<T: Listed>(&mut self, object: T) -> Outcome {
        let drawing = self.canvas()?;
        self.list(drawing, Parent::Drawing).add(object);
        Ok(())
    }

    /// Like [`Context::find_layer`], but adds a standard layer that the file lacks.
    pub fn layer(&mut self, text: &str) -> Outcome<u8> {
        if let Some(number) = self.find_layer(text) {
            return Ok(number);
        }
        let number = text.parse().ok().or_else(|| standard::layer_number(text));
        let layer = number.and_then(standard::layer).ok_or_else(|| {
            fault!("unknown layer {text}; define it first, as in LAYER 200 MyLayer")
        })?;
        let number = layer.number;
        self.define_layer(layer);
        Ok(number)
    }

    /// Adds a layer, unless its number is taken.
    pub fn define_layer(&mut self, mut layer: Layer) {
        if self.design().layer(layer.number).is_none() {
            let index =
                self.design().layers.iter().take_while(|it| it.number < layer.number).count();
            layer.span = self.new_span();
            self.edit(|design| Some(&mut design.layers)).insert(index, layer);
        }
    }

    pub fn choose_layer(&mut self, text: &str) -> Outcome {
        self.document_mut().layer = self.layer(text)?;
        Ok(())
    }

    /// Changes a layer in this design. Each field is edited alone, so that `UNDO` leaves the others.
    pub fn set_layer<T: PartialEq + 'static>(
        &mut self,
        number: u8,
        field: fn(&mut Layer) -> &mut T,
        value: T,
    ) {
        let Some(id) = self.design().layer(number).map(Entity::id) else { return };
        self.edit(move |design| design.layers.iter_mut().find(|it| it.number == number).map(field))
            .set(id, value);
    }
}

macro_rules! of_any_kind {
    ($($name:ident)+) => {
        impl Edit<'_> {
            pub fn replace(&mut self, id: ItemId, object: Object) {
                match object {
                    $(Object::$name(it) => self.list(id.drawing, id.parent).replace(id.index as usize, it)),+
                }
            }

            /// Appends an object that keeps its id.
            pub fn put(&mut self, drawing: DrawingId, parent: Parent, object: Object) -> ItemId {
                match object {$(
                    Object::$name(it) => {
                        ItemId::new(drawing, parent, Kind::$name, self.list(drawing, parent).put(it))
                    }
                )+}
            }

            /// Takes an object out, and mends nothing that depended on it.
            pub fn remove(&mut self, id: ItemId) -> Option<Object> {
                let ItemId { drawing, parent, index, .. } = id;
                match id.kind {
                    $(Kind::$name => self.list(drawing, parent).remove(index as usize).map(Object::$name),)+
                    _ => None,
                }
            }
        }
    };
}

with_kinds!(of_any_kind);
