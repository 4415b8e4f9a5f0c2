//! Inverses of float matrices of order 2, 3 and 4, as cofactors over the determinant.
//!
//! The formulas do not pivot, so they are used only where their error is small: where the
//! determinant is not much below the terms that it is the sum of. Elimination takes the rest.

use crate::values::Ring;

/// How far below its terms a determinant may be.
const CANCELLATION: f64 = 1024.0;

/// ad − bc
#[inline(always)]
fn cross<T: Ring>(a: &T, b: &T, c: &T, d: &T) -> T {
    a.times(d).minus(&b.times(c))
}

/// Sets `out` to the inverse of the square matrix `a` and returns true, or declines.
#[inline(always)]
pub fn invert<T: Ring>(a: &[T], out: &mut [T]) -> bool {
    if !T::facts().commutative {
        return false;
    }
    match a {
        [a, b, c, d] => finish(
            [a.times(d), b.times(c).negate()],
            [d.clone(), b.negate(), c.negate(), a.clone()],
            out,
        ),
        [a, b, c, d, e, f, g, h, i] => {
            #[rustfmt::skip]
            let adjugate = [
                cross(e, f, h, i), cross(c, b, i, h), cross(b, c, e, f),
                cross(f, d, i, g), cross(a, c, g, i), cross(c, a, f, d),
                cross(d, e, g, h), cross(b, a, h, g), cross(a, b, d, e),
            ];
            finish(
                [a.times(&adjugate[0]), b.times(&adjugate[3]), c.times(&adjugate[6])],
                adjugate,
                out,
            )
        }
        _ => false,
    }
}

#[inline(always)]
fn finish<T: Ring, const TERMS: usize, const N: usize>(
    terms: [T; TERMS],
    adjugate: [T; N],
    out: &mut [T],
) -> bool {
    let size: f64 = terms.iter().map(T::magnitude).sum();
    let determinant = terms[1..].iter().fold(terms[0].clone(), |sum, term| sum.plus(term));
    if !(determinant.magnitude() * CANCELLATION > size && size > 1e-30) {
        return false;
    }
    let Ok(factor) = determinant.inverse() else { return false };
    out.iter_mut().zip(adjugate).for_each(|(x, y)| *x = y.times(&factor));
    true
}
