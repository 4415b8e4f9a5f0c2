//! `reveal!` prints through an error, so a program that passes has it switched off.

use tyalg::types::prelude::*;

type Answer = Prod<nat!(6), nat!(7)>;

#[cfg(doc)]
reveal!(Answer);

fn main() {
    assert_eq!(show::<Answer>(), "42");
}
