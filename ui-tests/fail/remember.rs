//! error: cannot divide by zero
use tyalg::remember;
use tyalg::types::{Repeat, prelude::*};

#[tyalg_promote::promote]
fn share(n: u32) -> u32 { 100 / n }

struct Mine;
type Hundred = Repeat<nat!(123_456), nat!(100)>;

remember! { type Panics = Share<nat!(0)>; }
remember! { type Foreign = (nat!(1), Mine); }
remember! { type Large = Hundred; }

fn main() { show::<Panics>(); }
