use tyalg::promoted::{Failure, Success};
use tyalg::types::*;
use tyalg::{array::Array, assert_type_eq, character, complex, int, list, mat, modulo, nat};
use tyalg::{peano, poly, quaternion, ratio, remember, text};
use tyalg_promote::promote;

#[promote]
fn total(n: u64) -> u64 {
    (1..=n).sum()
}

#[promote]
fn squares(n: u32) -> Vec<u32> {
    (0..n).map(|k| k * k).collect()
}

#[promote]
fn ruled(n: usize) -> String {
    "ab".repeat(n)
}

mod library {
    tyalg::remember! {
        /// It keeps its documentation and its visibility.
        pub type Ten = super::Total<tyalg::nat!(4)>;
    }
}

remember! {
    type Wide = Sum<nat!(999 999 999 999 999 999 999 999 999 999 999 999 999), nat!(2)>;
    type IsLarge = IsLess<library::Ten, Wide>;
    #[cfg(false)]
    type Table = Absent;
    type Table = Squares<nat!(50)>;
}

assert_type_eq!(library::Ten, nat!(10));
assert_type_eq!(Wide, nat!(1 000 000 000 000 000 000 000 000 000 000 000 000 001));
assert_type_eq!(IsLarge, True);

/// Each type comes back as it went in.
macro_rules! kept {
    ($($type:ty,)+) => {$(
        const _: () = {
            remember! { type Kept = $type; }
            assert_type_eq!(Kept, $type);
        };
    )+};
}

kept! {
    list![nat!(0), nat!(1), nat!(2), nat!(3), nat!(4), nat!(5), nat!(6), nat!(7), nat!(8), nat!(9)],
    (nat!(11234567890), int!(-7), int!(0), peano!(2), ratio!(-3 / 4), modulo!(5, 7)),
    Ruled<nat!(40)>,
    (False, Less, Equal, Greater, ()),
    (Nothing, Just<(True,)>, Success<text!("é!")>, Failure<character!('x')>),
    (Cube<R, G, B, W, R, G>, complex!(1, -2), quaternion!(1, 2, 3, 4)),
    (poly![1, 0, -2], mat![in Rationals; [1, 2], [3, 4]]),
    list![Integers, Naturals, Peanos, Modulo<nat!(6)>, Polynomials<Complexes<Quaternions<Integers>>>],
}

fn main() {
    assert_eq!(Array::<u8, library::Ten>::filled(0).len(), 10);
    assert_eq!(show::<Table>(), format!("{:?}", squares(50)));
    assert_eq!(total(4), library::Ten::U64);
}
