//! Which operands of a law are one unknown. The macro goes by their spelling, which is only a guess,
//! and the compiler confirms that they are one type.

use crate::types::kernel::logic::If;
use crate::types::kernel::numeral::school::{Digits, NatEqual};
use core::marker::PhantomData;

/// The number of an unknown: the position, from 1 up, of the first operand that is spelled as it is.
pub const fn number_of(name: &str, operands: &[&str]) -> usize {
    let mut k = 0;
    while !is_spelled_alike(name.as_bytes(), operands[k].as_bytes()) {
        k += 1;
    }
    k + 1
}

/// `stringify!` does not always space the same tokens in the same way, so spaces count only in a string.
const fn is_spelled_alike(mut a: &[u8], mut b: &[u8]) -> bool {
    let (mut is_quoted, mut before) = (false, b' ');
    loop {
        if !is_quoted {
            (a, b) = (a.trim_ascii_start(), b.trim_ascii_start());
        }
        match (a, b) {
            ([x, more @ ..], [y, others @ ..]) if *x == *y => {
                is_quoted ^= *x == b'"' && before != b'\\' && (is_quoted || before != b'\'');
                before = if before == b'\\' { b' ' } else { *x };
                (a, b) = (more, others);
            }
            _ => return a.is_empty() && b.is_empty(),
        }
    }
}

/// The type `T`, written where the prover has the unknown with the number `X`.
pub struct Operand<X, T>(PhantomData<(X, T)>);

/// The unknown operands of a part of a law: none, one, or those of a pair of parts.
pub trait Operands {
    /// The first that has the number `X`, or else `Otherwise`.
    type First<X: Digits, Otherwise>;
}

impl Operands for () {
    type First<X: Digits, Otherwise> = Otherwise;
}

impl<Own: Digits, T> Operands for Operand<Own, T> {
    type First<X: Digits, Otherwise> = If<NatEqual<Own, X>, T, Otherwise>;
}

impl<A: Operands, B: Operands> Operands for (A, B) {
    type First<X: Digits, Otherwise> = A::First<X, B::First<X, Otherwise>>;
}

/// The first operand of all that has this one's number, beside this one.
pub const fn with_first<All: Operands, X: Digits, T>(
    _: PhantomData<All>,
    _: PhantomData<Operand<X, T>>,
) -> PhantomData<(All::First<X, ()>, T)> {
    PhantomData
}

/// The rule that two such operands are one type.
#[diagnostic::on_unimplemented(
    message = "cannot prove this law: two of its operands are spelled alike, but are different types",
    label = "spell one of them in another way"
)]
pub trait AreOneUnknown {}

#[diagnostic::do_not_recommend]
impl<T> AreOneUnknown for (T, T) {}

/// Compiles only if they are.
pub const fn confirm(_: PhantomData<impl AreOneUnknown>) {}

#[cfg(test)]
mod tests {
    use super::number_of;

    #[test]
    fn spaces_count_only_in_a_string() {
        let are_alike = |a, b| number_of(b, &[a, b]) == 1;
        assert!(are_alike("F < text ! (\"a b\") >", "F<text!(\"a b\")>"));
        assert!(are_alike(r#"F<'"' , "\\" , A>"#, r#"F<'"',"\\",A>"#));
        assert!(!are_alike("text!(\"a b\")", "text!(\"ab\")"));
        assert!(!are_alike(r#"text!("\" ")"#, r#"text!("\"")"#));
        assert!(!are_alike("character!(' ')", "character!('a')"));
    }
}
