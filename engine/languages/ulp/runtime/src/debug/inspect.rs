//! Variables, arrays and objects as trees, and watch expressions.

use eyrie_compiler::index::Kind;
use eyrie_compiler::{Type, TypeId, Watch, compile_watch};
use eyrie_host::Host;
use eyrie_language::debug::Node;
use eyrie_objects::{Argument, Era, Object, TYPES, Value};
use eyrie_vm::{Address, Bank, Place, Slot, Stop, Str};
use rustc_hash::FxHashSet;

use crate::Run;
use crate::catalog::{catalog, type_of};
use crate::environment::RunEnvironment;

/// Children that are listed at once. A last node holds the rest.
const PAGE: usize = 100;
const SHOWN_CHARACTERS: usize = 2_000;

#[derive(Clone, Copy)]
pub(super) enum Parent {
    Array { slot: Slot, ty: Type, from: usize },
    Object(Object, TypeId),
    Loop { object: Object, ty: TypeId, member: usize, from: usize },
}

impl Run {
    /// The variables that a frame of [`Run::stack`] sees, the innermost first.
    pub fn variables(&mut self, frame: usize) -> Vec<Node> {
        let (unit, address) = (self.state.unit.clone(), self.address(frame));
        let mut seen = FxHashSet::default();
        let definitions = unit.index.visible_at(address).map(|id| &unit.index.definitions[id]);
        let nodes = definitions.filter(|it| seen.insert(&it.name)).filter_map(|definition| {
            let Kind::Variable(variable) = definition.kind else { return None };
            let place = Place { slot: variable.slot, element: None };
            Some(self.stored(definition.name.clone(), definition.ty, place))
        });
        nodes.collect()
    }

    pub fn children(&mut self, parent: u32) -> Vec<Node> {
        match self.debugger.parents.get(parent as usize).copied() {
            Some(Parent::Array { slot, ty, from }) => {
                let end = self.length(slot).min(from + PAGE);
                let place = |at: usize| Place { slot, element: Some(at as i32) };
                let mut nodes: Vec<Node> =
                    (from..end).map(|at| self.stored(format!("[{at}]"), ty, place(at))).collect();
                nodes.extend(
                    (end < self.length(slot))
                        .then(|| self.more(Parent::Array { slot, ty, from: end })),
                );
                nodes
            }
            Some(Parent::Object(object, ty)) => self.members(object, ty),
            Some(Parent::Loop { object, ty, member, from }) => self.turns(object, ty, member, from),
            None => Vec::new(),
        }
    }

    /// The value of an expression, as if it stood where the frame is. It may not change anything.
    pub fn evaluate(
        &mut self,
        host: &mut dyn Host,
        frame: usize,
        text: &str,
    ) -> Result<Node, String> {
        let watch = self.watch(host, self.address(frame), text)?;
        Ok(self.stored(text.to_owned(), watch.ty, Place { slot: watch.slot, element: None }))
    }

    pub(super) fn holds(
        &mut self,
        host: &mut dyn Host,
        at: Address,
        condition: &str,
    ) -> Result<bool, String> {
        let watch = self.watch(host, at, &format!("!!({condition}\n)"))?;
        Ok(self.machine.store.ints[usize::from(watch.slot.register)] != 0)
    }

    fn watch(&mut self, host: &mut dyn Host, at: Address, text: &str) -> Result<Watch, String> {
        let watch = self.debugger.watches.entry((at, text.to_owned())).or_insert_with(|| {
            self.machine.extend(|code| compile_watch(catalog(), &self.state.unit, code, at, text))
        });
        let watch = watch.clone()?;
        self.state.objects.fit(self.machine.bytecode());
        let reply = self.state.reply.take();
        let mut environment = RunEnvironment { host, state: &mut self.state, halt: None };
        let stop = self.machine.detour(watch.entry, &mut environment, u32::MAX);
        self.state.reply = reply;
        match stop {
            Stop::Ended => Ok(watch),
            Stop::Failed(fault) => Err(fault.to_string()),
            _ => Err("the debugger does not wait for dialogs, commands or the network".to_owned()),
        }
    }

    fn address(&self, frame: usize) -> Address {
        self.machine.frames().addresses().nth(frame).unwrap_or(0)
    }

    fn length(&self, array: Slot) -> usize {
        let (store, register) = (&self.machine.store, usize::from(array.register));
        match array.bank {
            Bank::Reals => store.real_arrays[register].items().len(),
            Bank::Texts => store.text_arrays[register].items().len(),
            Bank::Objects => self.state.objects.arrays[register].items().len(),
            _ => store.int_arrays[register].items().len(),
        }
    }

