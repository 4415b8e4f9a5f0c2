//! Every standard method, against the standard library's own.

use crate::{nats, same};
use tyalg::types::{Just, Nothing};
use tyalg::{int, list, nat, vect};
use tyalg_promote::promote;

#[promote]
#[allow(clippy::all, reason = "each method is used for its own sake")]
mod uses {
    use std::cmp::{Ordering, max, min};
    use std::{iter, mem};
    use tyalg::values::{AbelianGroup, EuclideanDomain, Integer, Rational, Ring, Rng};

    pub fn unsigned(a: u8, b: u8) -> ([u8; 13], [Option<u8>; 7], [u32; 3], [bool; 2]) {
        let plain = [
            a.abs_diff(b),
            a.div_ceil(b),
            a.isqrt(),
            a.saturating_add(b),
            a.saturating_sub(b),
            a.saturating_mul(b),
            a.wrapping_add(b),
            a.wrapping_sub(b),
            a.wrapping_mul(b),
            a.clamp(5, 100),
            min(a, b),
            max(a, b),
            u8::from(a < b),
        ];
        let checked = [
            a.checked_add(b),
            a.checked_sub(b),
            a.checked_mul(b),
            a.checked_div(b),
            a.checked_rem(0),
            b.checked_pow(2),
            u8::try_from(a as i32 * 2).ok(),
        ];
        (
            plain,
            checked,
            [a.ilog2(), a.count_ones(), u8::BITS],
            [b.is_power_of_two(), a.is_multiple_of(b)],
        )
    }

    pub fn signed(a: i8, b: i8) -> ([i8; 8], [u8; 2], [Option<i8>; 2], u32, [bool; 2]) {
        let plain = [
            b.abs(),
            a.signum(),
            a.div_euclid(b),
            a.rem_euclid(b),
            a.saturating_sub(b),
            a.wrapping_mul(b),
            i8::MIN,
            i8::MAX,
        ];
        (
            plain,
            [a.unsigned_abs(), a.abs_diff(b)],
            [a.checked_sub(b), i8::MIN.checked_div(-1)],
            a.count_ones(),
            [a.is_negative(), b.is_positive()],
        )
    }

    pub fn exact(a: Integer, b: Integer) -> ([Integer; 8], Option<(Integer, Integer)>, [bool; 3]) {
        let q = Rational::from(a.clone())
            .divide(&b.clone().into())
            .unwrap()
            .inverse()
            .expect("it is not zero");
        let plain = [
            a.lcm(&b),
            a.plus(&b).minus(&Integer::one()).times(&b).negate(),
            a.abs().sqrt().unwrap(),
            a.quot(&b).unwrap(),
            q.numerator().clone(),
            q.denominator().clone(),
            Integer::zero(),
            i64::try_from(&a).unwrap().gcd(&12).into(),
        ];
        (plain, a.div_rem(&b).ok(), [a.is_zero(), b.is_one(), b.sqrt().is_err()])
    }

    pub fn options(
        mut a: Option<u32>,
        b: Option<u32>,
    ) -> ([Option<u32>; 9], [u32; 5], [bool; 4], Option<(u32, u32)>) {
        let others = [
            a.map(|n| n + 1),
            a.and_then(|n| n.checked_sub(3)),
            a.and(b),
            a.or(b),
            a.or_else(|| Some(9)),
            a.filter(|n| *n > 3),
            Some(a).flatten(),
            a.is_some().then(|| 1).or(b.is_none().then_some(2)),
            a.as_ref().copied(),
        ];
        let plain = [
            a.unwrap_or(7),
            a.unwrap_or_else(|| 8),
            a.map_or(0, |n| n * 2),
            a.map_or_else(|| 1, |n| n * 3),
            a.iter().chain(&b).sum(),
        ];
        let (tests, pair) = (
            [a.is_some_and(|n| n > 3), a.is_none_or(|n| n > 3), a.take().is_some(), a.is_some()],
            b.zip(others[0]),
        );
        (others, plain, tests, pair)
    }

    pub fn orderings(a: (u8, i8), b: (u8, i8)) -> ([Ordering; 3], [bool; 8]) {
        let order = a.cmp(&b);
        let tests = [
            order.is_eq(),
            order.is_ne(),
            order.is_lt(),
            order.is_le(),
            order.is_gt(),
            order.is_ge(),
            a.eq(&b),
            a.partial_cmp(&b).ne(&Some(order)),
        ];
        (
            [
                order.reverse(),
                a.0.cmp(&b.0).then(Ordering::Less),
                a.0.cmp(&b.0).then_with(|| a.1.cmp(&b.1)),
            ],
            tests,
        )
    }

    pub fn slices(v: &[u32]) -> ([Option<u32>; 4], Vec<Vec<u32>>, [bool; 6]) {
        let items = [
            v.first().copied(),
            v.last().cloned(),
            v.get(2).copied(),
            v.split_first().zip(v.split_last()).map(|(a, b)| a.0 + b.0),
        ];
        let mut lists = vec![
            v.split_at(1).1.to_vec(),
            v[1..=2].repeat(2),
            [1, 2].map(|n| n + v[0]).to_vec(),
            Vec::from_iter(v.to_owned()),
        ];
        lists.extend(v.windows(3).chain(v.chunks(2)).map(|part| part.to_vec()));
        (
            items,
            lists,
            [
                v.is_empty(),
                v.contains(&4),
                v.starts_with(&[3, 1]),
                v.ends_with(&[1]),
                v.is_sorted(),
                (2..5).contains(&v[0]),
            ],
        )
    }

