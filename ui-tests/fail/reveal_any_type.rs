//! error: revealed: `HCons<Vec<u8>, HCons<u8, HNil>>`
use tyalg::prelude::*;

reveal!(Reverse<list![u8, Vec<u8>]>);

fn main() {}
