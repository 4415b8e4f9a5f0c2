//! Physical units with fractional exponents, which cost nothing at run time.

use std::marker::PhantomData;
use std::{fmt, ops};
use tyalg::prelude::*;

/// A number of metresᴹ·secondsˢ.
#[derive(Clone, Copy)]
struct Quantity<M, S>(f64, PhantomData<(M, S)>);

type Metres = Quantity<ratio!(1), ratio!(0)>;
type Seconds = Quantity<ratio!(0), ratio!(1)>;
type Half<E> = Prod<E, ratio!(1 / 2)>;

impl<M: Rat, S: Rat> Quantity<M, S> {
    fn new(value: f64) -> Self {
        Self(value, PhantomData)
    }

    fn sqrt(self) -> Quantity<Half<M>, Half<S>> {
        Quantity::new(self.0.sqrt())
    }
}

#[diagnostic::on_unimplemented(message = "cannot add quantities with different units")]
trait SameUnit<Other> {}
impl<Unit> SameUnit<Unit> for Unit {}

/// With a second impl the compiler does not guess the right operand, and reports the rule above.
impl<M: Rat, S: Rat> SameUnit<(Decoy, Decoy)> for (M, S) {}
enum Decoy {}

impl<M: Rat, S: Rat, N, T> ops::Add<Quantity<N, T>> for Quantity<M, S>
where
    (M, S): SameUnit<(N, T)>,
{
    type Output = Self;
    fn add(self, other: Quantity<N, T>) -> Self {
        Self::new(self.0 + other.0)
    }
}

impl<M: Rat, S: Rat, N: Rat, T: Rat> ops::Mul<Quantity<N, T>> for Quantity<M, S> {
    type Output = Quantity<Sum<M, N>, Sum<S, T>>;
    fn mul(self, other: Quantity<N, T>) -> Self::Output {
        Quantity::new(self.0 * other.0)
    }
}

impl<M: Rat, S: Rat, N: Rat, T: Rat> ops::Div<Quantity<N, T>> for Quantity<M, S> {
    type Output = Quantity<Diff<M, N>, Diff<S, T>>;
    fn div(self, other: Quantity<N, T>) -> Self::Output {
        Quantity::new(self.0 / other.0)
    }
}

impl<M: Show, S: Show> fmt::Display for Quantity<M, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} m^({}) s^({})", self.0, show::<M>(), show::<S>())
    }
}

fn main() {
    let root = Metres::new(9.0).sqrt();
    let length: Metres = root * root;
    println!("√(9 m)          = {root}");
    println!("√(9 m) · √(9 m) = {length}");

    let gravity = Metres::new(9.81) / (Seconds::new(1.0) * Seconds::new(1.0));
    let fall: Seconds = ((length + length) / gravity).sqrt();
    println!("to fall that far takes {fall}");

    // Does not compile: let _ = length + fall;
}
