//! Unsolved, it fails with: cannot find type `Rectangles`
//! A near miss has `IsLess<nat!(1), Length<Sides>>` for `IsEqual<Length<Sides>, nat!(2)>`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg::types::Factorizations;

function!(IsRectangle<Sides: List> = IsEqual<Length<Sides>, nat!(2)>);
type Rectangles<N> = Length<Filter<IsRectangle, Factorizations<N>>>;

assert_type_eq!(Rectangles<nat!(7)>, nat!(0));
assert_type_eq!(Rectangles<nat!(9)>, nat!(1));
assert_type_eq!(Rectangles<nat!(24)>, nat!(3));
assert_type_eq!(Rectangles<nat!(36)>, nat!(4));

fn main() {}
