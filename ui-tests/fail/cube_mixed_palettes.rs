//! error: cannot mix the palettes
use tyalg::prelude::*;

palette!(Metal: Gold, Silver);

assert_type_eq!(Length<Orientations<Cube<R, G, Gold, W, W, B>>>, nat!(24));

fn main() {}
