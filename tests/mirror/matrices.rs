use crate::sample::{Sample, matrix};
use crate::{Cases, run};
use tyalg::prelude::*;
use tyalg::values::{Error, Matrix, Result, vector};

/// The answer, or `None` for the one error that is expected.
pub fn unless<T>(result: Result<T>, expected: impl Fn(&Error) -> bool) -> Option<T> {
    result.inspect_err(|error| assert!(expected(error), "{error}")).ok()
}

fn arrange<R: Sample>(cases: &mut Cases) -> Result<()> {
    let [m, n, p] = [(); 3].map(|()| cases.random.usize(..4));
    let [a, same, next, wide, tall] =
        [(m, n), (m, n), (n, p), (m, p), (p, n)].map(|(m, n)| matrix::<R>(cases, m, n));
    let c = R::nonzero(cases);
    cases.expect("Sum", &[&a, &same], a.sum(&same)?);
    cases.expect("Diff", &[&a, &same], a.diff(&same)?);
    cases.expect("Prod", &[&a, &next], a.prod(&next)?);
    cases.expect("Scale", &[&a, &c], a.scale(&c));
    cases.expect("Transpose", &[&a], a.transpose());
    cases.expect("Beside", &[&a, &wide], a.beside(&wide)?);
    cases.expect("Above", &[&a, &tall], a.above(&tall)?);
    cases.expect("Reshape", &[&a, &n, &m], a.reshape(n, m)?);
    cases.expect("Kronecker", &[&a, &next], a.kronecker(&next));
    cases.expect("SplitRows", &[&a, &p.min(m)], a.split_rows(p.min(m))?);
    cases.expect("SplitColumns", &[&a, &p.min(n)], a.split_columns(p.min(n))?);
    cases.expect("ToRows", &[&a], a.to_rows());
    cases.expect("Identity", &[&&*R::structure(), &n], Matrix::<R>::identity(n));

    let a = matrix::<R>(cases, 3, 3);
    let (i, k) = (m % 3, (m + 1 + n % 2) % 3);
    let after = |operation: &dyn Fn(&mut Matrix<R>) -> Result<()>| {
        let mut b = a.clone();
        operation(&mut b).map(|()| b)
    };
    cases.expect("MatrixOf", &[&&*R::structure(), &a.to_rows()], a.clone());
    cases.expect("Entry", &[&a, &i, &k], a.get(i, k)?.clone());
    cases.expect("Minor", &[&a, &i, &k], a.minor(i, k)?);
    cases.expect("SwapRows", &[&a, &i, &k], after(&|b| b.swap_rows(i, k))?);
    cases.expect("SwapColumns", &[&a, &i, &k], after(&|b| b.swap_columns(i, k))?);
    cases.expect("ScaleRow", &[&a, &i, &c], after(&|b| b.scale_row(i, &c))?);
    cases.expect("ScaleColumn", &[&a, &i, &c], after(&|b| b.scale_column(i, &c))?);
    cases.expect("AddRow", &[&a, &i, &k, &c], after(&|b| b.add_row(i, k, &c))?);
    cases.expect("AddColumn", &[&a, &i, &k, &c], after(&|b| b.add_column(i, k, &c))?);
    let rows = a.to_rows();
    cases.expect("Dot", &[&rows[0], &rows[1]], vector::dot(&rows[0], &rows[1])?);
    cases.expect("VectorSum", &[&rows[0], &rows[1]], vector::sum(&rows[0], &rows[1])?);
    cases.expect("VectorDiff", &[&rows[0], &rows[1]], vector::diff(&rows[0], &rows[1])?);
    cases.expect("VectorScale", &[&rows[0], &c], vector::scale(&rows[0], &c));
    cases.expect("Inner", &[&rows[0], &rows[1]], vector::inner(&rows[0], &rows[1])?);
    cases.expect("Transform", &[&a, &rows[2]], a.transform(&rows[2])?);
    Ok(())
}

fn square<R: Sample + CommutativeRing>(cases: &mut Cases, most: usize) -> Result<()> {
    let n = cases.random.usize(..=most);
    let a = matrix::<R>(cases, n, n);
    cases.expect("Trace", &[&a], a.trace()?);
    cases.expect("Pow", &[&a, &2], a.pow(2)?);
    cases.expect("Determinant", &[&a], a.determinant()?);
    cases.expect("Charpoly", &[&a], a.charpoly()?);
    cases.expect("Adjugate", &[&a], a.adjugate()?);
    cases.expect("TryInverse", &[&a], unless(a.inverse(), |error| *error == Error::Singular));
    Ok(())
}

fn system<R: Sample + Field>(cases: &mut Cases, most: usize) -> Result<()> {
    let [m, n] = [(); 2].map(|()| cases.random.usize(..=most));
    let (a, b) = (matrix::<R>(cases, m, n), matrix::<R>(cases, m, 1).as_slice().to_vec());
    let other = matrix::<R>(cases, m, m).prod(&a)?;
    cases.expect("Echelon", &[&a], a.echelon());
    cases.expect("Rref", &[&a], a.rref());
    cases.expect("Rank", &[&a], a.rank());
    cases.expect("Kernel", &[&a], a.kernel());
    cases.expect("TrySolve", &[&a, &b], unless(a.solve(&b), |error| *error == Error::NoSolution));
    cases.expect("SameSpan", &[&a, &other], a.same_span(&other)?);
    let degenerate =
        |error: &Error| matches!(error, Error::Dependent { .. } | Error::Isotropic { .. });
    cases.expect("TryGramSchmidt", &[&a], unless(a.gram_schmidt(), degenerate));
    let [u, v] = [(); 2].map(|()| vec![R::nonzero(cases), R::sample(cases)]);
    if !vector::inner(&u, &u)?.is_zero() {
        cases.expect("Project", &[&v, &u], vector::project(&v, &u)?);
    }
    Ok(())
}

#[test]
fn arranging() {
    run("arranging", "", |cases| {
        arrange::<Integer>(cases).unwrap();
        arrange::<Quaternion<Mod<nat!(5)>>>(cases).unwrap();
    });
}

#[test]
fn determinants() {
    run("determinants", "", |cases| {
        square::<Integer>(cases, 4).unwrap();
        square::<Rational>(cases, 3).unwrap();
        square::<Mod<nat!(6)>>(cases, 4).unwrap();
        square::<Mod<nat!(7)>>(cases, 4).unwrap();
        square::<Gaussian>(cases, 3).unwrap();
        square::<Polynomial<Integer>>(cases, 2).unwrap();
    });
}

#[test]
fn systems() {
    run("systems", "", |cases| {
        system::<Rational>(cases, 3).unwrap();
        system::<Mod<nat!(3)>>(cases, 5).unwrap();
        system::<Complex<Rational>>(cases, 2).unwrap();
        let a = matrix::<Integer>(cases, 3, 4);
        cases.expect("Rank", &[&a], a.rank());
    });
}
