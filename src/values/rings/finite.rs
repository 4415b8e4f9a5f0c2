//! Finite types, and functions on them as values that can be listed and compared.

use crate::values::kernel::error::or_panic;
use crate::values::kernel::notation::list;
use crate::values::{Error, Group, Mod, Modulus, Monoid, Palette, Result};
use alloc::{format, vec, vec::Vec};
use core::fmt::{self, Debug};
use core::marker::PhantomData;

/// The most arguments that a function is tabulated at.
const TABLE_LIMIT: usize = 1 << 24;

/// A type whose values can be counted off.
pub trait Finite: Clone + Eq + Debug {
    /// How many values there are; `None` if that does not fit a `usize`.
    fn count() -> Option<usize>;

    /// The value at a position below the count.
    fn at(position: usize) -> Self;

    /// The position of this value.
    fn position(&self) -> usize;

    /// Every value, in order of position; an error if they are too many to count.
    fn all() -> Result<impl Iterator<Item = Self>> {
        let count = Self::count().ok_or(Error::too_large("values of a type", usize::MAX as u64))?;
        Ok((0..count).map(Self::at))
    }
}

fn size<A: Finite>() -> usize {
    A::count().expect("only a type that can be counted has positions")
}

macro_rules! finite {
    ($([$($generics:tt)*] $type:ty: $count:expr, |$n:pat_param| $at:expr, |$x:pat_param| $position:expr;)+) => {$(
        impl<$($generics)*> Finite for $type {
            fn count() -> Option<usize> { $count }
            fn at($n: usize) -> Self { $at }
            fn position(&self) -> usize { let $x = self; $position }
        }
    )+};
}

finite! {
    [] (): Some(1), |_| {}, |_| 0;
    [] bool: Some(2), |n| n == 1, |b| usize::from(*b);
    [] u8: Some(256), |n| n as u8, |n| usize::from(*n);
    [P: Palette] P: Some(P::COLOURS.len()), |n| P::COLOURS[n], |c| P::COLOURS.partition_point(|d| d < c);
    [M: Modulus] Mod<M>: M::modulus().try_into().ok(), |n| n.into(), |r| r.residue() as usize;
    [A: Finite] Option<A>: A::count()?.checked_add(1),
        |n| n.checked_sub(1).map(A::at), |a| a.as_ref().map_or(0, |a| a.position() + 1);
    [A: Finite, B: Finite] (A, B): A::count()?.checked_mul(B::count()?),
        |n| (A::at(n / size::<B>()), B::at(n % size::<B>())), |(a, b)| a.position() * size::<B>() + b.position();
}

/// A function from a finite type, stored as its table. Two are equal if they agree everywhere.
/// Those from a type to itself are a [`Monoid`] under composition, which is also `*`.
///
/// ```
/// use tyalg::values::Function;
/// let left = Function::new(|(a, b): (bool, bool)| !(a && b))?;
/// assert_eq!(left, Function::new(|(a, b): (bool, bool)| !a || !b)?);
/// # Ok::<(), tyalg::values::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Function<A, B> {
    table: Vec<B>,
    domain: PhantomData<A>,
}

impl<A: Finite, B> Function<A, B> {
    /// Tabulates `f`; an error if `A` has more than 2²⁴ values.
    pub fn new(f: impl FnMut(A) -> B) -> Result<Self> {
        if A::count().is_none_or(|count| count > TABLE_LIMIT) {
            return Err(Error::too_large("arguments of a finite function", TABLE_LIMIT as u64));
        }
        Ok(Self { table: A::all()?.map(f).collect(), domain: PhantomData })
    }

    /// The value at `a`.
    pub fn apply(&self, a: &A) -> &B {
        &self.table[a.position()]
    }

    /// x ↦ self(inner(x))
    pub fn compose<X>(&self, inner: &Function<X, A>) -> Function<X, B>
    where
        B: Clone,
    {
        Function {
            table: inner.table.iter().map(|a| self.apply(a).clone()).collect(),
            domain: PhantomData,
        }
    }

