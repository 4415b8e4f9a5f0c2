//! Infix notation for types. The macros only arrange aliases: the compiler does the arithmetic.

/// A compound expression in infix, as a type.
///
/// It has `+ - * / % ^`, brackets, whole literals, names of types, and any other type in braces.
/// Literals are lifted into the ring named after `in`, or else that of the first name. With no
/// name they are integers, or fractions if there is a `/`.
///
/// ```
/// # use tyalg::prelude::*;
/// type X = poly![0, 1];
/// assert_type_eq!(calc!((1 + X) * (1 - X)), calc!(1 - X^2));
/// assert_type_eq!(calc!(1/2 + 2^-2), ratio!(3/4));
/// assert_type_eq!(calc!(in Naturals; 7 / 2 + {Gcd<nat!(4), nat!(6)>}), nat!(5));
/// ```
#[macro_export]
macro_rules! calc {
    (in $ring:ty; $($tokens:tt)+) => { $crate::__infix!([__calc $ring] $($tokens)+) };
    ($($tokens:tt)+) => { $crate::__infix!([__calc $crate::__ring!(Integers $($tokens)+)] $($tokens)+) };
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

/// What each part of an expression means to `calc!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __calc {
    ($ring:ty; name $name:ident) => { $name };
    ($ring:ty; literal $n:tt) => { $crate::types::Lift<$ring, $crate::nat!($n)> };
    ($ring:ty; $operation:ident $($operand:ty),+) => { $crate::types::$operation<$($operand),+> };
}

/// The grammar. `[meaning argument]` names the macro that gives each part its meaning. The state
/// is the sum and the product so far, each with the operation that waits for its right operand.
#[doc(hidden)]
#[macro_export]
macro_rules! __infix {
    (@operand $m:tt $sum:tt $product:tt [$($sign:tt)*] - $($rest:tt)+) => {
        $crate::__infix!(@operand $m $sum $product [- $($sign)*] $($rest)+)
    };
    (@operand $m:tt $sum:tt $product:tt $signs:tt $base:tt ^ - $n:tt $($rest:tt)*) => {
        $crate::__infix!(@operand $m $sum $product $signs $base ^ (- $n) $($rest)*)
    };
    (@operand $m:tt $sum:tt $product:tt $signs:tt $base:tt ^ $n:tt $($rest:tt)*) => {
        $crate::__infix!(@operator $m $sum [$crate::__infix!(@apply $m $product $crate::__infix!(@signs $m $signs
            $crate::__infix!(@apply $m [Pow $crate::__infix!(@atom $m $base)] $crate::__infix!(@exponent $n))
        ))] $($rest)*)
    };
    (@operand $m:tt $sum:tt $product:tt $signs:tt $atom:tt $($rest:tt)*) => {
        $crate::__infix!(@operator $m $sum [$crate::__infix!(@apply $m $product
            $crate::__infix!(@signs $m $signs $crate::__infix!(@atom $m $atom))
        )] $($rest)*)
    };

    (@operator $m:tt $sum:tt [$t:ty]) => { $crate::__infix!(@apply $m $sum $t) };
    (@operator $m:tt $sum:tt [$t:ty] * $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Prod $t] [] $($rest)+) };
    (@operator $m:tt $sum:tt [$t:ty] / $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Quot $t] [] $($rest)+) };
    (@operator $m:tt $sum:tt [$t:ty] % $($rest:tt)+) => { $crate::__infix!(@operand $m $sum [Rem $t] [] $($rest)+) };
    (@operator $m:tt $sum:tt [$t:ty] + $($rest:tt)+) => {
        $crate::__infix!(@operand $m [Sum $crate::__infix!(@apply $m $sum $t)] [] [] $($rest)+)
    };
    (@operator $m:tt $sum:tt [$t:ty] - $($rest:tt)+) => {
        $crate::__infix!(@operand $m [Diff $crate::__infix!(@apply $m $sum $t)] [] [] $($rest)+)
    };
    (@operator $m:tt $sum:tt [$t:ty] ^ $($rest:tt)*) => {
        ::core::compile_error!("a tower of powers needs brackets, as in `2^(3^2)`")
    };
    (@operator $m:tt $sum:tt [$t:ty] $($rest:tt)+) => {
        ::core::compile_error!(concat!("expected an operator and an operand, found `", stringify!($($rest)+), "`"))
    };

    (@apply $m:tt [] $right:ty) => { $right };
    (@apply [$meaning:ident $x:ty] [$operation:ident $left:ty] $right:ty) => { $crate::$meaning!($x; $operation $left, $right) };

    (@signs $m:tt [] $t:ty) => { $t };
    (@signs [$meaning:ident $x:ty] [- $($sign:tt)*] $t:ty) => {
        $crate::$meaning!($x; Negate $crate::__infix!(@signs [$meaning $x] [$($sign)*] $t))
    };

    (@atom $m:tt ($($inner:tt)+)) => { $crate::__infix!($m $($inner)+) };
    (@atom $m:tt {$type:ty}) => { $type };
    (@atom [$meaning:ident $x:ty] $name:ident) => { $crate::$meaning!($x; name $name) };
    (@atom [$meaning:ident $x:ty] $n:tt) => { $crate::$meaning!($x; literal $n) };

    (@exponent ($($inner:tt)+)) => { $crate::calc!(in $crate::types::Integers; $($inner)+) };
    (@exponent $n:tt) => { $crate::__infix!(@atom [__calc $crate::types::Naturals] $n) };

    ($m:tt $($tokens:tt)+) => { $crate::__infix!(@operand $m [] [] [] $($tokens)+) };
}
