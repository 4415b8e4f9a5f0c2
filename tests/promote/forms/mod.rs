//! What random programs are made of: a form for each construct, and for each standard method.
//!
//! In a form, `$` and a type's letter is an expression of that type, and `$X` one of the form's
//! own. `#` and a letter declares a name, `@` forgets those declared so far, and `~` is a digit. In
//! a statement, `NAME` is the variable that it changes.

mod collections;
mod text;
mod traits;

pub use text::{RESULT, TEXT};
pub use traits::{APART, ITEMS};

/// A type, with all that is made of it.
#[derive(PartialEq)]
pub struct Ty {
    pub letter: char,
    /// Empty for those that no variable has.
    pub written: &'static str,
    pub literal: &'static str,
    pub forms: &'static [&'static str],
    pub statements: &'static [&'static str],
}

pub const TYPES: [&Ty; 23] = [
    &NAT,
    &INT,
    &BOOL,
    &LIST,
    &MAYBE,
    &PAIR,
    &TREE,
    &ACCOUNT,
    &BYTE,
    &ORDER,
    &INTEGER,
    &CUBE,
    &OUTCOME,
    &CHAIN,
    &TWO_ENDED,
    &TEXT,
    &text::LETTER,
    &RESULT,
    &collections::MAP,
    &collections::SET,
    &collections::HASHED,
    &collections::QUEUE,
    &traits::SPOT,
];

impl Ty {
    /// Its own forms, and those that stand with what they use.
    pub fn all_forms(&self) -> Vec<&'static str> {
        let more = [text::MORE, collections::MORE, traits::MORE].concat();
        let more = more.into_iter().filter(|form| form.0 == self.letter).map(|form| form.1);
        self.forms.iter().copied().chain(more).collect()
    }
}

/// The items that every program has. `max`, `Small` and `few` are there to be mistaken for others.
pub const COMMON: &str = "
    use std::{cmp::{self, Ordering}, iter, mem};
    use tyalg::values::{AbelianGroup, Classic, Cube, EuclideanDomain, Integer, Rational, Ring, Rng};
    type Small = u16;
    const few: u64 = 3;
    #[derive(Clone, Debug, PartialEq, PartialOrd)]
    pub enum Tree { Empty, Leaf(i64), Fork { left: Box<Tree>, weight: u64, right: Box<Tree> } }
    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub struct Account { pub balance: u64, pub history: Vec<u64> }
    impl Account {
        fn pay(&mut self, sum: u64) -> u64 { self.history.insert(0, sum); self.history.truncate(4); self.balance += sum % 9; self.balance }
        fn len(&self) -> u64 { self.balance % 5 }
    }
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Both<T>(T, T);
    impl<T: Clone + PartialOrd> Both<T> {
        fn greater(&self) -> T { if self.0 > self.1 { self.0.clone() } else { self.1.clone() } }
    }
    fn max(a: u64, b: u64) -> u64 { a % 7 + b % 3 }
    fn size(tree: &Tree) -> u64 { match tree { Tree::Fork { left, right, .. } => size(left) + 1 + size(right), _ => 1 } }
    fn halve(n: Option<u64>) -> Option<u64> { Some(n?.checked_sub(1)? / 2) }
    fn bump(n: &mut u64, by: u64) -> u64 { *n = (*n + by) % 40; *n }
    fn exchange<T: Clone>(a: &mut T, b: T) -> T { let old = a.clone(); *a = b; old }
    fn twice<T>(mut f: impl FnMut(T) -> T, x: T) -> T { let once = f(x); f(once) }
    fn evens(v: Vec<u64>) -> impl Iterator<Item = u64> { v.into_iter().filter(|n| n % 2 == 0) }
    fn words(n: Integer) -> i64 { i64::try_from(&n).unwrap_or(0) % 50 }
";

/// Forms of any type that has variables.
pub const ANY_TYPE: &[&str] = &[
    "(if $B { $X } else { $X })",
    "(match $N { 0 => $X, few => $X, 1 | 2 if $B => $X, #N @ 3..=6 => $X,@ _ => $X })",
    "(match &$L[..] { [] => $X, &[#N] if $B => $X,@ &[#N, .., #N] => $X,@ _ => $X })",
    "(match ($M, $B) { (Some(0), _) | (None, true) => $X, (Some(#N), false) => $X,@ _ => $X })",
    "(match $T { Tree::Leaf(#I) if $B => $X,@ Tree::Fork { weight: #N, .. } => $X,@ _ => $X })",
    "({ let o: Option<u64> = $M; if let Some(#N) = o && $B { $X@ } else { $X } })",
    "(match $P { (#N, #I) => $X })",
    "(match $A { Account { balance: #N, history: #L } => $X })",
    "({ assert!($B || $B || $B, \"an assertion\"); $X })",
    "(match $I { ..0 => $X, #I => $X })",
    "({ let (mut x, y) = ($X, $X); let old = exchange(&mut x, y); if $B { old } else { x } })",
    "({ let (mut x, mut y) = ($X, $X); mem::swap(&mut x, &mut y); mem::replace(&mut x, y) })",
    "('block: { if $B { break 'block $X; } std::convert::identity($X) })",
    "(*Box::clone(&Box::new($X))).to_owned()",
];

