//! Terms: what the algorithms compute with.
//!
//! Inside a computation everything is a [`Term`], and every term offers every view: the head
//! of a list, the numerator of a fraction, the digits of a number. So every function is total,
//! and none needs a `where` clause, which would make the solver prove each step again. A view
//! that does not fit is meaningless, so each public operation first checks its arguments: see
//! `operation!`.

use super::datum::Datum;
use super::logic::{Bool, Ordering, True};
use super::numeral::quick::Counts;
use super::numeral::school::Digits;
use super::order::{ListOf, Order, Own};
use super::pause::Step;
use super::pending::Pending;
use super::sequence::List;
use super::store::{form::Form, plain::PlainList, trie::Trie};
use super::structure::Structure;
use super::unary::Unary;
use frunk_core::hlist::{HCons, HNil};

/// Anything the algorithms compute with.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something that tyalg computes with",
    label = "expected a type-level value, such as a number or a list"
)]
pub trait Term: Step + Counts {
    /// The first part: a list's head, a pair's left, a numerator, an integer's sign.
    type Head: Term;
    /// The second part: a list's tail, a pair's right, a denominator.
    type Tail: Term;
    /// Whether this is zero, empty, absent or false.
    type IsZero: Bool;
    /// The magnitude of a whole number, or the position of a case in its enumeration.
    type Digits: Digits + Pending;
    /// This, as an ordering.
    type Ordering: Ordering;
    /// This, as a Peano number.
    type Unary: Unary;
    /// This, as a list.
    type AsList: List;
    /// How this compares with another of its kind, where no bound says what that kind is.
    type OwnOrder: Order;
    /// Likewise, how this adds and multiplies.
    type OwnRing: Structure;
    /// How this is indexed, as a list.
    type __Form: Form;
    /// The tree of a vector.
    type __Tree: Trie;
    /// This in the form that users know, within the limits on a result: see `plain`.
    type __Plain<Most: Term>: Term;
    /// Whether it compares as its head and then its tail do.
    type __HasParts: Bool;
    /// This, with each type that was packed in it unpacked.
    type __Unpacked;
    /// The same, as a list.
    type __UnpackedList: List;
    /// This, as a constant.
    const __DATUM: Datum;
}

/// A computation that has not been run. Arguments are evaluated eagerly, so a branch is
/// passed as a thunk and only the chosen one is forced.
pub trait Thunk {
    /// The result.
    type Value: Term;
}

/// The first part.
pub type Head<X> = <X as Term>::Head;
/// The second part.
pub type Tail<X> = <X as Term>::Tail;
pub type SecondPart<L> = Head<Tail<L>>;
pub type ThirdPart<L> = SecondPart<Tail<L>>;
pub type Vanishes<X> = <X as Term>::IsZero;
pub type IsEmpty<L> = Vanishes<L>;
/// Whether a term is true, present or not zero.
pub type Truth<X> = <Vanishes<X> as Bool>::Not;
/// A whole number without its sign.
pub type Magnitude<X> = <X as Term>::Digits;
/// The result of a computation.
pub type Force<T> = <T as Thunk>::Value;
/// `A` if `C` holds, else `B`. Both are evaluated: use `define!` where one recurses.
pub type Select<C, A, B> = <Vanishes<C> as Bool>::Select<B, A>;

/// The first type if it is given, else the second.
#[doc(hidden)]
#[macro_export]
macro_rules! __or_else {
    (; $default:ty) => {
        $default
    };
    ($given:ty; $default:ty) => {
        $given
    };
}