    fn stored(&mut self, name: String, ty: Type, place: Place) -> Node {
        let (store, slot, register) =
            (&self.machine.store, place.slot, usize::from(place.slot.register));
        if place.element.is_none()
            && matches!(slot.bank, Bank::Ints | Bank::Reals | Bank::Texts | Bank::Objects)
        {
            let length = self.length(slot);
            let children = (length > 0).then(|| self.parent(Parent::Array { slot, ty, from: 0 }));
            let value = format!("{length} element{}", if length == 1 { "" } else { "s" });
            return Node { name, ty: format!("{}[]", catalog().type_name(ty)), value, children };
        }
        let value = match (ty, place.element) {
            (Type::Real, _) => Value::Real(store.real(place)),
            (Type::String, _) => return leaf(name, ty, quoted(&store.text(place))),
            (Type::Object(_), None) => Value::Object(self.state.objects.single[register]),
            (Type::Object(_), Some(at)) => {
                Value::Object(self.state.objects.arrays[register].get(at).unwrap_or_default())
            }
            _ => Value::Int(store.int(place)),
        };
        self.node(name, ty, value)
    }

    fn node(&mut self, name: String, ty: Type, value: Value) -> Node {
        match (value, ty) {
            (Value::Int(code), Type::Char) => {
                leaf(name, ty, format!("{code} {:?}", Str::character(code)))
            }
            (Value::Int(int), _) => leaf(name, ty, int.to_string()),
            (Value::Real(real), _) => leaf(name, ty, format!("{real:?}")),
            (Value::Text(text), _) => leaf(name, ty, quoted(&text.as_ref().into())),
            (Value::Object(object), Type::Object(id)) if !object.is_null() => {
                let member =
                    TYPES[usize::from(id)].data.iter().find(|member| member.name == "name");
                let value = match member.map(|it| it.get(&self.state.world, object, Argument::None))
                {
                    Some(Ok(Value::Text(text))) => text.into_owned(),
                    _ => "{…}".to_owned(),
                };
                Node {
                    children: Some(self.parent(Parent::Object(object, id))),
                    ..leaf(name, ty, value)
                }
            }
            (Value::Object(_), _) => leaf(name, ty, "none".to_owned()),
        }
    }

    /// The members that need no argument.
    fn members(&mut self, object: Object, ty: TypeId) -> Vec<Node> {
        let is_listed = |era, parameter: Option<eyrie_objects::Parameter>| {
            matches!(era, Era::Classic) && !parameter.is_some_and(|it| it.required)
        };
        let (table, world) = (&TYPES[usize::from(ty)], self.state.world.clone());
        let mut nodes = Vec::new();
        for member in table.data.iter().filter(|it| is_listed(it.era, it.parameter)) {
            let (name, ty) = (member.name.to_owned(), type_of(member.ty));
            nodes.push(match member.get(&world, object, Argument::None) {
                Ok(value) => self.node(name, ty, value),
                Err(error) => leaf(name, ty, format!("({error})")),
            });
        }
        for (member, it) in
            table.loops.iter().enumerate().filter(|(_, it)| is_listed(it.era, it.parameter))
        {
            let children = Some(self.parent(Parent::Loop { object, ty, member, from: 0 }));
            nodes.push(Node {
                children,
                ..leaf(format!("{}()", it.name), type_of(it.ty), String::new())
            });
        }
        nodes
    }

    fn turns(&mut self, object: Object, ty: TypeId, member: usize, from: usize) -> Vec<Node> {
        let (table, world) = (&TYPES[usize::from(ty)].loops[member], &self.state.world);
        let objects: Vec<Object> = match table.start(world, object, Argument::None) {
            Ok(mut cursor) => {
                std::iter::from_fn(|| cursor.next(world)).skip(from).take(PAGE + 1).collect()
            }
            Err(error) => return vec![leaf(String::new(), Type::Void, format!("({error})"))],
        };
        let node = |(at, next)| match at {
            PAGE => self.more(Parent::Loop { object, ty, member, from: from + PAGE }),
            _ => self.node(format!("[{}]", from + at), type_of(table.ty), Value::Object(next)),
        };
        objects.into_iter().enumerate().map(node).collect()
    }

    fn more(&mut self, rest: Parent) -> Node {
        let children = Some(self.parent(rest));
        Node { name: "more".to_owned(), ty: String::new(), value: String::new(), children }
    }

    fn parent(&mut self, parent: Parent) -> u32 {
        self.debugger.parents.push(parent);
        self.debugger.parents.len() as u32 - 1
    }
}

fn leaf(name: String, ty: Type, value: String) -> Node {
    Node { name, ty: catalog().type_name(ty).to_owned(), value, children: None }
}

fn quoted(text: &Str) -> String {
    let shown = format!("{:?}", &text.as_str()[..text.offset(SHOWN_CHARACTERS)]);
    if text.len() > SHOWN_CHARACTERS {
        format!("{shown}… ({} characters)", text.len())
    } else {
        shown
    }
}
