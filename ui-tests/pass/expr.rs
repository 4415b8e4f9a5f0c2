use tyalg::expr;
use tyalg::types::Simplify;
use tyalg::types::prelude::*;

type Square = expr!((a + b) ^ 2);

fn main() {
    assert_type_eq!(Simplify<expr!({Square} - a * a - b * b - 2 * a * b)>, expr!(0));
}
