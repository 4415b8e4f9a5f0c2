//! Programs that a macro which guessed would misread. Those that must be refused instead are in
//! `ui-tests/fail/promote_guesses.rs`.
#![allow(clippy::all, unused, nonstandard_style, reason = "the code is odd on purpose")]

use crate::{nats, same};
use std::cmp::min;
use tyalg::types::{B, G, R, W};
use tyalg::values::{Classic, Cube};
use tyalg::{int, nat};
use tyalg_promote::promote;

macro_rules! with_fragments {
    ($k:expr, $p:pat, $t:ty) => {
        #[promote]
        fn scaled(x: u32) -> (u32, u32, u32) {
            (x * $k, if let n @ $p = x { n } else { 0 }, (x + 250) as $t as u32)
        }

        #[promote]
        mod with_a_skip {
            const FACTOR: u32 = 2 * $k;
            #[promote(skip)]
            pub fn other(x: u32) -> u32 {
                x * $k
            }
            pub fn sixfold(x: u32) -> u32 {
                x * FACTOR
            }
        }
    };
}
with_fragments!(1 + 2, 1 | 10, u8);

#[test]
fn what_a_macro_puts_in_keeps_its_meaning() {
    assert_eq!(scaled(10), (30, 10, 4));
    assert_eq!((with_a_skip::sixfold(10), with_a_skip::other(10)), (60, 30));
    same! {
        Scaled<nat!(10)> => scaled(10);
        with_a_skip::Sixfold<nat!(10)> => 60;
    }
}

#[promote]
fn imported_outside(a: u8) -> u8 {
    min(a, 3)
}

#[promote]
mod names {
    use std::cmp::max as min;

    type Word = u32;
    const limit: u32 = 5;

    fn r#loop(r#n: u32) -> u32 {
        n + 1
    }

    fn max(a: u32, b: u32) -> u32 {
        a + b
    }

    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    struct Backwards(u32);

    impl Backwards {
        fn max(self, other: Self) -> Self {
            if self < other { self } else { other }
        }
    }

    pub fn functions(a: u32) -> [u32; 5] {
        let inner = {
            fn max(a: u32, b: u32) -> u32 {
                a * b
            }
            max(a, 4) + self::max(a, 1)
        };
        [min(a, 4), max(a, 4), inner, r#loop(a), Backwards(a).max(Backwards(9)).0]
    }

    pub fn aliases(a: u8) -> (u32, u32) {
        let outer = !(a as Word);
        {
            type Word = u8;
            (outer, !(a as Word) as u32)
        }
    }

    pub fn constants(x: u32) -> u32 {
        match x {
            limit => 1,
            other => other,
        }
    }
}

#[test]
fn names_mean_what_they_do_to_the_compiler() {
    use names::*;
    same! {
        ImportedOutside<nat!(7)> => imported_outside(7);
        Functions<nat!(3)> => functions(3);
        Aliases<nat!(1)> => aliases(1);
        Constants<nat!(7)> => constants(7);
        Constants<nat!(5)> => constants(5);
    }
}

#[promote]
mod places {
    fn fill(out: &mut Vec<u32>, n: u32) {
        (0..n).for_each(move |k| out.push(k));
    }

    fn next(n: &mut usize) -> usize {
        *n += 1;
        *n
    }

    fn first(items: &mut impl Iterator<Item = u32>) -> Option<u32> {
        items.next()
    }

    pub fn moved(n: u32) -> Vec<u32> {
        let mut v = vec![];
        fill(&mut v, n);
        v
    }

    pub fn copied(mut n: u32) -> (Vec<u32>, Vec<u32>, u32) {
        let add = move |k: u32| {
            n += k;
            n
        };
        ((0..3).map(add).collect(), (0..3).map(add).collect(), n)
    }

    pub fn indexed_once(mut v: Vec<usize>) -> (Vec<usize>, usize) {
        let mut k = 0;
        let item = &mut v[next(&mut k)];
        k += 1;
        *item += 10;
        v[next(&mut k) - 1] = next(&mut k) - 1;
        (v, k)
    }

    pub fn lent(n: u32) -> (Option<u32>, Vec<u32>) {
        let mut items = (0..n).map(|k| k * k);
        (first(&mut items), items.collect())
    }
}

#[test]
fn a_reference_is_a_place_and_a_copy_has_its_own_state() {
    use places::*;
    same! {
        Moved<nat!(3)> => moved(3);
        Copied<nat!(1)> => copied(1);
        IndexedOnce<nats![1, 2, 3, 4]> => indexed_once(vec![1, 2, 3, 4]);
        Lent<nat!(4)> => lent(4);
    }
}

