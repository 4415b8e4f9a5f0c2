//! The `serde` feature. An array is the tuple of its items, a matrix is the list of its rows, and
//! an exact number is its text.

use crate::array::Array;
use crate::types::Nat;
use crate::values::{Integer, Rational};
use crate::{shaped, values};
use alloc::string::String;
use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// As `[T; N]` is written, so that a compact format needs no length.
impl<T: Serialize, N: Nat> Serialize for Array<T, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(Self::LEN)?;
        self.iter().try_for_each(|item| tuple.serialize_element(item))?;
        tuple.end()
    }
}

impl<'de, T: Deserialize<'de>, N: Nat> Deserialize<'de> for Array<T, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(Self::LEN, Items(PhantomData))
    }
}

/// Reads `N` items and asks for no more, as `[T; N]` does: in CSV the next is another field's. A format
/// that marks the end of a tuple reports any that are left.
struct Items<T, N>(PhantomData<(T, N)>);

impl<'de, T: Deserialize<'de>, N: Nat> de::Visitor<'de> for Items<T, N> {
    type Value = Array<T, N>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {}", N::USIZE)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let too_few = |length| de::Error::invalid_length(length, &self);
        Array::try_from_fn(|k| items.next_element()?.ok_or_else(|| too_few(k)))
    }
}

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
