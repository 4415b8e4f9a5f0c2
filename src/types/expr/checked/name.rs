//! Writing a variable.

use crate::types::expr::name::{Letters, Var};
use crate::types::kernel::term::Term;
use crate::types::rings::polynomial::Trim;

/// The variable with this name. A small letter is looked up, which is quicker than constants.
#[doc(hidden)]
#[macro_export]
#[rustfmt::skip]
macro_rules! __name {
    (i) => { $crate::types::forms::Imag };
    (a) => { $crate::__name!(@ 'a') }; (b) => { $crate::__name!(@ 'b') }; (c) => { $crate::__name!(@ 'c') };
    (d) => { $crate::__name!(@ 'd') }; (e) => { $crate::__name!(@ 'e') }; (f) => { $crate::__name!(@ 'f') };
    (g) => { $crate::__name!(@ 'g') }; (h) => { $crate::__name!(@ 'h') }; (j) => { $crate::__name!(@ 'j') };
    (k) => { $crate::__name!(@ 'k') }; (l) => { $crate::__name!(@ 'l') }; (m) => { $crate::__name!(@ 'm') };
    (n) => { $crate::__name!(@ 'n') }; (o) => { $crate::__name!(@ 'o') }; (p) => { $crate::__name!(@ 'p') };
    (q) => { $crate::__name!(@ 'q') }; (r) => { $crate::__name!(@ 'r') }; (s) => { $crate::__name!(@ 's') };
    (t) => { $crate::__name!(@ 't') }; (u) => { $crate::__name!(@ 'u') }; (v) => { $crate::__name!(@ 'v') };
    (w) => { $crate::__name!(@ 'w') }; (x) => { $crate::__name!(@ 'x') }; (y) => { $crate::__name!(@ 'y') };
    (z) => { $crate::__name!(@ 'z') };
    (@ $c:literal) => { $crate::types::forms::Var<$crate::list![$crate::types::forms::Letter<$c>]> };
    (@ $name:ident $($k:literal)+) => {
        $crate::__private::Named<$crate::list![
            $($crate::types::forms::Letter<{ $crate::__private::letter(stringify!($name), $k) }>),+
        ]>
    };
    ($name:ident) => { $crate::__name!(@ $name 0 1 2 3 4 5 6 7 8 9 10 11) };
}

/// A character of a name, or NUL past its end.
pub const fn letter(name: &str, k: usize) -> char {
    let fits = name.is_ascii() && name.len() <= 12 && name.as_bytes()[0].is_ascii_alphabetic();
    assert!(
        fits || k > 0,
        "a variable is an ASCII letter, then up to 11 letters, digits and underscores"
    );
    if fits && k < name.len() { name.as_bytes()[k] as char } else { '\0' }
}

/// The variable of letters that are padded with NUL.
pub type Named<Padded> = Var<Trim<Padded>>;

/// The kind of variables.
#[diagnostic::on_unimplemented(
    message = "expected a variable, found `{Self}`",
    note = "write one as `expr!(x)`; `i` is not one"
)]
pub trait AnyVariable: Term {}

#[diagnostic::do_not_recommend]
impl<Name: Letters> AnyVariable for Var<Name> {}
