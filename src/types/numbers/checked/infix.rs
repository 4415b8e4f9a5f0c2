//! Infix notation for types. The macros only arrange aliases: the compiler does the arithmetic.

/// A compound expression in infix, as a type.
///
/// It has `+ - * / % ^`, brackets, whole literals, names of types, and any other type in braces.
/// Literals are lifted into the ring named after `in`, or else that of the first name. With no
/// name they are integers, or fractions if there is a `/`.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Gcd, Naturals};
/// # use tyalg::{calc, poly};
/// type X = poly![0, 1];
/// assert_type_eq!(calc!((1 + X) * (1 - X)), calc!(1 - X^2));
/// assert_type_eq!(calc!(1/2 + 2^-2), ratio!(3/4));
/// assert_type_eq!(calc!(in Naturals; 7 / 2 + {Gcd<nat!(4), nat!(6)>}), nat!(5));
/// ```
#[macro_export]
macro_rules! calc {
    (in $ring:ty; $($tokens:tt)+) => { $crate::__infix!([numbers $ring] $($tokens)+) };
    ($($tokens:tt)+) => { $crate::__infix!([numbers $crate::__ring!(Integers $($tokens)+)] $($tokens)+) };
}

/// The ring of the first name in an expression, or else the default.
#[doc(hidden)]
#[macro_export]
macro_rules! __ring {
    ($default:ident) => { $crate::types::$default };
    ($default:ident ^ - $exponent:tt $($rest:tt)*) => { $crate::__ring!(Rationals $($rest)*) };
    ($default:ident ^ $exponent:tt $($rest:tt)*) => { $crate::__ring!($default $($rest)*) };
    ($default:ident / $($rest:tt)*) => { $crate::__ring!(Rationals $($rest)*) };
    ($default:ident $name:ident $($rest:tt)*) => { $crate::types::RingOf<$name> };
    ($default:ident {$type:ty} $($rest:tt)*) => { $crate::types::RingOf<$type> };
    ($default:ident ($($inner:tt)*) $($rest:tt)*) => { $crate::__ring!($default $($inner)* $($rest)*) };
    ($default:ident $other:tt $($rest:tt)*) => { $crate::__ring!($default $($rest)*) };
}

/// What the operators mean to `calc!`. `Start` stands where no operator is waiting.
pub mod numbers {
    use crate::types::kernel::logic::{False, If};
    pub use crate::types::numbers::checked::arithmetic::{Diff, Negate, Pow, Prod, Quot, Rem, Sum};
    /// B
    pub type Start<A, B> = If<False, A, B>;
}

/// The grammar. `[meaning ring]` names one of the modules above. The state is the sum and the
/// product so far, each with the operation that waits for its right operand.
#[doc(hidden)]
#[macro_export]
macro_rules! __infix {
    (@operand $m:tt $sum:tt $product:tt [$($sign:tt)*] - $($rest:tt)+) => {
        $crate::__infix!(@operand $m $sum $product [- $($sign)*] $($rest)+)
    };
    (@operand $m:tt $sum:tt $product:tt $signs:tt $base:tt ^ - $n:tt $($rest:tt)*) => {
        $crate::__infix!(@operand $m $sum $product $signs $base ^ (- $n) $($rest)*)
    };
    (@operand [$m:ident $r:ty] $sum:tt [$op:ident $left:ty] $signs:tt $base:tt ^ $n:tt $($rest:tt)*) => {
        $crate::__infix!(@operator [$m $r] $sum [$crate::__private::$m::$op<$left, $crate::__infix!(@signs $m $signs
            $crate::__private::$m::Pow<$crate::__infix!(@atom [$m $r] $base), $crate::__infix!(@exponent $n)>
        )>] $($rest)*)
    };
    (@operand [$m:ident $r:ty] $sum:tt [$op:ident $left:ty] $signs:tt $atom:tt $($rest:tt)*) => {
        $crate::__infix!(@operator [$m $r] $sum
            [$crate::__private::$m::$op<$left, $crate::__infix!(@signs $m $signs $crate::__infix!(@atom [$m $r] $atom))>]
            $($rest)*)
    };

    (@operator [$m:ident $r:ty] [$op:ident $left:ty] [$t:ty]) => { $crate::__private::$m::$op<$left, $t> };
    (@operator [trees $r:ty] $sum:tt $t:tt % $($rest:tt)*) => { ::core::compile_error!("an expression has no `%`") };
    (@operator $m:tt $sum:tt [$t:ty] * $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Prod $t] [] $($rest)+) };
    (@operator $m:tt $sum:tt [$t:ty] / $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Quot $t] [] $($rest)+) };
    (@operator $m:tt $sum:tt [$t:ty] % $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Rem $t] [] $($rest)+) };
    (@operator [$m:ident $r:ty] [$op:ident $left:ty] [$t:ty] + $($rest:tt)+) => {
        $crate::__infix!(@operand [$m $r] [Sum $crate::__private::$m::$op<$left, $t>] [Start ()] [] $($rest)+)
    };
    (@operator [$m:ident $r:ty] [$op:ident $left:ty] [$t:ty] - $($rest:tt)+) => {
        $crate::__infix!(@operand [$m $r] [Diff $crate::__private::$m::$op<$left, $t>] [Start ()] [] $($rest)+)
    };
    (@operator $m:tt $sum:tt $t:tt ^ $($rest:tt)*) => {
        ::core::compile_error!("a tower of powers needs brackets, as in `2^(3^2)`")
    };
    (@operator $m:tt $sum:tt $t:tt $($rest:tt)+) => {
        ::core::compile_error!(concat!("expected an operator and an operand, found `", stringify!($($rest)+), "`"))
    };

    (@signs $m:ident [] $t:ty) => { $t };
    (@signs $m:ident [- $($sign:tt)*] $t:ty) => { $crate::__private::$m::Negate<$crate::__infix!(@signs $m [$($sign)*] $t)> };

    (@atom $m:tt ($($inner:tt)+)) => { $crate::__infix!($m $($inner)+) };
    (@atom $m:tt {$type:ty}) => { $type };
    (@atom [numbers $r:ty] $name:ident) => { $name };
    (@atom [numbers $r:ty] $n:tt) => { $crate::types::Lift<$r, $crate::nat!($n)> };
    (@atom [trees $r:ty] $name:ident) => { $crate::__name!($name) };
    (@atom [trees $r:ty] $n:tt) => { $crate::types::forms::Num<$crate::__small!($n, tree)> };

    (@exponent ($($inner:tt)+)) => { $crate::calc!(in $crate::types::Integers; $($inner)+) };
    (@exponent $n:tt) => { $crate::__infix!(@atom [numbers $crate::types::Naturals] $n) };

    ($m:tt $($tokens:tt)+) => { $crate::__infix!(@operand $m [Start ()] [Start ()] [] $($tokens)+) };
}
