//! Echelon forms, and what they tell: rank, kernel, solutions and spans.

use super::elimination::{self, leading};
use super::grid::Grid;
use super::lu::Lu;
use super::{Matrix, vector};
use crate::values::numbers::float::{is_float, nan, require_finite};
use crate::values::numbers::wide::{is_bounded, narrow, widen};
use crate::values::{Error, Field, Fraction, IntegralDomain, Result, Ring, fast};
use alloc::{vec, vec::Vec};

/// All solutions of a linear system: the particular one, plus any combination of the kernel's
/// vectors. There is exactly one solution if the kernel is empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Solution<V> {
    /// One solution.
    pub particular: V,
    /// Vectors that generate the solutions of the homogeneous system; over a field, a basis.
    pub kernel: Vec<V>,
}

impl<V> From<(V, Vec<V>)> for Solution<V> {
    fn from((particular, kernel): (V, Vec<V>)) -> Self {
        Self { particular, kernel }
    }
}

impl<T: IntegralDomain> Matrix<T> {
    /// The number of independent rows, over the field of fractions. Of floats, it counts the
    /// pivots that stand clear of their rounding error, and is 0 if an entry is NaN or infinite.
    pub fn rank(&self) -> usize {
        if is_float::<T>() {
            return Lu::new(self).map_or(0, |lu| lu.rank());
        } else if let Some(rank) = fast::rank(self) {
            return rank;
        } else if is_bounded::<T>() {
            return self.map(widen).rank();
        }
        match elimination::echelon(&mut self.clone()) {
            Ok((rank, _)) => rank,
            Err(_) => self.map(|x| Fraction::from(x.clone())).echelon().nonzero_rows().count(),
        }
    }
}

impl<T: Ring> Matrix<T> {
    pub(crate) fn nonzero_rows(&self) -> impl Iterator<Item = &[T]> {
        self.rows().filter(|row| leading(row).is_some())
    }
}

/// # Over a field
///
/// For floats, all of these rest on one factorization, and so agree with [`rank`](Self::rank).
/// That rank is a judgement; an exact field gives the answer. If an entry is NaN or infinite, a
/// method with a `Result` gives [`Error::NotFinite`], and the others return nothing but NaN.
impl<T: Field> Matrix<T> {
    /// An echelon form. In an exact field the pivot is the first nonzero entry, and no row is scaled.
    pub fn echelon(&self) -> Self {
        if is_float::<T>() {
            return Lu::new(self).ok().and_then(|lu| lu.upper()).unwrap_or_else(|| self.rref());
        } else if is_bounded::<T>() {
            return self.map(widen).echelon().map(narrow);
        }
        self.clone().eliminated()
    }

    fn eliminated(mut self) -> Self {
        let outcome = elimination::echelon(&mut self);
        assert!(outcome.is_ok(), "a nonzero element of a field has no inverse");
        self
    }

    /// The reduced row echelon form.
    pub fn rref(&self) -> Self {
        if is_bounded::<T>() {
            return self.map(widen).rref().map(narrow);
        } else if let Some(reduced) = fast::rref(self) {
            return reduced;
        }
        let rows =
            if is_float::<T>() { Lu::new(self).map(|lu| lu.reduced()) } else { Ok(self.clone()) };
        let Ok(mut reduced) = rows.map(Self::eliminated) else { return self.map(|_| nan()) };
        elimination::reduce(&mut reduced);
        reduced
    }

    /// A basis of the solutions of self·x = 0: for each free unknown, the one in which it is 1
    /// and the other free ones are 0.
    pub fn kernel(&self) -> Vec<Vec<T>> {
        if is_float::<T>() {
            let unknown = |_| vec![vec![nan(); self.cols]; self.cols];
            return Lu::new(self).map_or_else(unknown, |lu| lu.kernel());
        }
        let reduced = self.rref();
        let pivots: Vec<usize> = reduced.rows().map_while(leading).collect();
        let basis_vector = |free: usize| {
            let mut x = vec![T::zero(); self.cols];
            x[free] = T::one();
            pivots.iter().enumerate().for_each(|(i, &j)| x[j] = reduced.cell(i, free).negate());
            x
        };
        (0..self.cols).filter(|j| !pivots.contains(j)).map(basis_vector).collect()
    }

    /// All solutions of self·x = b, or [`Error::NoSolution`]. They are the vectors in the kernel
    /// of [self | −b] that end in 1.
    ///
    /// ```
    /// use tyalg::values::Matrix;
    /// let line = Matrix::from([[1.0, 2.0]]).solve(&[6.0])?;
    /// assert_eq!((line.particular, line.kernel), (vec![6.0, 0.0], vec![vec![-2.0, 1.0]]));
    /// # Ok::<(), tyalg::values::Error>(())
    /// ```
    pub fn solve(&self, b: &[T]) -> Result<Solution<Vec<T>>> {
        self.require(self.rows == b.len(), "solve", (b.len(), 1))?;
        if is_float::<T>() {
            let lu = Lu::new(self)?;
            return Ok(Solution { particular: lu.solve(b)?, kernel: lu.kernel() });
        }
        if let Some(particular) = fast::solve(self, b, 1) {
            return Ok(Solution { particular, kernel: Vec::new() });
        }
        if is_bounded::<T>() {
            // A step may not fit, though the answer does or there is none.
            let wide = self.map(widen).solve(&Vec::from_iter(b.iter().map(widen)))?;
            let back = |x: &Vec<_>| x.iter().map(narrow).collect();
            return Ok(Solution {
                particular: back(&wide.particular),
                kernel: wide.kernel.iter().map(back).collect(),
            });
        }
        let mut kernel = self.beside(&-Self::column(b.to_vec()))?.kernel();
        let mut particular =
            kernel.pop().filter(|x| x[self.cols].is_one()).ok_or(Error::NoSolution)?;
        kernel.iter_mut().chain([&mut particular]).for_each(|x| x.truncate(self.cols));
        Ok(Solution { particular, kernel })
    }

    /// Whether the rows of the two matrices span the same space.
    pub fn same_span(&self, other: &Self) -> Result<bool> {
        self.require(self.cols == other.cols, "compare spans", other.size())?;
        require_finite(self.cells()).and(require_finite(other.cells()))?;
        let together = self.above(other)?.rank();
        Ok(self.rank() == together && other.rank() == together)
    }

    /// The rows made orthogonal, without normalising: each less its projections on those before.
    /// A row in the span of those before it is reported as [`Error::Dependent`].
    pub fn gram_schmidt(&self) -> Result<Self> {
        if is_bounded::<T>() {
            return Ok(self.map(widen).gram_schmidt()?.map(narrow));
        } else if is_float::<T>()
            && let Some(&index) = Lu::new(&self.transpose())?.free_columns().first()
        {
            return Err(Error::Dependent { index });
        } else if let Some(rows) = fast::gram_schmidt(self) {
            return Ok(rows);
        }
        let mut rows = self.clone();
        for index in 0..self.rows {
            for earlier in 0..index {
                let (v, u) = rows.two_lines(index, earlier);
                let shadow =
                    vector::project(v, u).map_err(|_| Error::Isotropic { index: earlier })?;
                v.iter_mut().zip(shadow).for_each(|(x, y)| *x = x.minus(&y));
            }
            if leading(rows.line(index)).is_none() {
                return Err(Error::Dependent { index });
            }
        }
        Ok(rows)
    }
}
