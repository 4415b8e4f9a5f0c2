//! error: revealed: [(1450, true), Just(BWGBGR)]
use tyalg::prelude::*;

reveal!(list![(Prod<nat!(29), nat!(50)>, True), Just<Rot<Cube<B, G, W, G, B, R>>>]);

fn main() {}
