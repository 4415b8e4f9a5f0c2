//! error: cannot factor this in types
use tyalg::prelude::*;

assert_type_eq!(PrimeFactors<Prod<nat!(1009), nat!(1013)>>, list![]);

fn main() {}
