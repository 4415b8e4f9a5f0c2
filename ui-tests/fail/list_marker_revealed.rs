//! error: revealed: [Read, u8]
use tyalg::types::prelude::*;

struct Read;
tyalg::marker!(Read);
reveal!(list![Read, u8]);

fn main() {}
