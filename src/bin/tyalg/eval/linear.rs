//! The library's algorithms on matrices of scalars, each run in the smallest ring that holds them.

use super::function::Function;
use super::residue::Residue;
use super::scalar::{Scalars, has_i, read, residue, variable};
use super::tree::Domain;
use super::value::{Value, within_limit};
use crate::failure::{Failure, Outcome};
use tyalg::__private::Functions;
use tyalg::values::{
    Error, EuclideanDomain, Exact, Expr, Field, Gaussian, Ideal, Integer, Matrix, Polynomial,
    Rational, Readable, Ring, vector,
};

type Entries = Matrix<Expr>;

/// The most entries in a matrix with variables.
const SYMBOLIC_LIMIT: usize = 144;
/// The most entries in a basis of a kernel, which may be far larger than its matrix.
const KERNEL_LIMIT: usize = 1_000_000;
/// Dividing polynomials takes time by the degree, however few the terms are.
const DEGREE_LIMIT: u64 = 10_000;

fn try_map<T, U>(a: &Matrix<T>, f: impl FnMut(&T) -> Outcome<U>) -> Outcome<Matrix<U>> {
    let mut entries = a.iter().map(f).collect::<Outcome<Vec<U>>>()?.into_iter();
    Ok(Matrix::from_fn(a.shape().0, a.shape().1, |_, _| {
        entries.next().expect("there is one for each entry")
    }))
}

/// A ring, as the way into it from scalars and the way back.
struct Bridge<'a, R> {
    into: &'a dyn Fn(&Expr) -> Outcome<R>,
    back: &'a dyn Fn(&R) -> Outcome<Expr>,
}

impl<R> Bridge<'_, R> {
    fn matrix(&self, a: &Entries) -> Outcome<Matrix<R>> {
        try_map(a, self.into)
    }

    fn entries(&self, a: &Matrix<R>) -> Outcome<Entries> {
        try_map(a, self.back)
    }
}

fn has_variables(matrices: &[&Entries]) -> bool {
    matrices.iter().any(|a| a.iter().any(|e| !e.variables().is_empty()))
}

/// Runs `$body` with a bridge to the rational functions in the matrices' variables. Modulo N
/// they are polynomials over the integers until they come back.
macro_rules! in_functions {
    ($scalars:expr, $matrices:expr, |$ring:ident, $field:pat_param| $body:expr) => {{
        if $matrices.iter().any(|a| a.iter().len() > SYMBOLIC_LIMIT) {
            return Err(Failure::input(format!(
                "too large: the limit on entries in a matrix with variables is {SYMBOLIC_LIMIT}"
            )));
        }
        let field = &Functions::of($matrices.into_iter().flatten());
        let reduce = |e| if $scalars.modulus.is_some() { $scalars.canonical(&e) } else { Ok(e) };
        let ($ring, $field) =
            (Bridge { into: &|e| Ok(field.element(e)?), back: &|x| reduce(field.tree(x)?) }, field);
        let result: Outcome<_> = $body;
        field.verdict().map_err(Failure::from).and(result)
    }};
}

/// Runs `$body` with a bridge to the smallest ring that holds the entries of the matrices.
macro_rules! in_ring {
    ($scalars:expr, $matrices:expr, |$ring:ident| $body:expr) => {
        if has_variables(&$matrices) {
            in_functions!($scalars, $matrices, |$ring, _| $body)
        } else if let Some(n) = $scalars.modulus {
            let $ring = Bridge { into: &|e| residue(e, n), back: &|x| $scalars.of(&x.value()) };
            $body
        } else if $matrices.into_iter().flatten().any(has_i) {
            let $ring =
                Bridge { into: &|e| read::<Exact>(e, "a number"), back: &|z| $scalars.of(z) };
            $body
        } else {
            let $ring =
                Bridge { into: &|e| read::<Rational>(e, "a fraction"), back: &|q| $scalars.of(q) };
            $body
        }
    };
}

impl Scalars {
    pub fn product(self, a: &Entries, b: &Entries) -> Outcome<Entries> {
        within_limit((a.shape().0, b.shape().1))?;
        in_ring!(self, [a, b], |ring| ring.entries(&ring.matrix(a)?.prod(&ring.matrix(b)?)?))
    }