pub const NAT: Ty = Ty {
    letter: 'N',
    written: "u64",
    literal: "~_u64",
    forms: &[
        "($N + $N)",
        "($N * $N % 97)",
        "($N - $N % 3)",
        "($N / $N)",
        "($N % ($N + 1))",
        "($N ^ $N & $N)",
        "($N >> ~ % 3 | ($N % 8) << ~ % 3)",
        "$N.min($N).max($N)",
        "$N.clamp(2, 1~)",
        "(cmp::min($N, $N) + cmp::max($N, ~))",
        "max($N, $N)",
        "({ use std::cmp::min as max; max($N, $N) })",
        "({ fn max(a: u64, b: u64) -> u64 { a ^ b } max($N, self::max(~, 4)) })",
        "((($N + 250) as Small + { type Small = u8; ($N + 250) as Small } as Small) as u64)",
        "($N % 9).pow(~ % 4)",
        "($N.isqrt() + $N.div_ceil(~ + 1))",
        "(($N + 1).ilog2() as u64 + $Y.count_ones() as u64)",
        "($I.unsigned_abs() + $I.abs_diff($I))",
        "u64::from($Y)",
        "($B as u64)",
        "($L.len() as u64)",
        "$L[$N as usize % 3]",
        "$M.unwrap()",
        "$M.or(Some(~)).expect(\"an assertion\")",
        "($M.unwrap_or($N) + $M.unwrap_or_else(|| $N))",
        "$M.map_or($N, |#N| $N)",
        "$M.map_or_else(|| $N, |#N| $N)",
        "$P.0",
        "($A.balance + $A.len())",
        "size(&$T)",
        "Both($N, $N).greater()",
        "$S.sum::<u64>()",
        "$S.take(4).map(|x| x % 5).product::<u64>()",
        "(($S.count() + $D.len() + (1..$N as usize).len()) as u64)",
        "$S.fold($N, |#N, #N| $N % 50)",
        "twice(|#N| $N % 50,@ $N)",
        "({ let mut x = $N; let y = bump(&mut x, ~) + bump(&mut x, ~); x + y })",
        "({ let mut x = $N; let mut f = || { x += 2; x }; let y = f() * 2 + f(); x + y })",
        "({ let mut x = $N; let mut f = move || { x += 2; x }; let mut g = f; f() + f() + g() + x })",
        "({ let mut x = $N; let to = &mut x; let mut f = move |y| *to += y; f(~); f($N); x })",
        "({ let mut x = 0; $S.for_each(|y| x = (x * 3 + y) % 101); x })",
        "({ let mut x = 0; let y: u64 = $D.map(|y| { x = (x * 3 + y) % 101; y }).rev().take(2).sum(); x + y })",
        "({ let mut x = ~..$N % 9 + 4; x.next().unwrap_or(0) + x.nth(1).unwrap_or(0) + x.count() as u64 })",
        "({ let mut x = $S; let y: u64 = x.by_ref().take(2).sum(); y * 2 + x.next().unwrap_or(0) })",
        "({ let mut x = $D; let y = x.clone(); x.next(); x.sum::<u64>() + y.last().unwrap_or(1) })",
        "({ let (mut x, mut y) = ($L, 0); for z in &mut x { y += *z; } y })",
        "({ let (mut x, mut y) = ($M, 0); for z in &mut x { y += *z; } y })",
        "({ let mut x = vec![$N; 9~ + 5]; for k in 0..~ * 5 { x[k * 7 % 90] += x[k + 1] % 3 + 1; x.push(1); } x[~ * 7] + x.len() as u64 })",
        "(($N | 4294967296 * ~) >> ~ * 3 ^ ($N ^ 1~~~) << ~ * 4).rem_euclid(9~)",
        "($C.orientations().len() as u64 + $C.symmetries()[~].0[2] as u64)",
    ],
    statements: &[
        "NAME += $N % 30;",
        "{ let by = $N; bump(&mut NAME, by); }",
        "{ let by = $N; let to = &mut NAME; *to = (*to + by) % 60; }",
        "{ let by = $N % 9; let mut add = || NAME += by; add(); add(); }",
    ],
};

