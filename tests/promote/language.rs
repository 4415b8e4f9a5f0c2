//! Values, control and operators.

use crate::{nats, same};
use tyalg::types::{B, Cube, False, G, Just, Nothing, R, True, W};
use tyalg::values::{self, Classic, Rational};
use tyalg::{assert_type_eq, int, list, nat, palette, ratio, vect};
use tyalg_promote::promote;

#[promote]
mod control {
    pub fn triangle(n: u64) -> u64 {
        let mut total = 0;
        for k in 1..=n {
            total += k;
        }
        total
    }

    pub fn factorial(n: u128) -> u128 {
        match n {
            0 | 1 => 1,
            _ => n * factorial(n - 1),
        }
    }

    pub fn fibonacci(n: u32) -> u64 {
        if n < 2 { n.into() } else { fibonacci(n - 1) + fibonacci(n - 2) }
    }

    /// Its recursive call stands inside several branches and a loop.
    pub fn buried(n: u32) -> u32 {
        if n == 0 {
            return 0;
        }
        let parity = if n % 2 == 1 { n / 2 + 1 } else { n / 2 };
        match Some(parity) {
            Some(p) if p + 1 > 0 => {
                (0..2).filter(|k| k + 1 == 1).map(|k| k + buried(n - 1) + 1).sum()
            }
            _ => unreachable!(),
        }
    }

    pub fn is_even(n: u32) -> bool {
        n == 0 || is_odd(n - 1)
    }

    fn is_odd(n: u32) -> bool {
        n != 0 && is_even(n - 1)
    }

    pub fn first_pair(items: &[u32], sum: u32) -> Option<(usize, usize)> {
        let mut found = None;
        'outer: for (i, a) in items.iter().enumerate() {
            for (j, b) in items.iter().enumerate() {
                if j >= i {
                    continue 'outer;
                } else if a + b == sum {
                    found = Some((j, i));
                    break 'outer;
                }
            }
        }
        found
    }

    pub fn halvings(mut n: i32) -> (i32, u8) {
        let mut count = 0;
        let odd = loop {
            let [0, half] = [n % 2, n / 2] else { break n };
            (n, count) = (half, count + 1);
        };
        (odd, 'named: {
            if count > 2 {
                break 'named 2;
            }
            count
        })
    }

    pub fn spread(items: &[i8]) -> Option<i8> {
        fn ends(items: &[i8]) -> Option<[i8; 2]> {
            const NONE: Option<[i8; 2]> = None;
            match *items {
                [first, .., last] if first <= last => Some([first, last]),
                [only] | [only, _] | [.., only, -9..=-1] => Some([only; 2]),
                _ => NONE,
            }
        }
        let [low, high] = ends(items)?;
        Some(high - low + low)
    }

    pub fn closures(mut n: u32) -> (u32, u32, u32) {
        let early = move |k: u32| k + n;
        n += 10;
        let mut calls = 0;
        let mut counted = |k: u32| {
            calls += 1;
            if k > 5 {
                return k;
            }
            k + n
        };
        (early(1), twice(&mut counted, 1), calls)
    }

    fn twice(f: &mut impl FnMut(u32) -> u32, x: u32) -> u32 {
        let once = f(x);
        f(once)
    }

    pub fn quicksort(mut items: Vec<i32>) -> Vec<i32> {
        sort_in_place(&mut items);
        items
    }

    fn sort_in_place(items: &mut [i32]) {
        let Some(&pivot) = items.last() else { return };
        let mut split = 0;
        for k in 0..items.len() {
            if items[k] <= pivot {
                items.swap(k, split);
                split += 1;
            }
        }
        sort_in_place(&mut items[..split - 1]);
        sort_in_place(&mut items[split..]);
    }

    pub fn primes(limit: usize) -> Vec<usize> {
        let mut is_prime = vec![true; limit];
        for n in 2..limit {
            let mut multiple = n * n;
            while is_prime[n] && multiple < limit {
                is_prime[multiple] = false;
                multiple += n;
            }
        }
        (2..limit).filter(|&n| is_prime[n]).collect()
    }

    /// More variables are live than code has parameters.
    pub fn crowd(n: u32) -> [u32; 11] {
        let [mut a, mut b, mut c, mut d, mut e, mut f, mut g, mut h, mut i, mut j, mut k] = [n; 11];
        while a < 40 {
            if (a + k) % 3 == 1 {
                (a, b, c, d, e, f) = (b + 7, c + 1, d + 2, e + 3, f + 4, g + 5);
            } else {
                (g, h, i, j, k, a) = (h + 1, i + 2, j + 3, k + 4, a + 1, a + 2);
            }
        }
        [a, b, c, d, e, f, g, h, i, j, k]
    }
}

