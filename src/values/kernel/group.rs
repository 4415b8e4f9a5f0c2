//! Structures with one operation: monoids and groups.

use crate::values::{Integer, Ring};
use core::borrow::Borrow;
use core::fmt::Debug;

/// An associative operation with an identity.
pub trait Monoid: Clone + PartialEq + Debug {
    /// The element e with e∘a = a = a∘e.
    fn identity() -> Self;

    /// self∘other, where (a∘b)∘c = a∘(b∘c).
    fn combine(&self, other: &Self) -> Self;

    /// All the items combined, from the left.
    fn combine_all(items: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        items.into_iter().fold(Self::identity(), |all, item| all.combine(item.borrow()))
    }

    /// self∘self∘…∘self, `n` times, by squaring.
    fn repeat(&self, n: u64) -> Self {
        by_squaring(self, &n.into(), Self::identity, Self::combine)
    }
}

/// A monoid in which everything can be undone.
pub trait Group: Monoid {
    /// The element b with self∘b = e = b∘self.
    fn invert(&self) -> Self;

    /// [`repeat`](Monoid::repeat), of the inverse if `n` is negative.
    fn power(&self, n: i64) -> Self {
        if n < 0 { self.invert().repeat(n.unsigned_abs()) } else { self.repeat(n.unsigned_abs()) }
    }
}

/// A commutative group, written with +. [`Additive`] presents it as a [`Group`].
///
/// The operations are methods, not supertraits such as `Add`, because `+` on a primitive
/// integer wraps in a release build and [`plus`](Self::plus) never does.
pub trait AbelianGroup: Clone + PartialEq + Debug {
    /// 0
    fn zero() -> Self;

    /// self + other
    fn plus(&self, other: &Self) -> Self;

    /// −self
    fn negate(&self) -> Self;

    /// self − other
    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negate())
    }

    /// Whether this is 0.
    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }

    /// The sum of the terms; 0 if there are none.
    fn sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        terms.into_iter().fold(Self::zero(), |sum, term| sum.plus(term.borrow()))
    }

    /// n·self, by doubling.
    fn multiple(&self, n: impl Into<Integer>) -> Self {
        let n = n.into();
        let base = if n.is_negative() { self.negate() } else { self.clone() };
        by_squaring(&base, &n, Self::zero, Self::plus)
    }
}

/// a∘a∘…∘a, |n| times. It reads n from its highest bit, so that it never forms more than the
/// answer, which might overflow.
pub(crate) fn by_squaring<T: Clone>(
    a: &T,
    n: &Integer,
    identity: impl Fn() -> T,
    combine: impl Fn(&T, &T) -> T,
) -> T {
    let mut bits = n.binary_digits();
    if bits.next().is_none() {
        return identity();
    }
    bits.fold(a.clone(), |power, bit| {
        let square = combine(&power, &power);
        if bit { combine(&square, a) } else { square }
    })
}

/// An abelian group, such as a ring under +, as a [`Group`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Additive<T>(pub T);

impl<T: AbelianGroup> Monoid for Additive<T> {
    fn identity() -> Self {
        Self(T::zero())
    }
    fn combine(&self, other: &Self) -> Self {
        Self(self.0.plus(&other.0))
    }
}

impl<T: AbelianGroup> Group for Additive<T> {
    fn invert(&self) -> Self {
        Self(self.0.negate())
    }
}

/// A ring under ×, as a [`Monoid`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Multiplicative<T>(pub T);

impl<T: Ring> Monoid for Multiplicative<T> {
    fn identity() -> Self {
        Self(T::one())
    }
    fn combine(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0))
    }
}

operator!([T: AbelianGroup] Additive<T>, Add add AddAssign add_assign, |a, b| a.combine(b));
operator!([T: Ring] Multiplicative<T>, Mul mul MulAssign mul_assign, |a, b| a.combine(b));
