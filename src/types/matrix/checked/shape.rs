//! The rules about shapes, for the matrices of `types` and of `shaped`.
//!
//! A message can print a number only if it is a const parameter of the trait that failed. So
//! each rule has an impl for operands that agree, which generic code uses, and one for any two
//! known sizes, which asks for a trait that nothing implements. A third, for `Never`, keeps the
//! solver from guessing the second operand and then reporting a plain type mismatch.

use crate::types::kernel::logic::{False, True};
use crate::types::kernel::numeral::extent::Constant;
use crate::types::kernel::rule::Never;
use crate::types::kernel::term::Thunk;
use typenum::Const;

macro_rules! shape_rules {
    ($($(#[$doc:meta])* $rule:ident, $broken:ident<$($n:ident),+>:
       [$($generics:tt)*] $agree_left:ty, $agree_right:ty; $left:ty, $right:ty =>
       $message:tt, $vague:tt;)+) => {$(
        $(#[$doc])*
        pub trait $rule<Other> {
            #[doc(hidden)]
            type Pass<T: Thunk>: Thunk;
        }

        const _: () = {
            // The compiler quotes the source of any impl whose `Self` is like the failing one.
            // Here every `Self` is a parameter, which is like nothing.
            impl<X, Other> $rule<Other> for X where Never: Agrees<X, Other> {
                type Pass<T: Thunk> = <Never as Agrees<X, Other>>::Pass<T>;
            }

            #[diagnostic::on_unimplemented(message = $vague, label = "the shapes do not fit")]
            pub trait Agrees<X, Other> {
                type Pass<T: Thunk>: Thunk;
            }

            #[diagnostic::do_not_recommend]
            impl<Any, $($generics)*> Agrees<$agree_left, $agree_right> for Any {
                type Pass<T: Thunk> = T;
            }

            #[diagnostic::do_not_recommend]
            impl<Any, X: Constant> Agrees<X, Never> for Any {
                type Pass<T: Thunk> = T;
            }

            #[diagnostic::on_unimplemented(message = $message, label = "the shapes do not fit")]
            pub trait $broken<$(const $n: usize),+> {
                type Stop<T: Thunk>: Thunk;
            }

            impl<Any, $(const $n: usize),+> Agrees<$left, $right> for Any where Never: $broken<$($n),+> {
                type Pass<T: Thunk> = <Never as $broken<$($n),+>>::Stop<T>;
            }
        };
    )+};
}

shape_rules! {
    /// The left factor has as many columns as the right has rows.
    Chains, CannotChain<A, B>: [N] N, N; Const<A>, Const<B> =>
        "cannot multiply: the left matrix has {A} columns, the right has {B} rows",
        "cannot multiply: the left matrix's columns are not known to equal the right's rows";
    /// Two shapes are the same.
    SameShape, CannotAdd<A, B, C, D>: [S] S, S; (Const<A>, Const<B>), (Const<C>, Const<D>) =>
        "cannot add or subtract: the left matrix is {A}×{B}, the right is {C}×{D}",
        "cannot add or subtract: the two shapes are not known to be equal";
    /// There are as many rows as columns.
    IsSquare, NotSquare<A, B>: [N] N, N; Const<A>, Const<B> =>
        "this needs a square matrix, but the matrix has {A} rows and {B} columns",
        "this needs a square matrix, but the rows are not known to equal the columns";
    /// Two operands have as many rows.
    SameRows, RowsDiffer<A, B>: [N] N, N; Const<A>, Const<B> =>
        "the numbers of rows differ: the first operand has {A}, the second has {B}",
        "the two numbers of rows are not known to be equal";
    /// Two operands have as many columns.
    SameColumns, ColumnsDiffer<A, B>: [N] N, N; Const<A>, Const<B> =>
        "the numbers of columns differ: the first operand has {A}, the second has {B}",
        "the two numbers of columns are not known to be equal";
    /// Two vectors are equally long.
    SameLength, LengthsDiffer<A, B>: [N] N, N; Const<A>, Const<B> =>
        "the lengths differ: one side has {A} entries, the other has {B}",
        "the two lengths are not known to be equal";
    /// A row is as long as the first.
    Even, Ragged<A, B>: [N] N, N; Const<A>, Const<B> =>
        "ragged matrix: the first row has {A} entries, a later one has {B}",
        "ragged matrix: its rows are not known to be equally long";
    /// The answer to "is the row's position below the number of rows?" is `True`.
    RowInRange, NoSuchRow<I, N>: [P] True, P; False, (Const<I>, Const<N>) =>
        "index out of range: there is no row {I} in a matrix of {N} rows, counted from 0",
        "the row is not known to be in range";
    /// The answer to "is the column's position below the number of columns?" is `True`.
    ColumnInRange, NoSuchColumn<J, N>: [P] True, P; False, (Const<J>, Const<N>) =>
        "index out of range: there is no column {J} in a matrix of {N} columns, counted from 0",
        "the column is not known to be in range";
    /// The answer to "is the first part at most the whole?" is `True`.
    SplitInRange, CannotSplit<K, N>: [P] True, P; False, (Const<K>, Const<N>) =>
        "cannot split off {K} rows or columns: the matrix has only {N}",
        "the split is not known to be in range";
}
