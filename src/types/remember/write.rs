//! From a type to its tokens, each constructor before its parts.
//!
//! They become numbers as the offset of a field, five at a time. A type in any other expression than
//! `offset_of!` would be evaluated again for the borrow checker.

/// The constructor with this number.
pub struct Token<const N: usize>;

/// Every token is less than this. Its fifth power is a size that a 32-bit target allows.
const BASE: usize = 73;

/// A type that is made of the constructors that have tokens.
#[diagnostic::on_unimplemented(
    message = "cannot remember `{Self}`",
    label = "this is it, or has it as a part",
    note = "`remember!` keeps numbers, booleans, text, cubes, polynomials and matrices, and tuples, options and `list!`s of them"
)]
pub trait Parts {
    /// That of its constructor.
    type Token: Room;
    /// Its parts, and then the rest.
    type Onto<Rest: Pending>: Pending;
}

/// The types that have yet to be written: `()`, or the first and the rest.
pub trait Pending {
    /// The next token.
    type Token: Room;
    /// What is left after it.
    type Next: Pending;
}

impl Pending for () {
    type Token = Token<0>;
    type Next = ();
}

impl<First: Parts, Rest: Pending> Pending for (First, Rest) {
    type Token = First::Token;
    type Next = First::Onto<Rest>;
}

/// A number of tokens to pass over.
pub trait Stride {
    /// What is left after them.
    type After<P: Pending>: Pending;
}

/// One token.
pub struct One;
/// `N` times a stride.
pub struct Times<const N: usize, S>(S);

type After<S, P> = <S as Stride>::After<P>;

impl Stride for One {
    type After<P: Pending> = P::Next;
}

macro_rules! times {
    ($($n:literal => $after:ty,)+) => {$(
        impl<S: Stride> Stride for Times<$n, S> {
            type After<P: Pending> = $after;
        }
    )+};
}

// Each is written out, since to recur would cost depth.
times! {
    0 => P,
    1 => S::After<P>,
    2 => S::After<S::After<P>>,
    3 => S::After<S::After<S::After<P>>>,
    4 => S::After<S::After<S::After<S::After<P>>>>,
    5 => S::After<S::After<S::After<S::After<S::After<P>>>>>,
}

type Five<S = One> = Times<5, S>;

impl<A: Stride, B: Stride, C: Stride> Stride for (A, B, C) {
    type After<P: Pending> = C::After<B::After<A::After<P>>>;
}

/// 125·I + 25·J + 5·K tokens.
pub type Past<const I: usize, const J: usize, const K: usize> =
    (Times<I, Five<Five<Five>>>, Times<J, Five<Five>>, Times<K, Five>);

/// What is left of `X` after a stride.
pub type Left<X, S> = After<S, (X, ())>;

/// A token, as a number of items.
pub trait Room {
    /// So many.
    type Of<T>;
}

impl<const N: usize> Room for Token<N> {
    type Of<T> = [T; N];
}

type Place<X, S, const N: usize, Unit> =
    <<After<Times<N, One>, Left<X, S>> as Pending>::Token as Room>::Of<Unit>;
type Up<Unit> = [Unit; BASE];

/// The digits of the offset of its last field are the five tokens of `X` after a stride, the first lowest.
#[repr(C)]
pub struct Ruler<X: Parts, S: Stride>(
    Place<X, S, 0, u8>,
    Place<X, S, 1, Up<u8>>,
    Place<X, S, 2, Up<Up<u8>>>,
    Place<X, S, 3, Up<Up<Up<u8>>>>,
    Place<X, S, 4, Up<Up<Up<Up<u8>>>>>,
    pub (),
);

/// The token at a place of such an offset.
pub const fn token(offset: usize, place: u32) -> usize {
    offset / BASE.pow(place) % BASE
}