    pub fn edits(mut v: Vec<u32>) -> Vec<Vec<u32>> {
        let mut log = Vec::with_capacity(9);
        let (last, second) = (v.pop().unwrap(), v.remove(1));
        v.insert(2, last);
        v.extend_from_slice(&[second, second, 12]);
        v.rotate_left(2);
        log.push(v.clone());
        v.dedup();
        v.rotate_right(1);
        v[1..].reverse();
        log.push(v.clone());
        v.sort_by_key(|n| n % 3);
        log.push(v.clone());
        v.sort_by(|a, b| b.cmp(a));
        v.retain(|n| *n != 4);
        let mut end = v.split_off(2);
        end.sort_unstable();
        mem::swap(&mut v, &mut end);
        v.append(&mut end);
        v.truncate(4);
        log.push(mem::replace(&mut end, v.clone()));
        end.fill(0);
        log.extend([v.clone(), end]);
        v.clear();
        log.push(v);
        log
    }

    pub fn adaptors(v: &[u32]) -> Vec<Vec<u32>> {
        let mut rest = v.iter().copied().flat_map(|n| (0..n).map(move |k| n * k));
        let (first, copy) = (rest.next(), rest.clone());
        vec![
            v.iter().filter_map(|n| n.checked_sub(2)).rev().collect(),
            v.iter().zip(1..).map(|(a, b)| a * b).skip(1).step_by(2).collect(),
            v.iter().cloned().take_while(|n| *n < 5).skip_while(|n| *n > 2).collect(),
            v.iter()
                .map_while(|n| 4_u32.checked_sub(*n))
                .enumerate()
                .map(|(k, n)| k as u32 + n)
                .collect(),
            [v.to_vec(), vec![], vec![7]].into_iter().flatten().rev().collect(),
            first.into_iter().chain(rest.by_ref().take(3)).collect(),
            rest.collect(),
            copy.take(4).collect(),
            iter::once(1)
                .chain(iter::repeat(2).take(2))
                .chain(iter::repeat_n(3, 2))
                .chain(iter::empty())
                .collect(),
            iter::successors(Some(v[0]), |n| (*n < 50).then(|| n * 3)).collect(),
            (1..).flat_map(|a| (a..).step_by(2)).take(3).chain((0..=3).rev()).collect(),
            evens(v).collect(),
        ]
    }

    fn evens(v: &[u32]) -> impl Iterator<Item = u32> {
        v.iter().copied().filter(|n| n % 2 == 0)
    }

    pub fn consumers(
        v: &[i32],
    ) -> ([Option<i32>; 11], [usize; 4], [bool; 3], (Vec<i32>, Vec<i32>), (Vec<usize>, Vec<i32>))
    {
        let items = || v.iter().copied();
        let mut total = 0;
        items().for_each(|n| total += n);
        let found = [
            items().min(),
            items().max(),
            items().last(),
            items().nth(2),
            items().reduce(|a, b| a * 2 - b),
            items().find(|n| *n < 0),
            items().find_map(|n| (n > 3).then_some(n * 2)),
            items().min_by_key(|n| n.abs()),
            items().max_by_key(|n| n.abs()),
            items().max_by(|a, b| b.cmp(a)),
            Some(total + items().product::<i32>()),
        ];
        let counts = [
            items().count(),
            items().len(),
            items().position(|n| n == 4).unwrap_or(9),
            (2..v.len()).len(),
        ];
        (
            found,
            counts,
            [items().any(|n| n > 3), items().all(|n| n > -9), items().eq([1])],
            items().partition(|n| *n > 0),
            items().enumerate().unzip(),
        )
    }
}

#[test]
fn numbers_options_and_orderings() {
    use uses::*;
    same! {
        Unsigned<nat!(200), nat!(64)> => unsigned(200, 64);
        Unsigned<nat!(3), nat!(7)> => unsigned(3, 7);
        Signed<int!(-128), int!(5)> => signed(-128, 5);
        Signed<int!(17), int!(-5)> => signed(17, -5);
        Exact<int!(-30), int!(-8)> => exact((-30).into(), (-8).into());
        Options<Just<nat!(5)>, Nothing> => options(Some(5), None);
        Options<Just<nat!(2)>, Just<nat!(1)>> => options(Some(2), Some(1));
        Options<Nothing, Just<nat!(1)>> => options(None, Some(1));
        Orderings<(nat!(1), int!(-1)), (nat!(1), int!(-2))> => orderings((1, -1), (1, -2));
        Orderings<(nat!(0), int!(1)), (nat!(1), int!(1))> => orderings((0, 1), (1, 1));
    }
}

#[test]
fn lists_and_iterators() {
    use uses::*;
    same! {
        Slices<nats![3, 1, 4, 1, 5]> => slices(&[3, 1, 4, 1, 5]);
        Edits<nats![3, 1, 4, 1, 5]> => edits(vec![3, 1, 4, 1, 5]);
        Adaptors<nats![3, 1, 4, 0, 5]> => adaptors(&[3, 1, 4, 0, 5]);
        Consumers<vect![-4, 1, 4, -1, 2]> => consumers(&[-4, 1, 4, -1, 2]);
        Consumers<list![]> => consumers(&[]);
    }
}
