//! Results whose kind generic code knows.

use std::fmt::Debug;
use std::hash::Hash;
use tyalg::types::prelude::*;
use tyalg::types::{
    Abs, B, BitwiseAnd, BitwiseOr, BitwiseXor, CeilQuot, Cond, Cube, G, Head, IndexOf, Less, Log2,
    R, Range, Repeat, SaturatingDiff, ShiftLeft, ShiftRight, Skip, Tail, Take, bounds,
};
use tyalg::{complex, expr, ideal, mat, modulo, peano, poly, quaternion};

#[test]
fn numbers_need_no_bound() {
    fn naturals<M: Nat, N: Nat>() -> [usize; 6] {
        [
            <Sum<Cond<IsLess<M, N>, N, M>, Min<M, N>>>::USIZE,
            <Max<Prod<M, M>, Abs<N>>>::USIZE,
            <SaturatingDiff<M, N>>::USIZE,
            <CeilQuot<N, M>>::USIZE,
            <ShiftRight<ShiftLeft<N, M>, nat!(2)>>::USIZE,
            <BitwiseXor<BitwiseOr<M, N>, BitwiseAnd<M, N>>>::USIZE,
        ]
    }
    fn distance<M: Int, N: Int>() -> i128 {
        <Abs<Diff<Min<M, N>, Max<M, N>>>>::I128
    }
    fn width<N: Nat + bounds::HasLog2>() -> usize {
        <Sum<Log2<N>, nat!(1)>>::USIZE
    }
    assert_eq!(naturals::<nat!(5), nat!(12)>(), [17, 25, 0, 3, 96, 9]);
    assert_eq!((distance::<int!(-5), int!(12)>(), width::<nat!(1024)>()), (17, 11));
}

#[test]
fn lists_need_no_bound() {
    fn lengths<L: List, N: Nat>() -> [usize; 3] {
        [
            <Length<Concat<Take<L, N>, Repeat<L, N>>>>::USIZE,
            <Length<Skip<L, N>>>::USIZE,
            <Length<Range<N, Length<L>>>>::USIZE,
        ]
    }
    struct Opaque;
    assert_eq!(lengths::<list![Opaque, u8, Vec<u8>], nat!(2)>(), [4, 1, 1]);
    assert_type_eq!(Take<list![Opaque], nat!(1_000_000_000)>, list![Opaque]);
    assert_type_eq!(Head<Tail<list![u8, Opaque]>>, Opaque);
    assert_type_eq!(IndexOf<Range<nat!(10), nat!(60)>, nat!(59)>, nat!(49));
}

#[test]
fn every_value_has_the_derived_traits() {
    fn ordinary<T: Copy + Debug + Default + Ord + Hash>() -> bool {
        T::default().cmp(&T::default()).is_eq() && size_of::<T>() == 0
    }
    macro_rules! all {
        ($($type:ty),+) => { $(assert!(ordinary::<$type>());)+ };
    }
    all!(
        nat!(7),
        nat!(70),
        int!(-7),
        ratio!(1 / 2),
        peano!(0),
        peano!(2),
        modulo!(1, 7),
        complex!(1, 2)
    );
    all!(quaternion!(1, 2, 3, 4), poly![1, 2], mat![[1]], ideal![4], expr!(-x + i * 2 ^ 3 / y - 1));
    all!(True, Less, Nothing, Just<R>, list![R, nat!(1)], (R, True), Cube<R, G, B, R, G, B>);
}
