//! Booleans as functions. Orderings and options are those of `core`, whose methods `then`,
//! `reverse`, `is_some`, `unwrap` and `unwrap_or` mirror the type-level ones.

use core::cmp::Ordering;

/// ¬a
pub fn not(a: bool) -> bool {
    !a
}

/// a ∧ b
pub fn and(a: bool, b: bool) -> bool {
    a && b
}

/// a ∨ b
pub fn or(a: bool, b: bool) -> bool {
    a || b
}

/// Whether exactly one of `a` and `b` holds.
pub fn xor(a: bool, b: bool) -> bool {
    a != b
}

/// `yes` if `c` holds, else `no`.
pub fn cond<T>(c: bool, yes: T, no: T) -> T {
    if c { yes } else { no }
}

/// How `a` compares with `b`.
pub fn compare<T: Ord>(a: &T, b: &T) -> Ordering {
    a.cmp(b)
}
