//! Asserting that two types are the same.

/// The rule that two types are one.
#[diagnostic::on_unimplemented(
    message = "the types are not equal: the left is `{Self}`, the right is `{Right}`",
    label = "asserted here",
    note = "`reveal!` prints a computed type in full"
)]
pub trait SameType<Right: ?Sized> {
    /// `()`
    type Proof;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> SameType<T> for T {
    type Proof = ();
}

/// Fails under `cargo check` unless the two types are the same. It is an item, so it stands
/// inside or outside a function, and cannot use a function's generic parameters.
///
/// ```compile_fail,E0277
/// # use tyalg::types::prelude::*;
/// assert_type_eq!(Sum<nat!(2), nat!(2)>, nat!(5));
/// ```
#[macro_export]
macro_rules! assert_type_eq {
    ($left:ty, $right:ty $(,)?) => {
        // A field's type is evaluated once; a type in an expression is evaluated twice.
        const _: () = {
            struct __Assertion {
                proof: ::core::marker::PhantomData<
                    <$left as $crate::__private::SameType<$right>>::Proof,
                >,
            }
            // What is named only in an assertion is no dead code.
            let _: *const __Assertion;
        };
    };
}
