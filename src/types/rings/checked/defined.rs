//! Defining a ring, and writing its elements.

use crate::types::kernel::reify::Reify;
use crate::types::kernel::term::Term;
use crate::types::rings::defined::{Definition, Member};

/// Defines a commutative ring in types, from its zero, one, sum, negation and product. Polynomials,
/// matrices and determinants over it follow. Write `noncommutative` before `over` or `of` if the
/// product is not; determinants are then refused.
///
/// By hand, an element is a tuple of elements of a ring that you have, and [`MemberOf`] takes their list:
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Determinant, Integers};
/// # use tyalg::{mat, vect};
/// use tyalg::types::MemberOf;
/// tyalg::ring! {
///     /// a + bε, where ε² = 0
///     pub Duals over Integers {
///         zero = (int!(0), int!(0));
///         one = (int!(1), int!(0));
///         (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
///         -(A, B) = (Negate<A>, Negate<B>);
///         (A, B) * (C, D) = (Prod<A, C>, Sum<Prod<A, D>, Prod<B, C>>);
///     }
/// }
/// type X = MemberOf<Duals, vect![5, 1]>;
/// assert_type_eq!(Determinant<mat![[X, 1], [2, X]]>, MemberOf<Duals, vect![23, 10]>);
/// ```
///
/// Or an element is a value of a promoted type, and the operations are promoted functions:
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::poly;
/// #[tyalg_promote::promote]
/// mod bits {
///     pub fn plus(a: bool, b: bool) -> bool { a != b }
///     pub fn minus(a: bool) -> bool { a }
///     pub fn times(a: bool, b: bool) -> bool { a && b }
/// }
/// tyalg::ring! {
///     Bits of bool { zero = False; one = True; sum = bits::Plus; negation = bits::Minus; product = bits::Times; }
/// }
/// assert_type_eq!(Pow<poly![in Bits; 1, 1], nat!(2)>, poly![in Bits; 1, 0, 1]);
/// ```
///
/// The laws are yours to keep. Equal elements must be the same type, and no operation may panic.
#[macro_export]
macro_rules! ring {
    ($(#[$doc:meta])* $vis:vis $name:ident $($rest:tt)+) => { $crate::__ring_form!([$(#[$doc])* $vis] $name [] $($rest)+); };
}

/// A ring of [`ring!`](crate::ring) in which `X` stands for an element.
#[diagnostic::on_unimplemented(
    message = "`{X}` does not stand for an element of `{Self}`",
    note = "write the list of its parts, as `vect![5, 1]`, or a value of the promoted type"
)]
pub trait HasMember<X>: Definition {
    #[doc(hidden)]
    type Standing: Term;
}

/// The element of a ring of [`ring!`](crate::ring) for which `X` stands.
pub type MemberOf<R, X> = Member<R, <R as HasMember<X>>::Standing>;

impl<V, R, X: Reify<V>> Reify<V> for Member<R, X> {
    fn reify() -> V {
        X::reify()
    }
}

/// A promoted function with no check of its arguments, which are a list.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a promoted function of {ARGUMENTS} arguments"
)]
pub trait Unchecked<const ARGUMENTS: usize> {
    /// The result, or a panic.
    type Run<Arguments: Term>: Term;
}

/// What the macro names.
pub mod expansion {
    pub use super::{HasMember, Unchecked};
    pub use crate::types::kernel::numeral::tables::D1;
    pub use crate::types::kernel::order::{Order, Own};
    pub use crate::types::kernel::structure::{Cast, Scalar};
    pub use crate::types::kernel::term::{Force, Head, Tail, Term, Thunk};
    pub use crate::types::numbers::checked::lift::CanLift;
    pub use crate::types::rings::defined::{Definition, Member, Multiple};

    /// Whether all the counts are the same.
    pub const fn are_equal(counts: &[usize]) -> bool {
        match counts {
            [first, rest @ ..] if !rest.is_empty() => *first == rest[0] && are_equal(rest),
            _ => true,
        }
    }
}

/// The list `$list` with each item known to be in `$base`, one for each name.
#[doc(hidden)]
#[macro_export]
macro_rules! __parts {
    ($base:ty, $list:ty;) => { $crate::types::HNil };
    ($base:ty, $list:ty; $first:ident $($name:ident)*) => {
        $crate::types::HCons<
            $crate::__private::ring::Cast<$base, $crate::__private::ring::Head<$list>>,
            $crate::__parts!($base, $crate::__private::ring::Tail<$list>; $($name)*),
        >
    };
}

