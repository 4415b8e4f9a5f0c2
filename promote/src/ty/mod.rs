//! The types of the language. Shared references and boxes have vanished.
//!
//! A `&mut` has not, since a change through one must not be lost. But it unifies with what it
//! points to, as Rust coerces it to a shared reference, and only `Table::pointee` sees it.

mod table;

pub use table::Table;

use quote::ToTokens;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    /// Not yet inferred.
    Unknown(usize),
    Known(Head, Vec<Ty>),
}

/// A type without its arguments.
#[derive(Clone, Debug, PartialEq)]
pub enum Head {
    Word(Word),
    Integer,
    Rational,
    Bool,
    Ordering,
    Char,
    /// A `String` or a `str`.
    Text,
    Tuple,
    Option,
    Result,
    /// An error of the standard library's, or of tyalg's.
    Fault(Fault),
    /// A vector, a slice or an array. After its item it has a *hint*, if it is known to be a vector
    /// or an array: `Growing`, or the length. Lists unify whatever their hints are.
    List,
    Growing,
    /// The argument of a const parameter, as it is written.
    Constant(Constant),
    /// `cmp::Reverse`
    Reverse,
    Deque,
    Set {
        is_hashed: bool,
    },
    Map {
        is_hashed: bool,
    },
    /// A map's entry: a `&mut` to the map, and a key.
    Entry,
    /// With a second argument, it gives its items in an order that Rust does not fix.
    Iterator,
    /// A range with an end, which is kept as the first number past it.
    Range,
    /// The parameters, and then the result.
    Function,
    /// One of the program's enums or structs.
    Data(usize),
    Colour(Palette),
    Cube,
    /// A type parameter.
    Generic(String),
    /// `&mut`
    Mut,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Parse,
    Conversion,
    /// One that promoted code cannot name.
    Other,
}

/// An expression, and the scope that it is in.
#[derive(Clone)]
pub struct Constant(pub Rc<syn::Expr>, pub usize);

impl fmt::Debug for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0.to_token_stream())
    }
}

impl PartialEq for Constant {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone)]
pub enum Palette {
    Classic,
    /// Any type that the macro cannot see is taken for one, and the compiler is asked.
    Named(Rc<syn::Path>),
}

impl fmt::Debug for Palette {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Classic => f.write_str("Classic"),
            Self::Named(path) => write!(f, "{}", path.to_token_stream()),
        }
    }
}

impl PartialEq for Palette {
    fn eq(&self, other: &Self) -> bool {
        format!("{self:?}") == format!("{other:?}")
    }
}

/// A primitive integer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Word {
    pub is_signed: bool,
    /// For a size this is only an upper limit.
    pub bits: u32,
    pub is_size: bool,
}

impl Word {
    pub const USIZE: Self = Self { is_signed: false, bits: 64, is_size: true };
    pub const U8: Self = Self { is_signed: false, bits: 8, is_size: false };
    pub const U32: Self = Self { is_signed: false, bits: 32, is_size: false };
    pub const I32: Self = Self { is_signed: true, bits: 32, is_size: false };

    pub fn named(name: &str) -> Option<Self> {
        let width = name.strip_prefix(['i', 'u'])?;
        let bits = if width == "size" { 64 } else { width.parse().ok()? };
        let word = Self { is_signed: name.starts_with('i'), bits, is_size: width == "size" };
        ([8, 16, 32, 64, 128].contains(&bits) && word.to_string() == name).then_some(word)
    }

    pub fn unsigned(self) -> Self {
        Self { is_signed: false, ..self }
    }

    pub fn max(self) -> u128 {
        u128::MAX >> (128 - self.bits + u32::from(self.is_signed))
    }

    /// Whether the number is one of these on every machine.
    pub fn holds(self, is_negative: bool, magnitude: u128) -> bool {
        let least = if self.is_size { Self { bits: 16, ..self } } else { self };
        match is_negative && magnitude > 0 {
            true => self.is_signed && magnitude - 1 <= least.max(),
            false => magnitude <= least.max(),
        }
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_signed { "i" } else { "u" })?;
        if self.is_size { f.write_str("size") } else { self.bits.fmt(f) }
    }
}

impl Head {
    pub fn of(self, arguments: impl IntoIterator<Item = Ty>) -> Ty {
        Ty::Known(self, arguments.into_iter().collect())
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Word(_) | Self::Integer | Self::Rational)
    }

    /// Whether values are one machine word, which is always copied.
    pub fn is_scalar(&self) -> bool {
        matches!(self, Self::Word(_) | Self::Bool | Self::Ordering | Self::Char | Self::Colour(_))
    }

    /// Whether values are code, which is written out where it is used and is no type.
    pub fn is_code(&self) -> bool {
        matches!(self, Self::Iterator | Self::Function)
    }

    /// Whether values compare as their digits do.
    pub fn is_by_position(&self) -> bool {
        self.is_unsigned() || matches!(self, Self::Colour(_) | Self::Ordering | Self::Char)
    }

    /// Whether values are lists in types.
    pub fn is_list(&self) -> bool {
        matches!(
            self,
            Self::List | Self::Iterator | Self::Deque | Self::Set { .. } | Self::Map { .. }
        )
    }

    /// Whether values are natural numbers in types.
    pub fn is_unsigned(&self) -> bool {
        matches!(self, Self::Word(word) if !word.is_signed)
    }
}

impl From<Head> for Ty {
    fn from(head: Head) -> Self {
        head.of([])
    }
}

/// As a noun, for messages.
impl fmt::Display for Head {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Word(word) if word.is_signed => return write!(f, "an `{word}`"),
            Self::Word(word) => return write!(f, "a `{word}`"),
            Self::Integer => "an `Integer`",
            Self::Rational => "a `Rational`",
            Self::Bool => "a `bool`",
            Self::Ordering => "an `Ordering`",
            Self::Char => "a `char`",
            Self::Text => "text",
            Self::Fault(_) => "a standard error",
            Self::Growing | Self::Constant(_) => "a constant",
            Self::Reverse => "a `Reverse`",
            Self::Deque => "a `VecDeque`",
            Self::Set { is_hashed: false } => "a `BTreeSet`",
            Self::Set { .. } => "a `HashSet`",
            Self::Map { is_hashed: false } => "a `BTreeMap`",
            Self::Map { .. } => "a `HashMap`",
            Self::Entry => "an entry",
            Self::Tuple => "a tuple",
            Self::Option => "an `Option`",
            Self::Result => "a `Result`",
            Self::Mut => "a `&mut`",
            Self::List => "a list",
            Self::Iterator => "an iterator",
            Self::Range => "a range",
            Self::Function => "a closure",
            Self::Data(_) => "an enum or struct",
            Self::Colour(_) => "a colour",
            Self::Cube => "a cube",
            Self::Generic(_) => "a generic value",
        })
    }
}
