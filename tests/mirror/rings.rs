use crate::sample::Sample;
use crate::{Cases, run};
use tyalg::prelude::*;

fn ring<R: Sample>(cases: &mut Cases) {
    let (a, b, n) = (R::sample(cases), R::sample(cases), cases.random.usize(..4));
    cases.expect("Sum", &[&a, &b], a.plus(&b));
    cases.expect("Diff", &[&a, &b], a.minus(&b));
    cases.expect("Negate", &[&a], a.negate());
    cases.expect("Prod", &[&a, &b], a.times(&b));
    cases.expect("Pow", &[&a, &n], a.pow(n as u64));
    cases.expect("Conjugate", &[&a], a.conjugate());
    cases.expect("IsZero", &[&a], a.is_zero());
    cases.expect("IsEqual", &[&a, &b], a == b);
    let whole = Integer::sample(cases);
    cases.expect("Lift", &[&&*R::structure(), &whole], R::from_integer(&whole));
}

fn units<R: Sample>(cases: &mut Cases) {
    ring::<R>(cases);
    let a = R::sample(cases);
    cases.expect("TryInverse", &[&a], a.inverse().ok());
    if let Ok(power) = a.signed_pow(-2) {
        cases.expect("Pow", &[&a, &"int!(-2)"], power);
    }
}

fn euclidean<R: Sample + EuclideanDomain>(cases: &mut Cases) {
    units::<R>(cases);
    let (a, b, c) = (R::sample(cases), R::sample(cases), R::nonzero(cases));
    cases.expect("TryDivRem", &[&a, &b], a.div_rem(&b).ok());
    let (quotient, remainder) = a.div_rem(&c).unwrap();
    cases.expect("Quot", &[&a, &c], quotient);
    cases.expect("Rem", &[&a, &c], remainder);
    cases.expect("Gcd", &[&a.times(&c), &b.times(&c)], a.times(&c).gcd(&b.times(&c)));
    cases.expect("Lcm", &[&a, &b], a.lcm(&b));
    cases.expect("ExtendedGcd", &[&a, &b], a.extended_gcd(&b));
}

fn polynomial<R: Sample>(cases: &mut Cases) {
    let (p, q, x) =
        (Polynomial::<R>::sample(cases), Polynomial::<R>::sample(cases), R::sample(cases));
    let coefficients: Vec<R> = p.coefficients().collect();
    cases.expect("PolynomialOf", &[&&*R::structure(), &coefficients], p.clone());
    cases.expect("Coefficients", &[&p], coefficients);
    cases.expect("Degree", &[&p], p.degree().map(|degree| degree as usize));
    cases.expect("Evaluate", &[&p, &x], p.evaluate(&x));
    cases.expect("Composite", &[&p, &q], p.compose(&q));
    cases.expect("Derivative", &[&p], p.derivative());
}

#[test]
fn numbers() {
    run("numbers", "", |cases| {
        euclidean::<Integer>(cases);
        euclidean::<Rational>(cases);
        euclidean::<Mod<nat!(101)>>(cases);
        units::<Mod<nat!(12)>>(cases);
        euclidean::<Gaussian>(cases);
        euclidean::<Complex<Rational>>(cases);
        units::<Quaternion<Rational>>(cases);
        let z = Gaussian::sample(cases);
        cases.expect("Re", &[&z], z.re.clone());
        cases.expect("Im", &[&z], z.im.clone());
    });
}

#[test]
fn polynomials() {
    run("polynomials", "", |cases| {
        units::<Polynomial<Integer>>(cases);
        euclidean::<Polynomial<Rational>>(cases);
        euclidean::<Polynomial<Mod<nat!(5)>>>(cases);
        ring::<Polynomial<Mod<nat!(4)>>>(cases);
        polynomial::<Integer>(cases);
        polynomial::<Mod<nat!(4)>>(cases);
        polynomial::<Quaternion<Integer>>(cases);
    });
}

#[test]
fn nested() {
    run("nested", "", |cases| {
        units::<Polynomial<Polynomial<Integer>>>(cases);
        units::<Fraction<Gaussian>>(cases);
        units::<Fraction<Polynomial<Mod<nat!(3)>>>>(cases);
        units::<Complex<Complex<Integer>>>(cases);
        units::<Complex<Mod<nat!(5)>>>(cases);
        units::<Quaternion<Complex<Mod<nat!(3)>>>>(cases);
        units::<values::Square<Rational, nat!(2)>>(cases);
        ring::<values::Square<values::Square<Integer, nat!(2)>, nat!(2)>>(cases);
        polynomial::<values::Square<Integer, nat!(2)>>(cases);
        ring::<Quaternion<Quaternion<Mod<nat!(3)>>>>(cases);
    });
}
