//! The value of an expression, exactly or in floats.

use super::{Exact, Expr, Node};
use crate::values::numbers::meter::Meter;
use crate::values::{Error, Result, Ring};

fn look_up<T: Clone>(environment: &[(&str, T)], name: &str) -> Result<T> {
    let binding = environment.iter().find(|binding| binding.0 == name);
    binding.map(|binding| binding.1.clone()).ok_or_else(|| Error::Unbound(name.into()))
}

/// xⁿ by squaring. For a constant `n` it compiles to the multiplications alone.
#[inline(always)]
pub fn powi(x: f64, n: i64) -> f64 {
    let Some(top) = n.unsigned_abs().checked_ilog2() else { return 1.0 };
    let mut power = x;
    for k in (0..top).rev() {
        power *= power;
        if n.unsigned_abs() >> k & 1 == 1 {
            power *= x;
        }
    }
    if n < 0 { 1.0 / power } else { power }
}

impl Expr {
    /// The exact value, where each variable has the first value that the environment gives it.
    ///
    /// ```
    /// use tyalg::values::Expr;
    /// let value = "x^2 + 1/x".parse::<Expr>()?.eval(&[("x", "1 + i".parse()?)])?;
    /// assert_eq!(value.to_string(), "1/2 + 3/2*i");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn eval(&self, environment: &[(&str, Exact)]) -> Result<Exact> {
        let meter = Meter::default();
        self.fold(|node| match node {
            Node::Number(n) => Ok(Exact::from_integer(n)),
            Node::I => Ok(Exact::i()),
            Node::Variable(name) => look_up(environment, name),
            Node::<Exact, _, _>::Negate(a) => Ok(-a),
            Node::Sum(a, b) => meter.plus(&a, &b),
            Node::Diff(a, b) => meter.plus(&a, &-b),
            Node::Prod(a, b) => meter.times(&a, &b),
            Node::Quot(a, b) => meter.times(&a, &b.inverse()?),
            Node::Pow(a, n) => meter.pow(&a, n),
        })
    }

    /// The value in floats, where dividing by zero gives an infinity or NaN. `i` is an error.
    pub fn eval_f64(&self, environment: &[(&str, f64)]) -> Result<f64> {
        self.fold(|node| {
            Ok(match node {
                Node::Number(n) => n.to_f64(),
                Node::I => return Err(Error::NotReal),
                Node::Variable(name) => look_up(environment, name)?,
                Node::<f64, _, _>::Negate(a) => -a,
                Node::Sum(a, b) => a + b,
                Node::Diff(a, b) => a - b,
                Node::Prod(a, b) => a * b,
                Node::Quot(a, b) => a / b,
                Node::Pow(a, n) => powi(a, n),
            })
        })
    }
}
