//! Variables. A name is a list of letters, so that names can be compared and sorted.

use crate::types::kernel::logic::{Tied, True};
use crate::types::kernel::numeral::school::Dec;
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::order::{ByPosition, ListOf, Order};
use crate::types::kernel::spell::{Spell, Text};
use crate::types::kernel::term::{Head, Term};
use alloc::format;
use alloc::string::String;
use core::marker::PhantomData;
use frunk_core::hlist::{HCons, HNil};

/// A variable in an expression, named by a list of [`Letter`]s.
pub struct Var<Name>(PhantomData<Name>);

/// A character of a variable's name.
pub struct Letter<const C: char>;

zero_sized!(shown Var<Name>);
term!([Name: Term] Var<Name>, Head = Name);
term!([] Letter<'\0'>, IsZero = True);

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

pub type NameCmp<X, Y> = <ListOf<ByPosition<()>> as Order>::Cmp<Head<X>, Head<Y>>;
pub type SameName<X, Y> = Tied<NameCmp<X, Y>>;
