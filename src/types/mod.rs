//! Algebra in types, computed by trait resolution.
//!
//! Each operation is an alias, such as [`Sum`], that is evaluated wherever the type is used. An
//! alias that is never used is never evaluated. Results are canonical, so equal values are the
//! same type. See one with [`show`], [`Reify`], [`assert_type_eq!`](crate::assert_type_eq) or
//! [`reveal!`](crate::reveal).

// The notation.
#[macro_use]
pub(crate) mod term;
#[macro_use]
mod operation;
#[macro_use]
pub(crate) mod sequence;
#[macro_use]
pub(crate) mod structure;
#[macro_use]
pub(crate) mod reify;
pub(crate) mod assert;
#[macro_use]
pub(crate) mod reveal;

// Logic and lists.
mod fold;
pub mod func;
mod function;
mod list;
pub(crate) mod logic;
pub(crate) mod order;
mod sort;

// Numbers.
#[macro_use]
mod natural;
mod arithmetic;
pub(crate) mod constants;
pub(crate) mod digit;
pub(crate) mod digits;
mod division;
pub(crate) mod infix;
pub(crate) mod integer;
mod interchange;
pub(crate) mod lift;
pub(crate) mod literal;
mod number;
mod peano;
mod prime;

// Constructions.
mod complex;
mod fraction;
mod modular;
mod polynomial;
mod quaternion;

// Matrices.
pub(crate) mod matrix;

// Applications.
mod colour;
pub(crate) mod cube;
pub(crate) mod expr;
mod factor;
mod ideal;
mod insanity;
mod partition;

mod sealed {
    pub trait Sealed {}
}

pub use frunk_core::hlist::{HCons, HNil};
pub use typenum::Const;

pub use arithmetic::{
    Conjugate, Diff, DivRem, ExtendedGcd, Gcd, Inverse, IsZero, Lcm, Negate, Pow, Prod, Quot, Rem,
    Sum, TryDiff, TryDivRem, TryInverse,
};
pub use colour::{B, Colour, G, R, W};
pub use complex::{ComplexOf, Complexes, Im, Re};
pub use constants::{FromConst, ToConst};
pub use cube::{Allowed, AnyCube, Compatible, Cube, Flip, Orientations, Rot, Twist};
pub use expr::{
    AnyVariable, Arguments, Differentiate, Eval, Expression, Formula, Simplify, Substitute,
    TryEval, eval_f64,
};
pub use factor::{Divisors, Factorizations, PrimeFactors};
pub use fold::{All, Any, Filter, FlatMap, Fold, FoldNat, Map};
pub use fraction::{Denominator, FractionOf, Fractions, Numerator, Rationals};
pub use function::{Apply, Compose, Func, Partial, Swapped};
pub use ideal::{
    AnyIdeal, Generator, Generators, IdealOf, IdealProd, IdealSum, Intersection, Membership,
    SameIdeal, TryMembership,
};
pub use insanity::{Puzzle, SolutionClasses, SolutionCount, Solutions};
pub use integer::Integers;
pub use interchange::{FromTypenum, ToTypenum};
pub use lift::{Lift, ToInt, ToNat, ToPeano};
pub use list::{Concat, First, Length, List, Nth, Reverse, Second, TryNth, Zip};
pub use logic::{
    And, Bool, Equal, False, Greater, If, IsJust, Just, Less, Maybe, Not, Nothing, Opposite, Or,
    Ordering, Then, True, Unwrap, UnwrapOr, Xor,
};
pub use matrix::{
    Above, AddColumn, AddRow, Adjugate, AnyMatrix, Beside, Charpoly, Determinant, Dot, Echelon,
    Entry, Floats, GramSchmidt, Hermite, Identity, Inner, Kernel, KernelInRing, Kronecker,
    Matrices, MatrixOf, Minor, Project, Rank, Reshape, Rref, SameSpan, Scale, ScaleColumn,
    ScaleRow, Solve, SolveInRing, SplitColumns, SplitRows, SwapColumns, SwapRows, ToRows, Trace,
    Transform, Transpose, TryGramSchmidt, TrySolve, TrySolveInRing, VectorOf, floats,
};
pub use modular::Modulo;
pub use natural::Naturals;
pub use number::{Int, Nat, Number, PeanoNat, Rat};
pub use order::{Comparable, Compare, IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess};
pub use partition::{MultisetPartitions, Partitions, SubMultisets, VectorPartitions};
pub use peano::{Peanos, Succ, Zero};
pub use polynomial::{
    Coefficients, Composite, Degree, Derivative, Evaluate, PolynomialOf, Polynomials,
};
pub use prime::{IsPrime, Sqrt};
pub use quaternion::{QuaternionOf, Quaternions};
pub use reify::{Reify, Show, show};
pub use sort::{Contains, Dedup, Sort};
pub use structure::{Element, OneOf, RingOf, Scalars, Structure, ZeroOf};

