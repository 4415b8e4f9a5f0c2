use tyalg::types::prelude::*;

const LOWEST: i16 = i16::MIN;

fn main() {
    assert_type_eq!(Prod<int!(-6), int!(7)>, int!(-42));
    assert_eq!(<int!(LOWEST)>::I128, -32_768);
}
