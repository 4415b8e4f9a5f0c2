//! An answer that fits a primitive is not lost on the way to it. Integers of any size are the oracle.

use fastrand::Rng as Random;
use num_traits::{FromPrimitive, Num, ToPrimitive};
use tyalg::values::partition::{Multiset, prime_factors};
use tyalg::values::*;

type Small = Fraction<i8>;

fn wide(q: &Small) -> Rational {
    Rational::from(*q.numerator()) / Rational::from(*q.denominator())
}

fn whole(n: &i8) -> Integer {
    (*n).into()
}

fn fits<'a>(parts: impl IntoIterator<Item = &'a Integer>) -> bool {
    parts.into_iter().all(|n| i8::try_from(n).is_ok())
}

fn fit<'a>(parts: impl IntoIterator<Item = &'a Rational>) -> bool {
    parts.into_iter().all(|q| fits([q.numerator(), q.denominator()]))
}

/// Often at an end of the range.
fn byte(random: &mut Random) -> i8 {
    [random.i8(..), random.i8(-12..13), random.i8(-2..3), i8::MIN, i8::MAX][random.usize(..5)]
}

/// Compares, if the answer fits, and counts that under the operation's number.
macro_rules! expect {
    ($count:expr, $expected:expr, |$answer:ident| $fits:expr, $found:expr) => {{
        let $answer = $expected;
        if $fits {
            assert_eq!($found, $answer);
            $count += 1;
        }
    }};
}

#[test]
fn fractions() -> Result<()> {
    let (random, mut tried) = (&mut Random::with_seed(13), [0; 6]);
    for _ in 0..5000 {
        let (top, bottom) = (byte(random), byte(random));
        if bottom != 0 {
            expect!(
                tried[0],
                Rational::new(top.into(), bottom.into())?,
                |q| fit([&q]),
                wide(&Small::new(top, bottom)?)
            );
        }
        let [a, b] = [(); 2].map(|()| Small::new(byte(random), byte(random).max(1)).unwrap());
        let (x, y) = (wide(&a), wide(&b));
        assert_eq!((a.cmp(&b), a < b), (x.cmp(&y), x < y));
        expect!(tried[1], &x + &y, |q| fit([&q]), wide(&(a + b)));
        expect!(tried[2], &x - &y, |q| fit([&q]), wide(&(a - b)));
        expect!(tried[3], &x * &y, |q| fit([&q]), wide(&(a * b)));
        if !b.is_zero() {
            expect!(tried[4], &x / &y, |q| fit([&q]), wide(&(a / b)));
            let parts = |z: Complex<Small>| Complex::new(wide(&z.re), wide(&z.im));
            let z = Complex::new(a, b);
            expect!(tried[5], parts(z).inverse()?, |w| fit([&w.re, &w.im]), parts(z.inverse()?));
            assert!((z / z).is_one());
        }
    }
    assert!(tried.iter().all(|&count| count > 100), "{tried:?}");
    Ok(())
}

#[test]
fn integers_complex_numbers_and_quaternions() -> Result<()> {
    let (random, mut tried) = (&mut Random::with_seed(13), [0; 9]);
    for _ in 0..5000 {
        let bytes @ [a, b, c, d] = [(); 4].map(|()| byte(random));
        let all = bytes.each_ref().map(whole);
        expect!(tried[0], Integer::sum(&all), |n| fits([&n]), whole(&i8::sum(bytes)));
        expect!(tried[1], Integer::product(&all), |n| fits([&n]), whole(&i8::product(bytes)));
        expect!(tried[2], all[0].lcm(&all[1]), |n| fits([&n]), whole(&a.lcm(&b)));
        let triple = |(g, s, t): (i8, i8, i8)| (whole(&g), whole(&s), whole(&t));
        expect!(
            tried[3],
            all[0].extended_gcd(&all[1]),
            |n| fits([&n.0, &n.1, &n.2]),
            triple(a.extended_gcd(&b))
        );
        let parts = |z: Complex<i8>| Complex::new(whole(&z.re), whole(&z.im));
        let (z, w) = (Complex::new(a, b), Complex::new(c, d));
        expect!(tried[4], parts(z) * parts(w), |v| fits([&v.re, &v.im]), parts(z * w));
        expect!(tried[5], parts(z) - parts(w), |v| fits([&v.re, &v.im]), parts(z - w));
        expect!(tried[6], parts(z).gcd(&parts(w)), |v| fits([&v.re, &v.im]), parts(z.gcd(&w)));
        assert_eq!((z.inverse().map(parts), z.size()), (parts(z).inverse(), parts(z).size()));
        let parts = |q: Quaternion<i8>| Quaternion(q.0.each_ref().map(whole));
        let (p, q) = (Quaternion(bytes), Quaternion([(); 4].map(|()| random.i8(-1..2))));
        expect!(tried[7], parts(p) * parts(q), |v| fits(&v.0), parts(p * q));
        expect!(tried[8], parts(p) - parts(q), |v| fits(&v.0), parts(p - q));
        assert_eq!(p.inverse().map(parts), parts(p).inverse());
    }
    assert!(tried.iter().all(|&count| count > 100), "{tried:?}");
    Ok(())
}

