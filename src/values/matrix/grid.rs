//! Entries in row order, however they are stored. Every matrix algorithm is written on a
//! [`Grid`], so that the matrices of `values` and of `shaped` share it.

use crate::values::kernel::notation::{list, part, write_padded};
use crate::values::numbers::wide::{at_risk, is_bounded, narrow, total, widen};
use crate::values::{Error, Result, Ring};
use alloc::{string::String, vec::Vec};
use core::{fmt, ops::DerefMut};

/// Which way a line runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    Row,
    Column,
}

pub trait Grid<T> {
    /// (rows, columns)
    fn size(&self) -> (usize, usize);
    fn cells(&self) -> &[T];
    fn cells_mut(&mut self) -> &mut [T];

    #[inline(always)]
    fn cell(&self, i: usize, j: usize) -> &T {
        &self.line(i)[j]
    }

    #[inline(always)]
    fn line(&self, i: usize) -> &[T] {
        let cols = self.size().1;
        &self.cells()[i * cols..][..cols]
    }

    #[inline(always)]
    fn line_mut(&mut self, i: usize) -> &mut [T] {
        let cols = self.size().1;
        &mut self.cells_mut()[i * cols..][..cols]
    }

    /// Two different rows.
    #[inline(always)]
    fn two_lines(&mut self, i: usize, k: usize) -> (&mut [T], &mut [T]) {
        let cols = self.size().1;
        let (before, after) = self.cells_mut().split_at_mut(i.max(k) * cols);
        let (first, second) = (&mut before[i.min(k) * cols..][..cols], &mut after[..cols]);
        if i < k { (first, second) } else { (second, first) }
    }

    #[inline(always)]
    fn exchange(&mut self, i: usize, k: usize) {
        if i != k {
            let (a, b) = self.two_lines(i, k);
            a.iter_mut().zip(b).for_each(|(a, b)| core::mem::swap(a, b));
        }
    }

    /// Where the entry is in `cells`.
    #[inline]
    fn locate(&self, i: usize, j: usize) -> Result<usize> {
        let (rows, cols) = self.size();
        Error::check_index(i, rows)?;
        Error::check_index(j, cols).map(|()| i * cols + j)
    }

    /// Where the entries of a row or column are in `cells`.
    fn locate_line(&self, line: Line, k: usize) -> Result<Vec<usize>> {
        let (rows, cols) = self.size();
        match line {
            Line::Row => Error::check_index(k, rows).map(|()| (k * cols..).take(cols).collect()),
            Line::Column => {
                Error::check_index(k, cols).map(|()| (0..rows).map(|i| i * cols + k).collect())
            }
        }
    }
}

/// A grid with room for working vectors, which is on the heap only if the grid is.
pub trait Workspace<T>: Grid<T> + Clone {
    type Spare<X>: DerefMut<Target = [X]>;

    /// A vector as long as the longer side.
    fn spare<X>(&self, entry: impl FnMut(usize) -> X) -> Self::Spare<X>;
}

/// Σ aₖ·bₖ
#[inline(always)]
pub fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T, IntoIter: Clone>) -> T {
    let b = b.into_iter();
    if at_risk::<T>(|| total(a) * total(b.clone())) {
        return narrow(&a.iter().zip(b).map(|(a, b)| widen(a) * widen(b)).sum());
    }
    a.iter()
        .zip(b)
        .map(|(a, b)| a.times(b))
        .reduce(|sum, term| sum.plus(&term))
        .unwrap_or_else(T::zero)
}

/// Sets `out`, which starts as zero, to a·b. Each of its rows is a combination of b's.
#[inline(always)]
pub fn multiply<T: Ring>(a: &impl Grid<T>, b: &impl Grid<T>, out: &mut impl Grid<T>) {
    let (rows, inner) = a.size();
    for i in 0..rows {
        if is_bounded::<T>() {
            let column = |j| (0..inner).map(move |k| b.cell(k, j));
            out.line_mut(i)
                .iter_mut()
                .enumerate()
                .for_each(|(j, x)| *x = dot(a.line(i), column(j)));
            continue;
        }
        for k in 0..inner {
            let factor = a.cell(i, k);
            for (sum, entry) in out.line_mut(i).iter_mut().zip(b.line(k)) {
                *sum = if k == 0 { factor.times(entry) } else { sum.plus(&factor.times(entry)) };
            }
        }
    }
}

