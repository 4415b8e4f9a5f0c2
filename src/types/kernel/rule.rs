//! The boundary between users and the unchecked algorithms: rules, and operations that apply them.

/// Declares a rule that users can break: a trait that only `True` implements, with the message
/// that they get otherwise.
macro_rules! rule {
    ($($name:ident $(<$($p:ident),+>)?: $message:tt, $note:tt;)+) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "evaluated here", note = $note)]
        pub trait $name $(<$($p),+>)? {
            /// The computation, if the rule holds.
            type Pass<T: $crate::types::kernel::term::Thunk>: $crate::types::kernel::term::Thunk;
        }
        #[diagnostic::do_not_recommend]
        impl $(<$($p),+>)? $name $(<$($p),+>)? for $crate::types::True {
            type Pass<T: $crate::types::kernel::term::Thunk> = T;
        }
    )+};
}

/// Declares a rule that holds of one family of types.
macro_rules! family {
    ($name:ident for [$($generics:tt)*] $type:ty: $message:tt, $note:tt) => {
        #[diagnostic::on_unimplemented(message = $message, label = "evaluated here", note = $note)]
        pub trait $name {
            /// The computation, if the rule holds.
            type Pass<T: $crate::types::kernel::term::Thunk>: $crate::types::kernel::term::Thunk;
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name for $type {
            type Pass<T: $crate::types::kernel::term::Thunk> = T;
        }
    };
}

/// Declares the trait through which a partial operation unwraps its `Try…` form.
macro_rules! present {
    ($(#[$doc:meta])* $name:ident: $message:tt, $note:tt) => {
        $(#[$doc])*
        #[diagnostic::on_unimplemented(message = $message, label = "evaluated here", note = $note)]
        pub trait $name {
            /// The result.
            type Value;
        }
        #[diagnostic::do_not_recommend]
        impl<T> $name for $crate::types::Just<T> {
            type Value = T;
        }
    };
}

/// Defines public operations. Each is an alias, and a trait that generic code can name as a
/// bound. After `where` come pairs `Subject => Rule`; the body runs only if they all hold, so a
/// broken rule gives one error and no meaningless result.
///
/// The result is `Same` (in the ring of the first argument), `Bool`, `Ordering`, `Nat`, `List`, `Any`
/// (no kind is promised) or `[R]` (in the ring `R`).
macro_rules! operation {
    ($($(#[$doc:meta])* pub type $name:ident<$first:ident: $kind:path $(, $p:ident: $bound:path)*>
       as $can:ident -> $result:tt $(where $($subject:ty => $rule:path),+)? { $body:ty })+) => {$(
        $(#[$doc])*
        pub type $name<$first $(, $p)*> = <$first as $can<$($p),*>>::Output;

        operation!(@trait $name $can [$($p)*] $result);

        const _: () = {
            // It has the name of the operation, which is then what an error shows in generic code.
            pub struct $name<Arguments>(core::marker::PhantomData<Arguments>);

            impl<$first: $kind $(, $p: $bound)*> $crate::types::kernel::term::Thunk for $name<($first, $($p),*)>
            where $($($subject: $rule),+)?
            {
                type Value = $body;
            }

            impl<$first: $kind $(, $p: $bound)*> $can<$($p),*> for $first
            where $($($subject: $rule),+)?
            {
                type Output = operation!(@output $first $result
                    operation!(@pass $name<($first, $($p),*)>; $($($subject => $rule;)+)?));
            }
        };
    )+};

    (@pass $thunk:ty;) => { $thunk };
    (@pass $thunk:ty; $subject:ty => $rule:path; $($rest:tt)*) => {
        <$subject as $rule>::Pass<operation!(@pass $thunk; $($rest)*)>
    };

    (@output $first:ident Same $thunk:ty) => { $crate::types::kernel::results::ResultFor<$first, $thunk> };
    (@output $first:ident Bool $thunk:ty) => { $crate::types::kernel::term::Truth<$crate::types::kernel::term::Force<$thunk>> };
    (@output $first:ident Ordering $thunk:ty) => { $crate::types::kernel::logic::AsOrdering<$crate::types::kernel::term::Force<$thunk>> };
    (@output $first:ident Nat $thunk:ty) => { $crate::types::kernel::term::Magnitude<$crate::types::kernel::term::Force<$thunk>> };
    (@output $first:ident List $thunk:ty) => { <$crate::types::kernel::term::Force<$thunk> as $crate::types::kernel::term::Term>::AsList };
    (@output $first:ident Any $thunk:ty) => { $crate::types::kernel::term::Force<$thunk> };
    (@output $first:ident [$ring:ty] $thunk:ty) => {
        <$ring as $crate::types::Structure>::Cast<$crate::types::kernel::term::Force<$thunk>>
    };

    (@trait $name:ident $can:ident $ps:tt Same) => {
        operation!(@declare $name $can [$crate::types::Element] $ps
            $crate::types::Element<Ring = <Self as $crate::types::Element>::Ring>);
    };
    (@trait $name:ident $can:ident $ps:tt Any) => { operation!(@declare $name $can [Sized] $ps Sized); };
    (@trait $name:ident $can:ident $ps:tt [$ring:ty]) => {
        operation!(@declare $name $can [Sized] $ps $crate::types::Element);
    };
    (@trait $name:ident $can:ident $ps:tt $result:ident) => {
        operation!(@declare $name $can [Sized] $ps $crate::types::$result);
    };
    (@declare $name:ident $can:ident [$supertrait:path] [$($p:ident)*] $($result:tt)+) => {
        #[doc = concat!("Holds where [`", stringify!($name), "`](crate::types::", stringify!($name), ") is defined.")]
        pub trait $can<$($p),*>: $supertrait {
            /// The result.
            type Output: $($result)+;
        }
    };
}

/// A type that implements none of the traits that carry messages.
pub enum Never {}
