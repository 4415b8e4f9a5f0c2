//! A function with its types. It has far fewer forms than Rust: every loop is a `loop`, and every
//! method is a closure applied to its arguments.

use crate::flow::{Event, Message, Need};
use crate::primitive::Primitive;
use crate::ty::{Table, Ty};
use proc_macro2::{Ident, Span};
use std::collections::BTreeSet;
use std::rc::Rc;

pub struct Body {
    pub closure: Rc<Closure>,
    /// The positions of the `&mut` parameters.
    pub outputs: Vec<usize>,
    pub types: Table,
    /// How many expressions it has, with its standard methods written out.
    pub size: usize,
    /// The expressions that had to wait for their types.
    pub later: Vec<Expr>,
    /// Each const parameter, with the position of the parameter that it is or is the length of.
    pub constants: Vec<(String, usize, bool)>,
    /// Whether it needs an impl for a type parameter, and so can only be written out in a caller.
    pub is_abstract: bool,
    /// The variables that are given a new value somewhere.
    pub reassigned: BTreeSet<Local>,
    /// Those that are changed themselves, and not only in what they point to.
    pub replaced: BTreeSet<Local>,
}

/// A variable, numbered within its function.
pub type Local = usize;
pub type Label = usize;

pub struct Closure {
    pub parameters: Vec<Pattern>,
    pub body: Expr,
    pub captures: Vec<Capture>,
    pub is_move: bool,
    /// Whether it is kept for later, and not passed straight to a call.
    pub is_kept: bool,
    pub has_return: bool,
}

pub struct Capture {
    pub local: Local,
    pub ty: Ty,
    pub is_changed: bool,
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
    Limit(Limit, Ty),
    Colour(Ident),
    Local(Local),
    /// One of the body's expressions that had to wait.
    Later(usize),
    /// A const parameter of the outermost function.
    Parameter(String),
    /// A call of a function that was promoted apart, by the caller and the number of the call.
    Apart((usize, usize), Vec<Expr>),
    Build(Constructor, Vec<Expr>),
    Field(Box<Expr>, usize),
    Index(Box<Expr>, Box<Expr>),
    /// The items from one position up to another, or to the end.
    Slice(Box<Expr>, Box<Expr>, Option<Box<Expr>>),
    /// What a reference or a box points to.
    Deref(Box<Expr>),
    /// `&mut`
    Borrow(Box<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// `as`
    Cast(Box<Expr>),
    Primitive(Primitive, Vec<Expr>),
    Intrinsic(Intrinsic, Vec<Expr>),
    /// A function, its arguments, and what each of its type parameters is.
    Call(usize, Vec<Expr>, Vec<(String, Ty)>),
    Closure(Rc<Closure>),
    /// An iterator: what it does for each `Request`, as far as it can, with one state for all.
    Iterator(Rc<[Rc<Closure>]>),
    /// A call of a closure.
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
    /// A panic with this message, unless the condition holds. The values fill its holes.
    Check(Box<Expr>, Message, Vec<Expr>),
    /// A step to be traced, with the variable of each of its names.
    Event(Event, Vec<Local>),
}

/// `MIN`, `MAX` or `BITS` of a primitive integer.
#[derive(Clone, Copy, PartialEq)]
pub enum Limit {
    Least,
    Most,
    Bits,
}

/// What can be asked of an iterator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Request {
    Next,
    /// Its last item.
    Back,
    /// How many items it has left.
    Remaining,
    /// Its next item, which it keeps.
    Peek,
}

/// What a standard method cannot say in Rust, and lowering does itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intrinsic {
    Ask(Request),
    /// The same term, as another type.
    Retype,
    /// The same value as another type, with each `&mut` in it still traced.
    Recast,
    /// `from` or `into`, which never loses anything.
    Convert,
    Clone,
    /// The value, which takes a derived impl for granted.
    Needing(Need),
    /// The iterator over a list.
    Items,
    /// The same iterator, made ready to be read from its end.
    Turned,
    /// A constant that is false, until the iterator that holds it is turned.
    WasTurned,
    /// Code that never runs, for the sake of the form of the iterator that it gives.
    Unreached,
    /// Any value, in such code.
    Anything,
    /// Likewise, an item of this iterator. Any `&mut` in it points where its items do.
    Sample,
    /// Gives an iterator the state of another that the same code made.
    Overwrite,
    /// Whether an iterator knows its length.
    IsExact,
    /// Whether an iterator may give an item after `None`.
    MayResume,
    /// Whether two values of this one's type are equal if their digits are.
    IsByPosition,
    /// Whether a value's type is an unsigned integer.
    IsUnsigned,
    /// Whether the program is built with `debug_assertions`.
    IsDebug,
    /// Fails if the code changes a variable that the rest of the operands do not own. It stands
    /// where Rust does not say whether, or how often, it runs that code.
    Unspecified,
}

