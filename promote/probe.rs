//! This compiles only if the trait solver counts depth as the code for today's needs it to. The code
//! for the next solver assumes less, and so any other solver gets that.
#![no_std]
#![recursion_limit = "32"]
// A compiler may let an overflow pass with a warning.
#![deny(warnings)]

pub struct Zero;
pub struct Succ<N>(N);

pub trait Count {
    type Same: Count;
    type Far;
    type Bottom;
    type Twice;
}

impl Count for Zero {
    type Same = Self;
    type Far = Self;
    type Bottom = Self;
    type Twice = Self;
}

impl<N: Count> Count for Succ<N> {
    type Same = Self;
    type Far = SixteenTimes<SixteenTimes<SixteenTimes<N>>>;
    type Bottom = N::Bottom;
    type Twice = (N::Bottom, <PlusTwelve<N> as Count>::Bottom);
}

type Same<N> = <N as Count>::Same;
type FourTimes<N> = Same<Same<Same<Same<N>>>>;
type SixteenTimes<N> = FourTimes<FourTimes<FourTimes<FourTimes<N>>>>;
type PlusFour<N> = Succ<Succ<Succ<Succ<N>>>>;
type PlusTwelve<N> = PlusFour<PlusFour<PlusFour<N>>>;

/// A projection that is the argument of another costs no depth.
pub const SIDE_BY_SIDE: <Succ<Zero> as Count>::Far = Zero;

/// A call costs one level, and none if its result has been found before.
pub const NESTED: <PlusTwelve<PlusTwelve<Zero>> as Count>::Twice = (Zero, Zero);
