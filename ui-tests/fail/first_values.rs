//! error: expected type, found variant `Some`
use tyalg::types::TryDiff;
use tyalg::types::prelude::*;

pub type Three = Some<nat!(3)>;
assert_type_eq!(TryDiff<nat!(2), nat!(3)>, None);

fn main() {}
