//! A user's own markers and rings.

use tyalg::types::prelude::*;
use tyalg::types::{
    Charpoly, Coefficients, Dedup, Determinant, Evaluate, IndexOf, Integers, Lift, MemberOf,
    Rationals, ZeroOf,
};
use tyalg::{marker, mat, poly, ring, vect};
use tyalg_promote::promote;

mod here {
    pub struct Read;
    pub struct Write;
    tyalg::marker!(Read, Write);
}

struct Read;
marker!(Read);

#[test]
fn markers_and_primitives_mix() {
    type Some = list![Read, u8, here::Read, (), Read, i8, u8, &'static str];
    assert_type_eq!(Dedup<Some>, list![Read, u8, here::Read, (), i8, &'static str]);
    assert_type_eq!((Contains<Some, here::Write>, IndexOf<Some, i8>), (False, nat!(5)));
    assert_type_eq!(IsEqual<(Read, nat!(1)), (here::Read, nat!(1))>, False);
    assert_eq!(show::<Dedup<Some>>(), "[Read, u8, Read, (), i8, &str]");
}

ring! {
    /// a + b√2
    Surds over Rationals {
        zero = (int!(0), int!(0));
        one = (int!(1), int!(0));
        (A, B) + (C, D) = (Sum<A, C>, Sum<B, D>);
        -(A, B) = (Negate<A>, Negate<B>);
        (A, B) * (C, D) = (Sum<Prod<A, C>, Prod<ratio!(2), Prod<B, D>>>, Sum<Prod<A, D>, Prod<B, C>>);
    }
}

#[test]
fn a_ring_by_hand() {
    type Root = MemberOf<Surds, vect![0, 1]>;
    type Silver = MemberOf<Surds, vect![1, 1]>;
    // Pell's numbers, and the polynomial whose root √2 is.
    assert_type_eq!(Pow<Silver, nat!(5)>, MemberOf<Surds, vect![41, 29]>);
    assert_type_eq!(Evaluate<poly![in Surds; -2, 0, 1], Root>, ZeroOf<Surds>);
    assert_type_eq!(Determinant<mat![[Root, 1, 0], [1, Root, 1], [0, 1, Silver]]>, Lift<Surds, int!(1)>);
    assert_eq!(
        show::<Coefficients<Charpoly<mat![[Root, -7], [0, Root]]>>>(),
        "[[2, 0], [0, -2], [1, 0]]"
    );
    assert_eq!((Silver::default() * Root::default()).to_string(), "[2, 1]");
}

ring! {
    /// Upper triangular 2×2 matrices, as (top left, corner, bottom right).
    Triangles noncommutative over Integers {
        zero = (int!(0), int!(0), int!(0));
        one = (int!(1), int!(0), int!(1));
        (A, B, C) + (D, E, F) = (Sum<A, D>, Sum<B, E>, Sum<C, F>);
        -(A, B, C) = (Negate<A>, Negate<B>, Negate<C>);
        (A, B, C) * (D, E, F) = (Prod<A, D>, Sum<Prod<A, E>, Prod<B, F>>, Prod<C, F>);
    }
}

type Top = MemberOf<Triangles, vect![1, 0, 0]>;
type Corner = MemberOf<Triangles, vect![0, 1, 0]>;
assert_type_eq!((Prod<Top, Corner>, Prod<Corner, Top>), (Corner, ZeroOf<Triangles>));

#[promote]
mod four {
    /// The field of four elements: low + high·ω, where ω² = ω + 1.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Four {
        pub low: u8,
        pub high: u8,
    }

    pub const NOUGHT: Four = Four { low: 0, high: 0 };
    pub const UNIT: Four = Four { low: 1, high: 0 };

    pub fn plus(a: Four, b: Four) -> Four {
        Four { low: a.low ^ b.low, high: a.high ^ b.high }
    }

    pub fn minus(a: Four) -> Four {
        a
    }

    pub fn times(mut a: Four, b: Four) -> Four {
        let mut total = NOUGHT;
        for bit in [b.low, b.high] {
            total = if bit == 1 { plus(total, a) } else { total };
            a = Four { low: a.high, high: a.low ^ a.high };
        }
        total
    }
}

ring! {
    Fours of four::Four { zero = four::Nought; one = four::Unit; sum = four::Plus; negation = four::Minus; product = four::Times; }
}

#[test]
fn a_promoted_ring() {
    type Omega = MemberOf<Fours, four::four::Four<nat!(0), nat!(1)>>;
    assert_type_eq!(Pow<Omega, nat!(3)>, Lift<Fours, int!(-5)>);
    assert_type_eq!(Prod<poly![Omega, 1], poly![{Sum<Omega, Lift<Fours, int!(1)>>}, 1]>, poly![in Fours; 1, 1, 1]);
    let (omega, found) =
        (Omega::reify(), <Determinant<mat![[Omega, 1], [1, Omega]]> as Reify<four::Four>>::reify());
    assert_eq!(found, four::plus(four::times(omega, omega), four::minus(four::UNIT)));
}
