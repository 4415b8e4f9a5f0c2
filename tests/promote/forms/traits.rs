//! Forms that use traits, constants, other promoted items, and the bits of integers.

use super::Ty;

/// A module beside the programs, which is promoted apart from them.
pub const APART: &str = "
    mod apart {
        pub fn halves(n: u64) -> u64 { if n == 0 { 0 } else { n % 3 + halves(n / 2) } }
        pub fn take(v: &mut Vec<u64>, by: i64) -> Option<u64> { v.push(by.unsigned_abs()); Some(v.remove(1)) }
        pub fn larger<T: Ord>(a: T, b: T) -> T { if a < b { b } else { a } }
    }
";

/// More items that every program has. A `Spot` is compared by its first number alone.
pub const ITEMS: &str = "
    use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
    use super::apart::larger;
    type Pair = [u64; 2];
    static WEIGHTS: [u64; 3] = [2, 0, 5];
    fn short(text: String) -> String { text.chars().take(6).collect() }
    fn ascii(text: String) -> String { text.chars().filter(char::is_ascii).collect() }
    fn plain(letter: char) -> char { if letter.is_ascii() { letter } else { '#' } }
    fn widened(y: u8, e: Result<u64, i64>) -> Result<u64, i64> { let x = y.checked_sub(60).ok_or(y)?; Ok(e? + u64::from(x)) }
    fn carried((y, has_carry): (u8, bool)) -> u8 { y ^ u8::from(has_carry) }
    fn counted<const N: usize>() -> [u64; N] { let mut all = [0; N]; for k in 1..N { all[k] = all[k - 1] + 2; } all }
    fn total(items: impl IntoIterator<Item = u64>) -> u64 { items.into_iter().sum() }
    #[derive(Clone, Copy, Debug, Default, Eq)]
    pub struct Spot(u64, i64);
    impl Spot { fn weight(&self) -> u64 { 40 } }
    impl PartialEq for Spot { fn eq(&self, other: &Self) -> bool { self.0 == other.0 } }
    impl PartialOrd for Spot { fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) } }
    impl Ord for Spot { fn cmp(&self, other: &Self) -> Ordering { other.0.cmp(&self.0) } }
    impl std::ops::Add for Spot { type Output = Self; fn add(self, other: Self) -> Self::Output { Spot((self.0 + other.0) % 9, self.1 - other.1) } }
    impl std::ops::Mul<Spot> for u64 { type Output = Spot; fn mul(self, other: Spot) -> Spot { Spot(self * other.0 % 9, other.1) } }
    impl std::ops::Neg for Spot { type Output = i64; fn neg(self) -> i64 { -self.1 } }
    impl std::ops::SubAssign<u64> for Spot { fn sub_assign(&mut self, n: u64) { self.1 -= n as i64; } }
    impl From<u64> for Spot { fn from(n: u64) -> Self { Spot(n % 9, 1) } }
    trait Weigh { const UNIT: u64 = 1; fn weight(&self) -> u64; fn doubled(&self) -> u64 { 2 * self.weight() * Self::UNIT } }
    impl Weigh for Spot { const UNIT: u64 = 3; fn weight(&self) -> u64 { self.0 } }
    impl Weigh for u8 { fn weight(&self) -> u64 { u64::from(*self % 5) } fn doubled(&self) -> u64 { 7 } }
    fn weighed<T: Weigh + Default>(x: T) -> u64 { x.weight() + T::default().doubled() + T::UNIT }
";

pub const SPOT: Ty = Ty {
    letter: 'J',
    written: "Spot",
    literal: "Spot(~ % 4, ~)",
    forms: &[
        "($J + $J)",
        "($N * $J)",
        "Spot::from($N).max($J).clamp(Spot(7, 0), Spot(1, 0))",
        "Both($J, $J).greater()",
        "[$J, $J, $J].into_iter().min().unwrap_or_default()",
        "({ let mut x = [$J, $J, $J]; x.sort(); x[~ % 3] })",
        "({ let mut x = [Spot(~ % 3, 0), Spot(~ % 3, 0), Spot(2, 0)]; x.sort_unstable(); x[~ % 3] })",
    ],
    statements: &["NAME -= $N % 9;"],
};

/// More forms of the types that have their own elsewhere.
pub const MORE: &[(char, &str)] = &[
    ('N', "($J.weight() + $J.doubled() + Weigh::weight(&$J) + $Y.doubled())"),
    ('N', "(weighed($J) + weighed($Y) + <Spot as Weigh>::UNIT)"),
    ('N', "(WEIGHTS[~ % 3] + counted::<4>()[~ % 4] + total(~..~) + total($L))"),
    ('N', "({ let x: u64 = larger(super::apart::halves($N), super::apart::halves(~~)); x })"),
    (
        'N',
        "u64::from($Y.leading_zeros() + $Y.trailing_zeros() + $Y.count_zeros() + ($Y as i8).leading_ones() + $Y.trailing_ones())",
    ),
    (
        'N',
        "($N.next_power_of_two() + $N.next_multiple_of(~ + 1) + $N.midpoint($N) + u64::from(($N + 1).ilog10() + ($N + 1).ilog(3)))",
    ),
    ('I', "({ let x = $Y as i8; i64::from(x.saturating_abs()) + i64::from(x.saturating_neg()) })"),
    ('I', "$I.checked_rem_euclid($I).unwrap_or(-1)"),
    ('I', "({ let x: Spot = $J; -x })"),
    ('I', "i64::from(i16::from_le_bytes([$Y, $Y]).swap_bytes().reverse_bits() / 256)"),
    ('I', "i64::from(($Y as i8).wrapping_abs().wrapping_neg().saturating_pow(~ % 4))"),
    ('Y', "$Y.rotate_left(~).rotate_right(1~).wrapping_shl(1~).wrapping_pow(~)"),
    (
        'Y',
        "$Y.wrapping_add_signed($Y as i8).to_ascii_uppercase().wrapping_shr(~).to_ascii_lowercase()",
    ),
    ('Y', "($I as i32).to_be_bytes()[~ % 4]"),
    (
        'Y',
        "carried([$Y.overflowing_add($Y), $Y.overflowing_sub($Y), $Y.overflowing_mul($Y), $Y.overflowing_pow(~)][~ % 4])",
    ),
    ('Y', "carried([$Y.overflowing_shl(1~), $Y.overflowing_shr(~), $Y.overflowing_neg()][~ % 3])"),
    ('B', "(($Y as i8).overflowing_div(-1).1 ^ ($Y as i8).overflowing_rem(-1).1)"),
    (
        'B',
        "($J == $J || [$J, $J] < [$J, $J] || (Some($J), $N) != (Some($J), $N) || $J >= $J || $J > $J)",
    ),
    ('B', "(($J, $N) <= ($J, $N))"),
    ('O', "(vec![$J], $N).cmp(&(vec![$J], $N))"),
    (
        'M',
        "$Y.checked_shl(~).xor($Y.checked_shr(~)).or($Y.checked_next_power_of_two()).or($Y.checked_neg()).map(u64::from)",
    ),
    ('M', "$Y.checked_next_multiple_of(~).and($Y.checked_add_signed(-~~)).map(u64::from)"),
    ('M', "($Y as i8).checked_abs().and_then(|x| x.checked_ilog10()).map(u64::from)"),
    (
        'M',
        "({ let mut x = $L; let y: Option<u64> = super::apart::take(&mut x, -~); y.map(|y| y + x.len() as u64) })",
    ),
];
