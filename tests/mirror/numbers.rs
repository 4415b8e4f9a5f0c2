use crate::source::Natural;
use crate::{Cases, run};
use tyalg::prelude::*;
use tyalg::values::Peano;

/// A number of up to `most` digits, often with runs of 0 and 9, which make carries travel.
fn natural(cases: &mut Cases, most: usize) -> Integer {
    let alphabet: &[u8] =
        if cases.random.bool() { &[0, 9, 9, 0, 1] } else { &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9] };
    let digits = cases.list(most, |cases| alphabet[cases.random.usize(..alphabet.len())]);
    digits
        .into_iter()
        .fold(Integer::zero(), |n, digit| n * Integer::from(10) + Integer::from(digit))
}

fn binary(n: u64) -> String {
    if n == 0 { "UTerm".into() } else { format!("UInt<{}, B{}>", binary(n / 2), n % 2) }
}

#[test]
fn naturals() {
    run("naturals", "use typenum::{B0, B1, UInt, UTerm};", |cases| {
        for _ in 0..4 {
            let (a, b) = (natural(cases, 19), natural(cases, 19));
            let (x, y) = (&Natural(&a), &Natural(&b));
            cases.same(&format!("nat!({a})"), Natural(&a));
            cases.expect("Sum", &[x, y], Natural(&a + &b));
            cases.expect("TryDiff", &[x, y], (a >= b).then(|| Natural(&a - &b)));
            cases.expect("Prod", &[x, y], Natural(&a * &b));
            cases.expect(
                "TryDivRem",
                &[x, y],
                a.div_rem(&b).ok().map(|(q, r)| (Natural(q), Natural(r))),
            );
            cases.expect("Gcd", &[x, y], Natural(a.gcd(&b)));
            cases.expect("Compare", &[x, y], a.cmp(&b));
            cases.expect("Sqrt", &[x], Natural(a.sqrt().unwrap()));
            let (small, n) = (natural(cases, 2), cases.random.usize(..15));
            cases.expect("Pow", &[&Natural(&small), &n], Natural(small.pow(n as u64)));
            cases.expect("Min", &[x, y], Natural((&a).min(&b)));
            cases.expect("Max", &[x, y], Natural((&a).max(&b)));
            cases.expect("Cond", &[&(n < 7), x, y], Natural(values::logic::cond(n < 7, &a, &b)));
            cases.expect("SaturatingDiff", &[x, y], Natural(a.saturating_diff(&b)));
            cases.expect("CeilQuot", &[x, &Natural(&small)], Natural(a.ceil_quot(&small)));
            cases.expect("ShiftLeft", &[x, &n], Natural(a.shift_left(n).unwrap()));
            cases.expect("ShiftRight", &[x, &n], Natural(a.shift_right(n)));
            let candidate = natural(cases, 5);
            cases.expect("IsPrime", &[&Natural(&candidate)], candidate.is_prime().unwrap());
        }
        let (a, b) = (natural(cases, 10) + Integer::one(), natural(cases, 10));
        let (x, y) = (&Natural(&a), &Natural(&b));
        cases.expect("Log2", &[x], a.log2().unwrap());
        cases.expect("BitwiseAnd", &[x, y], Natural(a.bitwise_and(&b)));
        cases.expect("BitwiseOr", &[x, y], Natural(a.bitwise_or(&b)));
        cases.expect("BitwiseXor", &[x, y], Natural(a.bitwise_xor(&b)));
        let (n, small) =
            (cases.random.u64(..) >> cases.random.u32(..64), cases.random.usize(..=1024));
        cases.expect("FromTypenum", &[&&*binary(n)], Natural(n));
        cases.expect("ToTypenum", &[&Natural(n)], &*binary(n));
        cases.expect("FromConst", &[&&*small.to_string()], small);
        cases.expect("ToConst", &[&small], &*format!("Const<{small}>"));
        let peano = Peano::new(small as u64 / 11).unwrap();
        cases.expect("ToPeano", &[&(small / 11)], peano.clone());
        cases.expect("ToNat", &[&peano], small / 11);
    });
}

#[test]
fn integers_and_fractions() {
    run("integers", "", |cases| {
        let [a, b] =
            [(); 2].map(|()| natural(cases, 12) * Integer::from(cases.random.i8(0..2) * 2 - 1));
        cases.same(&format!("int!({a})"), a.clone());
        cases.same(
            &format!("calc!(({a}) * 3 - -{} ^ 2)", b.abs()),
            &a * Integer::from(3) + b.pow(2),
        );
        cases.expect("TryDivRem", &[&a, &b], a.div_rem(&b).ok());
        cases.expect("Compare", &[&a, &b], a.cmp(&b));
        cases.expect("Abs", &[&a], a.abs());
        cases.expect("SaturatingDiff", &[&a, &b], a.saturating_diff(&b));
        cases.expect("CeilQuot", &[&a, &b], a.ceil_quot(&b));
        if let (Ok(p), Ok(q)) =
            (Rational::new(a.clone(), b.clone()), Rational::new(b.clone(), a.clone()))
        {
            cases.same(&format!("ratio!({a} / {b})"), p.clone());
            cases.expect("Numerator", &[&p], p.numerator().clone());
            cases.expect("Denominator", &[&p], p.denominator().clone());
            cases.expect("Max", &[&p, &q], p.clone().max(q.clone()));
            cases.expect("Compare", &[&p, &q], p.cmp(&q));
        }
    });
}
