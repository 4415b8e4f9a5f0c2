//! From tokens to their type. They are read from the last, so each constructor finds its parts made.

/// The types that have been made: `()`, or the latest and the rest.
pub trait Made {
    /// The latest.
    type Top;
    /// The others.
    type Rest: Made;
}

impl Made for () {
    type Top = ();
    type Rest = ();
}

impl<Top, Rest: Made> Made for (Top, Rest) {
    type Top = Top;
    type Rest = Rest;
}

/// A token, or five runs of them.
pub trait Makes {
    /// What has been made after it.
    type From<M: Made>: Made;
}

impl<A: Makes, B: Makes, C: Makes, D: Makes, E: Makes> Makes for (A, B, C, D, E) {
    type From<M: Made> = A::From<B::From<C::From<D::From<E::From<M>>>>>;
}

/// The type that has these tokens.
pub type Recalled<Tokens> = <<Tokens as Makes>::From<()> as Made>::Top;
