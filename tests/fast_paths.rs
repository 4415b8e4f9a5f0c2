//! Each fast path against the plain algorithm, which a ring that the library cannot see into gets.

use fastrand::Rng as Random;
use tyalg::prelude::*;
use tyalg::values::{Matrix, Result};

#[derive(Clone, Debug, PartialEq)]
struct Plain(Rational);

impl AbelianGroup for Plain {
    fn zero() -> Self {
        Self(Rational::zero())
    }
    fn plus(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0)
    }
    fn negate(&self) -> Self {
        Self(-&self.0)
    }
}

impl Rng for Plain {
    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }
}

impl Ring for Plain {
    fn one() -> Self {
        Self(Rational::one())
    }
    fn inverse(&self) -> Result<Self> {
        self.0.inverse().map(Self)
    }
}

tyalg::impl_field!(Plain);

fn plain(q: &Rational) -> Plain {
    Plain(q.clone())
}

/// An integer of up to `bits` bits, often zero or at the very end of its range.
fn integer(random: &mut Random, bits: u32) -> Integer {
    let range = Integer::from(2).pow(bits.into());
    let magnitude = match random.u8(..5) {
        0 => Integer::zero(),
        1 => range - Integer::one(),
        _ => Integer::from(random.u128(..)).pow(3) % range,
    };
    if random.bool() { -magnitude } else { magnitude }
}

fn agree(a: &Matrix<Rational>) -> Result<()> {
    let (slow, b) = (a.map(plain), Vec::from_iter((0..a.shape().0).map(Rational::from)));
    assert_eq!(plain(&a.determinant()?), slow.determinant()?, "{a}");
    assert_eq!(a.inverse().map(|inverse| inverse.map(plain)), slow.inverse(), "{a}");
    let solved = a.solve(&b).map(|x| Vec::from_iter(x.particular.iter().map(plain)));
    assert_eq!(
        solved,
        slow.solve(&Vec::from_iter(b.iter().map(plain))).map(|x| x.particular),
        "{a}"
    );
    Ok(())
}

#[test]
fn determinants_solutions_and_inverses() -> Result<()> {
    let random = &mut Random::with_seed(9);
    for (n, bits) in
        (1..=7).flat_map(|n| [1, 7, 9, 15, 20, 31, 32, 62, 63, 64, 300].map(|bits| (n, bits)))
    {
        let mut a = Matrix::from_fn(n, n, |_, _| Rational::from(integer(random, bits)));
        agree(&a)?;
        agree(&a.map(|x| x / Rational::from(random.u8(1..7))))?;
        (0..n).for_each(|j| a[(n / 2, j)] = &a[(0, j)] + &a[(n - 1, j)]);
        agree(&a)?;
    }
    agree(&Matrix::from_fn(16, 16, |_, _| integer(random, 7).into()))
}

#[test]
fn a_determinant_at_its_bound_or_divisible_by_the_primes() -> Result<()> {
    let hadamard = Matrix::from([[1, 1], [1, -1]]);
    for scale in (13..=17).chain(28..=32).flat_map(|bits| [(1_i64 << bits) - 1, 3 << bits >> 1]) {
        agree(&hadamard.map(|x| (x * scale).into()))?;
        agree(&hadamard.kronecker(&hadamard).map(|x| (x * scale).into()))?;
    }
    let (p, q) = ((1_i64 << 60) - 93, (1_i64 << 60) - 107);
    agree(&Matrix::from([[p, 1], [0, q]]).map(|&x| x.into()))
}

/// Hides the determinant of `core` in a 50×50 matrix, whose entries stay about as small.
/// Lifting starts at 48 rows.
fn planted(random: &mut Random, core: &Matrix<i64>) -> Matrix<Rational> {
    let (n, k) = (50, core.shape().0);
    let mut a = Matrix::from_fn(n, n, |i, j| match (i, j) {
        _ if i < k && j < k => core[(i, j)],
        _ if i < j => random.i64(-99..100),
        _ => i64::from(i == j),
    });
    for (i, j) in (k.max(1)..n).rev().flat_map(|i| (0..n).map(move |j| (i, j))) {
        a[(i, j)] -= a[(i - 1, j)];
    }
    // Moving the first row last is an odd permutation, so one row is negated too.
    Matrix::from_fn(n, n, |i, j| (a[((i + 1) % n, j)] * if i == 0 { -1 } else { 1 }).into())
}

fn solves(a: &Matrix<Rational>, b: &[Rational]) -> Result<()> {
    let x = a.solve(b)?.particular;
    let row = |i| (0..x.len()).fold(Rational::zero(), |sum, j| sum + &a[(i, j)] * &x[j]);
    assert_eq!(Vec::from_iter((0..b.len()).map(row)), b);
    Ok(())
}

