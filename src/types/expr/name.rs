//! Variables. A name is a list of letters, so that names can be compared and sorted.

use crate::types::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::digits::Dec;
use crate::types::logic::Tied;
use crate::types::order::{ByPosition, ListOf, Order};
use crate::types::reveal::{Spell, Text};
use crate::types::term::{Head, Term};
use alloc::{format, string::String};
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A variable in an expression, named by a list of [`Letter`]s.
pub struct Var<Name>(PhantomData<Name>);

/// A character of a variable's name.
pub struct Letter<const C: char>;

term!([Name: Term] Var<Name>, Head = Name);
term!([] Letter<'\0'>, IsZero = crate::types::True);

/// Numbers the characters in the order of ASCII.
macro_rules! alphabet {
    ($($tens:ident: $($c:literal $unit:ident)+;)+) => {$($(
        term!([] Letter<$c>, Digits = Dec<$tens, $unit>);
        impl Spell for Letter<$c> {
            const TEXT: Text = Text::Word(concat!($c));
        }
    )+)+};
}

alphabet! {
    D1: '0' D0 '1' D1 '2' D2 '3' D3 '4' D4 '5' D5 '6' D6 '7' D7 '8' D8 '9' D9;
    D2: 'A' D0 'B' D1 'C' D2 'D' D3 'E' D4 'F' D5 'G' D6 'H' D7 'I' D8 'J' D9;
    D3: 'K' D0 'L' D1 'M' D2 'N' D3 'O' D4 'P' D5 'Q' D6 'R' D7 'S' D8 'T' D9;
    D4: 'U' D0 'V' D1 'W' D2 'X' D3 'Y' D4 'Z' D5 '_' D6 'a' D7 'b' D8 'c' D9;
    D5: 'd' D0 'e' D1 'f' D2 'g' D3 'h' D4 'i' D5 'j' D6 'k' D7 'l' D8 'm' D9;
    D6: 'n' D0 'o' D1 'p' D2 'q' D3 'r' D4 's' D5 't' D6 'u' D7 'v' D8 'w' D9;
    D7: 'x' D0 'y' D1 'z' D2;
}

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
pub type Named<Padded> = Var<crate::types::polynomial::Trim<Padded>>;

/// A list of letters.
pub trait Letters: Term {
    const SPELLED: Text;
    fn text() -> String;
}

impl Letters for HNil {
    const SPELLED: Text = Text::Word("");
    fn text() -> String {
        String::new()
    }
}

impl<const C: char, Rest: Letters> Letters for HCons<Letter<C>, Rest>
where
    Letter<C>: Term + Spell,
{
    const SPELLED: Text = Text::Words(&[Letter::<C>::TEXT, Rest::SPELLED]);
    fn text() -> String {
        format!("{C}{}", Rest::text())
    }
}

impl<Name: Letters> Spell for Var<Name> {
    const TEXT: Text = Name::SPELLED;
}

/// The kind of variables.
#[diagnostic::on_unimplemented(
    message = "expected a variable, found `{Self}`",
    note = "write one as `expr!(x)`; `i` is not one"
)]
pub trait AnyVariable: Term {}

#[diagnostic::do_not_recommend]
impl<Name: Letters> AnyVariable for Var<Name> {}

pub type NameCmp<X, Y> = <ListOf<ByPosition<()>> as Order>::Cmp<Head<X>, Head<Y>>;
pub type SameName<X, Y> = Tied<NameCmp<X, Y>>;
