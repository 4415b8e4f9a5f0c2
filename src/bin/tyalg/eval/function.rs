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
    Dot,
    Expand,
    Gcd,
    Lcm,
    Xgcd,
    Quo,
    Rem,
    Diff,
    Partitions,
    Factor,
    Factorizations,
}

/// Each name, with how many arguments it takes and how it is used.
const FUNCTIONS: [(&str, Function, RangeInclusive<usize>, &str); 25] = [
    ("det", Function::Det, 1..=1, "A"),
    ("inv", Function::Inv, 1..=1, "A"),
    ("inverse", Function::Inv, 1..=1, "A"),
    ("transpose", Function::Transpose, 1..=1, "A"),
    ("trace", Function::Trace, 1..=1, "A"),
    ("rank", Function::Rank, 1..=1, "A"),
    ("rref", Function::Rref, 1..=1, "A"),
    ("kernel", Function::Kernel, 1..=1, "A"),
    ("nullspace", Function::Kernel, 1..=1, "A"),
    ("charpoly", Function::Charpoly, 1..=1, "A"),
    ("solve", Function::Solve, 2..=2, "A, b"),
    ("gram_schmidt", Function::GramSchmidt, 1..=1, "A"),
    ("hermite", Function::Hermite, 1..=1, "A"),
    ("smith", Function::Smith, 1..=1, "A"),
    ("dot", Function::Dot, 2..=2, "u, v"),
    ("expand", Function::Expand, 1..=1, "f"),
    ("gcd", Function::Gcd, 2..=usize::MAX, "a, b, …"),
    ("lcm", Function::Lcm, 2..=usize::MAX, "a, b, …"),
    ("xgcd", Function::Xgcd, 2..=2, "a, b"),
    ("quo", Function::Quo, 2..=2, "a, b"),
    ("rem", Function::Rem, 2..=2, "a, b"),
    ("diff", Function::Diff, 2..=2, "f, x"),
    ("partitions", Function::Partitions, 1..=1, "n"),
    ("factor", Function::Factor, 1..=1, "n"),
    ("factorizations", Function::Factorizations, 1..=1, "n"),
];

pub const EQUATIONS: &str =
    "tyalg does not solve equations, but for a linear system: `solve(A, b)`";
pub const FACTORING: &str = "tyalg factors integers, and not polynomials; `gcd(f, g)` finds a common factor, and `quo(f, g)` divides by one";

/// What people ask for that is not done, or has another name.
const NEAREST: [(&str, &str); 7] = [
    (
        "eig eigen eigenvalue eigenvalues eigenvals eigvals eigenvector eigenvectors eigenvects eigvecs diagonalize",
        "tyalg does not find eigenvalues; they are the roots of `charpoly(A)`, and `nullspace` gives the eigenvectors for one that you know",
    ),
    ("roots root zeros solveset", EQUATIONS),
    (
        "sqrt cbrt norm",
        "tyalg does not take roots, which are not exact; `dot(v, v)` is the square of a length",
    ),
    (
        "integrate integral limit",
        "tyalg does not integrate or take limits; `diff(f, x)` differentiates",
    ),
    (
        "lu qr svd cholesky",
        "tyalg has no such decomposition; the nearest are `rref`, `gram_schmidt` and `smith`",
    ),
    ("simplify cancel", "every result is simplified already, so write the expression alone"),
    ("mod", "write `mod n` at the end, as in `2^100 mod 7`, or use `rem(a, b)`"),
];

impl Function {
    pub fn find(name: &str, arguments: usize) -> Outcome<Self> {
        let is_it = |other: &str| other.eq_ignore_ascii_case(name);
        if let Some((_, advice)) = NEAREST.iter().find(|entry| entry.0.split(' ').any(is_it)) {
            return Err(Failure::input(*advice));
        }
        match FUNCTIONS.iter().find(|entry| is_it(entry.0)) {
            Some((_, function, counts, _)) if counts.contains(&arguments) => Ok(*function),
            Some((_, Self::Solve, ..)) => Err(Failure::input(EQUATIONS)),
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
