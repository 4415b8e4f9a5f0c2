//! Vectors and matrices as constant arrays of floats.

use super::shape::{SameColumns, SameLength, SameRows};
use super::vector::SizeOf;
use crate::types::list::checked::items::List;
use crate::types::matrix::square::Mat;
use crate::types::numbers::checked::constants::HasConst;
use crate::types::numbers::checked::kinds::Number;
use frunk_core::hlist::{HCons, HNil};
use typenum::Const;

/// A vector or matrix of numbers that fills the array `A`.
pub trait Floats<A> {
    /// The array.
    const FLOATS: A;
}

/// A vector as `[f64; N]`, or a matrix as `[[f64; COLS]; ROWS]`.
///
/// ```
/// # use tyalg::types::{Inverse, Rationals, floats};
/// # use tyalg::mat;
/// const INVERSE: [[f64; 2]; 2] = floats::<Inverse<mat![in Rationals; [1, 2], [3, 4]]>, _>();
/// assert_eq!(INVERSE, [[-2.0, 1.0], [1.5, -0.5]]);
/// ```
pub const fn floats<T: Floats<A>, A>() -> A {
    T::FLOATS
}

/// A list of `T`s, as a chain of constants.
pub trait Items<T> {
    const FIRST: Option<T>;
    type Rest: Items<T>;
}

impl<T> Items<T> for HNil {
    const FIRST: Option<T> = None;
    type Rest = HNil;
}

impl<H: Number, Rest: Items<f64>> Items<f64> for HCons<H, Rest> {
    const FIRST: Option<f64> = Some(H::F64);
    type Rest = Rest;
}

impl<H: Items<f64>, Rest: Items<[f64; N]>, const N: usize> Items<[f64; N]> for HCons<H, Rest> {
    const FIRST: Option<[f64; N]> = Some(filled::<f64, H, N>([0.0; N], 0));
    type Rest = Rest;
}

const fn filled<T: Copy, L: Items<T>, const N: usize>(mut array: [T; N], k: usize) -> [T; N] {
    match L::FIRST {
        Some(item) if k < N => {
            array[k] = item;
            filled::<T, L::Rest, N>(array, k + 1)
        }
        _ => array,
    }
}

impl<V: Items<f64> + List<Length: HasConst>, const N: usize> Floats<[f64; N]> for V
where
    SizeOf<V>: SameLength<Const<N>>,
{
    const FLOATS: [f64; N] = filled::<f64, V, N>([0.0; N], 0);
}

impl<R, M: HasConst, N: HasConst, L, const ROWS: usize, const COLS: usize>
    Floats<[[f64; COLS]; ROWS]> for Mat<R, M, N, L>
where
    M::Const: SameRows<Const<ROWS>>,
    N::Const: SameColumns<Const<COLS>>,
    L: Items<[f64; COLS]>,
{
    const FLOATS: [[f64; COLS]; ROWS] = filled::<_, L, ROWS>([[0.0; COLS]; ROWS], 0);
}
