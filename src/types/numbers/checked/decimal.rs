//! Literals that are read from their text, since as tokens they are no integers: `0.5` and `2x`.

/// A literal as a natural number or as a fraction. A bad one fails in just one constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __scanned {
    (@whole $n:tt) => {
        $crate::__private::Checked<
            { $crate::__scanned!(@require is_whole $n "a number in an expression is whole, of up to 38 digits: write `2 * x` for 2x, and `1/2` for 0.5") },
            $crate::__scanned!(@part 0 $n),
        >
    };
    (@fraction $n:tt) => {
        $crate::__private::Checked<
            { $crate::__scanned!(@require is_decimal $n "write a fraction as `ratio!(1/1000)` or `ratio!(0.001)`, with up to 38 digits") },
            $crate::types::FractionOf<
                $crate::__private::Signed<$crate::types::FromConst<{ (stringify!($n).as_bytes()[0] == b'-') as usize }>, $crate::__scanned!(@part 0 $n)>,
                $crate::types::forms::Plus<$crate::__scanned!(@part 1 $n)>,
            >,
        >
    };
    (@require $test:ident $n:tt $message:tt) => { if $crate::__private::$test(stringify!($n)) { 0 } else { ::core::panic!($message) } };
    (@part $k:tt $n:tt) => { $crate::__large!(@cut $crate::__private::parts(stringify!($n))[$k]) };
}

use crate::types::kernel::logic::{If, True};
use typenum::Const;

/// `T`, once the constant has been evaluated.
pub type Checked<const PROOF: usize, T> = If<True, T, Const<PROOF>>;

/// The numerator and denominator of a literal without its sign, if it is a number and they fit.
const fn scan(text: &str) -> Option<[u128; 2]> {
    let (radix, mut rest) = match text.as_bytes() {
        [b'-', rest @ ..] => (10, rest),
        [b'0', b'x', rest @ ..] => (16, rest),
        [b'0', b'o', rest @ ..] => (8, rest),
        [b'0', b'b', rest @ ..] => (2, rest),
        all => (10, all),
    };
    let (mut top, mut bottom, mut step) = (0_u128, 1_u128, 1);
    loop {
        rest = match rest {
            [] | [b'u' | b'i', b'1', b'2', b'8'] => return Some([top, bottom]),
            [b'_' | b' ', later @ ..] => later,
            [b'.', later @ ..] => {
                step = 10;
                later
            }
            [c, later @ ..] => {
                let (Some(digit), Some(high), Some(scale)) = (
                    (*c as char).to_digit(radix),
                    top.checked_mul(radix as u128),
                    bottom.checked_mul(step),
                ) else {
                    return None;
                };
                let Some(sum) = high.checked_add(digit as u128) else { return None };
                (top, bottom) = (sum, scale);
                later
            }
        }
    }
}

/// The same, or 0/1.
pub const fn parts(text: &str) -> [u128; 2] {
    if let Some(parts) = scan(text) { parts } else { [0, 1] }
}

/// Whether the literal is a natural number.
pub const fn is_whole(text: &str) -> bool {
    matches!(scan(text), Some([_, 1]))
}

/// Whether the literal is an integer or a decimal.
pub const fn is_decimal(text: &str) -> bool {
    scan(text).is_some()
}
