//! Every variable of a program.

use crate::{Argument, Array, Bank, Bytecode, Constant, Fault, Register, Slot, Str};

/// A number bank spans all register numbers, which spares the bounds checks.
const REGISTERS: usize = Register::MAX as usize + 1;

pub struct Store {
    pub ints: Box<[i32; REGISTERS]>,
    pub reals: Box<[f64; REGISTERS]>,
    pub texts: Vec<Str>,
    pub int_arrays: Vec<Array<i32>>,
    pub real_arrays: Vec<Array<f64>>,
    pub text_arrays: Vec<Array<Str>>,
    loaded_constants: usize,
}

/// A variable, or one element of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub slot: Slot,
    pub element: Option<i32>,
}

fn zeroed<T: Clone + Default>() -> Box<[T; REGISTERS]> {
    // Through a vector, because the array is too large for a wasm stack.
    match vec![T::default(); REGISTERS].try_into() {
        Ok(bank) => bank,
        Err(_) => unreachable!("the vector has the array's length"),
    }
}

macro_rules! accessors {
    ($get:ident, $at:ident, $type:ty, $bank:ident, $arrays:ident) => {
        #[inline]
        pub fn $get(&self, place: Place) -> $type {
            let register = usize::from(place.slot.register);
            match place.element {
                None => self.$bank[register].clone(),
                Some(index) => self.$arrays[register].get(index).unwrap_or_default(),
            }
        }

        pub fn $at(&mut self, place: Place) -> Result<&mut $type, Fault> {
            let register = usize::from(place.slot.register);
            match place.element {
                None => Ok(&mut self.$bank[register]),
                Some(index) => self.$arrays[register].at(index),
            }
        }
    };
}

impl Store {
    pub(crate) fn new() -> Self {
        Self {
            ints: zeroed(),
            reals: zeroed(),
            texts: Vec::new(),
            int_arrays: Vec::new(),
            real_arrays: Vec::new(),
            text_arrays: Vec::new(),
            loaded_constants: 0,
        }
    }

    /// Makes room for the bytecode's registers, and loads the constants that are new.
    pub(crate) fn fit(&mut self, bytecode: &Bytecode) {
        let size = |bank: Bank| bytecode.sizes[bank as usize];
        self.texts.resize_with(size(Bank::Text), Default::default);
        self.int_arrays.resize_with(size(Bank::Ints), Default::default);
        self.real_arrays.resize_with(size(Bank::Reals), Default::default);
        self.text_arrays.resize_with(size(Bank::Texts), Default::default);
        for (register, constant) in &bytecode.constants[self.loaded_constants..] {
            self.load(*register, constant);
        }
        self.loaded_constants = bytecode.constants.len();
    }

    pub(crate) fn load(&mut self, register: Register, constant: &Constant) {
        let register = usize::from(register);
        match constant {
            Constant::Int(value) => self.ints[register] = *value,
            Constant::Real(value) => self.reals[register] = *value,
            Constant::Text(value) => self.texts[register] = value.as_str().into(),
        }
    }

    /// What the argument refers to now.
    #[inline]
    pub fn place(&self, argument: &Argument) -> Place {
        let element = argument.element.map(|register| self.ints[usize::from(register)]);
        Place { slot: argument.slot, element }
    }

    accessors!(int, int_mut, i32, ints, int_arrays);
    accessors!(real, real_mut, f64, reals, real_arrays);
    accessors!(text, text_mut, Str, texts, text_arrays);
}