pub const INT: Ty = Ty {
    letter: 'I',
    written: "i64",
    literal: "(~_i64 - 4)",
    forms: &[
        "($I + $I)",
        "($I - $I)",
        "($I * $I % 97)",
        "($I / $I)",
        "($I % $I)",
        "(-$I)",
        "(!$I & $I)",
        "($I.abs() * $I.signum())",
        "($N as i64)",
        "($Y as i8 as i64)",
        "($O as i64)",
        "$P.1",
        "$I.min($I)",
        "($I.rem_euclid(~ + 1) + $I.div_euclid(-1 - ~))",
        "$I.gcd(&$I)",
        "words($Z)",
    ],
    statements: &["NAME -= $I % 30;"],
};

pub const BOOL: Ty = Ty {
    letter: 'B',
    written: "bool",
    literal: "(~ < 5)",
    forms: &[
        "($N < $N)",
        "($I <= $I)",
        "($N == $N)",
        "($L < $L)",
        "($M >= $M)",
        "($P != $P)",
        "($T > $T)",
        "($A.eq(&$A) || $P.ne(&$P))",
        "($B && $B)",
        "($B || $B)",
        "(!$B ^ $B)",
        "($I.is_negative() | $I.is_positive())",
        "($N.is_power_of_two() & $N.is_multiple_of($N))",
        "($Z.is_zero() || $Z.is_one())",
        "($O.is_eq() || $O.is_lt() && $O.is_ge())",
        "($O.is_ne() && $O.is_gt() || $O.is_le())",
        "($M.is_some() ^ $M.is_none() ^ $R.is_ok() ^ $R.is_err())",
        "($M.is_some_and(|#N| $B)@ ^ $M.is_none_or(|#N| $B))",
        "($L.contains(&$N) || $L.is_empty() || $L.is_sorted())",
        "($L.starts_with(&[~]) || $L.as_slice().ends_with(&$L))",
        "$S.any(|#N| $B)",
        "$S.all(|#N| $B)",
        "$L.into_iter().eq(~..~)",
        "matches!($M, Some(1..=4) | None)",
        "(($N..$N).contains(&$N) || ($N..=$N).clone().is_empty())",
        "($C.compatible($C) ^ $C.allowed(&[$C, $C]))",
    ],
    statements: &["NAME ^= $B;"],
};

pub const LIST: Ty = Ty {
    letter: 'L',
    written: "Vec<u64>",
    literal: "vec![~_u64, ~, 1~]",
    forms: &[
        "vec![$N, $N, $N]",
        "vec![$N; ~ % 4]",
        "$S.take(6).collect::<Vec<u64>>()",
        "Vec::from_iter($S.take(6))",
        "[$L, $L].concat().into_iter().take(7).collect::<Vec<_>>()",
        "$L[~ % 2..].to_vec()",
        "$L.split_at(~ % 2).1.to_vec()",
        "[$N, ~].map(|#N| $N).repeat(~ % 3)",
        "Both($L, $L).greater()",
        "$A.history",
        "$S.take(6).partition::<Vec<u64>, _>(|&#N| $B).0",
        "$S.take(6).map(|x| (x, x % 3)).unzip::<u64, u64, Vec<u64>, Vec<u64>>().1",
        "({ let mut x = Vec::new(); x.push($N); x.extend($S.take(4)); x })",
        "({ let mut x = Vec::with_capacity(4); x.extend_from_slice(&$L); x.dedup(); x })",
        "({ let mut x = $L; x.sort(); x })",
        "({ let mut x = [$L.repeat(3), vec![~; 9]].concat(); x[~ % 9] = ~; x.sort(); x.reverse(); x[~ % 5..8].to_vec() })",
        "({ let mut x = $L; x.sort_by_key(|y| y % 3); x })",
        "({ let mut x = $L; x.retain(|&#N| $B); x })",
        "({ let (mut x, mut y) = ($L, $L); x.append(&mut y); x.truncate(6); x.extend(y); x })",
    ],
    statements: &[
        "if NAME.len() < 7 { let item = $N; NAME.push(item); }",
        "{ let (k, item) = ($N as usize % 2, $N); NAME[k] = item; }",
        "{ let (k, item) = ($N as usize % 2, $N); bump(&mut NAME[k], item); }",
        "if NAME.len() < 7 { let item = $N; NAME.insert(~ % 2, item); }",
        "if let Some(last) = NAME.pop() { NAME.fill(last); }",
        "if NAME.len() > 2 { NAME.remove(~ % 3); NAME.swap(0, ~ % 3); }",
        "if NAME.len() > 1 { NAME.rotate_left(~ % 3); NAME[1..].reverse(); }",
        "if NAME.len() > 1 { NAME.sort_unstable(); NAME.rotate_right(~ % 3); }",
        "NAME.sort_by(|x, y| (y % 4).cmp(&(x % 4)));",
        "if $B { NAME.clear(); } else { NAME = NAME.split_off(~ % 2); }",
    ],
};

