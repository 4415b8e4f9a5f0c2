//! Sums and products, and the ring of square matrices.

use super::Matrix;
use super::dim::SizeOf;
use crate::types::Nat;
use crate::types::matrix::checked::shape::{Chains, SameColumns, SameRows, SameShape};
use crate::values::kernel::hints::Hints;
use crate::values::matrix::grid::{self, Grid};
use crate::values::{AbelianGroup, Integer, Result, Ring, Rng};
use core::ops;

impl<T: Ring, R: Nat, C: Nat> Matrix<T, R, C> {
    /// The element-wise product, of two matrices of one shape.
    #[inline]
    pub fn hadamard<P: Nat, Q: Nat>(&self, other: &Matrix<T, P, Q>) -> Self
    where
        SizeOf<R>: SameRows<SizeOf<P>>,
        SizeOf<C>: SameColumns<SizeOf<Q>>,
    {
        self.zip(other, T::times)
    }

    #[inline]
    fn zip<P: Nat, Q: Nat>(&self, other: &Matrix<T, P, Q>, f: impl Fn(&T, &T) -> T) -> Self {
        Self::from_fn(|i, j| f(self.cell(i, j), other.cell(i, j)))
    }

    #[inline]
    fn product<P: Nat, Q: Nat>(&self, other: &Matrix<T, P, Q>) -> Matrix<T, R, Q> {
        // Short rows stay in registers as dot products; longer ones vectorise as whole rows.
        if Q::USIZE <= 4 {
            return Matrix::from_fn(|i, j| {
                grid::dot(self.line(i), (0..P::USIZE).map(|k| other.cell(k, j)))
            });
        }
        let mut product = Matrix::zero();
        grid::multiply(self, other, &mut product);
        product
    }
}

/// One operator, for values and references on either side.
macro_rules! shaped_operator {
    ($trait:ident $method:ident -> $output:ty, $subject:ty: $rule:path, |$a:ident, $b:ident| $body:expr) => {
        shaped_operator!(@ $trait $method $output, $subject, $rule, $a $b $body, Matrix<T, R, C>, Matrix<T, P, Q>);
        shaped_operator!(@ $trait $method $output, $subject, $rule, $a $b $body, Matrix<T, R, C>, &Matrix<T, P, Q>);
        shaped_operator!(@ $trait $method $output, $subject, $rule, $a $b $body, &Matrix<T, R, C>, Matrix<T, P, Q>);
        shaped_operator!(@ $trait $method $output, $subject, $rule, $a $b $body, &Matrix<T, R, C>, &Matrix<T, P, Q>);
    };
    (@ $trait:ident $method:ident $output:ty, $subject:ty, $rule:path, $a:ident $b:ident $body:expr, $left:ty, $right:ty) => {
        impl<T: Ring, R: Nat, C: Nat, P: Nat, Q: Nat> ops::$trait<$right> for $left where $subject: $rule {
            type Output = $output;
            #[inline]
            fn $method(self, other: $right) -> $output {
                let ($a, $b) = (&self, &other);
                $body
            }
        }
    };
}

shaped_operator!(Add add -> Matrix<T, R, C>, (SizeOf<R>, SizeOf<C>): SameShape<(SizeOf<P>, SizeOf<Q>)>, |a, b| a.zip(b, T::plus));
shaped_operator!(Sub sub -> Matrix<T, R, C>, (SizeOf<R>, SizeOf<C>): SameShape<(SizeOf<P>, SizeOf<Q>)>, |a, b| a.zip(b, T::minus));
shaped_operator!(Mul mul -> Matrix<T, R, Q>, SizeOf<C>: Chains<SizeOf<P>>, |a, b| a.product(b));

/// One assigning operator, wherever the plain one keeps the shape.
macro_rules! assigning {
    ($($trait:ident $method:ident $operator:ident $apply:ident;)+) => {$(
        impl<T: Ring, R: Nat, C: Nat, Other> ops::$trait<Other> for Matrix<T, R, C>
        where
            for<'a> &'a Self: ops::$operator<Other, Output = Self>,
        {
            #[inline]
            fn $method(&mut self, other: Other) {
                *self = ops::$operator::$apply(&*self, other);
            }
        }
    )+};
}

assigning! {
    AddAssign add_assign Add add;
    SubAssign sub_assign Sub sub;
    MulAssign mul_assign Mul mul;
}

impl<T: Ring, R: Nat, C: Nat> AbelianGroup for Matrix<T, R, C> {
    fn zero() -> Self {
        Self::zero()
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.zip(other, T::plus)
    }
    #[inline]
    fn negate(&self) -> Self {
        -self
    }
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.zip(other, T::minus)
    }
}

impl<T: Ring, N: Nat> Rng for Matrix<T, N, N> {
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.product(other)
    }
}

impl<T: Ring, N: Nat> Ring for Matrix<T, N, N> {
    const __SYMBOLS: (usize, usize) = T::SYMBOLS;
    fn one() -> Self {
        Self::identity()
    }
    fn inverse(&self) -> Result<Self> {
        Self::inverse(self)
    }
    fn from_integer(n: &Integer) -> Self {
        Self::scalar(&T::from_integer(n))
    }
    fn conjugate(&self) -> Self {
        Self::conjugate(self)
    }
}

ring_identities!([T: Ring, N: Nat] Matrix<T, N, N>);
