//! Inverses of float matrices of order 2, 3 and 4, as cofactors over the determinant.
//!
//! The formulas do not pivot, so they are used only where their error is small: where the
//! determinant is not far below what entries of that size could give, and nothing is near the
//! ends of the range. Elimination takes the rest.

use crate::values::Ring;
use crate::values::kernel::hints::Hints;

/// ad − bc
#[inline(always)]
fn cross<T: Ring>(a: &T, b: &T, c: &T, d: &T) -> T {
    a.times(d).minus(&b.times(c))
}

/// ax − by + cz
#[inline(always)]
fn alternate<T: Ring>([a, b, c]: [&T; 3], [x, y, z]: [&T; 3]) -> T {
    cross(a, b, y, x).plus(&c.times(z))
}

/// The inverse of the square matrix with these entries, which `build` makes from the adjugate's
/// entries and their factor.
#[inline(always)]
pub fn invert<T: Ring, G>(entries: &[T], build: impl FnOnce(&[T], &T) -> G) -> Option<G> {
    if T::EPSILON == 0.0 || !T::facts().commutative {
        return None;
    }
    match entries {
        [a, b, c, d] => {
            let factor = reciprocal(cross(a, b, c, d), entries, 2)?;
            Some(build(&[d.clone(), b.negate(), c.negate(), a.clone()], &factor))
        }
        [a, b, c, d, e, f, g, h, i] => {
            #[rustfmt::skip]
            let adjugate = [
                cross(e, f, h, i), cross(c, b, i, h), cross(b, c, e, f),
                cross(f, d, i, g), cross(a, c, g, i), cross(c, a, f, d),
                cross(d, e, g, h), cross(b, a, h, g), cross(a, b, d, e),
            ];
            let determinant =
                a.times(&adjugate[0]).plus(&b.times(&adjugate[3])).plus(&c.times(&adjugate[6]));
            Some(build(&adjugate, &reciprocal(determinant, entries, 3)?))
        }
        [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] => {
            // The 2×2 minors of the upper two rows and of the lower two, by their columns.
            let (s01, s02, s03) = (&cross(a, b, e, f), &cross(a, c, e, g), &cross(a, d, e, h));
            let (s12, s13, s23) = (&cross(b, c, f, g), &cross(b, d, f, h), &cross(c, d, g, h));
            let (t01, t02, t03) = (&cross(i, j, m, n), &cross(i, k, m, o), &cross(i, l, m, p));
            let (t12, t13, t23) = (&cross(j, k, n, o), &cross(j, l, n, p), &cross(k, l, o, p));
            let (plus, minus) = (alternate, |row, minors| alternate::<T>(row, minors).negate());
            #[rustfmt::skip]
            let adjugate = [
                plus([f, g, h], [t23, t13, t12]), minus([b, c, d], [t23, t13, t12]),
                plus([n, o, p], [s23, s13, s12]), minus([j, k, l], [s23, s13, s12]),
                minus([e, g, h], [t23, t03, t02]), plus([a, c, d], [t23, t03, t02]),
                minus([m, o, p], [s23, s03, s02]), plus([i, k, l], [s23, s03, s02]),
                plus([e, f, h], [t13, t03, t01]), minus([a, b, d], [t13, t03, t01]),
                plus([m, n, p], [s13, s03, s01]), minus([i, j, l], [s13, s03, s01]),
                minus([e, f, g], [t12, t02, t01]), plus([a, b, c], [t12, t02, t01]),
                minus([m, n, o], [s12, s02, s01]), plus([i, j, k], [s12, s02, s01]),
            ];
            let determinant = alternate([s01, s02, s03], [t23, t13, t12])
                .plus(&alternate([s12, s13, s23], [t03, t02, t01]));
            Some(build(&adjugate, &reciprocal(determinant, entries, 4)?))
        }
        _ => None,
    }
}

/// 1/determinant, if the formulas can be trusted.
#[inline(always)]
fn reciprocal<T: Ring>(determinant: T, entries: &[T], n: usize) -> Option<T> {
    // The error is about this many roundings at worst.
    let loss = if T::EPSILON < 1e-10 { 4096.0 } else { 64.0 };
    // Two sums side by side, which the processor adds as one.
    let (pairs, odd) = entries.as_chunks();
    let sums = pairs
        .iter()
        .map(|[x, y]| [x.magnitude(), y.magnitude()])
        .reduce(|a, b| [a[0] + b[0], a[1] + b[1]])?;
    let total = odd.iter().fold(sums[0] + sums[1], |total, x| total + x.magnitude());
    let least = (0..n).fold(1.0 / (loss * n.pow(n as u32) as f64), |product, _| product * total);
    let size = determinant.magnitude();
    (size > least + 1e-30 && size < 1e30).then(|| determinant.inverse().ok())?
}
