//! An integer that carries its range. Arithmetic works out the range of its result, so an index that
//! compiles is never out of bounds.

use std::marker::PhantomData;
use std::ops::{Add, Mul};
use tyalg::array::Array;
use tyalg::proof::AtMost;
use tyalg::prove;
use tyalg::types::prelude::*;

/// A number from `Low` to `High`, both included.
#[derive(Clone, Copy, Debug)]
struct Ranged<Low, High>(usize, PhantomData<(Low, High)>);

type UpTo<High> = Ranged<nat!(0), High>;
type Next<N> = Sum<N, nat!(1)>;

impl<Low: Nat, High: Nat> Ranged<Low, High> {
    /// The only check at run time.
    fn new(value: usize) -> Option<Self> {
        (Low::USIZE..=High::USIZE).contains(&value).then_some(Self(value, PhantomData))
    }

    /// The same number, in a range that is proved to hold this one.
    fn widen<L: Nat, H: Nat>(self, _: AtMost<L, Low>, _: AtMost<High, H>) -> Ranged<L, H> {
        Ranged(self.0, PhantomData)
    }

    /// The item at this position, in an array that is proved to be long enough.
    fn pick<T: Copy, N: Nat>(self, items: &Array<T, N>, _: AtMost<Next<High>, N>) -> T {
        items[self.0]
    }
}

fn exactly<N: Nat>() -> Ranged<N, N> {
    Ranged(N::USIZE, PhantomData)
}

impl<A: Nat, B: Nat, C: Nat, D: Nat> Add<Ranged<C, D>> for Ranged<A, B> {
    type Output = Ranged<Sum<A, C>, Sum<B, D>>;
    fn add(self, other: Ranged<C, D>) -> Self::Output {
        // A range that does not fit a `usize` fails to build, so this cannot overflow.
        let _ = Sum::<B, D>::USIZE;
        Ranged(self.0 + other.0, PhantomData)
    }
}

impl<A: Nat, B: Nat, C: Nat, D: Nat> Mul<Ranged<C, D>> for Ranged<A, B> {
    type Output = Ranged<Prod<A, C>, Prod<B, D>>;
    fn mul(self, other: Ranged<C, D>) -> Self::Output {
        let _ = Prod::<B, D>::USIZE;
        Ranged(self.0 * other.0, PhantomData)
    }
}

/// A cell of a grid whose last row is `R` and whose last column is `C`. The index is proved right for
/// every size of grid at once.
fn cell<R: Nat, C: Nat>(
    grid: &Array<u8, Prod<Next<R>, Next<C>>>,
    row: UpTo<R>,
    column: UpTo<C>,
) -> u8 {
    let index = row * exactly::<Next<C>>() + column;
    index.pick(grid, prove!(R * (C + 1) + C + 1 <= (R + 1) * (C + 1)))
}

fn main() {
    type Die = Ranged<nat!(1), nat!(6)>;
    assert!(Die::new(7).is_none());
    let throw: Ranged<nat!(2), nat!(12)> = Die::new(3).unwrap() + Die::new(5).unwrap();
    let byte: UpTo<nat!(255)> = throw.widen(prove!(0 <= 2), prove!(12 <= 255));
    assert_eq!((byte.0, size_of_val(&byte)), (8, size_of::<usize>()));

    let keypad = Array::from(*b"123456789*0#");
    let (row, column) = (UpTo::<nat!(3)>::new(2).unwrap(), UpTo::<nat!(2)>::new(1).unwrap());
    assert_eq!(cell(&keypad, row, column), b'8');
    println!("row 2, column 1 is the key {}", char::from(cell(&keypad, row, column)));
}