pub fn trace<T: Ring>(a: &impl Grid<T>) -> T {
    T::sum((0..a.size().0).map(|k| a.cell(k, k)))
}

// The entry at (i, j) of each construction.

pub fn diagonal<T: Ring>(c: &T) -> impl Fn(usize, usize) -> T {
    |i, j| if i == j { c.clone() } else { T::zero() }
}

pub fn beside<T: Clone>(a: &impl Grid<T>, b: &impl Grid<T>) -> impl Fn(usize, usize) -> T {
    |i, j| j.checked_sub(a.size().1).map_or_else(|| a.cell(i, j), |j| b.cell(i, j)).clone()
}

pub fn above<T: Clone>(a: &impl Grid<T>, b: &impl Grid<T>) -> impl Fn(usize, usize) -> T {
    |i, j| i.checked_sub(a.size().0).map_or_else(|| a.cell(i, j), |i| b.cell(i, j)).clone()
}

pub fn from_corner<T: Clone>(
    a: &impl Grid<T>,
    top: usize,
    left: usize,
) -> impl Fn(usize, usize) -> T {
    move |i, j| a.cell(top + i, left + j).clone()
}

pub fn minor<T: Clone>(a: &impl Grid<T>, row: usize, col: usize) -> impl Fn(usize, usize) -> T {
    move |i, j| a.cell(i + usize::from(i >= row), j + usize::from(j >= col)).clone()
}

pub fn kronecker<T: Ring>(a: &impl Grid<T>, b: &impl Grid<T>) -> impl Fn(usize, usize) -> T {
    let (rows, cols) = b.size();
    move |i, j| a.cell(i / rows, j / cols).times(b.cell(i % rows, j % cols))
}

// Elementary operations. Each finds its whole result before it changes anything.

pub fn swap<T>(a: &mut impl Grid<T>, line: Line, i: usize, k: usize) -> Result<()> {
    for (p, q) in a.locate_line(line, i)?.into_iter().zip(a.locate_line(line, k)?) {
        a.cells_mut().swap(p, q);
    }
    Ok(())
}

/// `factor` times a line: rows are multiplied from the left, and columns from the right.
fn multiple<T: Ring>(a: &impl Grid<T>, line: Line, k: usize, factor: &T) -> Result<Vec<T>> {
    let scale = |x: &T| if line == Line::Row { factor.times(x) } else { x.times(factor) };
    Ok(a.locate_line(line, k)?.into_iter().map(|p| scale(&a.cells()[p])).collect())
}

pub fn scale<T: Ring>(a: &mut impl Grid<T>, line: Line, k: usize, factor: &T) -> Result<()> {
    if factor.is_zero() {
        return Err(Error::NotInvertible);
    }
    for (p, x) in a.locate_line(line, k)?.into_iter().zip(multiple(a, line, k, factor)?) {
        a.cells_mut()[p] = x;
    }
    Ok(())
}

pub fn add<T: Ring>(
    a: &mut impl Grid<T>,
    line: Line,
    target: usize,
    source: usize,
    factor: &T,
) -> Result<()> {
    let (places, terms) = (a.locate_line(line, target)?, multiple(a, line, source, factor)?);
    if target == source {
        return Err(Error::SameLine);
    }
    let sums: Vec<T> =
        places.iter().zip(terms).map(|(&p, term)| a.cells()[p].plus(&term)).collect();
    places.into_iter().zip(sums).for_each(|(p, x)| a.cells_mut()[p] = x);
    Ok(())
}

/// `[[1, 2], [3, 4]]`
pub fn write<T: fmt::Display>(a: &impl Grid<T>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let row = |i| -> String { list(a.line(i).iter().map(|x| part(x, f))) };
    write_padded(&list((0..a.size().0).map(row)), f)
}

