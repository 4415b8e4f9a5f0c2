//! Float linear algebra against exact ranks. `TYALG_FLOATS=100000` tries that many matrices.

use fastrand::Rng as Random;
use tyalg::values::{
    AbelianGroup, Complex, Error, EuclideanDomain, Field, Fraction, Integer, Matrix, Polynomial,
    Quaternion, Result, Ring, vector,
};
use tyalg::{matrix, vector};

#[test]
fn a_small_unknown_is_not_rounded_to_zero() {
    let shear = Matrix::from([[1f32, 1.0], [0.0, 1.0]]);
    assert_eq!(shear.solve(&[300_001.0, 300_000.0]).unwrap().particular, [1.0, 300_000.0]);
    let shift = Matrix::from([[1f32, 0.0, 100_000.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
    assert_eq!(shift.solve(&[100_000.5, 2.0, 1.0]).unwrap().particular, [0.5, 2.0, 1.0]);
}

#[test]
fn every_method_sees_that_a_matrix_is_singular() {
    for rows in [
        [[-5.0, 4.0, 7.0], [2.0, 0.0, 0.0], [-2.0, 0.0, 0.0]],
        [[11.0, 2.0, -9.0], [5.0, 1.0, -4.0], [-7.0, -1.0, 6.0]],
        [[8.0, 9.0, 5.0], [6.0, 7.0, -3.0], [-20.0, -23.0, 1.0]],
    ] {
        let a = Matrix::<f64>::from(rows);
        assert_eq!((a.rank(), a.kernel().len(), a.inverse().is_ok()), (2, 1, false));
    }
}

#[test]
fn a_markov_chain_has_its_steady_state() {
    let p = Matrix::from([[0.91, 0.32, 0.27], [0.09, 0.67, 0.0], [0.0, 0.01, 0.73]]);
    let one = Matrix::from([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
    assert_eq!((p - one).kernel().len(), 1);
}

#[test]
fn nan_is_an_error_and_no_panic() {
    let a = Matrix::from([[0.0, 1.0], [f64::NAN, 2.0]]);
    assert!(a.solve(&[1.0, 1.0]).is_err() && a.inverse().is_err());
}

#[test]
fn an_answer_that_fits_is_not_lost_on_the_way() {
    let tiny = Quaternion([1e200f64, 0.0, 0.0, 0.0]).inverse().unwrap();
    assert!((tiny.0[0] * 1e200 - 1.0).abs() < 1e-12);
    let read = |text: &str| text.parse::<Fraction<i32>>().unwrap();
    assert!(read("50000/50001") < read("50001/50002"));
    assert!(<Integer as num_traits::FromPrimitive>::from_f64(1e30).is_some());
}

/// A matrix of small integers whose rank is below both of its sides.
fn singular(random: &mut Random, most: usize) -> Matrix<i64> {
    let rows = random.usize(2..=most);
    let cols = if random.u8(..4) == 0 { random.usize(2..=most) } else { rows };
    let (side, density) = (rows.min(cols), [1.0, 0.5, 0.25][random.usize(..3)]);
    let rank = if random.bool() { side - 1 } else { random.usize(1..side) };
    let [by_rows, is_product, transposed] = [(); 3].map(|()| random.bool());
    let mut sample = |rows, cols, size: i64| {
        Matrix::from_fn(rows, cols, |_, _| {
            i64::from(random.f64() < density) * random.i64(-size..=size)
        })
    };
    let mut a = if is_product {
        sample(rows, rank, 4) * sample(rank, cols, 4)
    } else {
        let top = sample(rank, cols, 9);
        top.above(&(sample(rows - rank, rank, 3) * &top)).unwrap()
    };
    (0..rows).filter(|_| by_rows).for_each(|i| a.swap_rows(i, random.usize(i..rows)).unwrap());
    if transposed { a.transpose() } else { a }
}

fn leaders<T: Ring>(a: &Matrix<T>) -> Vec<usize> {
    a.rows().filter_map(|row| row.iter().position(|x| !x.is_zero())).collect()
}

/// Every method agrees with the rank of the integers, of which `a` is a scaled copy.
fn agrees<T: Field>(a: &Matrix<T>, whole: &Matrix<i64>) {
    let exact = whole.map(|&n| Integer::from(n)).hermite();
    let (rank, (rows, cols)) = (leaders(&exact).len(), a.shape());
    assert_eq!((a.rank(), a.kernel().len()), (rank, cols - rank), "{a:?}");
    assert_eq!(
        (leaders(&a.rref()), leaders(&a.echelon())),
        (leaders(&exact), leaders(&exact)),
        "{a:?}"
    );
    assert!(matches!(a.gram_schmidt(), Err(Error::Dependent { .. })), "{a:?}");
    if rows == cols {
        assert_eq!((a.inverse(), a.determinant()), (Err(Error::Singular), Ok(T::zero())), "{a:?}");
    }
}

fn count() -> usize {
    std::env::var("TYALG_FLOATS").map_or(400, |count| count.parse().unwrap())
}

#[test]
fn singular_matrices_have_their_exact_rank() {
    let random = &mut Random::with_seed(13);
    for _ in 0..count() {
        let whole = singular(random, 20);
        let a = whole.map(|&n| n as f64);
        agrees(&a, &whole);
        let (rows, cols) = a.shape();
        for x in a.kernel() {
            let size = x.iter().fold(0.0, |size, x| x.abs().max(size));
            assert!(a.transform(&x).unwrap().iter().all(|y| y.abs() < 1e-11 * size), "{a}");
        }
        let planted =
            whole.transform(&Vec::from_iter((0..cols).map(|_| random.i64(-5..=5)))).unwrap();
        for b in [planted, Vec::from_iter((0..rows).map(|_| random.i64(-5..=5)))] {
            let rank = |m: &Matrix<i64>| leaders(&m.map(|&n| Integer::from(n)).hermite()).len();
            let solvable = rank(&whole.beside(&Matrix::column(b.clone())).unwrap()) == rank(&whole);
            let solution = a.solve(&Vec::from_iter(b.iter().map(|&n| n as f64)));
            assert_eq!(solution.err(), (!solvable).then_some(Error::NoSolution), "{a} {b:?}");
        }
    }
}

#[test]
fn rank_does_not_depend_on_the_units_or_the_kind_of_float() {
    let random = &mut Random::with_seed(14);
    for _ in 0..count() {
        let small = singular(random, 4);
        agrees(&small.map(|&n| n as f32), &small);
        let whole = singular(random, 8);
        let (rows, cols) = whole.shape();
        let reach = [0, 3, 12, 40][random.usize(..4)];
        let units =
            Vec::from_iter((0..rows + cols).map(|_| 10_f64.powi(random.i32(-reach..=reach))));
        let a =
            Matrix::from_fn(rows, cols, |i, j| whole[(i, j)] as f64 * units[i] * units[rows + j]);
        agrees(&a, &whole);
        let turn = |k: usize| Complex::new((k as f64).cos(), (k as f64).sin());
        agrees(
            &Matrix::from_fn(rows, cols, |i, j| turn(i + 3 * j) * Complex::from(a[(i, j)])),
            &whole,
        );
    }
}

#[test]
fn markov_chains_in_decimals_have_one_steady_state() {
    let random = &mut Random::with_seed(15);
    for _ in 0..count() {
        let (n, most) = (random.usize(2..7), [1, 3, 15][random.usize(..3)]);
        let mut percents = Matrix::from_fn(n, n, |i, j| i32::from(i != j) * random.i32(1..=most));
        (0..n).for_each(|j| percents[(j, j)] = 100 - (0..n).map(|i| percents[(i, j)]).sum::<i32>());
        let double = percents.map(|&p| f64::from(p) / 100.0) - Matrix::identity(n);
        let single = percents.map(|&p| p as f32 / 100.0) - Matrix::identity(n);
        assert_eq!((double.kernel().len(), single.kernel().len()), (1, 1), "{percents}");
    }
}

#[test]
fn regular_matrices_in_wild_units_are_inverted_entry_by_entry() -> Result<()> {
    let random = &mut Random::with_seed(16);
    for _ in 0..count() {
        let n = random.usize(2..8);
        let noise =
            |random: &mut Random| (random.f64() - 0.5) * [0.0, 1e-12, 0.2][random.usize(..3)];
        let core = Matrix::from_fn(n, n, |i, j| if i == j { 1.0 } else { noise(random) });
        let units = Vec::from_iter((0..n).map(|_| 10_f64.powi(random.i32(-40..=40))));
        let in_units =
            |m: &Matrix<f64>| Matrix::from_fn(n, n, |i, j| m[(i, j)] * units[i] * units[j]);
        let error = in_units(&in_units(&core).inverse()?) - core.inverse()?;
        assert!(error.iter().all(|x| x.abs() < 1e-9), "{}: {error}", in_units(&core));
    }
    for (angle, shift) in [0.3, 1e-9, std::f64::consts::FRAC_PI_2]
        .into_iter()
        .flat_map(|angle| [[1e8, 1e8], [1.0, 1e20], [1e30, 0.0]].map(|shift| (angle, shift)))
    {
        let (sin, cos) = angle.sin_cos();
        let a = matrix![[cos, -sin, shift[0]], [sin, cos, shift[1]], [0.0, 0.0, 1.0]];
        for back in [a.inverse()?, a.map(|&x| x as f32).inverse()?.map(|&x| x.into())] {
            assert!(
                (back.minor::<2, 2>() - a.minor::<2, 2>().transpose())
                    .iter()
                    .all(|x| x.abs() < 1e-6)
            );
            assert_eq!(back.split_rows::<tyalg::nat!(2)>().1, matrix![[0.0, 0.0, 1.0]]);
        }
    }
    Ok(())
}

#[test]
fn ill_conditioned_columns_do_not_hide_the_rank() {
    let hilbert = |n| Matrix::from_fn(n, n, |i, j| 1.0 / (i + j + 1) as f64);
    assert_eq!((hilbert(11).rank(), hilbert(11).inverse().is_ok()), (11, true));
    assert_eq!((hilbert(13).rank() < 13, hilbert(13).inverse().is_ok()), (true, false));
    for n in 10..20 {
        let wide = hilbert(n).beside(&Matrix::identity(n)).unwrap();
        assert_eq!((wide.rank(), wide.transpose().rank(), wide.kernel().len()), (n, n, n));
        assert_eq!(leaders(&wide.rref()).len(), n);
    }
}

#[test]
fn what_is_not_finite_is_named_and_never_panics() {
    for (bad, k) in
        [f64::NAN, f64::INFINITY].into_iter().flat_map(|bad| (0..25).map(move |k| (bad, k)))
    {
        let n = 2 + k % 4;
        let mut a = Matrix::identity(n);
        a[(k / 5 % n, k % 5 % n)] = bad;
        let errors = [
            a.solve(&vec![1.0; n]).err(),
            Matrix::identity(n).solve(&vec![bad; n]).err(),
            a.inverse().err(),
            a.determinant().err(),
            a.charpoly().err(),
            a.gram_schmidt().err(),
            a.same_span(&a).err(),
            a.map(|&x| Complex::new(1.0, x as f32)).inverse().err(),
        ];
        assert!(errors.iter().all(|error| *error == Some(Error::NotFinite)), "{a}: {errors:?}");
        assert!(
            a.rref().iter().chain(&a.echelon()).chain(&a.kernel().concat()).all(|x| x.is_nan())
        );
        assert_eq!((a.rank(), a.kernel().len()), (0, n));
    }
    let shaped = matrix![[0.0, 1.0], [f32::NAN, 2.0]];
    assert!(shaped.determinant().is_nan() && !shaped.same_span(&shaped));
    assert!(shaped.solve(&vector![1.0, 1.0]).unwrap_err().to_string().contains("NaN"));
}

#[test]
fn the_ends_of_the_range_lose_nothing() -> Result<()> {
    let near = |x: f64, y: f64| (x / y - 1.0).abs() < 1e-12;
    for size in [1e200, 1e-200, 1e300, 1e-300] {
        let q = Quaternion([size, -size, size, size]);
        assert!(near(q.inverse()?.0[1], 0.25 / size) && near(q.divide(&q)?.0[0], 1.0));
        let a = Matrix::from([[size, 2.0 * size], [3.0 / size, 4.0 / size]]);
        assert!(near(a.determinant()?, -2.0) && near(a.inverse()?[(0, 1)], size));
        assert!(near(a.solve(&[size, 1.0 / size])?.particular[1], 1.0));
        assert!(near(vector::project(&[3.0 * size, size], &[size, size])?[0], 2.0 * size));
        assert!(near(a.gram_schmidt()?[(1, 0)], 0.8 / size));
        assert_eq!(Complex::new(size, 0.0).size(), 1.into());
    }
    let tiny = Complex::new(3e-310, 4e-310);
    assert!(near(tiny.divide(&tiny)?.re, 1.0));
    let diagonal = |d: [f64; 4]| Matrix::from_fn(4, 4, |i, j| if i == j { d[i] } else { 0.0 });
    assert!(near(diagonal([1e200, 1e200, 1e-200, 1e-200]).determinant()?, 1.0));
    assert_eq!(Matrix::identity(2).solve(&[1e300, 1e-300])?.particular, [1e300, 1e-300]);
    assert_eq!(Matrix::from([[1e-300]]).solve(&[1e300]), Err(Error::Overflow));
    Ok(())
}

#[test]
fn matrices_of_quaternions_are_inverted_in_any_units() -> Result<()> {
    let q = |a: f64, b, c, d| Quaternion([a, b, c, d]);
    let a = Matrix::from([
        [q(0.0, 1e9, 2e9, 0.0), q(1.0, 0.0, 3.0, 1.0)],
        [q(2e9, 0.0, 0.0, 1e9), q(0.0, 1.0, 1.0, 5.0)],
    ]);
    let a = a.map(|x| x * q(1e-3, 0.0, 0.0, 0.0))
        * Matrix::from([
            [q(1e9, 0.0, 0.0, 0.0), Quaternion::zero()],
            [Quaternion::zero(), Quaternion::one()],
        ]);
    assert!((&a * a.inverse()? - Matrix::identity(2)).iter().all(|x| x.norm() < 1e-24));
    Ok(())
}

#[test]
fn a_gcd_of_float_polynomials_finds_only_exact_factors() {
    let roots = |a: f64, b: f64| Polynomial::new([-a, 1.0]) * Polynomial::new([-b, 1.0]);
    assert_eq!(roots(0.5, 2.0).gcd(&roots(0.5, 3.0)), Polynomial::new([-0.5, 1.0]));
    assert!(roots(0.1, 0.2).gcd(&roots(0.1, 0.3)).is_one());
    let random = &mut Random::with_seed(17);
    for _ in 0..200 {
        let [a, b, c] = [(); 3].map(|()| f64::from(random.u8(1..30)) / 10.0);
        let quotient = Fraction::new(roots(a, b), roots(a, c)).unwrap();
        let value = quotient.numerator().evaluate(&5.0) / quotient.denominator().evaluate(&5.0);
        assert!((value - (5.0 - b) / (5.0 - c)).abs() < 1e-9);
    }
}

/// The example in docs/limits.md.
#[test]
fn an_entry_that_has_lost_two_digits_can_hide_a_singularity() {
    let v = [1.0, 5.0].map(|x: f64| x / 26_f64.sqrt());
    let projection = Matrix::from_fn(2, 2, |i, j| f64::from(i == j) - v[i] * v[j]);
    assert_eq!(projection.rank(), 2);
    assert_eq!(Matrix::from([[25.0, -5.0], [-5.0, 1.0]]).map(|x| x / 26.0).rank(), 1);
}
