//! Bounds on computed types.

use generic_array::{ArrayLength, GenericArray};
use tyalg::promoted::value;
use tyalg::types::bounds::{CanAdd, CanSubtract, HasTypenum};
use tyalg::types::prelude::*;
use tyalg::types::{ToPeano, ToTypenum};
use tyalg_promote::promote;

#[promote]
mod sizes {
    pub fn gap(high: usize, low: usize) -> usize {
        high - low
    }
    pub fn double(n: usize) -> usize {
        2 * n
    }
    pub fn share(a: i64, b: i64) -> i64 {
        a / b
    }
    pub fn divides(a: usize, b: usize) -> bool {
        b / a * a == b
    }
}
use sizes::*;

type One = nat!(1);

#[test]
fn any_argument_may_be_computed() {
    fn gaps<A: Nat, B: Nat>() -> [usize; 5]
    where
        Sum<A, One>: CanGap<B> + CanDouble,
        Prod<nat!(2), A>: CanGap<Sum<nat!(12), B>>,
        nat!(64): CanGap<Sum<A, B>>,
        Double<A>: CanGap<Max<A, B>>,
    {
        [
            Gap::<Sum<A, One>, B>::USIZE,
            Double::<Sum<A, One>>::USIZE,
            Gap::<Prod<nat!(2), A>, Sum<nat!(12), B>>::USIZE,
            Gap::<nat!(64), Sum<A, B>>::USIZE,
            Gap::<Double<A>, Max<A, B>>::USIZE,
        ]
    }
    fn shared<A: Int>() -> i128
    where
        Sum<A, A>: CanShare<A>,
    {
        Share::<Sum<A, A>, A>::I128
    }
    assert_eq!((gaps::<nat!(20), nat!(3)>(), shared::<int!(-4)>()), ([18, 42, 25, 41, 20], 2));
}

#[test]
fn a_chain_takes_one_bound_a_call() {
    fn chain<A, B, X: Nat>() -> usize
    where
        A: CanGap<B>,
        Sum<Gap<A, B>, One>: CanGap<B, Output = X>,
        Prod<nat!(2), X>: CanGap<B>,
    {
        Gap::<Prod<nat!(2), X>, B>::USIZE
    }
    fn passed_on<A, B, X: Nat>() -> usize
    where
        A: CanGap<B>,
        Sum<Gap<A, B>, One>: CanGap<B, Output = X>,
        Prod<nat!(2), X>: CanGap<B>,
    {
        chain::<A, B, _>()
    }
    assert_eq!(passed_on::<nat!(20), nat!(3), _>(), gap(2 * gap(gap(20, 3) + 1, 3), 3));
}

#[test]
fn a_result_that_is_no_number_is_named_or_read() {
    fn answers<A, B: Nat, R: Bool>() -> [bool; 2]
    where
        A: Nat + CanDivides<Sum<B, One>, Output = R>,
    {
        [R::BOOL, value::<DividesFn, (A, Sum<B, One>)>()]
    }
    assert_eq!(answers::<nat!(4), nat!(7), _>(), [true; 2]);
    assert_eq!(answers::<nat!(4), nat!(8), _>(), [false; 2]);
}

#[test]
fn output_is_the_alias() {
    fn named<A: CanGap<B, Output = C>, B, C: Nat>(result: Gap<A, B>) -> (C, A::Output) {
        (result, result)
    }
    fn added<A: Nat + CanAdd<B, Output = C>, B, C: Nat>(result: Sum<A, B>) -> C {
        result
    }
    assert_eq!(named::<nat!(5), nat!(2), _>(Default::default()).0.to_string(), "3");
    assert_eq!(added::<nat!(5), nat!(2), _>(Default::default()).to_string(), "7");
    assert_type_eq!(Gap, GapFn);
}

#[test]
fn the_librarys_bounds_compose() {
    fn lengths<A: Nat, B: Nat>() -> [usize; 3]
    where
        Sum<A, B>: HasTypenum<Output: ArrayLength>,
        Prod<nat!(3), A>: HasTypenum<Output: ArrayLength>,
        Sum<A, One>: CanSubtract<B>,
        Sum<B, B>: tyalg::shaped::Dim,
    {
        [
            size_of::<GenericArray<u8, ToTypenum<Sum<A, B>>>>(),
            size_of::<GenericArray<u8, ToTypenum<Prod<nat!(3), A>>>>(),
            Diff::<Sum<A, One>, B>::USIZE,
        ]
    }
    fn unary<N: Nat>() -> usize {
        ToPeano::<Sum<N, One>>::USIZE
    }
    fn never_zero<N: Nat>() -> usize {
        Quot::<N, Sum<nat!(10), N>>::USIZE
    }
    assert_eq!(lengths::<nat!(2000), nat!(420)>(), [2420, 6000, 1581]);
    assert_eq!((unary::<nat!(4)>(), never_zero::<nat!(4)>()), (5, 0));
}
