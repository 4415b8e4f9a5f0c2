use crate::matrices::unless;
use crate::sample::{Sample, matrix};
use crate::{Cases, run};
use tyalg::prelude::*;
use tyalg::values::Error;

fn ideals<R: Sample + EuclideanDomain>(cases: &mut Cases, most: usize) {
    let common = R::nonzero(cases);
    let [i, j] =
        [(); 2].map(|()| Ideal::new(cases.list(most, |cases| R::sample(cases).times(&common))));
    cases.expect("IdealOf", &[&&*R::structure(), &i.generators().to_vec()], i.clone());
    cases.expect("Generators", &[&i], i.generators().to_vec());
    cases.expect("IdealSum", &[&i, &j], i.sum(&j));
    cases.expect("IdealProd", &[&i, &j], i.prod(&j));
    cases.expect("Intersection", &[&i, &j], i.intersection(&j).ideal);
    cases.expect("Generator", &[&i], i.generator());
    cases.expect("SameIdeal", &[&i, &j], i == j);
    for x in [R::sample(cases), i.generator().times(&R::sample(cases))] {
        cases.expect("TryMembership", &[&i, &x], i.membership(&x));
    }
}

fn systems<R: Sample + EuclideanDomain>(cases: &mut Cases, most: usize) {
    let (rows, cols) = (cases.random.usize(..most), cases.random.usize(..=most));
    let a = matrix::<R>(cases, rows, cols);
    cases.expect("Hermite", &[&a], a.hermite());
    cases.expect("KernelInRing", &[&a], a.kernel_in_ring());
    for b in [matrix(cases, rows, 1), &a * matrix::<R>(cases, cols, 1)] {
        let b = b.as_slice().to_vec();
        cases.expect(
            "TrySolveInRing",
            &[&a, &b],
            unless(a.solve_in_ring(&b), |error| *error == Error::NoSolution),
        );
    }
}

#[test]
fn ideals_and_systems() {
    run("ideals", "", |cases| {
        ideals::<Integer>(cases, 3);
        ideals::<Polynomial<Mod<nat!(5)>>>(cases, 2);
        ideals::<Polynomial<Rational>>(cases, 1);
        systems::<Integer>(cases, 4);
        systems::<Gaussian>(cases, 2);
    });
}
