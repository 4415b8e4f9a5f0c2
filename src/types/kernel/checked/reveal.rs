//! Printing a type during `cargo check`.
//!
//! A trait error abbreviates a long type and spells a number as nested structs. A panic in a
//! constant prints any text, so the library's own types are spelled into one.

use super::message::Message;
use crate::types::kernel::logic::{Equal, False, Greater, Just, Less, Nothing, True};
use crate::types::kernel::numeral::school::{Dec, Digits};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
use crate::types::kernel::spell::{Spell, Text};
use crate::types::kernel::term::Magnitude;
use crate::types::kernel::unary::{Succ, Unary, Zero};
use crate::types::kernel::whole::{Minus, Plus};
use core::marker::PhantomData;

/// Makes `cargo check` print a computed type. It prints as an error, the only way that stable
/// Rust has.
///
/// Results of this library are printed whole, as a person would write them. Any other type, or
/// one written after the word `type`, is printed as the compiler spells it.
///
/// ```compile_fail,E0080
/// # use tyalg::types::prelude::*;
/// reveal!(Prod<nat!(6), nat!(7)>); // revealed: 42
/// ```
///
/// ```compile_fail,E0277
/// # use tyalg::types::prelude::*;
/// reveal!(type Prod<nat!(6), nat!(7)>); // revealed: `Dec<D4, D2>`
/// ```
#[macro_export]
macro_rules! reveal {
    (type $type:ty) => {
        const _: () = $crate::__private::reveal::<$type, false>();
    };
    ($type:ty $(,)?) => {
        const _: () = {
            use $crate::__private::Unspelled as _;
            const TEXT: Option<$crate::__private::Text> = $crate::__private::Probe::<$type>::TEXT;
            $crate::__private::reveal::<$type, { TEXT.is_some() }>();
            if let Some(text) = TEXT {
                panic!("{}", $crate::__private::message(text).as_str());
            }
        };
    };
}

/// `Probe::<T>::TEXT` is the inherent constant if `T` has a spelling, else the trait's.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T: Spell> Probe<T> {
    /// The spelling.
    pub const TEXT: Option<Text> = Some(T::TEXT);
}

/// The fallback of [`Probe`].
pub trait Unspelled {
    /// No spelling.
    const TEXT: Option<Text> = None;
}

impl<T: ?Sized> Unspelled for Probe<T> {}

#[diagnostic::on_unimplemented(
    message = "revealed: `{Self}`",
    label = "remove `reveal!` to compile"
)]
pub trait Revealed<const SPELLED: bool> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Revealed<true> for T {}

/// Prints `T` in a trait error, unless it is spelled.
pub const fn reveal<T: Revealed<SPELLED> + ?Sized, const SPELLED: bool>() {}

/// The message that reveals `text`.
pub const fn message(text: Text) -> Message {
    let mut message = Message::EMPTY;
    message.word("revealed: ");
    message.write(text);
    message
}

spell! {
    [] D0 => "0"; [] D1 => "1"; [] D2 => "2"; [] D3 => "3"; [] D4 => "4";
    [] D5 => "5"; [] D6 => "6"; [] D7 => "7"; [] D8 => "8"; [] D9 => "9";
    [H: Spell, D: Spell] Dec<H, D> => H | D;
    [] True => "true";
    [] False => "false";
    [] Less => "Less";
    [] Equal => "Equal";
    [] Greater => "Greater";
    [] Nothing => "Nothing";
    [T: Spell] Just<T> => "Just(" | T | ")";
    [] Zero => "peano!(0)";
    [N: Unary] Succ<N> => "peano!(" | {Magnitude<Self>} | ")";
}

spell! {
    [N: Digits] Plus<N> => N;
    [N: Digits] Minus<N> => "-" | N;
}
