//! A function with its types. It has far fewer forms than Rust: every loop is a `loop`, and every
//! method is a closure applied to its arguments.

use crate::ty::{Table, Ty};
use proc_macro2::Span;
use std::rc::Rc;

pub struct Body {
    pub closure: Rc<Closure>,
    pub types: Table,
}

/// A variable, numbered within its function.
pub type Local = usize;

pub struct Closure {
    pub parameters: Vec<Pattern>,
    /// The `&mut` parameters, by position. Their last values are written back.
    pub outputs: Vec<(usize, Local)>,
    pub body: Expr,
    pub captures: Vec<Local>,
    pub is_move: bool,
    pub has_return: bool,
}

pub struct Expr {
    pub kind: Kind,
    pub ty: Ty,
    pub span: Span,
}

pub enum Kind {
    Number {
        is_negative: bool,
        magnitude: u128,
    },
    /// `MIN`, `MAX` or `BITS` of a type.
    Limit(String, Ty),
    Colour(String),
    Local(Local),
    Build(Constructor, Vec<Expr>),
    Field(Box<Expr>, usize),
    Index(Box<Expr>, Box<Expr>),
    /// The items from one position up to another, or to the end.
    Slice(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// `as`, `into` or `from`.
    Convert(Box<Expr>),
    /// `clone`, which matters only to an iterator.
    Copy(Box<Expr>),
    /// An algorithm of the library, by name.
    Primitive(String, Vec<Expr>),
    Call(usize, Vec<Expr>),
    Closure(Rc<Closure>),
    /// A call of a closure, or the next item of an iterator.
    Apply(Box<Expr>, Vec<Expr>),
    /// Statements, and then the value.
    Block(Vec<Expr>, Box<Expr>),
    /// A pattern that cannot fail, and perhaps its value.
    Let(Pattern, Option<Box<Expr>>),
    /// Whether the value matches; if so, it binds.
    Matches(Box<Expr>, Pattern),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Match(Box<Expr>, Vec<Arm>),
    Loop(Label, Box<Expr>),
    Break(Label, Box<Expr>),
    Continue(Label),
    Return(Box<Expr>),
    /// A place, the operator of `+=` or the like, and a value.
    Assign(Box<Expr>, Option<Operator>, Box<Expr>),
    /// A panic with this message, unless the condition holds.
    Check(Box<Expr>, String),
}

pub type Label = usize;

#[derive(Clone, Copy, PartialEq)]
pub enum Constructor {
    Bool(bool),
    Ordering(std::cmp::Ordering),
    Tuple,
    List,
    Some,
    None,
    /// A cube, of the list of its faces.
    Cube,
    /// A case of one of the program's types; a struct has one.
    Variant(usize, usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

pub enum Pattern {
    /// A name, and what else the value must match.
    Bind(Local, Ty, Box<Pattern>),
    Any,
    /// The value stands in this relation to a constant.
    Compare(Operator, Box<Expr>),
    Take(Constructor, Vec<Pattern>),
    /// The first items; and, if there is a `..`, the middle and the last items.
    List(Vec<Pattern>, Option<(Box<Pattern>, Vec<Pattern>)>),
    Both(Box<Pattern>, Box<Pattern>),
    Either(Vec<Pattern>),
}

impl Operator {
    pub fn compares(self) -> bool {
        use Operator::*;
        matches!(self, Equal | Unequal | Less | AtMost | Greater | AtLeast)
    }
}

impl Expr {
    /// The variable that this is, or is a part of.
    pub fn root(&self) -> Option<Local> {
        match &self.kind {
            Kind::Local(local) => Some(*local),
            Kind::Field(base, _) | Kind::Index(base, _) | Kind::Slice(base, ..) => base.root(),
            _ => None,
        }
    }
}
