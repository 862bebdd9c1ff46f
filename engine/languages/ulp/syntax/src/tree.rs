//! The syntax tree of one file.
//!
//! No tree is much deeper than [`MAX_DEPTH`](crate::MAX_DEPTH) nodes, so it is safe to walk by
//! recursion. Chains of operators and of `else if` are flat and may have any length.

use crate::Span;

/// An identifier. Its text is empty where the source lacks it, as after the dot in `B.`; the
/// parser has then reported an error.
#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeKind {
    Void,
    Char,
    Int,
    Real,
    String,
    /// `numeric string`
    NumericString,
    /// A name that starts with `UL_`, or any other name that stands where only a type can, like
    /// `float` in `float x;`. The compiler reports those it does not know.
    Object(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    /// Includes the closing `;` or `}`.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StmtKind {
    /// A lone `;`.
    Empty,
    Expr(Expr),
    Block(Vec<Stmt>),
    /// `int a = 1, b[];`
    Variables {
        ty: Type,
        variables: Vec<Variable>,
    },
    Enum(Vec<Enumerator>),
    /// Parsed wherever it stands; the compiler refuses nested ones.
    Function(Box<Function>),
    /// `if (a) x; else if (b) y; else z;` has two branches and an `otherwise`.
    If {
        branches: Vec<Branch>,
        otherwise: Option<Box<Stmt>>,
    },
    While {
        condition: Expr,
        body: Box<Stmt>,
    },
    DoWhile {
        body: Box<Stmt>,
        condition: Expr,
    },
    For(Box<For>),
    Switch {
        value: Expr,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
    /// A context, loop member, `output` or dialog object with the statement it governs.
    ///
    /// With a bare `;` as its body, the same thing is an [`StmtKind::Expr`] that holds a call (or
    /// the name, for `dlgHBoxLayout;`).
    CallWithBody(Box<CallWithBody>),
    /// `#include "path"`; `path_span` includes the quotes.
    Include {
        path: String,
        path_span: Span,
    },
    /// `#usage`, with one text for each language.
    Usage(Vec<String>),
    /// `#require 6.0200`
    Require(f64),
    /// Text that could not be parsed. The error is reported.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: Name,
    pub is_array: bool,
    pub initializer: Option<Initializer>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Initializer {
    Value(Expr),
    /// `{ 1, 2 }`
    List {
        items: Vec<Expr>,
        span: Span,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Enumerator {
    pub name: Name,
    pub value: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub result: Type,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub body: Vec<Stmt>,
    /// From `{` to `}`.
    pub body_span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub name: Name,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub condition: Expr,
    pub body: Stmt,
}

#[derive(Clone, Debug, PartialEq)]
pub struct For {
    /// `Variables`, `Expr`, `Empty` or `Error`.
    pub init: Stmt,
    pub condition: Option<Expr>,
    pub step: Option<Expr>,
    pub body: Stmt,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// `None` for `default`.
    pub label: Option<Expr>,
    /// From the keyword to the colon.
    pub span: Span,
    pub body: Vec<Stmt>,
}

/// `callee(arguments) body`, or `callee body` for layouts such as `dlgHBoxLayout`.
///
/// The parser does not know which names take a body. For any other name, this node means that a
/// `;` is missing at the end of `head`.
#[derive(Clone, Debug, PartialEq)]
pub struct CallWithBody {
    /// A `Name` or a `Member`.
    pub callee: Expr,
    pub arguments: Vec<Expr>,
    /// From the callee to the closing parenthesis.
    pub head: Span,
    pub body: Stmt,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// Wrapped to 32 bits, so the digits of `-2147483648` give `i32::MIN`.
    Int(i32),
    Real(f64),
    Char(char),
    /// Escapes decoded and adjacent literals joined. May hold `\0`.
    String(String),
    Name(String),
    Paren(Box<Expr>),
    Member {
        object: Box<Expr>,
        member: Name,
    },
    Index {
        base: Box<Expr>,
        index: Box<Expr>,
    },
    /// The callee is a `Name` or a `Member`.
    Call {
        callee: Box<Expr>,
        arguments: Vec<Expr>,
    },
    /// `int(x)`
    Cast {
        ty: Type,
        value: Box<Expr>,
    },
    Unary {
        op: UnaryOp,
        operand: Box<Expr>,
    },
    /// `++x`, `x--` and so on.
    Step {
        target: Box<Expr>,
        increment: bool,
        prefix: bool,
    },
    /// Operators of one precedence, applied from left to right: `a - b + c`.
    Binary {
        first: Box<Expr>,
        rest: Vec<Operation>,
    },
    /// `target = value`, or `target op= value`.
    Assign {
        target: Box<Expr>,
        op: Option<BinaryOp>,
        op_span: Span,
        value: Box<Expr>,
    },
    Conditional {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    /// `a, b, c`
    Comma(Vec<Expr>),
    /// `dlgDialog(title) body`, which is an expression even where it stands alone.
    Dialog(Box<CallWithBody>),
    /// A missing or unreadable expression. The error is reported.
    Error,
}

/// One step of a [`ExprKind::Binary`] chain.
#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub op: BinaryOp,
    pub op_span: Span,
    pub operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Not,
    Complement,
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Mul,
    Div,
    Rem,
    Add,
    Sub,
    Shl,
    Shr,
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
}

impl Expr {
    /// The expression inside any parentheses.
    pub fn unparenthesized(&self) -> &Self {
        let mut expr = self;
        while let ExprKind::Paren(inner) = &expr.kind {
            expr = inner;
        }
        expr
    }
}

impl TypeKind {
    pub fn as_str(&self) -> &str {
        match self {
            Self::Void => "void",
            Self::Char => "char",
            Self::Int => "int",
            Self::Real => "real",
            Self::String => "string",
            Self::NumericString => "numeric string",
            Self::Object(name) => name,
        }
    }
}

impl UnaryOp {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Not => "!",
            Self::Complement => "~",
            Self::Plus => "+",
            Self::Minus => "-",
        }
    }
}

impl BinaryOp {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Mul => "*",
            Self::Div => "/",
            Self::Rem => "%",
            Self::Add => "+",
            Self::Sub => "-",
            Self::Shl => "<<",
            Self::Shr => ">>",
            Self::Lt => "<",
            Self::Le => "<=",
            Self::Gt => ">",
            Self::Ge => ">=",
            Self::Eq => "==",
            Self::Ne => "!=",
            Self::BitAnd => "&",
            Self::BitXor => "^",
            Self::BitOr => "|",
            Self::And => "&&",
            Self::Or => "||",
        }
    }

    /// Higher binds tighter.
    pub(crate) fn precedence(self) -> u8 {
        match self {
            Self::Mul | Self::Div | Self::Rem => 10,
            Self::Add | Self::Sub => 9,
            Self::Shl | Self::Shr => 8,
            Self::Lt | Self::Le | Self::Gt | Self::Ge => 7,
            Self::Eq | Self::Ne => 6,
            Self::BitAnd => 5,
            Self::BitXor => 4,
            Self::BitOr => 3,
            Self::And => 2,
            Self::Or => 1,
        }
    }
}
