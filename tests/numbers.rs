//! Numbers and constructions against known answers, at both levels.

use tyalg::prelude::*;
use tyalg::values::{Bijection, Error, Finite, Function};

// Equal values are the same type.
assert_type_eq!(ratio!(2 / 4), ratio!(-1 / -2));
assert_type_eq!(Negate<int!(0)>, int!(-0));
type X = poly![0, 1];
assert_type_eq!(Diff<X, X>, poly![0]);

// Literals.
const LOW: i64 = i64::MIN;
assert_type_eq!(int!(LOW), int!(-9223372036854775808));
assert_type_eq!(int!(-1 450), Negate<int!(1_450)>);
assert_type_eq!(nat!(u128::MAX), Diff<Pow<nat!(2), nat!(128)>, nat!(1)>);
assert_type_eq!(
    nat!(1 000 000 000 000 000 000 000 000 000 000 000 000 000 007),
    calc!(in Naturals; 10 ^ 42 + 7)
);
assert_type_eq!(calc!(4 + -2 ^ 2 - 2 ^ (3 ^ 2) % 10), int!(-2));
macro_rules! forwarded {
    ($n:literal, $e:expr) => {
        (int!($n), int!($e), nat!($e), poly![$n, $e])
    };
}
assert_type_eq!(forwarded!(-3, 1 + 1), (int!(-3), int!(2), nat!(2), poly![-3, 2]));

// Sizes that the docs promise.
assert_type_eq!(
    Prod<nat!(9999999999999999999), nat!(9999999999999999999)>,
    nat!(99999999999999999980000000000000000001)
);
// Consecutive Fibonacci numbers are the slowest case for Euclid.
assert_type_eq!(Gcd<nat!(679891637638612258), nat!(420196140727489673)>, nat!(1));
assert_type_eq!(Sqrt<nat!(999999999999999999)>, nat!(999999999));

// Strong pseudoprimes, each just past a set of witnesses, and primes.
assert_type_eq!(
    list![
        IsPrime<nat!(2047)>,
        IsPrime<nat!(1373653)>,
        IsPrime<nat!(3215031751)>,
        IsPrime<int!(-7)>
    ],
    list![False, False, False, False]
);
function! {
    Longer<L: List> = HCons<Length<L>, L>;
    Prime<N: CanTestPrime> = IsPrime<N>;
}
assert_type_eq!(Length<Filter<Prime, FoldNat<Longer, list![], nat!(100)>>>, nat!(25));

// Constructions.
type Px = poly![X];
type Py = poly![in RingOf<X>; 0, 1];
assert_type_eq!(calc!((1 + X) * (1 - X)), poly![1, 0, -1]);
assert_type_eq!(calc!((Px + Py) * (Px - Py)), calc!(Px ^ 2 - Py ^ 2));
type Quartic = poly![in Rationals; -1, 0, 0, 0, 1];
assert_type_eq!(DivRem<Quartic, poly![in Rationals; 0, 1, 2]>, (poly![1/8, -1/4, 1/2], poly![-1, -1/8]));
assert_type_eq!(Gcd<Quartic, poly![in Rationals; -2, 2, -1, 1]>, poly![in Rationals; -1, 1]);
type I = complex!(complex!(0, 1), 0);
type J = complex!(in RingOf<complex!(0, 1)>; 0, 1);
assert_type_eq!(Prod<I, J>, Prod<J, I>);
assert_type_eq!(IsZero<calc!((I + J) * (I - J))>, True);
assert_type_eq!(Prod<quaternion!(0, 0, 1, 0), quaternion!(0, 1, 0, 0)>, quaternion!(0, 0, 0, -1));
assert_type_eq!(list![ToTypenum<int!(-3)>, ToTypenum<int!(0)>], list![typenum::N3, typenum::Z0]);

