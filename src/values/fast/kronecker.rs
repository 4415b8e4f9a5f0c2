//! Kronecker substitution: the product of two integer polynomials is read off the product of
//! their values at a power of two, which is one multiplication of big integers.

use crate::values::kernel::hints::Hints;
use crate::values::{Integer, Polynomial, Ring};
use alloc::{vec, vec::Vec};
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

/// Fewer terms than this multiply faster one by one.
const THRESHOLD: usize = 8;
/// Room after the last slot, so that any slot can be read or written as a whole word.
const SLACK: usize = 8;

fn whole<R: Ring>(c: &R) -> Option<Integer> {
    c.to_ratio().filter(|ratio| ratio.1.is_one()).map(|ratio| ratio.0)
}

/// The bits of the longest coefficient, if all are integers.
fn longest<R: Ring>(p: &Polynomial<R>) -> Option<usize> {
    p.terms().try_fold(0, |most, (_, c)| Some(whole(c)?.bits().max(most)))
}

/// The value at 256^`slot`, for coefficients that fit a slot of that many bytes.
fn pack<R: Ring>(p: &Polynomial<R>, slot: usize) -> Option<IBig> {
    let size = (p.degree()? as usize + 1) * slot + SLACK;
    let mut by_sign = [vec![0; size], vec![0; size]];
    for (degree, c) in p.terms() {
        let c = whole(c)?;
        let place = &mut by_sign[usize::from(c.is_negative())][degree as usize * slot..];
        match i64::try_from(&c) {
            // Its high bytes are zeros, which spill only into slots that are yet to be written.
            Ok(small) => place[..8].copy_from_slice(&small.unsigned_abs().to_le_bytes()),
            Err(_) => place
                .iter_mut()
                .zip(c.0.unsigned_abs().to_le_bytes())
                .for_each(|(byte, value)| *byte = value),
        }
    }
    let [positive, negative] = by_sign.map(|bytes| IBig::from(UBig::from_le_bytes(&bytes)));
    Some(positive - negative)
}

/// The product of two dense polynomials, if their coefficients are integers.
pub fn product<R: Ring>(a: &Polynomial<R>, b: &Polynomial<R>) -> Option<Polynomial<R>> {
    let overlap = Some(a.terms().len().min(b.terms().len())).filter(|&terms| terms >= THRESHOLD)?;
    // A slot holds a sum of that many products, and a sign.
    let slot =
        (longest(a)? + longest(b)? + overlap.next_power_of_two().ilog2() as usize + 1).div_ceil(8);
    let count = (a.degree()? + b.degree()?) as usize + 1;

    // In two's complement each slot is its coefficient, less 1 if the slots below it are negative.
    let value = pack(a, slot)? * pack(b, slot)?;
    let mut bytes: Vec<u8> = value.to_le_bytes().into();
    bytes.resize(count * slot + SLACK, if value < IBig::ZERO { 0xff } else { 0 });
    let coefficient = |k: usize| {
        let (bytes, borrowed) = (&bytes[k * slot..], k > 0 && bytes[k * slot - 1] >= 0x80);
        let c = match bytes.first_chunk().filter(|_| slot <= 8) {
            Some(&word) => ((i64::from_le_bytes(word) << (64 - 8 * slot) >> (64 - 8 * slot))
                + i64::from(borrowed))
            .into(),
            None => Integer(IBig::from_le_bytes(&bytes[..slot]) + IBig::from(borrowed)),
        };
        R::from_integer(&c)
    };
    Some(Polynomial::new((0..count).map(coefficient)))
}
