//! `Array`, against plain arrays and vectors. `.ci/next-solver` also runs this under a sanitizer.

mod drops;
mod layout;

use generic_array::{ArrayLength, GenericArray, arr};
use std::collections::HashSet;
use tyalg::array::{Array, HasLen, Len, WithSize, with_size};
use tyalg::shaped::prelude::{Vector, vector};
use tyalg::types::bounds::HasTypenum;
use tyalg::types::prelude::*;
use tyalg::types::{Const, Rem};
use tyalg::{prove, with_size};

/// Texts, so that a sanitizer sees each item that is lost or is dropped twice.
fn counting<N: Nat>(from: usize) -> Array<String, N> {
    Array::from_fn(|k| (from + k).to_string())
}

fn texts(numbers: impl Iterator<Item = usize>) -> Vec<String> {
    numbers.map(|k| k.to_string()).collect()
}

fn join_and_part<A: Nat, B: Nat>() {
    let (a, b) = (A::USIZE, B::USIZE);
    let whole = counting::<A>(0).concat(counting::<B>(a));
    assert_eq!(whole[..], texts(0..a + b));
    let (front, back) = whole.clone().split::<A, B>();
    assert_eq!((front.to_vec(), back.to_vec()), (texts(0..a), texts(a..a + b)));

    let (front, back) = whole.split_by(prove!(B <= A + B));
    let back: Array<_, A> = back.cast(prove!((A + B) - B == A));
    assert_eq!((front.to_vec(), back.to_vec()), (texts(0..b), texts(b..a + b)));

    let (rest, last): (Array<_, A>, _) = counting::<A>(0).push("last".into()).pop();
    assert_eq!((rest.to_vec(), &*last), (texts(0..a), "last"));

    let rows = Array::<_, A>::from_fn(|i| counting::<B>(i * b));
    assert_eq!(rows.clone().flatten()[..], texts(0..a * b));
    assert_eq!(rows.clone().flatten().unflatten::<A, B>(), rows);

    let (triples, over): (_, Array<_, Rem<A, nat!(3)>>) = counting::<A>(0).into_chunks::<nat!(3)>();
    assert_eq!(triples.flatten()[..], texts(0..a / 3 * 3));
    assert_eq!(over[..], texts(a / 3 * 3..a));
}

#[test]
fn joining_and_parting_keep_the_items_in_order() {
    join_and_part::<nat!(0), nat!(0)>();
    join_and_part::<nat!(0), nat!(7)>();
    join_and_part::<nat!(9), nat!(1)>();
    join_and_part::<nat!(10), nat!(0)>();
    join_and_part::<nat!(19), nat!(23)>();
    join_and_part::<nat!(101), nat!(9)>();
}

#[test]
fn the_lengths_of_cuts_are_inferred() {
    let (front, back) = Array::from([1, 2, 3, 4]).split_after::<nat!(1)>();
    let (middle, last) = back.pop_back();
    assert_eq!((&front[..], &middle[..], last), (&[1][..], &[2, 3][..], 4));
}

#[test]
fn a_proved_difference_makes_up_the_whole() {
    fn turned<N: Nat>(square: Array<u8, Prod<N, N>>) -> Array<u8, Prod<N, N>> {
        let fits = prove!(N <= N * N);
        let (mut row, rest) = square.split_by(fits);
        row.reverse();
        row.concat(rest).cast(fits.difference())
    }
    assert_eq!(turned::<nat!(2)>(Array::from([1, 2, 3, 4])), [2, 1, 3, 4]);
}

#[test]
fn items_go_through_in_order() {
    let pairs = counting::<nat!(12)>(0).map(|text| text.len()).zip(counting(5));
    let expected = (0..12).map(|k| (k.to_string().len(), (k + 5).to_string()));
    assert_eq!(pairs[..], Vec::from_iter(expected));
    assert_eq!(Array::from(["ab", "c"]).each_ref().map(|text| text.len()), [2, 1]);

    let mut items = counting::<nat!(12)>(0).into_iter();
    assert_eq!((items.next(), items.next_back()), (Some("0".into()), Some("11".into())));
    assert_eq!((items.len(), items.as_slice()), (10, &texts(1..11)[..]));
    assert_eq!(Vec::from_iter(items.by_ref().rev()), texts((1..11).rev()));
    assert_eq!((items.next(), items.next_back()), (None, None));
}

