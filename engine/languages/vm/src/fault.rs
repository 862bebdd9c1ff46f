use crate::memory;

/// Why a program cannot go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("division by zero")]
    DivisionByZero,
    #[error("negative array index {0}")]
    NegativeArrayIndex(i32),
    #[error("negative string index {0}")]
    NegativeStringIndex(i32),
    #[error("out of memory: a program's strings and arrays are limited to {} MB", memory::LIMIT >> 20)]
    OutOfMemory,
    #[error("{0}")]
    Other(String),
}

impl Fault {
    /// A mathematical function has no result for these arguments.
    pub fn invalid_argument(function: &str, arguments: &[f64]) -> Self {
        let arguments: Vec<String> = arguments.iter().map(f64::to_string).collect();
        Self::Other(format!("invalid argument in call to '{function}({})'", arguments.join(", ")))
    }
}
