//! The bound that generic code writes to use an operation that can fail: `Quot<A, B>` needs
//! `A: CanQuot<B>`. Each alias's definition names its own. They are not for implementing.

pub use super::expr::checked::eval::CanTryEval;
pub use super::expr::checked::tree::{CanDifferentiate, CanSubstitute};
pub use super::ideal::checked::{
    CanAddIdeals, CanFormIdeal, CanIntersect, CanMultiplyIdeals, CanTryMembership, HasGenerator,
    HasGenerators,
};
pub use super::kernel::checked::order::{CanCompare, CanEquate};
pub use super::kernel::checked::unwrap::CanUnwrap;
pub use super::kernel::numeral::extent::HasTypenum;
pub use super::list::checked::fold::{
    CanFilter, CanFlatMap, CanFold, CanFoldNat, CanMap, CanTestAll, CanTestAny,
};
pub use super::list::checked::items::CanTryNth;
pub use super::list::checked::slice::NonEmpty;
pub use super::list::checked::sort::{CanContain, CanDedup, CanSort, CanTryIndexOf, HasIndexOf};
pub use super::matrix::checked::arrange::{
    CanKronecker, CanPutAbove, CanPutBeside, CanReshape, CanScale, CanSplitColumns, CanSplitRows,
    CanTranspose, HasEntry, HasMinor,
};
pub use super::matrix::checked::determinant::{HasAdjugate, HasCharpoly, HasDeterminant, HasTrace};
pub use super::matrix::checked::elementary::{
    CanAddColumn, CanAddRow, CanScaleColumn, CanScaleRow, CanSwapColumns, CanSwapRows,
};
pub use super::matrix::checked::kind::HasRows;
pub use super::matrix::checked::literal::CanFormMatrix;
pub use super::matrix::checked::normal_form::{CanTrySolveInRing, HasHermite, HasKernelInRing};
pub use super::matrix::checked::system::{
    CanCompareSpans, CanRank, CanTrySolve, HasEchelon, HasKernel, HasRref,
};
pub use super::matrix::checked::vector::{
    CanAddVectors, CanDot, CanProject, CanScaleVector, CanSubtractVectors, CanTransform,
    CanTryGramSchmidt, HasInner,
};
pub use super::numbers::checked::arithmetic::{
    CanAdd, CanConjugate, CanDivRem, CanExtendedGcd, CanGcd, CanLcm, CanMultiply, CanNegate,
    CanPow, CanQuot, CanRem, CanSubtract, CanTryDiff, CanTryDivRem, CanTryInverse,
};
pub use super::numbers::checked::bits::{
    CanShiftLeft, CanShiftRight, HasBitwiseAnd, HasBitwiseOr, HasBitwiseXor, HasLog2,
};
pub use super::numbers::checked::constants::{HasConst, HasNumeral};
pub use super::numbers::checked::interchange::IsTypenum;
pub use super::numbers::checked::lift::CanLift;
pub use super::numbers::checked::ordered::{
    HasAbs, HasCeilQuot, HasMax, HasMin, HasSaturatingDiff,
};
pub use super::partition::checked::multiset::{
    CanPartition, CanPartitionMultiset, CanPartitionSet, CanPartitionVector, HasSubMultisets,
};
pub use super::puzzle::checked::cube::{CanAllow, CanFlip, CanMatch, CanOrient, CanRot, CanTwist};
pub use super::puzzle::checked::insanity::{CanClassify, CanCountSolutions, CanSolvePuzzle};
pub use super::rings::checked::complex::{CanFormComplex, HasIm, HasRe};
pub use super::rings::checked::defined::HasMember;
pub use super::rings::checked::fraction::{CanFormFraction, HasDenominator, HasNumerator};
pub use super::rings::checked::polynomial::{
    CanCompose, CanDerive, CanEvaluate, CanFormPolynomial, HasCoefficients, HasDegree,
};
pub use super::rings::checked::prime::{CanSqrt, CanTestPrime};
pub use super::rings::checked::quaternion::CanFormQuaternion;
