//! Vectors whose length is known at run time: they are slices.

use super::grid;
use crate::values::kernel::hints::Hints;
use crate::values::numbers::float::{exponent, require_finite};
use crate::values::numbers::wide::{is_bounded, narrow, widen};
use crate::values::{Error, Field, Result, Ring};
use alloc::vec::Vec;

fn zip<T>(operation: &'static str, u: &[T], v: &[T], f: fn(&T, &T) -> T) -> Result<Vec<T>> {
    if u.len() != v.len() {
        return Err(Error::Shape { operation, left: (u.len(), 1), right: (v.len(), 1) });
    }
    Ok(u.iter().zip(v).map(|(a, b)| f(a, b)).collect())
}

/// u + v
pub fn sum<T: Ring>(u: &[T], v: &[T]) -> Result<Vec<T>> {
    zip("add", u, v, T::plus)
}

/// u − v
pub fn diff<T: Ring>(u: &[T], v: &[T]) -> Result<Vec<T>> {
    zip("subtract", u, v, T::minus)
}

/// Each entry multiplied, from the left, by `factor`.
pub fn scale<T: Ring>(v: &[T], factor: &T) -> Vec<T> {
    v.iter().map(|x| factor.times(x)).collect()
}

/// Σ uₖ·vₖ
pub fn dot<T: Ring>(u: &[T], v: &[T]) -> Result<T> {
    if u.len() != v.len() {
        return Err(Error::Shape {
            operation: "take an inner product",
            left: (u.len(), 1),
            right: (v.len(), 1),
        });
    }
    Ok(grid::dot(u, v))
}

/// ⟨u, v⟩ = Σ uₖ·conj(vₖ)
pub fn inner<T: Ring>(u: &[T], v: &[T]) -> Result<T> {
    dot(u, &v.iter().map(T::conjugate).collect::<Vec<_>>())
}

/// The part of `v` along `onto`: ⟨v, u⟩/⟨u, u⟩·u. It is an error if ⟨u, u⟩ = 0.
///
/// ```
/// use tyalg::values::vector::project;
/// assert_eq!(project(&[3.0, 1.0], &[1.0, 1.0]), Ok(vec![2.0, 2.0]));
/// ```
pub fn project<T: Field>(v: &[T], onto: &[T]) -> Result<Vec<T>> {
    require_finite(v).and(require_finite(onto))?;
    if is_bounded::<T>() {
        let [v, onto] = [v, onto].map(|u| Vec::from_iter(u.iter().map(widen)));
        return Ok(project(&v, &onto)?.iter().map(narrow).collect());
    }
    // Scaled to about 1, floats neither overflow nor vanish in the inner products.
    let [(v, scale), (onto, _)] = [v, onto].map(|u| {
        let scale = u.iter().filter_map(exponent).max().unwrap_or(0);
        (Vec::from_iter(u.iter().map(|x| x.doubled(-scale))), scale)
    });
    let factor = inner(&v, &onto)?.divide(&inner(&onto, &onto)?)?;
    Ok(onto.iter().map(|x| factor.times(x).doubled(scale)).collect())
}
