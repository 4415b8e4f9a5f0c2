//! What random programs are made of: a form for each construct, and for each standard method.
//!
//! In a form, `$` and a type's letter is an expression of that type, and `$X` one of the form's
//! own. `#` and a letter declares a name, `@` forgets those declared so far, and `~` is a digit. In
//! a statement, `NAME` is the variable that it changes.

mod basic;
mod collections;
mod text;
mod traits;

pub use basic::*;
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
