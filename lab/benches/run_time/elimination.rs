//! Echelon forms, characteristic polynomials, gcds and symbolic determinants.

use crate::python::Python;
use crate::{Bench, repeat};
use std::hint::black_box;
use tyalg::__private::Functions;
use tyalg::values::prelude::*;
use tyalg::values::{Expr, Matrix};

fn two_digits(bench: &mut Bench, rows: usize, cols: usize) -> Matrix<Rational> {
    Matrix::from_fn(rows, cols, |_, _| bench.two_digits().into())
}

pub fn against_flint(bench: &mut Bench, flint: &mut [Python]) {
    for n in [100, 200] {
        let a = two_digits(bench, n, n + 10);
        let (rank, rref, kernel) =
            (|| black_box(&a).rank(), || black_box(&a).rref(), || black_box(&a).kernel());
        let (text, shape) = (a.to_string(), format!("{n}×{}", n + 10));
        bench.against_python(
            &format!("rank, {shape}"),
            rank,
            flint,
            ["rank", &text, &rank().to_string()],
        );
        bench.against_python(
            &format!("rref, {shape}"),
            rref,
            flint,
            ["rref", &text, &rref()[(0, n + 9)].to_string()],
        );
        bench.against_python(
            &format!("kernel, {shape}"),
            kernel,
            flint,
            ["kernel", &text, &kernel().len().to_string()],
        );

        let low = two_digits(bench, n, n / 2) * two_digits(bench, n / 2, n);
        let rank = || black_box(&low).rank();
        bench.against_python(
            &format!("rank {} of {n}×{n}", n / 2),
            rank,
            flint,
            ["rank", &low.to_string(), &rank().to_string()],
        );
    }
    let a = two_digits(bench, 100, 100);
    let charpoly = || black_box(&a).charpoly().unwrap();
    bench.against_python(
        "charpoly, n = 100",
        charpoly,
        flint,
        ["charpoly", &a.to_string(), &charpoly().coefficient(1).to_string()],
    );

    let [common, f, g] = [(); 3].map(|()| Polynomial::new(two_digits(bench, 1, 101)));
    let [p, q] = [f, g].map(|factor| factor * &common);
    let gcd = || black_box(&p).gcd(black_box(&q));
    let [a, b] =
        [&p, &q].map(|p| Vec::from_iter(p.coefficients().map(|c| c.to_string())).join(","));
    bench.against_python(
        "polynomial gcd, degree 200",
        gcd,
        flint,
        ["gcd", &format!("[{a}], [{b}]"), &gcd().degree().unwrap().to_string()],
    );
}

/// As the command takes it. The time includes writing the answer as an expression.
pub fn symbolic(bench: &mut Bench, flint: &mut [Python]) {
    let a = Matrix::from_fn(7, 7, |i, j| Expr::variable(&format!("a{i}{j}")).unwrap());
    let determinant = || {
        let field = Functions::of(&a);
        field
            .tree(&field.determinant(&a.map(|entry| field.element(entry).unwrap())).unwrap())
            .unwrap()
    };
    let terms = determinant().to_string().matches(['+', '-']).count() + 1;
    bench.against_python(
        "determinant of 7×7 variables",
        determinant,
        flint,
        ["symbolic", "7", &terms.to_string()],
    );
}

pub fn against_ourselves(bench: &mut Bench) {
    let a = two_digits(bench, 100, 100);
    bench.work = "Gram–Schmidt, n = 100".into();
    let inverse = bench.median("inverse", repeat(|| a.inverse().unwrap()));
    if let (Some(ours), Some(inverse)) =
        (bench.median("tyalg", repeat(|| a.gram_schmidt().unwrap())), inverse)
    {
        bench.row(ours, "our inverse", inverse);
    }
}
