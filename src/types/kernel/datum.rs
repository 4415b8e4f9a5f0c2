//! A term as a constant. Every term has one, so a result can be read with no bound on its form.

use super::numeral::school::Digits;
use alloc::string::String;

/// What the views of a term say.
#[derive(Clone, Copy)]
pub struct Datum {
    /// Its digits as a number, if that fits.
    pub magnitude: Option<u128>,
    /// Appends its digits to a text.
    pub spell: fn(&mut String),
    /// Whether it is zero, empty, absent or false.
    pub is_zero: bool,
    /// What it holds.
    pub parts: Parts,
}

/// What a term holds.
#[derive(Clone, Copy)]
pub enum Parts {
    /// Its head and its tail, as far as it has them.
    Views(&'static [Datum]),
    /// So many terms of a tree, from a position on.
    Vector(&'static Branches, usize, usize),
}

/// The tree of a vector.
pub enum Branches {
    /// The term at 0, and the one everywhere else.
    Leaf(Datum, Datum),
    /// A branch for each last digit.
    Node([&'static Branches; 10]),
}

impl Datum {
    /// What stands for a part that is not there.
    pub const BLANK: Self = Self::new::<super::numeral::tables::D0>(true, Parts::Views(&[]));

    /// The datum of a term with the digits `N`.
    pub const fn new<N: Digits>(is_zero: bool, parts: Parts) -> Self {
        Self { magnitude: N::WIDE, spell: N::spell, is_zero, parts }
    }

    /// The first part.
    pub const fn head(self) -> Self {
        match self.parts {
            Parts::Views([head, ..]) => *head,
            Parts::Views([]) => Self::BLANK,
            Parts::Vector(tree, start, _) => tree.at(start),
        }
    }

    /// The second part.
    pub const fn tail(self) -> Self {
        match self.parts {
            Parts::Views([_, tail]) => *tail,
            Parts::Vector(tree, start, length @ 2..) => {
                Self { parts: Parts::Vector(tree, start + 1, length - 1), ..self }
            }
            _ => Self::BLANK,
        }
    }

    /// The item of a list at this position.
    pub const fn item(mut self, mut position: usize) -> Self {
        while position > 0 {
            (self, position) = (self.tail(), position - 1);
        }
        self.head()
    }

    /// The position of a case in its enumeration, a byte, or the number of a character.
    pub const fn small(self) -> u32 {
        match self.magnitude {
            Some(n) => n as u32,
            None => 0,
        }
    }

    /// The items of a list.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let rests = core::iter::successors(Some(self), |list| Some(list.tail()));
        rests.take_while(|list| !list.is_zero).map(Self::head)
    }
}

impl Branches {
    const fn at(&self, position: usize) -> Datum {
        match (self, position) {
            (Self::Leaf(first, _), 0) => *first,
            (Self::Leaf(_, other), _) => *other,
            (Self::Node(branches), _) => branches[position % 10].at(position / 10),
        }
    }
}

/// A numeral that counts items, as a number.
pub const fn count<N: Digits>() -> usize {
    match N::WIDE {
        Some(n) => n as usize,
        None => usize::MAX,
    }
}
