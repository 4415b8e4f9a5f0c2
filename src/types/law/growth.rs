//! Polynomials in several unknowns, each kept as it grows.
//!
//! A polynomial p is an integer. Or else it has a highest unknown x, and is kept as its *start* p(0)
//! and its *step* Δp = p(x + 1) − p(x), which is not 0. So x² starts at 0 and has the step 2x + 1,
//! which starts at 1 and has the step 2.
//!
//! This form is canonical, and its integers are all that a law needs, by induction on x: p is always
//! 0, or always a multiple of k, exactly if its start and step are. And if they are never negative,
//! neither is p.

use crate::types::kernel::integer::IsNegative;
use crate::types::kernel::logic::{And, False, Not, Or};
use crate::types::kernel::numeral::school::{Digits, NatLess, Previous};
use crate::types::kernel::numeral::tables::{D0, D1, D3};
use crate::types::kernel::power::Power;
use crate::types::kernel::structure::{Add, Div, Mod, Mul};
use crate::types::kernel::term::{
    Head, Magnitude, SecondPart, Select, Tail, Term, Truth, Vanishes,
};
use crate::types::kernel::whole::{Integers, Minus, Plus};

/// The polynomial with this start and this step in the unknown `X`.
pub struct Growth<X, Start, Step>(X, Start, Step);

term!([X: Digits, Start: Term, Step: Term] Growth<X, Start, Step>, Head = Start, Tail = (Step, X));

/// The unknown that has the number `X`, from 1 up.
pub type Unknown<X> = Growth<X, Plus<D0>, Plus<D1>>;
/// The number of the highest unknown, or 0 for an integer.
type Rank<P> = Magnitude<Tail<Tail<P>>>;
type Start<P> = Head<P>;
type Step<P> = SecondPart<P>;

type Highest<P, Q> = Magnitude<Select<NatLess<Rank<P>, Rank<Q>>, Rank<Q>, Rank<P>>>;
// The start and the step of P in the highest unknown of P and Q, which P may lack.
type StartBy<P, Q> = Select<NatLess<Rank<P>, Rank<Q>>, P, Start<P>>;
type StepBy<P, Q> = Select<NatLess<Rank<P>, Rank<Q>>, Plus<D0>, Step<P>>;
type Growing<X, Start, Step> = Select<Step, Growth<X, Start, Step>, Start>;
/// Whether neither is 0, and not both are integers.
type Vary<P, Q> = And<And<Truth<P>, Truth<Q>>, Or<Truth<Rank<P>>, Truth<Rank<Q>>>>;

/// P − Q
pub type Lessened<P, Q> = Summed<P, Times<Minus<D1>, Q>>;
/// Whether P is shown never to be negative. A `False` does not say that it ever is.
pub type IsNatural<P> = StaysUp<P, D3>;

define! {
    /// P + Q
    pub type Summed<P, Q> as SummedCall =
        if Vary<P, Q> {
            Growing<Highest<P, Q>, Summed<StartBy<P, Q>, StartBy<Q, P>>, Summed<StepBy<P, Q>, StepBy<Q, P>>>
        } else {
            Select<P, Select<Q, Add<Integers, P, Q>, P>, Q>
        }

    /// P·Q, by Δ(pq) = Δp·(q + Δq) + p·Δq.
    pub type Times<P, Q> as TimesCall =
        if Vary<P, Q> {
            Growth<
                Highest<P, Q>,
                Times<StartBy<P, Q>, StartBy<Q, P>>,
                Summed<Times<StepBy<P, Q>, Summed<Q, StepBy<Q, P>>>, Times<P, StepBy<Q, P>>>,
            >
        } else {
            Mul<Integers, P, Q>
        }

    /// Pᴱ. `Power` serves for an integer, and for the exponents 0 and 1.
    pub type Raised<P, E> as RaisedCall =
        if And<Truth<Rank<P>>, NatLess<D1, E>> { Times<Raised<P, Previous<E>>, P> } else { Power<Integers, P, E> }

    /// P/K, for an integer K that divides it.
    pub type Over<P, K> as OverCall =
        if Rank<P> { Growth<Rank<P>, Over<Start<P>, K>, Over<Step<P>, K>> } else { Div<Integers, P, K> }

    /// Whether the integer K divides every value of P.
    pub type Divides<K, P> as DividesCall =
        if Rank<P> { And<Truth<Divides<K, Start<P>>>, Truth<Divides<K, Step<P>>>> } else { Vanishes<Mod<Integers, P, K>> }

    type StaysUp<P, Tries> as StaysUpCall =
        if Rank<P> { GoesOn<StaysUp<Start<P>, Tries>, P, Tries> } else { Not<IsNegative<P>> }

    type GoesOn<Starts, P, Tries> as GoesOnCall =
        if Starts { OrLater<StaysUp<Step<P>, Tries>, P, Tries> } else { False }

    /// What falls at first may still stay up, as (x − 1)² does: so try again from x = 1.
    type OrLater<Rises, P, Tries> as OrLaterCall =
        if And<Vanishes<Rises>, Truth<Tries>> { StaysUp<Summed<P, Step<P>>, Previous<Tries>> } else { Rises }
}