impl Intrinsic {
    pub fn named(name: &Ident) -> Option<Self> {
        use Intrinsic::*;
        let requests = [Request::Next, Request::Back, Request::Remaining, Request::Peek];
        let others = [
            Retype,
            Recast,
            Convert,
            Clone,
            Items,
            Turned,
            WasTurned,
            Unreached,
            Anything,
            Sample,
            Overwrite,
            IsExact,
            MayResume,
            IsByPosition,
            IsUnsigned,
            Unspecified,
        ];
        let is_it = |it: &dyn std::fmt::Debug| *name == format!("{it:?}");
        let request = requests.into_iter().find(|request| is_it(request));
        request.map(Ask).or_else(|| others.into_iter().find(|other| is_it(other)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constructor {
    Bool(bool),
    Ordering(std::cmp::Ordering),
    Tuple,
    List,
    Some,
    None,
    Ok,
    Err,
    Reverse,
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
    /// Whether the guard may change a variable, so that it matters how often it is tried.
    pub has_effects: bool,
    pub body: Expr,
}

#[derive(Clone)]
pub enum Pattern {
    /// A name, and what else the value must match.
    Bind(Local, Ty, Box<Pattern>),
    Any,
    /// The value stands in this relation to a constant.
    Compare(Operator, Rc<Expr>),
    Take(Constructor, Vec<Pattern>),
    /// The first items; and, if there is a `..`, the middle and the last items.
    List(Vec<Pattern>, Option<(Box<Pattern>, Vec<Pattern>)>),
    Both(Box<Pattern>, Box<Pattern>),
    Either(Vec<Pattern>),
}

impl Pattern {
    pub fn name(local: Local, ty: Ty) -> Self {
        Self::Bind(local, ty, Box::new(Self::Any))
    }

    /// Whether it matches any value of its type without a look at it.
    pub fn is_blind(&self) -> bool {
        match self {
            Self::Bind(_, _, inner) => inner.is_blind(),
            Self::Take(Constructor::Tuple, parts) => parts.iter().all(Self::is_blind),
            other => matches!(other, Self::Any),
        }
    }

    /// The patterns directly inside this one, from the left.
    pub fn parts_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Any | Self::Compare(..) => Vec::new(),
            Self::Bind(_, _, inner) => vec![inner],
            Self::Both(a, b) => vec![a, b],
            Self::Take(_, parts) | Self::Either(parts) | Self::List(parts, None) => {
                parts.iter_mut().collect()
            }
            Self::List(first, Some((middle, last))) => {
                first.iter_mut().chain([&mut **middle]).chain(last).collect()
            }
        }
    }
}

impl Operator {
    /// The operator, and whether it assigns.
    pub fn of(written: syn::BinOp) -> Option<(Self, bool)> {
        use syn::BinOp as Op;
        Some(match written {
            Op::Add(_) => (Self::Add, false),
            Op::Sub(_) => (Self::Subtract, false),
            Op::Mul(_) => (Self::Multiply, false),
            Op::Div(_) => (Self::Divide, false),
            Op::Rem(_) => (Self::Remainder, false),
            Op::And(_) => (Self::And, false),
            Op::Or(_) => (Self::Or, false),
            Op::BitXor(_) => (Self::BitXor, false),
            Op::BitAnd(_) => (Self::BitAnd, false),
            Op::BitOr(_) => (Self::BitOr, false),
            Op::Shl(_) => (Self::ShiftLeft, false),
            Op::Shr(_) => (Self::ShiftRight, false),
            Op::Eq(_) => (Self::Equal, false),
            Op::Lt(_) => (Self::Less, false),
            Op::Le(_) => (Self::AtMost, false),
            Op::Ne(_) => (Self::Unequal, false),
            Op::Ge(_) => (Self::AtLeast, false),
            Op::Gt(_) => (Self::Greater, false),
            Op::AddAssign(_) => (Self::Add, true),
            Op::SubAssign(_) => (Self::Subtract, true),
            Op::MulAssign(_) => (Self::Multiply, true),
            Op::DivAssign(_) => (Self::Divide, true),
            Op::RemAssign(_) => (Self::Remainder, true),
            Op::BitXorAssign(_) => (Self::BitXor, true),
            Op::BitAndAssign(_) => (Self::BitAnd, true),
            Op::BitOrAssign(_) => (Self::BitOr, true),
            Op::ShlAssign(_) => (Self::ShiftLeft, true),
            Op::ShrAssign(_) => (Self::ShiftRight, true),
            _ => return None,
        })
    }

    /// The trait of an operator that computes.
    pub fn of_trait(self) -> Option<&'static str> {
        ["Add", "Sub", "Mul", "Div", "Rem", "BitAnd", "BitOr", "BitXor", "Shl", "Shr"]
            .get(self as usize)
            .copied()
    }

    pub fn compares(self) -> bool {
        use Operator::*;
        matches!(self, Equal | Unequal | Less | AtMost | Greater | AtLeast)
    }
}

impl Expr {
    /// What this is a part of, or points into.
    pub fn base(&self) -> Option<&Self> {
        match &self.kind {
            Kind::Field(base, _) | Kind::Index(base, _) | Kind::Slice(base, ..) => Some(base),
            Kind::Deref(base) => Some(base),
            _ => None,
        }
    }

    /// This, and each base in turn.
    pub fn bases(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |expr| expr.base())
    }

    /// The variable that this is, or is a part of.
    pub fn root(&self) -> Option<Local> {
        match self.bases().last()?.kind {
            Kind::Local(local) => Some(local),
            _ => None,
        }
    }
}
