//! error: expected expression, found `let` statement
#[tyalg_promote::promote]
pub fn loose(n: Option<u8>) -> bool { !(let Some(_) = n) }

fn main() {}
