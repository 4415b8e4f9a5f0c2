//! Every instance keeps the laws that it claims, and a broken one is caught.
#![cfg(feature = "laws")]

use tyalg::laws::proptest::prelude::{Strategy, prop};
use tyalg::laws::{self, Verdict};
use tyalg::prelude::*;
use tyalg::values::{
    Additive, Bijection, Finite, Function, Modulus, Multiplicative, Peano, PeanoInteger,
};

fn whole<R: Ring>(most: i64) -> impl Strategy<Value = R> + Clone {
    (-most..=most).prop_map(|n| R::from_integer(&n.into()))
}

fn fraction<R: IntegralDomain>(
    parts: impl Strategy<Value = R> + Clone,
) -> impl Strategy<Value = Fraction<R>> + Clone {
    (parts.clone(), parts)
        .prop_map(|(n, d)| if d.is_zero() { n.into() } else { Fraction::new(n, d).unwrap() })
}

fn complex<R: Ring>(
    parts: impl Strategy<Value = R> + Clone,
) -> impl Strategy<Value = Complex<R>> + Clone {
    (parts.clone(), parts).prop_map(|(re, im)| Complex::new(re, im))
}

fn quaternion<R: Ring>(parts: impl Strategy<Value = R>) -> impl Strategy<Value = Quaternion<R>> {
    prop::array::uniform4(parts).prop_map(Quaternion)
}

fn polynomial<R: Ring>(
    parts: impl Strategy<Value = R> + Clone,
) -> impl Strategy<Value = Polynomial<R>> + Clone {
    prop::collection::vec((0..3_u64, parts), 0..4).prop_map(Polynomial::from_terms)
}

fn residue<M: Modulus>() -> impl Strategy<Value = Mod<M>> + Clone {
    (0..M::modulus()).prop_map(Mod::from)
}

fn finite<A: Finite>() -> impl Strategy<Value = A> {
    (0..A::count().unwrap()).prop_map(A::at)
}

#[test]
fn integers() -> Verdict {
    laws::euclidean_domain(whole::<Integer>(i64::MAX).prop_map(|n| n.pow(3)))?;
    laws::euclidean_domain(whole::<Integer>(6))?;
    laws::euclidean_domain(whole::<i8>(4))?;
    laws::euclidean_domain(whole::<i16>(25))?;
    laws::euclidean_domain(whole::<i32>(1000))?;
    laws::euclidean_domain(whole::<isize>(1000))?;
    laws::euclidean_domain(whole::<i64>(1_000_000))?;
    laws::euclidean_domain(whole::<i128>(1_000_000_000_000))?;
    laws::euclidean_domain(
        (0..9_u16, 0..9_u16).prop_map(|(a, b)| PeanoInteger::new(Peano::from(a), Peano::from(b))),
    )
}

/// Sums, products and quotients of small powers of two are exact.
#[test]
fn floats_where_they_do_not_round() -> Verdict {
    let exact = || prop::sample::select(vec![0.0_f32, 0.25, -0.5, 1.0, -1.0, 2.0, 8.0]);
    laws::field(exact())?;
    laws::field(exact().prop_map(f64::from))
}

#[test]
fn residues() -> Verdict {
    modulus!(Largest = prime 18_446_744_073_709_551_557);
    modulus!(Word = u64::MAX);
    laws::field(residue::<nat!(2)>())?;
    laws::field(residue::<Largest>())?;
    laws::commutative_ring(residue::<nat!(12)>())?;
    laws::commutative_ring(residue::<Word>())
}

#[test]
fn constructions() -> Verdict {
    let z = || whole::<Integer>(9);
    laws::field(fraction(z()))?;
    laws::field(fraction(whole::<i64>(9)))?;
    laws::euclidean_domain(complex(z()))?;
    laws::field(complex(fraction(z())))?;
    laws::commutative_ring(complex(residue::<nat!(5)>()))?;
    laws::ring(quaternion(fraction(z())))?;
    laws::integral_domain(polynomial(z()))?;
    laws::euclidean_domain(polynomial(fraction(z())))?;
    laws::commutative_ring(polynomial(residue::<nat!(4)>()))
}

#[test]
fn nested_constructions() -> Verdict {
    let z = || whole::<Integer>(3);
    laws::field(fraction(complex(z())))?;
    laws::field(fraction(polynomial(z())))?;
    laws::integral_domain(polynomial(polynomial(z())))?;
    laws::commutative_ring(complex(complex(fraction(z()))))?;
    laws::ring(quaternion(quaternion(z())))?;
    laws::ring(polynomial(quaternion(z()).boxed()))
}

#[test]
fn square_matrices() -> Verdict {
    let shaped = || {
        prop::array::uniform4(whole::<Integer>(2)).prop_map(|[a, b, c, d]| matrix![[a, b], [c, d]])
    };
    let loose = |a| values::Square::<Integer, nat!(2)>::try_from(values::Matrix::from(a)).unwrap();
    laws::ring(shaped())?;
    laws::ring(shaped().prop_map(loose))?;
    laws::ring(prop::array::uniform4(shaped()).prop_map(|[a, b, c, d]| matrix![[a, b], [c, d]]))
}

#[test]
fn euclidean_domains_are_strongly_discrete_and_coherent() -> Verdict {
    fn both<R: EuclideanDomain>(values: impl Strategy<Value = R>) -> Verdict {
        laws::strongly_discrete(&values).and(laws::coherent(&values))
    }
    let z = || whole::<Integer>(9);
    both(z())?;
    both(complex(z()))?;
    both(fraction(z()))?;
    both(polynomial(residue::<nat!(3)>()))?;
    both(polynomial(fraction(whole::<Integer>(2))))
}

#[test]
fn monoids_and_groups() -> Verdict {
    laws::monoid(finite::<Function<Classic, Classic>>())?;
    laws::group(finite::<Bijection<Mod<nat!(6)>>>())?;
    laws::group(whole::<Integer>(99).prop_map(Additive))?;
    laws::monoid(quaternion(whole::<Integer>(9)).prop_map(Multiplicative))
}

/// Integers whose product is off by one once a factor reaches 10.
#[derive(Clone, Debug, PartialEq)]
struct Broken(i64);

impl AbelianGroup for Broken {
    fn zero() -> Self {
        Self(0)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    fn negate(&self) -> Self {
        Self(-self.0)
    }
}

impl Rng for Broken {
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 + i64::from(self.0 >= 10))
    }
}

#[test]
fn a_broken_ring_is_caught_with_a_shrunk_counterexample() {
    let violation = laws::rng((0..1000_i64).prop_map(Broken)).unwrap_err();
    assert_eq!(violation.law, "multiplication is associative");
    let numbers = violation.counterexample.split(['(', ')']).filter_map(|n| n.parse::<i64>().ok());
    assert!(numbers.max().unwrap() <= 10, "{violation}");
}

#[test]
fn an_overflow_is_not_a_pass() {
    assert_eq!(laws::ring(64..100_i8).unwrap_err().law, "addition is associative");
}
