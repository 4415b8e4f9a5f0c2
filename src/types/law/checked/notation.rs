//! The notation of laws. The macros read a law once, and write it out twice: as the sizes that it
//! speaks of, and as a tree in which its unknowns are numbers.

/// A proof that two sizes are equal, or in order, whatever natural numbers their names stand for.
///
/// `prove!(left == right)` is an [`Equals`](crate::proof::Equals). `prove!(left <= right)` and
/// `prove!(right >= left)` are an [`AtMost`](crate::proof::AtMost). The compiler decides the law where
/// it is written, under `cargo check`, and callers need no bound.
///
/// ```
/// # use tyalg::{array::Array, prove, types::prelude::*};
/// fn twice<N: Nat>(half: Array<u8, N>) -> Array<u8, Prod<nat!(2), N>> {
///     half.concat(half).cast(prove!(N + N == 2 * N))
/// }
/// assert_eq!(twice(Array::from([1, 2])), [1, 2, 1, 2]);
/// ```
///
/// ```compile_fail,E0080
/// # use tyalg::{prove, types::prelude::*};
/// fn wrong<N: Nat>() {
///     // cannot prove `N + N == N * N`: at N = 1, the left side is 2 and the right is 1
///     prove!(N + N == N * N);
/// }
/// ```
///
/// | In a law | Is the type | And must be |
/// |---|---|---|
/// | `3`, `nat!(HEADER)` | that `nat!` | |
/// | `N`, `T::Size`, or any type in braces | itself | taken for any natural number, even if it is an alias of a known one |
/// | `A + B`, `A * B` | `Sum<A, B>`, `Prod<A, B>` | |
/// | `A - B` | `SaturatingDiff<A, B>` | never negative |
/// | `A / 2` | `Quot<A, nat!(2)>` | by a known number, and never with a remainder |
/// | `A ^ 2` | `Pow<A, nat!(2)>` | to a known number |
///
/// Operators group as in arithmetic, so `A + B + C` is `Sum<Sum<A, B>, C>`.
#[macro_export]
macro_rules! prove {
    ($($law:tt)*) => { $crate::__law!(@operand {{$($law)*} [] []} [] [] [] $($law)*) };
}

