//! Logic, Peano numbers and lists, in types, against known answers.

use tyalg::prelude::*;
use tyalg::values::{Error, Peano};

assert_type_eq!(
    list![Xor<True, True>, Xor<True, False>, Or<False, False>],
    list![False, True, False]
);
assert_type_eq!(
    list![Then<Equal, Less>, Then<Greater, Less>, Opposite<Less>],
    list![Less, Greater, Greater]
);
assert_type_eq!(
    list![IsJust<Nothing>, Unwrap<Just<u8>>, UnwrapOr<Just<u8>, u16>],
    list![False, u8, u8]
);
assert_type_eq!(list![Compare<False, True>, Compare<Just<R>, Nothing>], list![Less, Greater]);
assert_type_eq!(
    list![Compare<list![R], list![R, R]>, Compare<list![], list![]>],
    list![Less, Equal]
);

// Peano results up to 100, by the deepest routes.
assert_type_eq!(peano!(2), Succ<Succ<Zero>>);
assert_type_eq!(Sum<peano!(100), peano!(0)>, peano!(100));
assert_type_eq!(Diff<peano!(100), peano!(100)>, Zero);
assert_type_eq!(Prod<peano!(100), peano!(1)>, Prod<peano!(1), peano!(100)>);
assert_type_eq!(Pow<peano!(10), peano!(2)>, Pow<peano!(100), peano!(1)>);
assert_type_eq!(Pow<peano!(1), peano!(100)>, Pow<Zero, Zero>);
assert_type_eq!(DivRem<peano!(100), peano!(1)>, (peano!(100), Zero));
assert_type_eq!(Gcd<peano!(100), peano!(100)>, peano!(100));
assert_type_eq!(Gcd<peano!(89), peano!(55)>, peano!(1));
assert_type_eq!(Compare<peano!(100), peano!(99)>, Greater);
assert_type_eq!(FoldNat<Partial<func::Sum, peano!(1)>, Zero, peano!(100)>, peano!(100));

function! {
    Grow<L: List> = HCons<Rem<Prod<Length<L>, nat!(37)>, nat!(100)>, L>;
    IsEven<N: Nat> = IsZero<Rem<N, nat!(2)>>;
    Twice<X> = list![X, X];
}

/// 37·k mod 100, for k from 99 down to 0: each number below 100, shuffled.
type Hundred = FoldNat<Grow, list![], nat!(100)>;

assert_type_eq!(Length<Hundred>, nat!(100));
assert_type_eq!(Fold<func::Sum, nat!(0), Hundred>, nat!(4950));
assert_type_eq!(Nth<Sort<Hundred>, nat!(99)>, nat!(99));
assert_type_eq!(Dedup<Hundred>, Reverse<Reverse<Hundred>>);
assert_type_eq!(Length<FlatMap<Twice, Filter<IsEven, Hundred>>>, nat!(100));
assert_type_eq!(Length<Zip<Hundred, Concat<Hundred, list![]>>>, nat!(100));
assert_type_eq!(Contains<Hundred, nat!(100)>, False);
assert_type_eq!((All<IsEven, Hundred>, Any<IsEven, Hundred>), (False, True));
assert_type_eq!((All<IsEven, list![]>, Any<IsEven, list![]>), (True, False));
assert_type_eq!(Apply<Partial<Swapped<func::Diff>, nat!(1)>, nat!(5)>, nat!(4));

#[test]
fn a_hundred_items_reify_and_show() {
    let squares: Vec<_> = (0..100).map(|n| Integer::from(n * n)).collect();
    type Squares = Map<Partial<Swapped<func::Pow>, nat!(2)>, Sort<Hundred>>;
    assert_eq!(Squares::reify(), squares);
    assert_eq!(show::<Squares>(), format!("{squares:?}"));
}

#[test]
fn lists_are_those_of_frunk() {
    let value: Reverse<list![u8, char]> = frunk_core::hlist!['a', 1];
    assert_eq!(value.head, 'a');
}

#[test]
fn peano_values_agree_with_native_integers() -> values::Result<()> {
    for (a, b) in (0..12_u64).flat_map(|a| (0..5).map(move |b| (a, b))) {
        let (x, y) = (Peano::new(a)?, Peano::new(b)?);
        assert_eq!((&x + &y).to_u64(), a + b);
        assert_eq!((&x * &y).to_u64(), a * b);
        assert_eq!(x.diff(&y).ok().map(|d| d.to_u64()), a.checked_sub(b));
        assert_eq!(x.pow(&y)?.to_u64(), a.pow(b as u32));
        assert_eq!(x.cmp(&y), a.cmp(&b));
        let division = x.div_rem(&y).ok().map(|(q, r)| (q.to_u64(), r.to_u64()));
        assert_eq!(division, a.checked_div(b).zip(a.checked_rem(b)));
        let gcd = (1..=a.max(b)).rfind(|d| a % d == 0 && b % d == 0).unwrap_or(0);
        assert_eq!(x.gcd(&y).to_u64(), gcd);
    }
    Ok(())
}

#[test]
fn peano_values_reach_their_limit_and_refuse_past_it() -> values::Result<()> {
    let ten = Peano::new(10)?;
    assert_eq!(ten.pow(&Peano::new(6)?)?, Peano::new(Peano::LIMIT)?);
    assert!(matches!(ten.pow(&ten), Err(Error::TooLarge { .. })));
    Ok(())
}