    pub fn sum(self, a: &Entries, b: &Entries) -> Outcome<Entries> {
        // The library has the words for shapes that differ.
        a.map(|_| 0).sum(&b.map(|_| 0))?;
        let sums = Matrix::from_fn(a.shape().0, a.shape().1, |i, j| &a[(i, j)] + &b[(i, j)]);
        try_map(&sums, |e| self.canonical(e))
    }

    /// Of two columns.
    pub fn dot(self, u: &Entries, v: &Entries) -> Outcome<Expr> {
        in_ring!(self, [u, v], |ring| (ring.back)(&vector::dot(
            ring.matrix(u)?.as_slice(),
            ring.matrix(v)?.as_slice()
        )?))
    }

    pub fn trace(self, a: &Entries) -> Outcome<Expr> {
        in_ring!(self, [a], |ring| (ring.back)(&ring.matrix(a)?.trace()?))
    }

    pub fn determinant(self, a: &Entries) -> Outcome<Expr> {
        if has_variables(&[a]) {
            return in_functions!(self, [a], |ring, field| (ring.back)(
                &field.determinant(&ring.matrix(a)?)?
            ));
        }
        in_ring!(self, [a], |ring| (ring.back)(&ring.matrix(a)?.determinant()?))
    }

    pub fn invert(self, a: &Entries) -> Outcome<Entries> {
        if !has_variables(&[a]) {
            return in_ring!(self, [a], |ring| ring.entries(&ring.matrix(a)?.inverse()?));
        } else if self.modulus.is_none() {
            return in_functions!(self, [a], |ring, field| {
                let inverse = field.inverse(&ring.matrix(a)?).map_err(Failure::from);
                inverse.and_then(|inverse| ring.entries(&inverse))
            });
        }
        let determinant = self.determinant(a)?;
        let factor = if determinant == 0.into() {
            Err(Error::Singular.into())
        } else {
            self.inverse(&determinant)
        }?;
        let adjugate = in_ring!(self, [a], |ring| ring.entries(&ring.matrix(a)?.adjugate()?))?;
        try_map(&adjugate, |e| self.canonical(&(&factor * e)))
    }

    pub fn charpoly(self, a: &Entries, x: &Expr) -> Outcome<Expr> {
        let sum = in_ring!(self, [a], |ring| {
            let add = |sum: Expr, (n, c)| {
                Ok::<_, Failure>(sum + (ring.back)(c)? * x.clone().pow(n as i64)?)
            };
            ring.matrix(a)?.charpoly()?.terms().try_fold(0.into(), add)
        });
        self.canonical(&sum?)
    }

    /// `rank`, `rref`, `kernel`, `gram_schmidt`, or `solve` with the column `b`.
    pub fn over_field(
        self,
        function: Function,
        a: &Entries,
        b: &Entries,
        taken: &[String],
    ) -> Outcome<Value> {
        self.require_prime()?;
        let (rows, cols) = a.shape();
        let least = cols.saturating_sub(rows);
        if matches!(function, Function::Kernel | Function::Solve) && least * cols > KERNEL_LIMIT {
            return Err(Failure::input(format!(
                "too large: the kernel has at least {least} vectors of {cols} entries, and the limit on its entries is {KERNEL_LIMIT}"
            )));
        }
        if self.modulus.is_some() && has_variables(&[a, b]) {
            return Err(Failure::input("with `--mod`, this needs a matrix of numbers"));
        }
        in_ring!(self, [a, b], |ring| self.eliminate(function, &ring, [a, b], taken))
    }