#[promote]
fn reversed(x: u32) -> [Vec<u32>; 3] {
    let (mut a, mut b, mut c) = (0, 0, 0);
    let stored = (0..x).map(|k| {
        a += k;
        a
    });
    let filtered = (0..x).filter(|k| {
        b += k;
        b % 2 == 1
    });
    let flattened = (0..x).flat_map(|k| {
        c += k;
        [c, k]
    });
    [
        stored.rev().collect(),
        filtered.chain(7..9).rev().collect(),
        flattened.rev().take(5).collect(),
    ]
}

#[promote]
fn last_quotient(n: u32) -> Option<u32> {
    (0..n).map(|k| 12 / k).enumerate().map(|pair| pair.1).rev().next()
}

#[test]
fn rev_runs_the_whole_chain_from_its_end() {
    same! {
        Reversed<nat!(4)> => reversed(4);
        LastQuotient<nat!(4)> => last_quotient(4);
    }
}

#[promote]
fn narrowed(a: u8, b: i8) -> (u8, u16, i8) {
    (a as u8, a as u16, b as i8)
}

#[test]
fn a_cast_wraps_a_number_that_was_too_wide() {
    same! { Narrowed<nat!(65_836), int!(200)> => (65_836_u32 as u8, 65_836_u32 as u16, 200_u8 as i8); }
}

#[promote]
fn poses(cube: Cube<Classic>) -> usize {
    let mut poses = cube.orientations();
    poses.sort();
    poses.dedup();
    poses.len()
}

#[promote]
fn has_key<K: PartialEq>(entry: (K, u8), key: K) -> bool {
    entry.0 == key
}

#[promote]
fn never_used(n: u64) -> u64 {
    let mut all = [n, 9, 8, 7, 6, 5, 4, 3, 2, 1, n, 11, 12, 13, 14, 15, 16, 17, 18, 19];
    all.sort();
    loop {
        all[0] = 3_u64.pow(4_000_000) + all[1];
    }
}

#[test]
fn checking_a_definition_does_not_run_it() {
    use Classic as C;
    same! {
        Poses<tyalg::types::Cube<B, G, W, G, B, R>> => poses(Cube([C::B, C::G, C::W, C::G, C::B, C::R]));
        HasKey<(nat!(4), nat!(9)), nat!(4)> => has_key((4, 9), 4);
    }
}

#[promote]
mod indexed {
    use std::collections::{BTreeMap, HashMap};

    struct Grid(Vec<Vec<u8>>);

    impl std::ops::Index<(usize, usize)> for Grid {
        type Output = Vec<u8>;
        fn index(&self, (row, column): (usize, usize)) -> &Vec<u8> {
            &self.0[2 * row + column]
        }
    }

    pub fn lengths(k: u64) -> (usize, usize, usize) {
        let by_number = BTreeMap::from([(3, vec![1_u8, 2])]);
        let by_name = HashMap::from([("a".to_string(), "wxyz")]);
        let grid = Grid(vec![vec![], vec![7]]);
        (by_number[&k].len(), by_name["a"][1..].len(), grid[(0, grid[(0, 1)].len())].len())
    }
}

#[test]
fn a_receiver_may_have_any_kind_of_index() {
    same! { indexed::Lengths<nat!(3)> => indexed::lengths(3); }
}

#[promote]
#[cfg_attr(any(), not_a_macro)]
mod beside {
    pub struct Guard(pub u8);

    impl Guard {
        pub fn new() -> Self {
            Self(0)
        }
    }

    impl Drop for Guard {
        fn drop(&mut self) {}
    }

    #[cfg_attr(any(), tracing::instrument)]
    pub fn next(a: u8) -> u8 {
        a + 1
    }
}

#[test]
fn what_no_type_depends_on_is_not_refused() {
    same! { beside::Next<nat!(1)> => beside::next(1); }
}

macro_rules! homonyms {
    ($given:ident, $label:lifetime) => {
        #[promote]
        fn successor($given: u32, x: u32) -> String {
            $label: loop {
                'outer: loop {
                    break 'outer;
                }
                break format!("{x}{}", x.pow(2));
            }
        }
    };
}
homonyms!(x, 'outer);

#[test]
fn a_macro_may_put_in_a_name_that_it_has_itself() {
    assert_eq!(tyalg::types::show::<Successor<nat!(1), nat!(3)>>(), successor(1, 3));
}
