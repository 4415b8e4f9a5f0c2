//! error: cannot trace `DoubleFn` on `D3`
use tyalg::nat;

#[tyalg_promote::promote]
fn double(n: u32) -> u32 {
    2 * n
}

fn main() {
    tyalg::trace::trace::<DoubleFn, nat!(3)>();
}
