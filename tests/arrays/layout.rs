//! An `Array` is laid out as a plain array is.

use std::alloc::Layout;
use tyalg::array::Array;
use tyalg::types::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(64))]
struct Aligned(u8);

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(32))]
struct Empty;

fn check<T: Copy + PartialEq, N: Nat>(item: impl Fn(usize) -> T) {
    assert_eq!(Layout::new::<Array<T, N>>(), Layout::array::<T>(N::USIZE).unwrap());
    let array = Array::<T, N>::from_fn(&item).push(item(N::USIZE)).pop::<N>().0;
    assert!(array.as_ptr().is_aligned() && array.len() == N::USIZE);
    assert!(array.into_iter().eq((0..N::USIZE).map(item)));
}

fn check_items<N: Nat>() {
    check::<_, N>(|k| k as u8);
    check::<_, N>(|k| (k as u8, k as u32));
    check::<_, N>(|k| [k as u8; 3]);
    check::<_, N>(|k| Aligned(k as u8));
    check::<_, N>(|_| Empty);
    check::<_, N>(|_| ());
}

#[test]
fn odd_items_have_their_places() {
    check_items::<nat!(0)>();
    check_items::<nat!(1)>();
    check_items::<nat!(10)>();
    check_items::<nat!(37)>();
    check_items::<nat!(100)>();
    check_items::<nat!(209)>();
}

#[test]
fn long_arrays_have_their_sizes() {
    assert_eq!(size_of::<Array<u16, nat!(1_000_000)>>(), 2_000_000);
    assert_eq!(size_of::<Array<u8, nat!(1_999_999_999)>>(), 1_999_999_999);
    assert_eq!(Array::<(), nat!(usize::MAX)>::LEN, usize::MAX);
}