assert_type_eq!(control::Triangle<nat!(10_000)>, nat!(50_005_000));
assert_type_eq!(control::IsEven<nat!(1001)>, False);

#[test]
fn loops_branches_and_recursion() {
    use control::*;
    same! {
        Factorial<nat!(30)> => factorial(30);
        Fibonacci<nat!(30)> => fibonacci(30);
        Buried<nat!(30)> => buried(30);
        FirstPair<nats![5, 1, 4, 3], nat!(7)> => first_pair(&[5, 1, 4, 3], 7);
        FirstPair<nats![5, 1], nat!(7)> => first_pair(&[5, 1], 7);
        (Halvings<int!(-40)>, Halvings<int!(6)>) => (halvings(-40), halvings(6));
        (Spread<vect![1, 9, 4]>, Spread<vect![5, 2]>, Spread<vect![7, 3, -2]>, Spread<vect![7, 3, 2]>) =>
            (spread(&[1, 9, 4]), spread(&[5, 2]), spread(&[7, 3, -2]), spread(&[7, 3, 2]));
        Closures<nat!(2)> => closures(2);
        Quicksort<vect![3, -1, 4, 1, -5, 9, 2]> => quicksort(vec![3, -1, 4, 1, -5, 9, 2]);
        Primes<nat!(100)> => primes(100);
        Crowd<nat!(2)> => crowd(2);
    }
}

palette!(Metal: Gold, Silver, Tin);

#[promote]
mod data {
    use super::Metal;
    use std::cmp::Ordering;
    use std::ops::{Add, Mul};
    use tyalg::values::{Classic, Cube, EuclideanDomain, Integer, Rational, Ring};

    pub const ORIGIN: Point = Point { x: 0, y: 0 };
    type Path = Vec<Point>;

    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub struct Point {
        pub x: i32,
        pub y: i32,
    }

    #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
    pub enum Move {
        Stay = 7,
        North = 2,
        East,
    }

    #[derive(Clone, Debug, PartialEq, PartialOrd)]
    pub enum Chain<T> {
        End,
        Link { item: T, rest: Box<Chain<T>> },
    }

    impl Point {
        fn step(&mut self, way: Move) {
            use Move::*;
            match way {
                North => self.y += 1,
                East => *self = Self { x: self.x + 1, ..*self },
                Stay => {}
            }
        }

        #[promote(skip)]
        #[expect(dead_code, reason = "it is there to be skipped")]
        fn length(self) -> f64 {
            f64::from(self.x).hypot(self.y.into())
        }
    }

    impl<T: Clone> Chain<T> {
        fn of(items: &[T]) -> Self {
            items.iter().rev().fold(Self::End, |rest, item| Self::Link {
                rest: Box::new(rest),
                item: item.clone(),
            })
        }
    }

    pub fn walk(moves: &[Move]) -> (Path, bool, Vec<u8>, bool) {
        let mut path = vec![ORIGIN];
        for (k, &way) in moves.iter().enumerate() {
            path.push(path[k]);
            path[k + 1].step(way);
        }
        let is_home = matches!(path[path.len() - 1], ORIGIN);
        (path, is_home, moves.iter().map(|&way| way as u8).collect(), Move::East < Move::Stay)
    }

    pub fn chains<T: Clone + PartialOrd>(a: &[T], b: &[T]) -> (Chain<T>, bool, bool) {
        (Chain::of(a), Chain::of(a) < Chain::of(b), a == b)
    }

    pub fn largest<T: Ord>(a: T, b: T) -> T {
        match a.cmp(&b) {
            Ordering::Less => b,
            _ => a,
        }
    }

    pub fn horner<T: Copy + Add<Output = T> + Mul<Output = T>, const N: usize>(
        c: [T; N],
        x: T,
    ) -> T {
        (1..N).fold(c[0], |value, k| value * x + c[k])
    }