pub const MAYBE: Ty = Ty {
    letter: 'M',
    written: "Option<u64>",
    literal: "(~_u64).checked_sub(2)",
    forms: &[
        "Some($N)",
        "$N.checked_sub($N)",
        "$Y.checked_add($Y).or($Y.checked_mul($Y)).map(u64::from)",
        "$N.checked_div($N).and($N.checked_rem($N))",
        "$Y.checked_pow(~ % 4).map(|x| x as u64)",
        "$R.ok().map(|x| x as u64)",
        "$B.then(|| $N).or_else(|| $B.then_some($N))",
        "$M.and_then(|#N| $M)",
        "$M.filter(|&#N| $B)",
        "$M.zip($M).map(|(#N, #N)| $M).flatten()",
        "$M.map(Box::new).as_deref().cloned()",
        "({ let mut x = $M; x.take().or(x.as_ref().copied()) })",
        "halve($M)",
        "$L.first().or($L.last()).copied()",
        "$L.get($N as usize % 4).copied()",
        "$L.split_first().zip($L.split_last()).map(|(x, y)| x.0 + y.0 + y.1.len() as u64)",
        "$S.max().min($S.min())",
        "$S.min_by_key(|&#N| $N)",
        "$S.max_by_key(|&#N| $N)",
        "$S.min_by(|x, y| (x % 3).cmp(&(y % 3)))",
        "$S.max_by(|x, y| (x % 3).cmp(&(y % 3)))",
        "$S.reduce(|#N, #N| $N % 50)",
        "$S.find(|&#N| $B)",
        "$S.find_map(|#N| $M)",
        "$S.position(|#N| $B).map(|k| k as u64)",
        "$S.nth(~ % 3)",
    ],
    statements: &["NAME = NAME.take().map(|x| x + 1);"],
};

pub const PAIR: Ty = Ty {
    letter: 'P',
    written: "(u64, i64)",
    literal: "(~_u64, -~_i64)",
    forms: &["($N, $I)", "Both($P, $P).greater()"],
    statements: &["NAME.1 = $I;", "(NAME.1, NAME.0) = ($I, $N);"],
};

pub const TREE: Ty = Ty {
    letter: 'T',
    written: "Tree",
    literal: "Tree::Empty",
    forms: &[
        "Tree::Leaf($I)",
        "(Tree::Fork { left: Box::new($T), weight: $N, right: $T.into() })",
        "Both($T, $T).greater()",
    ],
    statements: &[],
};

pub const ACCOUNT: Ty = Ty {
    letter: 'A',
    written: "Account",
    literal: "(Account { balance: ~, history: vec![~] })",
    forms: &[
        "(Account { history: $L, balance: $N })",
        "(Account { balance: $N, ..$A })",
        "$A.max($A)",
        "({ let mut x = $A; x.pay($N); x })",
    ],
    statements: &[
        "{ let sum = $N; NAME.pay(sum); }",
        "{ let by = $N; bump(&mut NAME.balance, by); }",
        "{ let item = $N; NAME.history[0] += item % 9; }",
    ],
};

pub const BYTE: Ty = Ty {
    letter: 'Y',
    written: "u8",
    literal: "(~_u8 * 28)",
    forms: &[
        "($I as u8)",
        "(!$Y)",
        "$Y.wrapping_add($Y).wrapping_mul($Y)",
        "$Y.wrapping_sub($Y)",
        "$Y.saturating_add($Y).saturating_sub($Y)",
        "$Y.saturating_mul(~)",
        "($R.unwrap_or($Y) | $R.map_or(1, |x| x / 2))",
        "$R.or(u8::try_from(~_i64)).expect(\"an assertion\")",
        "$R.unwrap()",
    ],
    statements: &["NAME <<= ~ % 4;"],
};

