//! Fast paths for rings of rational numbers, and for small matrices of floats.
//!
//! Each declines what it does not cover. The plain generic algorithms remain the ones to read,
//! and `tests/fast_paths.rs` holds each path to them.

mod charpoly;
mod cofactor;
mod echelon;
mod gcd;
mod halving;
mod kronecker;
mod lifting;
mod lu;
mod modular;
mod orthogonal;
mod prime;
mod word;

pub use cofactor::invert as small_inverse;
pub use gcd::primitive as primitive_gcd;
pub use halving::gcd as integer_gcd;
pub use kronecker::product;

use crate::values::kernel::hints::Hints;
use crate::values::matrix::grid::Grid;
use crate::values::{AbelianGroup, EuclideanDomain, Integer, Matrix, Polynomial, Ring};
use alloc::vec::Vec;

/// A matrix of `n` rows, each scaled to integers. For Cramer's rule its first `n` columns are the square.
struct System {
    n: usize,
    width: usize,
    entries: Vec<Integer>,
    /// The product of the factors by which its rows were scaled.
    scale: Integer,
}

impl System {
    /// [a | b], where b has `columns` columns. It must have entries.
    fn new<T: Ring>(a: &impl Grid<T>, b: &[T], columns: usize) -> Option<Self> {
        let (n, width) = (a.size().0, a.size().1 + columns);
        a.cells().first()?.to_ratio()?;
        let (mut entries, mut scale) = (Vec::with_capacity(n * width), Integer::one());
        for i in 0..n {
            let common =
                append_whole(&mut entries, a.line(i).iter().chain(&b[i * columns..][..columns]))?;
            if !common.is_one() {
                scale *= common;
            }
        }
        Some(Self { n, width, entries, scale })
    }

    /// The determinant, and then, unless it is zero, the numerators that Cramer's rule gives.
    fn cramer(&self) -> Vec<Integer> {
        match bound(&self.entries, self.width) {
            ..=63 => word::cramer(self),
            bits => lifting::cramer(self, bits).unwrap_or_else(|| modular::cramer(self, bits)),
        }
    }
}

/// Appends the numbers times their common denominator, and gives that.
fn append_whole<'a, T: Ring + 'a>(
    entries: &mut Vec<Integer>,
    row: impl Iterator<Item = &'a T> + Clone,
) -> Option<Integer> {
    let (start, mut common) = (entries.len(), Integer::one());
    for x in row.clone() {
        let (top, bottom) = x.to_ratio()?;
        if !bottom.is_one() {
            common = common.lcm(&bottom);
        }
        entries.push(top);
    }
    if !common.is_one() {
        let scaled = entries[start..].iter_mut().zip(row.filter_map(T::to_ratio));
        scaled.for_each(|(x, (_, bottom))| *x *= &common / bottom);
    }
    Some(common)
}

/// The numbers times their common denominator, and that.
fn whole<T: Ring>(numbers: &[T]) -> Option<(Vec<Integer>, Integer)> {
    let mut entries = Vec::new();
    append_whole(&mut entries, numbers.iter()).map(|common| (entries, common))
}