/// The grammar. The state is `{{law} [left side and relation] [outer brackets]} [operands] [sum] [product]`, where
/// the last two wait for their right operands. A part is `[tokens]` or `(Operator part part)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __law {
    (@operand {$law:tt $left:tt [$($outer:tt)*]} $all:tt $sum:tt $product:tt ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__law!(@operand {$law $left [[$sum $product $($rest)*] $($outer)*]} $all [] [] $($inner)*)
    };
    (@operand $s:tt [$($all:tt)*] $sum:tt $product:tt nat!$n:tt $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)*] $sum $product [nat!$n] $($rest)*)
    };
    (@operand $s:tt [$($all:tt)*] $sum:tt $product:tt {$($type:tt)+} $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$($type)+]] $sum $product [$($type)+] $($rest)*)
    };
    (@operand $s:tt [$($all:tt)*] $sum:tt $product:tt $a:ident::$b:ident::$c:ident $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$a::$b::$c]] $sum $product [$a::$b::$c] $($rest)*)
    };
    (@operand $s:tt [$($all:tt)*] $sum:tt $product:tt $a:ident::$b:ident $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$a::$b]] $sum $product [$a::$b] $($rest)*)
    };
    (@operand $s:tt $all:tt $sum:tt $product:tt - $($rest:tt)*) => {
        $crate::__law!(@refuse $s "a size cannot be negative")
    };
    (@operand $s:tt $all:tt $sum:tt $product:tt _ $($rest:tt)*) => {
        $crate::__law!(@refuse $s "write the size that `_` stands for")
    };
    (@operand $s:tt $all:tt $sum:tt $product:tt == $($rest:tt)*) => { $crate::__law!(@refuse $s "an operand is missing") };
    (@operand $s:tt $all:tt $sum:tt $product:tt < $($rest:tt)*) => {
        $crate::__law!(@refuse $s "put a type that is more than a path in braces")
    };
    (@operand $s:tt [$($all:tt)*] $sum:tt $product:tt $operand:tt $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$operand]] $sum $product [$operand] $($rest)*)
    };
    (@operand $s:tt $all:tt $sum:tt $product:tt) => { $crate::__law!(@refuse $s "an operand is missing") };

    (@operator $s:tt $all:tt $sum:tt $product:tt $a:tt ^ $e:tt ^ $($rest:tt)*) => {
        $crate::__law!(@refuse $s "a tower of powers needs brackets")
    };
    (@operator $s:tt $all:tt $sum:tt $product:tt $a:tt ^ nat!$e:tt $($rest:tt)*) => {
        $crate::__law!(@operator $s $all $sum $product $a ^ {nat!$e} $($rest)*)
    };
    (@operator $s:tt [$($all:tt)*] $sum:tt $product:tt $a:tt ^ {$($e:tt)+} $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$($e)+]] $sum $product (Pow $a [$($e)+]) $($rest)*)
    };
    (@operator $s:tt [$($all:tt)*] $sum:tt $product:tt $a:tt ^ $e:tt $($rest:tt)*) => {
        $crate::__law!(@operator $s [$($all)* [$e]] $sum $product (Pow $a [$e]) $($rest)*)
    };
    (@operator $s:tt $all:tt $sum:tt [$($product:tt)*] $a:tt * $($rest:tt)*) => {
        $crate::__law!(@operand $s $all $sum [Prod ($($product)* $a)] $($rest)*)
    };
    (@operator $s:tt $all:tt $sum:tt [$($product:tt)*] $a:tt / $($rest:tt)*) => {
        $crate::__law!(@operand $s $all $sum [Quot ($($product)* $a)] $($rest)*)
    };
    (@operator $s:tt $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt + $($rest:tt)*) => {
        $crate::__law!(@operand $s $all [Sum ($($sum)* ($($product)* $a))] [] $($rest)*)
    };
    (@operator $s:tt $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt - $($rest:tt)*) => {
        $crate::__law!(@operand $s $all [Diff ($($sum)* ($($product)* $a))] [] $($rest)*)
    };
    (@operator {$law:tt $left:tt [[$outer_sum:tt $outer_product:tt $($rest:tt)*] $($outer:tt)*]}
     $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt) => {
        $crate::__law!(@operator {$law $left [$($outer)*]} $all $outer_sum $outer_product ($($sum)* ($($product)* $a)) $($rest)*)
    };
    (@operator {$law:tt [] []} $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt == $($rest:tt)*) => {
        $crate::__law!(@operand {$law [($($sum)* ($($product)* $a)) ==] []} $all [] [] $($rest)*)
    };
    (@operator {$law:tt [] []} $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt <= $($rest:tt)*) => {
        $crate::__law!(@operand {$law [($($sum)* ($($product)* $a)) <=] []} $all [] [] $($rest)*)
    };
    (@operator {$law:tt [] []} $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt >= $($rest:tt)*) => {
        $crate::__law!(@operand {$law [($($sum)* ($($product)* $a)) >=] []} $all [] [] $($rest)*)
    };
    (@operator {$law:tt [$($left:tt)+] []} $all:tt [$($sum:tt)*] [$($product:tt)*] $a:tt $(,)?) => {
        $crate::__law!(@read $law $all $($left)+ ($($sum)* ($($product)* $a)))
    };
    (@operator $s:tt $all:tt $sum:tt $product:tt $a:tt < $($rest:tt)*) => {
        $crate::__law!(@refuse $s "write `A < B` as `A + 1 <= B`, `Sum<A, B>` as `A + B`, and any other type that has arguments in braces")
    };
    (@operator $s:tt $($rest:tt)*) => {
        $crate::__law!(@refuse $s "a law has one `==`, `<=` or `>=`, between sizes made with `+ - * / ^` and brackets")
    };

    (@refuse {{$($law:tt)*} $($more:tt)*} $reason:literal) => {
        ::core::compile_error!(::core::concat!("cannot read `", ::core::stringify!($($law)*), "`: ", $reason))
    };

    (@read $law:tt $all:tt $a:tt == $b:tt) => { $crate::__law!(@decide $law $all Equals $a $b false) };
    (@read $law:tt $all:tt $a:tt <= $b:tt) => { $crate::__law!(@decide $law $all AtMost $a $b false) };
    (@read $law:tt $all:tt $a:tt >= $b:tt) => { $crate::__law!(@decide $law $all AtMost $b $a true) };

    // An item is checked even if the function around it is generic, or is never called.
    (@decide {$($law:tt)*} [$([$($operand:tt)+])*] $fact:ident $a:tt $b:tt $is_turned:tt) => {{
        const __OPERANDS: &[&::core::primitive::str] = &[$(::core::stringify!($($operand)+)),*];
        const _: () = {
            use $crate::__private::law as __law;
            type __Law = __law::$fact<$crate::__side!(tree $a), $crate::__side!(tree $b)>;
            type __Holds = <__Law as __law::Decides<{ <__Law as __law::Law>::STATEMENT.is_decided() }>>::Holds;
            if !<__Holds as $crate::types::Bool>::BOOL {
                let (law, text) = (<__Law as __law::Law>::STATEMENT, ::core::stringify!($($law)*));
                ::core::panic!("{}", __law::refusal(law, text, __OPERANDS, $is_turned).as_str());
            }
        };
        let __unknowns = ::core::marker::PhantomData::<($crate::__side!(unknowns $a), $crate::__side!(unknowns $b))>;
        ($crate::__side!((confirm __unknowns) $a), $crate::__side!((confirm __unknowns) $b));
        $crate::__private::law::granted::<
            $crate::proof::$fact<$crate::__side!(size $a), $crate::__side!(size $b)>,
        >()
    }};
}

