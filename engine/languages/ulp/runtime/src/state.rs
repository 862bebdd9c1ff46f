//! What a run keeps beside its numbers and strings.

use std::rc::Rc;

use eyrie_compiler::Unit;
use eyrie_objects::World;

use crate::debug::Trace;
use crate::dialogs::Dialogs;
use crate::objects::ObjectStore;
use crate::printing::Outputs;
use crate::{Program, Reply, builtins};

pub(crate) struct State {
    pub unit: Rc<Unit>,
    pub world: World,
    pub objects: ObjectStore,
    /// The program's absolute path, then its arguments.
    pub arguments: Vec<String>,
    /// The texts of the main file's `#usage`, one for each language.
    pub usage: Vec<String>,
    /// Whether a file operation has failed since `fileerror()` was last called.
    pub file_failed: bool,
    pub memory: builtins::Memory,
    pub outputs: Outputs,
    pub dialogs: Dialogs,
    pub trace: Option<Trace>,
    pub reply: Option<Reply>,
}

impl State {
    pub fn new(program: &Program, world: World, arguments: &[String]) -> Self {
        let mut objects = ObjectStore::default();
        objects.fit(&program.unit().bytecode);
        Self {
            unit: program.0.clone(),
            world,
            objects,
            arguments: [&[program.path().to_owned()], arguments].concat(),
            usage: program.unit().usage.clone(),
            file_failed: false,
            memory: builtins::Memory::default(),
            outputs: Outputs::default(),
            dialogs: Dialogs::default(),
            trace: None,
            reply: None,
        }
    }
}