    /// The function that undoes this one; an error unless it is a bijection.
    pub fn inverse(&self) -> Result<Function<B, A>>
    where
        B: Finite,
    {
        if B::count() != Some(self.table.len()) {
            return Err(Error::NotInvertible);
        }
        let mut table = vec![None; self.table.len()];
        for (position, b) in self.table.iter().enumerate() {
            table[b.position()] = Some(A::at(position));
        }
        let table = table.into_iter().collect::<Option<_>>().ok_or(Error::NotInvertible)?;
        Ok(Function { table, domain: PhantomData })
    }
}

/// A table is a number in base |B|, with a digit for each argument.
impl<A: Finite, B: Finite> Finite for Function<A, B> {
    fn count() -> Option<usize> {
        B::count()?.checked_pow(A::count().filter(|&count| count <= TABLE_LIMIT)? as u32)
    }
    fn at(mut position: usize) -> Self {
        or_panic(Self::new(|_| {
            let digit = position % size::<B>();
            position /= size::<B>();
            B::at(digit)
        }))
    }
    fn position(&self) -> usize {
        assert!(Self::count().is_some(), "only a type that can be counted has positions");
        self.table.iter().rev().fold(0, |position, b| position * size::<B>() + b.position())
    }
}

impl<A: Finite> Monoid for Function<A, A> {
    fn identity() -> Self {
        or_panic(Self::new(|a| a))
    }
    fn combine(&self, other: &Self) -> Self {
        self.compose(other)
    }
}

impl<A: Finite + fmt::Display, B: fmt::Display> fmt::Display for Function<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&list(self.table.iter().enumerate().map(|(k, b)| format!("{} ↦ {b}", A::at(k)))))
    }
}

/// A function from a finite type to itself that can be undone. They are a [`Group`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bijection<A>(Function<A, A>);

impl<A: Finite> Bijection<A> {
    /// Tabulates `f`; an error unless it is a bijection.
    pub fn new(f: impl FnMut(A) -> A) -> Result<Self> {
        Function::new(f)?.try_into()
    }

    /// The value at `a`.
    pub fn apply(&self, a: &A) -> &A {
        self.0.apply(a)
    }
}

impl<A: Finite> TryFrom<Function<A, A>> for Bijection<A> {
    type Error = Error;
    fn try_from(f: Function<A, A>) -> Result<Self> {
        f.inverse().map(|_| Self(f))
    }
}

impl<A> From<Bijection<A>> for Function<A, A> {
    fn from(f: Bijection<A>) -> Self {
        f.0
    }
}

/// Each argument picks one of the values that are left: n choices, then n − 1, and so on.
impl<A: Finite> Finite for Bijection<A> {
    fn count() -> Option<usize> {
        (1..=A::count()?).try_fold(1, usize::checked_mul)
    }
    fn at(mut position: usize) -> Self {
        let mut left: Vec<A> = or_panic(A::all()).collect();
        Self(or_panic(Function::new(|_| {
            let choice = position % left.len();
            position /= left.len();
            left.remove(choice)
        })))
    }
    fn position(&self) -> usize {
        assert!(Self::count().is_some(), "only a type that can be counted has positions");
        (0..self.0.table.len()).rev().fold(0, |position, k| {
            let left = &self.0.table[k..];
            position * left.len()
                + left.iter().filter(|a| a.position() < left[0].position()).count()
        })
    }
}

impl<A: Finite> Monoid for Bijection<A> {
    fn identity() -> Self {
        Self(Function::identity())
    }
    fn combine(&self, other: &Self) -> Self {
        Self(self.0.compose(&other.0))
    }
}

impl<A: Finite> Group for Bijection<A> {
    fn invert(&self) -> Self {
        Self(or_panic(self.0.inverse()))
    }
}

impl<A: Finite + fmt::Display> fmt::Display for Bijection<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

operator!([A: Finite] Function<A, A>, Mul mul MulAssign mul_assign, |f, g| f.combine(g));
operator!([A: Finite] Bijection<A>, Mul mul MulAssign mul_assign, |f, g| f.combine(g));
