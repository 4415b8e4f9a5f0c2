//! The meaning of syntax in a ring.
//!
//! Text is evaluated in a ring that neither overflows nor rounds, and the result is then narrowed:
//! so `0.1 + 0.2` is the float nearest 0.3, and `2^70` is an error for `i64`, not a panic.

use super::{Form, Operator, ParseError, Parsed, Syntax};
use crate::values::kernel::hints::Hints;
use crate::values::kernel::notation::{imaginary_unit, quaternion_units, variable};
use crate::values::numbers::meter::{EXPONENT_LIMIT, Meter, Weighed, Weight};
use crate::values::{
    AbelianGroup, Complex, Error, Fraction, Integer, IntegralDomain, Matrix, Mod, Modulus, Peano,
    PeanoInteger, Polynomial, Quaternion, Rational, Result, Ring, Size, Square,
};
use alloc::{vec, vec::Vec};

/// A ring in which text is evaluated.
pub trait Exactly: Weighed {
    /// The meaning of a name or a list, if it has one here.
    fn atom(_syntax: &Syntax, _meter: &Meter) -> Option<Parsed<Self>> {
        None
    }

    /// self ÷ other
    fn over(&self, other: &Self) -> Result<Self> {
        self.divide(other)
    }
}

/// A ring of this crate, whose elements can be read from text.
pub trait Readable: Sized {
    #[doc(hidden)]
    type Exact: Exactly;
    #[doc(hidden)]
    fn __narrow(exact: &Self::Exact) -> Result<Self>;
}

/// The element that the syntax denotes.
pub fn read<T: Readable>(syntax: &Syntax, meter: &Meter) -> Parsed<T> {
    T::__narrow(&evaluate(syntax, meter)?)
        .map_err(|error| ParseError::because(syntax.position, error))
}

/// The value of an exponent, which must be an integer within the limit.
pub fn exponent(syntax: &Syntax, meter: &Meter) -> Parsed<i64> {
    let not_whole = || ParseError::new(syntax.position, "expected an integer as the exponent");
    let value: Rational =
        evaluate(syntax, meter).map_err(|e| if e.cause().is_some() { e } else { not_whole() })?;
    match i64::try_from(value.numerator()) {
        _ if !value.denominator().is_one() => Err(ParseError::new(
            syntax.position,
            "expected an integer as the exponent: a fractional one is a root, which is not exact",
        )),
        Ok(n) if n.unsigned_abs() <= EXPONENT_LIMIT => Ok(n),
        _ => Err(ParseError::because(
            syntax.position,
            Error::too_large("an exponent", EXPONENT_LIMIT),
        )),
    }
}

fn evaluate<T: Exactly>(syntax: &Syntax, meter: &Meter) -> Parsed<T> {
    let at = |syntax: &Syntax| {
        let position = syntax.position;
        move |error| ParseError::because(position, error)
    };
    match &syntax.form {
        Form::Number(n) if n.denominator().is_one() => Ok(T::from_integer(n.numerator())),
        Form::Number(n) => T::from_integer(n.numerator())
            .over(&T::from_integer(n.denominator()))
            .map_err(at(syntax)),
        Form::Negate(operand) => Ok(evaluate::<T>(operand, meter)?.negate()),
        Form::Power(base, power) => {
            meter.pow(&evaluate(base, meter)?, exponent(power, meter)?).map_err(at(power))
        }
        Form::Chain(first, rest) => {
            let mut terms = vec![evaluate::<T>(first, meter)?];
            for (operator, operand) in rest {
                let b: T = evaluate(operand, meter)?;
                match operator {
                    Operator::Add => terms.push(b),
                    Operator::Subtract => terms.push(b.negate()),
                    Operator::Multiply => {
                        terms[0] = meter.times(&terms[0], &b).map_err(at(operand))?
                    }
                    Operator::Divide => {
                        let quotient = meter
                            .product(terms[0].weight(), b.weight())
                            .and_then(|()| terms[0].over(&b));
                        terms[0] = quotient.map_err(at(operand))?;
                    }
                }
            }
            total(&terms, meter).map_err(at(syntax))
        }
        _ => T::atom(syntax, meter)
            .unwrap_or_else(|| Err(syntax.unexpected("a number, or a symbol of this ring"))),
    }
}

/// The sum, by halves: term after term, a long polynomial would take quadratic time.
fn total<T: Exactly>(terms: &[T], meter: &Meter) -> Result<T> {
    match terms.split_at(terms.len() / 2) {
        ([], last) => Ok(T::sum(last)),
        (left, right) => meter.plus(&total(left, meter)?, &total(right, meter)?),
    }
}

fn is(syntax: &Syntax, symbol: &str) -> bool {
    matches!(&syntax.form, Form::Name(name) if name == symbol)
}

/// For each ring: the exact ring that it is read in, and how an element of that narrows.
macro_rules! readable {
    ($([$($generics:tt)*] $type:ty => $exact:ty, |$x:ident| $narrow:expr;)+) => {$(
        impl<$($generics)*> Readable for $type {
            type Exact = $exact;
            fn __narrow($x: &$exact) -> Result<Self> { $narrow }
        }
    )+};
}

macro_rules! weighed {
    ($([$($generics:tt)*] $type:ty: |$x:pat_param| $weight:expr;)+) => {$(
        impl<$($generics)*> Weighed for $type {
            fn weight(&self) -> Weight { let $x = self; $weight }
        }
    )+};
}

