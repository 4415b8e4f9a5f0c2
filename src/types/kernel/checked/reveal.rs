//! Printing a type during `cargo check`.
//!
//! A trait error abbreviates a long type and spells a number as nested structs. A panic in a
//! constant prints any text, so the library's own types are spelled into one.

use crate::types::kernel::datum::Datum;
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
            #[allow(unused_imports)]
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

const CAPACITY: usize = 16_000;
const CUT: &str = " …";

/// Text laid out in a buffer.
pub struct Message {
    bytes: [u8; CAPACITY + CUT.len()],
    length: usize,
}

/// The message that reveals `text`.
pub const fn message(text: Text) -> Message {
    let mut message = Message { bytes: [0; CAPACITY + CUT.len()], length: 0 };
    message.push("revealed: ");
    message.write(text);
    message
}

impl Message {
    const fn push(&mut self, word: &str) {
        let free = self.bytes.split_at_mut(self.length).1;
        free.split_at_mut(word.len()).0.copy_from_slice(word.as_bytes());
        self.length += word.len();
    }

    const fn push_if_room(&mut self, bytes: &[u8]) {
        if self.length + bytes.len() <= CAPACITY {
            let free = self.bytes.split_at_mut(self.length).1;
            free.split_at_mut(bytes.len()).0.copy_from_slice(bytes);
            self.length += bytes.len();
        }
    }

    /// A character is begun only if the longest would fit.
    const fn push_text(&mut self, mut bytes: Datum) {
        while !bytes.is_zero && (bytes.head().small() / 64 == 2 || self.length + 4 <= CAPACITY) {
            self.push_if_room(&[bytes.head().small() as u8]);
            bytes = bytes.tail();
        }
    }

    /// Loops on the last piece, so that a long list needs no deep recursion.
    const fn write(&mut self, mut text: Text) {
        while self.length <= CAPACITY {
            match text {
                Text::Word(word) if self.length + word.len() > CAPACITY => {
                    while self.length + CUT.len() <= CAPACITY {
                        self.push(" ");
                    }
                    return self.push(CUT);
                }
                Text::Word(word) => return self.push(word),
                Text::Letter(letter) => {
                    self.write(Text::Word("'"));
                    self.push_if_room(letter.encode_utf8(&mut [0; 4]).as_bytes());
                    text = Text::Word("'");
                }
                Text::Quoted(bytes) => {
                    self.write(Text::Word("\""));
                    self.push_text(*bytes);
                    text = Text::Word("\"");
                }
                Text::Words([]) => return,
                Text::Words([last]) => text = *last,
                Text::Words([first, rest @ ..]) => {
                    self.write(*first);
                    text = Text::Words(rest);
                }
            }
        }
    }

    /// The text.
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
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
