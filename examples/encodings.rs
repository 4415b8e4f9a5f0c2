//! Hex and base64, with the lengths of their outputs in their signatures. Nothing is allocated, and
//! no function has a bound but `Nat`.

use tyalg::array::Array;
use tyalg::prove;
use tyalg::types::CeilQuot;
use tyalg::types::prelude::*;

type Twice<N> = Prod<nat!(2), N>;
type Thrice<N> = Prod<nat!(3), N>;
/// Four letters for every three bytes, or part of three.
type Base64Length<N> = Prod<nat!(4), CeilQuot<N, nat!(3)>>;

fn to_hex<N: Nat>(bytes: Array<u8, N>) -> Array<u8, Twice<N>> {
    let digit = |value: u8| b"0123456789abcdef"[usize::from(value)];
    let pairs = bytes.map(|byte| Array::from([byte / 16, byte % 16]).map(digit));
    pairs.flatten().cast(prove!(N * 2 == 2 * N))
}

/// Text of an odd length does not compile.
fn from_hex<N: Nat>(text: Array<u8, Twice<N>>) -> Option<Array<u8, N>> {
    let pairs = text.cast(prove!(2 * N == N * 2)).unflatten::<N, nat!(2)>();
    let value = |digit: u8| char::from(digit).to_digit(16).map(|value| value as u8).ok_or(());
    Array::try_from_fn(|k| Ok::<_, ()>(16 * value(pairs[k][0])? + value(pairs[k][1])?)).ok()
}

/// The letters for one to three bytes.
fn letters(bytes: &[u8]) -> Array<u8, nat!(4)> {
    const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let bits = (0..3).fold(0, |bits, k| bits << 8 | usize::from(*bytes.get(k).unwrap_or(&0)));
    Array::from_fn(|k| if k <= bytes.len() { ALPHABET[bits >> (18 - 6 * k) & 63] } else { b'=' })
}

fn to_base64<N: Nat>(bytes: Array<u8, N>) -> Array<u8, Base64Length<N>> {
    let groups = Array::<_, CeilQuot<N, nat!(3)>>::from_fn(|k| {
        letters(&bytes[3 * k..N::USIZE.min(3 * k + 3)])
    });
    // In braces, a type is one unknown.
    groups.flatten().cast(prove!({ CeilQuot<N, nat!(3)> } * 4 == 4 * { CeilQuot<N, nat!(3)> }))
}

/// Whole groups need no padding, and grow by exactly a third.
fn to_unpadded<G: Nat>(
    bytes: Array<u8, Thrice<G>>,
) -> Array<u8, Quot<Prod<Thrice<G>, nat!(4)>, nat!(3)>> {
    let groups = bytes.cast(prove!(3 * G == G * 3)).unflatten::<G, nat!(3)>();
    groups.map(|group| letters(&group)).flatten().cast(prove!(G * 4 == 3 * G * 4 / 3))
}

fn main() {
    // The vectors of RFC 4648.
    let word = Array::from(*b"foobar");
    assert_eq!(to_hex(word), *b"666f6f626172");
    assert_eq!(from_hex::<nat!(6)>(to_hex(word)), Some(word));
    assert_eq!(from_hex::<nat!(1)>(Array::from(*b"0g")), None);
    assert_eq!(to_base64(Array::from(*b"f")), *b"Zg==");
    assert_eq!(to_base64(Array::from(*b"fooba")), *b"Zm9vYmE=");
    assert_eq!(to_unpadded::<nat!(2)>(word), *b"Zm9vYmFy");

    let signature = Array::<u8, nat!(2420)>::from_fn(|k| k as u8);
    let (hex, base64) = (to_hex(signature), to_base64(signature));
    assert_eq!((size_of_val(&hex), size_of_val(&base64)), (4840, 3228));
    println!("2420 bytes are {} in hex and {} in base64", hex.len(), base64.len());
}
