//! Theorems of linear algebra, on seeded random matrices of every small shape.

use fastrand::Rng as Random;
use tyalg::prelude::*;
use tyalg::values::{Error, Matrix, Result, vector};

fn whole<R: Ring>(random: &mut Random) -> R {
    R::from_integer(&random.i8(-4..=4).into())
}

/// A product through a random number of columns, so that every rank occurs.
fn matrix<R: Ring>(
    random: &mut Random,
    rows: usize,
    cols: usize,
    entry: impl Fn(&mut Random) -> R,
) -> Matrix<R> {
    let inner = random.usize(..=rows.max(cols) + 2);
    Matrix::from_fn(rows, inner, |_, _| entry(random))
        * Matrix::from_fn(inner, cols, |_, _| entry(random))
}

/// Laplace's expansion, which shares nothing with the library's algorithms.
fn cofactor_determinant<R: Ring>(a: &Matrix<R>) -> R {
    let term = |j: usize| {
        a[(0, j)]
            .times(&cofactor_determinant(&a.minor(0, j).unwrap()))
            .multiple(1 - 2 * (j as i8 % 2))
    };
    if a.shape().0 == 0 { R::one() } else { R::sum((0..a.shape().0).map(term)) }
}

fn square_laws<R: CommutativeRing>(most: usize, entry: impl Fn(&mut Random) -> R) -> Result<()> {
    let random = &mut Random::with_seed(4);
    for n in (0..=most).cycle().take(30) {
        let (a, b, one) =
            (matrix(random, n, n, &entry), matrix(random, n, n, &entry), Matrix::identity(n));
        let determinant = a.determinant()?;
        assert_eq!(determinant, cofactor_determinant(&a));
        assert_eq!((&a * &b).determinant()?, determinant.times(&b.determinant()?));
        assert_eq!(&a * a.adjugate()?, one.scale(&determinant));
        let (charpoly, mut at_a) = (a.charpoly()?, Matrix::zero(n, n));
        for (degree, c) in charpoly.terms() {
            at_a += a.pow(degree)?.scale(c);
        }
        assert_eq!((charpoly.degree(), at_a), (Some(n as u64), Matrix::zero(n, n)));
        match determinant.inverse() {
            Ok(_) => assert_eq!(&a * a.inverse()?, one),
            Err(_) => assert_eq!(a.inverse(), Err(Error::Singular)),
        }
    }
    Ok(())
}

#[test]
fn determinants_multiply_and_cayley_hamilton_holds() -> Result<()> {
    square_laws::<Integer>(6, whole)?;
    square_laws::<Rational>(5, |random| {
        whole::<Rational>(random) / Rational::from(random.u8(1..5))
    })?;
    square_laws::<Mod<nat!(6)>>(5, whole)?;
    square_laws::<Mod<nat!(7)>>(5, whole)?;
    square_laws::<Gaussian>(4, |random| Complex::new(whole(random), whole(random)))?;
    square_laws::<Polynomial<Integer>>(3, |random| Polynomial::new([whole(random), whole(random)]))
}

fn system_laws<F: Field>(entry: impl Fn(&mut Random) -> F) -> Result<()> {
    let random = &mut Random::with_seed(5);
    for (rows, cols) in
        (0..5).flat_map(|rows| (0..5).map(move |cols| (rows, cols))).cycle().take(75)
    {
        let a = matrix(random, rows, cols, &entry);
        let kernel = a.kernel();
        assert_eq!((a.rank() + kernel.len(), a.transpose().rank()), (cols, a.rank()));
        assert_eq!(Matrix::from_rows(kernel.clone())?.rank(), kernel.len());
        for x in &kernel {
            assert_eq!(a.transform(x)?, vec![F::zero(); rows]);
        }
        assert!(
            a.same_span(&a.echelon())? && a.same_span(&a.rref())? && a.rref().rref() == a.rref()
        );

        let planted = a.transform(&(0..cols).map(|_| entry(random)).collect::<Vec<_>>())?;
        for b in [planted, (0..rows).map(|_| entry(random)).collect()] {
            if a.beside(&Matrix::column(b.clone()))?.rank() > a.rank() {
                assert_eq!(a.solve(&b), Err(Error::NoSolution));
            } else {
                let solution = a.solve(&b)?;
                assert_eq!((a.transform(&solution.particular)?, &solution.kernel), (b, &kernel));
            }
        }
    }
    Ok(())
}

#[test]
fn rank_and_nullity_add_up_and_systems_are_solved() -> Result<()> {
    system_laws::<Rational>(whole)?;
    system_laws::<Mod<nat!(2)>>(whole)?;
    system_laws::<Complex<Rational>>(|random| Complex::new(whole(random), whole(random)))
}

#[test]
fn gram_schmidt_is_orthogonal_or_reports_the_dependent_row() -> Result<()> {
    let random = &mut Random::with_seed(6);
    for _ in 0..30 {
        let a = matrix::<Complex<Rational>>(random, 3, 4, |random| {
            Complex::new(whole(random), whole(random))
        });
        match (1..=3).find(|&k| a.split_rows(k).unwrap().0.rank() < k) {
            Some(k) => assert!(
                matches!(a.gram_schmidt(), Err(Error::Dependent { index, .. }) if index == k - 1)
            ),
            None => {
                let rows = a.gram_schmidt()?.to_rows();
                assert!(a.same_span(&a.gram_schmidt()?)?);
                for (i, k) in [(0, 1), (0, 2), (1, 2)] {
                    assert!(vector::inner(&rows[i], &rows[k])?.is_zero());
                }
            }
        }
    }
    Ok(())
}

#[test]
fn float_inverses_are_accurate() -> Result<()> {
    let random = &mut Random::with_seed(7);
    for n in (1..=9).cycle().take(90) {
        let whole = Matrix::from_fn(n, n, |_, _| random.i32(-99..=99));
        let exact = whole.map(|&n| Rational::from(n)).inverse()?.map(Rational::to_f64);
        let size = exact.iter().fold(0.0, |most, x| x.abs().max(most));
        let error = whole.map(|&n| f64::from(n)).inverse()? - exact;
        assert!(error.iter().all(|x| x.abs() < 1e-11 * size), "{whole}");
    }
    Ok(())
}