#[test]
fn large_systems_with_a_planted_determinant() -> Result<()> {
    let random = &mut Random::with_seed(9);
    let (big, most) = (1 << 30, i64::from(i32::MAX));
    // Among the determinants are 0 and the first two primes of the fast path.
    let plain_cores =
        [[[1, 0], [0, -1]], [[0, most], [-most, 5]], [[6, 0], [0, 6]], [[2, 4], [3, 6]]];
    let primes = [93, 107].map(|gap| [[big, gap], [1, big]]);
    let mut cores = Vec::from_iter(plain_cores.into_iter().chain(primes).map(Matrix::from));
    cores.push(Matrix::from_fn(20, 20, |_, _| random.i64(-99..100)));
    for core in cores {
        let a = planted(random, &core);
        let expected = core.map(|&x| Plain(x.into())).determinant()?;
        assert_eq!(plain(&a.determinant()?), expected, "{core}");
        if !expected.is_zero() {
            solves(&a, &Vec::from_iter((0..50).map(|_| random.i32(..).into())))?;
            solves(&a, &vec![Rational::zero(); 50])?;
        }
    }
    Ok(())
}

#[test]
fn large_dense_systems() -> Result<()> {
    let random = &mut Random::with_seed(9);
    for bits in [1, 7, 31] {
        let a = Matrix::from_fn(48, 48, |_, _| Rational::from(integer(random, bits)));
        // Entries past 32 bits take another path, and scaling a row scales the determinant.
        let factor = Rational::from(1_i64 << 40);
        let mut scaled = a.clone();
        (0..48).for_each(|j| scaled[(0, j)] *= &factor);
        assert_eq!(a.determinant()? * factor, scaled.determinant()?);
        solves(&a, &Vec::from_iter((0..48).map(|_| integer(random, bits).into())))?;
    }
    Ok(())
}

#[test]
fn products_of_polynomials() {
    let random = &mut Random::with_seed(9);
    for bits in (1..40).chain([60, 63, 64, 65, 200]) {
        let [a, b] = [(); 2].map(|()| {
            Polynomial::new(Vec::from_iter((0..random.usize(8..40)).map(|_| integer(random, bits))))
        });
        let full = Polynomial::new(vec![Integer::one() - Integer::from(2).pow(bits.into()); 16]);
        for (a, b) in [(&a, &b), (&full, &full), (&full, &-&full)] {
            let slow = |p: &Polynomial<Integer>| p.map(|c| Plain(c.clone().into()));
            assert_eq!(slow(&(a * b)), slow(a) * slow(b));
        }
    }
}

fn reduces_alike(a: &Matrix<Rational>) {
    let slow = a.map(plain);
    assert_eq!((a.rank(), a.rref().map(plain)), (slow.rank(), slow.rref()), "{a}");
    assert_eq!(a.gram_schmidt().map(|rows| rows.map(plain)), slow.gram_schmidt(), "{a}");
    assert_eq!(a.charpoly().map(|p| p.map(plain)), slow.charpoly(), "{a}");
}

#[test]
fn echelon_forms_orthogonal_rows_and_characteristic_polynomials() {
    let random = &mut Random::with_seed(17);
    for bits in [1, 2, 7, 31, 64, 150].repeat(12) {
        let [m, k, n] = [(); 3].map(|()| random.usize(1..8));
        let [left, right, square] = [(m, k), (k, n), (n, n)].map(|(rows, cols)| {
            Matrix::from_fn(rows, cols, |_, _| Rational::from(integer(random, bits)))
        });
        reduces_alike(&(&left * &right));
        reduces_alike(&square);
        reduces_alike(&square.map(|x| x / Rational::from(random.u8(1..7))));
    }
    // The first primes hide a pivot, move one, and divide a Gram determinant.
    let (p, q) = ((1_i128 << 60) - 93, (1_i128 << 60) - 107);
    for rows in [
        [[p, 0, 0], [0, q, 0]],
        [[p * q, 1, 0], [0, 0, 0]],
        [[1, 1, 1], [1, 1 + p, 2]],
        [[p, p, p], [0, 0, 0]],
    ] {
        reduces_alike(&Matrix::from(rows).map(|&x| x.into()));
    }
}

#[test]
fn gcds_of_polynomials() {
    let random = &mut Random::with_seed(17);
    let agree = |a: &Polynomial<Integer>, b: &Polynomial<Integer>| {
        let [over_q, other] =
            [a, b].map(|p| p.map(|c| Rational::from(c.clone()) / Rational::from(6)));
        let expected = over_q.map(plain).gcd(&other.map(plain));
        assert_eq!(over_q.gcd(&other).map(plain), expected);
        let whole = a.try_gcd(b).unwrap();
        assert_eq!(whole.map(|c| Plain(c.clone().into())).normalize(), expected);
        assert!(
            whole.is_zero() || (a.exact_div(&whole).is_some() && b.exact_div(&whole).is_some())
        );
    };
    for bits in [1, 3, 7, 44, 61, 130].repeat(8) {
        let [a, b, common] = [(); 3].map(|()| {
            Polynomial::new(Vec::from_iter((0..random.usize(1..7)).map(|_| integer(random, bits))))
        });
        agree(&(&a * &common), &(&b * &common));
    }
    // These are equal modulo the first prime, and modulo the second.
    for gap in [93, 107] {
        let [a, b, common] = [[0, 0, 1], [(1_i128 << 60) - gap, 0, 1], [1 << 70, 2, 3]]
            .map(|p| Polynomial::new(p.map(Integer::from)));
        agree(&(&a * &common), &(&b * &common));
    }
}