#[test]
fn generic_code_needs_one_bound() {
    fn naturals<A: Nat, B: Nat>() -> usize {
        <Sum<Prod<A, B>, A>>::USIZE
    }
    fn integers<A: Int, B: Int>() -> i128 {
        <Diff<Sum<Prod<A, B>, A>, Negate<Gcd<A, B>>>>::I128
    }
    fn fractions<A: Rat, B: Rat>() -> f64 {
        <Sum<Prod<A, B>, A>>::F64
    }
    fn passed_on<A: Rat, N: Nat>() -> f64 {
        fractions::<Pow<A, Sqrt<N>>, calc!(((A * A + A) * A - 1) * (A + 2))>()
    }
    fn quotient<A: Nat + CanQuot<B>, B: Nat>() -> usize {
        naturals::<Quot<A, B>, B>()
    }
    assert_eq!(naturals::<nat!(3), nat!(4)>(), 15);
    assert_eq!(integers::<int!(-6), int!(4)>(), -28);
    assert_eq!(fractions::<ratio!(1 / 2), ratio!(-3 / 4)>(), 0.125);
    assert_eq!(passed_on::<ratio!(2), nat!(5)>(), 4.0 * 44.0 + 4.0);
    assert_eq!(quotient::<nat!(7), nat!(2)>(), 9);
    assert_eq!(<int!(i128::MIN)>::I128, i128::MIN);
}

#[test]
fn types_are_values_with_operators() {
    let (a, b) = (<int!(-7)>::default(), <int!(2)>::default());
    let c: int!(13) = -(a * b) + a / b - a % b + b + b;
    assert_eq!((size_of_val(&c), format!("{c:>3} {c:?}")), (0, " 13 13".into()));
}

fn q(n: i64, d: i64) -> Rational {
    Rational::new(n.into(), d.into()).unwrap()
}

#[test]
fn polynomials_multiply_divide_and_nest() -> values::Result<()> {
    assert_eq!(Polynomial::new([1, 1]) * Polynomial::new([1, -1]), Polynomial::new([1, 0, -1]));
    let (x, y) = (Polynomial::constant(Polynomial::<i64>::x()), Polynomial::x());
    assert_eq!(((&x + &y) * (&x - &y)).to_string(), "-y^2 + x^2");
    assert_eq!((&x + &y).pow(2).plus(&y).to_string(), "y^2 + (2*x + 1)*y + x^2");
    let over_q = |coefficients: &[i64]| Polynomial::new(coefficients.iter().map(|&n| q(n, 1)));
    let quartic = over_q(&[-1, 0, 0, 0, 1]);
    let (quotient, remainder) = quartic.div_rem(&over_q(&[0, 1, 2]))?;
    assert_eq!(format!("{quotient}; {remainder}"), "1/2*x^2 - 1/4*x + 1/8; -1/8*x - 1");
    assert_eq!(quartic.gcd(&over_q(&[-2, 2, -1, 1])), over_q(&[-1, 1]));
    assert_eq!(Fraction::new(&x * &x - &y * &y, x.plus(&y).multiple(2))?.to_string(), "(-y + x)/2");
    Ok(())
}

#[test]
fn a_sparse_polynomial_stays_small() {
    let p = Polynomial::monomial(1_i64, 1_000_000) + Polynomial::one();
    assert_eq!((&p * &p).to_string(), "x^2000000 + 2*x^1000000 + 1");
    assert_eq!((p.evaluate(&-1), p.derivative().terms().len()), (2, 1));
}

#[test]
fn bicomplex_numbers_commute_and_quaternions_do_not() {
    let (i, j) = (Complex::new(Complex::<i64>::i(), Complex::zero()), Complex::i());
    assert_eq!((i * j, (i + j) * (i - j)), (j * i, Complex::zero()));
    assert_eq!(
        ((i + j).to_string(), (i + j).inverse()),
        ("i + j".into(), Err(Error::NotInvertible))
    );
    let [i, j, k] = [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]].map(Quaternion);
    assert_eq!((i * j, j * i, i * j * k), (k, -k, -Quaternion::one()));
}

