//! Hint: A Peano number is as deep as it is large. The same operations take decimal ones.
//! Unsolved, it fails with: overflow
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Width = nat!(720);
type Height = nat!(66);

assert_type_eq!(ToNat<Prod<Width, Height>>, nat!(47520));

fn main() {}
