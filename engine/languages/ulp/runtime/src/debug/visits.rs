//! Which object a program is visiting, as the variables of its running loops tell.

use eyrie_compiler::Index;
use eyrie_compiler::index::{Kind, Role, Scope};
use eyrie_objects::{Object, World};
use eyrie_shapes::ItemId;
use eyrie_vm::{Frames, Register};

use crate::objects::ObjectStore;

/// The objects in the variables of the running loops, the innermost first.
pub(super) fn visited(
    index: &Index,
    objects: &ObjectStore,
    frames: Frames,
) -> impl Iterator<Item = Object> {
    let origins = frames.addresses().filter_map(|address| index.origins.get(address as usize));
    let scopes = origins.flat_map(|origin| index.enclosing(origin.scope));
    scopes.filter_map(|scope| Some(objects.single[usize::from(loop_variable(index, scope)?)]))
}

fn loop_variable(index: &Index, scope: &Scope) -> Option<Register> {
    match index.definitions[*scope.definitions.first()?].kind {
        Kind::Variable(variable) if variable.role == Role::Loop => Some(variable.slot.register),
        _ => None,
    }
}

/// Stands for an object in [`Visits`], in a fraction of its size. The default is no object.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Visit(u32);

/// The objects at which a program printed. Each is looked up once, however much it prints there.
#[derive(Default)]
pub(super) struct Visits {
    items: Vec<ItemId>,
    /// For each scope, the variable of the innermost loop around it.
    innermost: Vec<Option<Register>>,
    /// The loop variable and the count of turns for which `latest` holds.
    looked_up: (Register, u64),
    latest: Visit,
}

impl Visits {
    pub fn item(&self, visit: Visit) -> Option<ItemId> {
        self.items.get(visit.0.checked_sub(1)? as usize).copied()
    }

    #[inline]
    pub fn now(
        &mut self,
        index: &Index,
        objects: &ObjectStore,
        world: &World,
        frames: Frames,
    ) -> Visit {
        if objects.turns == 0 {
            return Visit::default();
        }
        for scope in &index.scopes[self.innermost.len()..] {
            let outer = scope.parent.and_then(|parent| self.innermost[parent as usize]);
            self.innermost.push(loop_variable(index, scope).or(outer));
        }
        let around = |address| self.innermost[index.origins.get(address as usize)?.scope as usize];
        let Some(variable) = frames.addresses().find_map(around) else { return Visit::default() };
        if self.looked_up != (variable, objects.turns) {
            self.looked_up = (variable, objects.turns);
            let innermost = objects.single[usize::from(variable)].item(world);
            let outer = || visited(index, objects, frames).find_map(|object| object.item(world));
            self.latest = innermost.or_else(outer).map_or(Visit::default(), |item| self.add(item));
        }
        self.latest
    }

    fn add(&mut self, item: ItemId) -> Visit {
        if self.items.last() != Some(&item) {
            self.items.push(item);
        }
        Visit(self.items.len() as u32)
    }
}
