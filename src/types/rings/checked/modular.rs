//! Writing a residue.

/// An integer modulo a natural number, as a type: `modulo!(value, modulus)`.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::Inverse;
/// # use tyalg::modulo;
/// assert_type_eq!(modulo!(-1, 7), modulo!(6, 7));
/// assert_type_eq!(Inverse<modulo!(3, 10)>, modulo!(7, 10));
/// ```
#[macro_export]
macro_rules! modulo {
    (- $x:tt, $($n:tt)+) => { $crate::types::Lift<$crate::types::Modulo<$crate::nat!($($n)+)>, $crate::int!(- $x)> };
    ($x:tt, $($n:tt)+) => { $crate::types::Lift<$crate::types::Modulo<$crate::nat!($($n)+)>, $crate::int!($x)> };
}
