//! Taking the result out of an option.

/// The result in `M`; a compile error if there is none.
pub type Unwrap<M> = <M as CanUnwrap>::Value;

present! {
    /// Holds where [`Unwrap`] is defined.
    CanUnwrap: "cannot unwrap `Nothing`", "`UnwrapOr` takes a default"
}
