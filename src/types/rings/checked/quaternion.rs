//! Writing a quaternion.

use crate::types::kernel::numeral::school::NatEqual;
use crate::types::kernel::numeral::tables::D4;
use crate::types::kernel::structure::Structure;
use crate::types::list::items::Count;
use crate::types::numbers::checked::lift::{AllIn, IsValid, LiftAll};
use crate::types::rings::quaternion::{FromParts, Quaternions};

/// A quaternion, as a type: `quaternion!(a, b, c, d)`. Entries are as in [`poly!`](crate::poly).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::quaternion;
/// assert_type_eq!(Prod<quaternion!(0, 1, 0, 0), quaternion!(0, 0, 1, 0)>, quaternion!(0, 0, 0, 1));
/// ```
#[macro_export]
macro_rules! quaternion {
    ($($entries:tt)*) => { $crate::__literal!(QuaternionOf; $($entries)*) };
}

rule! {
    HasFourParts: "a quaternion has four parts", "write `quaternion!(a, b, c, d)`";
}

operation! {
    /// The quaternion over R of a list of four parts, which are lifted into R.
    pub type QuaternionOf<R: Structure, Parts: LiftAll<R>> as CanFormQuaternion -> [Quaternions<R>]
    where R::IsRing => IsValid<R>, NatEqual<Count<AllIn<R, Parts>>, D4> => HasFourParts
    { FromParts<AllIn<R, Parts>> }
}