/// Writes a part as a `tree`, as a `size`, or as a size that must be a `known` number. It also writes
/// the type of its `unknowns`, and the expression by which the compiler is to `confirm` each of those.
#[doc(hidden)]
#[macro_export]
macro_rules! __side {
    (@number $($name:tt)+) => {
        $crate::types::FromConst<{ $crate::__private::law::number_of(::core::stringify!($($name)+), __OPERANDS) }>
    };

    ($as:tt (((($part:tt))))) => { $crate::__side!($as $part) };
    ($as:tt (($part:tt))) => { $crate::__side!($as $part) };
    ($as:tt ($part:tt)) => { $crate::__side!($as $part) };

    (tree (Quot $a:tt $k:tt)) => {
        __law::Quot<$crate::__side!(tree $a), $crate::__side!(known $k), $crate::__side!(tree $k)>
    };
    (tree (Pow $a:tt $e:tt)) => {
        __law::Pow<$crate::__side!(tree $a), $crate::__side!(known $e), $crate::__side!(tree $e)>
    };
    (tree ($operator:ident $a:tt $b:tt)) => {
        __law::$operator<$crate::__side!(tree $a), $crate::__side!(tree $b)>
    };
    (tree [nat!$n:tt]) => { __law::Known<$crate::nat!$n> };
    (tree [$n:tt]) => { $crate::__side!(@operand tree $n [$n]) };
    (tree $operand:tt) => { $crate::__side!(@operand tree () $operand) };

    (unknowns (Quot $a:tt $k:tt)) => { $crate::__side!(unknowns $a) };
    (unknowns (Pow $a:tt $e:tt)) => { $crate::__side!(unknowns $a) };
    (unknowns ($operator:ident $a:tt $b:tt)) => { ($crate::__side!(unknowns $a), $crate::__side!(unknowns $b)) };
    (unknowns [nat!$n:tt]) => { () };
    (unknowns [$n:literal]) => { () };
    (unknowns [$($name:tt)+]) => {
        $crate::__private::law::Operand<$crate::__side!(@number $($name)+), $($name)+>
    };

    ((confirm $all:ident) (Quot $a:tt $k:tt)) => { $crate::__side!((confirm $all) $a) };
    ((confirm $all:ident) (Pow $a:tt $e:tt)) => { $crate::__side!((confirm $all) $a) };
    ((confirm $all:ident) ($operator:ident $a:tt $b:tt)) => {
        ($crate::__side!((confirm $all) $a), $crate::__side!((confirm $all) $b))
    };
    ((confirm $all:ident) [nat!$n:tt]) => { () };
    ((confirm $all:ident) [$n:literal]) => { () };
    ((confirm $all:ident) $operand:tt) => {
        $crate::__private::law::confirm($crate::__private::law::with_first(
            $all,
            ::core::marker::PhantomData::<$crate::__side!(unknowns $operand)>,
        ))
    };

    // A zero gives way to a one, so that the law's error is the only one.
    (size (Quot $a:tt $k:tt)) => {
        $crate::types::Quot<$crate::__side!(size $a), $crate::types::Max<$crate::__side!(known $k), $crate::nat!(1)>>
    };
    (size (Diff $a:tt $b:tt)) => {
        $crate::types::SaturatingDiff<$crate::__side!(size $a), $crate::__side!(size $b)>
    };
    ($as:tt (Pow $a:tt $e:tt)) => { $crate::types::Pow<$crate::__side!($as $a), $crate::__side!(known $e)> };
    ($as:tt ($operator:ident $a:tt $b:tt)) => {
        $crate::types::$operator<$crate::__side!($as $a), $crate::__side!($as $b)>
    };
    ($as:tt [nat!$n:tt]) => { $crate::nat!$n };
    ($as:tt [$n:tt]) => { $crate::__side!(@operand $as $n [$n]) };
    ($as:tt $operand:tt) => { $crate::__side!(@operand $as () $operand) };

    // A single token comes twice, since `nat!` is quickest on one that has not been matched as a literal.
    (@operand tree $literal:literal [$n:tt]) => { __law::Known<$crate::nat!($n)> };
    (@operand $as:tt $literal:literal [$n:tt]) => { $crate::nat!($n) };
    (@operand tree $other:tt [$($name:tt)+]) => { __law::Unknown<$crate::__side!(@number $($name)+)> };
    (@operand size $other:tt [$type:ty]) => { $type };
    // The law's error will say that this is no number.
    (@operand known $($other:tt)+) => { $crate::nat!(1) };
}
