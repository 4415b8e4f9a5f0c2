//! error: write `Name over Ring
tyalg::ring! { Pairs { zero = 0; } }

fn main() {}
