//! The types of the language, and their unification. References and boxes have vanished.

use std::fmt;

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
    Tuple,
    Option,
    /// A vector, a slice or an array.
    List,
    Iterator,
    /// A range with an end, which is kept as the first number past it.
    Range,
    /// The parameters, and then the result.
    Function,
    /// One of the program's enums or structs.
    Data(usize),
    /// A palette, by its path.
    Colour(String),
    Cube,
    /// A type parameter.
    Generic(String),
}

/// A primitive integer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Word {
    pub is_signed: bool,
    pub bits: u32,
    is_size: bool,
}

impl Word {
    pub const USIZE: Self = Self { is_signed: false, bits: 64, is_size: true };
    const I32: Self = Self { is_signed: true, bits: 32, is_size: false };

    pub fn named(name: &str) -> Option<Self> {
        let width = name.strip_prefix(['i', 'u'])?;
        let bits = if width == "size" { 64 } else { width.parse().ok()? };
        let word = Self { is_signed: name.starts_with('i'), bits, is_size: width == "size" };
        [8, 16, 32, 64, 128].contains(&bits).then_some(word)
    }

    pub fn unsigned(self) -> Self {
        Self { is_signed: false, ..self }
    }

    pub fn max(self) -> u128 {
        u128::MAX >> (128 - self.bits + u32::from(self.is_signed))
    }

    /// Whether every value of `other` is one of these.
    pub fn holds(self, other: Self) -> bool {
        self.max() >= other.max() && (self.is_signed || !other.is_signed)
    }
}

impl Head {
    pub fn of(self, arguments: impl IntoIterator<Item = Ty>) -> Ty {
        Ty::Known(self, arguments.into_iter().collect())
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Word(_) | Self::Integer | Self::Rational)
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

/// What has been inferred about each unknown.
#[derive(Default)]
pub struct Table(Vec<Entry>);

#[derive(Clone)]
enum Entry {
    Free,
    /// The type of a literal, which is `i32` if nothing says otherwise.
    Number,
    Is(Ty),
}

impl Table {
    pub fn fresh(&mut self) -> Ty {
        self.0.push(Entry::Free);
        Ty::Unknown(self.0.len() - 1)
    }

    pub fn number(&mut self) -> Ty {
        self.0.push(Entry::Number);
        Ty::Unknown(self.0.len() - 1)
    }

    fn shallow(&self, ty: &Ty) -> Ty {
        match ty {
            &Ty::Unknown(k) => match &self.0[k] {
                Entry::Is(known) => self.shallow(known),
                _ => ty.clone(),
            },
            known => known.clone(),
        }
    }

    /// The head and arguments of the type, if anything is known of it.
    pub fn known(&self, ty: &Ty) -> Option<(Head, Vec<Ty>)> {
        match self.shallow(ty) {
            Ty::Known(head, arguments) => Some((head, arguments)),
            Ty::Unknown(k) if matches!(self.0[k], Entry::Number) => {
                Some((Head::Word(Word::I32), Vec::new()))
            }
            Ty::Unknown(_) => None,
        }
    }

    /// The head of the type. What nothing constrains has no values, and counts as `()`.
    pub fn head(&self, ty: &Ty) -> Head {
        self.known(ty).map_or(Head::Tuple, |known| known.0)
    }

    fn occurs(&self, k: usize, ty: &Ty) -> bool {
        match self.shallow(ty) {
            Ty::Unknown(other) => other == k,
            Ty::Known(_, arguments) => arguments.iter().any(|inner| self.occurs(k, inner)),
        }
    }

    /// Makes the two types one, and returns whether it could.
    pub fn unify(&mut self, a: &Ty, b: &Ty) -> bool {
        let (k, other) = match (self.shallow(a), self.shallow(b)) {
            (a, b) if a == b => return true,
            (Ty::Known(a, parts), Ty::Known(b, others)) => {
                return a == b
                    && parts.len() == others.len()
                    && parts.iter().zip(&others).all(|(a, b)| self.unify(a, b));
            }
            (other, Ty::Unknown(k)) if matches!(self.0[k], Entry::Free) => (k, other),
            (Ty::Unknown(k), other) | (other, Ty::Unknown(k)) => (k, other),
        };
        let is_misfit = matches!((&self.0[k], &other), (Entry::Number, Ty::Known(head, _)) if !head.is_number());
        if is_misfit || self.occurs(k, &other) {
            return false;
        }
        self.0[k] = Entry::Is(other);
        true
    }
}

/// As a noun, for messages.
impl fmt::Display for Head {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Word(word) if word.is_signed => "a signed integer",
            Self::Word(_) => "an unsigned integer",
            Self::Integer => "an `Integer`",
            Self::Rational => "a `Rational`",
            Self::Bool => "a `bool`",
            Self::Ordering => "an `Ordering`",
            Self::Tuple => "a tuple",
            Self::Option => "an `Option`",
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