/// Bits enough for any minor. By Hadamard, it is at most the product of the rows' lengths.
fn bound(entries: &[Integer], width: usize) -> usize {
    let (mut bits, mut squares) = (0, 1.0_f64);
    for row in entries.chunks(width) {
        let square = |x| i64::try_from(x).ok().map(|x| x as f64 * x as f64);
        match row.iter().map(square).sum::<Option<f64>>() {
            Some(sum) => squares *= sum.max(1.0),
            None => {
                bits += 2 * row.iter().map(Integer::bits).max().unwrap_or(0)
                    + width.ilog2() as usize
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

/// The quotient in `T`, if it is there.
fn quotient<T: Ring>(top: &Integer, bottom: &Integer) -> Option<T> {
    if bottom.is_one() {
        return Some(T::from_integer(top));
    }
    // Reduced first, the parts fit wherever the quotient does.
    let reduced = crate::values::Rational::new(top.clone(), bottom.clone()).ok()?;
    T::from_ratio(reduced.numerator(), reduced.denominator())
}

/// Each number over one denominator. A factor that any of them shares with it divides their
/// product, so one long gcd leaves only short ones.
fn quotients<T: Ring>(tops: &[Integer], bottom: &Integer) -> Option<Vec<T>> {
    if bottom.bits() < 256 {
        return tops.iter().map(|top| quotient(top, bottom)).collect();
    }
    let nonzero = tops.iter().filter(|top| !top.is_zero());
    let shared = nonzero.fold(Integer::one(), |product, top| product * top % bottom).gcd(bottom);
    let lowest = |top: &Integer| {
        let common = if top.is_zero() { bottom.abs() } else { top.gcd(&shared) };
        let common = if bottom.is_negative() { -common } else { common };
        T::from_ratio(&(top / &common), &(bottom / &common))
    };
    tops.iter().map(lowest).collect()
}

pub fn determinant<T: Ring>(a: &impl Grid<T>) -> Option<T> {
    let system = System::new(a, &[], 0).filter(|system| system.n == system.width)?;
    quotient(&system.cramer()[0], &system.scale)
}

/// The X with a·X = b, if `a` is square and regular and X is in the ring. b has `columns` columns.
pub fn solve<T: Ring>(a: &impl Grid<T>, b: &[T], columns: usize) -> Option<Vec<T>> {
    let results = System::new(a, b, columns).filter(|system| system.n == a.size().1)?.cramer();
    let (determinant, numerators) = results.split_first().filter(|split| !split.0.is_zero())?;
    quotients(numerators, determinant)
}

/// The entries of the inverse.
pub fn inverse<T: Ring>(a: &impl Grid<T>) -> Option<Vec<T>> {
    a.cells().first()?.to_ratio()?;
    solve(a, Matrix::identity(a.size().0).as_slice(), a.size().0)
}

pub fn rank<T: Ring>(a: &impl Grid<T>) -> Option<usize> {
    echelon::rank(&System::new(a, &[], 0)?)
}

pub fn rref<T: Ring>(a: &impl Grid<T>) -> Option<Matrix<T>> {
    let echelon::Reduced { pivots, free, numerators, denominator } =
        echelon::reduced(&System::new(a, &[], 0)?)?;
    let (mut reduced, mut numerators) =
        (Matrix::zero(a.size().0, a.size().1), quotients(&numerators, &denominator)?.into_iter());
    for (i, &pivot) in pivots.iter().enumerate() {
        reduced[(i, pivot)] = T::one();
        for (&j, entry) in free.iter().zip(&mut numerators) {
            reduced[(i, j)] = entry;
        }
    }
    Some(reduced)
}

/// With a common denominator c, the coefficient of xᵏ is that for c·a, over cⁿ⁻ᵏ.
pub fn charpoly<T: Ring>(a: &impl Grid<T>) -> Option<Polynomial<T>> {
    let n = Some(a.size().0).filter(|&n| n > 3)?;
    let (entries, common) = whole(a.cells())?;
    // A coefficient is the sum of at most 2ⁿ minors.
    let found = charpoly::coefficients(&entries, n, bound(&entries, n) + n);
    let scaled =
        found.iter().enumerate().map(|(k, top)| quotient(top, &common.pow((n - k) as u64)));
    scaled.collect::<Option<Vec<T>>>().map(Polynomial::new)
}

/// The rows made orthogonal, if they are independent.
pub fn gram_schmidt<T: Ring>(a: &impl Grid<T>) -> Option<Matrix<T>> {
    let system = System::new(a, &[], 0).filter(|system| echelon::rank(system) == Some(system.n))?;
    let mut entries = Vec::new();
    for (i, mut row) in orthogonal::vectors(&system).into_iter().enumerate() {
        let denominator = row.pop()? * whole(a.line(i))?.1;
        entries.extend(quotients(&row, &denominator)?);
    }
    Some(Matrix::from_entries(system.n, system.width, entries))
}
