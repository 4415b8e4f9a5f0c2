use tyalg::values::prelude::*;

tyalg::modulus!(P = prime 13);

fn main() {
    assert_eq!(Mod::<P>::from(2).inverse().map(|n| n.residue()), Ok(7));
}