/// The struct, and its structure from its [`Definition`].
#[doc(hidden)]
#[macro_export]
macro_rules! __structure {
    (@commutes) => { $crate::types::True };
    (@commutes noncommutative) => { $crate::types::False };
    ([$($head:tt)*] $name:ident [$($kind:ident)?] { $($definition:tt)+ }) => {
        $($head)* struct $name;

        const _: () = {
            use $crate::__private::ring as __;
            use $crate::types::{False as __No, True as __Yes};

            $($definition)+

            impl __::Order for $name {
                type Cmp<X: __::Term, Y: __::Term> = <__::Own as __::Order>::Cmp<X::Head, Y::Head>;
                type IsOrdered = __No;
            }

            impl $crate::types::Scalars for $name {}

            impl $crate::types::Structure for $name {
                type Zero = __::Member<Self, <Self as __::Definition>::Nought>;
                type One = __::Member<Self, <Self as __::Definition>::Unit>;
                type Add<X: __::Term, Y: __::Term> = __::Member<Self, <Self as __::Definition>::Plus<X::Head, Y::Head>>;
                type Sub<X: __::Term, Y: __::Term> = Self::Add<X, __::Member<Self, <Self as __::Definition>::Opposite<Y::Head>>>;
                type Mul<X: __::Term, Y: __::Term> = __::Member<Self, <Self as __::Definition>::Times<X::Head, Y::Head>>;
                type Whole<Z: __::Term> = __::Member<Self, __::Multiple<Self, Z>>;
                type Embed<Z: __::Term> = Self::Whole<Z>;
                type Cast<X: __::Term> = __::Member<Self, X::Head>;
                type Conjugate<X: __::Term> = X;
                type Family = __::Scalar<Self>;
                type Base = $crate::types::Integers;
                type Height = __::D1;
                type Ancestor<Height: __::Term> = $crate::types::If<Height::IsZero, Self::Base, Self>;
                type IsRing = __Yes;
                type HasOne = __Yes;
                type IsCommutative = $crate::__structure!(@commutes $($kind)?);
                // It has no division, and the rules keep users from reaching these.
                type Invert<X: __::Term> = $crate::types::Nothing;
                type DivRem<X: __::Term, Y: __::Term> = (X, Y);
                type Normalizer<X: __::Term> = Self::One;
                type Gcd<X: __::Term, Y: __::Term> = X;
                type DecidesUnits = __No;
                type IsDomain = __No;
                type IsEuclidean = __No;
                type IsField = __No;
                type IsFractions = __No;
                type __Results = $crate::__private::Elements;
            }
        };
    };
}

/// The two forms of `ring!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __ring_form {
    ($head:tt $name:ident [] noncommutative $($rest:tt)+) => { $crate::__ring_form!($head $name [noncommutative] $($rest)+); };
    ($head:tt $name:ident $kind:tt over $base:ty {
        zero = ($($zero:ty),+);
        one = ($($one:ty),+);
        ($($a:ident),+) + ($($b:ident),+) = ($($sum:ty),+);
        -($($c:ident),+) = ($($negation:ty),+);
        ($($d:ident),+) * ($($e:ident),+) = ($($product:ty),+) $(;)?
    }) => {
        $crate::__structure!($head $name $kind {
            type __In<X> = $crate::types::Lift<$base, X>;
            const _: () = ::core::assert!(
                __::are_equal(&[
                    $crate::__count!($($zero)+), $crate::__count!($($one)+), $crate::__count!($($a)+), $crate::__count!($($b)+),
                    $crate::__count!($($sum)+), $crate::__count!($($c)+), $crate::__count!($($negation)+),
                    $crate::__count!($($d)+), $crate::__count!($($e)+), $crate::__count!($($product)+),
                ]),
                "every tuple in a ring's rules must have as many parts as its zero"
            );
            pub struct __Rule<const K: u8, X, Y>(X, Y);

            impl<$($a: $crate::types::Element<Ring = $base>,)+ $($b: $crate::types::Element<Ring = $base>),+> __::Thunk
                for __Rule<0, $crate::list![$($a),+], $crate::list![$($b),+]> { type Value = $crate::list![$(__In<$sum>),+]; }
            impl<$($c: $crate::types::Element<Ring = $base>),+> __::Thunk
                for __Rule<1, $crate::list![$($c),+], ()> { type Value = $crate::list![$(__In<$negation>),+]; }
            impl<$($d: $crate::types::Element<Ring = $base>,)+ $($e: $crate::types::Element<Ring = $base>),+> __::Thunk
                for __Rule<2, $crate::list![$($d),+], $crate::list![$($e),+]> { type Value = $crate::list![$(__In<$product>),+]; }

            impl __::Definition for $name {
                type Nought = $crate::list![$(__In<$zero>),+];
                type Unit = $crate::list![$(__In<$one>),+];
                type Plus<X: __::Term, Y: __::Term> = __::Force<__Rule<0, $crate::__parts!($base, X; $($a)+), $crate::__parts!($base, Y; $($b)+)>>;
                type Opposite<X: __::Term> = __::Force<__Rule<1, $crate::__parts!($base, X; $($c)+), ()>>;
                type Times<X: __::Term, Y: __::Term> = __::Force<__Rule<2, $crate::__parts!($base, X; $($d)+), $crate::__parts!($base, Y; $($e)+)>>;
            }

            #[diagnostic::do_not_recommend]
            impl<$($c),+> __::HasMember<$crate::list![$($c),+]> for $name where $($base: __::CanLift<$c>),+ {
                type Standing = $crate::list![$(__In<$c>),+];
            }
        });
    };
    ($head:tt $name:ident $kind:tt of $value:ty {
        zero = $zero:ty; one = $one:ty; sum = $sum:ty; negation = $negation:ty; product = $product:ty $(;)?
    }) => {
        $crate::__structure!($head $name $kind {
            impl __::Definition for $name {
                type Nought = <Self as __::HasMember<$zero>>::Standing;
                type Unit = <Self as __::HasMember<$one>>::Standing;
                type Plus<X: __::Term, Y: __::Term> = <$sum as __::Unchecked<2>>::Run<$crate::list![X, Y]>;
                type Opposite<X: __::Term> = <$negation as __::Unchecked<1>>::Run<$crate::list![X]>;
                type Times<X: __::Term, Y: __::Term> = <$product as __::Unchecked<2>>::Run<$crate::list![X, Y]>;
            }

            #[diagnostic::do_not_recommend]
            impl<X: __::Term> __::HasMember<X> for $name where $value: $crate::__private::promote::Native<X> {
                type Standing = X;
            }
        });
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `Name over Ring { zero = (…); one = (…); (A, B) + (C, D) = (…); -(A, B) = (…); (A, B) * (C, D) = (…); }`, \
             or `Name of Type { zero = …; one = …; sum = …; negation = …; product = …; }`"
        );
    };
}
