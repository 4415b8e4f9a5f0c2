//! A law as a constant. It serves to measure the law and to word its error, and never to prove it.

/// The most unknowns in a law.
pub const UNKNOWNS: usize = 16;
/// The highest degree.
pub const DEGREE: u128 = 12;
/// The most work: the terms of a polynomial times the square of its degree, which time roughly follows.
pub const WORK: u128 = 6600;
/// The greatest exponent of a known number.
pub const EXPONENT: u128 = 64;

/// One side of a law, or a part of one.
#[derive(Clone, Copy)]
pub enum Form {
    /// A number, if it fits.
    Known(Option<u128>),
    /// The unknown that has this position among the law's operands.
    Unknown(usize),
    /// An operation on two parts.
    Of(Operator, &'static [Form; 2]),
}

#[derive(Clone, Copy)]
pub enum Operator {
    Sum,
    Diff,
    Prod,
    Quot,
    Pow,
}

/// A whole law.
#[derive(Clone, Copy)]
pub struct Statement {
    pub sides: [Form; 2],
    /// Otherwise it says that the first side is at most the second.
    pub is_equation: bool,
}

impl Form {
    /// The number, unless this has an unknown.
    pub(super) const fn valued_at(self, number: Option<u128>) -> Self {
        if self.unknowns() == 0 { Self::Known(number) } else { self }
    }

    /// Whether each divisor and each exponent is a known number.
    const fn is_polynomial(self) -> bool {
        match self {
            Self::Of(Operator::Quot | Operator::Pow, [a, b]) => {
                a.is_polynomial() && b.unknowns() == 0
            }
            Self::Of(_, [a, b]) => a.is_polynomial() && b.is_polynomial(),
            _ => true,
        }
    }

    /// Its degree, and the most terms that its polynomial can have, unless a part of it is past the limits.
    const fn extent(self) -> Option<(u128, u128)> {
        let (operator, [a, b]) = match self {
            Self::Known(_) => return Some((0, 1)),
            Self::Unknown(_) => return Some((1, 1)),
            Self::Of(operator, parts) => (operator, parts),
        };
        let (Some((d, s)), Some((e, t))) = (a.extent(), b.extent()) else { return None };
        let (degree, terms) = match (operator, b) {
            (Operator::Sum | Operator::Diff, _) => (if d < e { e } else { d }, s + t),
            (Operator::Quot, _) => (d, s),
            (Operator::Prod, _) if a.unknowns() & b.unknowns() == 0 => (d + e, s * t),
            (Operator::Prod, _) => (d + e, u128::MAX),
            (_, &Self::Known(Some(k @ 0..=EXPONENT))) => (d * k, u128::MAX),
            _ => return None,
        };
        let all = monomials(self.unknowns().count_ones() as u128, degree);
        let terms = if terms < all { terms } else { all };
        if degree <= DEGREE && terms * degree * degree <= WORK {
            Some((degree, terms))
        } else {
            None
        }
    }

    /// How many operands and operations it has.
    pub const fn parts(self) -> usize {
        match self {
            Self::Of(_, [a, b]) => 1 + a.parts() + b.parts(),
            _ => 1,
        }
    }

    /// The positions of its unknowns, as bits.
    const fn unknowns(self) -> u128 {
        match self {
            Self::Known(_) => 0,
            Self::Unknown(k) => 1 << k,
            Self::Of(_, [a, b]) => a.unknowns() | b.unknowns(),
        }
    }
}

impl Statement {
    /// The positions of its unknowns, as bits.
    pub const fn unknowns(self) -> u128 {
        self.sides[0].unknowns() | self.sides[1].unknowns()
    }

    pub(super) const fn is_polynomial(self) -> bool {
        self.sides[0].is_polynomial() && self.sides[1].is_polynomial()
    }

    /// Whether it is about polynomials, and within the limits.
    pub const fn is_decided(self) -> bool {
        self.is_polynomial()
            && self.unknowns().count_ones() as usize <= UNKNOWNS
            && self.sides[0].extent().is_some()
            && self.sides[1].extent().is_some()
    }
}

/// How many terms a polynomial can have: C(unknowns + degree, degree). It stops counting past the limit.
const fn monomials(unknowns: u128, degree: u128) -> u128 {
    let (mut count, mut k) = (1, 1);
    while k <= degree && count <= WORK {
        (count, k) = (count * (unknowns + k) / k, k + 1);
    }
    count
}
