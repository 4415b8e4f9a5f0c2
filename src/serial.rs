//! The `serde` feature. A matrix is the list of its rows, and an exact number is its text.

use crate::types::Nat;
use crate::values::{Integer, Rational};
use crate::{shaped, values};
use alloc::string::String;
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

impl<T: Serialize, R: Nat, C: Nat> Serialize for shaped::Matrix<T, R, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows())
    }
}

impl<'de, T: Deserialize<'de>, R: Nat, C: Nat> Deserialize<'de> for shaped::Matrix<T, R, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let matrix = values::Matrix::<T>::deserialize(deserializer)?;
        let (rows, cols) = matrix.shape();
        if rows != R::USIZE || (rows > 0 && cols != C::USIZE) {
            return Err(de::Error::custom(format_args!(
                "expected a {}×{} matrix, found a {rows}×{cols} one",
                R::USIZE,
                C::USIZE
            )));
        }
        Ok(Self::from_entries(matrix))
    }
}

/// A matrix with columns but no rows is refused, since its width would be lost.
impl<T: Serialize> Serialize for values::Matrix<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let (0, cols @ 1..) = self.shape() {
            return Err(ser::Error::custom(format_args!(
                "a 0×{cols} matrix cannot be written as its rows"
            )));
        }
        serializer.collect_seq(self.rows())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for values::Matrix<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_rows(Vec::<Vec<T>>::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

macro_rules! as_text {
    ($($number:ty: $plain:ident),+) => {$(
        impl Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                $plain(&text).map_or_else(|| text.parse().map_err(de::Error::custom), Ok)
            }
        }
    )+};
}

as_text!(Integer: plain_integer, Rational: plain_rational);

// What is written is plain, and is read at any length, since the cost is little more than the
// text's. Anything else goes to `parse`, whose limits guard against text such as `9^9^9`.

/// Digits.
fn plain_natural(text: &str) -> Option<Integer> {
    let is_plain = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_plain.then(|| Integer::from_digits(text))
}

/// Digits, with or without a minus.
fn plain_integer(text: &str) -> Option<Integer> {
    text.strip_prefix('-').map_or_else(|| plain_natural(text), |rest| Some(-plain_natural(rest)?))
}

/// Such an integer, with or without a denominator.
fn plain_rational(text: &str) -> Option<Rational> {
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    Rational::new(plain_integer(top)?, plain_natural(bottom)?).ok()
}