/// The structs that results are made of, as compiler messages spell them.
///
/// Match on them in your own impls, but build with the literal macros, which give the canonical
/// form. Operations assume it.
pub mod forms {
    pub use super::complex::Cplx;
    pub use super::digit::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
    pub use super::digits::Dec;
    pub use super::expr::{
        Added, Divided, Imag, Letter, Multiplied, Negated, Num, Raised, Subtracted, Var,
    };
    pub use super::fraction::Ratio;
    pub use super::ideal::Span;
    pub use super::integer::{Minus, Plus};
    pub use super::matrix::Mat;
    pub use super::modular::Residue;
    pub use super::polynomial::Poly;
    pub use super::quaternion::Quat;
}

/// The bound that generic code writes to use an operation that can fail: `Quot<A, B>` needs
/// `A: CanQuot<B>`. Each alias's definition names its own. They are not for implementing.
pub mod bounds {
    pub use super::arithmetic::{
        CanAdd, CanConjugate, CanDivRem, CanExtendedGcd, CanGcd, CanLcm, CanMultiply, CanNegate,
        CanPow, CanQuot, CanRem, CanSubtract, CanTryDiff, CanTryDivRem, CanTryInverse,
    };
    pub use super::complex::{CanFormComplex, HasIm, HasRe};
    pub use super::constants::{HasConst, HasNumeral};
    pub use super::cube::{CanAllow, CanFlip, CanMatch, CanOrient, CanRot, CanTwist};
    pub use super::expr::eval::CanTryEval;
    pub use super::expr::{CanDifferentiate, CanSubstitute};
    pub use super::fold::{
        CanFilter, CanFlatMap, CanFold, CanFoldNat, CanMap, CanTestAll, CanTestAny,
    };
    pub use super::fraction::{CanFormFraction, HasDenominator, HasNumerator};
    pub use super::ideal::{
        CanAddIdeals, CanFormIdeal, CanIntersect, CanMultiplyIdeals, CanTryMembership,
        HasGenerator, HasGenerators,
    };
    pub use super::insanity::{CanClassify, CanCountSolutions, CanSolvePuzzle};
    pub use super::interchange::{HasTypenum, IsTypenum};
    pub use super::lift::CanLift;
    pub use super::list::CanTryNth;
    pub use super::logic::CanUnwrap;
    pub use super::matrix::HasRows;
    pub use super::matrix::arrange::{
        CanKronecker, CanPutAbove, CanPutBeside, CanReshape, CanScale, CanSplitColumns,
        CanSplitRows, CanTranspose, HasEntry, HasMinor,
    };
    pub use super::matrix::determinant::{HasAdjugate, HasCharpoly, HasDeterminant, HasTrace};
    pub use super::matrix::elementary::{
        CanAddColumn, CanAddRow, CanScaleColumn, CanScaleRow, CanSwapColumns, CanSwapRows,
    };
    pub use super::matrix::hermite::{CanTrySolveInRing, HasHermite, HasKernelInRing};
    pub use super::matrix::literal::CanFormMatrix;
    pub use super::matrix::system::{
        CanCompareSpans, CanRank, CanTrySolve, HasEchelon, HasKernel, HasRref,
    };
    pub use super::matrix::vector::{
        CanDot, CanProject, CanTransform, CanTryGramSchmidt, HasInner,
    };
    pub use super::order::{CanCompare, CanEquate};
    pub use super::partition::{
        CanPartition, CanPartitionMultiset, CanPartitionVector, HasSubMultisets,
    };
    pub use super::polynomial::{
        CanCompose, CanDerive, CanEvaluate, CanFormPolynomial, HasCoefficients, HasDegree,
    };
    pub use super::prime::{CanSqrt, CanTestPrime};
    pub use super::quaternion::CanFormQuaternion;
    pub use super::sort::{CanContain, CanDedup, CanSort};
}
