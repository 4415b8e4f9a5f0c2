//! Functions as types, so that they can be passed to other functions.

use core::marker::PhantomData;

/// A type-level function that accepts `X`. Several arguments are passed as a tuple.
///
/// [`function!`](crate::function) writes the impl for you. Write impls yourself to define a
/// function by cases:
///
/// ```
/// # use tyalg::types::prelude::*;
/// struct Widen;
/// impl Func<u8> for Widen { type Output = u16; }
/// impl Func<u16> for Widen { type Output = u32; }
/// assert_type_eq!(Map<Widen, list![u8, u16]>, list![u16, u32]);
/// ```
#[diagnostic::on_unimplemented(
    message = "the function `{Self}` does not accept `{X}`",
    label = "applied here",
    note = "a function must accept every item of a list; `Fold` passes it the pair `(so far, item)`"
)]
pub trait Func<X: ?Sized> {
    /// The result.
    type Output;
}

/// F(X)
pub type Apply<F, X> = <F as Func<X>>::Output;

/// Defines type-level functions of any number of arguments. Several are passed as a tuple.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::bounds::CanQuot;
/// # use tyalg::types::Compose;
/// function! {
///     Double<N: Nat> = Sum<N, N>;
///     pub Horner<Total: Nat, Digit: Nat> = Sum<Prod<Total, nat!(10)>, Digit>;
///     Volume<A: Nat, B: Nat, C: Nat> = Prod<A, Prod<B, C>>;
///     Halve<N: Nat> where [N: CanQuot<nat!(2)>] = Quot<N, nat!(2)>;
/// }
/// assert_type_eq!(Apply<Volume, (nat!(2), nat!(3), nat!(4))>, nat!(24));
/// assert_type_eq!(Apply<Compose<Halve, Double>, nat!(21)>, nat!(21));
/// assert_type_eq!(Fold<Horner, nat!(0), list![nat!(4), nat!(2)]>, nat!(42));
/// ```
#[macro_export]
macro_rules! function {
    ($($(#[$doc:meta])* $vis:vis $name:ident<$($p:ident $(: $bound:path)?),+>
       $(where [$($clause:tt)+])? = $body:ty);+ $(;)?) => {$(
        $(#[$doc])*
        $vis struct $name;

        #[diagnostic::do_not_recommend]
        impl<$($p $(: $bound)?),+> $crate::types::Func<($($p),+)> for $name $(where $($clause)+)? {
            type Output = $body;
        }

        // An impl that never applies. With two to choose from, the compiler checks the bounds
        // above before it runs the body, so the error is about the function, not its insides.
        const _: () = {
            trait Never {}
            #[diagnostic::do_not_recommend]
            #[doc(hidden)]
            impl<X: ?Sized> $crate::types::Func<X> for $name where for<'a> $name: Never {
                type Output = ();
            }
        };
    )+};
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `Name<A: Kind, B> = Body;`, with any `where` clauses in brackets: `Half<N> where [N: CanQuot<nat!(2)>] = Quot<N, nat!(2)>;`"
        );
    };
}

/// The function x ↦ F(G(x)).
pub struct Compose<F, G>(PhantomData<(F, G)>);

impl<F: Func<G::Output>, G: Func<X>, X> Func<X> for Compose<F, G> {
    type Output = F::Output;
}

/// The function x ↦ F(A, x).
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Partial, func};
/// type Triple = Partial<func::Prod, nat!(3)>;
/// assert_type_eq!(Apply<Triple, nat!(5)>, nat!(15));
/// ```
pub struct Partial<F, A>(PhantomData<(F, A)>);

impl<F: Func<(A, X)>, A, X> Func<X> for Partial<F, A> {
    type Output = F::Output;
}

/// The function (a, b) ↦ F(b, a), so that [`Partial`] can fix the second argument.
pub struct Swapped<F>(PhantomData<F>);

impl<F: Func<(B, A)>, A, B> Func<(A, B)> for Swapped<F> {
    type Output = F::Output;
}