#[test]
fn polynomials_and_matrices() -> Result<()> {
    let (random, mut tried) = (&mut Random::with_seed(13), [0; 8]);
    let coefficients = |p: &Polynomial<Integer>| Vec::from_iter(p.coefficients());
    for _ in 0..1000 {
        let p = Polynomial::new([(); 3].map(|()| byte(random)));
        let q = Polynomial::new([(); 3].map(|()| random.i8(-1..2)));
        let (x, big, other) = (random.i8(-2..3), p.map(whole), q.map(whole));
        expect!(tried[0], &big * &other, |r| fits(&coefficients(&r)), (&p * &q).map(whole));
        expect!(tried[1], big.evaluate(&x.into()), |n| fits([&n]), whole(&p.evaluate(&x)));
        let gcd = big.try_gcd(&other).unwrap();
        expect!(tried[2], gcd, |r| fits(&coefficients(&r)), p.try_gcd(&q).unwrap().map(whole));

        let (a, signs) = (
            Matrix::from_fn(3, 3, |_, _| byte(random)),
            Matrix::from_fn(3, 1, |_, _| random.i8(-1..2)),
        );
        assert_eq!(a.rank(), a.map(whole).rank());
        expect!(tried[3], a.map(whole) * signs.map(whole), |m| fits(&m), (&a * &signs).map(whole));
        let small = Matrix::from_fn(3, 3, |_, _| random.i8(-8..9));
        let big = small.map(whole);
        expect!(
            tried[4],
            big.charpoly()?,
            |r| fits(&coefficients(&r)),
            small.charpoly()?.map(whole)
        );
        expect!(tried[5], big.adjugate()?, |m| fits(&m), small.adjugate()?.map(whole));
        expect!(tried[6], big.smith(), |m| fits(&m), small.smith().map(whole));
        let fractions = a.map(|&n| Small::from(n));
        expect!(tried[7], fractions.map(wide).rref(), |m| fit(&m), fractions.rref().map(wide));
    }
    assert!(tried.iter().all(|&count| count > 100), "{tried:?}");
    Ok(())
}

#[test]
fn num_traits_keep_their_contracts() {
    for x in [0.0, -0.9, 1.5, -2.5, 5e-324, 1e15 + 0.5, 1e30, -1e30, f64::MAX] {
        let digits = format!("{:.0}", x.trunc() + 0.0);
        assert_eq!(Integer::from_f64(x).unwrap().to_string(), digits);
    }
    assert_eq!(Integer::from_f32(f32::MAX), Some(u128::from_f32(f32::MAX).unwrap().into()));
    assert_eq!((Integer::from_f64(f64::NAN), Integer::from_f32(f32::INFINITY)), (None, None));
    // Rounded to `f64` first, this would be a tie, and go down.
    let n = (1_u64 << 60) + (1 << 36) + 1;
    assert_eq!(Integer::from(n).to_f32(), Some(n as f32));

    fn mean<T: Num>(a: T, b: T) -> T {
        (a + b) / (T::one() + T::one())
    }
    let read = |text, radix| Rational::from_str_radix(text, radix).map(|q| q.to_string()).ok();
    assert_eq!(mean(Rational::from(1), Rational::from(2)).to_string(), "3/2");
    for (text, radix, value) in [("-a/14", 16, "-1/2"), ("-0.11", 2, "-3/4"), ("12", 10, "12")] {
        assert_eq!(read(text, radix).as_deref(), Some(value));
    }
    for (text, radix) in
        [("1/0", 10), ("2", 2), ("1", 37), ("", 10), (".", 10), (".-5", 10), ("1/2/3", 10)]
    {
        assert_eq!(read(text, radix), None, "{text}");
    }
}

#[test]
fn a_multiset_iterates() {
    let multiset = Multiset::new([3, 2, 2]);
    assert_eq!(Vec::from_iter(&multiset), [&2, &2, &3]);
    assert_eq!(Vec::from_iter(multiset), [2, 2, 3]);
}

#[test]
fn every_word_is_factored() -> Result<()> {
    let by_trial = |n: u64| n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    for n in 1..20_000 {
        assert_eq!(Integer::from(n).is_prime()?, by_trial(n));
        let primes = Vec::from_iter(prime_factors(n)?);
        assert!(primes.iter().product::<u64>() == n && primes.into_iter().all(by_trial), "{n}");
    }
    // Strong pseudoprimes to the first bases, the largest squares and cubes, and the ends.
    let hard: [&[u64]; 8] = [
        &[151, 751, 28_351],
        &[10_670_053, 32_010_157],
        &[149_491, 747_451, 34_233_211],
        &[4_294_967_279, 4_294_967_291],
        &[4_294_967_291; 2],
        &[2_642_239; 3],
        &[3, 5, 17, 257, 641, 65_537, 6_700_417],
        &[u64::MAX - 58],
    ];
    for primes in hard {
        assert_eq!(Vec::from_iter(prime_factors(primes.iter().product())?), primes);
    }
    Ok(())
}

#[test]
fn a_system_is_solved_though_a_step_does_not_fit() {
    use tyalg::values::Error;
    let whole = Fraction::<i64>::from;
    let a =
        Matrix::from([[1, 4_000_000_000, 0], [0, 1, 4_000_000_000], [0, 0, 0]]).map(|&n| whole(n));
    assert_eq!(a.solve(&[0, 0, 1].map(whole)), Err(Error::NoSolution));
}
