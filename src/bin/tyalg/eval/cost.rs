//! About how long the compiler would take over a question.
//!
//! Elimination on n rows is n³ operations on numbers as long as a minor, and schoolbook arithmetic
//! is quadratic in that length. The constants are fitted to the benchmarks.

use super::evaluate::Evaluator;
use super::function::Function;
use super::tree::{Kind, Node};
use super::value::Value;
use tyalg::values::{Expr, Matrix};

/// For one operation on two digits.
const SECONDS: f64 = 6e-6;

pub fn seconds(root: &Node, evaluator: &Evaluator<'_>) -> f64 {
    let cost = |node: &Node| {
        let (weight, argument) = match &node.kind {
            Kind::Call(Function::Det | Function::Rank, arguments) => (1.0, &arguments[0]),
            Kind::Charpoly(argument, _) => (2.0, &**argument),
            Kind::Call(Function::Rref | Function::Kernel | Function::Solve, arguments) => {
                (3.0, &arguments[0])
            }
            Kind::Call(Function::Inv, arguments)
            | Kind::Divide(Function::Hermite, _, arguments) => (9.0, &arguments[0]),
            Kind::Power(argument, n) if matches!(n.kind, Kind::Negate(_)) => (9.0, &**argument),
            Kind::Call(Function::GramSchmidt, arguments) => (18.0, &arguments[0]),
            _ => return None,
        };
        let matrix = evaluator
            .evaluate(argument)
            .ok()
            .filter(|value| matches!(value, Value::List(_)))?
            .matrix()
            .ok()?;
        Some(weight * elimination(&matrix, evaluator.scalars.modulus))
    };
    root.descendants().filter_map(cost).sum()
}

fn elimination(matrix: &Matrix<Expr>, modulus: Option<u64>) -> f64 {
    let (rows, cols) = matrix.shape();
    let digits = |entry: &Expr| entry.to_string().bytes().filter(u8::is_ascii_alphanumeric).count();
    let longest = matrix.rows().map(|row| row.iter().map(digits).max().unwrap_or(0));
    let minor = modulus
        .map_or_else(|| longest.take(cols).sum(), |modulus| 6 + modulus.ilog10() as usize)
        + 3;
    // A zero costs next to nothing, and keeps the minors short.
    let filled = matrix.iter().filter(|entry| entry.to_string() != "0").count() as f64
        / (rows * cols).max(1) as f64;
    SECONDS * filled * (rows * cols * rows.min(cols) * minor * minor) as f64
}