/// The methods that both run-time forms have with the same signature.
macro_rules! grid_methods {
    ([$($generics:tt)*] $type:ty) => {
        /// # Access
        impl<T, $($generics)*> $type {
            /// (rows, columns)
            #[inline]
            pub fn shape(&self) -> (usize, usize) {
                self.size()
            }

            /// The entry in row `i` and column `j`, counted from 0.
            #[inline]
            pub fn get(&self, i: usize, j: usize) -> Result<&T> {
                self.locate(i, j).map(|k| &self.cells()[k])
            }

            /// The entries, row after row.
            #[inline]
            pub fn as_slice(&self) -> &[T] {
                self.cells()
            }

            /// The entries, row after row.
            pub fn iter(&self) -> core::slice::Iter<'_, T> {
                self.cells().iter()
            }

            /// The entries, row after row, to change.
            pub fn iter_mut(&mut self) -> core::slice::IterMut<'_, T> {
                self.cells_mut().iter_mut()
            }

            /// The rows.
            pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> {
                (0..self.size().0).map(|i| self.line(i))
            }
        }

        /// # Elementary operations
        ///
        /// Positions count from 0. An operation that fails changes nothing.
        impl<T: Ring, $($generics)*> $type {
            /// Exchanges two rows.
            pub fn swap_rows(&mut self, i: usize, k: usize) -> Result<()> {
                grid::swap(self, grid::Line::Row, i, k)
            }

            /// Exchanges two columns.
            pub fn swap_columns(&mut self, j: usize, k: usize) -> Result<()> {
                grid::swap(self, grid::Line::Column, j, k)
            }

            /// Multiplies a row, from the left, by a factor that is not zero.
            pub fn scale_row(&mut self, i: usize, factor: &T) -> Result<()> {
                grid::scale(self, grid::Line::Row, i, factor)
            }

            /// Multiplies a column, from the right, by a factor that is not zero.
            pub fn scale_column(&mut self, j: usize, factor: &T) -> Result<()> {
                grid::scale(self, grid::Line::Column, j, factor)
            }

            /// Adds `factor` times the row `source` to another row, `target`.
            pub fn add_row(&mut self, target: usize, source: usize, factor: &T) -> Result<()> {
                grid::add(self, grid::Line::Row, target, source, factor)
            }

            /// Adds the column `source` times `factor` to another column, `target`.
            pub fn add_column(&mut self, target: usize, source: usize, factor: &T) -> Result<()> {
                grid::add(self, grid::Line::Column, target, source, factor)
            }
        }

        /// # Entry by entry
        impl<T: Ring, $($generics)*> $type {
            /// Each entry multiplied, from the left, by `factor`.
            #[inline]
            pub fn scale(&self, factor: &T) -> Self {
                self.map(|x| factor.times(x))
            }

            /// The conjugate of each entry, with no transposing.
            pub fn conjugate(&self) -> Self {
                self.map(T::conjugate)
            }
        }

        impl<T, $($generics)*> core::ops::Index<(usize, usize)> for $type {
            type Output = T;
            #[inline]
            #[track_caller]
            fn index(&self, (i, j): (usize, usize)) -> &T {
                $crate::values::kernel::error::or_panic(self.get(i, j))
            }
        }

        impl<T, $($generics)*> core::ops::IndexMut<(usize, usize)> for $type {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
                let k = $crate::values::kernel::error::or_panic(self.locate(i, j));
                &mut self.cells_mut()[k]
            }
        }

        impl<'a, T, $($generics)*> IntoIterator for &'a $type {
            type Item = &'a T;
            type IntoIter = core::slice::Iter<'a, T>;
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<T: core::fmt::Display, $($generics)*> core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                grid::write(self, f)
            }
        }

        impl<T: core::fmt::Debug, $($generics)*> core::fmt::Debug for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.rows()).finish()
            }
        }

        impl<T: Ring, $($generics)*> core::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                self.map(T::negate)
            }
        }

        impl<T: Ring, $($generics)*> core::ops::Neg for &$type {
            type Output = $type;
            fn neg(self) -> $type {
                self.map(T::negate)
            }
        }

        /// Multiplies each entry from the right.
        impl<T: Ring, $($generics)*> core::ops::Mul<T> for $type {
            type Output = $type;
            fn mul(self, factor: T) -> $type {
                self.map(|x| x.times(&factor))
            }
        }

        /// Multiplies each entry from the right.
        impl<T: Ring, $($generics)*> core::ops::Mul<T> for &$type {
            type Output = $type;
            fn mul(self, factor: T) -> $type {
                self.map(|x| x.times(&factor))
            }
        }

        scalar_operators!([$($generics)*] $type);
    };
}
