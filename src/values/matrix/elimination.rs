//! Gaussian elimination. It divides only by units, so it can be tried over any ring; over a
//! field it always succeeds. It takes only 0 for zero, so the rank of floats comes from `lu`.

use super::grid::Grid;
use crate::values::Ring;
use crate::values::kernel::hints::Hints;

/// A column whose nonzero entries are not units.
pub struct Stuck;

/// The row, from `top` down, to pivot on in column `j`, and its entry's inverse. It is the
/// largest entry of floats, and the first unit of an exact ring.
#[inline(always)]
pub fn pivot<T: Ring>(a: &impl Grid<T>, top: usize, j: usize) -> Result<Option<(usize, T)>, Stuck> {
    let mut rows = top..a.size().0;
    let with_inverse = |i| a.cell(i, j).inverse().ok().map(|inverse| (i, inverse));
    let found = if T::EPSILON > 0.0 {
        let sizes = rows.clone().map(|i| (i, a.cell(i, j).magnitude()));
        sizes
            .reduce(|best, next| if next.1 > best.1 { next } else { best })
            .and_then(|(i, _)| with_inverse(i))
    } else {
        rows.clone().find_map(with_inverse)
    };
    if found.is_some() || rows.all(|i| a.cell(i, j).is_zero()) { Ok(found) } else { Err(Stuck) }
}

/// Clears column `j` of row `i` with the row `top`, whose entry there has the given inverse.
fn clear<T: Ring>(a: &mut impl Grid<T>, i: usize, top: usize, j: usize, inverse: &T) {
    let (row, pivot_row) = a.two_lines(i, top);
    if !row[j].is_zero() {
        let factor = core::mem::replace(&mut row[j], T::zero()).times(inverse);
        for (x, y) in row.iter_mut().zip(pivot_row).skip(j + 1) {
            *x = x.minus(&factor.times(y));
        }
    }
}

/// Brings `a` to echelon form, with no scaling. Returns the rank, and the number of exchanges.
pub fn echelon<T: Ring>(a: &mut impl Grid<T>) -> Result<(usize, usize), Stuck> {
    let (rows, cols) = a.size();
    let (mut rank, mut exchanges) = (0, 0);
    for j in 0..cols {
        if let Some((i, inverse)) = pivot(a, rank, j)? {
            a.exchange(rank, i);
            (rank + 1..rows).for_each(|below| clear(a, below, rank, j, &inverse));
            exchanges += usize::from(i != rank);
            rank += 1;
        }
    }
    Ok((rank, exchanges))
}

/// Where a row's first nonzero entry is.
pub fn leading<T: Ring>(row: &[T]) -> Option<usize> {
    row.iter().position(|x| !x.is_zero())
}

/// Brings an echelon form to the reduced one: each pivot is 1, and alone in its column.
pub fn reduce<T: Ring>(a: &mut impl Grid<T>) {
    for top in (0..a.size().0).rev() {
        let Some(j) = leading(a.line(top)) else { continue };
        let Ok(inverse) = a.cell(top, j).inverse() else { continue };
        let row = a.line_mut(top);
        row[j] = T::one();
        row[j + 1..].iter_mut().filter(|x| !x.is_zero()).for_each(|x| *x = inverse.times(x));
        (0..top).for_each(|above| clear(a, above, top, j, &T::one()));
    }
}
