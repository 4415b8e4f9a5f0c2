//! Integers modulo n.

use crate::values::kernel::error::or_panic;
use crate::values::kernel::hints::Facts;
use crate::values::kernel::structure::no_inverse;
use crate::values::{AbelianGroup, CommutativeRing, EuclideanDomain, Integer, Result, Ring, Rng};
use core::hash::{Hash, Hasher};
use core::{fmt, marker::PhantomData};

/// A type that names a modulus: a `nat!` literal, or one declared by
/// [`modulus!`](crate::modulus).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a modulus",
    note = "a modulus is at least 2: write `Mod<nat!(7)>`, or declare one with `modulus!`"
)]
pub trait Modulus {
    /// The modulus. It is at least 2, and the same at every call.
    fn modulus() -> u64;
}

/// A modulus that is a prime, so that [`Mod`] is a field.
#[diagnostic::on_unimplemented(
    message = "the modulus `{Self}` is not known to be a prime, so its residues are not a field",
    note = "declare a large prime with `modulus!(P = prime 1_000_000_007)`"
)]
pub trait PrimeModulus: Modulus {}

/// Declares a modulus. After the word `prime` it must be one, or the program does not compile.
/// For a large prime this compiles far faster than `nat!`, whose primality is computed in types.
///
/// ```
/// # use tyalg::values::prelude::*;
/// # use tyalg::{modulus, values};
/// modulus!(Clock = 12);
/// modulus!(pub P = prime 1_000_000_007);
/// assert!(Mod::<Clock>::from(2).inverse().is_err());
/// assert_eq!(Mod::<P>::from(2).inverse()?.residue(), 500_000_004);
/// # Ok::<(), values::Error>(())
/// ```
#[macro_export]
macro_rules! modulus {
    ($(#[$doc:meta])* $vis:vis $name:ident = prime $n:expr) => {
        $crate::modulus!($(#[$doc])* $vis $name = $n);
        const _: () = assert!($crate::__private::is_prime($n), "this modulus is not a prime");
        impl $crate::values::PrimeModulus for $name {}
    };
    ($(#[$doc:meta])* $vis:vis $name:ident = $n:expr) => {
        $(#[$doc])*
        #[doc = concat!("The modulus ", stringify!($n), ".")]
        $vis struct $name;
        const _: () = assert!(u64::saturating_sub($n, 1) > 0, "a modulus is at least 2");
        impl $crate::values::Modulus for $name {
            #[inline]
            fn modulus() -> u64 {
                $n
            }
        }
    };
}

/// An integer modulo `M`. It is a field only if `M` is a prime; `/` multiplies by the inverse.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::values::prelude::*;
/// assert_eq!((Mod::<nat!(7)>::from(3) / Mod::from(5)).residue(), 2);
/// ```
pub struct Mod<M>(u64, PhantomData<fn() -> M>);

impl<M: Modulus> Mod<M> {
    /// The representative from 0 to the modulus less 1.
    pub fn residue(self) -> u64 {
        self.0
    }

    fn reduce(n: u128) -> Self {
        Self((n % u128::from(M::modulus())) as u64, PhantomData)
    }
}

impl<M: Modulus> AbelianGroup for Mod<M> {
    fn zero() -> Self {
        Self(0, PhantomData)
    }
    fn plus(&self, other: &Self) -> Self {
        let gap = M::modulus() - other.0;
        Self(if self.0 >= gap { self.0 - gap } else { self.0 + other.0 }, PhantomData)
    }
    fn negate(&self) -> Self {
        Self(if self.0 == 0 { 0 } else { M::modulus() - self.0 }, PhantomData)
    }
}

impl<M: Modulus> Rng for Mod<M> {
    fn times(&self, other: &Self) -> Self {
        Self::reduce(u128::from(self.0) * u128::from(other.0))
    }
}

impl<M: Modulus> Ring for Mod<M> {
    fn one() -> Self {
        Self(1, PhantomData)
    }
    /// If s·a + t·n = 1, then s is the inverse of a.
    fn inverse(&self) -> Result<Self> {
        let (gcd, s, _) = i128::from(self.0).extended_gcd(&M::modulus().into());
        if gcd == 1 { Ok(s.into()) } else { Err(no_inverse(self)) }
    }
    fn from_integer(n: &Integer) -> Self {
        Self(or_panic(u64::try_from(&(n % Integer::from(M::modulus())))), PhantomData)
    }
    fn __facts() -> Facts {
        let domain = crate::values::rings::prime::is_prime(M::modulus());
        Facts { commutative: true, domain, cancels: domain, ..Facts::NONE }
    }
}

impl<M: Modulus> CommutativeRing for Mod<M> {}
crate::impl_field!(@commutative [M: PrimeModulus] Mod<M>);
ring_operators!([M: Modulus] Mod<M>);
unit_division!([M: Modulus] Mod<M>);

macro_rules! from_primitives {
    ($($primitive:ty)+) => {$(
        impl<M: Modulus> From<$primitive> for Mod<M> {
            fn from(n: $primitive) -> Self {
                Self((n as i128).rem_euclid(M::modulus().into()) as u64, PhantomData)
            }
        }
    )+};
}
from_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);

// Derives would ask the same of `M`, which is only a name.

impl<M> Clone for Mod<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Mod<M> {}

impl<M> PartialEq for Mod<M> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<M> Eq for Mod<M> {}

impl<M> Hash for Mod<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<M: Modulus> fmt::Debug for Mod<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (mod {})", self.0, M::modulus())
    }
}

impl<M> fmt::Display for Mod<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
