//! Carrying an element up a tower of rings.

use crate::types::kernel::numeral::school::NatEqual;
use crate::types::kernel::structure::Structure;

define! {
    /// X, of a ring of height H, in R.
    pub type Lifted<R: Structure, H, X> as LiftedCall = if H { Embedded<R, H, X> } else { R::Whole<X> }

    type Embedded<R: Structure, H, X> as EmbeddedCall =
        if NatEqual<R::Height, H> { X } else { R::Embed<Embedded<R::Base, H, X>> }
}