/// Implements [`Term`] for a value, giving only the views that mean something. An element's order
/// is that of its ring.
#[doc(hidden)]
#[macro_export]
macro_rules! __term {
    ([$($generics:tt)*] $type:ty $(, $view:ident = $value:ty)*) => {
        $crate::__term!(@numeral [$($generics)*] $type $(, $view = $value)*);
        $crate::__term!(@uncounted [$($generics)*] $type);
    };
    (@numeral $generics:tt $type:ty $(, $view:ident = $value:ty)*) => {
        $crate::__term!(@views $generics $type $(, $view = $value)*);
        $crate::__term!(@still $generics $type, $crate::__private::Start);
    };
    (@gate $generics:tt $type:ty $(, $view:ident = $value:ty)*) => {
        $crate::__term!(@views $generics $type $(, $view = $value)*);
        $crate::__term!(@still $generics $type, Self);
        $crate::__term!(@uncounted $generics $type);
    };
    (@parts [$($view:ty,)*]) => {
        $crate::__private::Parts::Views(&[$(<$view as $crate::__private::Term>::__DATUM),*])
    };
    (@parts $views:tt $owner:ty) => { <$owner>::PARTS };
    (@uncounted [$($generics:tt)*] $type:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> $crate::__private::Counts for $type {
            type __Next = $crate::types::forms::D0;
            type __Plus<__B: $crate::__private::Term> = $crate::types::forms::D0;
            type __PlusParts<__H: $crate::__private::Digits, __D: $crate::__private::Digit> = $crate::types::forms::D0;
            type __IsBelow<__B: $crate::__private::Term> = $crate::types::False;
            type __IsAt<__B: $crate::__private::Term> = $crate::types::False;
            type __Sixteenth = $crate::types::forms::D0;
            type __Nibble = $crate::types::forms::D0;
            type __Width = $crate::types::forms::D0;
        }
    };
    (@still [$($generics:tt)*] $type:ty, $gate:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> $crate::__private::Step for $type {
            type AfterStep = Self;
            type AfterSteps1 = Self;
            type AfterSteps2 = Self;
            type AfterSteps3 = Self;
            type AfterSteps4 = Self;
            type AfterSteps5 = Self;
            type __AfterBurst<__B: $crate::__private::Burst> = Self;
            type AfterAllSteps<__L: $crate::__private::Limit> = Self;
            type AfterLateSteps<__L: $crate::__private::Limit> = Self;
            type AfterStepLimit<__Site> = Self;
            type __AfterCall<__G: $crate::__private::Gate, __V: $crate::__private::Term> = Self;
            type OwnGate = $gate;
        }
    };
    (@views [$($generics:tt)*] $type:ty $(, Head = $head:ty)? $(, Tail = $tail:ty)? $(, IsZero = $zero:ty)?
     $(, Digits = $digits:ty)? $(, Ordering = $ordering:ty)? $(, Unary = $unary:ty)? $(, List = $list:ty)? $(, Order = $order:ty)? $(, Ring = $ring:ty)?
     $(, Form = $form:ty, Tree = $tree:ty)? $(, Plain = $plain:ty)? $(, HasParts = $parts:ty)?
     $(, Unpacked = $unpacked:ty)? $(, UnpackedList = $items:ty)? $(, Parts = $datum:ty)?) => {
        #[doc(hidden)]
        impl<$($generics)*> $crate::__private::Term for $type {
            type Head = $crate::__or_else!($($head)?; $crate::types::False);
            type Tail = $crate::__or_else!($($tail)?; $crate::types::HNil);
            type IsZero = $crate::__or_else!($($zero)?; $crate::types::False);
            type Digits = $crate::__or_else!($($digits)?; $crate::types::forms::D0);
            type Ordering = $crate::__or_else!($($ordering)?; $crate::types::Equal);
            type Unary = $crate::__or_else!($($unary)?; $crate::types::Zero);
            type AsList = $crate::__or_else!($($list)?; $crate::types::HNil);
            type OwnOrder = $crate::__or_else!($($order)? $($ring)?; $crate::types::Naturals);
            type OwnRing = $crate::__or_else!($($ring)?; $crate::types::Naturals);
            type __Form = $crate::__or_else!($($form)?; $crate::__private::Chain);
            type __Tree = $crate::__or_else!($($tree)?; $crate::__private::Filled<()>);
            type __Plain<Most: $crate::__private::Term> = $crate::__or_else!($($plain)?; Self);
            type __HasParts = $crate::__or_else!($($parts)?; $crate::types::False);
            type __Unpacked = $crate::__or_else!($($unpacked)?; Self);
            type __UnpackedList = $crate::__or_else!($($items)?; <Self as $crate::__private::Term>::AsList);
            const __DATUM: $crate::__private::Datum = $crate::__private::Datum::new::<<Self as $crate::__private::Term>::Digits>(
                <<Self as $crate::__private::Term>::IsZero as $crate::types::Bool>::BOOL,
                $crate::__term!(@parts [$($head,)? $($tail,)?] $($datum)?),
            );
        }
    };
}

macro_rules! term {
    ($($tokens:tt)+) => { $crate::__term!($($tokens)+); };
}

term!([] HNil, IsZero = True, Order = ListOf<Own>);
term!([H: Term, T: Term] HCons<H, T>, Head = H, Tail = T, List = HCons<H, T::AsList>, Order = ListOf<Own>,
    Plain = PlainList<Self, Most>, HasParts = True,
    Unpacked = HCons<H::__Unpacked, T::__Unpacked>, UnpackedList = HCons<H::__Unpacked, T::__UnpackedList>);

/// Makes a marker struct a zero-sized value, whatever its parameters are. `$value` builds it.
#[doc(hidden)]
#[macro_export]
macro_rules! __zero_sized {
    ([$($generics:tt)*] $type:ty = $value:expr) => {
        #[automatically_derived]
        impl<$($generics)*> ::core::clone::Clone for $type {
            fn clone(&self) -> Self { *self }
        }
        #[automatically_derived]
        impl<$($generics)*> ::core::marker::Copy for $type {}
        #[automatically_derived]
        impl<$($generics)*> ::core::default::Default for $type {
            fn default() -> Self { $value }
        }
        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::PartialEq for $type {
            fn eq(&self, _: &Self) -> bool { true }
        }
        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::Eq for $type {}
        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                ::core::option::Option::Some(::core::cmp::Ord::cmp(self, other))
            }
        }
        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::Ord for $type {
            fn cmp(&self, _: &Self) -> ::core::cmp::Ordering { ::core::cmp::Ordering::Equal }
        }
        #[automatically_derived]
        impl<$($generics)*> ::core::hash::Hash for $type {
            fn hash<State: ::core::hash::Hasher>(&self, _: &mut State) {}
        }
    };
}

macro_rules! zero_sized {
    // One that is no element, and so has no `Debug` from `operators!`.
    (shown $($name:ident<$($p:ident),+>),+) => {$(
        zero_sized!($name<$($p),+>);
        impl<$($p),+> core::fmt::Debug for $name<$($p),+> where Self: $crate::types::Show {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(&$crate::types::show::<Self>())
            }
        }
    )+};
    ($name:ident<$($p:ident),+>) => { $crate::__zero_sized!([$($p),+] $name<$($p),+> = Self(core::marker::PhantomData)); };
}
