use tyalg::types::prelude::*;

#[tyalg_promote::promote]
fn triangle(n: u32) -> u32 {
    (1..=n).sum()
}

fn main() {
    assert_type_eq!(Triangle<nat!(10)>, nat!(55));
    assert_eq!(triangle(10), 55);
}
