//! Shapes that are computed with no bound.

use std::collections::HashSet;
use tyalg::shaped::prelude::*;
use tyalg::types::{CeilQuot, SaturatingDiff};
use tyalg_promote::promote;

type Twice<N> = Sum<N, N>;
type Tiles<N> = Prod<Twice<N>, N>;

fn tiled<R: Nat, C: Nat>(a: &Matrix<i32, R, C>) -> Matrix<i32, Tiles<R>, Tiles<C>> {
    let wide = a.beside(a);
    wide.above(&(&wide + &wide)).kronecker(a)
}

fn gram<R: Nat, C: Nat>(a: &Matrix<i32, R, C>) -> i32 {
    let tall = a.above(a);
    (tall.transpose() * tall).determinant()
}

#[test]
fn rearranging_chains() {
    assert_eq!(tiled(&matrix![[3]]), matrix![[9, 9], [18, 18]]);
    assert_eq!(tiled(&matrix![[1, 2, 3], [4, 5, 6]]).shape(), (8, 18));
    assert_eq!(gram(&matrix![[1, 2], [3, 4]]), 16);
}

#[test]
fn every_size_is_stored_exactly() {
    macro_rules! sizes {
        ($($n:tt)+) => { $(assert_eq!(size_of_val(&Vector::<i8, nat!($n)>::zero()), $n);)+ };
    }
    sizes!(0 1 9 10 99 100 102 103 109 110 999 1000 1019 1020 1024);
}

#[promote]
fn outputs(n: usize, padding: usize, kernel: usize, stride: usize) -> usize {
    (n + 2 * padding - kernel) / stride + 1
}

#[test]
fn a_convolution_has_one_bound_or_none() {
    fn bounded<N: CanOutputs<P, K, S>, P, K, S>() -> Vector<i8, Outputs<N, P, K, S>> {
        Matrix::zero()
    }
    type Windows<N, P, K, S> = CeilQuot<SaturatingDiff<Sum<Sum<N, Twice<P>>, nat!(1)>, K>, S>;
    fn free<N: Nat, P: Nat, K: Nat, S: Nat>() -> Vector<i8, Windows<N, P, K, S>> {
        Matrix::zero()
    }
    assert_eq!(bounded::<nat!(224), nat!(3), nat!(7), nat!(2)>().shape(), (112, 1));
    assert_eq!(free::<nat!(224), nat!(3), nat!(7), nat!(2)>().shape(), (112, 1));
}

#[test]
fn matrices_are_everyday_values() {
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct Layer<N: Nat>(Matrix<i32, N, N>);
    fn distinct<N: Nat>(a: Matrix<i32, N, N>) -> usize
    where
        Matrix<i32, N, N>: Copy,
    {
        HashSet::from([Layer(a), Layer(a), Layer(a.hadamard(&a))]).len()
    }
    static NAMES: Vector<String, nat!(2)> = vector![String::new(), String::new()];
    const NONE: (Matrix<u8, nat!(0), nat!(0)>, Vector<u8, nat!(0)>) = (matrix![], vector![]);

    assert_eq!((distinct(matrix![[1, 0], [1, 1]]), distinct(matrix![[2]])), (1, 2));
    assert_eq!((NAMES.shape(), NONE.0.shape(), NONE.1.shape()), ((2, 1), (0, 0), (0, 1)));
    assert_eq!(
        matrix![[1, 2], [3, 4]].hadamard(&matrix![[5, 6], [7, 8]]),
        matrix![[5, 12], [21, 32]]
    );
    assert_eq!(3 * &matrix![[1_i64, 2]], matrix![[3, 6]]);
    assert_eq!(&matrix![[1.0_f32, 3.0]] / 10.0, matrix![[0.1, 0.3]]);
    let loose = tyalg::values::Matrix::from([[1.0, 2.0]]);
    assert_eq!(3.0_f64 * loose.hadamard(&loose).unwrap() / 2.0, [[1.5, 6.0]].into());
}