#[test]
fn finite_functions_are_listed_compared_and_inverted() -> values::Result<()> {
    let nand = Function::new(|(a, b): (bool, bool)| !(a && b))?;
    assert_eq!(nand, Function::new(|(a, b): (bool, bool)| !a || !b)?);
    assert_eq!(Function::<(bool, bool), bool>::all()?.filter(|f| *f == nand).count(), 1);
    let all: Vec<_> = Function::<Classic, Classic>::all()?.collect();
    assert_eq!((all.len(), all.iter().filter(|f| f.inverse().is_ok()).count()), (256, 24));
    assert!(all.iter().enumerate().all(|(k, f)| f.position() == k));
    assert!(Bijection::<Classic>::all()?.enumerate().all(|(k, f)| f.position() == k));
    assert_eq!(Bijection::new(|_: bool| true), Err(Error::NotInvertible));
    assert!(Function::<u8, u8>::all().is_err());
    assert!(Function::new(|_: Mod<nat!(1_000_000_000)>| ()).is_err());
    Ok(())
}

#[test]
fn num_traits_are_there() {
    fn horner<T: num_traits::Signed + Clone>(digits: &[&str], x: T) -> T {
        digits.iter().fold(T::zero(), |sum, digit| {
            sum * x.clone() + T::from_str_radix(digit, 16).ok().unwrap().abs()
        })
    }
    assert_eq!(horner(&["-a", "ff"], Integer::from(2)), horner(&["-a", "ff"], 2).into());
    assert_eq!(num_traits::Inv::inv(num_traits::Pow::pow(q(2, 3), 2)), q(9, 4));
}

#[test]
fn primitive_integers_never_wrap() {
    let overflows =
        [|| i8::MAX.plus(&1), || i8::MIN.negate(), || Ring::pow(&2_i8, 7), || i8::MIN.gcd(&0)];
    for overflow in overflows {
        let message = std::panic::catch_unwind(overflow).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains("does not fit `i8`"));
    }
    assert_eq!((Ring::pow(&-2_i8, 7), i8::from_integer(&(-128).into())), (-128, -128));
    assert_eq!(i8::MIN.div_rem(&-1), Err(Error::Overflow));
}

#[test]
fn floats_are_reached_without_overflow() -> values::Result<()> {
    let huge = Integer::from(10).pow(400);
    assert_eq!(Rational::new(&huge + Integer::one(), huge.multiple(-4))?.to_f64(), -0.25);
    assert_eq!((q(1, 3).to_f64(), q(0, 1).to_f64()), (1.0 / 3.0, 0.0));
    assert_eq!(Complex::new(0.0, 1e200).inverse()?, Complex::new(0.0, -1e-200));
    Ok(())
}

#[test]
fn rounding_and_bits_agree_with_the_primitives() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..2000 {
        let (a, b, k) = (random.i64(-999..999), random.i64(-20..20), random.usize(..12));
        let (x, y) = (Integer::from(a), Integer::from(b));
        let ceiling = if b == 0 { 0 } else { (a as f64 / b as f64).ceil() as i64 };
        let found = [
            x.ceil_quot(&y),
            x.saturating_diff(&y),
            x.shift_left(k).unwrap(),
            x.shift_right(k),
            x.bitwise_and(&y),
            x.bitwise_or(&y),
            x.bitwise_xor(&y),
        ];
        assert_eq!(
            found,
            [ceiling, (a - b).max(0), a << k, a >> k, a & b, a | b, a ^ b].map(Integer::from)
        );
        assert_eq!(x.log2().ok(), a.checked_ilog2().map(|n| n as usize));
    }
    assert!(Integer::one().shift_left(usize::MAX).is_err());
}

#[test]
fn a_decimal_is_an_exact_fraction() {
    const N: i32 = -7;
    assert_type_eq!(
        (ratio!(0.125), ratio!(-1_2.50), ratio!(-0.0)),
        (ratio!(1 / 8), ratio!(-25 / 2), ratio!(0))
    );
    assert_type_eq!(
        (ratio!(5000), ratio!(0x10), ratio!(N), ratio!(-N)),
        (ratio!(10000 / 2), ratio!(16), ratio!(-7), ratio!(7))
    );
    assert_eq!(
        show::<expr!(123456789012345678901234567890 * x)>(),
        "123456789012345678901234567890*x"
    );
}
