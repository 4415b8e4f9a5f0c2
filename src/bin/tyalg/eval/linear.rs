//! The library's algorithms on matrices of scalars, each run in the ring that suits them.

use super::function::Function;
use super::scalar::{
    Given, Scalar, Symbolic, canonical, checked, fresh, has_i, inverse, modulus, require_prime,
    variable,
};
use super::value::{Value, within_limit};
use crate::failure::{Failure, Outcome};
use tyalg::prelude::*;
use tyalg::values::{Error, Exact, Matrix};

type Entries = Matrix<Expr>;

/// The most entries in a matrix with variables.
const SYMBOLIC_LIMIT: usize = 144;

pub fn try_map<T, U>(a: &Matrix<T>, f: impl FnMut(&T) -> Outcome<U>) -> Outcome<Matrix<U>> {
    let mut entries = a.iter().map(f).collect::<Outcome<Vec<U>>>()?.into_iter();
    Ok(Matrix::from_fn(a.shape().0, a.shape().1, |_, _| {
        entries.next().expect("there is one for each entry")
    }))
}

fn into<R: Scalar>(a: &Entries) -> Outcome<Matrix<R>> {
    try_map(a, R::from_expr)
}

fn back<R: Scalar>(a: &Matrix<R>) -> Outcome<Entries> {
    try_map(a, R::to_expr)
}

/// Runs `$body` with `$ring` as the smallest ring that holds the entries of the matrices.
macro_rules! in_ring {
    ($symbolic:ty, [$($matrix:expr),+], |$ring:ident| $body:expr) => {{
        let entries = || [$($matrix),+].into_iter().flat_map(Matrix::iter);
        if entries().any(|e| !e.variables().is_empty()) {
            if [$($matrix),+].iter().any(|a| a.iter().len() > SYMBOLIC_LIMIT) {
                return Err(Failure::input(format!("too large: the limit on entries in a matrix with variables is {SYMBOLIC_LIMIT}")));
            }
            type $ring = $symbolic;
            checked($body)
        } else if modulus().is_some() {
            type $ring = Mod<Given>;
            $body
        } else if entries().any(has_i) {
            type $ring = Exact;
            $body
        } else {
            type $ring = Rational;
            $body
        }
    }};
}

pub fn product(a: &Entries, b: &Entries) -> Outcome<Entries> {
    fn run<R: Scalar>(a: &Entries, b: &Entries) -> Outcome<Entries> {
        back(&into::<R>(a)?.prod(&into(b)?)?)
    }
    within_limit((a.shape().0, b.shape().1))?;
    in_ring!(Symbolic<false>, [a, b], |R| run::<R>(a, b))
}

pub fn sum(a: &Entries, b: &Entries) -> Outcome<Entries> {
    // The library has the words for shapes that differ.
    a.map(|_| 0).sum(&b.map(|_| 0))?;
    try_map(&Matrix::from_fn(a.shape().0, a.shape().1, |i, j| &a[(i, j)] + &b[(i, j)]), canonical)
}

pub fn scale(c: &Expr, a: &Entries) -> Outcome<Entries> {
    try_map(a, |e| canonical(&(c * e)))
}

pub fn invert(a: &Entries) -> Outcome<Entries> {
    fn run<R: Scalar>(a: &Entries) -> Outcome<Entries> {
        back(&into::<R>(a)?.inverse()?)
    }
    fn adjugate<R: Scalar>(a: &Entries) -> Outcome<Entries> {
        back(&into::<R>(a)?.adjugate()?)
    }
    if a.iter().all(|e| e.variables().is_empty()) {
        return in_ring!(Symbolic<false>, [a], |R| run::<R>(a));
    }
    let determinant = over_ring(Function::Det, a, &[])?.scalar()?;
    if determinant == 0.into() {
        return Err(Error::Singular.into());
    }
    scale(&inverse(&determinant)?, &in_ring!(Symbolic<false>, [a], |R| adjugate::<R>(a))?)
}

/// The variable of a characteristic polynomial: x, unless the matrix has it.
pub fn charpoly_variable(taken: &[String]) -> String {
    fresh(["x", "t"].map(String::from), taken)
}

/// `det`, `trace` or `charpoly`. The matrix's variables are `taken`.
pub fn over_ring(function: Function, a: &Entries, taken: &[String]) -> Outcome<Value> {
    fn run<R: Scalar>(function: Function, a: &Entries, x: &Expr) -> Outcome<Value> {
        let a = into::<R>(a)?;
        Ok(Value::Scalar(match function {
            Function::Det => a.determinant()?.to_expr()?,
            Function::Trace => a.trace()?.to_expr()?,
            _ => {
                let add_term = |sum: Expr, (n, c): (u64, &R)| {
                    Ok::<_, Failure>(sum + c.to_expr()? * x.clone().pow(n as i64)?)
                };
                canonical(&a.charpoly()?.terms().try_fold(0.into(), add_term)?)?
            }
        }))
    }
    in_ring!(Symbolic<false>, [a], |R| run::<R>(function, a, &variable(&charpoly_variable(taken))))
}

