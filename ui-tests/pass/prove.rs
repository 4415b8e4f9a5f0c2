use tyalg::proof::{AtMost, Equals};
use tyalg::prove;
use tyalg::shaped::prelude::{Matrix, matrix};
use tyalg::types::prelude::*;
use tyalg::types::{Gcd, SaturatingDiff};

const HEADER: usize = 4;
type Four = nat!(4);

trait Cipher {
    type Block: Nat;

    fn doubled() -> Equals<Sum<Self::Block, Self::Block>, Prod<nat!(2), Self::Block>> {
        prove!(Self::Block + {Self::Block} == 2 * Self::Block)
    }
}

impl Cipher for () {
    type Block = nat!(16);
}

macro_rules! commuted {
    ($a:ty, $b:ident, $k:literal) => {
        prove!($a * $b + $k == $k + $b * $a)
    };
}

// A parameter hides the alias of its name, and `e` and `pi` are names like any other.
#[allow(nonstandard_style)]
fn laws<Four: Nat, e: Nat, pi: Nat>() {
    let _: Equals<SaturatingDiff<Sum<e, pi>, pi>, e> = prove!((e + pi) - pi == e);
    let _: Equals<Quot<Prod<nat!(2), e>, nat!(2)>, e> = prove!(2 * e / 2 == e);
    let _: Equals<Pow<Four, nat!(2)>, Prod<Four, Four>> = prove!(Four ^ 2 == Four * Four);
    let _: Equals<Sum<Sum<e, pi>, Four>, Sum<e, Sum<pi, Four>>> = prove!(e + pi + Four == e + (pi + Four),);
    let _: AtMost<e, Sum<e, pi>> = prove!(e + pi >= e);
    let _: AtMost<e, Prod<nat!(3), e>> = prove!(e <= e + e).then(prove!(e + e == 2 * e).at_most()).then(prove!(2 * e <= 3 * e));
    prove!(e * (e + 1) / 2 * 2 == e ^ 2 + e);
    prove!(e ^ 2 + 1 - 2 * e + 2 * e == e * e + 1);
    prove!((e + pi) ^ 3 == e ^ 3 + 3 * e ^ 2 * pi + 3 * e * pi ^ 2 + pi ^ 3);
    prove!((e + 1) ^ 12 == (e + 1) ^ 11 * (1 + e));
    prove!(nat!(HEADER) * e + 2 ^ 64 == 18446744073709551616 + e * nat!(HEADER - 2) * 2);
    prove!({Gcd<e, pi>} + 1 == 1 + {Gcd<e, pi>});
    commuted!(Gcd<e, pi>, e, 7);
}

fn sideways<A: Nat, B: Nat>(a: &Matrix<i32, nat!(1), A>, b: &Matrix<i32, nat!(1), B>) -> Matrix<i32, nat!(1), Sum<A, B>> {
    prove!(A + B == B + A).flip().columns(b.beside(a))
}

#[tyalg_promote::promote]
fn width(s: &str) -> usize {
    s.len()
}

fn main() {
    use tyalg::text;
    prove!({Width<text!("a b")>} + {Width<text!("ab")>} == {Width<text!("ab")>} + {Width< text!("a b") >});
    laws::<nat!(1), nat!(2), nat!(3)>();
    let _: Equals<Four, nat!(4)> = prove!(nat!(Four::USIZE) == 2 + 2);
    assert_eq!(size_of_val(&<()>::doubled()), 0);
    assert_eq!(sideways(&matrix![[1]], &matrix![[2, 3]]), matrix![[2, 3, 1]]);
}
