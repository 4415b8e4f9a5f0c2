//! Hint: Keep the factorizations whose `Length` is two.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

function!(IsRectangle<Sides: List> = IsEqual<Length<Sides>, nat!(2)>);

assert_type_eq!(Length<Filter<IsRectangle, Factorizations<nat!(36)>>>, nat!(4));

fn main() {}
