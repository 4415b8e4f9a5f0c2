//! Every common name at once, for `use tyalg::prelude::*`.
//!
//! `types`, `shaped` and `values` each have a small prelude, which new code should prefer.
//!
//! This list never grows, since a new name could clash with a user's other globs.

pub use crate::shaped::{Dim, Matrix, Vector};
pub use crate::types::bounds::{
    CanAdd, CanAddColumn, CanAddIdeals, CanAddRow, CanAllow, CanClassify, CanCompare,
    CanCompareSpans, CanCompose, CanConjugate, CanContain, CanCountSolutions, CanDedup, CanDerive,
    CanDifferentiate, CanDivRem, CanDot, CanEquate, CanEvaluate, CanExtendedGcd, CanFilter,
    CanFlatMap, CanFlip, CanFold, CanFoldNat, CanFormComplex, CanFormFraction, CanFormIdeal,
    CanFormMatrix, CanFormPolynomial, CanFormQuaternion, CanGcd, CanIntersect, CanKronecker,
    CanLcm, CanLift, CanMap, CanMatch, CanMultiply, CanMultiplyIdeals, CanNegate, CanOrient,
    CanPartition, CanPartitionMultiset, CanPartitionVector, CanPow, CanProject, CanPutAbove,
    CanPutBeside, CanQuot, CanRank, CanRem, CanReshape, CanRot, CanScale, CanScaleColumn,
    CanScaleRow, CanSolvePuzzle, CanSort, CanSplitColumns, CanSplitRows, CanSqrt, CanSubstitute,
    CanSubtract, CanSwapColumns, CanSwapRows, CanTestAll, CanTestAny, CanTestPrime, CanTransform,
    CanTranspose, CanTryDiff, CanTryDivRem, CanTryEval, CanTryGramSchmidt, CanTryInverse,
    CanTryMembership, CanTryNth, CanTrySolve, CanTrySolveInRing, CanTwist, CanUnwrap, HasAdjugate,
    HasCharpoly, HasCoefficients, HasConst, HasDegree, HasDenominator, HasDeterminant, HasEchelon,
    HasEntry, HasGenerator, HasGenerators, HasHermite, HasIm, HasInner, HasKernel, HasKernelInRing,
    HasMinor, HasNumeral, HasNumerator, HasRe, HasRows, HasRref, HasSubMultisets, HasTrace,
    HasTypenum, IsTypenum,
};
pub use crate::types::{
    Above, AddColumn, AddRow, Adjugate, All, Allowed, And, Any, AnyCube, AnyIdeal, AnyMatrix,
    AnyVariable, Apply, Arguments, B, Beside, Bool, Charpoly, Coefficients, Colour, Comparable,
    Compare, Compatible, ComplexOf, Complexes, Compose, Composite, Concat, Conjugate, Const,
    Contains, Cube, Dedup, Degree, Denominator, Derivative, Determinant, Diff, Differentiate,
    DivRem, Divisors, Dot, Echelon, Element, Entry, Equal, Eval, Evaluate, Expression, ExtendedGcd,
    Factorizations, False, Filter, First, FlatMap, Flip, Floats, Fold, FoldNat, Formula,
    FractionOf, Fractions, FromConst, FromTypenum, Func, G, Gcd, Generator, Generators,
    GramSchmidt, Greater, HCons, HNil, Hermite, IdealOf, IdealProd, IdealSum, Identity, If, Im,
    Inner, Int, Integers, Intersection, Inverse, IsAtLeast, IsAtMost, IsEqual, IsGreater, IsJust,
    IsLess, IsPrime, IsZero, Just, Kernel, KernelInRing, Kronecker, Lcm, Length, Less, Lift, List,
    Map, Matrices, MatrixOf, Maybe, Membership, Minor, Modulo, MultisetPartitions, Nat, Naturals,
    Negate, Not, Nothing, Nth, Number, Numerator, OneOf, Opposite, Or, Ordering, Orientations,
    Partial, Partitions, PeanoNat, Peanos, PolynomialOf, Polynomials, Pow, PrimeFactors, Prod,
    Project, Puzzle, QuaternionOf, Quaternions, Quot, R, Rank, Rat, Rationals, Re, Reify, Rem,
    Reshape, Reverse, RingOf, Rot, Rref, SameIdeal, SameSpan, Scalars, Scale, ScaleColumn,
    ScaleRow, Second, Show, Simplify, SolutionClasses, SolutionCount, Solutions, Solve,
    SolveInRing, Sort, SplitColumns, SplitRows, Sqrt, Structure, SubMultisets, Substitute, Succ,
    Sum, SwapColumns, SwapRows, Swapped, Then, ToConst, ToInt, ToNat, ToPeano, ToRows, ToTypenum,
    Trace, Transform, Transpose, True, TryDiff, TryDivRem, TryEval, TryGramSchmidt, TryInverse,
    TryMembership, TryNth, TrySolve, TrySolveInRing, Twist, Unwrap, UnwrapOr, VectorOf,
    VectorPartitions, W, Xor, Zero, ZeroOf, Zip, bounds, eval_f64, floats, forms, func, show,
};
pub use crate::values::{
    self, AbelianGroup, Classic, CommutativeRing, Complex, EuclideanDomain, Expr, Field, Fraction,
    Gaussian, Group, Ideal, Integer, IntegralDomain, Mod, Monoid, Polynomial, Quaternion, Rational,
    Ring, Rng,
};
pub use crate::{
    assert_type_eq, bindings, calc, complex, expr, function, ideal, int, list, mat, matrix, modulo,
    modulus, nat, palette, peano, poly, quaternion, ratio, reveal, vars, vect, vector,
};
