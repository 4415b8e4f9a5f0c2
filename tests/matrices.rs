//! Matrices against known answers, in all three forms.

use tyalg::prelude::*;
use tyalg::values::{Error, Result};

assert_type_eq!(Prod<mat![[2, 3], [4, 5]], mat![[1, 0, 2], [1, 2, 3]]>, mat![[5, 6, 13], [9, 10, 23]]);
assert_type_eq!(
    Solve<mat![in Rationals; [1, 0, 2], [2, 1, -3], [4, 1, 8]], vect![4, 5, 6]>,
    (vect![in Rationals; 6, -10, -1], list![])
);
assert_type_eq!(
    Solve<mat![in Rationals; [2, 7, 3], [1, 3, 4], [1, 4, 3]], vect![-7, 3, -2]>,
    (vect![in Rationals; 4, -3, 2], list![])
);

type Hilbert = mat![
    [1, 1 / 2, 1 / 3, 1 / 4],
    [1 / 2, 1 / 3, 1 / 4, 1 / 5],
    [1 / 3, 1 / 4, 1 / 5, 1 / 6],
    [1 / 4, 1 / 5, 1 / 6, 1 / 7]
];
type HilbertInverse = mat![in Rationals;
    [16, -120, 240, -140], [-120, 1200, -2700, 1680], [240, -2700, 6480, -4200], [-140, 1680, -4200, 2800]];
assert_type_eq!(Determinant<Hilbert>, ratio!(1 / 6048000));
assert_type_eq!(Inverse<Hilbert>, HilbertInverse);

type Tridiagonal = mat![[2, 1, 0], [1, 3, 1], [0, 1, 4]];
assert_type_eq!(Charpoly<Tridiagonal>, poly![-18, 24, -9, 1]);
assert_type_eq!(IsZero<Evaluate<Charpoly<Tridiagonal>, Tridiagonal>>, True);
assert_type_eq!(Determinant<mat![]>, int!(1));
type Involution = mat![in Modulo<nat!(6)>; [2, 3], [3, 2]];
assert_type_eq!(Inverse<Involution>, Involution);

type I = complex!(in Rationals; 0, 1);
type Orthogonal = GramSchmidt<mat![[1, I, 1], [I, 0, 2]]>;
assert_type_eq!(
    Nth<ToRows<Orthogonal>, nat!(1)>,
    list![complex!(-2 / 3, 2 / 3), complex!(1 / 3, -2 / 3), complex!(4 / 3, -1 / 3)]
);

type Stencil = mat![in Rationals; [1, 1, 1, 1, 1], [-2, -1, 0, 1, 2], [4, 1, 0, 1, 4], [-8, -1, 0, 1, 8], [16, 1, 0, 1, 16]];
assert_type_eq!(
    First<Solve<Stencil, vect![0, 0, 2, 0, 0]>>,
    vect![-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12]
);

// Sizes that the docs promise. The answers are SymPy's.
type Six = mat![
    [-48, -60, 29, -18, -61, 17],
    [-76, 45, -23, 37, -92, 44],
    [-31, 47, 21, 95, 74, -32],
    [-70, 21, 10, 83, 75, -62],
    [86, 65, 30, -49, 15, -15],
    [90, 76, 99, 28, -18, 35],
];
assert_type_eq!(Determinant<Six>, int!(84169874764));
type Four = mat![[45, -55, 85, 91], [-51, -17, -45, -25], [32, 68, -15, 99], [-46, 12, 46, 29],];
assert_type_eq!(Charpoly<Four>, poly![53753694, 840144, -3341, -42, 1]);
type Hilbert5 = Above<
    Beside<Hilbert, mat![[1 / 5], [1 / 6], [1 / 7], [1 / 8]]>,
    mat![[1 / 5, 1 / 6, 1 / 7, 1 / 8, 1 / 9]],
>;
assert_type_eq!(
    Inverse<Hilbert5>,
    mat![in Rationals;
        [25, -300, 1050, -1400, 630],
        [-300, 4800, -18900, 26880, -12600],
        [1050, -18900, 79380, -117600, 56700],
        [-1400, 26880, -117600, 179200, -88200],
        [630, -12600, 56700, -88200, 44100],
    ]
);

fn over<R: Ring, M: Dim, N: Dim>(a: Matrix<i32, M, N>) -> Matrix<R, M, N> {
    a.map(|&n| R::from_integer(&n.into()))
}

