//! Long vectors, and bits. Each changes its form inside a computation, and nobody may see that.

use crate::{nats, same};
use tyalg::types::prelude::*;
use tyalg::values::Integer;
use tyalg_promote::promote;

#[promote]
mod vectors {
    pub fn squares(n: usize) -> Vec<usize> {
        let mut squares = vec![];
        for k in 0..n {
            squares.push(k * k);
        }
        squares
    }

    pub fn total(v: &[usize]) -> usize {
        v.iter().sum()
    }

    pub fn largest<T: Ord + Copy>(v: &[T]) -> Option<T> {
        v.iter().copied().max()
    }

    fn scrambled(n: usize) -> Vec<usize> {
        (0..n).map(|k| k * 37 % 101).collect()
    }

    pub fn edited(n: usize) -> Vec<Vec<usize>> {
        let (mut v, mut log) = (scrambled(n), vec![]);
        v[n - 1] = 7;
        v.swap(0, n / 2);
        v.insert(n / 3, 8);
        v.insert(0, 9);
        log.push(vec![v.remove(n / 2), v.remove(0), v.pop().unwrap(), v.len()]);
        v.rotate_left(n / 4);
        v[1..n / 2].reverse();
        log.push(v.split_off(n - 3));
        v.extend_from_slice(&[1, 2]);
        log.push(v.clone());
        v.sort();
        v.dedup();
        log.push(v);
        log
    }

    pub fn read(n: usize) -> ([bool; 4], [Option<usize>; 3], usize) {
        let (a, mut b) = (scrambled(n), scrambled(n));
        let is_same = a == b;
        b[n - 2] += 1;
        let ends = if let [first, .., before, last] = a[..] { first + before * last } else { 0 };
        let found = [a.last().copied(), a.get(n).copied(), a.iter().rev().nth(11).copied()];
        let rows: Vec<Vec<usize>> = a.chunks(3).map(|chunk| chunk.to_vec()).collect();
        ([is_same, a < b, a[..2] == [0, 37], rows.concat() == a], found, ends)
    }

    #[derive(Debug)]
    pub struct Holder {
        pub rows: Option<(Vec<Vec<u8>>, u8)>,
    }

    pub fn held(n: usize) -> Holder {
        let mut rows = vec![vec![0; n]; 2];
        rows[1][n - 1] = 6 ^ 35;
        Holder { rows: Some((rows, 200 | 7)) }
    }

    pub fn zeros(n: usize) -> Vec<u8> {
        vec![0; n]
    }
}
use vectors::*;

#[test]
fn every_edit_agrees_on_either_side_of_each_change_of_form() {
    same! {
        Edited<nat!(9)> => edited(9);
        Edited<nat!(11)> => edited(11);
        Edited<nat!(130)> => edited(130);
        Read<nat!(10)> => read(10);
        Read<nat!(140)> => read(140);
        Held<nat!(12)> => held(12);
    }
}

#[test]
fn a_result_of_ordinary_length_is_a_list() {
    assert_type_eq!(Squares<nat!(12)>, nats![0, 1, 4, 9, 16, 25, 36, 49, 64, 81, 100, 121]);
    assert_type_eq!(Squares<nat!(0)>, list![]);
    assert_type_eq!(Zeros<nat!(50)>, tyalg::types::Repeat<nat!(0), nat!(50)>);
    fn count<N: Nat>() -> usize {
        <Length<Zeros<N>>>::USIZE
    }
    assert_eq!(count::<nat!(300)>(), 300);
}

#[test]
fn a_long_result_is_shown_reified_indexed_and_passed_on() {
    type Long = Squares<nat!(150)>;
    same! {
        Long => squares(150);
        Total<Long> => total(&squares(150));
        Largest<Long> => largest(&squares(150));
    }
    assert_type_eq!((Length<Long>, Nth<Long, nat!(149)>), (nat!(150), nat!(22_201)));
    let expected = Vec::from_iter(squares(150).into_iter().map(Integer::from));
    assert_eq!(<Long as Reify<Vec<Integer>>>::reify(), expected);
}

#[test]
fn a_function_with_no_bound_returns_a_list_of_any_length() {
    type Long = Zeros<nat!(1_000_000)>;
    assert_type_eq!((Length<Long>, Nth<Long, nat!(999_999)>), (nat!(1_000_000), nat!(0)));
    same! { Zeros<nat!(5000)> => zeros(5000); }
}

#[promote]
fn mixed(seed: u64, k: u32) -> (u64, [u64; 5], [u8; 3], i16, bool) {
    let mut x = seed;
    for _ in 0..3 {
        x ^= x << 13;
        x ^= x >> 7;
        x ^= x << 17;
    }
    let words = [x >> k, x << k, (x | 1) % 1000, x & seed, (x ^ (x | 1)) + (x & 1)];
    let byte = x as u8 | 3;
    (x, words, [byte << (k % 8), byte >> (k % 8), !byte], x as i16 ^ -2, x ^ 1 > x)
}

#[test]
fn bits_agree_in_either_base() {
    same! {
        Mixed<nat!(88_172_645_463_325_252), nat!(63)> => mixed(88_172_645_463_325_252, 63);
        Mixed<nat!(1), nat!(4)> => mixed(1, 4);
        Mixed<nat!(7), nat!(0)> => mixed(7, 0);
        Mixed<nat!(0), nat!(9)> => mixed(0, 9);
    }
}

/// Each sum has an operand that a bit operation has left in base sixteen.
#[promote]
fn carried(a: u64, b: u64) -> (u64, u32, u16, u8, u128, usize, i8) {
    let (x, y) = (a ^ 0x10, b | 0x100);
    let sum = x.wrapping_add(y);
    let narrow = (x as u32).wrapping_add(b as u32);
    let byte = 200_u8.wrapping_add(y as u8);
    let wide = (x as u128).wrapping_add(y as u128);
    (sum, narrow, sum as u16, byte, wide, (narrow ^ 1) as usize, (x as i8).wrapping_add(y as i8))
}

#[test]
fn wrapping_sums_and_casts_of_bits() {
    macro_rules! each {
        ($($a:tt $b:tt,)+) => { same! { $(Carried<nat!($a), nat!($b)> => carried($a, $b);)+ } };
    }
    each! {
        0 0, 16 0, 255 65_535, 0xffff_ffef 1, 0xffff_ffff_ffff_ffef 0xffff_ffff_ffff_ffff,
        0xffff_ffff_ffff_feef 1, 0x1_0000_0010 0x0123_4567_89ab_cdef,
    }
}
