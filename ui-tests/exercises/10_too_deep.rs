//! ★ (chapter 4)
//! This is too deep for the compiler. Compute the product without raising `recursion_limit`.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Width = peano!(720);
type Height = peano!(66);

assert_type_eq!(ToNat<Prod<Width, Height>>, nat!(47520));

fn main() {}
