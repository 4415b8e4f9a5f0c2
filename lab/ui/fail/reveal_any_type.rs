//! error: revealed: `HCons<u16, HCons<u8, HNil>>`
use tyalg::prelude::*;

reveal!(Reverse<list![u8, u16]>);

fn main() {}
