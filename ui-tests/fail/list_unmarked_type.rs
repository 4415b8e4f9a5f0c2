//! error: cannot compare `Read`
use tyalg::types::prelude::*;

struct Read;
assert_type_eq!(Contains<list![u8], Read>, False);

fn main() {}
