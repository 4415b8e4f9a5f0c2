//! Promoted functions among the rest of the library, and in generic code.

use crate::nats;
use tyalg::prelude::*;
use tyalg_promote::promote;

#[promote]
fn half_up(n: usize) -> usize {
    n / 2 + n % 2
}

#[promote]
fn shift(total: usize, digit: usize) -> usize {
    10 * total + digit
}

#[promote]
fn is_small(n: usize) -> bool {
    n < 3
}

#[promote]
fn digits(mut n: usize) -> Vec<usize> {
    let mut digits = Vec::new();
    while n > 0 {
        digits.insert(0, n % 10);
        n /= 10;
    }
    digits
}

#[promote]
fn gap(high: usize, low: usize) -> usize {
    high - low
}

assert_type_eq!(Map<HalfUp, nats![1, 4, 5]>, nats![1, 2, 3]);
assert_type_eq!(Fold<Shift, nat!(0), Filter<IsSmall, Digits<nat!(91_827)>>>, nat!(12));
assert_type_eq!(Map<Partial<GapFn, nat!(9)>, nats![1, 4]>, nats![8, 5]);
assert_type_eq!(Contains<Digits<nat!(1450)>, nat!(5)>, True);

#[test]
fn generic_code_needs_one_bound_at_most() {
    fn total<A: Nat, B: Nat>() -> (usize, bool) {
        (<Sum<HalfUp<Shift<A, B>>, A>>::USIZE, IsSmall::<A>::BOOL)
    }
    fn partial<A: CanGap<B>, B>() -> usize {
        <Prod<Gap<A, B>, nat!(2)>>::USIZE
    }
    fn length<N: CanDigits>() -> usize {
        <Length<Digits<N>>>::USIZE
    }
    assert_eq!(
        (total::<nat!(2), nat!(3)>(), partial::<nat!(7), nat!(3)>(), length::<nat!(1450)>()),
        ((14, true), 8, 4)
    );
    assert_eq!(Matrix::<i32, HalfUp<nat!(5)>, Gap<nat!(9), nat!(7)>>::zero().shape(), (3, 2));
}

#[promote]
mod peano {
    #[derive(Clone, Debug, PartialEq)]
    pub enum Count {
        Nought,
        More(Box<Count>),
    }

    #[derive(Debug, PartialEq)]
    pub struct Tagged<T>(pub T, pub Vec<Option<(u8, i8)>>);

    pub fn counts(n: u8) -> Vec<Count> {
        (0..n)
            .map(|k| (0..k % 2).fold(Count::Nought, |count, _| Count::More(count.into())))
            .collect()
    }

    pub fn tag(flag: bool) -> Tagged<bool> {
        Tagged(flag, vec![None, Some((1, -1))])
    }
}

#[test]
fn promoted_enums_are_ordinary_types() {
    use peano::count::{More, Nought};
    type Three = peano::Counts<nat!(3)>;
    assert_type_eq!(Three, list![Nought, More<Nought>, Nought]);
    assert_type_eq!((Dedup<Three>, Length<Three>), (list![Nought, More<Nought>], nat!(3)));
    assert_type_eq!(
        (Contains<Three, More<More<Nought>>>, IsLess<Nought, More<Nought>>),
        (False, True)
    );
    assert_eq!(<Three as Reify<Vec<peano::Count>>>::reify(), peano::counts(3));
    assert_eq!(<peano::Tag<True> as Reify<peano::Tagged<bool>>>::reify(), peano::tag(true));
    assert_eq!(show::<Three>(), "[Nought, More(Nought), Nought]");
}
