//! Random expressions.

use fastrand::Rng;
use tyalg::values::{Exact, Expr, Rational};

pub const NAMES: [&str; 3] = ["x", "y", "rate_2"];

/// A tree of at most the given depth. A polynomial one divides by numbers only.
pub fn tree(random: &mut Rng, depth: usize, polynomial: bool) -> Expr {
    let choice = if depth == 0 { random.u8(..4) } else { random.u8(2..12) };
    let (number, name, n) = (
        random.i64(0..5),
        NAMES[random.usize(..3)],
        random.i64(if polynomial { 0..3 } else { -2..3 }),
    );
    let mut child = || tree(random, depth - 1, polynomial);
    match choice {
        0 if number == 4 => Expr::i(),
        0 | 1 => number.into(),
        2 | 3 => Expr::variable(name).unwrap(),
        4 => -child(),
        5 | 6 => child() + child(),
        7 => child() - child(),
        8 | 9 => child() * child(),
        10 if polynomial => child() / (number + 1),
        10 => child() / child(),
        _ => child().pow(n).unwrap(),
    }
}

/// A value for each name.
pub fn environment(random: &mut Rng) -> [(&'static str, Exact); 3] {
    let mut part = || Rational::from(random.i8(-4..5)) / Rational::from(random.u8(1..3));
    NAMES.map(|name| (name, if name == "y" { Exact::new(part(), part()) } else { part().into() }))
}
