use tyalg::types::Eval;
use tyalg::types::prelude::*;
use tyalg::{bindings, expr};

fn main() {
    assert_eq!(show::<Eval<expr!(x * y + 1), bindings![x = 3, y = 1/2]>>(), "5/2");
}
