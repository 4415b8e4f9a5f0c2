//! Fast paths for rings of rational numbers, and for small matrices of floats.
//!
//! Each declines what it does not cover. The plain generic algorithms remain the ones to read,
//! and `tests/fast_paths.rs` holds each path to them.

mod cofactor;
mod kronecker;
mod lifting;
mod lu;
mod modular;
mod prime;
mod word;

pub use cofactor::invert as small_inverse;
pub use kronecker::product;

use crate::values::matrix::grid::Grid;
use crate::values::{AbelianGroup, EuclideanDomain, Integer, Ring};
use alloc::vec::Vec;

/// A square matrix with some more columns beside it, scaled to integers.
struct System {
    n: usize,
    width: usize,
    entries: Vec<Integer>,
    /// The product of the factors by which its rows were scaled.
    scale: Integer,
}

impl System {
    /// [a | b], where b has `columns` columns.
    fn new<T: Ring>(a: &impl Grid<T>, b: &[T], columns: usize) -> Option<Self> {
        let (n, cols) = a.size();
        a.cells().first().filter(|_| n == cols)?.to_ratio()?;
        let width = n + columns;
        let (mut entries, mut scale) = (Vec::with_capacity(n * width), Integer::one());
        for i in 0..n {
            let row = || a.line(i).iter().chain(&b[i * columns..][..columns]).map(T::to_ratio);
            let mut common = Integer::one();
            for ratio in row() {
                let (top, bottom) = ratio?;
                if !bottom.is_one() {
                    common = common.lcm(&bottom);
                }
                entries.push(top);
            }
            if !common.is_one() {
                entries[i * width..]
                    .iter_mut()
                    .zip(row().flatten())
                    .for_each(|(x, (_, bottom))| *x *= &common / bottom);
                scale *= common;
            }
        }
        Some(Self { n, width, entries, scale })
    }

    /// Bits enough for any minor. By Hadamard, it is at most the product of the rows' lengths.
    fn bound(&self) -> usize {
        let (mut bits, mut squares) = (0, 1.0_f64);
        for row in self.entries.chunks(self.width) {
            let square = |x| i64::try_from(x).ok().map(|x| x as f64 * x as f64);
            match row.iter().map(square).sum::<Option<f64>>() {
                Some(sum) => squares *= sum.max(1.0),
                None => {
                    bits += 2 * row.iter().map(Integer::bits).max().unwrap_or(0)
                        + self.width.ilog2() as usize
                        + 1
                }
            }
            // Move the exponent out, so that the product cannot overflow.
            let exponent = (squares.to_bits() >> 52) - 1023;
            (bits, squares) =
                (bits + exponent as usize, f64::from_bits(squares.to_bits() - (exponent << 52)));
        }
        // What is left is below 2, and one more bit covers the rounding.
        (bits + 2).div_ceil(2)
    }

    /// The determinant, and then, unless it is zero, the numerators that Cramer's rule gives.
    fn cramer(&self) -> Vec<Integer> {
        match self.bound() {
            ..=63 => word::cramer(self),
            bits => lifting::cramer(self, bits).unwrap_or_else(|| modular::cramer(self, bits)),
        }
    }
}

/// The quotient in `T`, if it is there.
fn quotient<T: Ring>(top: &Integer, bottom: &Integer) -> Option<T> {
    if bottom.is_one() {
        return Some(T::from_integer(top));
    }
    // Reduced first, the parts fit wherever the quotient does.
    let reduced = crate::values::Rational::new(top.clone(), bottom.clone()).ok()?;
    T::from_ratio(reduced.numerator(), reduced.denominator())
}

pub fn determinant<T: Ring>(a: &impl Grid<T>) -> Option<T> {
    let system = System::new(a, &[], 0)?;
    quotient(&system.cramer()[0], &system.scale)
}

/// The X with a·X = b, if `a` is square and regular and X is in the ring. b has `columns` columns.
pub fn solve<T: Ring>(a: &impl Grid<T>, b: &[T], columns: usize) -> Option<Vec<T>> {
    let results = System::new(a, b, columns)?.cramer();
    let (determinant, numerators) = results.split_first().filter(|split| !split.0.is_zero())?;
    numerators.iter().map(|top| quotient(top, determinant)).collect()
}

/// The entries of the inverse.
pub fn inverse<T: Ring>(a: &impl Grid<T>) -> Option<Vec<T>> {
    a.cells().first()?.to_ratio()?;
    solve(a, crate::values::Matrix::identity(a.size().0).as_slice(), a.size().0)
}
