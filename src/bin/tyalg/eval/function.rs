//! The functions that an expression may call.

use crate::failure::{Failure, Outcome};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    Det,
    Inv,
    Transpose,
    Trace,
    Rank,
    Rref,
    Kernel,
    Charpoly,
    Solve,
    GramSchmidt,
    Hermite,
    Smith,
    Gcd,
    Quo,
    Rem,
    Diff,
    Partitions,
    Factorizations,
}

/// Each name, with how many arguments it takes and how it is used.
const FUNCTIONS: [(&str, Function, RangeInclusive<usize>, &str); 18] = [
    ("det", Function::Det, 1..=1, "A"),
    ("inv", Function::Inv, 1..=1, "A"),
    ("transpose", Function::Transpose, 1..=1, "A"),
    ("trace", Function::Trace, 1..=1, "A"),
    ("rank", Function::Rank, 1..=1, "A"),
    ("rref", Function::Rref, 1..=1, "A"),
    ("kernel", Function::Kernel, 1..=1, "A"),
    ("charpoly", Function::Charpoly, 1..=1, "A"),
    ("solve", Function::Solve, 2..=2, "A, b"),
    ("gram_schmidt", Function::GramSchmidt, 1..=1, "A"),
    ("hermite", Function::Hermite, 1..=1, "A"),
    ("smith", Function::Smith, 1..=1, "A"),
    ("gcd", Function::Gcd, 2..=usize::MAX, "a, b, …"),
    ("quo", Function::Quo, 2..=2, "a, b"),
    ("rem", Function::Rem, 2..=2, "a, b"),
    ("diff", Function::Diff, 2..=2, "f, x"),
    ("partitions", Function::Partitions, 1..=1, "n"),
    ("factorizations", Function::Factorizations, 1..=1, "n"),
];

impl Function {
    pub fn find(name: &str, arguments: usize) -> Outcome<Self> {
        match FUNCTIONS.iter().find(|entry| entry.0.eq_ignore_ascii_case(name)) {
            Some((_, function, counts, _)) if counts.contains(&arguments) => Ok(*function),
            Some((name, .., usage)) => Err(Failure::input(format!(
                "expected `{name}({usage})`, found {arguments} arguments"
            ))),
            None => Err(Failure::input(format!(
                "unknown function `{name}` (for a product write `{name}*(…)`); the functions are {}",
                FUNCTIONS.map(|entry| entry.0).join(" ")
            ))),
        }
    }
}