#[test]
fn constants_are_built_and_cut() {
    const fn framed<N: Nat>() -> Array<u8, Sum<N, nat!(2)>> {
        let start = Array::<u8, nat!(1)>::from_array([7]);
        start.concat(Array::<u8, N>::filled(0)).push(9).cast(prove!(1 + N + 1 == N + 2))
    }
    const FRAME: [u8; 13] = framed::<nat!(11)>().into_array();
    const LAST: u8 = framed::<nat!(11)>().pop_back().1;
    assert_eq!((FRAME, LAST), ([7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9], 9));
}

#[test]
fn generic_code_has_the_everyday_traits() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Key<N: Nat>(Array<u8, Sum<N, N>>);

    fn is_plain<T: Copy + Send + Sync + Unpin + std::panic::UnwindSafe>(_: T) {}
    fn check<N: Nat>() {
        let (zero, ones) = (Key::<N>::default(), Key::<N>(Array::filled(1)));
        is_plain(zero.0);
        assert!(zero < ones && zero == zero);
        assert!(HashSet::from([zero.0, ones.0]).contains(&[1, 1][..]));
        assert_eq!(format!("{:?}", ones.0), "[1, 1]");
    }
    check::<nat!(1)>();
}

#[test]
fn plain_arrays_convert_at_every_length_that_typenum_has() {
    fn round<const K: usize>() -> usize
    where
        Const<K>: HasLen,
    {
        let array: Array<(), Len<K>> = [(); K].into();
        assert_eq!(array.len(), <[(); K]>::from(array).len());
        Len::<K>::USIZE
    }
    assert_eq!([round::<0>(), round::<1024>(), round::<3600>()], [0, 1024, 3600]);
    assert_eq!([round::<4095>(), round::<1_000_000>()], [4095, 1_000_000]);
    assert_eq!(round::<{ 1 << 31 }>(), 1 << 31);

    let signature: [u16; 2420] = std::array::from_fn(|k| k as u16);
    assert_eq!(Array::<_, nat!(2420)>::from_array(signature).into_array(), signature);
}

#[test]
fn other_containers_convert() {
    fn joined<A: Nat, B: Nat>(a: Array<u8, A>, b: Array<u8, B>) -> Array<u8, Sum<A, B>>
    where
        Sum<A, B>: HasTypenum<Output: ArrayLength>,
    {
        let mut theirs = GenericArray::from(a.concat(b));
        theirs.reverse();
        Array::from_generic_array(theirs)
    }
    assert_eq!(joined(Array::from(arr![1, 2]), Array::from(vector![3])), [3, 2, 1]);
    assert_eq!(Vector::from(Array::from([1, 2])), vector![1, 2]);

    assert_eq!(Array::<u8, nat!(2)>::try_from(&[1, 2][..]).unwrap(), [1, 2]);
    let error = Array::<u8, nat!(2)>::try_from(&[1, 2, 3][..]).unwrap_err();
    assert_eq!(error.to_string(), "expected a slice of length 2, found one of 3");
}

#[test]
fn a_number_chooses_its_type() {
    struct Bytes;
    impl WithSize for Bytes {
        type Output = usize;
        fn call<N: Nat>(self) -> usize {
            size_of::<Array<u16, N>>()
        }
    }
    const WIDE: usize = 2420;
    for size in [0, 1, 16, 17, 2420, usize::MAX] {
        let expected = [0, 16, WIDE].contains(&size).then(|| 2 * size);
        assert_eq!(with_size::<list![nat!(0), nat!(16), nat!(WIDE)], _>(size, Bytes), expected);
        assert_eq!(with_size!(size, [0, 16, WIDE], N => Bytes.call::<N>()), expected);
    }
}
