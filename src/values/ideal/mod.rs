//! Finitely generated ideals, and linear systems over rings without division.

mod coherent;
mod euclidean;

pub use coherent::{Coherent, StronglyDiscrete, row_kernel_by_intersection};

use crate::values::kernel::notation::{part, write_padded};
use crate::values::matrix::grid::dot;
use crate::values::{CommutativeRing, EuclideanDomain};
use alloc::{format, vec::Vec};
use core::fmt;

/// All combinations of some generators. `==` compares ideals, not their generators.
///
/// ```
/// use tyalg::values::Ideal;
/// let (four, six) = (Ideal::new([4]), Ideal::new([6]));
/// assert_eq!(&four + &six, Ideal::new([2]));
/// assert_eq!((&four + &six).membership(&2), Some(vec![-1, 1]));
/// assert_eq!(four.intersection(&six).ideal.to_string(), "<12>");
/// ```
#[derive(Clone, Debug)]
pub struct Ideal<R> {
    generators: Vec<R>,
}

/// The intersection of two ideals, with proof that each of its generators is in both.
#[derive(Clone, Debug)]
pub struct Intersection<R> {
    /// The intersection.
    pub ideal: Ideal<R>,
    /// For each of its generators, the coefficients that make it from the left ideal's.
    pub left: Vec<Vec<R>>,
    /// For each of its generators, the coefficients that make it from the right ideal's.
    pub right: Vec<Vec<R>>,
}

impl<R: CommutativeRing> Ideal<R> {
    /// The ideal of these generators, which are kept as given.
    pub fn new(generators: impl IntoIterator<Item = R>) -> Self {
        Self { generators: generators.into_iter().collect() }
    }

    /// The ideal of no generators, which holds only 0.
    pub fn zero() -> Self {
        Self::new([])
    }

    /// The generators.
    pub fn generators(&self) -> &[R] {
        &self.generators
    }

    /// The sum: the generators of both.
    pub fn sum(&self, other: &Self) -> Self {
        Self::new(self.generators.iter().chain(&other.generators).cloned())
    }

    /// The product: each generator of one times each of the other.
    pub fn prod(&self, other: &Self) -> Self {
        Self::new(self.generators.iter().flat_map(|a| other.generators.iter().map(|b| a.times(b))))
    }
}

impl<R: StronglyDiscrete> Ideal<R> {
    /// Coefficients that make `x` from the generators, if it is in the ideal.
    pub fn membership(&self, x: &R) -> Option<Vec<R>> {
        R::membership(x, &self.generators)
    }

    /// Whether all of `other` is in this ideal.
    pub fn includes(&self, other: &Self) -> bool {
        other.generators.iter().all(|x| self.membership(x).is_some())
    }
}

impl<R: Coherent> Ideal<R> {
    /// The intersection. Σ uₖaₖ = Σ vₖbₖ exactly if (u, v) is in the kernel of the row (a, −b).
    pub fn intersection(&self, other: &Self) -> Intersection<R> {
        let row: Vec<R> =
            self.generators.iter().cloned().chain(other.generators.iter().map(R::negate)).collect();
        let mut found = Intersection { ideal: Self::zero(), left: Vec::new(), right: Vec::new() };
        for column in R::row_kernel(&row).transpose().rows() {
            let (u, v) = column.split_at(self.generators.len());
            let common = dot(u, &self.generators);
            if !common.is_zero() {
                found.ideal.generators.push(common);
                found.left.push(u.to_vec());
                found.right.push(v.to_vec());
            }
        }
        found
    }
}

impl<R: EuclideanDomain> Ideal<R> {
    /// The one canonical element that generates the ideal: the gcd of its generators.
    pub fn generator(&self) -> R {
        self.generators.iter().fold(R::zero(), |gcd, a| gcd.gcd(a))
    }
}

impl<R: StronglyDiscrete> PartialEq for Ideal<R> {
    fn eq(&self, other: &Self) -> bool {
        self.includes(other) && other.includes(self)
    }
}

impl<R: StronglyDiscrete + Eq> Eq for Ideal<R> {}

operator!([R: CommutativeRing] Ideal<R>, Add add AddAssign add_assign, |a, b| a.sum(b));
operator!([R: CommutativeRing] Ideal<R>, Mul mul MulAssign mul_assign, |a, b| a.prod(b));

/// `<2, 3>`
impl<R: fmt::Display> fmt::Display for Ideal<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let generators: Vec<_> = self.generators.iter().map(|a| part(a, f)).collect();
        write_padded(&format!("<{}>", generators.join(", ")), f)
    }
}
