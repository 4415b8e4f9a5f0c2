//! The macro `remember!`, and its limit.

use super::write::{Left, Parts, Stride};
use core::marker::PhantomData;

/// Names a type that is computed one time only.
///
/// An ordinary alias is evaluated again in each item that names it, and twice in an expression. This
/// one is evaluated where it is declared, even if it is never used, and a panic there is an error of
/// `cargo check`. After that it takes a few hundredths of a second to name, in this crate or another.
///
/// ```
/// # use tyalg::types::{DivRem, prelude::*};
/// #[tyalg_promote::promote]
/// fn total(n: u64) -> u64 {
///     (1..=n).sum()
/// }
///
/// tyalg::remember! {
///     /// The sum of the numbers up to 400.
///     pub type Big = Total<nat!(400)>;
///     type Halves = DivRem<Big, nat!(2)>;
/// }
///
/// assert_type_eq!(Big, nat!(80200));
/// assert_eq!(show::<Halves>(), "(40100, 0)");
/// ```
///
/// The type may be a number of any of the library's rings, a polynomial, a matrix, a boolean, an
/// ordering, a character, a text or a cube of the classic colours; or an option, a result, a `list!` or
/// a tuple of up to six of those. A type of your own is refused, and the alias has no parameters.
///
/// It may have 625 parts. Each digit is one, and so is each sign, each link of a list and each other
/// constructor: so there is room for a `list!` of 120 numbers of four digits, or a text of about 80 bytes.
///
/// A private constant with the same name and attributes holds the result. It allows
/// `non_upper_case_globals`, so that lint may be denied but not forbidden.
#[macro_export]
macro_rules! remember {
    ($($(#[$attribute:meta])* $visibility:vis type $name:ident = $value:ty;)*) => {$(
        $crate::__remember!([$(#[$attribute])* $visibility type $name = $value] [] [[] [] [] []]);
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __remember {
    // Counts to 625 in base five, as a tree.
    ($alias:tt $tree:tt [$level:tt $($levels:tt)*]) => {
        $crate::__remember!($alias [0 $tree 1 $tree 2 $tree 3 $tree 4 $tree] [$($levels)*]);
    };
    ([$(#[$attribute:meta])* $visibility:vis type $name:ident = $value:ty]
     [$($i:tt [$($j:tt [$($k:tt [$($place:tt [])+])+])+])+] []) => {
        $(#[$attribute])*
        #[allow(non_upper_case_globals)]
        const $name: [[[::core::primitive::usize; 5]; 5]; 5] = {
            use $crate::__private::remember as __remember;
            let _ = ::core::mem::offset_of!(__remember::End<$value, __remember::Past<5, 0, 0>>, 1);
            [$([$([$(
                ::core::mem::offset_of!(__remember::Ruler<$value, __remember::Past<$i, $j, $k>>, 5)
            ),+]),+]),+]
        };

        $(#[$attribute])*
        $visibility type $name = $crate::__private::remember::Recalled<($(($(($(($(
            $crate::__private::remember::Token<{ $crate::__private::remember::token($name[$i][$j][$k], $place) }>
        ),+)),+)),+)),+)>;
    };
}

/// The rule that nothing is left to write.
#[diagnostic::on_unimplemented(
    message = "this type is too large to remember: it has over 625 digits and other parts",
    note = "remember less of it, such as its length or one item"
)]
pub trait Nothing {}

#[diagnostic::do_not_recommend]
impl Nothing for () {}

/// A struct that exists only if the rule holds after the stride.
pub struct End<X: Parts, S: Stride>(PhantomData<(X, S)>, pub ())
where
    Left<X, S>: Nothing;