    fn eliminate<F: Field>(
        self,
        function: Function,
        ring: &Bridge<'_, F>,
        [a, b]: [&Entries; 2],
        taken: &[String],
    ) -> Outcome<Value> {
        let a = ring.matrix(a)?;
        let vector = |v: &Vec<F>| v.iter().map(ring.back).collect::<Outcome<Vec<_>>>();
        let vectors = |vs: &[Vec<F>]| vs.iter().map(vector).collect::<Outcome<Vec<_>>>();
        Ok(match function {
            Function::Rank => Expr::from(a.rank() as i64).into(),
            Function::Rref => ring.entries(&a.rref())?.into(),
            Function::Kernel => vectors(&a.kernel())?.into(),
            Function::GramSchmidt => ring.entries(&a.gram_schmidt()?)?.into(),
            _ => {
                let solution = a.solve(ring.matrix(b)?.as_slice())?;
                self.parametrize(
                    &vector(&solution.particular)?,
                    &vectors(&solution.kernel)?,
                    taken,
                )?
            }
        })
    }

    /// All solutions as one vector, with a new variable t1, t2, … for each vector of the kernel.
    pub fn parametrize(
        self,
        particular: &[Expr],
        kernel: &[Vec<Expr>],
        taken: &[String],
    ) -> Outcome<Value> {
        let (mut solution, zero) = (particular.to_vec(), Expr::from(0));
        let names = (1..).map(|k| format!("t{k}")).filter(|name| !taken.contains(name));
        for (direction, name) in kernel.iter().zip(names) {
            for (x, step) in solution.iter_mut().zip(direction).filter(|pair| *pair.1 != zero) {
                *x = &*x + step * variable(&name);
            }
        }
        Ok(solution.iter().map(|e| self.canonical(e)).collect::<Outcome<Vec<_>>>()?.into())
    }

    /// `hermite` or `smith` of a matrix, or `gcd`, `lcm`, `xgcd`, `quo` or `rem` of a column, as a matrix.
    pub fn over_euclidean(
        self,
        function: Function,
        domain: &Domain,
        a: &Entries,
    ) -> Outcome<Entries> {
        self.require_prime()?;
        match (domain, self.modulus) {
            (Domain::Polynomials(name), modulus) => {
                let a = try_map(a, |e| Ok(e.substitute(name, &variable("x"))?))?;
                let result = match modulus {
                    None => divide(function, &a, &|e| polynomial::<Exact>(e), &|p| self.of(p)),
                    Some(n) => divide(
                        function,
                        &a,
                        &|e| Ok(polynomial::<Integer>(e)?.map(|c| Residue::new(c, n))),
                        &|p| self.of(&p.map(|c| c.value())),
                    ),
                };
                try_map(&result?, |e| Ok(e.substitute("x", &variable(name))?))
            }
            (Domain::Residues, Some(n)) => {
                divide(function, a, &|e| residue(e, n), &|x| self.of(&x.value()))
            }
            (Domain::Gaussians, _) => {
                divide(function, a, &|e| read::<Gaussian>(e, "a Gaussian integer"), &|z| self.of(z))
            }
            _ => divide(function, a, &|e| read::<Integer>(e, "an integer"), &|n| self.of(n)),
        }
    }
}

fn divide<R: EuclideanDomain>(
    function: Function,
    a: &Entries,
    into: &dyn Fn(&Expr) -> Outcome<R>,
    back: &dyn Fn(&R) -> Outcome<Expr>,
) -> Outcome<Entries> {
    let a = try_map(a, into)?;
    let row = a.as_slice();
    let result = match function {
        Function::Hermite => a.hermite(),
        Function::Smith => a.smith(),
        Function::Quo => [[row[0].div_rem(&row[1])?.0]].into(),
        Function::Rem => [[row[0].div_rem(&row[1])?.1]].into(),
        Function::Lcm => [[row.iter().fold(R::one(), |all, x| all.lcm(x))]].into(),
        Function::Xgcd => [<[R; 3]>::from(row[0].extended_gcd(&row[1]))].into(),
        _ => [[Ideal::new(row.to_vec()).generator()]].into(),
    };
    try_map(&result, back)
}

fn polynomial<R: Ring + Readable>(e: &Expr) -> Outcome<Polynomial<R>> {
    let p: Polynomial<R> = read(e, "a polynomial")?;
    if p.degree() > Some(DEGREE_LIMIT) {
        return Err(Failure::input(format!(
            "too large: the limit on the degree in a division is {DEGREE_LIMIT}"
        )));
    }
    Ok(p)
}
