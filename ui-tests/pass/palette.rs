use tyalg::prelude::*;

palette!(Ten: C0, C1, C2, C3, C4, C5, C6, C7, C8, C9);

fn main() {
    assert_eq!(show::<Rot<Cube<C9, C8, C7, C6, C5, C0>>>(), "C9-C7-C6-C5-C8-C0");
}
