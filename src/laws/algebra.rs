//! The laws from monoids to fields.

use super::{Verdict, check};
use crate::values::{
    AbelianGroup, CommutativeRing, Error, EuclideanDomain, Field, Group, IntegralDomain, Monoid,
    Ring, Rng,
};
use proptest::strategy::Strategy;

/// The operation is associative and has an identity.
pub fn monoid<T: Monoid>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    check("the operation is associative", (v, v, v), |(a, b, c)| {
        a.combine(&b).combine(&c) == a.combine(&b.combine(&c))
    })?;
    check("the identity is neutral", v, |a| {
        a.combine(&T::identity()) == a && T::identity().combine(&a) == a
    })
}

/// A [`monoid`] in which `invert` undoes.
pub fn group<T: Group>(values: impl Strategy<Value = T>) -> Verdict {
    monoid(&values)?;
    check("the inverse undoes", values, |a| {
        a.combine(&a.invert()) == T::identity() && a.invert().combine(&a) == T::identity()
    })
}

/// Addition is associative and commutative, with 0 and negatives.
pub fn abelian_group<T: AbelianGroup>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    check("addition is associative", (v, v, v), |(a, b, c)| {
        a.plus(&b).plus(&c) == a.plus(&b.plus(&c))
    })?;
    check("addition is commutative", (v, v), |(a, b)| a.plus(&b) == b.plus(&a))?;
    check("zero is neutral", v, |a| a.plus(&T::zero()) == a && a.is_zero() == (a == T::zero()))?;
    check("negation undoes addition", v, |a| a.plus(&a.negate()) == T::zero())?;
    check("subtraction undoes addition", (v, v), |(a, b)| a.plus(&b).minus(&b) == a)
}

/// An [`abelian_group`] whose multiplication is associative and distributes.
pub fn rng<T: Rng>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    abelian_group(v)?;
    check("multiplication is associative", (v, v, v), |(a, b, c)| {
        a.times(&b).times(&c) == a.times(&b.times(&c))
    })?;
    check("multiplication distributes from the left", (v, v, v), |(a, b, c)| {
        a.times(&b.plus(&c)) == a.times(&b).plus(&a.times(&c))
    })?;
    check("multiplication distributes from the right", (v, v, v), |(a, b, c)| {
        a.plus(&b).times(&c) == a.times(&c).plus(&b.times(&c))
    })
}

/// A [`rng`] with a 1, whose inverses invert.
pub fn ring<T: Ring>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    rng(v)?;
    check("one is neutral", v, |a| a.times(&T::one()) == a && T::one().times(&a) == a)?;
    check("an inverse multiplies to one", v, |a| match a.inverse() {
        Ok(b) => a.times(&b).is_one() && b.times(&a).is_one(),
        Err(Error::Undecided) => true,
        Err(error) => {
            matches!(error, Error::DivisionByZero | Error::NotInvertible | Error::Singular)
                && !a.is_one()
        }
    })?;
    check("conjugation undoes itself and keeps sums", (v, v), |(a, b)| {
        a.conjugate().conjugate() == a
            && a.plus(&b).conjugate() == a.conjugate().plus(&b.conjugate())
    })
}

/// A [`ring`] whose multiplication commutes.
pub fn commutative_ring<T: CommutativeRing>(values: impl Strategy<Value = T>) -> Verdict {
    ring(&values)?;
    check("multiplication is commutative", (&values, &values), |(a, b)| a.times(&b) == b.times(&a))
}

/// A [`commutative_ring`] with no zero divisors, exact division and canonical associates.
pub fn integral_domain<T: IntegralDomain>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    commutative_ring(v)?;
    check("one is not zero", v, |_| !T::one().is_zero())?;
    check("there are no zero divisors", (v, v), |(a, b)| {
        a.times(&b).is_zero() == (a.is_zero() || b.is_zero())
    })?;
    check("exact division undoes multiplication", (v, v), |(a, b)| {
        a.times(&b).exact_div(&b) == (!b.is_zero()).then(|| a.clone())
            && a.exact_div(&b).is_none_or(|q| q.times(&b) == a)
    })?;
    check("associates have one canonical form", v, |a| {
        T::one().exact_div(&a.normalizer()).is_some()
            && a.negate().normalize() == a.normalize()
            && a.normalize().normalizer().is_one()
    })?;
    check("a gcd is the greatest common divisor", (v, v, v), |(a, b, c)| {
        let divides = |d: &T, x: &T| x.is_zero() || x.exact_div(d).is_some();
        let (x, y) = (a.times(&c), b.times(&c));
        x.try_gcd(&y).is_none_or(|g| {
            divides(&g, &x) && divides(&g, &y) && divides(&c, &g) && g == g.normalize()
        })
    })
}

/// An [`integral_domain`] in which remainders shrink and gcds are combinations.
pub fn euclidean_domain<T: EuclideanDomain>(values: impl Strategy<Value = T>) -> Verdict {
    let v = &values;
    integral_domain(v)?;
    check("division leaves a smaller remainder", (v, v), |(a, b)| match a.div_rem(&b) {
        Ok((q, r)) => q.times(&b).plus(&r) == a && r.size() < b.size(),
        Err(error) => b.is_zero() && error == Error::DivisionByZero,
    })?;
    check("the gcd is a combination (Bézout)", (v, v), |(a, b)| {
        let (g, s, t) = a.extended_gcd(&b);
        g == s.times(&a).plus(&t.times(&b)) && g == a.gcd(&b) && a.try_gcd(&b) == Some(g)
    })?;
    check("gcd times lcm is the product", (v, v), |(a, b)| {
        a.gcd(&b).times(&a.lcm(&b)).normalize() == a.times(&b).normalize()
    })
}

/// A [`euclidean_domain`] in which everything but 0 has an inverse.
pub fn field<T: Field>(values: impl Strategy<Value = T>) -> Verdict {
    euclidean_domain(&values)?;
    check("everything but zero has an inverse", values, |a| a.inverse().is_ok() != a.is_zero())
}
