//! error: cannot mix rings
use tyalg::prelude::*;

fn main() {
    let _ = <nat!(2)>::default() * <int!(3)>::default();
}