    pub fn words(a: i64, b: i64) -> ([i64; 9], (u8, i8, u64, u16), u32) {
        let bits = (a as u32 ^ 0xff00 | 5) << 28 >> 3;
        (
            [a / b, a % b, a & b, a | b, a ^ b, !a, a >> 2, -a << 3, a.pow(3)],
            (a as u8, (a * 9) as i8, b as u64, !(a as u16)),
            bits,
        )
    }

    pub fn exact(n: u32) -> (Integer, Integer, Integer) {
        let big: Integer = (1..=n).map(Integer::from).product();
        (&big / Integer::from(-7) % Integer::from(1000), big.gcd(&Integer::from(2).pow(99)), -big)
    }

    pub fn harmonic(n: u32, start: Rational) -> Rational {
        let sum: Rational = (1..=n).map(|k| Rational::new(1.into(), k.into()).unwrap()).sum();
        if sum > start { sum - start } else { start / sum }
    }

    pub fn faces(cube: Cube<Classic>, metal: Metal) -> (Cube<Classic>, usize, Metal, bool) {
        let mut turned = cube.rot().twist().flip();
        turned.0[0] = Classic::W;
        let reds = turned.sides().iter().filter(|&&face| face == Classic::R).count();
        let next = match metal {
            Metal::Gold => Metal::Tin,
            other => other.min(Metal::Silver),
        };
        (turned, reds, next, turned.compatible(Cube([Classic::G; 6])) || turned < cube)
    }
}

#[test]
fn enums_structs_and_generics() {
    use data::r#move::{East, North, Stay};
    use data::*;
    same! {
        Walk<list![East, Stay, North]> => walk(&[Move::East, Move::Stay, Move::North]);
        Walk<list![Stay]> => walk(&[Move::Stay]);
        Chains<vect![1, -2], vect![1, -1]> => chains(&[1, -2], &[1, -1]);
        Chains<list![(True, Nothing)], list![(True, Just<nat!(1)>)]> => chains(&[(true, None)], &[(true, Some(1))]);
        Largest<nat!(9), nat!(10)> => largest(9, 10);
        Largest<point::Point<int!(1), int!(-2)>, Origin> => largest(Point { x: 1, y: -2 }, ORIGIN);
        Horner<vect![1, -3, 2], int!(-4)> => horner([1, -3, 2], -4);
    }
    assert_type_eq!(Largest<ratio!(2 / 3), ratio!(3 / 5)>, ratio!(2 / 3));
    assert_type_eq!(Horner<list![tyalg::poly![1], tyalg::poly![2]], tyalg::poly![0, 1]>, tyalg::poly![2, 1]);
}

#[test]
fn numbers_keep_rusts_meaning() {
    use data::*;
    use tyalg::types::Reify;
    same! {
        Words<int!(-77), int!(10)> => words(-77, 10);
        Words<int!(300), int!(-7)> => words(300, -7);
        Exact<nat!(25)> => exact(25);
    }
    assert_eq!(Harmonic::<nat!(6), ratio!(1 / 2)>::reify(), harmonic(6, "1/2".parse().unwrap()));
    assert_eq!(Harmonic::<nat!(2), ratio!(4)>::reify(), harmonic(2, Rational::from(4)));
    let cube =
        values::Cube([Classic::B, Classic::G, Classic::W, Classic::G, Classic::B, Classic::R]);
    let (turned, reds, next, fits) = Faces::<Cube<B, G, W, G, B, R>, Gold>::reify();
    assert_eq!((turned, usize::try_from(&reds).unwrap(), next, fits), faces(cube, Metal::Gold));
}

#[promote]
fn square(n: u8) -> u8 {
    n * n
}

// The one difference: numbers in types do not overflow.
assert_type_eq!(Square<nat!(200)>, nat!(40_000));

/// The operand of each `!`, `-` and `&` has another type than the one that is expected of it.
#[promote]
fn hinted(items: &[i64], flags: &[bool]) -> i64 {
    fn twice(n: &i64) -> i64 {
        2 * n
    }
    if !flags.first().unwrap() {
        return -items.last().unwrap();
    }
    twice(&items.first().map(|n| Box::new(*n)).unwrap())
}

#[test]
fn an_operand_need_not_have_the_expected_type() {
    same! {
        Hinted<list![int!(3), int!(5)], list![True]> => hinted(&[3, 5], &[true]);
        Hinted<list![int!(3), int!(5)], list![False]> => hinted(&[3, 5], &[false]);
    }
}