readable! {
    [] Integer => Integer, |n| Ok(n.clone());
    [] i8 => Integer, |n| n.try_into();
    [] i16 => Integer, |n| n.try_into();
    [] i32 => Integer, |n| n.try_into();
    [] i64 => Integer, |n| n.try_into();
    [] i128 => Integer, |n| n.try_into();
    [] isize => Integer, |n| n.try_into();
    [] f32 => Rational, |q| Some(q.to_f64() as f32).filter(|x| x.is_finite()).ok_or(Error::Overflow);
    [] f64 => Rational, |q| Some(q.to_f64()).filter(|x| x.is_finite()).ok_or(Error::Overflow);
    [] Peano => Integer, |n| if n.is_negative() { Err(Error::Negative) } else { Self::new(n.try_into().unwrap_or(u64::MAX)) };
    [] PeanoInteger => Integer, |n| Peano::__narrow(&n.abs()).map(Self::from).map(|m| if n.is_negative() { -m } else { m });
    [M: Modulus] Mod<M> => Self, |residue| Ok(*residue);
    [R: Readable<Exact: IntegralDomain> + IntegralDomain] Fraction<R> => Fraction<R::Exact>,
        |q| Ok(Self::coprime(R::__narrow(q.numerator())?, R::__narrow(q.denominator())?));
    [R: Readable + Ring] Complex<R> => Complex<R::Exact>, |z| Ok(Self::new(R::__narrow(&z.re)?, R::__narrow(&z.im)?));
    [R: Readable + Ring] Quaternion<R> => Quaternion<R::Exact>,
        |q| { let [a, b, c, d] = q.0.each_ref().map(R::__narrow); Ok(Self([a?, b?, c?, d?])) };
    [R: Readable + Ring] Polynomial<R> => Polynomial<R::Exact>,
        |p| p.terms().map(|(degree, c)| Ok((degree, R::__narrow(c)?))).collect::<Result<Vec<_>>>().map(Self::from_terms);
    [R: Readable + Ring, N: Size] Square<R, N> => Square<R::Exact, N>,
        |a| Matrix::from_entries(N::SIZE, N::SIZE, a.iter().map(R::__narrow).collect::<Result<Vec<R>>>()?).try_into();
}

weighed! {
    [] Integer: |n| Weight::integer(n);
    [M: Modulus] Mod<M>: |_| Weight::number(0);
    [R: Weighed + IntegralDomain] Fraction<R>: |q| Weight::of([q.numerator().weight(), q.denominator().weight()]);
    [R: Weighed] Complex<R>: |z| Weight::of([z.re.weight(), z.im.weight()]);
    [R: Weighed] Quaternion<R>: |q| Weight::of(q.0.iter().map(R::weight));
    [R: Weighed] Polynomial<R>:
        |p| Weight::of(p.terms().map(|(degree, c)| Weight { degree: degree + c.weight().degree, ..c.weight() }));
    [R: Weighed, N: Size] Square<R, N>: |a| Weight::of(a.iter().map(R::weight));
}

impl Exactly for Integer {
    fn over(&self, other: &Self) -> Result<Self> {
        self.exact_div(other).ok_or(if other.is_zero() {
            Error::DivisionByZero
        } else {
            Error::NotWhole
        })
    }
}

impl<M: Modulus> Exactly for Mod<M> {}

impl<R: Exactly + IntegralDomain> Exactly for Fraction<R> {
    fn atom(syntax: &Syntax, meter: &Meter) -> Option<Parsed<Self>> {
        Some(R::atom(syntax, meter)?.map(Self::from))
    }
}

impl<R: Exactly> Exactly for Complex<R> {
    fn atom(syntax: &Syntax, meter: &Meter) -> Option<Parsed<Self>> {
        let own = is(syntax, &imaginary_unit(R::SYMBOLS.1)).then(|| Ok(Self::i()));
        own.or_else(|| Some(R::atom(syntax, meter)?.map(Self::from)))
    }
}

impl<R: Exactly> Exactly for Quaternion<R> {
    fn atom(syntax: &Syntax, meter: &Meter) -> Option<Parsed<Self>> {
        let unit = quaternion_units(R::SYMBOLS.1).iter().position(|unit| is(syntax, unit));
        let own = unit.map(|k| {
            Ok(Self(core::array::from_fn(|part| if part == k + 1 { R::one() } else { R::zero() })))
        });
        own.or_else(|| Some(R::atom(syntax, meter)?.map(Self::from)))
    }
}

impl<R: Exactly> Exactly for Polynomial<R> {
    fn atom(syntax: &Syntax, meter: &Meter) -> Option<Parsed<Self>> {
        let own = is(syntax, &variable(R::SYMBOLS.0)).then(|| Ok(Self::x()));
        own.or_else(|| Some(R::atom(syntax, meter)?.map(Self::constant)))
    }
}

impl<R: Exactly, N: Size> Exactly for Square<R, N> {
    fn atom(syntax: &Syntax, meter: &Meter) -> Option<Parsed<Self>> {
        let square = |a: Matrix<R>| {
            a.try_into().map_err(|error| ParseError::because(syntax.position, error))
        };
        match syntax.form {
            Form::List(_) => {
                Some(super::read_matrix(syntax, |entry| evaluate(entry, meter)).and_then(square))
            }
            _ => Some(R::atom(syntax, meter)?.map(|c| Self::scalar(&c))),
        }
    }
}
