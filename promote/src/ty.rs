//! The types of the language, and their unification. Shared references and boxes have vanished.
//!
//! A `&mut` has not, since a change through one must not be lost. But it unifies with what it
//! points to, as Rust coerces it to a shared reference, and only `Table::pointee` sees it.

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
    Tuple,
    Option,
    /// The result of a conversion or a division. In types it is an option.
    Result,
    /// A vector, a slice or an array.
    List,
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
        matches!(self, Self::Word(_) | Self::Bool | Self::Ordering | Self::Colour(_))
    }

    /// Whether values are code, which is written out where it is used and is no type.
    pub fn is_code(&self) -> bool {
        matches!(self, Self::Iterator | Self::Function)
    }

    /// Whether values compare as their digits do.
    pub fn is_by_position(&self) -> bool {
        self.is_unsigned() || matches!(self, Self::Colour(_) | Self::Ordering)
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
    /// The type of a literal, and what it is if nothing says otherwise.
    Number(Word),
    Is(Ty),
}

impl Table {
    pub fn fresh(&mut self) -> Ty {
        self.0.push(Entry::Free);
        Ty::Unknown(self.0.len() - 1)
    }

    pub fn number(&mut self) -> Ty {
        self.0.push(Entry::Number(Word::I32));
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

    /// What the type points to, if it is a `&mut`.
    pub fn pointee(&self, ty: &Ty) -> Option<Ty> {
        match self.shallow(ty) {
            Ty::Known(Head::Mut, mut inner) => inner.pop(),
            _ => None,
        }
    }

    /// Whether the type is a `&mut`, or has one among its arguments.
    pub fn holds_mut(&self, ty: &Ty) -> bool {
        matches!(self.shallow(ty), Ty::Known(head, parts)
            if head == Head::Mut || (!head.is_code() && parts.iter().any(|it| self.holds_mut(it))))
    }

    /// The type without any `&mut` before it.
    pub fn peeled(&self, ty: &Ty) -> Ty {
        self.pointee(ty).map_or_else(|| self.shallow(ty), |inner| self.peeled(&inner))
    }

    /// What a literal's type will be if nothing more is learnt, unless that is known already.
    pub fn fallback(&self, ty: &Ty) -> Option<Word> {
        match self.peeled(ty) {
            Ty::Unknown(k) => match self.0[k] {
                Entry::Number(word) => Some(word),
                _ => None,
            },
            Ty::Known(..) => None,
        }
    }

    /// Changes that.
    pub fn prefer(&mut self, ty: &Ty, word: Word) {
        if let (Ty::Unknown(k), Some(_)) = (self.peeled(ty), self.fallback(ty)) {
            self.0[k] = Entry::Number(word);
        }
    }

    /// The head and arguments of the type, if anything is known of it.
    pub fn known(&self, ty: &Ty) -> Option<(Head, Vec<Ty>)> {
        match self.peeled(ty) {
            Ty::Known(head, arguments) => Some((head, arguments)),
            Ty::Unknown(_) => self.fallback(ty).map(|word| (Head::Word(word), Vec::new())),
        }
    }

    /// The type with all that is known filled in, and no `&mut`.
    pub fn resolved(&self, ty: &Ty) -> Ty {
        let (head, arguments) = self.known(ty).unwrap_or((Head::Tuple, Vec::new()));
        head.of(arguments.iter().map(|inner| self.resolved(inner)))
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
            (a, b) if self.peeled(&a) == self.peeled(&b) => return true,
            (other, Ty::Unknown(k)) | (Ty::Unknown(k), other)
                if matches!(self.0[k], Entry::Free) =>
            {
                (k, other)
            }
            (Ty::Known(a, parts), Ty::Known(b, others)) if a == b => {
                return parts.len() == others.len()
                    && parts.iter().zip(&others).all(|(a, b)| self.unify(a, b));
            }
            (Ty::Known(Head::Mut, inner), other) | (other, Ty::Known(Head::Mut, inner)) => {
                return self.unify(&inner[0], &other);
            }
            (Ty::Known(..), Ty::Known(..)) => return false,
            // Of two literals' types, one that has been told what to prefer stays.
            (other @ Ty::Unknown(_), Ty::Unknown(k)) if self.fallback(b) == Some(Word::I32) => {
                (k, other)
            }
            (Ty::Unknown(k), other) | (other, Ty::Unknown(k)) => (k, other),
        };
        let is_misfit = matches!(self.0[k], Entry::Number(_))
            && matches!(&other, Ty::Known(head, _) if !head.is_number());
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
            Self::Word(word) if word.is_signed => return write!(f, "an `{word}`"),
            Self::Word(word) => return write!(f, "a `{word}`"),
            Self::Integer => "an `Integer`",
            Self::Rational => "a `Rational`",
            Self::Bool => "a `bool`",
            Self::Ordering => "an `Ordering`",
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_is_any_number_and_nothing_else() {
        let mut table = Table::default();
        let (a, b) = (table.number(), table.number());
        assert!(!table.unify(&a, &Head::Bool.into()));
        assert_eq!(table.head(&a), Head::Word(Word::I32));
        table.prefer(&a, Word::U32);
        assert!(table.unify(&a, &b));
        assert_eq!(table.head(&b), Head::Word(Word::U32));
        assert!(table.unify(&b, &Head::Integer.into()));
        assert_eq!(table.head(&a), Head::Integer);
    }

    #[test]
    fn a_mutable_reference_is_remembered_and_fits_its_target() {
        let mut table = Table::default();
        let (free, list) = (table.fresh(), Head::List.of([Head::Bool.into()]));
        assert!(table.unify(&free, &Head::Mut.of([list.clone()])));
        assert!(table.unify(&free, &list));
        assert_eq!((table.pointee(&free), table.head(&free)), (Some(list), Head::List));
    }

    #[test]
    fn no_type_holds_itself() {
        let mut table = Table::default();
        let free = table.fresh();
        assert!(!table.unify(&free, &Head::List.of([free.clone()])));
    }
}
