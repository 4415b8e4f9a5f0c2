//! Operators and num-traits for the types of this crate, from their algebraic methods.
//!
//! Every impl names its type, and none is bounded by an operator trait: a blanket or recursive
//! one would make the solver overflow in users' unrelated code.

/// One binary operator, for values and references on either side, and its assigning form.
macro_rules! operator {
    ([$($g:tt)*] $type:ty, $trait:ident $method:ident $assign:ident $assign_method:ident,
     |$a:ident, $b:ident| $body:expr $(, where $($bounds:tt)+)?) => {
        impl<$($g)*> core::ops::$trait<&$type> for &$type $(where $($bounds)+)? {
            type Output = $type;
            #[inline]
            #[track_caller]
            fn $method(self, $b: &$type) -> $type {
                let $a = self;
                $body
            }
        }
        impl<$($g)*> core::ops::$trait<$type> for &$type $(where $($bounds)+)? {
            type Output = $type;
            #[inline]
            #[track_caller]
            fn $method(self, other: $type) -> $type { <&$type as core::ops::$trait<&$type>>::$method(self, &other) }
        }
        impl<$($g)*> core::ops::$trait<&$type> for $type $(where $($bounds)+)? {
            type Output = $type;
            #[inline]
            #[track_caller]
            fn $method(self, other: &$type) -> $type { <&$type as core::ops::$trait<&$type>>::$method(&self, other) }
        }
        impl<$($g)*> core::ops::$trait<$type> for $type $(where $($bounds)+)? {
            type Output = $type;
            #[inline]
            #[track_caller]
            fn $method(self, other: $type) -> $type { <&$type as core::ops::$trait<&$type>>::$method(&self, &other) }
        }
        impl<$($g)*> core::ops::$assign<&$type> for $type $(where $($bounds)+)? {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: &$type) { *self = <&$type as core::ops::$trait<&$type>>::$method(self, other); }
        }
        impl<$($g)*> core::ops::$assign<$type> for $type $(where $($bounds)+)? {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: $type) { *self = <&$type as core::ops::$trait<&$type>>::$method(self, &other); }
        }
    };
}

/// Sums, products and identities of a ring, as `core` and num-traits spell them.
macro_rules! ring_identities {
    ([$($g:tt)*] $type:ty) => {
        impl<$($g)*> core::iter::Sum for $type {
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self { $crate::values::AbelianGroup::sum(terms) }
        }
        impl<$($g)*> core::iter::Product for $type {
            fn product<I: Iterator<Item = Self>>(factors: I) -> Self { $crate::values::Ring::product(factors) }
        }
        impl<$($g)*> num_traits::Zero for $type {
            fn zero() -> Self { $crate::values::AbelianGroup::zero() }
            fn is_zero(&self) -> bool { $crate::values::AbelianGroup::is_zero(self) }
        }
        impl<$($g)*> num_traits::One for $type {
            fn one() -> Self { $crate::values::Ring::one() }
        }
    };
}

/// `+`, `-`, `*` and their relatives, for a ring.
macro_rules! ring_operators {
    ([$($g:tt)*] $type:ty) => {
        operator!([$($g)*] $type, Add add AddAssign add_assign, |a, b| $crate::values::AbelianGroup::plus(a, b));
        operator!([$($g)*] $type, Sub sub SubAssign sub_assign, |a, b| $crate::values::AbelianGroup::minus(a, b));
        operator!([$($g)*] $type, Mul mul MulAssign mul_assign, |a, b| $crate::values::Rng::times(a, b));
        ring_identities!([$($g)*] $type);
        impl<$($g)*> core::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type { $crate::values::AbelianGroup::negate(&self) }
        }
        impl<$($g)*> core::ops::Neg for &$type {
            type Output = $type;
            fn neg(self) -> $type { <$type as $crate::values::AbelianGroup>::negate(self) }
        }
        impl<$($g)*> num_traits::Pow<u32> for $type {
            type Output = $type;
            fn pow(self, n: u32) -> $type { $crate::values::Ring::pow(&self, n.into()) }
        }
        impl<$($g)*> num_traits::Inv for $type {
            type Output = $type;
            #[track_caller]
            fn inv(self) -> $type { $crate::values::kernel::error::or_panic($crate::values::Ring::inverse(&self)) }
        }
        impl<$($g)*> Default for $type {
            fn default() -> Self { $crate::values::AbelianGroup::zero() }
        }
    };
}

/// `/` and `%` as Euclidean quotient and remainder, wherever the type has them.
macro_rules! euclidean_operators {
    ([$($g:tt)*] $type:ty) => {
        operator!([$($g)*] $type, Div div DivAssign div_assign,
            |a, b| $crate::values::kernel::error::or_panic($crate::values::EuclideanDomain::quot(a, b)),
            where $type: $crate::values::EuclideanDomain);
        operator!([$($g)*] $type, Rem rem RemAssign rem_assign,
            |a, b| $crate::values::kernel::error::or_panic($crate::values::EuclideanDomain::div_rem(a, b)).1,
            where $type: $crate::values::EuclideanDomain);
    };
}

/// `/` as multiplication by the inverse.
macro_rules! unit_division {
    ([$($g:tt)*] $type:ty) => {
        operator!([$($g)*] $type, Div div DivAssign div_assign,
            |a, b| $crate::values::kernel::error::or_panic($crate::values::Ring::divide(a, b)));
    };
}