/// `rank`, `rref`, `kernel`, `gram_schmidt`, or `solve` with the column `b`.
pub fn over_field(
    function: Function,
    a: &Entries,
    b: &Entries,
    taken: &[String],
) -> Outcome<Value> {
    fn run<F: Scalar + Field>(
        function: Function,
        a: &Entries,
        b: &Entries,
        taken: &[String],
    ) -> Outcome<Value> {
        let a = into::<F>(a)?;
        let vector = |v: &Vec<F>| v.iter().map(F::to_expr).collect::<Outcome<Vec<_>>>();
        let vectors = |vs: &[Vec<F>]| vs.iter().map(vector).collect::<Outcome<Vec<_>>>();
        Ok(match function {
            Function::Rank => Expr::from(a.rank() as i64).into(),
            Function::Rref => back(&a.rref())?.into(),
            Function::Kernel => vectors(&a.kernel())?.into(),
            Function::GramSchmidt => back(&a.gram_schmidt()?)?.into(),
            _ => {
                let solution = a.solve(into::<F>(b)?.as_slice())?;
                parametrize(&vector(&solution.particular)?, &vectors(&solution.kernel)?, taken)?
            }
        })
    }
    require_prime()?;
    if modulus().is_some() && a.iter().chain(b).any(|e| !e.variables().is_empty()) {
        return Err(Failure::input("with `--mod`, this needs a matrix of numbers"));
    }
    in_ring!(Symbolic<true>, [a, b], |F| run::<F>(function, a, b, taken))
}

/// All solutions as one vector, with a new variable t1, t2, … for each vector of the kernel.
pub fn parametrize(particular: &[Expr], kernel: &[Vec<Expr>], taken: &[String]) -> Outcome<Value> {
    let (mut taken, mut solution) = (taken.to_vec(), particular.to_vec());
    for direction in kernel {
        let name = fresh([], &taken);
        solution = solution
            .into_iter()
            .zip(direction)
            .map(|(x, step)| x + step * variable(&name))
            .collect();
        taken.push(name);
    }
    Ok(solution.iter().map(canonical).collect::<Outcome<Vec<_>>>()?.into())
}

/// `hermite` or `smith` of a matrix, or `gcd`, `quo` or `rem` of a row: over polynomials in the
/// one variable that is `written`, and otherwise over the integers.
pub fn over_euclidean(function: Function, a: &Entries, written: &[String]) -> Outcome<Value> {
    fn run<R: Scalar + EuclideanDomain>(
        function: Function,
        a: &Entries,
        x: &Expr,
    ) -> Outcome<Entries> {
        let a = into::<R>(a)?;
        let row = a.as_slice();
        let result = match function {
            Function::Hermite => a.hermite(),
            Function::Smith => a.smith(),
            Function::Quo => [[row[0].div_rem(&row[1])?.0]].into(),
            Function::Rem => [[row[0].div_rem(&row[1])?.1]].into(),
            _ => [[Ideal::new(row.to_vec()).generator()]].into(),
        };
        try_map(&back(&result)?, |e| Ok(e.substitute("x", x)?))
    }
    require_prime()?;
    let result = match written {
        [] if modulus().is_some() => run::<Mod<Given>>(function, a, &0.into()),
        [] if a.iter().any(has_i) => run::<Gaussian>(function, a, &0.into()),
        [] => run::<Integer>(function, a, &0.into()),
        [name] => {
            let (a, x) = (try_map(a, |e| Ok(e.substitute(name, &variable("x"))?))?, variable(name));
            limit_degrees(&a)?;
            if modulus().is_some() {
                run::<Polynomial<Mod<Given>>>(function, &a, &x)
            } else {
                run::<Polynomial<Exact>>(function, &a, &x)
            }
        }
        _ => Err(Failure::input("this needs integers, or polynomials in one variable")),
    }?;
    Ok(if matches!(function, Function::Hermite | Function::Smith) {
        result.into()
    } else {
        result[(0, 0)].clone().into()
    })
}

/// Dividing takes time by the degree, however few the terms are.
fn limit_degrees(a: &Entries) -> Outcome<()> {
    const DEGREE_LIMIT: u64 = 10_000;
    if into::<Polynomial<Exact>>(a)?.iter().any(|p| p.degree() > Some(DEGREE_LIMIT)) {
        return Err(Failure::input(format!(
            "too large: the limit on the degree in a division is {DEGREE_LIMIT}"
        )));
    }
    Ok(())
}