#[test]
fn worked_examples_hold_at_run_time() -> Result<()> {
    assert_eq!(matrix![2, 3; 4, 5] * matrix![1, 0, 2; 1, 2, 3], matrix![5, 6, 13; 9, 10, 23]);
    assert_eq!(vector![2, 3].dot(&vector![4, 5]), 23);
    let solve = |a, b| over::<Rational, nat!(3), nat!(3)>(a).solve(&over::<_, nat!(3), _>(b));
    assert_eq!(
        solve(matrix![1, 0, 2; 2, 1, -3; 4, 1, 8], vector![4, 5, 6])?,
        (over(vector![6, -10, -1]), vec![]).into()
    );
    assert_eq!(
        solve(matrix![2, 7, 3; 1, 3, 4; 1, 4, 3], vector![-7, 3, -2])?,
        (over(vector![4, -3, 2]), vec![]).into()
    );

    let hilbert = Matrix::reify::<Hilbert>();
    assert_eq!(hilbert.determinant().to_string(), "1/6048000");
    assert_eq!(hilbert.inverse()?, Matrix::reify::<HilbertInverse>());
    assert_eq!(Hilbert::reify().inverse()?, HilbertInverse::reify());
    assert_eq!(
        matrix![2, 1, 0; 1, 3, 1; 0, 1, 4].charpoly().to_string(),
        "x^3 - 9*x^2 + 24*x - 18"
    );
    assert_eq!(Matrix::<i32, nat!(0), nat!(0)>::zero().determinant(), 1);
    let involution = Matrix::reify::<Involution>();
    assert_eq!(involution.inverse()?, involution);
    assert_eq!(
        Matrix::reify::<mat![[1, I, 1], [I, 0, 2]]>().gram_schmidt()?,
        Matrix::reify::<Orthogonal>()
    );
    let weights = Matrix::reify::<Stencil>().solve(&over(vector![0, 0, 2, 0, 0]))?.particular;
    assert_eq!(weights.transpose().to_string(), "[[-1/12, 4/3, -5/2, 4/3, -1/12]]");
    Ok(())
}

#[test]
fn shapes_are_computed() {
    let a = matrix![[1, 2, 3], [4, 5, 6]];
    assert_eq!(a.beside(&vector![7, 8]), matrix![1, 2, 3, 7; 4, 5, 6, 8]);
    assert_eq!(a.above(&matrix![7, 8, 9]).minor::<1, 0>(), matrix![2, 3; 8, 9]);
    assert_eq!(a.split_rows::<nat!(1)>(), (matrix![1, 2, 3], matrix![4, 5, 6]));
    assert_eq!(a.split_columns::<nat!(0)>().1, a);
    assert_eq!(a.reshape::<nat!(3), nat!(2)>(), matrix![1, 2; 3, 4; 5, 6]);
    assert_eq!(matrix![1, -1].kronecker(&vector![2, 3]), matrix![2, -2; 3, -3]);
    assert_eq!(
        Matrix::<i32, nat!(2), nat!(0)>::zero() * Matrix::<i32, nat!(0), nat!(3)>::zero(),
        a - a
    );
    assert_eq!(matrix![1, 1; 1, 0].pow(10).trace(), 123);
}

#[test]
fn storage_is_inline_and_converts() -> Result<()> {
    use generic_array::{GenericArray, arr};
    let mut a = Matrix::new([[1_u8, 2, 3], [4, 5, 6]]);
    *a.at_mut::<0, 2>() += a[(1, 0)];
    assert_eq!((size_of_val(&a), a.into_array()), (6, [[1, 2, 7], [4, 5, 6]]));
    assert_eq!(GenericArray::from(a), arr![arr![1, 2, 7], arr![4, 5, 6]]);
    assert_eq!(
        Vector::<_, FromTypenum<typenum::U2>>::from_generic_array(arr![1, 2]).into_column(),
        [1, 2]
    );
    let loose = values::Matrix::from(a);
    assert_eq!(Matrix::try_from(&loose), Ok(a));
    let error = Matrix::<u8, nat!(3), nat!(2)>::try_from(&loose).unwrap_err();
    assert_eq!(error.to_string(), "cannot convert: the left is 2×3, the right is 3×2");
    assert_eq!(Vector::reify_list::<vect![1, 2]>(), over(vector![1, 2]));
    #[cfg(feature = "nalgebra")]
    {
        let theirs = nalgebra::Matrix2x3::new(1, 2, 7, 4, 5, 6);
        assert_eq!((Matrix::from(theirs), nalgebra::SMatrix::from(a)), (a, theirs));
    }
    Ok(())
}