pub const ORDER: Ty = Ty {
    letter: 'O',
    written: "Ordering",
    literal: "~_u8.cmp(&4)",
    forms: &[
        "$L.cmp(&$L).reverse()",
        "$T.partial_cmp(&$T).unwrap()",
        "$O.then($O)",
        "$O.then_with(|| $A.cmp(&$A))",
    ],
    statements: &[],
};

pub const INTEGER: Ty = Ty {
    letter: 'Z',
    written: "Integer",
    literal: "Integer::from(~_i64 - 4)",
    forms: &[
        "$Z.plus(&$Z).minus(&Integer::one())",
        "Integer::from($I).times(&$Z).negate()",
        "$Z.gcd(&$Z).lcm(&$Z)",
        "$Z.quot(&$Z).unwrap_or(Integer::zero())",
        "$Z.div_rem(&$Z).map_or(Integer::one(), |x| x.1)",
        "$Z.sqrt().unwrap_or($Z)",
        "Rational::new($Z, $Z).and_then(|x| x.inverse()).map_or($Z, |x| x.numerator().clone())",
        "Rational::from($Z).divide(&$Z.into()).map_or($Z, |x| x.denominator().clone())",
    ],
    statements: &[],
};

pub const CUBE: Ty = Ty {
    letter: 'C',
    written: "Cube<Classic>",
    literal: "Cube([Classic::R, Classic::G, Classic::B, Classic::W, Classic::G, Classic::R])",
    forms: &[
        "$C.rot().twist()",
        "$C.flip().twists()[~ % 3]",
        "({ let [x, y, z, w] = $C.sides(); Cube([w, z, x, y, x, w]) })",
    ],
    statements: &[],
};

pub const OUTCOME: Ty = Ty {
    letter: 'R',
    written: "",
    literal: "u8::try_from(~_i64 * 35)",
    forms: &["u8::try_from($I * 9)", "$R.map(|x| x / 3)", "$R.and($R)"],
    statements: &[],
};

/// An iterator of `u64`s that ends.
pub const CHAIN: Ty = Ty {
    letter: 'S',
    written: "",
    literal: "(~_u64 % 3..~ % 6)",
    forms: &[
        "$D",
        "$D",
        "evens($L)",
        "(0..=$N % 4).rev()",
        "$M.into_iter().chain($M.iter().copied().collect::<Vec<u64>>())",
        "$R.into_iter().chain($R.iter().copied().max()).map(u64::from)",
        "$S.map(|#N| $N)",
        "$S.filter(|&#N| $B)",
        "$S.filter_map(|#N| $M)",
        "$S.flat_map(|#N| vec![$N, $N]).take(7)",
        "[$L, $L].into_iter().flatten().rev()",
        "$S.zip($S).map(|(#N, #N)| $N)",
        "$S.enumerate().map(|(k, #N)| k as u64 + $N)",
        "$S.chain($S)",
        "$D.filter(|&#N| $B)@.chain($D).rev()",
        "$S.skip(~ % 3).step_by(1 + ~ % 2)",
        "$S.take_while(|&#N| $B)",
        "$S.skip_while(|&#N| $B)",
        "$S.map_while(|#N| $M)",
        "iter::once($N).chain(iter::empty()).chain(iter::repeat_n($N, ~ % 3))",
        "iter::repeat($N).zip(1..).map(|(x, y)| x + y).take(~ % 4)",
        "iter::successors($M, |x| x.checked_sub(3)).take(5)",
        "iter::from_fn({ let mut x = $N % 5; move || { x += 1; (x < 6).then_some(x) } })",
    ],
    statements: &[],
};

/// One that can be cloned and reversed, and knows its length.
pub const TWO_ENDED: Ty = Ty {
    letter: 'D',
    written: "",
    literal: "[~_u64, ~, ~].into_iter()",
    forms: &[
        "$L.into_iter()",
        "$L.iter().cloned().collect::<Vec<u64>>().into_iter()",
        "(0..$N as usize % 5).map(|x| x as u64)",
        "$D.rev()",
        "$D.map(|#N| $N)",
        "$D.map({ let mut x = 0_u64; move |y| { x += 1; y * x % 31 } })",
        "$D.enumerate().map(|(k, x)| k as u64 + x)",
        "$L.into_iter().zip($L).map(|(#N, #N)| $N)",
        "$D.take(~ % 4)",
        "$L.into_iter().skip(~ % 3).step_by(1 + ~ % 3)",
        "$L.windows(2).map(|x| x[0] + x[1]).rev().collect::<Vec<u64>>().into_iter()",
        "$L.chunks(2).map(|x| x[0] + x.len() as u64).collect::<Vec<u64>>().into_iter()",
    ],
    statements: &[],
};
