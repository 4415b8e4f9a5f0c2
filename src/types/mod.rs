//! Algebra in types, computed by trait resolution.
//!
//! Each operation is an alias, such as [`Sum`], that is evaluated wherever the type is used. An
//! alias that is never used is never evaluated. Results are canonical, so equal values are the
//! same type. See one with [`show`], [`Reify`], [`assert_type_eq!`](crate::assert_type_eq) or
//! [`reveal!`](crate::reveal).

// The layers, from the bottom. Each says in its `mod.rs` which of those before it it may use.
#[macro_use]
pub(crate) mod kernel;
#[macro_use]
pub(crate) mod numbers;

pub(crate) mod list;

#[macro_use]
pub(crate) mod rings;

pub(crate) mod matrix;

pub(crate) mod expr;
pub(crate) mod ideal;
pub(crate) mod law;
pub(crate) mod partition;
pub(crate) mod puzzle;

pub(crate) mod promote;
pub(crate) mod remember;

pub mod bounds;
pub mod forms;
pub mod func;
pub mod prelude;

pub use frunk_core::hlist::{HCons, HNil};
pub use typenum::Const;

pub use expr::checked::canonical::Simplify;
pub use expr::checked::eval::{Eval, TryEval};
pub use expr::checked::float::{Arguments, Formula, eval_f64};
pub use expr::checked::name::AnyVariable;
pub use expr::checked::quotient::{IsEquivalent, Isolate};
pub use expr::checked::tree::{Differentiate, Substitute};
pub use expr::expression::Expression;
pub use ideal::checked::{
    AnyIdeal, Generator, Generators, IdealOf, IdealProd, IdealSum, Intersection, Membership,
    SameIdeal, TryMembership,
};
pub use kernel::checked::order::{Compare, IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess};
pub use kernel::checked::unwrap::Unwrap;
pub use kernel::logic::{
    And, Bool, Equal, False, Greater, If, IsJust, Just, Less, Maybe, Not, Nothing, Opposite, Or,
    Ordering, Then, True, UnwrapOr, Xor,
};
pub use kernel::order::Comparable;
pub use kernel::reify::{Reify, Show, show};
pub use kernel::structure::{Element, OneOf, RingOf, Scalars, Structure, ZeroOf};
pub use kernel::unary::{Succ, Zero};
pub use kernel::whole::Integers;
pub use kernel::whole::Naturals;
pub use kernel::whole::Peanos;
pub use list::checked::apply::{Apply, Compose, Func, Partial, Swapped};
pub use list::checked::fold::{All, Any, Filter, FlatMap, Fold, FoldNat, Map};
pub use list::checked::items::{Concat, First, Length, List, Nth, Reverse, Second, TryNth, Zip};
pub use list::checked::slice::{Head, Range, Repeat, Skip, Tail, Take};
pub use list::checked::sort::{Contains, Dedup, IndexOf, Sort, TryIndexOf};
pub use matrix::checked::arrange::{
    Above, Beside, Entry, Kronecker, Minor, Reshape, Scale, SplitColumns, SplitRows, Transpose,
};
pub use matrix::checked::determinant::{Adjugate, Charpoly, Determinant, Trace};
pub use matrix::checked::elementary::{
    AddColumn, AddRow, ScaleColumn, ScaleRow, SwapColumns, SwapRows,
};
pub use matrix::checked::floats::{Floats, floats};
pub use matrix::checked::kind::{AnyMatrix, Identity, ToRows};
pub use matrix::checked::literal::MatrixOf;
pub use matrix::checked::normal_form::{Hermite, KernelInRing, SolveInRing, TrySolveInRing};
pub use matrix::checked::system::{Echelon, Kernel, Rank, Rref, SameSpan, Solve, TrySolve};
pub use matrix::checked::vector::{
    Dot, GramSchmidt, Inner, Project, Transform, TryGramSchmidt, VectorDiff, VectorOf, VectorScale,
    VectorSum,
};
pub use matrix::square::Matrices;
pub use numbers::checked::arithmetic::{
    Conjugate, Diff, DivRem, ExtendedGcd, Gcd, Inverse, IsZero, Lcm, Negate, Pow, Prod, Quot, Rem,
    Sum, TryDiff, TryDivRem, TryInverse,
};
pub use numbers::checked::bits::{BitwiseAnd, BitwiseOr, BitwiseXor, Log2, ShiftLeft, ShiftRight};
pub use numbers::checked::constants::{FromConst, ToConst};
pub use numbers::checked::interchange::{FromTypenum, ToTypenum};
pub use numbers::checked::kinds::{Int, Nat, Number, PeanoNat};
pub use numbers::checked::lift::{Lift, ToInt, ToNat, ToPeano};
pub use numbers::checked::ordered::{Abs, CeilQuot, Cond, Max, Min, SaturatingDiff};
pub use partition::checked::factor::{Divisors, Factorizations, PrimeFactors};
pub use partition::checked::multiset::{
    MultisetPartitions, Partitions, SetPartitions, SubMultisets, VectorPartitions,
};
pub use puzzle::checked::colour::{B, Colour, G, R, W};
pub use puzzle::checked::cube::{Allowed, AnyCube, Compatible, Flip, Orientations, Rot, Twist};
pub use puzzle::checked::insanity::{Puzzle, SolutionClasses, SolutionCount, Solutions};
pub use puzzle::cube::Cube;
pub use rings::checked::complex::{ComplexOf, Im, Re};
pub use rings::checked::defined::MemberOf;
pub use rings::checked::fraction::{Denominator, FractionOf, Numerator, Rat};
pub use rings::checked::polynomial::{
    Coefficients, Composite, Degree, Derivative, Evaluate, PolynomialOf,
};
pub use rings::checked::prime::{IsPrime, Sqrt};
pub use rings::checked::quaternion::QuaternionOf;
pub use rings::complex::Complexes;
pub use rings::fraction::{Fractions, Rationals};
pub use rings::modular::Modulo;
pub use rings::polynomial::Polynomials;
pub use rings::quaternion::Quaternions;
