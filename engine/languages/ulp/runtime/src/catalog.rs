//! Joins the builtins and the object types into the catalogue that the compiler reads.

use std::sync::LazyLock;

use eyrie_compiler::Type;
use eyrie_compiler::catalog::{
    Builtin, Catalog, Constant, Declaration, Form, Member, MemberArgument, ObjectType,
};
use eyrie_objects::{CONSTANTS, CONTEXTS, DataMember, LoopMember, TYPES};

use crate::table::{Body, Meaning, Topic};
use crate::{builtins, dialogs, objects, printing};

/// The catalogue, and the code behind each id that it gives out.
#[derive(Default)]
pub(crate) struct Linked {
    pub catalog: Catalog,
    pub bodies: Vec<Option<Body>>,
    pub data: Vec<&'static DataMember>,
    pub loops: Vec<&'static LoopMember>,
}

pub(crate) static LINKED: LazyLock<Linked> = LazyLock::new(|| {
    let mut linked = Linked::default();
    linked.add_types();
    linked.add_contexts();
    topics().for_each(|topic| linked.add_topic(topic));
    for constant in CONSTANTS {
        let (name, about, topic) = (constant.name, constant.about, constant.topic);
        let value = eyrie_vm::Constant::Int(constant.value);
        linked.catalog.add_constant(Constant { name, about, topic, value });
    }
    linked
});

/// Every builtin, constant and object type. A type's id is its position in `eyrie_objects::TYPES`,
/// and its members are that type's data members followed by its loop members.
pub fn catalog() -> &'static Catalog {
    &LINKED.catalog
}

fn topics() -> impl Iterator<Item = &'static Topic> {
    [&printing::TOPIC].into_iter().chain(builtins::TOPICS).chain(&dialogs::TOPICS)
}

impl Linked {
    fn add_types(&mut self) {
        for ty in TYPES {
            let mut members = Vec::new();
            for member in ty.data {
                members.push(describe(member, self.data.len(), false));
                self.data.push(member);
            }
            for member in ty.loops {
                members.push(describe(member, self.loops.len(), true));
                self.loops.push(member);
            }
            let object_type = ObjectType { name: ty.name, about: ty.about, members };
            self.catalog.add_type(object_type, ty.other_names);
        }
    }

    fn add_contexts(&mut self) {
        for context in CONTEXTS {
            let declaration = Declaration {
                text: context.name,
                name: context.name,
                result: type_of(eyrie_objects::Type::Object(context.ty)),
                is_array: false,
                parameters: Vec::new(),
            };
            let (about, form) = (context.about, Form::Context);
            self.catalog.add_builtin(Builtin { declaration, about, topic: "Contexts", form });
            self.bodies.push(Some(objects::enter_context));
        }
    }

    fn add_topic(&mut self, topic: &'static Topic) {
        for builtin in topic.builtins {
            let (name, about, topic) = (builtin.declaration, builtin.about, topic.name);
            let value = match builtin.meaning {
                Meaning::Int(value) => eyrie_vm::Constant::Int(value),
                Meaning::Real(value) => eyrie_vm::Constant::Real(value),
                Meaning::Text(text) => eyrie_vm::Constant::Text(text.to_owned()),
                Meaning::Intrinsic(instruction) => {
                    self.add_builtin(name, about, topic, Form::Intrinsic(instruction), None);
                    continue;
                }
                Meaning::Code(form, body) => {
                    self.add_builtin(name, about, topic, form, Some(body));
                    continue;
                }
            };
            self.catalog.add_constant(Constant { name, about, topic, value });
        }
    }

    fn add_builtin(
        &mut self,
        text: &'static str,
        about: &'static str,
        topic: &'static str,
        form: Form,
        body: Option<Body>,
    ) {
        let Some(declaration) = Declaration::parse(text, &self.catalog) else {
            panic!("the table of builtins has a malformed declaration: {text}");
        };
        self.catalog.add_builtin(Builtin { declaration, about, topic, form });
        self.bodies.push(body);
    }
}

fn describe<T>(member: &eyrie_objects::Member<T>, id: usize, is_loop: bool) -> Member {
    let argument = member.parameter.map(|parameter| MemberArgument {
        ty: type_of(parameter.ty),
        required: parameter.required,
    });
    let (name, about, ty) = (member.name, member.about, type_of(member.ty));
    Member { name, about, id: id as u16, ty, is_loop, argument }
}

pub(crate) fn type_of(ty: eyrie_objects::Type) -> Type {
    match ty {
        eyrie_objects::Type::Int => Type::Int,
        eyrie_objects::Type::Real => Type::Real,
        eyrie_objects::Type::String => Type::String,
        eyrie_objects::Type::Object(name) => {
            let found =
                TYPES.iter().position(|ty| ty.name == name || ty.other_names.contains(&name));
            let Some(id) = found else { panic!("the table of objects lacks the type {name}") };
            Type::Object(id as u16)
        }
    }
}
