//! The names of the whole numbers' structures, which the kinds of the kernel mention.

use core::marker::PhantomData;

/// The structure ℕ, of [`nat!`](crate::nat) literals. It has no negatives, so it is not a ring.
pub struct Naturals;

/// The integer +`N`. Zero is `Plus<D0>`.
pub struct Plus<N>(PhantomData<N>);

/// The integer −`N`, for `N` ≠ 0.
pub struct Minus<N>(PhantomData<N>);

/// The ring ℤ, of [`int!`](crate::int) literals.
pub struct Integers;

/// The structure ℕ in unary, of [`peano!`](crate::peano) literals.
pub struct Peanos;

zero_sized!(Plus<N>);
zero_sized!(Minus<N>);