#[test]
fn a_hundred_by_hundred_product_fits_a_test_thread() {
    let a = Matrix::<f64, nat!(100), nat!(100)>::from_fn(|i, j| (i + j) as f64);
    let b = a * a;
    assert_eq!(b[(0, 0)], (0..100).map(|k| f64::from(k * k)).sum());
    assert_eq!(b * Matrix::<f64, nat!(100), nat!(100)>::identity(), b);
}

#[test]
fn square_matrices_nest() -> Result<()> {
    let [zero, one, b] = [matrix![0, 0; 0, 0], matrix![1, 0; 0, 1], matrix![1, 2; 3, 4]];
    let mut block = matrix![[one, b], [zero, one]];
    assert_eq!(block.inverse()?, matrix![[one, -b], [zero, one]]);
    block *= block;
    assert_eq!(block[(0, 1)], b * 2);
    Ok(())
}

#[test]
fn a_failed_operation_changes_nothing() {
    let before = matrix![1, 2; 3, 4];
    let mut a = before;
    assert!(matches!(a.swap_rows(0, 2), Err(Error::OutOfRange { index: 2, length: 2, .. })));
    assert!(a.add_column(0, 5, &1).is_err());
    assert_eq!(
        (a.scale_row(0, &0), a.add_row(1, 1, &1)),
        (Err(Error::NotInvertible), Err(Error::SameLine))
    );
    assert_eq!((a.inverse(), a), (Err(Error::Singular), before));
}

#[test]
fn run_time_shape_errors_name_both_shapes() {
    let (a, b) = (values::Matrix::<f64>::zero(2, 3), values::Matrix::zero(4, 5));
    for error in [a.sum(&b), a.diff(&b), a.prod(&b), a.beside(&b), a.above(&b), a.reshape(4, 5)] {
        assert!(error.unwrap_err().to_string().ends_with("the left is 2×3, the right is 4×5"));
    }
    assert_eq!(
        a.determinant().unwrap_err().to_string(),
        "the matrix must be square, but it is 2×3"
    );
    assert!(matches!(a.solve(&[1.0]), Err(Error::Shape { .. })));
    let ragged = values::Matrix::from_rows([vec![1, 2], vec![3]]);
    assert!(matches!(ragged, Err(Error::Ragged { row: 1, found: 1, expected: 2, .. })));
}

#[test]
fn floats_pivot_by_magnitude_and_notice_rounding() -> Result<()> {
    assert_eq!(
        matrix![1e-20, 1.0; 1.0, 1.0].solve(&vector![1.0, 2.0])?.particular,
        vector![1.0, 1.0]
    );
    let tenths = Matrix::<f64, nat!(3), nat!(3)>::from_fn(|i, j| (3 * i + j + 1) as f64 / 10.0);
    assert_eq!(
        (tenths.rank(), tenths.inverse(), tenths.determinant()),
        (2, Err(Error::Singular), 0.0)
    );
    assert!(matches!(tenths.gram_schmidt(), Err(Error::Dependent { index: 2, .. })));
    let rank_one =
        Matrix::<f64, nat!(4), nat!(4)>::from_fn(|i, j| (i as f64 + 0.3) / (j as f64 + 0.7));
    assert_eq!(
        (rank_one.inverse(), rank_one.minor::<0, 0>().inverse()),
        (Err(Error::Singular), Err(Error::Singular))
    );
    // Small is not singular.
    let tiny = 0.5_f64.powi(600);
    assert_eq!(matrix![tiny, 0.0; 0.0, tiny].inverse()?, Matrix::scalar(&(1.0 / tiny)));
    assert_eq!(matrix![f64::NAN, 0.0; 0.0, 1.0].inverse(), Err(Error::NotFinite));
    Ok(())
}

#[test]
fn computed_dimensions_may_be_bounded() {
    use generic_array::GenericArray;
    use tyalg::shaped::{HasRow, SplitsAt};

    fn stacked<A: Dim, B: Dim>(
        a: GenericArray<i32, A::Length>,
        b: &Vector<i32, B>,
    ) -> GenericArray<i32, <Sum<A, B> as Dim>::Length>
    where
        Sum<A, B>: Dim,
    {
        Vector::<_, A>::from_generic_array(a).above(b).into_generic_array()
    }
    fn rest<N: SplitsAt<nat!(1), Rest: Dim> + HasRow<0>>(
        v: &Vector<i32, N>,
    ) -> (i32, Vector<i32, N::Rest>) {
        (*v.at::<0, 0>(), v.split_rows::<nat!(1)>().1)
    }
    assert_eq!(stacked::<nat!(2), _>([1, 2].into(), &vector![3]).as_slice(), [1, 2, 3]);
    assert_eq!(rest(&vector![1, 2]), (1, vector![2]));
}
