use tyalg::character;
use tyalg::types::{Reify, show};

fn main() {
    assert_eq!(show::<character!('😀')>(), "😀");
    assert_eq!(<character!('a')>::reify(), 'a');
}
